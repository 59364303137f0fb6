import { pickLanes } from "../../model/lane-order";
import type { Estimates } from "../../model/model";
import { signOf } from "../../model/sense";
import { formulate } from "../../solver/formulate";
import type { Formulation } from "../../solver/formulation";
import { NetworkPlanner } from "../../solver/network-planner";
import type { Planner, Reached } from "../../solver/planning";
import { reducedCost, type Potentials } from "../../solver/potentials";
import { bestAt, reached, type Search } from "../search";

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
 * Finds the corners of a two-objective front of one product, for weights that change little from one call to the next. It solves
 * over the few lanes that lately came near to paying, and lets the prices prove that no other lane would.
 */
export class NearbyCorners {
  private part: Part | null = null;
  /** Where parts prove of no use, ever more calls pass before another is made. */
  private patience = 0;
  private wait = 0;

  constructor(
    private readonly search: Search,
    private readonly formulation: Formulation,
  ) {}

  valuesAt(weights: number[]): number[] {
    const { search, formulation, part } = this;
    const signed = search.model.objectives.map((objective, p) => signOf(objective) * weights[p]);
    if (part) {
      const { plan, prices } = reached(bestAt(part.planner, weights));
      if (isBestOverAll(formulation, part.inside, signed, prices!)) {
        part.answers++;
        return plan.values;
      }
      this.wait = this.patience = part.answers > 1 ? 0 : 2 * this.patience + 1;
    }
    const found = reached(bestAt(search.planner, weights));
    this.part = this.wait-- > 0 ? null : partAround(search, formulation, signed, found);
    return found.plan.values;
  }
}

/** The one pass over all lanes that each call makes, so it keeps to plain arithmetic. */
function isBestOverAll(
  { network, costs }: Formulation,
  inside: Uint8Array,
  weights: number[],
  prices: Potentials,
): boolean {
  const { tail, head } = network;
  const x = costs[0];
  const y = costs[1];
  const forX = weights[0];
  const forY = weights[1];
  // Prices shaded against the plan, so that neither rounding nor a tie can pass for proof.
  const shaded = (side: number): Float64Array =>
    prices.coarse.map((coarse, node) => coarse + prices.fine[node] + side * TIE * Math.abs(coarse));
  const leaving = shaded(-1);
  const arriving = shaded(1);
  for (let lane = 0; lane < inside.length; lane++) {
    const delivered = forX * x[lane] + forY * y[lane] + leaving[tail[lane]];
    if (delivered <= arriving[head[lane]] && inside[lane] === 0) return false;
  }
  return true;
}

/** The plan's own lanes and those with the least reduced costs; null if that is no great saving. */
function partAround(
  { glpk }: Search,
  formulation: Formulation,
  weights: number[],
  found: Reached,
): Part | null {
  const { model, network, costs, slotCount, allowance } = formulation;
  const used = found.plan.shipments.lanes;
  const share = (LANES_A_SITE * model.sites.names.length + used.length) / slotCount;
  if (share > 0.3) return null;
  const reduced = new Float64Array(slotCount);
  for (let lane = 0; lane < slotCount; lane++) {
    const cost = weights[0] * costs[0][lane] + weights[1] * costs[1][lane];
    reduced[lane] = reducedCost(found.prices!, cost, network.tail[lane], network.head[lane]);
  }
  // A sample finds the bar well enough; a prime stride keeps it off any one destination.
  const sample = new Float64Array(Math.ceil(slotCount / 17)).map((_, k) => reduced[17 * k]).sort();
  const bar = sample[Math.floor(share * sample.length)];
  const inside = new Uint8Array(slotCount);
  for (const lane of used) inside[lane] = 1;
  const kept: number[] = [];
  for (let lane = 0; lane < slotCount; lane++) {
    if (reduced[lane] <= bar) inside[lane] = 1;
    if (inside[lane]) kept.push(lane);
  }
  const figures = (all: Float64Array): Estimates => ({
    crisp: new Float64Array(kept.map((lane) => all[lane])),
    spread: null,
  });
  const { capacity, minimum, barred } = model.lanes;
  const lanes = {
    ...model.lanes,
    ...pickLanes(model.lanes, Int32Array.from(kept)),
    barred: barred && Uint8Array.from(kept, (lane) => barred[lane]),
    capacity: capacity && figures(capacity.crisp),
    minimum: minimum && figures(minimum.crisp),
  };
  const objectives = model.objectives.map((objective) => {
    const rates = figures(objective.coefficients);
    return { ...objective, coefficients: rates.crisp, rates, survival: null };
  });
  const part = formulate({ ...model, lanes, objectives }, allowance);
  // Without some of its lanes a site may need fewer nodes, and the prices would not line up.
  if (part.network.nodeCount !== network.nodeCount) return null;
  return { planner: new NetworkPlanner(glpk, part), inside, answers: 0 };
}
