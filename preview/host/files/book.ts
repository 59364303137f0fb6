import { isDateFormat } from "numfmt";
import type { Book, CellValue, Sheet as BookSheet } from "../../../src/cells/book";
import { cellBox, WHOLE_SHEET } from "../workbook/box";
import type { Sheet } from "../workbook/sheet";
import { restyle } from "../workbook/style";
import { isError } from "../workbook/value";
import { Workbook } from "../workbook/workbook";

/** Each cell holds exactly what the book says: text is not read as a number, a date or a formula. */
export function workbookFromBook({ sheets, names, tables = [] }: Book): Workbook {
  const workbook = new Workbook(sheets.map(({ name }) => name));
  const asDate = restyle({ numberFormat: "m/d/yyyy" });
  sheets.forEach(({ rows, formulas, arrays = [] }, index) => {
    const sheet = workbook.sheets[index];
    rows.forEach((cells, row) =>
      cells?.forEach((cell, column) => {
        const isDate = typeof cell === "object" && cell !== null && "date" in cell;
        sheet.values.set(row, column, isDate ? cell.date : (cell ?? undefined));
        if (isDate) sheet.paint(cellBox(row, column), asDate);
      }),
    );
    for (const box of arrays) sheet.values.clear(box);
    formulas?.forEach((cells, row) =>
      cells?.forEach((text, column) => {
        const fixed = arrays.find(({ top, left }) => top === row && left === column);
        if (text) workbook.calculator.place(sheet, row, column, text, fixed);
      }),
    );
  });
  workbook.tables = tables.map(({ name, sheet, columns, hasHeadings, hasTotals, ...box }) => ({
    ...{ name, columns, box, showHeaders: hasHeadings, showTotals: hasTotals },
    sheet: workbook.sheet(sheet)!,
  }));
  workbook.names = names.map(({ name, formula, sheet }) => {
    const scope = sheet === undefined ? null : (workbook.sheet(sheet) ?? null);
    return { name, formula, scope, visible: true, comment: "" };
  });
  return workbook;
}

function bookSheet(sheet: Sheet): BookSheet {
  const [rows, formulas]: [CellValue[][], string[][]] = [[], []];
  sheet.values.each(WHOLE_SHEET, (value, row, column) => {
    const isDate = typeof value === "number" && isDateFormat(sheet.style(row, column).numberFormat);
    (rows[row] ??= [])[column] = isDate ? { date: value } : isError(value) ? { error: value.error } : value;
  });
  sheet.formulas.each(WHOLE_SHEET, ({ text }, row, column) => ((formulas[row] ??= [])[column] = text));
  return { name: sheet.name, rows, formulas };
}

export function bookFromWorkbook({ sheets, names }: Workbook): Book {
  return {
    sheets: sheets.map(bookSheet),
    names: names.map(({ name, formula, scope }) => ({ name, formula, ...(scope && { sheet: scope.name }) })),
  };
}
