import type { Model } from "../model/model";

/** Writes each lane's weighted sum of the objectives' coefficients into `cost`, and gives the largest in size. */
export function blend({ objectives }: Model, weights: number[], cost: Float64Array): number {
  cost.fill(0);
  let largest = 0;
  objectives.forEach(({ coefficients }, p) => {
    if (weights[p] !== 0) largest = addScaled(cost, coefficients, weights[p]);
  });
  return largest;
}

function addScaled(sum: Float64Array, values: Float64Array, weight: number): number {
  let largest = 0;
  for (let lane = 0; lane < values.length; lane++) {
    const size = Math.abs((sum[lane] += weight * values[lane]));
    if (size > largest) largest = size;
  }
  return largest;
}
