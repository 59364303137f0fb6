import { between } from "./host/workbook/box";
import { seriesColor, type Chart } from "./host/workbook/chart";
import { place, type Rulers } from "./host/workbook/ruler";
import type { Area, Sheet } from "./host/workbook/sheet";
import { tabulate } from "./host/workbook/value";
import type { ChartView } from "./view-types";

function numbers(area: Area | null): (number | null)[] {
  return (area?.sheet.read(area.box).flat() ?? []).map((value) => (typeof value === "number" ? value : null));
}

function labels(area: Area | null): string[] {
  if (!area) return [];
  const { top, left, height, width } = area.box;
  return tabulate(height, width, (row, column) => area.sheet.text(top + row, left + column)).flat();
}

/** The chart keeps to its cells, though the preview has fitted or hidden some rows. */
export function chartView(sheet: Sheet, pixels: Rulers, chart: Chart): ChartView {
  const { rows, columns } = sheet.rulers();
  const { id, top, left, height, width, categoryAxis, valueAxis } = chart;
  const cells = between(
    rows.lineAt(top + 1),
    columns.lineAt(left + 1),
    rows.lineAt(top + height - 1),
    columns.lineAt(left + width - 1),
  );
  return {
    id,
    type: chart.chartType,
    title: chart.title.visible ? chart.title.text : "",
    legend: chart.legend.visible,
    categoryAxis,
    valueAxis,
    series: chart.series.map((series, index) => ({
      name: series.name,
      color: seriesColor(series, index),
      joined: (series.chartType ?? chart.chartType).includes("Lines"),
      labels: labels(series.categories),
      x: numbers(series.categories),
      y: numbers(series.values),
    })),
    place: place(pixels, cells),
  };
}
