import { laneName, productCount, type Model, type Objective } from "../../model/model";
import { hasCharge, hasSupply, pricesShortage } from "../../model/site-use";
import { counted, listed, quote } from "../../model/wording";
import { formulate } from "../formulate";
import type { Formulation } from "../formulation";
import type { Planner, Reached, Unreachable } from "../planning";
import { crisp } from "./eased";
import { impliedBounds } from "./implied-bounds";

/** Each trial of an eased model gets this share of the time limit. */
const TIME_SHARE = 0.1;

function figure(value: number): string {
  return String(Number(value.toPrecision(10)));
}

/** Counts that the forced sites alone rule out. */
function impossibleCount(model: Model): string | null {
  const { sites, options } = model;
  const charged = [...sites.names.keys()].filter((site) => hasCharge(model, site));
  const forced = charged.filter((site) => sites.open?.[site] === 1).map((site) => quote(sites.names[site]));
  const available = charged.filter((site) => sites.open?.[site] !== 0).length;
  const { minOpen = 0, maxOpen = Infinity } = options;
  if (forced.length > maxOpen) {
    return (
      `At most ${counted(maxOpen, "site")} may be open, but ${listed(forced)} must be. ` +
      `Allow ${forced.length} or more, or let the plan decide on some of them.`
    );
  }
  if (available >= minOpen) return null;
  const closed = available < charged.length ? " and is not forced closed" : "";
  return (
    `At least ${counted(minOpen, "site")} must be open, but the count takes in only a site that has a fixed ` +
    `charge${closed}, and there ${available === 1 ? "is" : "are"} ${available}. Ask for ${available} or fewer.`
  );
}

/** Single-sourced sites that need more than any one lane can bring. */
function oversized(formulation: Formulation): string | null {
  const { model, siteArcs } = formulation;
  const { sites, lanes } = model;
  if (!sites.singleSource || !pricesShortage(model)) return null;
  const products = productCount(model);
  const total = (index: number, amount: (slot: number) => number): number =>
    Array.from({ length: products }, (_, p) => amount(index * products + p)).reduce(
      (sum, part) => sum + part,
    );
  const { capacity } = impliedBounds(formulation);
  const widest = new Map<number, { lane: number; most: number; byLane: boolean }>();
  lanes.to.forEach((site, lane) => {
    if (sites.singleSource?.[site] !== 1) return;
    const from = lanes.from[lane];
    const own = lanes.capacity?.crisp[lane] ?? Infinity;
    // A supplier's capacity is on what it supplies, not on what it passes on.
    const through =
      hasSupply(model, from) && lanes.to.includes(from) ? Infinity : sites.capacity?.crisp[from];
    const most = Math.min(
      total(lane, (slot) => capacity[slot]),
      own,
      through ?? Infinity,
    );
    if (most > (widest.get(site)?.most ?? -1)) widest.set(site, { lane, most, byLane: most === own });
  });
  const faults = [...widest].flatMap(([site, { lane, most, byLane }]) => {
    const need = total(site, (slot) =>
      siteArcs.unmet[slot] >= 0
        ? 0
        : Math.max(0, (sites.demand.crisp[slot] || 0) - (sites.supply.crisp[slot] || 0)),
    );
    if (need <= most * (1 + 1e-9) || need > (sites.capacity?.crisp[site] ?? Infinity)) return [];
    const narrow = byLane ? `the lane ${laneName(model, lane)}` : quote(sites.names[lanes.from[lane]]);
    return [
      `${quote(sites.names[site])} must get ${figure(need)} over one lane, but no lane can bring it more than ` +
        `${figure(most)}. Lower that to ${figure(most)}, give ${narrow} room for ${figure(need)}, ` +
        "or let several lanes serve it.",
    ];
  });
  const more = faults.length > 3 ? [`The same goes for ${counted(faults.length - 3, "more site")}.`] : [];
  return faults.length === 0 ? null : [...faults.slice(0, 3), ...more].join(" ");
}

/** The model with the count of its open sites as its one objective. */
function counting(model: Model, sense: Objective["sense"]): Model {
  const counted = Float64Array.from(model.sites.names, (_, site) => (hasCharge(model, site) ? 1 : NaN));
  return { ...model, objectives: [{ ...model.objectives[0], sense, siteFixed: crisp(counted) }] };
}

/**
 * Why the yes/no decisions leave a network no plan; null when they are not to blame, or that is not found in time.
 * The model has one objective, which is 0 throughout.
 */
export function blameDecisions(
  formulation: Formulation,
  plannerOf: (eased: Formulation) => Planner,
): string | null {
  const { model, allowance } = formulation;
  const { sites, lanes, options } = model;
  const plain = impossibleCount(model) ?? oversized(formulation);
  if (plain) return plain;
  const attempt = (changes: Partial<Model>, weight: number): Reached | Unreachable => {
    const eased = counting({ ...model, ...changes }, weight < 0 ? "max" : "min");
    return plannerOf(formulate(eased, allowance)).best([[weight]], {
      seconds: TIME_SHARE * options.timeLimit,
    });
  };
  const { minOpen = 0, maxOpen = Infinity } = options;
  const fewest = maxOpen < Infinity ? attempt({ options: { ...options, maxOpen: undefined } }, 1) : null;
  if (fewest?.status === "reached") {
    const [count] = fewest.plan.values;
    if (count <= maxOpen) return null;
    const found = fewest.complete ? `The fewest that will do is ${count}` : `There is one with ${count}`;
    return `No plan does with at most ${counted(maxOpen, "open site")}. ${found}: allow that many.`;
  }
  const most = minOpen > 0 ? attempt({ options: { ...options, minOpen: undefined } }, -1) : null;
  if (most?.status === "reached") {
    const [count] = most.plan.values;
    if (count >= minOpen) return null;
    const found = most.complete ? `The most that can be open is ${count}` : `There is one with ${count}`;
    return `No plan has at least ${counted(minOpen, "open site")}. ${found}: ask for no more than that.`;
  }
  if (attempt({}, 0).status === "reached") return null;

  const named = (column: Float64Array | null | undefined, name: (index: number) => string): string[] =>
    [...(column?.keys() ?? [])].filter((index) => column?.[index]).map(name);
  const siteName = (site: number): string => quote(sites.names[site]);
  const single = named(sites.singleSource, siteName);
  const minimums = [
    ...named(sites.minimumIfUsed?.crisp, siteName),
    ...named(lanes.minimumIfUsed?.crisp, (lane) => laneName(model, lane)),
  ];
  for (const [split, small] of [
    [true, false],
    [false, true],
    [true, true],
  ]) {
    if ((split && single.length === 0) || (small && minimums.length === 0)) continue;
    const eased = {
      sites: { ...sites, ...(split && { singleSource: null }), ...(small && { minimumIfUsed: null }) },
      lanes: { ...lanes, ...(small && { minimumIfUsed: null }) },
    };
    if (attempt(eased, 0).status !== "reached") continue;
    const causes = [
      ...(split ? [`serves ${listed(single)} over one lane${single.length > 1 ? " each" : ""}`] : []),
      ...(small ? [`keeps to the minimum if used of ${listed(minimums)}`] : []),
    ];
    const cures = [
      ...(split ? ["let several lanes serve a site"] : []),
      ...(small ? ["lower a minimum"] : []),
    ];
    return `No plan ${causes.join(" and ")}, though there are plans without that. Add capacity, or ${cures.join(" or ")}.`;
  }
  return null;
}
