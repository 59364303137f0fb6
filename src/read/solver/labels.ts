import { boxAddress } from "../../cells/address";
import { cellAt, type Area, type Book, type CellValue, type Sheet } from "../../cells/book";
import { sheetOf } from "../areas";
import { nameOf } from "../site-names";

/** As a lane's two ends and its mode. */
const MOST_WORDS_BEFORE = 3;
const SIGN = /^[\s<>=≤≥≦≧!\-–—:"']*$/;

/** A cell's text or date; "" for a number, and for a sign such as "<=" between the sides of a constraint. */
function labelAt(sheet: Sheet, row: number, column: number): string {
  const value = cellAt(sheet, row, column);
  const text = typeof value === "string" || typeof value === "object" ? nameOf(value) : "";
  return SIGN.test(text) ? "" : text.replace(/\s*[:=]$/, "").slice(0, 80);
}

/** The nearest run of labels to the left of a cell. */
export function labelBefore(sheet: Sheet, row: number, column: number): string {
  const words: string[] = [];
  for (let at = column - 1; at >= 0 && words.length < MOST_WORDS_BEFORE; at--) {
    const word = labelAt(sheet, row, at);
    if (word) words.unshift(word);
    else if (words.length > 0) break;
  }
  return words.join(", ");
}

/** The nearest label above a cell, within so many rows. */
export function labelAbove(sheet: Sheet, row: number, column: number, reach = row): string {
  for (let at = row - 1; at >= Math.max(0, row - reach); at--) {
    const word = labelAt(sheet, at, column);
    if (word) return word;
  }
  return "";
}

/** The nearest line that counts periods or items, 1, 2, 3 …, after a word such as "Month". */
function counted(
  lines: number,
  length: number,
  valueAt: (line: number, k: number) => CellValue,
  title: (line: number) => string,
): string[] | null {
  for (let line = lines - 1; line >= 0; line--) {
    const first = valueAt(line, 0);
    if (typeof first !== "number" || !Number.isInteger(first)) continue;
    let k = 1;
    while (k < length && valueAt(line, k) === first + k) k++;
    if (k === length && length > 2)
      return Array.from({ length }, (_, k) => `${title(line)} ${first + k}`.trim());
  }
  return null;
}

function areApart(labels: string[]): boolean {
  return new Set(labels).size === labels.length;
}

function isSingle({ height, width }: Area): boolean {
  return height * width === 1;
}

/** The labels of an area's rows and of its columns. A heading far above a single column is some other table's. */
export function sideLabels(book: Book, area: Area): { rows: string[]; columns: string[] } {
  const sheet = sheetOf(book, area);
  const { top, left, height, width } = area;
  const reach = width > 1 ? top : isSingle(area) && labelAt(sheet, top, left - 1) ? 0 : 1;
  const rows = Array.from({ length: height }, (_, row) => labelBefore(sheet, top + row, left));
  const columns = Array.from({ length: width }, (_, column) => labelAbove(sheet, top, left + column, reach));
  const countedRows = (): string[] | null =>
    counted(
      left,
      height,
      (column, k) => cellAt(sheet, top + k, column),
      (column) => labelAbove(sheet, top, column, 2),
    );
  const countedColumns = (): string[] | null =>
    counted(
      top,
      width,
      (row, k) => cellAt(sheet, row, left + k),
      (row) => labelBefore(sheet, row, left),
    );
  return {
    rows: areApart(rows) ? rows : (countedRows() ?? rows),
    columns: areApart(columns) ? columns : (countedColumns() ?? columns),
  };
}

/** A name for each cell of an area, row by row. Where labels do not tell cells apart, their addresses do. */
export function cellNames(book: Book, area: Area): string[] {
  const { rows, columns } = sideLabels(book, area);
  const apart = areApart(rows) && areApart(columns);
  return rows.flatMap((before, row) =>
    columns.map((above, column) => {
      const name = before && above ? `${before}, ${above}` : before || above;
      if (name && apart) return name;
      const address = boxAddress({ top: area.top + row, left: area.left + column, height: 1, width: 1 });
      return name ? `${name} (${address})` : address;
    }),
  );
}

/** What an area as a whole is called; "" where nothing says. */
export function areaName(book: Book, area: Area): string {
  const sheet = sheetOf(book, area);
  const { top, left, height, width } = area;
  const [beside, above] = [labelAt(sheet, top, left - 1), labelAt(sheet, top - 1, left)];
  if (isSingle(area)) return beside || above || labelBefore(sheet, top, left);
  if (height === 1) return labelBefore(sheet, top, left);
  if (width === 1) return above;
  // A table's title stands in its corner, or over it.
  return (
    labelAt(sheet, top - 2, left - 1) || labelAt(sheet, top - 1, left - 1) || labelAt(sheet, top - 2, left)
  );
}
