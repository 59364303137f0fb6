import { cellAt, type Book, type Sheet } from "../../cells/book";
import { readOwnSheetMark } from "../../cells/own-sheet";

/** Whether Solver has saved a model anywhere in the workbook. */
export function hasSolverModel({ names }: Pick<Book, "names">): boolean {
  return names.some(({ name }) => name.toLowerCase() === "solver_adj");
}

/** Solver's answer, sensitivity and limits reports begin so in every language. */
export function isSolverReport(sheet: Sheet): boolean {
  const title = cellAt(sheet, 0, 0);
  return typeof title === "string" && /^Microsoft Excel \d+\.\d/.test(title);
}

/** The sheets that may hold a model of the user's. */
export function userSheets({ sheets }: Book): Sheet[] {
  return sheets.filter((sheet) => !isSolverReport(sheet) && !readOwnSheetMark(sheet));
}
