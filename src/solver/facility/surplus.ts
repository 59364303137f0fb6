import type { BoundedNetwork } from "../general/implied-bounds";

/**
 * Where a customer may get more than its demand, nothing bounds a lane by that demand, and the Lagrangian is weak.
 * So each such arc is cut down to the demand, and a twin takes the rest to a new last node, which is never priced.
 * `origins` has for each arc the one whose costs it has.
 */
export function splitSurplus(network: BoundedNetwork): { network: BoundedNetwork; origins: Int32Array } {
  const { nodeCount, arcCount, tail, head, lower, capacity, balance, slack } = network;
  const needed = (arc: number): number => Math.max(-balance[head[arc]], lower?.[arc] ?? 0);
  const sends = new Uint8Array(nodeCount);
  for (let arc = 0; arc < arcCount; arc++) sends[tail[arc]] = 1;
  const twins: number[] = [];
  for (let arc = 0; arc < arcCount; arc++)
    if (slack[head[arc]] > 0 && !sends[head[arc]] && capacity[arc] > needed(arc)) twins.push(arc);
  const origins = new Int32Array(arcCount + twins.length).map((_, arc) =>
    arc < arcCount ? arc : twins[arc - arcCount],
  );
  const extended = (column: Float64Array, length: number): Float64Array => {
    const longer = new Float64Array(length);
    longer.set(column);
    return longer;
  };
  const split = {
    nodeCount: nodeCount + 1,
    arcCount: origins.length,
    tail: origins.map((origin) => tail[origin]),
    head: origins.map((origin, arc) => (arc < arcCount ? head[origin] : nodeCount)),
    lower: lower && extended(lower, origins.length),
    capacity: extended(capacity, origins.length),
    balance: extended(balance, nodeCount + 1),
    slack: Int8Array.from([...slack, 1]),
  };
  twins.forEach((arc, k) => {
    split.capacity[arc] = needed(arc);
    split.capacity[arcCount + k] = capacity[arc] - needed(arc);
  });
  return { network: split, origins };
}
