import type { Chart } from "../../sheets/report/report";
import { element, group, NAMESPACES } from "./xml";

/** Six pixels, in the format's unit, to set a chart off from the one at its left. */
const GUTTER = 6 * 9525;

function corner(name: string, row: number, column: number, inset: number): string {
  return group(
    name,
    `<xdr:col>${column}</xdr:col><xdr:colOff>${inset}</xdr:colOff>`,
    `<xdr:row>${row}</xdr:row><xdr:rowOff>0</xdr:rowOff>`,
  );
}

function anchor({ place, title, description = title }: Chart, index: number): string {
  const frame = element(
    "xdr:graphicFrame",
    { macro: "" },
    group(
      "xdr:nvGraphicFramePr",
      element("xdr:cNvPr", { id: index + 2, name: `Chart ${index + 1}`, descr: description, title }),
      "<xdr:cNvGraphicFramePr/>",
    ),
    group("xdr:xfrm", '<a:off x="0" y="0"/><a:ext cx="0" cy="0"/>'),
    group(
      "a:graphic",
      element(
        "a:graphicData",
        { uri: NAMESPACES.chart },
        element("c:chart", {
          "xmlns:c": NAMESPACES.chart,
          "xmlns:r": NAMESPACES.relationship,
          "r:id": `rId${index + 1}`,
        }),
      ),
    ),
  );
  return group(
    "xdr:twoCellAnchor",
    corner("xdr:from", place.top, place.left, place.left > 0 ? GUTTER : 0),
    corner("xdr:to", place.top + place.height, place.left + place.width, 0),
    frame,
    "<xdr:clientData/>",
  );
}

/** Ties each chart to its cells, with its alternative text. The part's relationships are the charts, in order. */
export function drawingXml(charts: Chart[]): string {
  const namespaces = { "xmlns:xdr": NAMESPACES.sheetDrawing, "xmlns:a": NAMESPACES.drawing };
  return element("xdr:wsDr", namespaces, charts.map(anchor).join(""));
}
