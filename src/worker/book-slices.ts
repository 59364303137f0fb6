import type { Book, Sheet } from "../cells/book";

/** Copying this many cells into a message takes the page about a frame. */
const SLICE_CELLS = 50_000;

/** Some rows of one sheet's values or formulas, each with its index. */
export interface Slice {
  sheet: number;
  grid: "rows" | "formulas";
  rows: [index: number, cells: Sheet["rows"][number]][];
}

/** The book without its cells, ready for its slices. */
export function emptied(book: Book): Book {
  const sheets = book.sheets.map((sheet) => ({ ...sheet, rows: [], formulas: sheet.formulas && [] }));
  return { ...book, sheets };
}

export function* slices(book: Book): Generator<Slice> {
  for (const [sheet, grids] of book.sheets.entries()) {
    for (const grid of ["rows", "formulas"] as const) {
      for (const rows of batches(grids[grid] ?? [])) yield { sheet, grid, rows };
    }
  }
}

function* batches(grid: Sheet["rows"]): Generator<Slice["rows"]> {
  let batch: Slice["rows"] = [];
  let cells = 0;
  for (let index = 0; index < grid.length; index++) {
    const row = grid[index];
    if (!row) continue;
    batch.push([index, row]);
    cells += row.length + 1;
    if (cells < SLICE_CELLS) continue;
    yield batch;
    batch = [];
    cells = 0;
  }
  if (batch.length > 0) yield batch;
}

export function addSlice(book: Book, { sheet, grid, rows }: Slice): void {
  const target: Sheet["rows"] = book.sheets[sheet][grid] ?? [];
  for (const [index, cells] of rows) target[index] = cells;
}
