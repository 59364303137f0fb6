import { boxAddress } from "../cells/address";
import type { Box } from "../cells/book";
import { tableauOf, type Model } from "../model/model";
import { productTerm, sumOf, total } from "./formulas";
import { dashForZero, numberFormatFor } from "./number-format";
import { limitFormat, type LiveAmounts, type Plan } from "./plan";
import type { ReportCell } from "./report";
import type { SheetBuilder } from "./sheet-builder";
import type { Column, Table } from "./table";
import { COLORS } from "./theme";
import { CORNER, perUnit } from "./wording";

/** SUM and SUMPRODUCT take text for nothing. */
const CLOSED = "×";
const MOST_ROWS = 40;
const MOST_COLUMNS = 20;

/** A tableau's plan, with sources down and destinations across. */
export interface Grid {
  table: Table;
  sources: string[];
  destinations: string[];
}

/** A grid reads well until it outgrows the screen, or is mostly closed lanes. */
export function fitsGrid(model: Model): boolean {
  const tableau = tableauOf(model);
  if (!tableau) return false;
  const [m, n] = [tableau.sources.length, tableau.destinations.length];
  const sparse = m * n > 50 && model.lanes.from.length < (m * n) / 4;
  return m <= MOST_ROWS && n <= MOST_COLUMNS && !sparse;
}

/** One row a source: its name, and a cell for each destination. */
function laneRows(model: Model, cellOf: (lane: number) => ReportCell): ReportCell[][] {
  const { sources, destinations } = tableauOf(model)!;
  const rows = sources.map((name): ReportCell[] => [name, ...destinations.map(() => CLOSED)]);
  model.lanes.from.forEach((i, lane) => (rows[i][model.lanes.to[lane] - sources.length + 1] = cellOf(lane)));
  return rows;
}

function numberColumns(heads: string[], format: string): Column[] {
  return heads.map((head) => ({ head, format, align: "right" }));
}

export function planGrid(sheet: SheetBuilder, plan: Plan): Grid {
  const { model, shipments, use, amountFormat } = plan;
  const { sources, destinations } = tableauOf(model)!;
  const [m, n] = [sources.length, destinations.length];
  const supplies = Array.from(model.sites.supply.crisp.subarray(0, m));
  const demands = Array.from(model.sites.demand.crisp.subarray(m));
  const closed = model.lanes.from.length < m * n ? ` ${CLOSED} marks a closed lane.` : "";
  sheet.prose(`Units to ship on each lane. A dash marks a lane that is not used.${closed}`, "muted");

  const amountOn = new Map([...shipments.lanes].map((lane, k) => [lane, shipments.amounts[k]]));
  const table = sheet.table({
    columns: [
      CORNER,
      ...numberColumns(destinations, dashForZero(amountFormat)),
      ...numberColumns(["Shipped"], amountFormat),
      ...numberColumns(["Supply"], limitFormat(plan, supplies)),
    ],
    rows: laneRows(model, (lane) => amountOn.get(lane) ?? 0).map((row, i) => [...row, null, supplies[i]]),
    totals: [["Received"], ["Demand", ...demands]],
  });
  sources.forEach((_, i) => table.set(i, n + 1, sumOf([table.row(i, 1, n)], use.volume[i])));
  destinations.forEach((_, j) => table.set(m, j + 1, sumOf([table.column(j + 1)], use.volume[m + j])));
  table.set(m, n + 1, sumOf([table.column(n + 1)], total(shipments.amounts)));
  table.set(m, n + 2, sumOf([table.column(n + 2)], total(supplies)));
  table.set(m + 1, n + 1, sumOf([table.row(m + 1, 1, n)], total(demands)));
  sheet.format(table.column(0, n + 1), { grid: COLORS.tint });
  sheet.format(table.column(n + 1, 2), { fill: COLORS.tint });
  sheet.format(table.column(n + 1), { bold: true });
  sheet.format(table.row(m, 1, n), { numberFormat: amountFormat });
  sheet.format(table.row(m + 1, 0), { bold: false, numberFormat: limitFormat(plan, demands) });
  return { table, sources, destinations };
}

export function gridCell({ table, sources }: Grid, { lanes }: Model, lane: number): Box {
  return table.cell(lanes.from[lane], lanes.to[lane] - sources.length + 1);
}

/** Lays out each objective's crisp rates like the grid, so that the totals follow an amount typed on any lane. */
export function gridRates(sheet: SheetBuilder, model: Model, grid: Grid): LiveAmounts {
  const { table, sources, destinations } = grid;
  const [m, n] = [sources.length, destinations.length];
  const rates = model.objectives.map(({ name, coefficients }) =>
    sheet.table({
      columns: [perUnit(name), ...numberColumns(destinations, numberFormatFor(coefficients))],
      rows: laneRows(model, (lane) => coefficients[lane]),
    }),
  );
  return {
    at(end, { slots: [site] }) {
      if (end === "from") return site < m ? boxAddress(table.cell(site, n + 1)) : null;
      return site < m ? null : boxAddress(table.cell(m, site - m + 1));
    },
    carried: boxAddress(table.cell(m, n + 1)),
    transport: (p) => productTerm(table.column(1, n), rates[p].column(1, n)),
  };
}
