import { areaAddress } from "../../cells/address";
import type { Box } from "../../cells/book";
import { shownValue, type Chart, type Series } from "../../report/report";
import { COLORS } from "../../report/theme";
import { LABELS, line, NO_LINE, solidFill, title } from "./chart-look";
import type { Grid } from "./grid";
import { element, escapeXstring, group, NAMESPACES, setting } from "./xml";

// The schema fixes the order of each element's children, and Excel refuses a file that departs from it.

/** The sheet that a chart draws its cells from. */
export interface ChartSource {
  sheet: string;
  grid: Grid;
}

const [CATEGORY_AXIS, VALUE_AXIS] = [1, 2];
const AXES = setting("c:axId", CATEGORY_AXIS) + setting("c:axId", VALUE_AXIS);

/** A reference to cells with a copy of their values, for viewers that do not calculate. */
function reference(kind: "num" | "str", box: Box, { sheet, grid }: ChartSource): string {
  const values = grid.cellsIn(box).map(shownValue);
  const points = values.map((value, idx) => {
    const shown = kind === "num" ? Number.isFinite(value) : value !== null;
    return shown ? element("c:pt", { idx }, group("c:v", escapeXstring(String(value)))) : "";
  });
  return group(
    `c:${kind}Ref`,
    group("c:f", escapeXstring(areaAddress({ ...box, sheet }, true))),
    group(`c:${kind}Cache`, setting("c:ptCount", values.length), points.join("")),
  );
}

function seriesHead({ name }: Series, index: number): string {
  const label = group("c:tx", group("c:v", escapeXstring(name.slice(0, 255))));
  return setting("c:idx", index) + setting("c:order", index) + label;
}

function bars({ type, series }: Chart, source: ChartSource): string {
  const stacked = type.endsWith("Stacked");
  const each = series.map((one, index) =>
    group(
      "c:ser",
      seriesHead(one, index),
      group("c:spPr", solidFill(one.color)),
      setting("c:invertIfNegative", 0),
      group("c:cat", reference("str", one.categories, source)),
      group("c:val", reference("num", one.values, source)),
    ),
  );
  return group(
    "c:barChart",
    setting("c:barDir", type.startsWith("bar") ? "bar" : "col"),
    setting("c:grouping", stacked ? "stacked" : "clustered"),
    setting("c:varyColors", 0),
    each.join(""),
    setting("c:gapWidth", 60),
    stacked && setting("c:overlap", 100),
    AXES,
  );
}

function scatter({ series }: Chart, source: ChartSource): string {
  const dot = (color: string): string =>
    setting("c:symbol", "circle") + setting("c:size", 7) + group("c:spPr", solidFill(color), line(color));
  const each = series.map((one, index) =>
    group(
      "c:ser",
      seriesHead(one, index),
      group("c:spPr", one.line ? line(one.color, 2) : NO_LINE),
      group("c:marker", one.line ? setting("c:symbol", "none") : dot(one.color)),
      group("c:xVal", reference("num", one.categories, source)),
      group("c:yVal", reference("num", one.values, source)),
      setting("c:smooth", 0),
    ),
  );
  return group(
    "c:scatterChart",
    setting("c:scatterStyle", "lineMarker"),
    setting("c:varyColors", 0),
    each.join(""),
    AXES,
  );
}

interface Axis {
  id: number;
  upright: boolean;
  heading?: string;
  range?: [number, number];
  format?: string;
  reversed?: boolean;
  /** Where it meets the other axis. */
  crosses: "autoZero" | "min" | "max";
}

/** What category and value axes have in common. */
function axisBody({ id, upright, heading, range, format, reversed, crosses }: Axis): string {
  const ends = range && setting("c:max", range[1]) + setting("c:min", range[0]);
  return [
    setting("c:axId", id),
    group("c:scaling", setting("c:orientation", reversed ? "maxMin" : "minMax"), ends),
    setting("c:delete", 0),
    setting("c:axPos", upright ? "l" : "b"),
    id === VALUE_AXIS ? group("c:majorGridlines", group("c:spPr", line("#E3E3E3"))) : "",
    heading ? title(heading, upright ? "upright" : "flat") : "",
    element("c:numFmt", { formatCode: format ?? "General", sourceLinked: format ? 0 : 1 }),
    setting("c:majorTickMark", "none"),
    setting("c:minorTickMark", "none"),
    setting("c:tickLblPos", id === CATEGORY_AXIS ? "low" : "nextTo"),
    group("c:spPr", line(COLORS.rule)),
    LABELS,
    setting("c:crossAx", id === CATEGORY_AXIS ? VALUE_AXIS : CATEGORY_AXIS),
    setting("c:crosses", crosses),
  ].join("");
}

function axes(chart: Chart): string {
  const sideways = chart.type.startsWith("bar");
  const plotted = chart.type === "scatter";
  const categories = axisBody({
    id: CATEGORY_AXIS,
    upright: sideways,
    heading: chart.categoryTitle,
    range: plotted ? chart.categoryRange : undefined,
    reversed: sideways,
    crosses: plotted ? "min" : "autoZero",
  });
  // With the first bar on top, the last category is the one at the bottom.
  const values = axisBody({
    id: VALUE_AXIS,
    upright: !sideways,
    heading: chart.valueTitle,
    range: chart.valueRange,
    format: chart.valueFormat,
    crosses: sideways ? "max" : plotted ? "min" : "autoZero",
  });
  const between = setting("c:crossBetween", plotted ? "midCat" : "between");
  return (
    (plotted ? group("c:valAx", categories, between) : group("c:catAx", categories)) +
    group("c:valAx", values, between)
  );
}

export function chartXml(chart: Chart, source: ChartSource): string {
  const plot = chart.type === "scatter" ? scatter(chart, source) : bars(chart, source);
  const legend = group("c:legend", setting("c:legendPos", "b"), setting("c:overlay", 0), LABELS);
  return element(
    "c:chartSpace",
    { "xmlns:c": NAMESPACES.chart, "xmlns:a": NAMESPACES.drawing },
    setting("c:roundedCorners", 0),
    group(
      "c:chart",
      title(chart.title, "chart"),
      setting("c:autoTitleDeleted", 0),
      group("c:plotArea", "<c:layout/>", plot, axes(chart), group("c:spPr", "<a:noFill/>")),
      chart.series.length > 1 && legend,
      setting("c:plotVisOnly", 0),
      setting("c:dispBlanksAs", "gap"),
    ),
    group("c:spPr", solidFill("#FFFFFF"), line(COLORS.rule)),
  );
}
