import type { Formulation } from "./formulation";
import type { Glpk } from "./glpk";
import { capacityOf, type Network } from "./network";
import { NetworkPlanner } from "./network-planner";
import { reducedCost } from "./potentials";
import { SolverError } from "./solver-error";
import { VIOLATION } from "./tolerances";

/** No plan gives the demands shares whose weighted sum is above `most`. */
interface Cut {
  weights: Map<number, number>;
  most: number;
}

/** Progressive filling: all shares rise together, and those in a cut stop when it is met. */
function fill(count: number, cuts: Cut[]): Float64Array {
  const shares = new Float64Array(count).fill(NaN);
  const cutsOf = Array.from(shares, (): number[] => []);
  cuts.forEach(({ weights }, c) => weights.forEach((_, j) => cutsOf[j].push(c)));
  const left = cuts.map(({ most }) => most);
  const rising = cuts.map(({ weights }) => [...weights.values()].reduce((sum, weight) => sum + weight, 0));
  const members = cuts.map(({ weights }) => weights.size);
  for (let level = 0; ;) {
    let [next, least] = [-1, 1];
    for (let c = 0; c < cuts.length; c++)
      if (members[c] > 0 && left[c] / rising[c] < least) [next, least] = [c, left[c] / rising[c]];
    if (next < 0) return shares.map((share) => (Number.isNaN(share) ? 1 : share));
    level = Math.max(level, least);
    for (const j of cuts[next].weights.keys()) {
      if (!Number.isNaN(shares[j])) continue;
      shares[j] = level;
      for (const c of cutsOf[j]) {
        const weight = cuts[c].weights.get(j)!;
        left[c] -= weight * level;
        rising[c] -= weight;
        members[c]--;
      }
    }
  }
}

/** The network with a twin for each of the `arcs`, which can carry any amount. */
function withTwins(network: Network, arcs: number[]): Network {
  const longer = (own: Float64Array | null, rest: number): Float64Array => {
    const all = new Float64Array(network.arcCount + arcs.length).fill(rest);
    if (own) all.set(own);
    return all;
  };
  const [tail, head] = [network.tail, network.head].map((ends) =>
    Int32Array.from({ length: ends.length + arcs.length }, (_, k) => ends[k] ?? ends[arcs[k - ends.length]]),
  );
  const [lower, capacity] = [network.lower && longer(network.lower, 0), longer(network.capacity, Infinity)];
  return { ...network, arcCount: tail.length, tail, head, lower, capacity };
}

/**
 * By site slot, what goes unmet when the smallest share of a demand is as large as can be, then the next smallest,
 * and so on; null when there is no plan. The formulation has one objective, and lets any demand go unmet.
 *
 * It fills the shares against the cuts that it knows, and asks by how much the network misses them. The prices of
 * that answer give a new cut, until it misses nothing.
 */
export function fairShortages(glpk: Glpk, formulation: Formulation): Float64Array | null {
  const { unmet } = formulation.siteArcs;
  const slots = [...unmet.keys()].filter(
    (slot) => unmet[slot] >= 0 && capacityOf(formulation.network, unmet[slot]) > 0,
  );
  const arcs = slots.map((slot) => unmet[slot]);
  const demands = arcs.map((arc) => capacityOf(formulation.network, arc));
  const network = withTwins(formulation.network, arcs);
  // The price of a minimum could send goods round a loop without end, though no plan needs more than this.
  const enough = [
    ...network.balance,
    ...(network.lower ?? []),
    ...formulation.sideRows.map(({ lower }) => lower),
  ].reduce((sum, amount) => sum + Math.max(amount, 0), 0);
  network.capacity = network.capacity!.map((most) => Math.min(most, enough));
  const costs = [new Float64Array(network.arcCount).fill(1, formulation.network.arcCount)];
  const total = demands.reduce((sum, demand) => sum + demand, 0);
  const noise = (formulation.sideRows.length > 0 ? VIOLATION : 1e-13) * total;

  // A customer's own lanes are the commonest limit, and would each take a round to find.
  const inflow = new Float64Array(network.nodeCount);
  for (let arc = 0; arc < formulation.network.arcCount; arc++)
    if (network.tail[arc] !== formulation.nodes.short) inflow[network.head[arc]] += capacityOf(network, arc);
  const cuts = arcs
    .map((arc, j): Cut => ({ weights: new Map([[j, demands[j]]]), most: inflow[network.head[arc]] }))
    .filter(({ most }, j) => most < demands[j]);

  let planner: NetworkPlanner | undefined;
  for (let round = 0; round < 1000 + 20 * arcs.length; round++) {
    const shares = fill(arcs.length, cuts);
    const capacity = network.capacity.slice();
    arcs.forEach((arc, j) => (capacity[arc] = demands[j] - shares[j] * demands[j]));
    const asked = { ...formulation, network: { ...network, capacity }, costs, constants: [0] };
    planner = new NetworkPlanner(glpk, asked, planner);
    const found = planner.best([[1]]);
    if (found.status === "unreachable") return null;
    if (found.cost <= noise) {
      const shortages = new Float64Array(unmet.length);
      // What the network missed is rounding, and must not make the shares impossible.
      slots.forEach((slot, j) => (shortages[slot] = capacity[arcs[j]] && capacity[arcs[j]] + found.cost));
      return shortages;
    }
    const weights = new Map<number, number>();
    let most = -found.cost;
    arcs.forEach((arc, j) => {
      const price = -reducedCost(found.prices, 0, network.tail[arc], network.head[arc]);
      if (price <= VIOLATION) return;
      weights.set(j, price * demands[j]);
      most += price * demands[j] * shares[j];
    });
    cuts.push({ weights, most });
  }
  throw new SolverError("The search for fair shares did not settle.");
}
