import { inRuns } from "../model/runs";
import { dot } from "./plan";

/** What the arcs cost. */
export interface Costing {
  /** No arc's cost is larger in size. */
  largest: number;
  /** About the size of the least cost other than 0. */
  smallest: number;
  /** Writes the costs of `arcs`, or of all arcs. */
  write: (cost: Float64Array, arcs?: Int32Array) => void;
}

/**
 * From weights to what the arcs then cost. There is a weight for each vector of `costs`, and then one for each
 * of the `sets`, which is added on the arcs of that set.
 */
export function costings(costs: Float64Array[], sets: Int32Array[] = []): (weights: number[]) => Costing {
  const spans = [...costs.map(span), ...sets.map(() => [1, 1])];
  const [smallest, largest] = [0, 1].map((end) => spans.map((sizes) => sizes[end]));
  const members = membership(sets, costs[0].length);
  return (weights) => ({
    smallest: dot(weights.map(Math.abs), smallest),
    largest: dot(weights.map(Math.abs), largest),
    write(cost, arcs) {
      if (arcs) blendSome(costs, weights, cost, arcs);
      else blend(costs, weights, cost);
      sets.forEach((set, s) => {
        const weight = weights[costs.length + s];
        if (weight === 0) return;
        // Arcs that were not asked for are written afresh before they are next read.
        if (arcs && arcs.length < set.length) addOnMembers(cost, arcs, members(s), weight);
        else for (let k = 0; k < set.length; k++) cost[set[k]] += weight;
      });
    },
  });
}

function membership(sets: Int32Array[], arcCount: number): (set: number) => Uint8Array {
  const known: Uint8Array[] = [];
  return (set) => {
    if (known[set]) return known[set];
    const marks = new Uint8Array(arcCount);
    for (const arc of sets[set]) marks[arc] = 1;
    return (known[set] = marks);
  };
}

function addOnMembers(cost: Float64Array, arcs: Int32Array, marks: Uint8Array, weight: number): void {
  for (let k = 0; k < arcs.length; k++) if (arcs[k] < marks.length) cost[arcs[k]] += weight * marks[arcs[k]];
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

/** Writes each arc's weighted sum of the `costs` into `sum`. */
export function blend(costs: Float64Array[], weights: number[], sum: Float64Array): void {
  inRuns(costs[0].length, (start, end) => {
    sum.fill(0, start, end);
    for (let p = 0; p < costs.length; p++)
      if (weights[p] !== 0) addRun(sum, costs[p], weights[p], start, end);
  });
}

function addRun(sum: Float64Array, values: Float64Array, weight: number, start: number, end: number): void {
  for (let arc = start; arc < end; arc++) sum[arc] += weight * values[arc];
}

/** The same for `arcs` alone, each of which stands there once. */
function blendSome(costs: Float64Array[], weights: number[], sum: Float64Array, arcs: Int32Array): void {
  clearSome(sum, arcs);
  costs.forEach((values, p) => {
    if (weights[p] !== 0) addSome(sum, values, weights[p], arcs);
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
