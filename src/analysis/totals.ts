import { weighSurvival } from "../model/build-objective";
import { productCount, type Estimates, type Model, type Objective } from "../model/model";
import type { Shipments, Solution } from "../model/result";
import { siteUse, valueParts, type SiteUse } from "../model/site-use";
import { counted, listed } from "../model/wording";
import type { FuzzyTotal, FuzzyTotals } from "./types";
import { amountViolations, exceeds, loadViolations, mayGoShort } from "./violations";
import { figure, productOf, withProduct } from "./words";

const ENDS = ["low", "high"] as const;

/** The compromise, unchanged, with every figure at its low, its likely and its high value. */
export function fuzzyTotals(model: Model, solution: Solution): FuzzyTotals {
  const { shipments } = solution;
  const use = siteUse(model, shipments);
  const objectives = model.objectives.map((objective, p) =>
    fuzzyTotal(model, objective, shipments, use, solution.objectives[p].value),
  );
  // An upper limit can break only at its low end and a lower limit at its high end; an exact one at both.
  const risks = [
    ...(["supply", "demand"] as const).flatMap((side) =>
      ENDS.flatMap((end) => amountViolations(model, use, side, end)),
    ),
    ...ENDS.flatMap((end) => loadViolations(model, shipments, use, end)),
  ];
  const spans = objectives.map(({ name, low, likely, high }) =>
    low === high
      ? `${name} is ${figure(likely)}: its figures on the lanes in use are not fuzzy.`
      : `${name} lies between ${figure(low)} and ${figure(high)}, and is most likely ${figure(likely)}.`,
  );
  const short = shortfall(model, use);
  const findings = [
    ...(short && risks.length === 0 ? [] : [verdict(model, risks.length)]),
    ...(short ? [short] : []),
    ...spans,
  ];
  return { kind: "totals", objectives, risks, findings, notices: [] };
}

/** A demand that may go short breaks no limit at its high end, but more of it goes unmet. */
function shortfall(model: Model, use: SiteUse): string | null {
  const { names, demand } = model.sites;
  if (!demand.spread || model.options.demand === "atMost") return null;
  const gaps = Array.from(demand.spread.high).flatMap((high, slot) => {
    const covered = use.delivered[slot] + use.unmet[slot];
    const name = withProduct(
      names[Math.floor(slot / productCount(model))],
      productOf(model.products, slot).product,
    );
    return mayGoShort(model, slot) && exceeds(high, covered) ? { name, gap: high - covered } : [];
  });
  if (gaps.length === 0) return null;
  const total = gaps.reduce((sum, { gap }) => sum + gap, 0);
  return `If demand runs high, up to ${figure(total)} more goes unmet, at ${listed(gaps.map(({ name }) => name))}. The totals leave that out.`;
}

function verdict({ sites, lanes }: Model, risks: number): string {
  const bounds = [sites, lanes].some(({ capacity, minimum, minimumIfUsed }) =>
    [capacity, minimum, minimumIfUsed].some((column) => column?.spread),
  );
  const limits = bounds ? "supply, demand and capacity" : "supply and demand";
  if (risks > 0) return `At the pessimistic ends of ${limits}, the plan breaks ${counted(risks, "limit")}.`;
  return bounds || sites.supply.spread || sites.demand.spread
    ? `The plan holds even at the pessimistic end of every ${limits}.`
    : "No supply or demand is fuzzy, so none is at risk.";
}

export function fuzzyTotal(
  model: Model,
  objective: Objective,
  shipments: Shipments,
  use: SiteUse,
  value: number,
): FuzzyTotal {
  const { name, sense, rates, survival, siteValues, shortage, siteFixed, laneFixed } = objective;
  const total = (end: "low" | "likely" | "high"): number => {
    if (![rates, siteValues, shortage, siteFixed, laneFixed].some((column) => column?.spread)) return value;
    const at = (column: Estimates | null): Estimates | null =>
      column?.spread ? { crisp: column.spread[end], spread: null } : column;
    const moved = {
      ...objective,
      coefficients: weighSurvival(sense, rates.spread?.[end] ?? rates.crisp, survival),
      siteValues: at(siteValues),
      shortage: at(shortage),
      siteFixed: at(siteFixed),
      laneFixed: at(laneFixed),
    };
    const parts = valueParts(model, moved, shipments, use);
    return parts.transport + parts.handling + parts.shortage + parts.fixed;
  };
  return { name, sense, value, low: total("low"), likely: total("likely"), high: total("high") };
}
