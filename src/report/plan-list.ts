import { boxAddress } from "../cells/address";
import type { Box } from "../cells/book";
import { productCount } from "../model/model";
import { counted, formatCount } from "../model/wording";
import { rateFormat } from "./digest/totals";
import { namedTerm, productTerm, sumTerm } from "./formulas";
import type { LiveAmounts, Plan } from "./plan";
import type { ReportCell } from "./report";
import type { SheetBuilder } from "./sheet-builder";
import { shipmentColumns, type ShipmentColumn } from "./shipment-table";
import type { Column } from "./table";

/**
 * Totals by name survive sorting the list, but each looks at every row. Beyond so many comparisons in all,
 * a total names its own rows instead, and the sheet calculates in time proportional to its length.
 */
const MOST_COMPARISONS = 2_000_000;
/** Excel allows a function 255 arguments. */
const MOST_ARGUMENTS = 255;

export interface List extends LiveAmounts {
  /** The lanes' fixed charges. */
  fixed(objective: number): string | null;
}

function columnOf({ model, amountFormat }: Plan, { kind, head, objective }: ShipmentColumn): Column {
  if (kind === "amount") return { head, format: amountFormat };
  if (objective === undefined) return { head };
  const { unit, averaged } = model.objectives[objective].display ?? {};
  // Survival and fuzzy cells give a rate decimals that the user's own cells lack.
  const own = rateFormat(model.objectives[objective]);
  return {
    head: unit && kind !== "rate" && !head.includes(unit) ? `${head} (${unit})` : head,
    format: kind !== "rate" || /[.:%]/.test(own ?? "") ? own : undefined,
    sheetOnly: kind === "rate" && !averaged,
  };
}

/** For each site slot, the runs of neighbouring cells that hold the amounts that leave it, or reach it. */
function amountRuns({ model, shipments }: Plan, end: "from" | "to", amounts: Box): Map<number, Box[]> {
  const products = productCount(model);
  const runs = new Map<number, Box[]>();
  shipments.lanes.forEach((laneSlot, k) => {
    const slot = model.lanes[end][Math.floor(laneSlot / products)] * products + (laneSlot % products);
    if (!runs.has(slot)) runs.set(slot, []);
    const own = runs.get(slot)!;
    const last = own.at(-1);
    if (last && last.top + last.height === amounts.top + k) last.height++;
    else own.push({ ...amounts, top: amounts.top + k, height: 1 });
  });
  return runs;
}

/** The lanes in use, one a row. Beside a grid, `cellOf` gives the cell that each amount repeats. */
export function planList(sheet: SheetBuilder, plan: Plan, cellOf?: (lane: number) => Box): List {
  const { model, shipments } = plan;
  const used = shipments.lanes.length;
  if (used === 0) {
    sheet.prose("Nothing is shipped.");
    return { at: () => null, carried: null, transport: () => null, fixed: () => null };
  }
  const byName = used * model.sites.names.length * productCount(model) <= MOST_COMPARISONS;
  const lanes = new Set(shipments.lanes.map((slot) => slot / productCount(model))).size;
  sheet.prose(
    `The plan uses ${formatCount(lanes)} of ${counted(model.lanes.from.length, "open lane")}.`,
    "muted",
  );
  if (!byName && !cellOf) {
    const caution =
      "The sites' totals count on the order of these rows, so copy the list before you sort it.";
    sheet.sheetOnly(() => sheet.prose(caution, "muted"));
  }

  if (cellOf) {
    const advice =
      "These rows repeat the grid. To try other amounts, type them in the grid: the totals follow.";
    sheet.sheetOnly(() => sheet.prose(advice, "muted"));
  }

  const columns = shipmentColumns(model, shipments);
  const table = sheet.table({
    columns: columns.map((column) => columnOf(plan, column)),
    rows: Array.from({ length: used }, (_, k) => columns.map(({ cells }): ReportCell => cells[k])),
    filtered: true,
  });
  const placeOf = (kind: ShipmentColumn["kind"], objective?: number): number =>
    columns.findIndex((column) => column.kind === kind && column.objective === objective);
  const amount = placeOf("amount");
  const amounts = table.column(amount);
  sheet.format(amounts, { bold: true });
  shipments.amounts.forEach((value, k) => {
    if (cellOf) table.set(k, amount, { formula: `=${boxAddress(cellOf(shipments.lanes[k]), true)}`, value });
    columns.forEach(({ kind, cells }, c) => {
      if (kind !== "cost") return;
      const formula = `=${boxAddress(table.cell(k, amount))}*${boxAddress(table.cell(k, c - 1))}`;
      table.set(k, c, { formula, value: Number(cells[k]) });
    });
  });

  const runs = { from: amountRuns(plan, "from", amounts), to: amountRuns(plan, "to", amounts) };
  return {
    at(end, { slots, name, product }) {
      const own = slots.flatMap((slot) => runs[end].get(slot) ?? []);
      if (own.length === 0 || (!byName && own.length <= MOST_ARGUMENTS)) return sumTerm(own);
      const keys: [Box, Box][] = [[table.column(placeOf(end)), name]];
      if (product) keys.push([table.column(placeOf("product")), product]);
      return namedTerm(keys, amounts);
    },
    carried: sumTerm([amounts]),
    transport: (p) => productTerm(amounts, table.column(placeOf("rate", p))),
    fixed: (p) => (placeOf("fixed", p) < 0 ? null : sumTerm([table.column(placeOf("fixed", p))])),
  };
}
