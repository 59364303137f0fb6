import type { Model } from "../model/model";
import type { Box } from "../cells/book";
import { sumOf, total } from "./formulas";
import { dashForZero, numberFormatFor } from "./number-format";
import { limitFormat, slackOf, type Plan } from "./plan";
import type { ReportCell } from "./report";
import type { SheetBuilder } from "./sheet-builder";
import type { Column, Table } from "./table";
import { COLORS } from "./theme";
import { CORNER } from "./wording";

/** SUM and SUMPRODUCT take text for nothing. */
const CLOSED = "×";

/** One row a source: its name, and a cell for each destination. */
function laneRows(
  { sources, destinations, lanes }: Model,
  cellOf: (lane: number) => ReportCell,
): ReportCell[][] {
  const rows = sources.map((name): ReportCell[] => [name, ...destinations.map(() => CLOSED)]);
  lanes.source.forEach((source, lane) => (rows[source][lanes.destination[lane] + 1] = cellOf(lane)));
  return rows;
}

function numberColumns(heads: string[], format: string): Column[] {
  return heads.map((head) => ({ head, format, align: "right" }));
}

function fillTotals(table: Table, { sources, destinations, shipments }: Plan): void {
  const [m, n] = [sources.names.length, destinations.names.length];
  sources.moved.forEach((moved, i) => {
    table.set(i, n + 1, sumOf([table.row(i, 1, n)], moved));
    table.set(i, n + 2, sources.limits[i]);
    table.set(i, n + 3, slackOf(sources, i, table.cell(i, n + 1), table.cell(i, n + 2)));
  });
  destinations.moved.forEach((moved, j) => {
    table.set(m, j + 1, sumOf([table.column(j + 1)], moved));
    table.set(m + 1, j + 1, destinations.limits[j]);
    table.set(m + 2, j + 1, slackOf(destinations, j, table.cell(m, j + 1), table.cell(m + 1, j + 1)));
  });
  table.set(m, n + 1, sumOf([table.column(n + 1)], total(shipments.amounts)));
  table.set(m, n + 2, sumOf([table.column(n + 2)], total(sources.limits)));
  table.set(m + 1, n + 1, sumOf([table.row(m + 1, 1, n)], total(destinations.limits)));
}

/** The plan as a tableau: sources down, destinations across, and the totals around it. */
export function planTableau(sheet: SheetBuilder, plan: Plan): Table {
  const { model, shipments, sources, destinations, amountFormat } = plan;
  const [m, n] = [sources.names.length, destinations.names.length];
  const closed = model.lanes.source.length < m * n ? ` ${CLOSED} marks a closed lane.` : "";
  sheet.prose(`Units to ship on each lane. A dash marks a lane that is not used.${closed}`, "muted");

  const amountOn = new Map([...shipments.lanes].map((lane, k) => [lane, shipments.amounts[k]]));
  const table = sheet.table({
    columns: [
      CORNER,
      ...numberColumns(destinations.names, dashForZero(amountFormat)),
      ...numberColumns([sources.heads.moved], amountFormat),
      ...numberColumns([sources.heads.limit, sources.heads.slack], limitFormat(plan, sources)),
    ],
    rows: laneRows(model, (lane) => amountOn.get(lane) ?? 0),
    totals: [[destinations.heads.moved], [destinations.heads.limit], [destinations.heads.slack]],
  });
  fillTotals(table, plan);
  sheet.format(table.column(0, n + 1), { grid: COLORS.tint });
  sheet.format(table.column(n + 1, 3), { fill: COLORS.tint });
  sheet.format(table.column(n + 1), { bold: true });
  sheet.format(table.row(m, 1, n), { numberFormat: amountFormat });
  sheet.format(
    { ...table.row(m + 1, 0), height: 2 },
    { bold: false, numberFormat: limitFormat(plan, destinations) },
  );
  return table;
}

/** A number for each lane, laid out like the plan. Gives the numbers' cells. */
export function laneMatrix(sheet: SheetBuilder, model: Model, title: string, values: Float64Array): Box {
  const table = sheet.table({
    columns: [title, ...numberColumns(model.destinations, numberFormatFor(values))],
    rows: laneRows(model, (lane) => (Number.isFinite(values[lane]) ? values[lane] : "no limit")),
  });
  return table.column(1, model.destinations.length);
}
