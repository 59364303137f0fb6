import { isScatter, seriesColor, type Axis, type Chart, type Series, type Title } from "../workbook/chart";
import { areaText, type Area } from "../workbook/sheet";
import { EMU_A_POINT, escapeXml, RELATIONSHIPS, type Package } from "./package";

const DRAWING = "http://schemas.openxmlformats.org/drawingml/2006";
const NAMESPACES = `xmlns:a="${DRAWING}/main" xmlns:r="${RELATIONSHIPS}"`;

function settings(values: Record<string, string | number>): string {
  const given = Object.entries(values).filter(([, value]) => value !== "");
  return given.map(([name, value]) => `<${name} val="${value}"/>`).join("");
}

function solidFill(color: string): string {
  return `<a:solidFill><a:srgbClr val="${color.slice(1)}"/></a:solidFill>`;
}

function titleXml({ text, visible }: Title): string {
  const rich = `<rich><a:bodyPr/><a:p><a:r><a:t>${escapeXml(text)}</a:t></a:r></a:p></rich>`;
  return visible ? `<title><tx>${rich}</tx><overlay val="0"/></title>` : "";
}

function reference(tag: string, area: Area | null): string {
  const kind = tag === "cat" ? "strRef" : "numRef";
  return area ? `<${tag}><${kind}><f>${escapeXml(areaText(area, "$"))}</f></${kind}></${tag}>` : "";
}

function seriesXml(chart: Chart, series: Series, index: number): string {
  const fill = solidFill(seriesColor(series, index));
  const head = `${settings({ idx: index, order: index })}<tx><v>${escapeXml(series.name)}</v></tx>`;
  if (!isScatter(chart))
    return `<ser>${head}<spPr>${fill}</spPr><invertIfNegative val="0"/>${reference("cat", series.categories)}${reference("val", series.values)}</ser>`;
  const look = (series.chartType ?? chart.chartType).includes("Lines")
    ? `<spPr><a:ln>${fill}</a:ln></spPr><marker><symbol val="none"/></marker>`
    : `<spPr><a:ln><a:noFill/></a:ln></spPr><marker><symbol val="circle"/><spPr>${fill}</spPr></marker>`;
  return `<ser>${head}${look}${reference("xVal", series.categories)}${reference("yVal", series.values)}<smooth val="0"/></ser>`;
}

const LABEL_POSITIONS: Record<string, string> = {
  NextToAxis: "nextTo",
  High: "high",
  Low: "low",
  None: "none",
};

/** The API says on an axis where the other one crosses it; a file says so on the other one. */
function axisXml(tag: string, axis: Axis, other: Axis, id: number, side: string): string {
  const scaling = settings({
    orientation: axis.reversePlotOrder ? "maxMin" : "minMax",
    max: axis.maximum,
    min: axis.minimum,
  });
  const head = `<axId val="${id}"/><scaling>${scaling}</scaling>${settings({ delete: 0, axPos: side })}`;
  const lines = axis.majorGridlines.visible
    ? `<majorGridlines><spPr><a:ln>${solidFill("#D9D9D9")}</a:ln></spPr></majorGridlines>`
    : "";
  const format = `<numFmt formatCode="${escapeXml(axis.numberFormat)}" sourceLinked="0"/>`;
  const tail = settings({
    majorTickMark: "none",
    minorTickMark: "none",
    tickLblPos: LABEL_POSITIONS[axis.tickLabelPosition],
    crossAx: 3 - id,
    crosses: other.position === "Maximum" ? "max" : "autoZero",
  });
  return `<${tag}>${head}${lines}${titleXml(axis.title)}${format}${tail}</${tag}>`;
}

function chartXml(chart: Chart): string {
  const [bars, stacked] = [chart.chartType.startsWith("Bar"), chart.chartType.endsWith("Stacked")];
  const series = chart.series.map((one, index) => seriesXml(chart, one, index)).join("");
  const ids = '<axId val="1"/><axId val="2"/>';
  const barHead = settings({
    barDir: bars ? "bar" : "col",
    grouping: stacked ? "stacked" : "clustered",
    varyColors: 0,
  });
  const plot = isScatter(chart)
    ? `<scatterChart>${settings({ scatterStyle: "lineMarker", varyColors: 0 })}${series}${ids}</scatterChart>`
    : `<barChart>${barHead}${series}${settings({ overlap: stacked ? 100 : (chart.series[0]?.overlap ?? "") })}${ids}</barChart>`;
  const axes =
    axisXml(isScatter(chart) ? "valAx" : "catAx", chart.categoryAxis, chart.valueAxis, 1, bars ? "l" : "b") +
    axisXml("valAx", chart.valueAxis, chart.categoryAxis, 2, bars ? "b" : "l");
  const legend = chart.legend.visible ? `<legend>${settings({ legendPos: "b", overlay: 0 })}</legend>` : "";
  const body = `${titleXml(chart.title)}<plotArea>${plot}${axes}</plotArea>${legend}`;
  return `<chartSpace xmlns="${DRAWING}/chart" ${NAMESPACES}><chart>${body}</chart></chartSpace>`;
}

function anchorXml(chart: Chart, index: number): string {
  const [x, y, cx, cy] = [chart.left, chart.top, chart.width, chart.height].map((size) =>
    Math.round(size * EMU_A_POINT),
  );
  const names = `<nvGraphicFramePr><cNvPr id="${index + 2}" name="${escapeXml(chart.name)}"/><cNvGraphicFramePr/></nvGraphicFramePr>`;
  const data = `<a:graphicData uri="${DRAWING}/chart"><chart xmlns="${DRAWING}/chart" r:id="rId${index}"/></a:graphicData>`;
  const frame = `<graphicFrame>${names}<xfrm/><a:graphic>${data}</a:graphic></graphicFrame>`;
  return `<absoluteAnchor><pos x="${x}" y="${y}"/><ext cx="${cx}" cy="${cy}"/>${frame}<clientData/></absoluteAnchor>`;
}

export function writeCharts(file: Package, sheetNumber: number, charts: Chart[]): void {
  if (charts.length === 0) return;
  const [sheet, drawing] = [`xl/worksheets/sheet${sheetNumber}.xml`, `xl/drawings/drawing${sheetNumber}.xml`];
  const parts = charts.map((_, index) => `xl/charts/chart${sheetNumber}-${index}.xml`);
  charts.forEach((chart, index) => file.add(parts[index], "drawingml.chart", chartXml(chart)));
  file.add(
    drawing,
    "drawing",
    `<wsDr xmlns="${DRAWING}/spreadsheetDrawing" ${NAMESPACES}>${charts.map(anchorXml).join("")}</wsDr>`,
  );
  file.relate(drawing, "chart", parts);
  file.relate(sheet, "drawing", [drawing]);
  file.replace(sheet, "</worksheet>", '<drawing r:id="rId0"/></worksheet>');
}
