import { figure, laneName } from "../../analysis/words";
import type { Model } from "../../model/model";
import type { Plan } from "./plan";
import type { ChartSpec, SheetBuilder } from "./sheet-builder";
import type { Table } from "./table";
import { DISTINCT_SERIES, seriesColor } from "./theme";

/** A chart of single lanes shows at most so many. */
export const LARGEST_SHOWN = 15;

/** Whether the sources or the destinations are few enough to have a colour each. */
export function canStack({ sources, destinations }: Model): boolean {
  return Math.min(sources.length, destinations.length) <= DISTINCT_SERIES;
}

/** A column for each destination, split by source; the other way round if the sources are too many for a colour each. */
export function stackedChart(matrix: Table, { model }: Plan): ChartSpec | null {
  if (!canStack(model)) return null;
  const { sources, destinations } = model;
  const n = destinations.length;
  const bySource = sources.length <= DISTINCT_SERIES;
  const series = bySource
    ? sources.map((name, i) => ({
        name,
        values: matrix.row(i, 1, n),
        categories: { ...matrix.header, left: 1, width: n },
      }))
    : destinations.map((name, j) => ({ name, values: matrix.column(j + 1), categories: matrix.column(0) }));
  const title = bySource ? "Who supplies each destination" : "Where each source ships";
  return {
    type: "columnStacked",
    title,
    description: `${title}, as stacked columns. The amounts are in the plan's table on this sheet.`,
    valueTitle: "Units",
    valueFormat: "General",
    series: series.map((one, k) => ({ ...one, color: seriesColor(k) })),
  };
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
      const { source, destination } = laneName(model, lanes[k]);
      return [`${source} → ${destination}`, amounts[k]];
    });
  const table = sheet.sheetOnly(() =>
    sheet.table({
      columns: ["Largest shipments, as solved", { head: "Amount", format: amountFormat }],
      rows,
    }),
  );
  const title = lanes.length > LARGEST_SHOWN ? `The ${LARGEST_SHOWN} largest shipments` : "Shipments";
  return {
    type: "barClustered",
    title,
    description: `${title}, as bars. The largest is ${rows[0][0]}, with ${figure(rows[0][1])} units.`,
    valueTitle: "Units",
    valueFormat: "General",
    series: [{ name: "Amount", values: table.column(1), categories: table.column(0), color: seriesColor(0) }],
  };
}
