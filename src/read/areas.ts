import { isBlank, type Grid } from "../model/grid";
import { InputError, type Notice } from "../model/notice";
import { quote } from "../model/wording";
import { cellAddress, SHEET_COLUMNS, SHEET_ROWS } from "../cells/address";
import type { Area, Book, Box, Sheet } from "../cells/book";

export function findSheet(book: Book, name: string): Sheet | undefined {
  const key = name.toLowerCase();
  return book.sheets.find((sheet) => sheet.name.toLowerCase() === key);
}

export function missingSheet(name: string): Notice {
  return { code: "missing-sheet", message: `There is no sheet named ${quote(name)}. Pick the range again.` };
}

export function sheetOf(book: Book, { sheet: name }: Area): Sheet {
  const sheet = findSheet(book, name);
  if (!sheet) throw new InputError([missingSheet(name)]);
  return sheet;
}

export { isBlank };

export function overlaps(a: Area, b: Area): boolean {
  const rowsMeet = a.top < b.top + b.height && b.top < a.top + a.height;
  return a.sheet === b.sheet && rowsMeet && a.left < b.left + b.width && b.left < a.left + a.width;
}

export function sameArea(a: Area | undefined, b: Area | undefined): boolean {
  if (!a || !b) return false;
  return (
    a.sheet === b.sheet &&
    a.top === b.top &&
    a.left === b.left &&
    a.height === b.height &&
    a.width === b.width
  );
}

/** Whole columns or rows, cut to the sheet's used range. Any other area stays: its blanks may be closed lanes. */
export function usedPart<Part extends Box>(sheet: Sheet, area: Part): Part {
  let { height, width } = area;
  if (area.top + height >= SHEET_ROWS) {
    const last = sheet.rows.findLastIndex((cells) => cells?.some((cell) => !isBlank(cell)));
    height = Math.max(1, last + 1 - area.top);
  }
  if (area.left + width >= SHEET_COLUMNS) {
    const last = sheet.rows.reduce(
      (most, cells) => Math.max(most, cells?.findLastIndex((cell) => !isBlank(cell)) ?? 0),
      0,
    );
    width = Math.max(1, last + 1 - area.left);
  }
  return { ...area, height, width };
}

export function gridOf(book: Book, area: Area): Grid {
  const sheet = sheetOf(book, area);
  const { top, left, height, width } = usedPart(sheet, area);
  return {
    rows: sheet.rows,
    top,
    left,
    height,
    width,
    locate: (row, column) => cellAddress(sheet.name, row, column),
  };
}
