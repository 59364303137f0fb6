import type { Model } from "../model/model";

/**
 * A model's feasible plans as flows. The nodes are the sources, the destinations and, last, a root.
 * The arcs are the lanes and, after them, one slack arc a site, which carries what its rule leaves open.
 */
export interface Network {
  sourceCount: number;
  /** Also the number of the root. */
  siteCount: number;
  laneCount: number;
  source: Int32Array;
  destination: Int32Array;
  capacity: Float64Array | null;
  /** The lanes of source i are firstLane[i] up to firstLane[i + 1]. */
  firstLane: Int32Array;
  /** Supply as a positive number, demand as a negative one. */
  balance: Float64Array;
  /** 1: the site may pass a surplus to the root; −1: it may draw a shortfall from it; 0: neither. */
  slack: Int8Array;
}

/** An arc between a site and the root that no real plan may use. */
export const ARTIFICIAL = -1;

const SLACK = {
  supply: { atMost: 1, exactly: 0 },
  demand: { atLeast: 1, exactly: 0, atMost: -1, mostPossible: -1, fairShare: -1 },
};

// Defuzzifying may leave 29 as 28.999999999999996, which must not be rounded down.
function rounded(amount: number, round: (amount: number) => number): number {
  const nearest = Math.round(amount);
  return Math.abs(amount - nearest) <= 1e-9 + 1e-15 * amount ? nearest : round(amount);
}

const ROUNDING = {
  mostPossible: Math.floor,
  fairShare: Math.floor,
  atMost: Math.floor,
  atLeast: Math.ceil,
  exactly: (amount: number) => amount,
};

/** In whole units the limits are rounded inwards, which makes every corner plan whole. */
export function buildNetwork({ supply, demand, lanes, options }: Model): Network {
  const limits = (amounts: Float64Array, rule: keyof typeof ROUNDING): Float64Array =>
    options.wholeUnits ? amounts.map((amount) => rounded(amount, ROUNDING[rule])) : amounts;
  const sourceCount = supply.crisp.length;
  const siteCount = sourceCount + demand.crisp.length;
  const balance = new Float64Array(siteCount);
  balance.set(limits(supply.crisp, options.supply));
  balance.set(
    limits(demand.crisp, options.demand).map((amount) => -amount),
    sourceCount,
  );
  const slack = new Int8Array(siteCount)
    .fill(SLACK.supply[options.supply])
    .fill(SLACK.demand[options.demand], sourceCount);
  const { source, destination } = lanes;
  const firstLane = new Int32Array(sourceCount + 1).map((_, i) => firstAtLeast(source, i));
  const capacity = lanes.capacity && limits(lanes.capacity.crisp, "atMost");
  return {
    sourceCount,
    siteCount,
    laneCount: source.length,
    source,
    destination,
    capacity,
    firstLane,
    balance,
    slack,
  };
}

function firstAtLeast(ascending: Int32Array, value: number): number {
  let [low, high] = [0, ascending.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ascending[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function tailOf(network: Network, arc: number): number {
  if (arc < network.laneCount) return network.source[arc];
  const site = arc - network.laneCount;
  return network.slack[site] < 0 ? network.siteCount : site;
}

export function headOf(network: Network, arc: number): number {
  if (arc < network.laneCount) return network.sourceCount + network.destination[arc];
  const site = arc - network.laneCount;
  return network.slack[site] < 0 ? site : network.siteCount;
}

export function capacityOf({ capacity, laneCount, slack }: Network, arc: number): number {
  if (arc >= laneCount) return slack[arc - laneCount] === 0 ? 0 : Infinity;
  return capacity === null ? Infinity : capacity[arc];
}
