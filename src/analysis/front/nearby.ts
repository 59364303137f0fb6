import type { Model } from "../../model/model";
import { signOf } from "../../model/sense";
import { blend } from "../../solver/blend";
import type { PricedPlan } from "../../solver/decomposition";
import { reducedCost } from "../../solver/prices";
import { Planner } from "../../solver/planner";
import { cornerOf, type Search } from "../search";

/** How many lanes a part keeps for each site. */
const LANES_A_SITE = 6;
/** A lane this near to paying, relative to the prices at its ends, might tie. */
const TIE = 1e-9;

interface Part {
  planner: Planner;
  /** For each lane of the model, whether the part has it. */
  inside: Uint8Array;
  answers: number;
}

/**
 * Finds the corners of a two-objective front for weights that change little from one call to the next. It solves
 * over the few lanes that lately came near to paying, and lets the prices prove that no other lane would.
 */
export class NearbyCorners {
  private part: Part | null = null;
  /** Where parts prove of no use, ever more calls pass before another is made. */
  private patience = 0;
  private wait = 0;

  constructor(private readonly search: Search) {}

  valuesAt(weights: number[]): number[] {
    const { search, part } = this;
    const signed = search.model.objectives.map((objective, p) => signOf(objective) * weights[p]);
    if (part) {
      const plan = cornerOf(part.planner, weights);
      if (isBestOverAll(search.model, part.inside, signed, plan)) {
        part.answers++;
        return plan.values;
      }
      this.wait = this.patience = part.answers > 1 ? 0 : 2 * this.patience + 1;
    }
    const plan = cornerOf(search.planner, weights);
    this.part = this.wait-- > 0 ? null : partAround(search, signed, plan);
    return plan.values;
  }
}

/** The one pass over all lanes that each call makes, so it keeps to plain arithmetic. */
function isBestOverAll(model: Model, inside: Uint8Array, weights: number[], { prices }: PricedPlan): boolean {
  const { source, destination } = model.lanes;
  const x = model.objectives[0].coefficients;
  const y = model.objectives[1].coefficients;
  const forX = weights[0];
  const forY = weights[1];
  // Prices shaded against the plan, so that neither rounding nor a tie can pass for proof.
  const shaded = (side: number): Float64Array =>
    prices.coarse.map((coarse, site) => coarse + prices.fine[site] + side * TIE * Math.abs(coarse));
  const leaving = shaded(-1);
  const arriving = shaded(1).subarray(model.sources.length);
  for (let lane = 0; lane < inside.length; lane++) {
    const delivered = forX * x[lane] + forY * y[lane] + leaving[source[lane]];
    if (delivered <= arriving[destination[lane]] && inside[lane] === 0) return false;
  }
  return true;
}

/** The plan's own lanes and those with the least reduced costs; null if that is no great saving. */
function partAround(
  { glpk, model }: Search,
  weights: number[],
  { prices, shipments }: PricedPlan,
): Part | null {
  const { source, destination, capacity } = model.lanes;
  const first = model.sources.length;
  const share = (LANES_A_SITE * (first + model.destinations.length) + shipments.lanes.length) / source.length;
  if (share > 0.3) return null;
  const reduced = new Float64Array(source.length);
  blend(model, weights, reduced);
  for (let lane = 0; lane < reduced.length; lane++) {
    reduced[lane] = reducedCost(prices, reduced[lane], source[lane], first + destination[lane]);
  }
  // A sample finds the bar well enough; a prime stride keeps it off any one destination.
  const sample = new Float64Array(Math.ceil(reduced.length / 17)).map((_, k) => reduced[17 * k]).sort();
  const bar = sample[Math.floor(share * sample.length)];
  const inside = new Uint8Array(reduced.length);
  for (const lane of shipments.lanes) inside[lane] = 1;
  const kept: number[] = [];
  for (let lane = 0; lane < inside.length; lane++) {
    if (reduced[lane] <= bar) inside[lane] = 1;
    if (inside[lane]) kept.push(lane);
  }
  const ends = (all: Int32Array): Int32Array => new Int32Array(kept.map((lane) => all[lane]));
  const figures = (all: Float64Array): Float64Array => new Float64Array(kept.map((lane) => all[lane]));
  const lanes = {
    ...model.lanes,
    from: ends(model.lanes.from),
    to: ends(model.lanes.to),
    source: ends(source),
    destination: ends(destination),
    capacity: capacity && { crisp: figures(capacity.crisp), spread: null },
  };
  const objectives = model.objectives.map((objective) => {
    const coefficients = figures(objective.coefficients);
    return { ...objective, coefficients, rates: { crisp: coefficients, spread: null }, survival: null };
  });
  return { planner: new Planner(glpk, { ...model, lanes, objectives }), inside, answers: 0 };
}
