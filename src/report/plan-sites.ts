import { boxAddress } from "../cells/address";
import { productCount } from "../model/model";
import { hasSupply, pricesShortage } from "../model/site-use";
import type { DeliveryRow, UseRow } from "./digest/sites";
import { atLeastZero, differenceOf, liveSum, productTerm, sumOf, total } from "./formulas";
import { dashForZero } from "./number-format";
import { limitFormat, type LiveAmounts, type Plan, type SiteKey } from "./plan";
import type { ReportCell } from "./report";
import type { SheetBuilder } from "./sheet-builder";
import type { Table } from "./table";
import { perUnit } from "./wording";

// The sites' tables may stand above the amounts that they add up, so each gives a function that fills it in later.

type Link = (live: LiveAmounts) => void;
type Row = Pick<UseRow, "name" | "product" | "slots">;

export const SHARE_FORMAT = "0%";

function keyHeads({ model }: Plan, head: string): string[] {
  return model.products.length > 0 ? [head, "Product"] : [head];
}

function keyCells({ model }: Plan, { name, product = "All" }: Row): string[] {
  return model.products.length > 0 ? [name, product] : [name];
}

function keyOf(table: Table, k: number, { slots, product }: Row): SiteKey {
  return { slots, name: table.cell(k, 0), product: product === undefined ? undefined : table.cell(k, 1) };
}

/** What a site with a supply keeps for its own demand stays as it was solved. */
function liveVolume({ model, use }: Plan, live: LiveAmounts, key: SiteKey): ReportCell {
  const [volume, kept] = [use.volume, use.delivered].map((of) => total(key.slots.map((slot) => of[slot])));
  if (!hasSupply(model, Math.floor(key.slots[0] / productCount(model))))
    return liveSum([live.at("to", key)], volume);
  return liveSum([live.at("from", key), kept ? String(kept) : null], volume, live.at("to", key));
}

/** "Full" follows the volume. */
function mark({ model }: Plan, row: UseRow, volume: string, limit: string): ReportCell {
  if (!row.open) return "Closed";
  if (row.limit === null) return null;
  const usable = model.options.wholeUnits ? `INT(${limit}+1E-7)` : limit;
  const formula = `=IF(${volume}>${limit}*(1+1E-6),"Over",IF(AND(${volume}>0,${volume}>=${usable}*(1-1E-7)),"Full","–"))`;
  return { formula, value: row.full ? "Full" : "–" };
}

export function usesTable(sheet: SheetBuilder, plan: Plan): Link {
  const { uses, amountFormat } = plan;
  if (uses.length === 0) return () => {};
  const sources = uses.every(({ role }) => role === "source");
  const keys = keyHeads(plan, sources ? "Source" : "Site");
  const format = limitFormat(
    plan,
    uses.map(({ limit }) => limit),
  );
  const table = sheet.table({
    columns: [
      ...keys,
      { head: sources ? "Shipped" : "Volume", format: amountFormat },
      {
        head: sources && !plan.model.sites.capacity ? "Supply" : "Supply or capacity",
        format,
        align: "right",
      },
      { head: "Left over", format, align: "right" },
      { head: "Used", format: SHARE_FORMAT, align: "right" },
      "Status",
    ],
    rows: uses.map((row) => [...keyCells(plan, row), row.volume, row.limit ?? "no limit"]),
  });
  const first = keys.length;
  uses.forEach((row, k) => {
    const [volume, limit] = [table.cell(k, first), table.cell(k, first + 1)];
    const [moved, most] = [boxAddress(volume), boxAddress(limit)];
    if (row.limit !== null) table.set(k, first + 2, differenceOf(limit, volume, [row.limit, row.volume]));
    if (row.share !== null) table.set(k, first + 3, { formula: `=${moved}/${most}`, value: row.share });
    table.set(k, first + 4, mark(plan, row, moved, most));
  });
  sheet.format(table.column(first + 4), { bold: true });
  return (live) =>
    uses.forEach((row, k) => table.set(k, first, liveVolume(plan, live, keyOf(table, k, row))));
}

export interface Deliveries {
  link: Link;
  /** Terms of formulas: all that is delivered, and what a slot goes without. */
  delivered: string | null;
  unmet: Map<number, string>;
}

