import { survivalCost, survivalProfit } from "../fuzzy/survival";
import { showCell } from "./cell-faults";
import type { DraftObjective } from "./draft";
import type { Findings } from "./findings";
import { joinTriples } from "./join-triples";
import type { LaneEnds } from "./lane-index";
import { onLanes, type LaneNumbers, type ReadLanes } from "./lane-numbers";
import type { Estimates, Objective } from "./model";
import { alsoIn } from "./number-table";
import { DEFAULT_S, DEFAULT_T, type Options } from "./problem";

/** An objective's tables, each read in its own order. */
interface ObjectiveTables {
  values: ReadLanes;
  low?: ReadLanes;
  high?: ReadLanes;
  survival?: ReadLanes;
}

function refuseAllButCrisp(table: LaneNumbers, findings: Findings): void {
  const { crisp, spread } = table;
  for (let lane = 0; lane < crisp.length; lane++) {
    if (!Number.isNaN(crisp[lane]) && (!spread || spread.low[lane] === spread.high[lane])) continue;
    findings.refuse(() => {
      const value = table.contentOf(lane);
      const found =
        value === null ? "An open lane has no number here" : `${showCell(value)} is not one plain number`;
      const message = `${found}. Give the lane one number in each of the low, likely and high tables, or close it in the likely one.`;
      return { code: "incomplete-triple", message, cell: table.locate(lane) };
    });
  }
}

function joinTables(
  lows: LaneNumbers,
  likelies: LaneNumbers,
  highs: LaneNumbers,
  findings: Findings,
): Estimates {
  for (const table of [lows, likelies, highs]) refuseAllButCrisp(table, findings);
  return joinTriples([lows.crisp, likelies.crisp, highs.crisp], likelies.locate, findings);
}

/** The chance given for each lane: from the table of Ψ, else from the cell itself; NaN where neither has one. */
function givenChances(
  values: LaneNumbers,
  table: LaneNumbers | undefined,
  findings: Findings,
): Float64Array | null {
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
  tables: ObjectiveTables,
  lanes: LaneEnds,
  probability: Options["probability"],
  findings: Findings,
): Objective {
  const values = onLanes(tables.values, lanes);
  const rates =
    tables.low && tables.high
      ? joinTables(onLanes(tables.low, lanes), values, onLanes(tables.high, lanes), findings)
      : { crisp: values.crisp, spread: values.spread };
  const chances = givenChances(values, tables.survival && onLanes(tables.survival, lanes), findings);
  const survival = survivalOf(chances, probability);
  const sense = draft.sense ?? "min";
  return {
    name: draft.name,
    sense,
    s: draft.s ?? DEFAULT_S,
    t: draft.t ?? DEFAULT_T,
    ...(typeof draft.best === "number" && { best: draft.best }),
    ...(typeof draft.worst === "number" && { worst: draft.worst }),
    coefficients: weighSurvival(sense, rates.crisp, survival),
    rates,
    survival,
    siteValues: null,
    shortage: null,
    siteFixed: null,
    laneFixed: null,
  };
}
