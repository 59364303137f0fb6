import { TOLERANCE } from "../../methods/check-plan";
import { productCount, type Model } from "../../model/model";
import type { Outcome } from "../../model/result";
import { hasCharge, siteUse } from "../../model/site-use";
import { counted, quote } from "../../model/wording";
import type { LaneName, Violation } from "../types";
import { amountViolations, broken, exceeds, loadViolations } from "../violations";
import { figure, laneLabel, productOf, withProduct } from "../words";
import type { Move, OwnPlan } from "./own-plan";

/** Every rule of the model that a user's plan breaks. `values` are the plan's, and `outcome` is the model's own. */
export function violationsOf(model: Model, plan: OwnPlan, values: number[], outcome: Outcome): Violation[] {
  return [
    ...amountViolations(model, plan.use, "supply"),
    ...amountViolations(model, plan.use, "demand"),
    ...balanceViolations(model, plan),
    ...inLaneOrder(plan, [
      ...loadViolations(model, plan.shipments, plan.use),
      ...plan.moves.flatMap((move) => moveViolations(model, move)),
    ]),
    ...decisionViolations(model, plan),
    ...shortageViolations(model, plan, outcome),
    ...wishViolations(model, plan, values),
  ];
}

function inLaneOrder({ moves }: OwnPlan, violations: Violation[]): Violation[] {
  const key = ({ source, destination, mode }: Partial<LaneName>): string =>
    JSON.stringify([source, destination, mode]);
  const places = new Map(moves.map(({ name }, k) => [key(name), k]));
  return violations.sort((a, b) => (places.get(key(a)) ?? -1) - (places.get(key(b)) ?? -1));
}

function moveViolations({ options }: Model, { name, amount, slot }: Move): Violation[] {
  const faults: [boolean, Violation["kind"], number, string][] = [
    [slot < 0, "closed", 0, "the lane is closed"],
    [amount < 0, "negative", 0, "an amount cannot be negative"],
    [
      options.wholeUnits && Math.abs(amount - Math.round(amount)) > TOLERANCE,
      "fraction",
      Math.round(amount),
      "the model is in whole units",
    ],
  ];
  return faults.flatMap(([applies, kind, limit, fault]) =>
    applies
      ? {
          kind,
          ...name,
          amount,
          limit,
          message: `${laneLabel(name)} carries ${figure(amount)}, but ${fault}.`,
        }
      : [],
  );
}

/** Goods come only from a supply, and stay only at a demand. */
function balanceViolations(model: Model, { moves }: OwnPlan): Violation[] {
  if (model.tableau) return [];
  const { names, supply, demand } = model.sites;
  const products = productCount(model);
  const [arriving, leaving] = [0, 1].map(() => new Float64Array(names.length * products));
  for (const { from, to, product, amount } of moves) {
    leaving[from * products + product] += amount;
    arriving[to * products + product] += amount;
  }
  return Array.from(leaving).flatMap((amount, slot) => {
    const limit = arriving[slot];
    const made = Number.isNaN(supply.crisp[slot]) && exceeds(amount, limit);
    if (!made && !(Number.isNaN(demand.crisp[slot]) && exceeds(limit, amount))) return [];
    const place = { site: names[Math.floor(slot / products)], ...productOf(model.products, slot) };
    const message = `${withProduct(place.site, place.product)} receives ${figure(limit)} and sends on ${figure(amount)}, but has no ${made ? "supply" : "demand"} of its own.`;
    return { kind: "balance", ...place, amount, limit, message };
  });
}

function decisionViolations(model: Model, { moves, use }: OwnPlan): Violation[] {
  const { names, open, singleSource } = model.sites;
  const found: Violation[] = [];
  const touched = names.map(() => 0);
  const ways = names.map(() => new Set<string>());
  for (const { from, to, amount, name } of moves) {
    touched[from] += amount;
    touched[to] += amount;
    ways[to].add(String([from, name.mode]));
  }
  names.forEach((site, k) => {
    if (open?.[k] === 0 && touched[k] !== 0) {
      found.push({
        kind: "closed",
        site,
        amount: touched[k],
        limit: 0,
        message: `${site} is used, but is closed.`,
      });
    }
    if (singleSource?.[k] && ways[k].size > 1) {
      const message = `${site} is served over ${counted(ways[k].size, "lane")}, but must have a single source.`;
      found.push({ kind: "sourcing", site, amount: ways[k].size, limit: 1, message });
    }
  });
  const amount = names.filter((_, site) => use.open[site] && hasCharge(model, site)).length;
  const count = { place: {}, does: "The count of open sites is", amount };
  const { minOpen = NaN, maxOpen = NaN } = model.options;
  return [
    ...found,
    ...broken("count", count, "atLeast", minOpen, "the minimum"),
    ...broken("count", count, "atMost", maxOpen, "the maximum"),
  ];
}

/** The two shortage rules ask for as much as the model's own plan delivers: in all, and under "fairShare" to each. */
function shortageViolations(model: Model, { use }: OwnPlan, outcome: Outcome): Violation[] {
  const { demand, wholeUnits } = model.options;
  if ((demand !== "mostPossible" && demand !== "fairShare") || outcome.status === "infeasible") return [];
  const due = siteUse(model, outcome.shipments).delivered;
  if (demand === "mostPossible" || wholeUnits) {
    const [amount, most] = [use.delivered, due].map((amounts) => amounts.reduce((a, b) => a + b, 0));
    return broken(
      "demand",
      { place: {}, does: "The plan delivers", amount },
      "atLeast",
      most,
      "the possible total",
    );
  }
  return Array.from(due).flatMap((share, slot) => {
    const place = {
      destination: model.sites.names[Math.floor(slot / productCount(model))],
      ...productOf(model.products, slot),
    };
    const does = `${withProduct(place.destination, place.product)} gets`;
    return broken("demand", { place, does, amount: use.delivered[slot] }, "atLeast", share, "its fair share");
  });
}

function wishViolations({ rules, objectives }: Model, { moves }: OwnPlan, values: number[]): Violation[] {
  const amounts = new Map(moves.map(({ slot, amount }) => [slot, amount]));
  return [
    ...rules.flatMap(({ name, slots, atLeast, atMost }) => {
      const amount = slots.reduce((sum, slot) => sum + (amounts.get(slot) ?? 0), 0);
      const total = { place: { name }, does: `The shipments of the rule ${quote(name)} come to`, amount };
      return [
        ...broken("rule", total, "atLeast", atLeast, "its minimum"),
        ...broken("rule", total, "atMost", atMost, "its maximum"),
      ];
    }),
    ...objectives.flatMap(({ name, sense, limit = NaN }, p) => {
      const value = { place: { name }, does: `${name} is`, amount: values[p] };
      return broken("limit", value, sense === "min" ? "atMost" : "atLeast", limit, "its limit");
    }),
  ];
}
