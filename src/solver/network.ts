/**
 * A minimum-cost flow problem without its costs (Ahuja, Magnanti and Orlin, Network Flows, 1993). After the nodes
 * comes a root, and after the arcs one slack arc a node, which carries what its balance leaves open.
 */
export interface Network {
  /** Also the number of the root. */
  nodeCount: number;
  arcCount: number;
  tail: Int32Array;
  head: Int32Array;
  /** Null when 0 throughout. */
  lower: Float64Array | null;
  /** Null when Infinity throughout. */
  capacity: Float64Array | null;
  /** What leaves a node less what arrives: a supply is positive, a demand negative. */
  balance: Float64Array;
  /** 1: the node may pass a surplus to the root; −1: it may draw a shortfall from it; 0: neither. */
  slack: Int8Array;
  /** Arcs this far apart tend to share their tail: the count of products. Pricing is quicker for knowing it. */
  stride?: number;
}

/** The arcs in use, ascending, and the positive amount on each. */
export interface Flows {
  arcs: Int32Array;
  amounts: Float64Array;
}

/** An arc between a node and the root that no real plan may use. */
export const ARTIFICIAL = -1;

export function toFlows(used: Iterable<number>, amountOn: (arc: number) => number): Flows {
  const arcs = new Int32Array(used).sort();
  const amounts = new Float64Array(arcs.length);
  for (let k = 0; k < arcs.length; k++) amounts[k] = amountOn(arcs[k]);
  return { arcs, amounts };
}

export function tailOf(network: Network, arc: number): number {
  if (arc < network.arcCount) return network.tail[arc];
  const node = arc - network.arcCount;
  return network.slack[node] < 0 ? network.nodeCount : node;
}

export function headOf(network: Network, arc: number): number {
  if (arc < network.arcCount) return network.head[arc];
  const node = arc - network.arcCount;
  return network.slack[node] < 0 ? node : network.nodeCount;
}

export function lowerOf({ lower, arcCount }: Network, arc: number): number {
  return lower === null || arc >= arcCount ? 0 : lower[arc];
}

export function capacityOf({ capacity, arcCount, slack }: Network, arc: number): number {
  if (arc >= arcCount) return slack[arc - arcCount] === 0 ? 0 : Infinity;
  return capacity === null ? Infinity : capacity[arc];
}

/** How far an arc's flow can lie above its lower bound. The simplex counts flows from there. */
export function rangeOf(network: Network, arc: number): number {
  return capacityOf(network, arc) - lowerOf(network, arc);
}

/** The arcs of some directed cycle among those listed, in order; null when there is none. */
export function findCycle(
  { nodeCount, tail, head }: Pick<Network, "nodeCount" | "tail" | "head">,
  arcs: Int32Array,
): number[] | null {
  const first = new Int32Array(nodeCount).fill(-1);
  const next = new Int32Array(arcs.length);
  for (let k = arcs.length - 1; k >= 0; k--) {
    next[k] = first[tail[arcs[k]]];
    first[tail[arcs[k]]] = k;
  }
  const onPath = new Uint8Array(nodeCount);
  for (let start = 0; start < nodeCount; start++) {
    const path: number[] = [];
    for (let node = start; node >= 0;) {
      const k = first[node];
      onPath[node] = Number(k >= 0);
      if (k < 0) {
        node = path.length > 0 ? tail[path.pop()!] : -1;
        continue;
      }
      first[node] = next[k];
      path.push(arcs[k]);
      node = head[arcs[k]];
      if (onPath[node]) return path.slice(path.findIndex((arc) => tail[arc] === node));
    }
  }
  return null;
}
