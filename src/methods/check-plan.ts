// Part of the independent check: it reads the model alone, and runs none of the solver's code.
import type { Model } from "../model/model";
import type { Shipments } from "../model/result";
import { inRuns, RUN } from "../model/runs";
import type { Prices } from "../solver/prices";
import { SolverError } from "../solver/solver-error";

/** A relative error above this is a fault, never a result. */
export const TOLERANCE = 1e-6;
/** A relative error below this is the rounding of the input itself. */
const ROUNDING = 1e-11;

export function demand(holds: boolean, what: string): void {
  if (!holds) throw new SolverError(`The answer failed its check, so it is not shown: ${what}.`);
}

interface Site {
  name: string;
  moved: number;
  least: number;
  most: number;
}

function ceiling({ options }: Model, amount: number): number {
  return options.wholeUnits ? Math.floor(amount * (1 + 1e-15) + 1e-9) : amount;
}

/** The sources and then the destinations, each with what the plan moves there and what its rule allows. */
function sitesOf(model: Model, { lanes, amounts }: Shipments): Site[] {
  const site = (name: string, amount: number, rule: string): Site => ({
    name,
    moved: 0,
    least: rule === "atMost" ? 0 : model.options.wholeUnits ? Math.ceil(amount * (1 - 1e-15) - 1e-9) : amount,
    most: rule === "atLeast" ? Infinity : ceiling(model, amount),
  });
  const sources = model.sources.map((name, i) => site(name, model.supply.crisp[i], model.options.supply));
  const destinations = model.destinations.map((name, j) =>
    site(name, model.demand.crisp[j], model.options.demand),
  );
  lanes.forEach((lane, k) => {
    sources[model.lanes.source[lane]].moved += amounts[k];
    destinations[model.lanes.destination[lane]].moved += amounts[k];
  });
  return [...sources, ...destinations];
}

function total({ amounts }: Shipments): number {
  return amounts.reduce((sum, amount) => sum + amount, 0);
}

/** Checks lanes, capacities, whole units, supplies, demands and the claimed values. Gives each value's turnover. */
export function checkPlan(model: Model, shipments: Shipments, values: number[]): number[] {
  const { lanes, amounts } = shipments;
  lanes.forEach((lane, k) => {
    demand(
      lane > (lanes[k - 1] ?? -1) && lane < model.lanes.source.length,
      "it uses a lane that is not open",
    );
    demand(amounts[k] > 0 && amounts[k] < Infinity, "a shipment is not a positive amount");
    demand(
      amounts[k] <= (model.lanes.capacity?.crisp[lane] ?? Infinity) * (1 + TOLERANCE),
      "a capacity is exceeded",
    );
    demand(!model.options.wholeUnits || Number.isInteger(amounts[k]), "a shipment is not in whole units");
  });
  const dust = 1e-13 * total(shipments);
  const allowed = model.options.wholeUnits ? 0 : TOLERANCE;
  for (const { name, moved, least, most } of sitesOf(model, shipments)) {
    const within = moved >= least * (1 - allowed) - dust && moved <= most * (1 + allowed) + dust;
    if (!within) demand(false, `it moves ${moved} at ${name}`);
  }
  return model.objectives.map(({ name, coefficients }, p) => {
    const value = amounts.reduce((sum, amount, k) => sum + amount * coefficients[lanes[k]], 0);
    const turnover = amounts.reduce((sum, amount, k) => sum + amount * Math.abs(coefficients[lanes[k]]), 0);
    demand(Math.abs(value - values[p]) <= 1e-9 * turnover, `${name} comes to ${value}, not ${values[p]}`);
    return turnover;
  });
}

/**
 * The dual bound: the most by which any plan could undercut this one in the weighted sum of the objectives.
 * It holds for any prices; good ones make it zero. It is summed from the terms of complementary slackness, since
 * the difference of two totals would be lost beside a large price.
 */
export function possibleSaving(
  model: Model,
  shipments: Shipments,
  weights: number[],
  prices: Prices,
): number {
  const { coarse, fine } = prices;
  const { source, capacity } = model.lanes;
  const weighed = model.objectives.flatMap(({ coefficients }, p) =>
    weights[p] ? { coefficients, weight: weights[p] } : [],
  );
  const size = (lane: number): number =>
    weighed.reduce((sum, { coefficients, weight }) => sum + Math.abs(weight * coefficients[lane]), 0);
  const shipped = total(shipments);
  const meanCost =
    shipments.amounts.reduce((sum, y, k) => sum + y * size(shipments.lanes[k]), 0) / (shipped || 1);
  const sites = sitesOf(model, shipments);
  const sourceCount = model.sources.length;
  const supply = sites.slice(0, sourceCount).reduce((sum, { most }) => sum + most, 0);

  let saving = 0;
  const margins = new Float64Array(RUN);
  const doubtful = new Int32Array(RUN);
  let next = 0;
  const count = (lane: number, margin: number, amount: number): void => {
    if (Math.abs(margin) <= ROUNDING * (meanCost + size(lane))) return;
    const most = Math.min(sites[source[lane]].most, ceiling(model, capacity?.crisp[lane] ?? Infinity));
    saving += margin > 0 ? margin * amount : -margin * beyondRounding(most - amount, amount);
  };
  inRuns(source.length, (start, end) => {
    margins.fill(0);
    for (const { coefficients, weight } of weighed) addWeighed(margins, coefficients, weight, start, end);
    const found = addPrices(margins, doubtful, model, prices, start, end);
    for (; next < shipments.lanes.length && shipments.lanes[next] < end; next++) {
      const lane = shipments.lanes[next];
      count(lane, margins[lane - start], shipments.amounts[next]);
      margins[lane - start] = 0;
    }
    // An empty lane with a margin of 0 or more adds nothing, and that is nearly every lane.
    for (let k = 0; k < found; k++) count(doubtful[k], margins[doubtful[k] - start], 0);
  });
  sites.forEach(({ moved, least, most }, site) => {
    const margin = (site < sourceCount ? -1 : 1) * (coarse[site] + fine[site]);
    if (Math.abs(margin) <= ROUNDING * meanCost) return;
    const room = margin > 0 ? moved - least : Math.min(most, supply) - moved;
    saving += Math.abs(margin) * beyondRounding(room, moved + 0.01 * shipped);
  });
  return saving;
}

function addWeighed(
  margins: Float64Array,
  values: Float64Array,
  weight: number,
  start: number,
  end: number,
): void {
  for (let lane = start; lane < end; lane++) margins[lane - start] += weight * values[lane];
}

/** Takes the rise in price along each lane from its margin. Lists and counts the lanes left with less than 0, or NaN. */
function addPrices(
  margins: Float64Array,
  doubtful: Int32Array,
  { lanes: { source, destination }, sources: { length: sourceCount } }: Model,
  { coarse, fine }: Prices,
  start: number,
  end: number,
): number {
  let found = 0;
  for (let lane = start; lane < end; lane++) {
    const from = source[lane];
    const to = sourceCount + destination[lane];
    const margin = margins[lane - start] + (coarse[from] - coarse[to]) + (fine[from] - fine[to]);
    margins[lane - start] = margin;
    doubtful[found] = lane;
    found += margin >= 0 ? 0 : 1;
  }
  return found;
}

function beyondRounding(room: number, amount: number): number {
  return room > ROUNDING * amount ? room : 0;
}
