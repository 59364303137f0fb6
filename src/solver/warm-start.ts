import { laneBetween } from "../model/lane-index";
import type { Model } from "../model/model";
import type { Shipments } from "../model/result";

const TRIALS = 100;
/** Half of all swaps improve a plan that is drawn by lot, and none the best plan. */
const GAINFUL_SHARE = 0.05;

/**
 * Whether a plan is so poor at these weights that the way from it is longer than the way from nothing.
 * It goes by how often two of the plan's lanes would gain by swapping their destinations.
 */
export function isPoorStart(model: Model, { lanes }: Shipments, weights: number[]): boolean {
  // A swap might not fit.
  if (model.lanes.capacity || lanes.length === 0) return false;
  const { source, destination } = model.lanes;
  const cost = (lane: number): number =>
    model.objectives.reduce((sum, { coefficients }, p) => sum + weights[p] * coefficients[lane], 0);
  let gainful = 0;
  for (let trial = 0; trial < TRIALS; trial++) {
    const place = Math.floor((trial * lanes.length) / (2 * TRIALS));
    const [first, second] = [lanes[place], lanes[place + (lanes.length >> 1)]];
    const across = laneBetween(model.lanes, source[first], destination[second]);
    const back = laneBetween(model.lanes, source[second], destination[first]);
    if (across < 0 || back < 0) continue;
    const paid = cost(first) + cost(second);
    if (cost(across) + cost(back) < paid - 1e-9 * Math.abs(paid)) gainful++;
  }
  return gainful > GAINFUL_SHARE * TRIALS;
}
