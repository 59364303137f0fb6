import { element, escapeXml, group, setting } from "./xml";

const POINT = 12_700;
const INK = "#404040";

export function solidFill(hex: string): string {
  return group("a:solidFill", setting("a:srgbClr", hex.slice(1).toUpperCase()));
}

export function line(hex: string, points = 0.75): string {
  return element("a:ln", { w: points * POINT }, solidFill(hex));
}

export const NO_LINE = group("a:ln", "<a:noFill/>");

function characters(name: string, size: number, bold: boolean): string {
  return element(
    name,
    { sz: size * 100, b: Number(bold) },
    solidFill(INK),
    element("a:latin", { typeface: "Calibri" }),
  );
}

/** The look of labels. */
export const LABELS = group(
  "c:txPr",
  "<a:bodyPr/>",
  group("a:p", group("a:pPr", characters("a:defRPr", 9, false))),
);

/** A title of the chart, or of an axis that lies flat or stands upright. Excel allows it 255 characters. */
export function title(text: string, of: "chart" | "flat" | "upright"): string {
  const look = characters("a:rPr", of === "chart" ? 12 : 9, of === "chart");
  const body = element("a:bodyPr", of === "upright" ? { rot: -5_400_000, vert: "horz" } : {});
  const paragraph = group("a:p", group("a:r", look, group("a:t", escapeXml(text.slice(0, 255)))));
  return group("c:title", group("c:tx", group("c:rich", body, paragraph)), setting("c:overlay", 0));
}
