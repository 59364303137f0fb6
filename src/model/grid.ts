/** A rectangle of cells within rows that may have holes. Cells are numbered row by row, from 0. */
export interface Grid {
  rows: readonly (readonly unknown[] | undefined)[];
  top: number;
  left: number;
  height: number;
  width: number;
  /** The address, or JSON path, of a place in `rows`. */
  locate(row: number, column: number): string;
  /** Whether a blank or a dash in the cell needs no word, as in the space between a table's lines. */
  isSpacer?(cell: number): boolean;
}

export function gridCell({ rows, top, left, width }: Grid, cell: number): unknown {
  return rows[top + Math.floor(cell / width)]?.[left + (cell % width)] ?? null;
}

export function locateCell(grid: Grid, cell: number): string {
  return grid.locate(grid.top + Math.floor(cell / grid.width), grid.left + (cell % grid.width));
}

export function forEachFilled(
  { rows, top, left, height, width }: Grid,
  visit: (value: unknown) => void,
): void {
  for (let row = top; row < top + height; row++) {
    const cells = rows[row] ?? [];
    const end = Math.min(left + width, cells.length);
    for (let column = left; column < end; column++) {
      if (cells[column] !== undefined && cells[column] !== null) visit(cells[column]);
    }
  }
}

export function sizeOf({ height, width }: Grid): number {
  return height * width;
}

/** A list as a grid of one row. */
export function listGrid(cells: readonly unknown[], locate: (cell: number) => string): Grid {
  return {
    rows: [cells],
    top: 0,
    left: 0,
    height: 1,
    width: cells.length,
    locate: (_, cell) => locate(cell),
  };
}

export function isBlank(value: unknown): boolean {
  return value === null || value === undefined || (typeof value === "string" && value.trim() === "");
}
