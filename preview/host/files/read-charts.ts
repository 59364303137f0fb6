import type { Element } from "@xmldom/xmldom";
import { between } from "../workbook/box";
import { newChart, type Axis, type Chart, type Series, type Title } from "../workbook/chart";
import { place } from "../workbook/ruler";
import type { Sheet } from "../workbook/sheet";
import type { Workbook } from "../workbook/workbook";
import { all, child, EMU_A_POINT, RELATIONSHIPS, type Package } from "./package";

function setting(parent: Element | undefined, name: string): string | undefined {
  return all(parent, name)[0]?.getAttribute("val") ?? undefined;
}

function title(owner: Element | undefined): Title {
  const text = all(child(owner, "title"), "t").map(({ textContent }) => textContent);
  return { text: text.join(""), visible: text.length > 0 };
}

function color(parent: Element | undefined): string | undefined {
  const rgb = setting(parent, "srgbClr");
  return rgb && `#${rgb}`;
}

function readAxis(axis: Axis, element: Element | undefined): void {
  const end = (name: string): number | "" =>
    setting(element, name) === undefined ? "" : Number(setting(element, name));
  const reversePlotOrder = setting(element, "orientation") === "maxMin";
  Object.assign(axis, { title: title(element), minimum: end("min"), maximum: end("max"), reversePlotOrder });
}

function readSeries(workbook: Workbook, sheet: Sheet, element: Element, scatter: boolean): Series {
  const area = (name: string): Series["values"] =>
    workbook.area(all(child(element, name), "f")[0]?.textContent ?? "", sheet);
  const name = all(child(element, "tx"), "v")[0]?.textContent ?? "";
  const look = child(element, "spPr");
  if (!scatter) return { name, values: area("val"), categories: area("cat"), fill: color(look), line: {} };
  const joined = !child(child(look, "ln"), "noFill");
  const marker = color(child(element, "marker"));
  const chartType = joined ? "XYScatterLinesNoMarkers" : "XYScatter";
  const points = { values: area("yVal"), categories: area("xVal") };
  return { name, ...points, chartType, line: { color: color(look) }, markerBackgroundColor: marker };
}

function readChart(workbook: Workbook, sheet: Sheet, root: Element | undefined): Chart | null {
  const scatter = all(root, "scatterChart").length > 0;
  if (!scatter && all(root, "barChart").length === 0) return null;
  const direction = setting(root, "barDir") === "bar" ? "Bar" : "Column";
  const type = scatter
    ? "XYScatter"
    : direction + (setting(root, "grouping") === "stacked" ? "Stacked" : "Clustered");
  const chart = newChart(workbook.newId(), `Chart ${sheet.charts.length + 1}`, type);
  chart.title = title(child(root, "chart"));
  chart.legend.visible = all(root, "legend").length > 0;
  const [categoryAxis, valueAxis] = [...all(root, "catAx"), ...all(root, "valAx")];
  readAxis(chart.categoryAxis, categoryAxis);
  readAxis(chart.valueAxis, valueAxis);
  chart.series = all(root, "ser").map((element) => readSeries(workbook, sheet, element, scatter));
  return chart;
}

function frame(sheet: Sheet, anchor: Element): Partial<Chart> {
  const [position, size] = [child(anchor, "pos"), child(anchor, "ext")];
  const points = (element: Element | undefined, name: string): number =>
    Number(element?.getAttribute(name)) / EMU_A_POINT;
  if (position)
    return {
      top: points(position, "y"),
      left: points(position, "x"),
      width: points(size, "cx"),
      height: points(size, "cy"),
    };
  const [top, bottom] = all(anchor, "row").map(({ textContent }) => Number(textContent));
  const [left, right] = all(anchor, "col").map(({ textContent }) => Number(textContent));
  return size ? {} : place(sheet.rulers(), between(top, left, bottom - 1, right - 1));
}

/** Bar, column and scatter charts; others are dropped. */
export function readCharts(file: Package, part: string, workbook: Workbook, sheet: Sheet): void {
  for (const drawing of file.related(part, "drawing").values()) {
    const parts = file.related(drawing, "chart");
    const root = file.root(drawing);
    for (const anchor of ["twoCellAnchor", "oneCellAnchor", "absoluteAnchor"].flatMap((name) =>
      all(root, name),
    )) {
      const id = all(anchor, "chart")[0]?.getAttributeNS(RELATIONSHIPS, "id");
      const chart = readChart(workbook, sheet, file.root(parts.get(id)));
      if (chart) sheet.charts.push({ ...chart, ...frame(sheet, anchor) });
    }
  }
}
