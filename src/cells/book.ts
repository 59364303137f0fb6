/** What a cell holds. A blank is null; a date is its serial number, known only by its format. */
export type CellValue = number | string | boolean | null | { error: string } | { date: number };

/** A sheet's cells by zero-based row and column from A1. Rows and cells that are blank, or unread, may be holes. */
export interface Sheet {
  name: string;
  rows: (CellValue | undefined)[][];
  /** Formulas in English with their "=", placed like `rows`, where they were read. */
  formulas?: (string | undefined)[][];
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
