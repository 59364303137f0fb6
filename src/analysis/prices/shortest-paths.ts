/** Directed arcs, with those that leave node v at `leaving[first[v]]` up to `leaving[first[v + 1]]`. */
export interface Graph {
  nodes: number;
  tail: Int32Array;
  head: Int32Array;
  first: Int32Array;
  leaving: Int32Array;
}

export function graphOf(nodes: number, tail: Int32Array, head: Int32Array): Graph {
  const first = new Int32Array(nodes + 1);
  for (const node of tail) first[node + 1]++;
  for (let node = 0; node < nodes; node++) first[node + 1] += first[node];
  const next = first.slice();
  const leaving = new Int32Array(tail.length);
  tail.forEach((node, arc) => (leaving[next[node]++] = arc));
  return { nodes, tail, head, first, leaving };
}

export interface Paths {
  /** Infinity where there is no path. */
  distance: Float64Array;
  /** The last arc of the path to each node, or −1. */
  via: Int32Array;
  /** The arcs of a cycle of negative cost. If there is one, the distances mean nothing. */
  cycle: number[] | null;
}

/** Rounding in a sum of costs, relative to the sum. */
const ROUNDING = 1e-14;

/**
 * Bellman–Ford from one node, or from all at once. A path must be shorter by more than `tolerance` to count,
 * so that rounding does not turn a cycle of no cost into a negative one.
 */
export function shortestPaths(
  graph: Graph,
  cost: Float64Array,
  from: number | "all",
  tolerance: number,
): Paths {
  const { nodes, head, first, leaving } = graph;
  const distance = new Float64Array(nodes).fill(from === "all" ? 0 : Infinity);
  const via = new Int32Array(nodes).fill(-1);
  const waiting = new Uint8Array(nodes);
  let round = from === "all" ? Array.from(via.keys()) : [from];
  if (from !== "all") distance[from] = 0;
  for (let scanned = 0; round.length > 0;) {
    const next: number[] = [];
    for (const node of round) {
      waiting[node] = 0;
      for (let k = first[node]; k < first[node + 1]; k++) {
        const arc = leaving[k];
        const to = head[arc];
        const length = distance[node] + cost[arc];
        if (length >= distance[to] - tolerance) continue;
        if (distance[to] - length <= ROUNDING * (Math.abs(length) + Math.abs(cost[arc]))) continue;
        distance[to] = length;
        via[to] = arc;
        if (!waiting[to]) next.push(to);
        waiting[to] = 1;
      }
    }
    scanned += round.length;
    round = next;
    if (scanned < nodes && round.length > 0) continue;
    scanned = 0;
    const cycle = cycleOf(graph, via);
    if (cycle) return { distance, via, cycle };
  }
  return { distance, via, cycle: null };
}

/** The arcs from `node` back to where its path starts, or once round the cycle that it lies on. */
export function arcsTo({ tail }: Graph, via: Int32Array, node: number): number[] {
  const arcs: number[] = [];
  for (let arc = via[node]; arc >= 0; arc = via[tail[arc]]) {
    arcs.push(arc);
    if (tail[arc] === node) break;
  }
  return arcs;
}

function cycleOf(graph: Graph, via: Int32Array): number[] | null {
  const reachedFrom = new Int32Array(graph.nodes).fill(-1);
  for (let start = 0; start < graph.nodes; start++) {
    let node = start;
    while (reachedFrom[node] < 0 && via[node] >= 0) {
      reachedFrom[node] = start;
      node = graph.tail[via[node]];
    }
    if (reachedFrom[node] === start) return arcsTo(graph, via, node);
  }
  return null;
}
