import type { Chart, Series } from "../report/report";
import { rangeOf } from "./batch";

const TYPES = {
  columnClustered: "ColumnClustered",
  columnStacked: "ColumnStacked",
  barClustered: "BarClustered",
  barStacked: "BarStacked",
  scatter: "XYScatter",
} as const;

const LONGEST_LABEL = 255;

/** A chart takes a leading "=" for a link to cells, and would show an apostrophe. A space of no width hides it. */
function label(text: string): string {
  return (text.startsWith("=") ? `\u200B${text}` : text).slice(0, LONGEST_LABEL);
}

function queueSeries(sheet: Excel.Worksheet, chart: Excel.Chart, spec: Series): void {
  const series = chart.series.add(label(spec.name));
  series.setValues(rangeOf(sheet, spec.values));
  series.setXAxisValues(rangeOf(sheet, spec.categories));
}

function queueSeriesLooks(series: Excel.ChartSeries, type: Chart["type"], spec: Series): void {
  if (type !== "scatter") {
    series.format.fill.setSolidColor(spec.color);
    series.invertIfNegative = false;
    series.gapWidth = 60;
    if (type.endsWith("Stacked")) series.overlap = 100;
  } else if (spec.line) {
    series.chartType = "XYScatterLinesNoMarkers";
    series.format.line.color = spec.color;
  } else {
    series.markerStyle = "Circle";
    series.markerSize = 8;
    series.markerBackgroundColor = spec.color;
    series.markerForegroundColor = spec.color;
  }
}

function queueAxis(axis: Excel.ChartAxis, title?: string, range?: [number, number]): void {
  if (title) axis.title.text = label(title);
  if (range) [axis.minimum, axis.maximum] = range;
}

function queueFrame(sheet: Excel.Worksheet, chart: Excel.Chart, spec: Chart): void {
  const { top, left, height, width } = spec.place;
  chart.setPosition(
    sheet.getRangeByIndexes(top, left, 1, 1),
    sheet.getRangeByIndexes(top + height - 1, left + width - 1, 1, 1),
  );
  chart.title.text = label(spec.title);
  chart.legend.visible = spec.series.length > 1;
  if (spec.series.length > 1) chart.legend.position = "Bottom";
}

function queueLooks(chart: Excel.Chart, spec: Chart): void {
  const { categoryAxis, valueAxis } = chart.axes;
  queueAxis(categoryAxis, spec.categoryTitle, spec.categoryRange);
  queueAxis(valueAxis, spec.valueTitle, spec.valueRange);
  if (spec.valueFormat) valueAxis.numberFormat = spec.valueFormat;
  categoryAxis.tickLabelPosition = "Low";
  if (spec.type.startsWith("bar")) {
    categoryAxis.reversePlotOrder = true;
    // Reversing would otherwise take the value axis to the top.
    categoryAxis.position = "Maximum";
  }
  spec.series.forEach((series, k) => queueSeriesLooks(chart.series.getItemAt(k), spec.type, series));
}

/** Adds the charts, and queues their series for the caller's next sync. Gives a function that queues their looks. */
export async function addCharts(
  context: Excel.RequestContext,
  sheet: Excel.Worksheet,
  charts: Chart[],
): Promise<() => void> {
  const specs = charts.filter(({ series }) => series.length > 0);
  const added = specs.map(({ type, series: [{ values }] }) => {
    const chart = sheet.charts.add(
      TYPES[type],
      rangeOf(sheet, values),
      values.width > 1 ? "Rows" : "Columns",
    );
    return { chart, guessed: chart.series.load("items/name") };
  });
  if (added.length > 0) await context.sync();

  added.forEach(({ chart, guessed }, k) => {
    // Ours come first, since a chart without series loses its axes. Excel's guesses go from the last, as they are found by index.
    for (const series of specs[k].series) queueSeries(sheet, chart, series);
    for (const series of [...guessed.items].reverse()) series.delete();
    queueFrame(sheet, chart, specs[k]);
  });
  return () => added.forEach(({ chart }, k) => queueLooks(chart, specs[k]));
}
