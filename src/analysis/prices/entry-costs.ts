import { settledPaths } from "./paths";
import type { ArcCosts, Residual } from "./residual";
import { graphOf, shortestPaths } from "./shortest-paths";

/** The most arcs to search, summed over all starts: about a few seconds' work. */
const MOST_WORK = 1.5e8;

export interface EntryCosts {
  /** For each lane, what the first unit added to it costs; Infinity where none can be added. */
  costs: Float64Array;
  /** False when they are reduced costs only, which under degeneracy may be too low. */
  exact: boolean;
}

/**
 * The cost of the cheapest cycle through each lane. That is its reduced cost plus the way back from its
 * destination to its source, which is free within a part of the network that two-way arcs join.
 */
export function entryCosts(residual: Residual, arcs: ArcCosts, lanes: number): EntryCosts {
  const { cost, tolerance } = arcs;
  const { graph, reversed, lane, sign } = residual;
  const { tail, head } = graph;
  const potential = settledPaths(graph, arcs, "all").distance;
  const reduced = cost.map((own, arc) => {
    const value = own + potential[tail[arc]] - potential[head[arc]];
    return value > 100 * tolerance ? value : 0;
  });
  const { partOf, parts } = twoWayParts(residual);
  const bridges = Int32Array.from(cost.keys()).filter((arc) => partOf[tail[arc]] !== partOf[head[arc]]);
  const between = graphOf(
    parts.length,
    bridges.map((arc) => partOf[tail[arc]]),
    bridges.map((arc) => partOf[head[arc]]),
  );
  const bridgeCosts = Float64Array.from(bridges, (arc) => reduced[arc]);
  const exact = parts.length * (bridges.length + parts.length) <= MOST_WORK;

  const costs = new Float64Array(lanes).fill(Infinity);
  parts.forEach((nodes, part) => {
    const back = exact ? shortestPaths(between, bridgeCosts, part, 0).distance : null;
    for (const node of nodes) {
      for (const arc of reversed.leaving.subarray(reversed.first[node], reversed.first[node + 1])) {
        if (sign[arc] > 0) costs[lane[arc]] = reduced[arc] + (back?.[partOf[tail[arc]]] ?? 0);
      }
    }
  });
  return { costs, exact };
}

function twoWayParts({ graph }: Residual): { partOf: Int32Array; parts: number[][] } {
  const { nodes, tail, head, first, leaving } = graph;
  const opposes = (arc: number, other: number): boolean =>
    tail[other] === head[arc] && head[other] === tail[arc];
  const partOf = new Int32Array(nodes).fill(-1);
  const parts: number[][] = [];
  for (let start = 0; start < nodes; start++) {
    if (partOf[start] >= 0) continue;
    const part = [start];
    partOf[start] = parts.length;
    for (const node of part) {
      for (const arc of leaving.subarray(first[node], first[node + 1])) {
        if (partOf[head[arc]] >= 0 || !(opposes(arc, arc - 1) || opposes(arc, arc + 1))) continue;
        partOf[head[arc]] = parts.length;
        part.push(head[arc]);
      }
    }
    parts.push(part);
  }
  return { partOf, parts };
}
