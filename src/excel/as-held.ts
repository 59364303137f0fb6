import { DAYS_FROM_1900_TO_1904, type Area, type Book, type CellValue, type Sheet } from "../cells/book";

// A book says what its cells mean. Native formulas, and the fingerprints of earlier results, go by what they hold.

const linked = new WeakMap<Sheet, [row: number, column: number][]>();

/** Records a Geography or Stocks cell, which was read as its name but is #VALUE! to a formula. */
export function noteLinked(sheet: Sheet, row: number, column: number): void {
  if (!linked.has(sheet)) linked.set(sheet, []);
  linked.get(sheet)!.push([row, column]);
}

export function hasLinkedCells({ sheets }: Book, { sheet, top, left, height, width }: Area): boolean {
  const cells = linked.get(sheets.find(({ name }) => name === sheet)!) ?? [];
  return cells.some(
    ([row, column]) => row >= top && row < top + height && column >= left && column < left + width,
  );
}

/** The book with its dates as the workbook counts them. */
export function withHeldDates(book: Book): Book {
  if (!book.date1904) return book;
  const held = (cell: CellValue | undefined): CellValue | undefined =>
    typeof cell === "object" && cell && "date" in cell ? { date: cell.date - DAYS_FROM_1900_TO_1904 } : cell;
  const sheets = book.sheets.map((sheet) => ({ ...sheet, rows: sheet.rows.map((cells) => cells.map(held)) }));
  return { ...book, sheets, date1904: false };
}
