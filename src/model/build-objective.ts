import { survivalCost, survivalProfit } from "../fuzzy/survival";
import type { Origins } from "./check-network";
import type { DraftObjective } from "./draft";
import type { Findings } from "./findings";
import type { Gathered } from "./gather";
import type { Objective } from "./model";
import { alsoIn } from "./number-table";
import type { Options } from "./problem";
import { criterionOf } from "./settings";

/** The chance given for each lane: from the table of Ψ, else from the cell itself; NaN where neither has one. */
function givenChances(values: Gathered, table: Gathered | null, findings: Findings): Float64Array | null {
  const own = values.chance;
  if (!table || !own) return table?.crisp ?? own;
  const noteOverruled = findings.tally((lane: number, count) => ({
    code: "chance-overruled",
    message: `This cell's own Ψ of ${own[lane]} gives way to the ${table.crisp[lane]} at ${table.locate(lane)}.${alsoIn(count)}`,
    cell: values.locate(lane),
  }));
  return table.crisp.map((chance, lane) => {
    if (Math.abs(chance - own[lane]) > 0) noteOverruled(lane);
    return Number.isNaN(chance) ? own[lane] : chance;
  });
}

function survivalOf(chances: Float64Array | null, probability: Options["probability"]): Float64Array | null {
  if (!chances) return null;
  const survival = new Float64Array(chances.length).fill(1);
  let certain = true;
  for (let lane = 0; lane < chances.length; lane++) {
    if (!Number.isNaN(chances[lane]))
      survival[lane] = probability === "loss" ? 1 - chances[lane] : chances[lane];
    certain &&= survival[lane] === 1;
  }
  return certain ? null : survival;
}

/** What a unit on each lane adds to an objective: r(2 − Ψ) for a cost, qΨ for a profit. */
export function weighSurvival(
  sense: Objective["sense"],
  rates: Float64Array,
  survival: Float64Array | null,
): Float64Array {
  if (!survival) return rates;
  const weigh = sense === "max" ? survivalProfit : survivalCost;
  const coefficients = new Float64Array(rates.length);
  for (let lane = 0; lane < rates.length; lane++) coefficients[lane] = weigh(rates[lane], survival[lane]);
  return coefficients;
}

export function buildObjective(
  draft: DraftObjective,
  p: number,
  { sites, lanes }: Origins,
  probability: Options["probability"],
  findings: Findings,
): Objective {
  const values = lanes.get("values", p);
  const rates = lanes.estimates("values", p) ?? { crisp: values.crisp.fill(0), spread: null };
  const survival = survivalOf(givenChances(values, lanes.find("survival", p), findings), probability);
  const criterion = criterionOf(draft);
  return {
    ...criterion,
    coefficients: weighSurvival(criterion.sense, rates.crisp, survival),
    rates,
    survival,
    siteValues: sites.estimates("values", p),
    shortage: sites.estimates("shortage", p),
    siteFixed: sites.estimates("fixed", p),
    laneFixed: lanes.estimates("fixed", p),
  };
}
