import { SHEET_COLUMNS } from "../cells/address";
import { DAYS_FROM_1900_TO_1904, type Book, type Box, type CellValue, type Sheet } from "../cells/book";
import { isDateFormat } from "../cells/date-format";
import { noteFormat } from "../cells/number-formats";
import { noteLinked } from "./as-held";
import { BATCH_BYTES, cellCount, rangeOf, runRead, takeCells, type ReadControl } from "./batch";
import { countsFrom1904 } from "./calculation";
import { causeOf, WorkbookError } from "./faults";

/** Cells to read into a sheet. The sheet's id holds good though it is renamed meanwhile. */
export interface Piece extends Box {
  id: string;
  into: Sheet;
  withFormulas?: boolean;
}

/** A guess for the first batch; later ones go by what came. */
const CELL_BYTES = 25;

type Plain = string | number | boolean;

/** The dates that have been read, to be moved if the workbook turns out to count from 1904. */
type Dates = { date: number }[];

function cellReader(dates: Dates): (value: number, format: string) => CellValue {
  // A table has few formats, mostly in runs.
  let [lastFormat, isDate] = ["General", false];
  return (value, format) => {
    if (format !== lastFormat) [lastFormat, isDate] = [format, isDateFormat(format)];
    return isDate ? dates[dates.push({ date: value }) - 1] : value;
  };
}

function mayBeError(value: Plain): boolean {
  return typeof value === "string" && value.startsWith("#");
}

/** The range must have its types and text. A Geography or Stocks cell is #VALUE! too, but shows its name. */
function doubtfulCell({ top, left, into }: Piece, range: Excel.Range, r: number, c: number): CellValue {
  const [value, text] = [range.values[r][c] as string, range.text[r][c]];
  if (range.valueTypes[r][c] === "String") return value;
  if (value !== "#VALUE!" || text === "" || text.startsWith("#")) return { error: value };
  noteLinked(into, top + r, left + c);
  return text;
}

/** Puts a loaded range into its sheet, and gives about how many bytes it took to send. */
function store(piece: Piece, range: Excel.Range, dates: Dates): number {
  const { top, left, into, withFormulas } = piece;
  const read = cellReader(dates);
  const { values, numberFormat } = range;
  const formulas = withFormulas ? range.formulas : undefined;
  let bytes = 0;
  values.forEach((row: Plain[], r) =>
    row.forEach((value, c) => {
      const size = typeof value === "string" ? value.length + 3 : 12;
      const format = numberFormat[r][c] as string;
      bytes += format.length + 3 + (formulas ? 2 : 1) * size;
      const formula: unknown = formulas?.[r][c];
      // Text that begins with "=" is given as its own formula.
      if (typeof formula === "string" && formula.startsWith("=") && formula !== value) {
        ((into.formulas ??= [])[top + r] ??= [])[left + c] = formula;
        bytes += formula.length;
      }
      if (value === "") return;
      const cells = (into.rows[top + r] ??= []);
      if (typeof value === "number") {
        cells[left + c] = read(value, format);
        noteFormat(into, top + r, left + c, format);
      } else cells[left + c] = mayBeError(value) ? doubtfulCell(piece, range, r, c) : value;
    }),
  );
  return bytes;
}

async function readBatch(context: Excel.RequestContext, pieces: Piece[], dates: Dates): Promise<number> {
  const ranges = pieces.map((piece) =>
    rangeOf(context.workbook.worksheets.getItem(piece.id), piece).load(
      piece.withFormulas ? "values,numberFormat,formulas" : "values,numberFormat",
    ),
  );
  await context.sync();
  if (ranges.some(({ values }) => values === null)) throw new WorkbookError("payload");

  // Types and text would double every read, and are needed only to tell #N/A from the text "#1" and from a place.
  const doubtful = ranges.filter(({ values }) => values.some((row) => row.some(mayBeError)));
  for (const range of doubtful) range.load("valueTypes,text");
  if (doubtful.length > 0) await context.sync();
  return ranges.reduce((bytes, range, k) => bytes + store(pieces[k], range, dates), 0);
}

/** Excel gives null for whole rows, which a stray cell in the last column makes of a used range. */
function withinRows(piece: Piece): Piece[] {
  const width = SHEET_COLUMNS / 2;
  return piece.width === SHEET_COLUMNS
    ? [
        { ...piece, width },
        { ...piece, left: width, width },
      ]
    : [piece];
}

/**
 * Reads the pieces in as few batches as fit Excel's limit, and in smaller ones when Excel refuses.
 * Gives what their book must say of its dates.
 */
export async function readCells(pieces: Piece[], control: ReadControl = {}): Promise<Pick<Book, "date1904">> {
  const { signal, onProgress } = control;
  pieces = pieces.flatMap(withinRows);
  const total = cellCount(pieces);
  const dates: Dates = [];
  let allowance = BATCH_BYTES;
  let cellBytes = CELL_BYTES;
  while (pieces.length > 0) {
    signal?.throwIfAborted();
    onProgress?.({ step: "Reading the workbook", done: 1 - cellCount(pieces) / total });
    const { taken, rest } = takeCells(pieces, Math.max(1, Math.floor(allowance / cellBytes)));
    const cells = cellCount(taken);
    try {
      const bytes = await runRead(control, (context) => readBatch(context, taken, dates));
      pieces = rest;
      cellBytes = Math.max(CELL_BYTES, bytes / cells);
      allowance = Math.min(BATCH_BYTES, Math.max(allowance, bytes) * 1.25);
    } catch (error) {
      if (causeOf(error) !== "payload" || cells === 1) throw error;
      allowance = (cells * cellBytes) / 4;
    }
  }
  signal?.throwIfAborted();
  if (dates.length === 0 || !(await runRead(control, countsFrom1904))) return {};
  for (const cell of dates) cell.date += DAYS_FROM_1900_TO_1904;
  return { date1904: true };
}
