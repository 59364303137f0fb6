import type { Area } from "./sheet";

export interface Title {
  text: string;
  visible: boolean;
}

export interface Axis {
  title: Title;
  visible: boolean;
  /** "" leaves the end to Excel. */
  minimum: number | "";
  maximum: number | "";
  reversePlotOrder: boolean;
  numberFormat: string;
  position: string;
  tickLabelPosition: string;
  majorGridlines: { visible: boolean };
}

export interface Series {
  name: string;
  /** Null until it is set, and once its cells are deleted. */
  values: Area | null;
  categories: Area | null;
  /** Where the series differs from its chart. */
  chartType?: string;
  fill?: string;
  line: { color?: string; lineStyle?: string; weight?: number };
  overlap?: number;
  gapWidth?: number;
  invertIfNegative?: boolean;
  markerStyle?: string;
  markerSize?: number;
  markerBackgroundColor?: string;
  markerForegroundColor?: string;
}

/** A chart floats over its sheet; its place is in points. */
export interface Chart {
  id: string;
  name: string;
  chartType: string;
  title: Title;
  legend: { visible: boolean; position: string };
  categoryAxis: Axis;
  valueAxis: Axis;
  series: Series[];
  top: number;
  left: number;
  width: number;
  height: number;
}

export const CHART_TYPES = [
  "ColumnClustered",
  "ColumnStacked",
  "BarClustered",
  "BarStacked",
  "XYScatter",
  "XYScatterLines",
  "XYScatterLinesNoMarkers",
];

function newAxis(gridlines: boolean): Axis {
  return {
    title: { text: "", visible: false },
    visible: true,
    minimum: "",
    maximum: "",
    reversePlotOrder: false,
    numberFormat: "General",
    position: "Automatic",
    tickLabelPosition: "NextToAxis",
    majorGridlines: { visible: gridlines },
  };
}

export function newChart(id: string, name: string, chartType: string): Chart {
  return {
    id,
    name,
    chartType,
    title: { text: "Chart Title", visible: true },
    legend: { visible: true, position: "Right" },
    categoryAxis: newAxis(false),
    valueAxis: newAxis(true),
    series: [],
    top: 100,
    left: 200,
    width: 360,
    height: 216,
  };
}

export function isScatter(chart: { chartType: string }): boolean {
  return chart.chartType.startsWith("XY");
}

const PALETTE = ["#4472C4", "#ED7D31", "#A5A5A5", "#FFC000", "#5B9BD5", "#70AD47"];

export function seriesColor({ fill, markerBackgroundColor, line }: Series, index: number): string {
  return fill ?? markerBackgroundColor ?? line.color ?? PALETTE[index % PALETTE.length];
}
