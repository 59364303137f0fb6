import type { Model } from "../../model/model";
import type { Shipments } from "../../model/result";
import { hasSupply } from "../../model/site-use";
import type { Formulation } from "../formulation";
import { capacityOf } from "../network";
import { reducedCost, type Potentials } from "../potentials";
import { pack, type Customer } from "./packing";

/** The eased model with its sites chosen, and its plan in which customers may be split. */
export interface SplitPlan {
  pinned: Formulation;
  cost: Float64Array;
  prices: Potentials;
  shipments: Shipments;
  /** By site, the lanes to it from open sites, the most promising first. */
  ranked: number[][];
}

/** How many senders a customer may choose from. */
const OPTIONS = 6;

/** One lane for each single-sourced customer, so that no sender is overloaded; none if no such choice is found. */
export function assignLanes(
  model: Model,
  { pinned, cost, prices, shipments, ranked }: SplitPlan,
  deadline: number,
): number[] {
  const { network, siteArcs, nodes } = pinned;
  const { sites, lanes } = pinned.model;
  const senders = new Set(lanes.from);
  const isWhole = (site: number): boolean => model.sites.singleSource?.[site] === 1 && !senders.has(site);
  const needs = new Float64Array(sites.names.length);
  const room = needs.map((_, site) => {
    const supply =
      hasSupply(pinned.model, site) && !lanes.to.includes(site) ? sites.supply.crisp[site] : Infinity;
    return Math.min(supply, sites.capacity?.crisp[site] ?? Infinity);
  });
  shipments.lanes.forEach((lane, k) => {
    if (isWhole(lanes.to[lane])) needs[lanes.to[lane]] += shipments.amounts[k];
    else room[lanes.from[lane]] -= shipments.amounts[k];
  });
  const customers = [...needs.keys()]
    .filter((site) => needs[site] > 0)
    .map((site): Customer => {
      const need = needs[site];
      const wide = ranked[site].filter((lane) => capacityOf(network, lane) >= need * (1 - 1e-11));
      const options = wide.slice(0, OPTIONS).map((lane) => {
        // Goods are priced before the sender's capacity adds to them, since the packing sees to that.
        const sender = lanes.from[lane];
        const start = hasSupply(pinned.model, sender) ? network.nodeCount : nodes.arrival[sender];
        const rate = cost[lane] + (cost[siteArcs.volume[sender]] ?? 0);
        return { lane, sender, cost: need * reducedCost(prices, rate, start, network.head[lane]) };
      });
      return { need, options };
    });
  if (customers.length === 0 || customers.some(({ options }) => options.length === 0)) return [];
  return pack(customers, room, deadline)?.map(({ lane }) => lane) ?? [];
}
