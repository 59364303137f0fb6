import type { Format, Style } from "../report/report";
import { rangeOf } from "./batch";

const ALIGNMENTS = { left: "Left", center: "Center", right: "Right" } as const;
const VERTICAL_ALIGNMENTS = { top: "Top", center: "Center" } as const;

type Edge = `${Excel.BorderIndex}`;

function drawLine(range: Excel.Range, edge: Edge, color: string): void {
  const border = range.format.borders.getItem(edge);
  border.style = "Continuous";
  border.color = color;
}

function queueFont({ font }: Excel.RangeFormat, { bold, italic, size, color }: Style): void {
  if (bold !== undefined) font.bold = bold;
  if (italic !== undefined) font.italic = italic;
  if (size !== undefined) font.size = size;
  if (color) font.color = color;
}

export function queueFormat(sheet: Excel.Worksheet, { box, style }: Format): void {
  const range = rangeOf(sheet, box);
  const { format } = range;
  if (style.mergeAcross && box.width > 1) range.merge(true);
  // One value sets the whole range.
  if (style.numberFormat) range.numberFormat = [[style.numberFormat]];
  queueFont(format, style);
  if (style.fill) format.fill.color = style.fill;
  if (style.align) format.horizontalAlignment = ALIGNMENTS[style.align];
  if (style.verticalAlign) format.verticalAlignment = VERTICAL_ALIGNMENTS[style.verticalAlign];
  if (style.indent !== undefined) format.indentLevel = style.indent;
  if (style.wrap !== undefined) format.wrapText = style.wrap;
  if (style.rowHeight !== undefined) format.rowHeight = style.rowHeight;
  if (style.hidden) range.rowHidden = true;
  if (style.grid) {
    const edges: Edge[] = ["EdgeTop", "EdgeBottom", "EdgeLeft", "EdgeRight"];
    if (box.height > 1) edges.push("InsideHorizontal");
    if (box.width > 1) edges.push("InsideVertical");
    for (const edge of edges) drawLine(range, edge, style.grid);
  }
  if (style.lineAbove) drawLine(range, "EdgeTop", style.lineAbove);
  if (style.lineBelow) drawLine(range, "EdgeBottom", style.lineBelow);
}

/** The API takes points. In the standard font a character is 7 pixels, a cell's padding 5, and a pixel 0.75 points. */
export function queueColumnWidths(sheet: Excel.Worksheet, widths: number[]): void {
  for (let left = 0, end = 1; left < widths.length; end++) {
    if (widths[end] === widths[left]) continue;
    rangeOf(sheet, { top: 0, left, height: 1, width: end - left }).format.columnWidth =
      (widths[left] * 7 + 5) * 0.75;
    left = end;
  }
}