export function deliveriesTable(sheet: SheetBuilder, plan: Plan): Deliveries {
  const { model, deliveries, amountFormat } = plan;
  if (deliveries.length === 0) return { link: () => {}, delivered: null, unmet: new Map() };
  const keys = keyHeads(plan, "Destination");
  const format = limitFormat(
    plan,
    deliveries.map(({ demand }) => demand),
  );
  const table = sheet.table({
    columns: [
      ...keys,
      { head: "Delivered", format: amountFormat },
      { head: "Demand", format },
      ...["Short", "Above demand"].map((head) => ({ head, format: dashForZero(format) })),
    ],
    rows: deliveries.map((row) => [...keyCells(plan, row), row.delivered, row.demand]),
    totals: [["Total"]],
  });
  const first = keys.length;
  const figures = deliveries.map(({ delivered, demand }, k) => {
    const [got, wanted] = [table.cell(k, first), table.cell(k, first + 1)];
    const gaps = [
      differenceOf(wanted, got, [demand, delivered]),
      differenceOf(got, wanted, [delivered, demand]),
    ].map(atLeastZero);
    gaps.forEach((gap, c) => table.set(k, first + 2 + c, gap));
    return [delivered, demand, ...gaps.map(({ value }) => value)];
  });
  for (let c = 0; c < 4; c++) {
    table.set(
      deliveries.length,
      first + c,
      sumOf([table.column(first + c)], total(figures.map((row) => row[c]))),
    );
  }
  sheet.format(table.column(first + 2, 2), { bold: true });
  const link = (row: DeliveryRow, k: number, live: LiveAmounts): void => {
    if (model.sites.supply.crisp[row.slots[0]] >= 0) return;
    const key = keyOf(table, k, row);
    table.set(k, first, liveSum([live.at("to", key)], row.delivered, live.at("from", key)));
  };
  return {
    link: (live) => deliveries.forEach((row, k) => link(row, k, live)),
    delivered: boxAddress(table.cell(deliveries.length, first)),
    unmet: new Map(deliveries.map(({ slots }, k) => [slots[0], boxAddress(table.cell(k, first + 2))])),
  };
}

/** A table of what each unit counts at the sites that have such a value. */
export interface SiteRates {
  link: Link;
  term(objective: number): string | null;
}

export function siteRates(
  sheet: SheetBuilder,
  plan: Plan,
  kind: "siteValues" | "shortage",
  { unmet }: Deliveries,
): SiteRates {
  const { model, use } = plan;
  const count = productCount(model);
  const rates = model.objectives.map((objective) =>
    kind === "siteValues" || pricesShortage(model) ? objective[kind]?.crisp : undefined,
  );
  const rows = Array.from(use.volume.keys())
    .filter((slot) => rates.some((values) => values?.[slot]))
    .map((slot): Row => ({
      name: model.sites.names[Math.floor(slot / count)],
      product: model.products[slot % count],
      slots: [slot],
    }));
  if (rows.length === 0) return { link: () => {}, term: () => null };
  const handled = kind === "siteValues";
  const keys = keyHeads(plan, handled ? "Handling at" : "Unmet demand at");
  const table = sheet.table({
    columns: [
      ...keys,
      { head: "Units", format: plan.amountFormat },
      ...model.objectives.map(({ name }) => perUnit(name)),
    ],
    rows: rows.map((row) => [
      ...keyCells(plan, row),
      0,
      ...rates.map((values) => values?.[row.slots[0]] || 0),
    ]),
  });
  const units = (row: Row, k: number, live: LiveAmounts): ReportCell => {
    if (handled) return liveVolume(plan, live, keyOf(table, k, row));
    // Where going short pays, a plan may count more as unmet than its deliveries show.
    const [slot] = row.slots;
    const shown = Math.max(0, model.sites.demand.crisp[slot] - use.delivered[slot]);
    const agrees = Math.abs(shown - use.unmet[slot]) <= 1e-6 * (1 + shown);
    return liveSum([agrees ? unmet.get(slot)! : null], use.unmet[slot]);
  };
  return {
    link: (live) => rows.forEach((row, k) => table.set(k, keys.length, units(row, k, live))),
    term: (p) =>
      rates[p] ? productTerm(table.column(keys.length), table.column(keys.length + 1 + p)) : null,
  };
}
