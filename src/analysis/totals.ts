import { weighSurvival } from "../model/build-objective";
import type { Model, Objective } from "../model/model";
import type { Shipments, Solution } from "../model/result";
import { counted } from "../model/wording";
import type { FuzzyTotal, FuzzyTotals, Violation } from "./types";
import { siteTotals, siteViolations } from "./violations";
import { figure } from "./words";

/** The compromise, unchanged, with every figure at its low, its likely and its high value. */
export function fuzzyTotals(model: Model, { shipments, objectives: results }: Solution): FuzzyTotals {
  const objectives = model.objectives.map((objective, p) => totalOf(objective, shipments, results[p].value));
  const risks = risksOf(model, shipments);
  const spans = objectives.map(({ name, low, likely, high }) =>
    low === high
      ? `${name} is ${figure(likely)}: its figures on the lanes in use are not fuzzy.`
      : `${name} lies between ${figure(low)} and ${figure(high)}, and is most likely ${figure(likely)}.`,
  );
  const verdict =
    risks.length > 0
      ? `At the pessimistic ends of supply and demand, the plan breaks ${counted(risks.length, "limit")}.`
      : model.supply.spread || model.demand.spread
        ? "The plan holds even at the pessimistic end of every supply and demand."
        : "No supply or demand is fuzzy, so none is at risk.";
  return { kind: "totals", objectives, risks, findings: [verdict, ...spans], notices: [] };
}

function totalOf({ name, sense, rates, survival }: Objective, plan: Shipments, value: number): FuzzyTotal {
  const used = (figures: Float64Array): Float64Array =>
    Float64Array.from(plan.lanes, (lane) => figures[lane]);
  const total = (end: "low" | "likely" | "high"): number =>
    rates.spread
      ? weighSurvival(sense, used(rates.spread[end]), survival && used(survival)).reduce(
          (sum, coefficient, k) => sum + coefficient * plan.amounts[k],
          0,
        )
      : value;
  return { name, sense, value, low: total("low"), likely: total("likely"), high: total("high") };
}

/** An upper limit can break only at its low end and a lower limit at its high end; an exact one at both. */
function risksOf(model: Model, { lanes, amounts }: Shipments): Violation[] {
  const { source, destination } = model.lanes;
  const plan = Array.from(lanes, (lane, k) => ({
    source: source[lane],
    destination: destination[lane],
    amount: amounts[k],
  }));
  const totals = siteTotals(model, plan);
  return (["supply", "demand"] as const).flatMap((side) =>
    (["low", "high"] as const).flatMap((end) => {
      const limits = model[side].spread?.[end];
      return limits ? siteViolations(model, side, totals[side], limits, `its ${end} ${side}`) : [];
    }),
  );
}
