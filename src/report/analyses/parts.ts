import type { LaneName, Violation } from "../../analysis/types";
import { laneLabel, withProduct } from "../../analysis/words";
import type { Model } from "../../model/model";
import { DEGREE_FORMAT, numberFormatFor } from "../number-format";
import type { ReportCell } from "../report";
import type { Band, ChartSpec, SheetBuilder } from "../sheet-builder";
import type { Column, Table, TableSpec } from "../table";
import { seriesColor } from "../theme";
import { withSymbol, type SymbolTerm } from "../wording";

export function degreeColumn(term: SymbolTerm): Column {
  return { head: withSymbol(term), format: DEGREE_FORMAT };
}

/** Keeps room for charts in pairs, and gives the function that draws them once their cells are laid out. */
export function chartGrid(sheet: SheetBuilder, count: number, rows?: number): (charts: ChartSpec[]) => void {
  const bands: Band[] = Array.from({ length: Math.ceil(count / 2) }, () => sheet.band(rows));
  return (charts) => bands.forEach((band, k) => sheet.charts(charts.slice(2 * k, 2 * k + 2), band));
}

/** A table with one row an objective, whose units differ: each row takes a number format of its own. */
export function objectiveTable(sheet: SheetBuilder, spec: TableSpec, valueColumns: number): Table {
  const table = sheet.table(spec);
  spec.rows.forEach((row, p) => {
    const numberFormat = numberFormatFor(row.slice(1, 1 + valueColumns));
    sheet.format(table.row(p, 1, valueColumns), { numberFormat });
  });
  return table;
}

/** For each objective of an `objectiveTable`, a bar for each of its first few columns, from zero. */
export function objectiveBars(sheet: SheetBuilder, table: Table, columns: number, description: string): void {
  const rows = table.cells.slice(1);
  const draw = chartGrid(sheet, rows.length, 11);
  draw(
    rows.map(([name, ...values], p) => ({
      type: "barClustered",
      title: String(name),
      description: `${name} ${description}.`,
      valueRange: barRange(values.slice(0, columns).map(Number)),
      valueFormat: "General",
      series: [
        {
          name: String(name),
          values: table.row(p, 1, columns),
          categories: { ...table.header, left: 1, width: columns },
          color: seriesColor(p),
        },
      ],
    })),
  );
}

/** Bars that did not start at zero would overstate their differences. */
function barRange(values: number[]): [number, number] {
  const [least, most] = axisRange([0, ...values]);
  return [values.some((value) => value < 0) ? least : 0, values.every((value) => value < 0) ? 0 : most];
}

/** Cells that a chart needs and the reader does not. */
export function chartData(sheet: SheetBuilder, columns: TableSpec["columns"], rows: ReportCell[][]): Table {
  return sheet.sheetOnly(() => sheet.table({ columns, rows }));
}

export function chartDataHeading(sheet: SheetBuilder): void {
  sheet.sheetOnly(() => sheet.heading("Figures behind the charts"));
}

/** Round ends for an axis that is to hold the values without starting at zero. */
export function axisRange(values: number[]): [number, number] {
  const least = values.reduce((a, b) => Math.min(a, b));
  const most = values.reduce((a, b) => Math.max(a, b));
  const span = most - least || Math.abs(most) / 10 || 1;
  const unit = 10 ** Math.floor(Math.log10(span / 2));
  const step = span / unit > 10 ? 2 * unit : unit;
  const round = (steps: number): number => Number((steps * step).toPrecision(14));
  return [round(Math.ceil(least / step - 1.001)), round(Math.floor(most / step + 1.001))];
}

const RULES: Record<Violation["kind"], string> = {
  supply: "Supply",
  demand: "Demand",
  balance: "In and out",
  capacity: "Capacity",
  minimum: "Minimum",
  closed: "Closed",
  negative: "Negative amount",
  fraction: "Whole units",
  sourcing: "Single source",
  count: "Open sites",
  rule: "Rule",
  limit: "Limit",
};

function placeOf(violation: Violation): string {
  const { source, destination, site, name, product } = violation;
  if (source !== undefined && destination !== undefined)
    return laneLabel({ ...violation, source, destination });
  return withProduct(source ?? destination ?? site ?? name ?? "The whole plan", product);
}

export function violationTable(sheet: SheetBuilder, violations: Violation[]): Table {
  return sheet.table({
    columns: ["Where", "Rule", "The plan has", "The limit is", { head: "What is wrong", prose: true }],
    rows: violations.map((violation) => {
      const { kind, amount, limit, message } = violation;
      return [placeOf(violation), RULES[kind], amount, limit, message];
    }),
  });
}

/** The columns that name a lane: From and To, and Mode and Product where the model has them. */
export function laneColumns({ modes, products }: Model): {
  heads: string[];
  cells(lane: LaneName): ReportCell[];
} {
  const all = [
    ["From", "source"],
    ["To", "destination"],
    ["Mode", "mode"],
    ["Product", "product"],
  ] as const;
  const own = all.filter(
    ([, key]) => (key === "mode" ? modes : key === "product" ? products : all).length > 0,
  );
  return { heads: own.map(([head]) => head), cells: (lane) => own.map(([, key]) => lane[key] ?? null) };
}
