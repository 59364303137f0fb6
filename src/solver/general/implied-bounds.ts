import { productCount } from "../../model/model";
import { signOf } from "../../model/sense";
import { hasLoop } from "../formulate";
import type { Formulation } from "../formulation";
import type { Network } from "../network";

export interface BoundedNetwork extends Network {
  /** Infinity only on or behind a loop that may be worth going round. */
  capacity: Float64Array;
}

/** Bounds travel one echelon in a pass, at the least. */
const PASSES = 6;

/** Whether a plan is as good and as feasible for leaving out what goes round in circles or beyond a demand. */
function surplusIsUseless({ model, network, costs, sideRows }: Formulation): boolean {
  const { sites, lanes, objectives, options } = model;
  const minimums = [network.lower, sites.minimumIfUsed?.crisp, lanes.minimumIfUsed?.crisp];
  return (
    options.supply === "atMost" &&
    !minimums.some((column) => column?.some((least) => least > 0)) &&
    !sideRows.some(({ kind, lower }) => kind !== "limit" && lower > 0) &&
    objectives.every((objective, p) => {
      const sign = signOf(objective);
      return [costs[p], objective.laneFixed?.crisp].every((rates) => !rates?.some((rate) => sign * rate < 0));
    })
  );
}

/** By product, the total supply and the total demand. */
export function totals({ model, network, nodes }: Formulation): { supply: number[]; demand: number[] } {
  const products = productCount(model);
  const [supply, demand] = [0, 1].map(() => new Array<number>(products).fill(0));
  network.balance.forEach((balance, node) => {
    if (node !== nodes.short)
      (balance > 0 ? supply : demand)[nodes.slots[node] % products] += Math.abs(balance);
  });
  return { supply, demand };
}

/** An arc carries no more than can reach its tail, nor than its head can take. */
function propagate({ nodeCount, arcCount, tail, head, balance, slack, capacity }: BoundedNetwork): boolean {
  const [reaching, taking] = [new Float64Array(nodeCount), new Float64Array(nodeCount)];
  for (let node = 0; node < nodeCount; node++) {
    reaching[node] = slack[node] < 0 ? Infinity : balance[node];
    taking[node] = slack[node] > 0 ? Infinity : -balance[node];
  }
  for (let arc = 0; arc < arcCount; arc++) {
    reaching[head[arc]] += capacity[arc];
    taking[tail[arc]] += capacity[arc];
  }
  let changed = false;
  for (let arc = 0; arc < arcCount; arc++) {
    const most = Math.max(0, Math.min(reaching[tail[arc]], taking[head[arc]]));
    if (most >= capacity[arc] * (1 - 1e-9)) continue;
    capacity[arc] = most;
    changed = true;
  }
  return changed;
}

/**
 * The network with the tightest capacities that the data imply: the big-Ms of the yes/no decisions. It may lack
 * some plans, but only those that another matches or beats in every objective.
 */
export function impliedBounds(formulation: Formulation): BoundedNetwork {
  const { model, network, nodes } = formulation;
  const { arcCount, tail, balance } = network;
  const capacity = network.capacity?.slice() ?? new Float64Array(arcCount).fill(Infinity);
  const thrifty = surplusIsUseless(formulation);
  const sends = new Uint8Array(network.nodeCount);
  for (let arc = 0; arc < arcCount; arc++) sends[tail[arc]] = 1;
  const slack = network.slack.map((side, node) =>
    thrifty && side > 0 && balance[node] <= 0 && !sends[node] ? 0 : side,
  );
  if (thrifty || !hasLoop(formulation)) {
    const { supply, demand } = totals(formulation);
    const open = !thrifty && model.options.demand === "atLeast";
    const most = supply.map((amount, product) => (open ? amount : Math.min(amount, demand[product])));
    for (let arc = 0; arc < arcCount; arc++) {
      if (tail[arc] !== nodes.short)
        capacity[arc] = Math.min(capacity[arc], most[nodes.slots[tail[arc]] % most.length]);
    }
  }
  const bounded = { ...network, slack, capacity };
  for (let pass = 0; pass < PASSES && propagate(bounded); pass++);
  // A minimum that cannot be met must show in the balances, not as bounds that cross.
  network.lower?.forEach(
    (least, arc) =>
      (capacity[arc] = Math.max(capacity[arc], Math.min(least, network.capacity?.[arc] ?? least))),
  );
  return bounded;
}
