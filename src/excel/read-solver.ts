import type { Book, Box, Sheet, Table } from "../cells/book";
import { BOX_PROPERTIES, boxOf, cellCount, rangeOf, runRead } from "./batch";
import type { SheetInfo } from "./survey";

/** So many ranges are asked about in one batch. */
const BATCH_RANGES = 2000;

function readTables(): Promise<Table[]> {
  return runRead({}, async (context) => {
    const tables = context.workbook.tables.load("items/name,items/showHeaders,items/showTotals");
    await context.sync();
    const asked = tables.items.map((table) => ({
      table,
      range: table.getRange().load(BOX_PROPERTIES),
      sheet: table.worksheet.load("name"),
      columns: table.columns.load("items/name"),
    }));
    await context.sync();
    return asked.map(({ table, range, sheet, columns }) => ({
      sheet: sheet.name,
      ...boxOf(range),
      name: table.name,
      columns: columns.items.map(({ name }) => name),
      hasHeadings: table.showHeaders,
      hasTotals: table.showTotals,
    }));
  });
}

/** The formulas that may spill: those with no formula in the next cell down, or in the next across. */
function possibleAnchors({ formulas = [] }: Sheet): Box[] {
  return formulas.flatMap((line, top) =>
    line.flatMap((_, left) =>
      line[left + 1] && formulas[top + 1]?.[left] ? [] : { top, left, height: 1, width: 1 },
    ),
  );
}

/** A spilled cell has a value and no formula. Unless its range is known, it would pass for a typed number. */
async function readSpills(sheet: Sheet, { id, used }: SheetInfo): Promise<Box[]> {
  const hasSpill =
    used &&
    (await runRead({}, async (context) => {
      const range = rangeOf(context.workbook.worksheets.getItem(id), used).load("hasSpill");
      await context.sync();
      // Null where some cells have and others not.
      return range.hasSpill !== false;
    }));
  const spills: Box[] = [];
  for (
    let anchors = hasSpill ? possibleAnchors(sheet) : [];
    anchors.length > 0;
    anchors = anchors.slice(BATCH_RANGES)
  ) {
    const boxes = await runRead({}, async (context) => {
      const worksheet = context.workbook.worksheets.getItem(id);
      const ranges = anchors
        .slice(0, BATCH_RANGES)
        .map((cell) => rangeOf(worksheet, cell).getSpillingToRangeOrNullObject().load(BOX_PROPERTIES));
      await context.sync();
      return ranges.filter((range) => !range.isNullObject).map(boxOf);
    });
    spills.push(...boxes.filter((box) => cellCount([box]) > 1));
  }
  return spills;
}

/**
 * Excel gives an array formula of the older kind as the same text in each of its cells. Other formulas that repeat
 * so mean the same when taken as one array, unless they speak of their own row or column.
 */
export function repeatedFormulas({ formulas = [] }: Sheet): Box[] {
  const boxes: Box[] = [];
  /** By column, the first row below the boxes found so far. */
  const free: number[] = [];
  formulas.forEach((line, top) =>
    line.forEach((text, left) => {
      if (!text || top < free[left] || text.includes("@") || text.includes("#This Row")) return;
      const repeats = (row: number, column: number): boolean =>
        formulas[row]?.[column] === text && !(row < free[column]);
      let [height, width] = [1, 1];
      while (repeats(top, left + width)) width++;
      while (Array.from({ length: width }).every((_, k) => repeats(top + height, left + k))) height++;
      if (height * width === 1) return;
      boxes.push({ top, left, height, width });
      for (let k = 0; k < width; k++) free[left + k] = top + height;
    }),
  );
  return boxes;
}

/** Adds to a book from Excel what its formulas need in order to be worked out: tables, and the ranges of arrays. */
export async function completeForSolver(book: Book, survey: SheetInfo[]): Promise<void> {
  book.dynamicArrays = true;
  book.tables = await readTables();
  for (const sheet of book.sheets.filter(({ formulas }) => formulas)) {
    const spills = await readSpills(
      sheet,
      survey.find(({ name }) => name === sheet.name)!,
    );
    sheet.arrays = [...repeatedFormulas(sheet), ...spills];
  }
}
