import { blend } from "../blend";
import { formulate } from "../formulate";
import type { Formulation } from "../formulation";
import { impliedBounds, totals, type BoundedNetwork } from "../general/implied-bounds";
import { charges, siteChoice } from "../general/open-sites";
import { hasSupply } from "../../model/site-use";
import { ordinarySizes } from "../general/scaling";
import { NetworkSimplex } from "../network-simplex";
import { ArcList, type ArcData } from "./arc-list";
import type { Cover } from "./site-picker";
import { findStars, type Star } from "./stars";
import { splitSurplus } from "./surplus";

/** Each rule is weighed on every arc, so many are left to the general solver. */
const MOST_RULES = 8;

/**
 * A network as the search for open sites sees it. Star k, for k below their count, is that of `choices[k]`.
 * Its measures of a plan are the objectives' values, and then each rule's total.
 */
export interface Layout {
  formulation: Formulation;
  network: BoundedNetwork;
  /** The sites that may open or close, and how many of them must and may be open. */
  choices: number[];
  least: number;
  most: number;
  covers: Cover[];
  stars: Star[];
  capacities: Float64Array;
  /** By star. A feed's rates include those of the star's gate. */
  feeds: ArcList;
  spokes: ArcList;
  loose: ArcList;
  rates: ArcData;
  /** By measure, and then by choice. */
  charges: Float64Array[];
  constants: number[];
  /** By measure, roughly what a plan adds and takes. */
  sizes: number[];
  /** By node, the flow that its price moves; 0 where the balance is kept, not priced. */
  throughputs: Float64Array;
}

/** Whether the model's only yes/no decisions are the sites that have a fixed charge. */
function decidesSitesAlone({ model }: Formulation, choices: number[]): boolean {
  const { sites, lanes, objectives, options } = model;
  const others = [
    sites.singleSource,
    sites.minimumIfUsed?.crisp,
    lanes.minimumIfUsed?.crisp,
    ...objectives.map(({ laneFixed }) => laneFixed?.crisp),
  ];
  return (
    choices.length > 0 &&
    !others.some((column) => column?.some((value) => value !== 0)) &&
    !(options.supply === "exactly" && choices.some((site) => hasSupply(model, site)))
  );
}

/** A site that has a minimum, or a lane with one, is open in every plan, and so is no choice. */
function withNeededSites(formulation: Formulation): Formulation {
  const { model, allowance } = formulation;
  const { sites, lanes } = model;
  const needed = new Set([...sites.names.keys()].filter((site) => sites.minimum?.crisp[site]));
  lanes.minimum?.crisp.forEach(
    (least, lane) => least > 0 && needed.add(lanes.from[lane]).add(lanes.to[lane]),
  );
  const forced = siteChoice(model).sites.filter((site) => needed.has(site));
  if (forced.length === 0) return formulation;
  const open = Float64Array.from(sites.names, (_, site) =>
    forced.includes(site) ? 1 : (sites.open?.[site] ?? NaN),
  );
  return formulate({ ...model, sites: { ...sites, open } }, allowance);
}

/** Null for a model that the search does not cover. */
export function layOut(given: Formulation): Layout | null {
  const formulation = withNeededSites(given);
  const { model, sideRows } = formulation;
  const { sites: choices, least, most } = siteChoice(model);
  const rules = sideRows.filter(({ kind }) => kind !== "limit");
  if (!decidesSitesAlone(formulation, choices) || rules.length > MOST_RULES) return null;
  const { network, origins } = splitSurplus(impliedBounds(formulation));
  const found = findStars(formulation, network, choices);
  const [supply] = totals(formulation).supply;
  // Only a loop that gains lets more than the total supply through.
  const circles = network.capacity.some(
    (most, arc) => most > supply && network.tail[arc] !== formulation.nodes.short,
  );
  if (!found || circles) return null;
  const { stars, loose } = found;
  const counted = rules.map(({ arcs }) => {
    const counts = new Float64Array(formulation.network.arcCount);
    for (const arc of arcs) counts[arc] = 1;
    return counts;
  });
  const costs = [...formulation.costs, ...counted].map((cost) =>
    cost.length === origins.length
      ? cost
      : new Float64Array(origins.length).map((_, arc) => cost[origins[arc]]),
  );
  const constants = costs.map((_, p) => formulation.constants[p] ?? 0);
  const rates = { ...network, costs };
  const feeds = new ArcList(
    stars.map((star) => star.feeds ?? [star.gate]),
    rates,
  );
  stars.forEach(({ gate, feeds: fed }, star) => {
    if (!fed || gate < 0) return;
    for (let k = feeds.start[star]; k < feeds.start[star + 1]; k++)
      costs.forEach((cost, p) => (feeds.rates[p][k] += cost[gate]));
  });
  const own = choices.map((site) => charges(model, site));
  const bySite = costs.map((_, p) => Float64Array.from(own, (fixed) => fixed[p] ?? 0));
  const lists = {
    feeds,
    spokes: new ArcList(
      stars.map(({ spokes }) => spokes),
      rates,
    ),
    loose: new ArcList([loose], rates),
  };
  return {
    ...{ formulation, network, choices, least, most, stars, rates, constants, ...lists },
    covers: findCovers(formulation, stars.slice(0, choices.length)),
    capacities: Float64Array.from(stars, ({ capacity }) => capacity),
    charges: bySite,
    sizes: costs.map((cost, p) => roughSize(formulation, cost, bySite[p])),
    throughputs: throughputs(network, lists, stars),
  };
}

