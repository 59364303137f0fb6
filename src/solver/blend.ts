import type { Model } from "../model/model";
import { inRuns } from "../model/runs";
import { dot } from "./plan";

/** What the lanes cost. */
export interface Costing {
  /** No lane's cost is larger in size. */
  largest: number;
  /** About the size of the least cost other than 0. */
  smallest: number;
  /** Writes the costs of the lanes among `arcs`, or of all lanes. */
  write: (cost: Float64Array, arcs?: Int32Array) => void;
}

/** From weights on the model's objectives to what the lanes then cost. */
export function costings(model: Model): (weights: number[]) => Costing {
  const spans = model.objectives.map(({ coefficients }) => span(coefficients));
  const [smallest, largest] = [0, 1].map((end) => spans.map((sizes) => sizes[end]));
  return (weights) => ({
    smallest: dot(weights.map(Math.abs), smallest),
    largest: dot(weights.map(Math.abs), largest),
    write: (cost, arcs) => (arcs ? blendSome(model, weights, cost, arcs) : blend(model, weights, cost)),
  });
}

/** The least and the greatest size of the values other than 0. */
export function span(values: Float64Array): [smallest: number, largest: number] {
  const ends = Float64Array.of(Infinity, 0);
  inRuns(values.length, (start, end) => widen(ends, values, start, end));
  return [Math.min(ends[0], ends[1]), ends[1]];
}

function widen(ends: Float64Array, values: Float64Array, start: number, end: number): void {
  let smallest = ends[0];
  let largest = ends[1];
  for (let k = start; k < end; k++) {
    const size = Math.abs(values[k]);
    if (size > largest) largest = size;
    if (size < smallest && size > 0) smallest = size;
  }
  ends[0] = smallest;
  ends[1] = largest;
}

/** Writes each lane's weighted sum of the objectives' coefficients into `cost`. */
export function blend({ objectives, lanes }: Model, weights: number[], cost: Float64Array): void {
  inRuns(lanes.source.length, (start, end) => {
    cost.fill(0, start, end);
    for (let p = 0; p < objectives.length; p++) {
      if (weights[p] !== 0) addRun(cost, objectives[p].coefficients, weights[p], start, end);
    }
  });
}

function addRun(sum: Float64Array, values: Float64Array, weight: number, start: number, end: number): void {
  for (let lane = start; lane < end; lane++) sum[lane] += weight * values[lane];
}

/** The same for the lanes among `arcs` alone, each of which stands there once. */
function blendSome({ objectives }: Model, weights: number[], cost: Float64Array, arcs: Int32Array): void {
  clearSome(cost, arcs);
  objectives.forEach(({ coefficients }, p) => {
    if (weights[p] !== 0) addSome(cost, coefficients, weights[p], arcs);
  });
}

function clearSome(sum: Float64Array, arcs: Int32Array): void {
  for (let k = 0; k < arcs.length; k++) sum[arcs[k]] = 0;
}

function addSome(sum: Float64Array, values: Float64Array, weight: number, arcs: Int32Array): void {
  for (let k = 0; k < arcs.length; k++) {
    if (arcs[k] < values.length) sum[arcs[k]] += weight * values[arcs[k]];
  }
}
