import { laneBetween } from "../model/lane-order";
import type { Formulation } from "./formulation";
import type { Flows } from "./network";

const TRIALS = 100;
/** Half of all swaps improve a plan that is drawn by lot, and none the best plan. */
const GAINFUL_SHARE = 0.05;

/**
 * Whether a plan is so poor at these weights that the way from it is longer than the way from nothing.
 * It goes by how often two of the plan's lanes would gain by swapping their destinations.
 */
export function isPoorStart(
  { model, costs, slotCount }: Formulation,
  { arcs }: Flows,
  weights: number[],
): boolean {
  const lanes = arcs.filter((arc) => arc < slotCount);
  // A swap might not fit.
  if (model.lanes.capacity || model.products.length > 1 || lanes.length === 0) return false;
  const { from, to, mode } = model.lanes;
  const cost = (lane: number): number => costs.reduce((sum, own, p) => sum + weights[p] * own[lane], 0);
  let gainful = 0;
  for (let trial = 0; trial < TRIALS; trial++) {
    const place = Math.floor((trial * lanes.length) / (2 * TRIALS));
    const [first, second] = [lanes[place], lanes[place + (lanes.length >> 1)]];
    const across = laneBetween(model.lanes, from[first], to[second], mode?.[first]);
    const back = laneBetween(model.lanes, from[second], to[first], mode?.[second]);
    if (across < 0 || back < 0) continue;
    const paid = cost(first) + cost(second);
    if (cost(across) + cost(back) < paid - 1e-9 * Math.abs(paid)) gainful++;
  }
  return gainful > GAINFUL_SHARE * TRIALS;
}
