/** What a cell holds. A blank is null; a date is its serial number, known only by its format. */
export type CellValue = number | string | boolean | null | { error: string } | { date: number };

/** Programs other than Excel save formulas without their values. Such a cell must not pass for a blank. */
export const UNCALCULATED = { error: "a formula with no saved value (open the file in Excel and save it)" };

/** A sheet's cells by zero-based row and column from A1. Rows and cells that are blank, or unread, may be holes. */
export interface Sheet {
  name: string;
  rows: (CellValue | undefined)[][];
  /** Formulas in English with their "=", placed like `rows`, where they were read. */
  formulas?: (string | undefined)[][];
  /** The cells that each array formula fills, or spills to. The formula stands in the first of them. */
  arrays?: Box[];
  /** The number formats, by column. Use `noteFormat` and `formatAt`. */
  formats?: FormatRun[][];
}

/** The numbers of one column, from one row to another, that share a format. */
export interface FormatRun {
  first: number;
  last: number;
  format: string;
}

/** An Excel table. Its area includes its rows of headings and totals. */
export interface Table extends Area {
  name: string;
  columns: string[];
  hasHeadings: boolean;
  hasTotals: boolean;
}

/** A defined name. `sheet` is its scope, where that is not the whole workbook. */
export interface DefinedName {
  name: string;
  formula: string;
  sheet?: string;
}

/** A workbook as plain data, from Excel or from a file. */
export interface Book {
  sheets: Sheet[];
  names: DefinedName[];
  tables?: Table[];
  /** The values that a file keeps of other workbooks. Each sheet is named as its formulas name it: `[1]Rates`. */
  linked?: Sheet[];
  /** Set where formulas are as today's Excel shows them: each may work on arrays, and "@" marks where it does not. */
  dynamicArrays?: boolean;
  /** Set where the workbook counts days from 1904. Its `date` values count from 1900 even so. */
  date1904?: boolean;
  /** Set where the formulas' values may be older than the cells that they use. */
  manualCalculation?: boolean;
}

/** A rectangle of cells, zero-based. */
export interface Box {
  top: number;
  left: number;
  height: number;
  width: number;
}

export interface Area extends Box {
  sheet: string;
}

export function cellAt(sheet: Sheet, row: number, column: number): CellValue {
  return sheet.rows[row]?.[column] ?? null;
}

/** How much greater a date's serial number is where days count from 1900. */
export const DAYS_FROM_1900_TO_1904 = 1462;
