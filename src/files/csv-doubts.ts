import { InputError, type Notice } from "../model/notice";
import { cellAddress } from "../cells/address";
import type { CellValue, Sheet } from "../cells/book";
import { marginRole } from "../read/layout/words";

const GROUPED = /^-?[1-9]\d{0,2}\.\d{3}$/;
/** A number that shows which mark is the decimal one. */
const TELLING = /\d,\d|\d\.(\d{1,2}|\d{4,})(?![\d.])|(?:^|\D)0\.\d|\d{4}\.\d/;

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

/** Whether two neighbours in a row spell a number with a thousands comma. */
function spellsThousands(cells: Sheet["rows"][number]): boolean {
  return cells.some((cell, column) =>
    /^[$€£]?[1-9]\d{0,2},\d{3}(\.\d+)?$/.test(`${textOf(cell)},${textOf(cells[column + 1])}`),
  );
}

function textOf(cell: CellValue | undefined): string {
  return typeof cell === "object" ? "" : String(cell ?? "");
}

/** Whether a table's last row ends in a number under a worded heading, where margins leave a blank or a total. */
function fillsCorner({ rows }: Sheet, [headings, ...body]: number[]): boolean {
  const [last, column] = [rows[body[body.length - 1]], rows[headings].length - 1];
  const isMargin = (cell: CellValue | undefined): boolean =>
    ["supply", "demand"].includes(marginRole(textOf(cell)) ?? "");
  if (typeof last[column] !== "number" || !isMargin(last[0]) || !isMargin(rows[headings][column]))
    return false;
  const margins = [last.slice(1, column), body.slice(0, -1).map((row) => rows[row][column])];
  return margins.every(
    (cells) => cells.reduce<number>((sum, cell) => sum + Number(cell), 0) !== last[column],
  );
}

const MOST_SPLITS = 20;
const QUOTE_IT = "put it in quotes, or write it without the comma.";

/**
 * An unquoted 1,200 or 4,5 falls into two cells, and shows only as a row that outruns its headings, or its corner.
 * The plain case is refused, and the others get a notice.
 */
export function checkSplitNumbers(sheet: Sheet): Notice[] {
  const { name, rows } = sheet;
  const [faults, notices]: Notice[][] = [[], []];
  for (const table of tablesOf(sheet)) {
    const [headings, ...body] = table;
    const { length: width } = rows[headings];
    const long = body.filter((row) => rows[row].length > width && rows[row].at(-1) !== null);
    const last = body[body.length - 1];
    if (!long.includes(last) && spellsThousands(rows[last]) && fillsCorner(sheet, table)) {
      const message = `This corner holds a number that is no total. If a number in its row holds a comma, it was read as two: ${QUOTE_IT}`;
      notices.push({ code: "long-row", message, cell: cellAddress(name, last, width - 1) });
    }
    // Several rows with one cell more are a column that has no heading.
    const isColumn = long.length > 1 && long.every((row) => rows[row].length === width + 1);
    const isHeaded = marginRole(textOf(rows[headings].at(-1))) !== null;
    const split = long.filter(
      (row) => spellsThousands(rows[row]) && /^[\d.]+$/.test(textOf(rows[row].at(-1))),
    );
    if (isColumn && !(isHeaded && split.length === long.length)) continue;
    const outruns = "This row has more cells than its headings.";
    for (const row of isHeaded ? split : []) {
      const message = `${outruns} A number such as 1,200 or 4,5 seems to have been read as two: ${QUOTE_IT} If the last cell is a column of its own, give it a heading.`;
      faults.push({ code: "split-number", message, cell: cellAddress(name, row, width) });
    }
    if (long.length === 0) continue;
    const message = `${outruns} If a number in it holds a comma, it was read as two: ${QUOTE_IT}`;
    notices.push({ code: "long-row", message, cell: cellAddress(name, long[0], width) });
  }
  if (faults.length > 0) throw new InputError(faults.slice(0, MOST_SPLITS));
  return notices.slice(0, 1);
}
