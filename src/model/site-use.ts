import { productCount, type Model, type Objective } from "./model";
import type { Shipments } from "./result";

/** What a plan does at the sites. */
export interface SiteUse {
  /** By site slot. */
  supplied: Float64Array;
  delivered: Float64Array;
  unmet: Float64Array;
  /** By site slot: what it supplies, if it has a supply of any product, and otherwise what arrives. */
  volume: Float64Array;
  /** By site: 1 or 0. One that is no decision is open unless it is forced closed. */
  open: Uint8Array;
}

/** Whether unmet demand is allowed at a price. Under the other demand rules it is allowed for nothing. */
export function pricesShortage({ options }: Model): boolean {
  return options.demand === "atLeast" || options.demand === "exactly";
}

/** Whether the demand rule answers "there is not enough". */
export function sharesShortage({ options }: Model): boolean {
  return options.demand === "mostPossible" || options.demand === "fairShare";
}

export function hasSupply(model: Model, site: number): boolean {
  const products = productCount(model);
  for (let p = 0; p < products; p++) if (model.sites.supply.crisp[site * products + p] >= 0) return true;
  return false;
}

export function hasCharge({ objectives }: Model, site: number): boolean {
  return objectives.some(({ siteFixed }) => siteFixed && !Number.isNaN(siteFixed.crisp[site]));
}

/** What the shipments leave open is filled in as a planner would: a site serves its own demand first. */
export function siteUse(model: Model, shipments: Shipments): SiteUse {
  const { sites, lanes } = model;
  const products = productCount(model);
  const size = sites.names.length * products;
  const all = new Float64Array(6 * size);
  const [arriving, leaving, supplied, delivered, unmet, volume] = [0, 1, 2, 3, 4, 5].map((k) =>
    all.subarray(k * size, (k + 1) * size),
  );
  for (let k = 0; k < shipments.lanes.length; k++) {
    const slot = shipments.lanes[k];
    const lane = (slot / products) | 0;
    leaving[lanes.from[lane] * products + (slot % products)] += shipments.amounts[k];
    arriving[lanes.to[lane] * products + (slot % products)] += shipments.amounts[k];
  }
  const open = new Uint8Array(sites.names.length);
  for (let site = 0; site < open.length; site++) {
    const supplier = hasSupply(model, site);
    let used = false;
    for (let slot = site * products; slot < (site + 1) * products; slot++) {
      const supply = sites.supply.crisp[slot];
      const demand = sites.demand.crisp[slot];
      const sent = leaving[slot] - arriving[slot];
      if (supply >= 0) supplied[slot] = sent;
      if (demand >= 0) {
        const wanted = model.options.supply === "exactly" ? supply : Math.min(supply, sent + demand);
        if (supply >= 0) supplied[slot] = shipments.supplied?.[slot] ?? Math.max(0, sent, wanted);
        delivered[slot] = supplied[slot] - sent;
        const missing = shipments.unmet?.[slot] ?? demand - delivered[slot];
        if (missing > 1e-9 * demand) unmet[slot] = missing;
      }
      volume[slot] = supplier ? supplied[slot] : arriving[slot];
      used ||= arriving[slot] > 0 || supplied[slot] > 0;
    }
    const forced = sites.open?.[site] ?? NaN;
    open[site] = forced >= 0 ? forced : hasCharge(model, site) ? (shipments.open?.[site] ?? Number(used)) : 1;
  }
  return { supplied, delivered, unmet, volume, open };
}

/** An objective's value, by where it arises. */
export interface ValueParts {
  transport: number;
  handling: number;
  shortage: number;
  fixed: number;
}

export function valueParts(
  model: Model,
  objective: Objective,
  shipments: Shipments,
  use: SiteUse,
): ValueParts {
  const { coefficients, siteValues, shortage, siteFixed, laneFixed } = objective;
  const total = (rates: Float64Array | undefined, amounts: Float64Array | Uint8Array): number =>
    rates?.reduce((sum, rate, k) => sum + (rate * amounts[k] || 0), 0) ?? 0;
  let fixed = total(siteFixed?.crisp, use.open);
  if (laneFixed) {
    const used = new Set(shipments.lanes.map((slot) => slot / productCount(model)));
    for (const lane of used) fixed += laneFixed.crisp[lane];
  }
  return {
    transport: shipments.amounts.reduce(
      (sum, amount, k) => sum + coefficients[shipments.lanes[k]] * amount,
      0,
    ),
    handling: total(siteValues?.crisp, use.volume),
    shortage: pricesShortage(model) ? total(shortage?.crisp, use.unmet) : 0,
    fixed,
  };
}
