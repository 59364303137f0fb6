import { laneName, productCount } from "../model/model";
import { textWidth } from "./measure";
import { figureText } from "./figures";
import type { Plan } from "./plan";
import type { Grid } from "./plan-grid";
import type { ChartSpec, SheetBuilder } from "./sheet-builder";
import { DISTINCT_SERIES, seriesColor } from "./theme";

/** A chart of single lanes shows at most so many. */
const LARGEST_SHOWN = 15;
/** Longer names, or more of them, would have to slant under columns, so they get bars. */
const [LONGEST_UNDER_COLUMN, MOST_COLUMNS] = [12, 10];

/** A stack for each destination, split by source; the other way round if only the destinations can have a colour each. */
export function stackedChart({ table: matrix, sources, destinations }: Grid): ChartSpec | null {
  const n = destinations.length;
  const bySource = sources.length <= DISTINCT_SERIES;
  if (!bySource && n > DISTINCT_SERIES) return null;
  const stacks = bySource ? destinations : sources;
  const upright =
    stacks.length <= MOST_COLUMNS && stacks.every((name) => textWidth(name) <= LONGEST_UNDER_COLUMN);
  const series = bySource
    ? sources.map((name, i) => ({
        name,
        values: matrix.row(i, 1, n),
        categories: { ...matrix.header, left: 1, width: n },
      }))
    : destinations.map((name, j) => ({ name, values: matrix.column(j + 1), categories: matrix.column(0) }));
  const title = bySource ? "Who supplies each destination" : "Where each source ships";
  return {
    type: upright ? "columnStacked" : "barStacked",
    title,
    description: `${title}, in stacks. The amounts are in the plan's table on this sheet.`,
    valueTitle: "Units",
    valueFormat: "General",
    series: series.map((one, k) => ({ ...one, color: seriesColor(k) })),
  };
}

export function largestChartRows({ shipments }: Plan): number {
  return 8 + Math.max(4, Math.min(LARGEST_SHOWN, shipments.lanes.length));
}

/** Lays out a short table of the fullest lanes, and gives its chart. */
export function largestShipmentsChart(
  sheet: SheetBuilder,
  { model, shipments, amountFormat }: Plan,
): ChartSpec {
  const { lanes, amounts } = shipments;
  const rows = Array.from(lanes.keys())
    .sort((a, b) => amounts[b] - amounts[a])
    .slice(0, LARGEST_SHOWN)
    .map((k): [string, number] => {
      const count = productCount(model);
      const product = model.products[lanes[k] % count];
      return [laneName(model, Math.floor(lanes[k] / count)) + (product ? `, ${product}` : ""), amounts[k]];
    });
  const table = sheet.sheetOnly(() =>
    sheet.table({
      // The names come last, where their length widens no column.
      columns: [
        { head: "Amount as solved", format: amountFormat, align: "right" },
        { head: "Largest shipments", prose: true },
      ],
      rows: rows.map(([name, amount]) => [amount, name]),
    }),
  );
  const title = lanes.length > LARGEST_SHOWN ? `The ${LARGEST_SHOWN} largest shipments` : "Shipments";
  return {
    type: "barClustered",
    title,
    description: `${title}, as bars. The largest is ${rows[0][0]}, with ${figureText(rows[0][1])} units.`,
    valueTitle: "Units",
    valueFormat: "General",
    series: [{ name: "Amount", values: table.column(0), categories: table.column(1), color: seriesColor(0) }],
  };
}