/** The plants, and the depots, must each have room for the least that any plan sends through them. */
function findCovers({ model, network }: Formulation, stars: Star[]): Cover[] {
  const simplex = new NetworkSimplex(network);
  return [true, false].flatMap((plants) => {
    const sites = [...stars.keys()].filter((k) => hasSupply(model, stars[k].site) === plants);
    if (sites.length === 0) return [];
    const gates = new Set(sites.map((k) => stars[k].gate));
    const write = (cost: Float64Array): void => gates.forEach((gate) => (cost[gate] = 1));
    const flows = simplex.minimise([
      { largest: 1, smallest: 1, write: (cost) => write(cost.fill(0)) },
    ])?.flows;
    const need = flows?.amounts.reduce((sum, amount, k) => sum + (gates.has(flows.arcs[k]) ? amount : 0), 0);
    return [{ sites, need: (need ?? Infinity) * (1 - 1e-9) }];
  });
}

function roughSize(formulation: Formulation, cost: Float64Array, fixed: Float64Array): number {
  const stride = Math.ceil(cost.length / 1000);
  const rates = ordinarySizes(cost.filter((_, arc) => arc % stride === 0));
  const typical = rates[rates.length >> 2] ?? 0;
  const [demand] = totals(formulation).demand;
  const charge = fixed.map(Math.abs).sort()[fixed.length >> 1];
  return typical * demand + (charge * fixed.length) / 3 || 1;
}

function throughputs(
  network: BoundedNetwork,
  lists: Pick<Layout, "feeds" | "spokes" | "loose">,
  stars: Star[],
): Float64Array {
  const { feeds, spokes, loose } = lists;
  const widest = new Float64Array(network.nodeCount);
  const widen = (node: number, amount: number): void => void (widest[node] = Math.max(widest[node], amount));
  spokes.head.forEach((node, k) => widen(node, spokes.most[k]));
  loose.head.forEach((node, k) => widen(node, loose.most[k]));
  loose.tail.forEach((node, k) => widen(node, loose.most[k]));
  stars.forEach((_, star) => {
    for (let k = feeds.start[star]; k < feeds.start[star + 1]; k++) widen(feeds.tail[k], feeds.most[k]);
  });
  widest[network.nodeCount - 1] = 0;
  return widest.map((amount, node) => (amount > 0 ? Math.max(amount, Math.abs(network.balance[node])) : 0));
}

/** By measure and node, what a unit costs on the way there that is cheapest by these weights. */
export function referencePrices(layout: Layout, weights: number[]): Float64Array[] {
  const { network, stars, choices, charges, capacities, throughputs } = layout;
  const { arcCount, tail, head, capacity } = network;
  const rates = layout.rates.costs.map((cost, p) => {
    const spread = cost.slice();
    choices.forEach(
      (_, k) => (spread[stars[k].gate] += capacities[k] > 0 ? charges[p][k] / capacities[k] : 0),
    );
    return spread;
  });
  const cost = new Float64Array(arcCount);
  blend(rates, weights, cost);
  const distance = network.balance.map((balance) => (balance > 0 ? 0 : Infinity));
  const prices = rates.map(() => new Float64Array(distance.length));
  for (let pass = 0, changed = true; pass < 12 && changed; pass++) {
    changed = false;
    for (let arc = 0; arc < arcCount; arc++) {
      if (!(distance[tail[arc]] + cost[arc] < distance[head[arc]]) || capacity[arc] === 0) continue;
      distance[head[arc]] = distance[tail[arc]] + cost[arc];
      for (let p = 0; p < rates.length; p++) prices[p][head[arc]] = prices[p][tail[arc]] + rates[p][arc];
      changed = true;
    }
  }
  return prices.map((own) => own.map((price, node) => (throughputs[node] > 0 ? price : 0)));
}
