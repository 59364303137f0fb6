import type { Book, Sheet, Table } from "../../cells/book";
import { fileError } from "../file-error";
import { cellCounter } from "../limits";
import { openArchive, type Archive } from "./archive";
import { Damage } from "./damage";
import { readLinkedSheets } from "./link-part";
import { readNumberStyles } from "./number-styles";
import { markPlaceholders } from "./placeholders";
import { SheetVisitor, type SheetContext } from "./sheet-part";
import { readSharedStrings } from "./strings";
import { readTables } from "./table-part";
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
    styles: styles ? await readNumberStyles(archive, styles) : [],
    date1904,
    countCells,
  };
  const sheets: Sheet[] = [];
  const tables: Table[] = [];
  for (const { name, part } of workbook.sheets) {
    const visitor = new SheetVisitor(name, context);
    await visitXml(archive, part, visitor);
    sheets.push(visitor.sheet);
    for (const table of await readTables(archive, part, name)) tables.push(table);
  }
  const linked = await readLinkedSheets(archive, workbook.links, context);
  const book: Book = {
    sheets,
    names: workbook.names,
    ...(tables.length > 0 && { tables }),
    ...(linked.length > 0 && { linked }),
    ...(date1904 && { date1904 }),
    ...(workbook.manualCalculation && { manualCalculation: true }),
  };
  if (workbook.needsCalculation) await markPlaceholders(book);
  return book;
}
