import { capacityOf, headOf, tailOf, type Network } from "./network";
import { NetworkSimplex } from "./network-simplex";
import { SolverError } from "./solver-error";

/** A minimum cut: sites that together must move more than the rest of the network lets them. */
export interface Bottleneck {
  /** Whether destinations cannot get their demand, or sources cannot be rid of their supply. */
  side: "demand" | "supply";
  /** Nodes of the network: the sites that fall short, and those at the other end whose own limit stops them. */
  sites: number[];
  partners: number[];
  /** The lanes from other partners, all full. */
  fullLanes: number[];
  required: number;
  possible: number;
}

/** Why a network has no plan. */
export function findBottleneck(network: Network): Bottleneck {
  const { sourceCount, siteCount, slack } = network;
  const mustReceive = slack[siteCount - 1] >= 0;
  const mustShip = slack[0] === 0;
  // Where destinations may take any amount, only the lanes limit what a source can ship.
  const supply = network.balance.subarray(0, sourceCount).reduce((sum, amount) => sum + amount, 0);
  const unlimited = { ...network, balance: network.balance.slice().fill(-2 * supply, sourceCount) };
  const bottleneck =
    (mustReceive && minimumCut(network, "demand")) ||
    (mustShip && minimumCut(slack[siteCount - 1] > 0 ? unlimited : network, "supply"));
  if (!bottleneck) throw new SolverError("No plan was found, but no cause either.");
  return bottleneck;
}

function minimumCut(network: Network, side: Bottleneck["side"]): Bottleneck | null {
  const { sourceCount, laneCount, balance } = network;
  const flow = greatestFlow(network);
  const isOwn = (site: number): boolean => site < sourceCount === (side === "supply");
  const ends = (lane: number): [own: number, partner: number] =>
    side === "supply"
      ? [tailOf(network, lane), headOf(network, lane)]
      : [headOf(network, lane), tailOf(network, lane)];

  const unmoved = balance.map(Math.abs);
  const onward = Array.from(balance, (): number[] => []);
  for (let lane = 0; lane < laneCount; lane++) {
    const [own, partner] = ends(lane);
    unmoved[own] -= flow[lane];
    if (flow[lane] < capacityOf(network, lane) * (1 - 1e-13)) onward[own].push(partner);
    if (flow[lane] > 0) onward[partner].push(own);
  }
  // From the sites that fall short: to each partner that could give more, and on to those that it serves instead.
  const reached = new Set(
    [...balance.keys()].filter((s) => isOwn(s) && unmoved[s] > 1e-14 * Math.abs(balance[s])),
  );
  for (const site of reached) for (const other of onward[site]) reached.add(other);

  const inCut = [...reached].sort((a, b) => a - b);
  const sites = inCut.filter(isOwn);
  const partners = inCut.filter((site) => !isOwn(site));
  const fullLanes: number[] = [];
  for (let lane = 0; lane < laneCount; lane++) {
    const [own, partner] = ends(lane);
    if (reached.has(own) && !reached.has(partner)) fullLanes.push(lane);
  }
  const total = (nodes: number[]): number => nodes.reduce((sum, site) => sum + Math.abs(balance[site]), 0);
  const required = total(sites);
  const possible = fullLanes.reduce((sum, lane) => sum + capacityOf(network, lane), total(partners));
  return required - possible > 5e-15 * required
    ? { side, sites, partners, fullLanes, required, possible }
    : null;
}

/** The most that can be shipped when every supply and every demand is only a ceiling. */
function greatestFlow(network: Network): Float64Array {
  const slack = network.slack.slice().fill(1).fill(-1, network.sourceCount);
  const corner = new NetworkSimplex({ ...network, slack }).minimise([
    { largest: 1, smallest: 1, write: (cost) => void cost.fill(-1, 0, network.laneCount) },
  ]);
  const flow = new Float64Array(network.laneCount);
  corner?.shipments.lanes.forEach((lane, k) => (flow[lane] = corner.shipments.amounts[k]));
  return flow;
}
