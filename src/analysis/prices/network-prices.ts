import { weighSurvival } from "../../model/build-objective";
import { productCount, type Model } from "../../model/model";
import { pricesShortage } from "../../model/site-use";
import type { Formulation } from "../../solver/formulation";
import type { LaneMargins, PriceList, SitePrice } from "../types";
import { exceeds } from "../violations";
import { laneNameOf, productOf } from "../words";
import { AT_LIMIT, changeOn, type Residual } from "./residual";

const NEAREST_LANES = 50;

/** The cost of sending a unit from one node to another, and of adding `besides` to the measures. */
export type RouteCost = (from: number, to: number, besides?: number[]) => number;

/** What a unit more costs, and a unit less: Infinity where no plan could follow. */
type Costs = [more: number, less: number];

function negated(changes: number[]): number[] {
  return changes.map((change) => -change);
}

/**
 * One-sided derivatives of an optimum. A unit more or less at a site must travel between it and the root of the
 * residual network, so its price is a shortest path's cost, however degenerate the plan. `factor` turns a cost into
 * the list's own units, and a cost below `noise` is rounding.
 */
export function sitePrices(
  formulation: Formulation,
  residual: Residual,
  route: RouteCost,
  { factor, noise }: { factor: number; noise: number },
): Pick<PriceList, "sources" | "destinations" | "capacities"> {
  const { model, network, siteArcs } = formulation;
  const { names, supply, demand, capacity, open } = model.sites;
  const { root, flow } = residual;
  const products = productCount(model);
  const price = (site: number, amount: number, [more, lessIfAny]: Costs, product = {}): SitePrice => {
    const less = amount > 0 ? lessIfAny : Infinity;
    const shown = (cost: number): number | null =>
      cost === Infinity ? null : Math.abs(cost) <= noise ? 0 : factor * cost;
    const kinked = more + less > noise + 1e-7 * Math.min(Math.abs(more), Math.abs(less));
    const oneSided = amount > 0 && kinked && Math.min(more, less) < Infinity;
    return { name: names[site], ...product, more: shown(more), less: shown(less), oneSided };
  };
  const bySlot = (amounts: Float64Array, costs: (slot: number) => Costs): SitePrice[] =>
    Array.from(amounts).flatMap((amount, slot) =>
      amount >= 0
        ? price(Math.floor(slot / products), amount, costs(slot), productOf(model.products, slot))
        : [],
    );

  const sources = bySlot(supply.crisp, (slot) => {
    if (open?.[Math.floor(slot / products)] === 0) return [0, 0];
    const node = network.tail[siteArcs.supplied[slot]] ?? slot;
    return [route(node, root), route(root, node)];
  });
  const destinations = bySlot(demand.crisp, (slot) => {
    const node = network.head[siteArcs.delivered[slot]] ?? slot;
    const [amount, unmet] = [demand.crisp[slot], siteArcs.unmet[slot]];
    if (unmet < 0 || !pricesShortage(model) || flow[unmet] < amount * (1 - AT_LIMIT)) {
      return [route(root, node), route(node, root)];
    }
    // All of it goes unmet, and what may go unmet moves with the demand.
    const penalty = changeOn(residual, unmet);
    const more = route(root, root, penalty);
    return [amount > 0 ? more : Math.min(more, route(root, node)), route(root, root, negated(penalty))];
  });
  const capacities = Array.from(capacity?.crisp ?? []).flatMap((amount, site) =>
    amount > 0 && amount < Infinity && open?.[site] !== 0
      ? price(site, amount, capacityCosts(formulation, residual, route, site))
      : [],
  );
  return { sources, destinations, ...(capacities.length > 0 && { capacities }) };
}

/** A unit more of a capacity that is full closes a cycle through the site's arc, or eases the row of its products. */
function capacityCosts(
  { model, network, siteArcs }: Formulation,
  residual: Residual,
  route: RouteCost,
  site: number,
): Costs {
  const { root, flow, costs, sums } = residual;
  const products = productCount(model);
  const arcs = siteArcs.volume.slice(site * products, (site + 1) * products).filter((arc) => arc >= 0);
  const amount = model.sites.capacity!.crisp[site];
  if (
    exceeds(
      amount,
      arcs.reduce((sum, arc) => sum + flow[arc], 0),
    )
  )
    return [0, 0];
  const row = sums.findIndex(({ kind, index }) => kind === "site" && index === site);
  const [arc] = arcs;
  const [tail, head] = row < 0 ? [network.tail[arc], network.head[arc]] : [root, root];
  const change =
    row < 0 ? changeOn(residual, arc) : [...costs, ...sums].map((_, m) => -Number(m === costs.length + row));
  const pinched = (model.sites.minimum?.crisp[site] ?? 0) >= amount;
  return [
    Math.min(0, route(head, tail, change)),
    pinched ? Infinity : Math.max(0, route(tail, head, negated(change))),
  ];
}

/** Turns what entering each lane costs into a change of objective p's typed rate, a unit of which is worth `weight`. */
export function laneMargins(
  model: Model,
  { flow }: Residual,
  p: number,
  entry: Float64Array,
  weight: number,
): LaneMargins {
  const { name, sense, survival } = model.objectives[p];
  const perRate = weighSurvival(sense, new Float64Array(entry.length).fill(1), survival);
  const margins = entry.map((cost, slot) =>
    flow[slot] > 0 ? NaN : cost === 0 ? 0 : cost / (weight * perRate[slot]),
  );
  const nearest: number[] = [];
  margins.forEach((margin, slot) => {
    if (!(margin < (margins[nearest[NEAREST_LANES - 1]] ?? Infinity))) return;
    nearest.splice(nearest.findLastIndex((other) => margins[other] <= margin) + 1, 0, slot);
    nearest.length = Math.min(nearest.length, NEAREST_LANES);
  });
  return {
    objective: name,
    margins,
    nearest: nearest.map((slot) => ({ ...laneNameOf(model, slot), margin: margins[slot] })),
  };
}
