import { TOLERANCE } from "../methods/check-plan";
import { productCount, type Estimates, type Model } from "../model/model";
import type { Shipments } from "../model/result";
import { pricesShortage, type SiteUse } from "../model/site-use";
import type { LaneName, Violation } from "./types";
import { figure, laneLabel, laneNameOf, productOf, withProduct } from "./words";

/** Which of a fuzzy limit's figures is meant. At an end, crisp limits are passed over. */
export type End = "low" | "high" | undefined;

type Place = Omit<Violation, "kind" | "amount" | "limit" | "message">;

/** An amount of a plan, and how a sentence about it begins. */
interface Measured {
  place: Place;
  does: string;
  amount: number;
}

/** A user's plan may miss a limit by as much as the product's own. */
export function exceeds(amount: number, limit: number): boolean {
  return amount - limit > TOLERANCE * Math.max(Math.abs(amount), Math.abs(limit));
}

function limitAt(column: Estimates | null, k: number, end: End): number {
  if (!end) return column?.crisp[k] ?? NaN;
  const spread = column?.spread;
  return spread && spread.low[k] !== spread.high[k] ? spread[end][k] : NaN;
}

/** The violation, if the amount is on a forbidden side of the limit. A limit of NaN is none. */
export function broken(
  kind: Violation["kind"],
  { place, does, amount }: Measured,
  rule: "atMost" | "atLeast" | "exactly",
  limit: number,
  called: string,
): Violation[] {
  const over = rule !== "atLeast" && exceeds(amount, limit);
  if (!over && !(rule !== "atMost" && exceeds(limit, amount))) return [];
  const miss = `${figure(Math.abs(amount - limit))} ${over ? "more" : "less"}`;
  const message = `${does} ${figure(amount)}, which is ${miss} than ${called} of ${figure(limit)}.`;
  return [{ kind, ...place, amount, limit, message }];
}

function its(what: string, end: End): string {
  return `its ${end ? `${end} ` : ""}${what}`;
}

/** Whether a site may get less than its demand. */
export function mayGoShort(model: Model, slot: number): boolean {
  return (
    !pricesShortage(model) ||
    model.objectives.some(({ shortage }) => !Number.isNaN(shortage?.crisp[slot] ?? NaN))
  );
}

/** The supplies, or the demands, whose rule the plan breaks. */
export function amountViolations(
  model: Model,
  use: SiteUse,
  side: "supply" | "demand",
  end?: End,
): Violation[] {
  const { sites, options, products } = model;
  const [key, verb, amounts] =
    side === "supply" ? ["source", "ships", use.supplied] : ["destination", "gets", use.delivered];
  return Array.from(amounts).flatMap((amount, slot) => {
    const site = Math.floor(slot / productCount(model));
    // A plant that is closed need not ship "exactly" its supply.
    if (side === "supply" && !use.open[site] && amount === 0) return [];
    const name = sites.names[site];
    const product = productOf(products, slot);
    const measured = {
      place: { [key]: name, ...product },
      does: `${withProduct(name, product.product)} ${verb}`,
      amount,
    };
    const rule = options[side];
    if (side === "supply" || !mayGoShort(model, slot)) {
      const kept = rule === "atLeast" || rule === "exactly" ? rule : "atMost";
      return broken(side, measured, kept, limitAt(sites[side], slot, end), its(side, end));
    }
    if (rule === "atLeast") return [];
    return broken(side, measured, "atMost", limitAt(sites.demand, slot, end), its(side, end));
  });
}

function boundViolations(
  columns: Model["sites"] | Model["lanes"],
  k: number,
  measured: Measured,
  end: End,
): Violation[] {
  const least = measured.amount > 0 ? limitAt(columns.minimumIfUsed, k, end) : NaN;
  return [
    ...broken("capacity", measured, "atMost", limitAt(columns.capacity, k, end), its("capacity", end)),
    ...broken("minimum", measured, "atLeast", limitAt(columns.minimum, k, end), its("minimum", end)),
    ...broken("minimum", measured, "atLeast", least, its("minimum if used", end)),
  ];
}

/** Each site's volume, all products together. */
export function siteVolumes(model: Model, { volume }: SiteUse): number[] {
  const products = productCount(model);
  return model.sites.names.map((_, site) =>
    volume.subarray(site * products, (site + 1) * products).reduce((sum, amount) => sum + amount, 0),
  );
}

/** The load of each lane in use, all products together. */
export function laneLoads(model: Model, { lanes, amounts }: Shipments): Map<number, number> {
  const loads = new Map<number, number>();
  lanes.forEach((slot, k) => {
    const lane = Math.floor(slot / productCount(model));
    loads.set(lane, (loads.get(lane) ?? 0) + amounts[k]);
  });
  return loads;
}

/** A lane's name without a product. */
export function wholeLaneName(model: Model, lane: number): LaneName {
  return laneNameOf({ ...model, products: [] }, lane);
}

/** The capacities and minimums that the plan breaks, at sites and on lanes. */
export function loadViolations(model: Model, shipments: Shipments, use: SiteUse, end?: End): Violation[] {
  const { sites, lanes } = model;
  const loads = laneLoads(model, shipments);
  lanes.minimum?.crisp.forEach((least, lane) => least > 0 && loads.set(lane, loads.get(lane) ?? 0));
  return [
    ...siteVolumes(model, use).flatMap((amount, k) => {
      const site = sites.names[k];
      return boundViolations(sites, k, { place: { site }, does: `${site} handles`, amount }, end);
    }),
    ...[...loads].flatMap(([lane, amount]) => {
      const place = wholeLaneName(model, lane);
      return boundViolations(lanes, lane, { place, does: `${laneLabel(place)} carries`, amount }, end);
    }),
  ];
}
