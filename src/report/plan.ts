import type { Box } from "../cells/book";
import type { Model } from "../model/model";
import type { Shipments } from "../model/result";
import { siteUse, type SiteUse } from "../model/site-use";
import { deliveryRows, useRows, type DeliveryRow, type UseRow } from "./digest/sites";
import { HUGE } from "./figures";
import { longestFormat, numberFormatFor } from "./number-format";

/** A plan with the figures that its tables show. */
export interface Plan {
  model: Model;
  shipments: Shipments;
  use: SiteUse;
  uses: UseRow[];
  deliveries: DeliveryRow[];
  amountFormat: string;
}

/** A row about a site: its slots, and the cells that name the site and, if it is about one, the product. */
export interface SiteKey {
  slots: number[];
  name: Box;
  product?: Box;
}

/** Terms of formulas over the cells that hold a plan's amounts. A term is null where it would be over no cell. */
export interface LiveAmounts {
  at(end: "from" | "to", key: SiteKey): string | null;
  carried: string | null;
  transport(objective: number): string | null;
}

export function describePlan(model: Model, shipments: Shipments): Plan {
  const use = siteUse(model, shipments);
  const [uses, deliveries] = [useRows(model, use), deliveryRows(model, use)];
  // A supply of 1e9 that stands for "plenty" must not cost the amounts their decimals.
  const limits = [...uses.map(({ limit }) => limit ?? 0), ...deliveries.map(({ demand }) => demand)];
  const amountFormat = longestFormat(
    [shipments.amounts, limits.filter((limit) => limit < HUGE)].map(numberFormatFor),
  );
  return { model, shipments, use, uses, deliveries, amountFormat };
}

/** For limits and what is left of them: the format of the amounts, unless a limit is too large for it. */
export function limitFormat({ amountFormat }: Plan, limits: (number | null)[]): string {
  return limits.every((limit) => (limit ?? 0) < HUGE) ? amountFormat : numberFormatFor(limits);
}
