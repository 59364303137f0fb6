import { UNCALCULATED, type Area, type Book, type Sheet } from "../../cells/book";
import { readOwnSheetMark } from "../../cells/own-sheet";

/**
 * Some writers save 0 for a formula and leave its calculation to Excel. Such a zero is no cost: it stands only if the
 * formula can be worked out, and gives it.
 */
export async function markPlaceholders(book: Book): Promise<void> {
  const zeros: [cells: Sheet["rows"][number], cell: Area][] = [];
  for (const { name, rows, formulas = [], arrays = [] } of book.sheets.filter(
    (sheet) => !readOwnSheetMark(sheet),
  )) {
    const note = (top: number, left: number): void => {
      if (rows[top]?.[left] !== 0) return;
      rows[top][left] = UNCALCULATED;
      zeros.push([rows[top], { sheet: name, top, left, height: 1, width: 1 }]);
    };
    formulas.forEach((line, row) => line.forEach((_, column) => note(row, column)));
    for (const { top, left, height, width } of arrays) {
      rows.slice(top, top + height).forEach((cells, row) => {
        for (let column = left; column < Math.min(left + width, cells.length); column++)
          note(top + row, column);
      });
    }
  }
  if (zeros.length === 0) return;
  const { Evaluator, Refusal } = await import(/* webpackChunkName: "evaluator" */ "../../cells/evaluator");
  const evaluator = new Evaluator(book, []);
  for (const [cells, cell] of zeros) {
    try {
      if (evaluator.cells(cell)[0] === 0) cells[cell.left] = 0;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      if (error.code === "too-large") return;
    }
  }
}
