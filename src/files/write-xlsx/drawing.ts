import type { Chart } from "../../report/report";
import { element, group, NAMESPACES } from "./xml";

/** Four pixels, in the format's unit, which keep a chart clear of its neighbours and of a page break above. */
const INSET = 4 * 9525;

function corner(name: string, row: number, column: number, inset: number): string {
  return group(
    name,
    `<xdr:col>${column}</xdr:col><xdr:colOff>${inset}</xdr:colOff>`,
    `<xdr:row>${row}</xdr:row><xdr:rowOff>${inset}</xdr:rowOff>`,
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
    corner("xdr:from", place.top, place.left, INSET),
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
