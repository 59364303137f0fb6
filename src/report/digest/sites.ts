import { productCount, type Model } from "../../model/model";
import { hasCharge, hasSupply, type SiteUse } from "../../model/site-use";

interface Row {
  /** An index into the model's sites. */
  site: number;
  name: string;
  /** Absent where the model has one product, and in a row for all products together. */
  product?: string;
  /** The site slots that the row adds up. */
  slots: number[];
}

/** How much of a site's supply or capacity the plan takes. */
export interface UseRow extends Row {
  role: "source" | "depot" | "destination";
  volume: number;
  /** The smaller of its supply and its capacity; null where it has neither. */
  limit: number | null;
  /** Of the limit; null without one, or where it is 0. */
  share: number | null;
  full: boolean;
  open: boolean;
}

/** What a site gets of its demand. */
export interface DeliveryRow extends Row {
  delivered: number;
  demand: number;
  unmet: number;
  above: number;
}

/** A site that may be opened or closed, all products together. */
export interface Opening extends UseRow {
  /** Its fixed charge in each objective, whether it is paid or not. */
  charges: number[];
  /** Whether the user had settled it. */
  forced: boolean;
}

/** Differences below this share are rounding. */
const ROUNDING = 1e-7;

function slotsOf(model: Model, site: number): number[] {
  const products = productCount(model);
  return Array.from({ length: products }, (_, p) => site * products + p);
}

export function roleOf(model: Model, site: number): UseRow["role"] {
  if (hasSupply(model, site)) return "source";
  return slotsOf(model, site).some((slot) => model.sites.demand.crisp[slot] >= 0) ? "destination" : "depot";
}

function useRow(model: Model, use: SiteUse, site: number, slots: number[], capacity: number): UseRow {
  const role = roleOf(model, site);
  const sum = (values: Float64Array): number => slots.reduce((sum, slot) => sum + (values[slot] || 0), 0);
  const volume = sum(use.volume);
  const limit = Math.min(capacity, role === "source" ? sum(model.sites.supply.crisp) : Infinity);
  // In whole units a limit of 28.5 is used up at 28.
  const usable = model.options.wholeUnits ? Math.floor(limit + ROUNDING) : limit;
  return {
    site,
    name: model.sites.names[site],
    slots,
    role,
    volume,
    limit: limit < Infinity ? limit : null,
    share: limit > 0 && limit < Infinity ? volume / limit : null,
    full: volume > 0 && volume >= usable * (1 - ROUNDING),
    open: use.open[site] === 1,
  };
}

function wholeSite(model: Model, use: SiteUse, site: number): UseRow {
  return useRow(model, use, site, slotsOf(model, site), model.sites.capacity?.crisp[site] ?? Infinity);
}

/** Every source and depot, and each destination that has a capacity. Supplies of several products have a row each. */
export function useRows(model: Model, use: SiteUse): UseRow[] {
  const { sites, products } = model;
  return sites.names.flatMap((_, site) => {
    const whole = wholeSite(model, use, site);
    const capped = (sites.capacity?.crisp[site] ?? Infinity) < Infinity;
    if (whole.role === "destination" && !capped) return [];
    if (whole.role !== "source" || products.length === 0) return [whole];
    const each = whole.slots.flatMap((slot, p) =>
      sites.supply.crisp[slot] >= 0
        ? { ...useRow(model, use, site, [slot], Infinity), product: products[p] }
        : [],
    );
    return capped ? [...each, whole] : each;
  });
}

export function deliveryRows(model: Model, use: SiteUse): DeliveryRow[] {
  const { sites, products } = model;
  return sites.names.flatMap((name, site) =>
    slotsOf(model, site).flatMap((slot, p) => {
      const [demand, delivered] = [sites.demand.crisp[slot], use.delivered[slot]];
      if (Number.isNaN(demand)) return [];
      const beyond = (difference: number): number => (difference > ROUNDING * (demand || 1) ? difference : 0);
      const [unmet, above] = [beyond(demand - delivered), beyond(delivered - demand)];
      const product = products.length > 0 && { product: products[p] };
      return { site, name, ...product, slots: [slot], delivered, demand, unmet, above };
    }),
  );
}

/** The open ones first, and among them the busiest. */
export function openings(model: Model, use: SiteUse): Opening[] {
  const { sites, objectives } = model;
  return sites.names
    .flatMap((_, site) => {
      const forced = !Number.isNaN(sites.open?.[site] ?? NaN);
      if (!forced && !hasCharge(model, site)) return [];
      const charges = objectives.map(({ siteFixed }) => siteFixed?.crisp[site] || 0);
      return { ...wholeSite(model, use, site), charges, forced };
    })
    .sort((a, b) => Number(b.open) - Number(a.open) || b.volume - a.volume);
}
