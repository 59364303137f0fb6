import { SHEET_COLUMNS } from "../cells/address";
import type { Box, CellValue, Sheet } from "../cells/book";
import { isDateFormat } from "../cells/date-format";

import { BATCH_BYTES, cellCount, rangeOf, runRead, takeCells, type ReadControl } from "./batch";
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

function cellReader(): (value: Plain, format: string) => CellValue {
  // A table has few formats, mostly in runs.
  let [lastFormat, isDate] = ["General", false];
  return (value, format) => {
    if (typeof value !== "number") return value;
    if (format !== lastFormat) [lastFormat, isDate] = [format, isDateFormat(format)];
    return isDate ? { date: value } : value;
  };
}

function mayBeError(value: Plain): boolean {
  return typeof value === "string" && value.startsWith("#");
}

/** Puts a loaded range into its sheet, and gives about how many bytes it took to send. */
function store({ top, left, into, withFormulas }: Piece, range: Excel.Range, types?: string[][]): number {
  const read = cellReader();
  const { values, numberFormat } = range;
  const formulas = withFormulas ? range.formulas : undefined;
  let bytes = 0;
  values.forEach((row: Plain[], r) =>
    row.forEach((value, c) => {
      const size = typeof value === "string" ? value.length + 3 : 12;
      bytes += numberFormat[r][c].length + 3 + (formulas ? 2 : 1) * size;
      const formula: unknown = formulas?.[r][c];
      // Text that begins with "=" is given as its own formula.
      if (typeof formula === "string" && formula.startsWith("=") && formula !== value) {
        ((into.formulas ??= [])[top + r] ??= [])[left + c] = formula;
        bytes += formula.length;
      }
      if (value === "") return;
      const isError = mayBeError(value) && types?.[r][c] !== "String";
      (into.rows[top + r] ??= [])[left + c] = isError
        ? { error: String(value) }
        : read(value, numberFormat[r][c]);
    }),
  );
  return bytes;
}

async function readBatch(context: Excel.RequestContext, pieces: Piece[]): Promise<number> {
  const ranges = pieces.map((piece) =>
    rangeOf(context.workbook.worksheets.getItem(piece.id), piece).load(
      piece.withFormulas ? "values,numberFormat,formulas" : "values,numberFormat",
    ),
  );
  await context.sync();
  if (ranges.some(({ values }) => values === null)) throw new WorkbookError("payload");

  // Types would add half to every read, and are needed only to tell #N/A from the text "#1".
  const doubtful = ranges.filter(({ values }) => values.some((row) => row.some(mayBeError)));
  for (const range of doubtful) range.load("valueTypes");
  if (doubtful.length > 0) await context.sync();
  return ranges.reduce(
    (bytes, range, k) =>
      bytes + store(pieces[k], range, doubtful.includes(range) ? range.valueTypes : undefined),
    0,
  );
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

/** Reads the pieces in as few batches as fit Excel's limit, and in smaller ones when Excel refuses. */
export async function readCells(pieces: Piece[], control: ReadControl = {}): Promise<void> {
  const { signal, onProgress } = control;
  pieces = pieces.flatMap(withinRows);
  const total = cellCount(pieces);
  let allowance = BATCH_BYTES;
  let cellBytes = CELL_BYTES;
  while (pieces.length > 0) {
    signal?.throwIfAborted();
    onProgress?.({ step: "Reading the workbook", done: 1 - cellCount(pieces) / total });
    const { taken, rest } = takeCells(pieces, Math.max(1, Math.floor(allowance / cellBytes)));
    const cells = cellCount(taken);
    try {
      const bytes = await runRead(control, (context) => readBatch(context, taken));
      pieces = rest;
      cellBytes = Math.max(CELL_BYTES, bytes / cells);
      allowance = Math.min(BATCH_BYTES, Math.max(allowance, bytes) * 1.25);
    } catch (error) {
      if (causeOf(error) !== "payload" || cells === 1) throw error;
      allowance = (cells * cellBytes) / 4;
    }
  }
  signal?.throwIfAborted();
}
