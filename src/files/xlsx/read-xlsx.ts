import type { Book, Sheet } from "../../cells/book";
import { fileError } from "../file-error";
import { cellCounter } from "../limits";
import { openArchive, type Archive } from "./archive";
import { UNCALCULATED } from "./cell-value";
import { Damage } from "./damage";
import { readDateStyles } from "./date-styles";
import { SheetVisitor, type SheetContext } from "./sheet-part";
import { readSharedStrings } from "./strings";
import { readWorkbookPart } from "./workbook-part";
import { visitXml } from "./xml";

export async function parseXlsx(path: string, bytes: Buffer): Promise<Book> {
  try {
    return await readParts(path, await openArchive(path, bytes));
  } catch (error) {
    if (!(error instanceof Damage)) throw error;
    const cure = "Get a fresh copy, or let Excel repair it and save it again.";
    throw fileError(path, "damaged-workbook", `The workbook is damaged: ${error.message}. ${cure}`);
  }
}

async function readParts(path: string, archive: Archive): Promise<Book> {
  const workbook = await readWorkbookPart(path, archive);
  const { strings, styles, date1904 } = workbook;
  const countCells = cellCounter(path);
  const context: SheetContext = {
    // Some writers name a list of strings that they had no need to write.
    strings: strings && archive.has(strings) ? await readSharedStrings(archive, strings, countCells) : [],
    dateStyles: styles ? await readDateStyles(archive, styles) : [],
    date1904,
    countCells,
  };
  const sheets: Sheet[] = [];
  for (const { name, part } of workbook.sheets) {
    const visitor = new SheetVisitor(name, context);
    await visitXml(archive, part, visitor);
    sheets.push(visitor.sheet);
  }
  if (workbook.needsCalculation) markPlaceholders(sheets);
  return { sheets, names: workbook.names };
}

/** Some writers save 0 for every formula and leave the calculation to Excel. Those zeros are no costs. */
function markPlaceholders(sheets: Sheet[]): void {
  const eachFormula = (visit: (cells: Sheet["rows"][number], column: number) => void): void => {
    for (const { rows, formulas } of sheets) {
      formulas?.forEach((line, row) => line.forEach((_, column) => visit(rows[row] ?? [], column)));
    }
  };
  let allZero = true;
  eachFormula((cells, column) => (allZero &&= cells[column] === 0));
  if (allZero) eachFormula((cells, column) => (cells[column] = UNCALCULATED));
}
