export interface CellError {
  error: string;
  /** What Excel shows beside the cell. */
  message?: string;
  /** The name in a Geography or Stocks cell, which is #VALUE! to all that do not know such types. */
  linked?: string;
}

/** What a cell holds or a formula gives. A blank is null, and a date is a number. */
export type Value = number | string | boolean | null | CellError;

export type Matrix = Value[][];

export const BUSY: CellError = { error: "#BUSY!" };
export const DIV0: CellError = { error: "#DIV/0!" };
export const NA: CellError = { error: "#N/A" };
export const NAME: CellError = { error: "#NAME?" };
export const NULL: CellError = { error: "#NULL!" };
export const NUM: CellError = { error: "#NUM!" };
export const REF: CellError = { error: "#REF!" };
export const SPILL: CellError = { error: "#SPILL!" };
export const VALUE: CellError = { error: "#VALUE!" };

export function isError(value: unknown): value is CellError {
  return typeof value === "object" && value !== null && "error" in value;
}

/** Excel keeps fifteen significant digits of what is typed, compared or turned into text. */
export function fifteenDigits(value: number): number {
  return (value | 0) === value ? value : +value.toPrecision(15);
}

/** A value as text, whatever its cell's format. */
export function plainText(value: Value): string {
  if (typeof value === "string") return value;
  if (typeof value === "number") return `${fifteenDigits(value)}`.toUpperCase();
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  return value?.error ?? "";
}

export function tabulate<T>(height: number, width: number, cell: (row: number, column: number) => T): T[][] {
  const rows: T[][] = [];
  for (let row = 0; row < height; row++) {
    const cells: T[] = [];
    for (let column = 0; column < width; column++) cells.push(cell(row, column));
    rows.push(cells);
  }
  return rows;
}
