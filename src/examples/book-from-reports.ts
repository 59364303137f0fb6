import { areaAddress } from "../cells/address";
import type { Book, DefinedName, Sheet } from "../cells/book";
import { shownValue, type Report } from "../report/report";
import { uniqueSheetNames } from "../report/sheet-name";

function sheetFrom({ blocks }: Report, name: string): Sheet {
  const rows: Sheet["rows"] = [];
  const formulas: string[][] = [];
  for (const block of blocks) {
    block.rows.forEach((cells, r) => {
      cells.forEach((cell, c) => {
        if (cell === null) return;
        const [row, column] = [block.top + r, block.left + c];
        (rows[row] ??= [])[column] = shownValue(cell);
        if (typeof cell === "object") (formulas[row] ??= [])[column] = cell.formula;
      });
    });
  }
  return { name, rows, formulas };
}

function namesFrom({ names = [] }: Report, sheet: string): DefinedName[] {
  return names.map(({ name, refersTo }) => {
    const formula = typeof refersTo === "string" ? refersTo : areaAddress({ ...refersTo, sheet }, true);
    return { name, sheet, formula: `=${formula}` };
  });
}

/** The cells that a new workbook would hold once the reports were written to it. */
export function bookFromReports(reports: Report[]): Book {
  const names = uniqueSheetNames(reports.map(({ name }) => name));
  return {
    sheets: reports.map((report, k) => sheetFrom(report, names[k])),
    names: reports.flatMap((report, k) => namesFrom(report, names[k])),
  };
}
