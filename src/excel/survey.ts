import type { Box, Sheet } from "../cells/book";
import { readOwnSheetMark, type OwnSheetKind } from "../cells/own-sheet";
import { BOX_PROPERTIES, boxOf, runRead, type ReadControl } from "./batch";
import { causeOf } from "./faults";
import type { Piece } from "./read-cells";

/** What is known of a sheet before its cells are read. */
export interface SheetInfo {
  id: string;
  name: string;
  /** The box around every value; null on an empty sheet. */
  used: Box | null;
  /** Set on a sheet that the product wrote. */
  kind?: OwnSheetKind;
  /** Whether its formulas wait for F9, so that their values may be older than the cells that they use. */
  manual: boolean;
}

async function describeSheets(context: Excel.RequestContext): Promise<SheetInfo[]> {
  const sheets = context.workbook.worksheets.load("items/id,items/name");
  const application = context.workbook.application.load("calculationMode");
  await context.sync();
  const asked = sheets.items.map((sheet) => ({
    sheet,
    used: sheet.getUsedRangeOrNullObject(true).load(BOX_PROPERTIES),
    corner: sheet.getRangeByIndexes(0, 0, 1, 1).load("values"),
  }));
  await context.sync();
  return asked.map(({ sheet: { id, name }, used, corner }) => ({
    id,
    name,
    used: used.isNullObject ? null : boxOf(used),
    kind: readOwnSheetMark({ name, rows: corner.values })?.kind,
    manual: application.calculationMode !== "Automatic",
  }));
}

/** Every sheet of the workbook, in order. */
export function surveySheets(control: ReadControl = {}): Promise<SheetInfo[]> {
  return runRead(control, describeSheets);
}

/** For a read that goes through every sheet: one that a co-author deletes meanwhile is no reason to fail. */
export async function despiteDeletion<T>(read: () => Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    if (causeOf(error) !== "gone") throw error;
    return read();
  }
}

/** A sheet to read into, and the piece that fills it. */
export function wholeSheet(
  { id, name, used }: SheetInfo,
  withFormulas: boolean,
): { sheet: Sheet; pieces: Piece[] } {
  const sheet: Sheet = { name, rows: [] };
  return { sheet, pieces: used ? [{ ...used, id, into: sheet, withFormulas }] : [] };
}
