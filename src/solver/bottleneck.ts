import { capacityOf, lowerOf, type Network } from "./network";
import { NetworkSimplex } from "./network-simplex";

/** A cut that no flow can satisfy (Hoffman, 1960): its nodes must move more than the arcs across it let them. */
export interface Bottleneck {
  /** Whether the nodes cannot get what they need, or cannot be rid of what they must send. */
  side: "demand" | "supply";
  nodes: number[];
  /** The arcs across the cut that would help, all full. */
  full: number[];
  /** The arcs across it the other way, whose lower bounds add to the need. */
  floored: number[];
}

/** Why a network has no flow; null when it has one. */
export function findBottleneck(network: Network): Bottleneck | null {
  const { arcCount, nodeCount, tail, head } = network;
  const { flows, stranded } = new NetworkSimplex(network).nearestFlow();
  if (stranded.size === 0) return null;
  const side = [...stranded.values()].some((surplus) => surplus < 0) ? "demand" : "supply";
  const [own, other] = side === "demand" ? [head, tail] : [tail, head];
  const flow = new Float64Array(arcCount);
  flows.arcs.forEach((arc, k) => (flow[arc] = flows.amounts[k]));

  // From the nodes that fall short: to each that could give more, and on to those that it serves instead.
  const onward = Array.from({ length: nodeCount }, (): number[] => []);
  for (let arc = 0; arc < arcCount; arc++) {
    if (flow[arc] < capacityOf(network, arc) * (1 - 1e-13)) onward[own[arc]].push(other[arc]);
    if (flow[arc] > lowerOf(network, arc)) onward[other[arc]].push(own[arc]);
  }
  const reached = new Set(
    [...stranded.keys()].filter((node) => stranded.get(node)! < 0 === (side === "demand")),
  );
  for (const node of reached) for (const next of onward[node]) reached.add(next);

  const [full, floored]: number[][] = [[], []];
  for (let arc = 0; arc < arcCount; arc++) {
    if (reached.has(own[arc]) === reached.has(other[arc])) continue;
    if (reached.has(own[arc])) full.push(arc);
    else if (lowerOf(network, arc) > 0) floored.push(arc);
  }
  return { side, nodes: [...reached].sort((a, b) => a - b), full, floored };
}
