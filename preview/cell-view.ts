import type { CSSProperties } from "react";
import { boxText, cellBox, contains, isCell, overlaps, type Box } from "./host/workbook/box";
import { place, type Rulers } from "./host/workbook/ruler";
import type { Sheet } from "./host/workbook/sheet";
import type { Border, Style } from "./host/workbook/style";
import type { Value } from "./host/workbook/value";
import { characters } from "./pixels";
import type { CellView } from "./view-types";

/** Text runs over at most this many blank cells. */
export const LONGEST_RUN = 20;

const ALIGNMENTS: Record<string, string> = {
  Left: "start",
  Center: "center",
  Right: "end",
  Top: "start",
  Bottom: "end",
};
const NATURAL: Record<string, "left" | "right" | "center"> = { string: "left", number: "right" };

function edge(border: Border | undefined): string | undefined {
  return border && border.style !== "None" ? `1px solid ${border.color}` : undefined;
}

function look(style: Style, value: Value, merged: boolean): CSSProperties {
  return {
    color: style.color,
    background: style.fill ?? (merged ? "white" : undefined),
    fontSize: `${style.size}pt`,
    fontWeight: style.bold ? "bold" : undefined,
    fontStyle: style.italic ? "italic" : undefined,
    textAlign: (ALIGNMENTS[style.horizontalAlignment] ??
      NATURAL[typeof value] ??
      "center") as CSSProperties["textAlign"],
    alignItems: ALIGNMENTS[style.verticalAlignment],
    whiteSpace: style.wrapText ? "pre-wrap" : "pre",
    textIndent: style.indentLevel * 9,
    borderTop: edge(style.top),
    borderBottom: edge(style.bottom),
    borderLeft: edge(style.left),
    borderRight: edge(style.right),
  };
}

/** A number never runs over. It gives up digits if its format is General, and else shows as hashes. */
function fitted(value: number, text: string, style: Style, width: number): string {
  const room = characters(width, style);
  const narrow = (shown: string): boolean => shown.replace(/[.,]/g, "").length <= room;
  for (let digits = 10; digits > 0 && style.numberFormat === "General" && !narrow(text); digits--) {
    const rounded = Number(value.toPrecision(digits));
    text = Math.abs(rounded) >= 10 ** digits ? rounded.toExponential().toUpperCase() : String(rounded);
  }
  return narrow(text) ? text : "#".repeat(room);
}

function cellView(sheet: Sheet, rulers: Rulers, box: Box): CellView | null {
  const { top, left } = box;
  const [value, style] = [sheet.value(top, left), sheet.style(top, left)];
  const plain = !style.fill && !style.top && !style.bottom && !style.left && !style.right;
  const frame = place(rulers, box);
  if ((value === null && plain && isCell(box)) || frame.height === 0 || frame.width === 0) return null;
  const runs =
    typeof value === "string" &&
    isCell(box) &&
    !style.wrapText &&
    /General|Left/.test(style.horizontalAlignment);
  let width = box.width;
  while (runs && width <= LONGEST_RUN && sheet.value(top, left + width) === null) width++;
  const text = sheet.text(top, left);
  return {
    address: boxText(cellBox(top, left)),
    text: typeof value === "number" ? fitted(value, text, style, frame.width) : text,
    place: frame,
    look: look(style, value, !isCell(box)),
    textWidth: place(rulers, { ...box, width }).width,
  };
}

export function cellViews(sheet: Sheet, rulers: Rulers, window: Box): CellView[] {
  const merges = sheet.merges.filter((box) => overlaps(box, window));
  const boxes = [...merges];
  for (let row = window.top; row < window.top + window.height; row++) {
    for (let column = window.left; column < window.left + window.width; column++) {
      const cell = cellBox(row, column);
      if (!merges.some((box) => contains(box, cell))) boxes.push(cell);
    }
  }
  return boxes.flatMap((box) => cellView(sheet, rulers, box) ?? []);
}
