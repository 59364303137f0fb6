import type ExcelJS from "exceljs";
import { NORMAL, SIDES, type Style } from "../workbook/style";

/** A column's width is in characters in a file, each seven pixels of three quarters of a point. */
export const POINTS_A_CHARACTER = 5.25;

/** Colours given by theme or index are not read. */
function fromArgb(color: Partial<ExcelJS.Color> | undefined): string | undefined {
  return color?.argb && `#${color.argb.slice(-6).toUpperCase()}`;
}

function toArgb(color: string): { argb: string } {
  return { argb: `FF${color.slice(1)}` };
}

function capitalised(word: string | undefined): string | undefined {
  return word && word[0].toUpperCase() + word.slice(1);
}

export function styleFromFile({
  numFmt,
  font,
  fill,
  alignment,
  border,
  protection,
}: Partial<ExcelJS.Style>): Style {
  const sides = SIDES.filter((side) => border?.[side]?.style).map((side) => {
    const line = { style: "Continuous", weight: "Thin", color: fromArgb(border?.[side]?.color) ?? "#000000" };
    return [side, line];
  });
  return {
    numberFormat: numFmt ?? NORMAL.numberFormat,
    bold: font?.bold ?? false,
    italic: font?.italic ?? false,
    underline: font?.underline ? "Single" : "None",
    size: font?.size ?? NORMAL.size,
    name: font?.name ?? NORMAL.name,
    color: fromArgb(font?.color) ?? NORMAL.color,
    fill: (fill?.type === "pattern" && fill.pattern === "solid" && fromArgb(fill.fgColor)) || null,
    horizontalAlignment: capitalised(alignment?.horizontal) ?? NORMAL.horizontalAlignment,
    verticalAlignment:
      capitalised(alignment?.vertical)?.replace("Middle", "Center") ?? NORMAL.verticalAlignment,
    wrapText: alignment?.wrapText ?? false,
    indentLevel: alignment?.indent ?? 0,
    locked: protection?.locked ?? true,
    ...Object.fromEntries(sides),
  };
}

export function styleToFile(style: Style): Partial<ExcelJS.Style> {
  const { bold, italic, size, name, fill, horizontalAlignment, verticalAlignment } = style;
  const sides = SIDES.flatMap((side) => {
    const line = style[side];
    return line && line.style !== "None" ? [[side, { style: "thin", color: toArgb(line.color) }]] : [];
  });
  return {
    numFmt: style.numberFormat,
    font: { bold, italic, size, name, underline: style.underline !== "None", color: toArgb(style.color) },
    fill: fill ? { type: "pattern", pattern: "solid", fgColor: toArgb(fill) } : undefined,
    alignment: {
      horizontal: horizontalAlignment.toLowerCase() as ExcelJS.Alignment["horizontal"],
      vertical: verticalAlignment.toLowerCase().replace("center", "middle") as ExcelJS.Alignment["vertical"],
      wrapText: style.wrapText,
      indent: style.indentLevel,
    },
    border: Object.fromEntries(sides),
    protection: { locked: style.locked },
  };
}

/** Converts each distinct style once. */
export function once<From extends object, To>(
  convert: (style: From) => To,
  key = (style: From): unknown => style,
): (style: From) => To {
  const made = new Map<unknown, To>();
  return (style) => {
    const id = key(style);
    if (!made.has(id)) made.set(id, convert(style));
    return made.get(id) as To;
  };
}
