import type { Formulation, SideRow } from "../../solver/formulation";
import { capacityOf, lowerOf, type Flows } from "../../solver/network";
import { graphOf, type Graph } from "./shortest-paths";

/**
 * The residual network: every way in which a plan can change a little. Its nodes are the network's and then the
 * root, which hands out the supplies and collects the demands. An arc that may go both ways is followed at once by
 * its opposite.
 */
export interface Residual {
  graph: Graph;
  /** The same arcs, turned round. */
  reversed: Graph;
  root: number;
  /** Each arc's own in the network, and 1 if it ships more there or −1 if less. An arc of the root has sign 0. */
  original: Int32Array;
  sign: Int8Array;
  /** By arc of the network. */
  flow: Float64Array;
  /** The measures of a change are the objectives, by their costs, and then the sums of the side rows that bind. */
  costs: Float64Array[];
  sums: SideRow[];
}

/** An amount this near to a limit, relative to the amounts about it, is at the limit. */
export const AT_LIMIT = 1e-9;

export function residualOf({ network, costs }: Formulation, flows: Flows, sums: SideRow[]): Residual {
  const { nodeCount: root, arcCount, balance, slack } = network;
  const most = arcCount + flows.arcs.length + 2 * root;
  const [tail, head, original] = [new Int32Array(most), new Int32Array(most), new Int32Array(most)];
  const sign = new Int8Array(most);
  let arcs = 0;
  const add = (from: number, to: number, arc = 0, direction = 0): void => {
    tail[arcs] = from;
    head[arcs] = to;
    original[arcs] = arc;
    sign[arcs++] = direction;
  };

  const [leaving, arriving] = [new Float64Array(root), new Float64Array(root)];
  const flow = new Float64Array(arcCount);
  flows.arcs.forEach((used, k) => {
    flow[used] = flows.amounts[k];
    leaving[network.tail[used]] += flow[used];
    arriving[network.head[used]] += flow[used];
  });
  flow.forEach((amount, arc) => {
    const [from, to] = [network.tail[arc], network.head[arc]];
    const noise = AT_LIMIT * Math.min(leaving[from], arriving[to]);
    if (amount < capacityOf(network, arc) - noise) add(from, to, arc, 1);
    if (amount > lowerOf(network, arc) + noise) add(to, from, arc, -1);
  });
  slack.forEach((side, node) => {
    const open =
      side !== 0 &&
      Math.abs(leaving[node] - arriving[node] - balance[node]) > AT_LIMIT * Math.abs(balance[node]);
    if (open || side < 0) add(root, node);
    if (open || side > 0) add(node, root);
  });

  const [tails, heads] = [tail.subarray(0, arcs), head.subarray(0, arcs)];
  return {
    graph: graphOf(root + 1, tails, heads),
    reversed: graphOf(root + 1, heads, tails),
    original: original.subarray(0, arcs),
    sign: sign.subarray(0, arcs),
    ...{ root, flow, costs, sums },
  };
}

export interface ArcCosts {
  cost: Float64Array;
  /** A difference between paths that is no more than rounding. */
  tolerance: number;
}

/** What each arc adds to the sum of the measures, each times its weight. */
export function arcCosts({ original, sign, costs, sums, flow }: Residual, weights: number[]): ArcCosts {
  const tolls = new Float64Array(sums.length > 0 ? flow.length : 0);
  sums.forEach(({ arcs }, r) => arcs.forEach((arc) => (tolls[arc] += weights[costs.length + r])));
  const cost = new Float64Array(original.length);
  const usedSizes: number[] = [];
  for (let arc = 0; arc < cost.length; arc++) {
    if (sign[arc] === 0) continue;
    let sum = sums.length > 0 ? tolls[original[arc]] : 0;
    let size = Math.abs(sum);
    for (let p = 0; p < costs.length; p++) {
      const term = weights[p] * costs[p][original[arc]];
      sum += term;
      size += Math.abs(term);
    }
    cost[arc] = sign[arc] * sum;
    if (flow[original[arc]] > 0 && size > 0) usedSizes.push(size);
  }
  // The median of the arcs in use: a cost of 1e9, typed to close a lane, must not blur the others.
  const typical = Float64Array.from(usedSizes).sort()[usedSizes.length >> 1] ?? 0;
  return { cost, tolerance: 1e-11 * typical };
}

function includes(ascending: Int32Array, wanted: number): boolean {
  let [low, high] = [0, ascending.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ascending[middle] < wanted) low = middle + 1;
    else high = middle;
  }
  return ascending[low] === wanted;
}

/** What a unit on an arc of the network adds to each measure. */
export function changeOn({ costs, sums }: Residual, arc: number): number[] {
  return [...costs.map((cost) => cost[arc]), ...sums.map(({ arcs }) => Number(includes(arcs, arc)))];
}

/** What a unit sent along arcs of the residual network adds to each measure. */
export function changeAlong(residual: Residual, arcs: number[]): number[] {
  const { original, sign, costs, sums } = residual;
  const changes = arcs
    .filter((arc) => sign[arc] !== 0)
    .map((arc) => changeOn(residual, original[arc]).map((change) => sign[arc] * change));
  return Array.from({ length: costs.length + sums.length }, (_, m) => {
    const sum = changes.reduce((total, own) => total + own[m], 0);
    return changes.some((own) => Math.abs(sum) < 1e-13 * Math.abs(own[m])) ? 0 : sum;
  });
}
