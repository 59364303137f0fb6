import { InputError, type Notice } from "../../model/notice";
import { cellAddress } from "../../sheets/address";
import type { Sheet } from "../../sheets/book";

const GROUPED = /^-?[1-9]\d{0,2}\.\d{3}$/;
/** A number that shows which mark is the decimal one. */
const TELLING = /\d,\d|\d\.(\d{1,2}|\d{4,})(?![\d.])|(?<!\d)0\.\d|\d{4}\.\d/;

/** Semicolons come from countries where 1.200 is twelve hundred. With no other fraction to tell, it may be either. */
export function refuseUnsettledPoints({ name, rows }: Sheet): void {
  const holds = (pattern: RegExp) => (cell: unknown) => typeof cell === "string" && pattern.test(cell);
  const row = rows.findIndex((cells) => cells.some(holds(GROUPED)));
  if (row < 0 || rows.some((cells) => cells.some(holds(TELLING)))) return;
  const column = rows[row].findIndex(holds(GROUPED));
  const text = String(rows[row][column]);
  const whole = text.replace(".", "");
  const message =
    `"${text}" could be the number ${whole} or the number ${Number(text)}, and the other cells do not settle it. ` +
    `Save the file without thousands marks, or write ${text}0 for the fraction.`;
  throw new InputError([{ code: "ambiguous", message, cell: cellAddress(name, row, column) }]);
}

/** The rows of each table, from its headings to the next empty row or title. */
function tablesOf({ rows }: Sheet): number[][] {
  const tables: number[][] = [[]];
  rows.forEach((cells, row) => {
    if (cells.length > 2 || (cells.length === 2 && tables.at(-1)!.length > 0)) tables.at(-1)!.push(row);
    else if (tables.at(-1)!.length > 0) tables.push([]);
  });
  return tables.filter((table) => table.length > 1);
}

/** An unquoted 1,200 or 4,5 falls into two cells, and shows only as a row that outruns its headings. */
export function splitNumberNotices(sheet: Sheet): Notice[] {
  const { name, rows } = sheet;
  for (const [headings, ...body] of tablesOf(sheet)) {
    const { length: width } = rows[headings];
    const long = body.filter((row) => rows[row].length > width && rows[row].at(-1) !== null);
    // Several rows with one cell more are a column that has no heading.
    if (long.length === 0 || (long.length > 1 && long.every((row) => rows[row].length === width + 1)))
      continue;
    const message =
      "This row has more cells than its headings. If a number in it holds a comma, it was read as two: " +
      "put it in quotes, or write it without the comma.";
    return [{ code: "long-row", message, cell: cellAddress(name, long[0], width) }];
  }
  return [];
}
