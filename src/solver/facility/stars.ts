import { productCount } from "../../model/model";
import { hasSupply } from "../../model/site-use";
import type { Formulation } from "../formulation";
import type { BoundedNetwork } from "../general/implied-bounds";

/**
 * A site with the arcs that leave it. Once the balances of all other nodes are priced, what it would carry is a
 * continuous knapsack: buy from its cheapest feeds, and sell on its most gainful arcs until it is full.
 */
export interface Star {
  site: number;
  /** The arc that carries its volume; −1 where it has none. */
  gate: number;
  capacity: number;
  /** The arcs to its entry. Null where the entry is priced instead. */
  feeds: number[] | null;
  spokes: number[];
}

export interface Stars {
  /** Those of the sites that may close come first, in their order. */
  stars: Star[];
  /** The arcs that belong to no star. */
  loose: number[];
}

/** Null when a site that may close is more than a plant or a depot, so that closing it is more than one arc. */
export function findStars(
  formulation: Formulation,
  bounded: BoundedNetwork,
  choices: number[],
): Stars | null {
  const { model, siteArcs } = formulation;
  const { nodeCount, arcCount, tail, head, lower, balance, slack } = bounded;
  if (productCount(model) > 1) return null;
  const [arriving, leaving] = [head, tail].map((ends) => {
    const arcs = Array.from({ length: nodeCount }, (): number[] => []);
    for (let arc = 0; arc < arcCount; arc++) arcs[ends[arc]].push(arc);
    return arcs;
  });
  const passes = (node: number): boolean => balance[node] === 0 && slack[node] === 0;
  const isFree = (arc: number): boolean => !lower?.[arc];
  const isStar = (site: number): boolean =>
    passes(site) &&
    (siteArcs.volume[site] < 0 || arriving[site].length === 1) &&
    [arriving[site], leaving[site]].every((arcs) => arcs.every(isFree));
  if (!choices.every(isStar)) return null;
  const others = [...model.sites.names.keys()].filter(
    (site) => !choices.includes(site) && !hasSupply(model, site) && isStar(site),
  );
  const exits = new Set([...choices, ...others]);
  const owned = new Uint8Array(arcCount);
  const stars = [...exits].flatMap((site): Star[] => {
    const gate = siteArcs.volume[site];
    const entry = gate < 0 ? site : tail[gate];
    const spokes = leaving[site].filter((arc) => bounded.capacity[arc] > 0);
    const capacity = gate < 0 ? Infinity : bounded.capacity[gate];
    const feeds = arriving[entry].filter((arc) => bounded.capacity[arc] > 0);
    const fed = passes(entry) && feeds.every((arc) => isFree(arc) && !exits.has(tail[arc]));
    if (gate < 0 && !fed) return [];
    for (const arc of [...spokes, ...(fed ? feeds : []), ...(gate < 0 ? [] : [gate])]) owned[arc] = 1;
    return [{ site, gate, capacity, feeds: fed ? feeds : null, spokes }];
  });
  const loose: number[] = [];
  for (let arc = 0; arc < arcCount; arc++) if (!owned[arc] && bounded.capacity[arc] > 0) loose.push(arc);
  return { stars, loose };
}
