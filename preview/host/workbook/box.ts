import { parseA1Range, stringifyA1Ref, toCol, type RangeA1 } from "@borgar/fx";
import type { Box } from "../../../src/cells/book";

// The host reads and writes addresses without the product's code, so that it can catch that code out.

export type { Box };

export const ROWS = 1_048_576;
export const COLUMNS = 16_384;
export const WHOLE_SHEET: Box = { top: 0, left: 0, height: ROWS, width: COLUMNS };

export function cellBox(top: number, left: number): Box {
  return { top, left, height: 1, width: 1 };
}

export function bottom(box: Box): number {
  return box.top + box.height - 1;
}

export function right(box: Box): number {
  return box.left + box.width - 1;
}

export function between(top: number, left: number, lastRow: number, lastColumn: number): Box {
  return { top, left, height: lastRow - top + 1, width: lastColumn - left + 1 };
}

export function overlaps(a: Box, b: Box): boolean {
  return a.top <= bottom(b) && b.top <= bottom(a) && a.left <= right(b) && b.left <= right(a);
}

export function contains(outer: Box, inner: Box): boolean {
  const rows = outer.top <= inner.top && bottom(inner) <= bottom(outer);
  return rows && outer.left <= inner.left && right(inner) <= right(outer);
}

export function intersection(a: Box, b: Box): Box | null {
  if (!overlaps(a, b)) return null;
  const { max, min } = Math;
  return between(max(a.top, b.top), max(a.left, b.left), min(bottom(a), bottom(b)), min(right(a), right(b)));
}

export function bounding(a: Box, b: Box): Box {
  const { max, min } = Math;
  return between(min(a.top, b.top), min(a.left, b.left), max(bottom(a), bottom(b)), max(right(a), right(b)));
}

export function isCell(box: Box): boolean {
  return box.height === 1 && box.width === 1;
}

export function isUnbounded(box: Box): boolean {
  return box.height === ROWS || box.width === COLUMNS;
}

export function boxOfRange(range: RangeA1): Box {
  return between(range.top ?? 0, range.left ?? 0, range.bottom ?? ROWS - 1, range.right ?? COLUMNS - 1);
}

export function parseBox(address: string): Box | null {
  const range = parseA1Range(address, false);
  return range ? boxOfRange(range) : null;
}

/** `B3`, `B3:E5`, `B:E` or `3:5`; `mark` is "$" for an absolute address. */
export function boxText(box: Box, mark = ""): string {
  const row = (index: number): string => `${mark}${index + 1}`;
  const column = (index: number): string => `${mark}${toCol(index)}`;
  if (box.width === COLUMNS) return `${row(box.top)}:${row(bottom(box))}`;
  if (box.height === ROWS) return `${column(box.left)}:${column(right(box))}`;
  const first = column(box.left) + row(box.top);
  return isCell(box) ? first : `${first}:${column(right(box))}${row(bottom(box))}`;
}

/** `Data!` or `'Q3 plan'!`. */
export function sheetPrefix(name: string): string {
  return stringifyA1Ref({ context: [name], name: "_" }).slice(0, -1);
}
