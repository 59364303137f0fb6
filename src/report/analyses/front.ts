import type { Front } from "../../analysis/types";
import type { Series } from "../report";
import type { ChartSpec, SheetBuilder } from "../sheet-builder";
import type { Table } from "../table";
import { COLORS, seriesColor, STYLES } from "../theme";
import { axisRange, chartGrid } from "./parts";

const MOST_CHARTS = 6;
/** More corners than this would hide the line that joins them. */
const MOST_MARKS = 60;

export function layOutFront(sheet: SheetBuilder, front: Front): void {
  const { objectives, points, compromise } = front;
  const pairs = objectives.flatMap((_, x) => objectives.map((_, y) => [x, y]).slice(x + 1));
  const charted = points.length > 1 ? pairs.slice(0, MOST_CHARTS) : [];
  const draw = chartGrid(sheet, charted.length);
  sheet.heading("The points");
  const table = sheet.table({
    columns: ["Point", ...objectives],
    rows: [
      ...(compromise ? [["Compromise", ...compromise.values]] : []),
      ...points.map((point, k) => [
        `Point ${k + 1}${point.compromise ? " (compromise)" : ""}`,
        ...point.values,
      ]),
    ],
  });
  if (compromise) sheet.format(table.row(0, 0), STYLES.total);
  draw(charted.map(([x, y]) => frontChart(front, table, x, y)));
}

function frontChart(
  { objectives, points, compromise }: Front,
  table: Table,
  x: number,
  y: number,
): ChartSpec {
  const series = (name: string, row: number, height: number, color: string): Series => ({
    name,
    categories: { ...table.cell(row, 1 + x), height },
    values: { ...table.cell(row, 1 + y), height },
    color,
  });
  const range = (p: number): [number, number] =>
    axisRange([...points, ...(compromise ? [compromise] : [])].map(({ values }) => values[p]));
  const joined = objectives.length === 2;
  const marks = series("Points", compromise ? 1 : 0, points.length, seriesColor(0));
  return {
    type: "scatter",
    title: `${objectives[y]} against ${objectives[x]}`,
    description: `${points.length} plans that no other plan beats in every objective${compromise ? ", and the compromise" : ""}.`,
    categoryTitle: objectives[x],
    valueTitle: objectives[y],
    categoryRange: range(x),
    valueRange: range(y),
    valueFormat: "General",
    series: [
      ...(joined ? [{ ...marks, name: "Front", line: true }] : []),
      ...(joined && points.length > MOST_MARKS ? [] : [marks]),
      ...(compromise ? [series("Compromise", 0, 1, COLORS.bad)] : []),
    ],
  };
}
