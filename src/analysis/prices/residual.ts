import type { Model } from "../../model/model";
import type { Shipments } from "../../model/result";
import { graphOf, type Graph } from "./shortest-paths";

/**
 * Every way in which a plan can change a little. The nodes are the sources, then the destinations, then a
 * root, which hands out the supplies and collects the demands. An arc that may go both ways is followed
 * at once by its opposite.
 */
export interface Residual {
  graph: Graph;
  /** The same arcs, turned round. */
  reversed: Graph;
  root: number;
  /** Each arc's lane, and 1 if it ships more there or −1 if less. An arc of the root has sign 0. */
  lane: Int32Array;
  sign: Int8Array;
}

/** An amount this near to a limit, relative to the amounts about it, is at the limit. */
const AT_LIMIT = 1e-9;

export function residualOf(model: Model, shipments: Shipments): Residual {
  const { lanes, options } = model;
  const sources = model.sources.length;
  const root = sources + model.destinations.length;
  const most = lanes.source.length + shipments.lanes.length + 2 * root;
  const [tail, head, lane] = [new Int32Array(most), new Int32Array(most), new Int32Array(most)];
  const sign = new Int8Array(most);
  let arcs = 0;
  const add = (from: number, to: number, onLane = 0, direction = 0): void => {
    tail[arcs] = from;
    head[arcs] = to;
    lane[arcs] = onLane;
    sign[arcs++] = direction;
  };

  const totals = new Float64Array(root);
  const flow = new Float64Array(lanes.source.length);
  shipments.lanes.forEach((used, k) => {
    flow[used] = shipments.amounts[k];
    totals[lanes.source[used]] += flow[used];
    totals[sources + lanes.destination[used]] += flow[used];
  });
  flow.forEach((amount, k) => {
    const [from, to] = [lanes.source[k], sources + lanes.destination[k]];
    const noise = AT_LIMIT * Math.min(totals[from], totals[to]);
    if (amount < (lanes.capacity?.crisp[k] ?? Infinity) - noise) add(from, to, k, 1);
    if (amount > noise) add(to, from, k, -1);
  });

  totals.forEach((total, site) => {
    const isSource = site < sources;
    const rule = isSource ? options.supply : options.demand;
    const limit = isSource ? model.supply.crisp[site] : model.demand.crisp[site - sources];
    const slack = rule !== "exactly" && Math.abs(total - limit) > AT_LIMIT * limit;
    const [from, to] = isSource ? [root, site] : [site, root];
    if (slack || rule === "atLeast") add(from, to);
    if (slack || rule === "atMost") add(to, from);
  });

  const [tails, heads] = [tail.subarray(0, arcs), head.subarray(0, arcs)];
  return {
    graph: graphOf(root + 1, tails, heads),
    reversed: graphOf(root + 1, heads, tails),
    root,
    lane: lane.subarray(0, arcs),
    sign: sign.subarray(0, arcs),
  };
}

export interface ArcCosts {
  cost: Float64Array;
  /** A difference between paths that is no more than rounding. */
  tolerance: number;
}

/** What each arc adds to the sum of the objectives' values, each times its weight. */
export function arcCosts({ objectives }: Model, { lane, sign }: Residual, weights: number[]): ArcCosts {
  const cost = new Float64Array(lane.length);
  const usedSizes: number[] = [];
  for (let arc = 0; arc < cost.length; arc++) {
    if (sign[arc] === 0) continue;
    let size = 0;
    for (let p = 0; p < weights.length; p++) {
      const term = weights[p] * objectives[p].coefficients[lane[arc]];
      cost[arc] += sign[arc] * term;
      size += Math.abs(term);
    }
    if (sign[arc] < 0 && size > 0) usedSizes.push(size);
  }
  // The median of the lanes in use: a cost of 1e9, typed to close a lane, must not blur the others.
  const typical = Float64Array.from(usedSizes).sort()[usedSizes.length >> 1] ?? 0;
  return { cost, tolerance: 1e-11 * typical };
}

/** What a unit sent along the arcs adds to each objective. */
export function changeAlong({ objectives }: Model, { lane, sign }: Residual, arcs: number[]): number[] {
  return objectives.map(({ coefficients }) => {
    const terms = arcs.filter((arc) => sign[arc] !== 0).map((arc) => sign[arc] * coefficients[lane[arc]]);
    const sum = terms.reduce((total, term) => total + term, 0);
    return terms.some((term) => Math.abs(sum) < 1e-13 * Math.abs(term)) ? 0 : sum;
  });
}
