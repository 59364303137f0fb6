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
  const [arriving, leaving] = [0, 1].map(() => new Float64Array(sites.names.length * products));
  shipments.lanes.forEach((slot, k) => {
    const [lane, product] = [Math.floor(slot / products), slot % products];
    leaving[lanes.from[lane] * products + product] += shipments.amounts[k];
    arriving[lanes.to[lane] * products + product] += shipments.amounts[k];
  });
  const supplied = sites.supply.crisp.map((supply, slot) => {
    const [demand, sent] = [sites.demand.crisp[slot], leaving[slot] - arriving[slot]];
    if (Number.isNaN(supply)) return 0;
    if (Number.isNaN(demand)) return sent;
    const wanted = model.options.supply === "exactly" ? supply : Math.min(supply, sent + demand);
    return shipments.supplied?.[slot] ?? Math.max(0, sent, wanted);
  });
  const delivered = sites.demand.crisp.map((demand, slot) =>
    Number.isNaN(demand) ? 0 : supplied[slot] + arriving[slot] - leaving[slot],
  );
  const unmet = sites.demand.crisp.map((demand, slot) => {
    const missing = shipments.unmet?.[slot] ?? demand - delivered[slot];
    return missing > 1e-9 * demand ? missing : 0;
  });
  const volume = arriving.map((amount, slot) =>
    hasSupply(model, Math.floor(slot / products)) ? supplied[slot] : amount,
  );
  const open = Uint8Array.from(sites.names, (_, site) => {
    const forced = sites.open?.[site] ?? NaN;
    if (!Number.isNaN(forced)) return forced;
    if (!hasCharge(model, site)) return 1;
    const used = (amounts: Float64Array): boolean =>
      amounts.subarray(site * products, (site + 1) * products).some((amount) => amount > 0);
    return shipments.open?.[site] ?? Number(used(arriving) || used(supplied));
  });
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
