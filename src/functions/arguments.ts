import { InputError } from "../model/notice";
import { cellAddress, parseArea, SHEET_ROWS } from "../cells/address";
import {
  cellAt,
  DAYS_FROM_1900_TO_1904,
  type Area,
  type Book,
  type CellValue,
  type Sheet,
} from "../cells/book";
import { readTogether } from "./read-together";

// Excel passes a date as a number and, on the desktop, a blank as 0. Only the cells themselves tell them apart.

export interface Argument {
  /** What a message calls it. */
  label: string;
  /** Null when it was left out. */
  values: unknown[][] | null;
}

/** An argument that was given, and the cells that it was seen to come from, if any. */
interface Traced {
  values: unknown[][];
  area: Area;
  source?: Sheet;
}

function toCell(value: unknown): CellValue {
  if (value === undefined || value === null || value === "") return null;
  if (typeof value !== "object") return value as CellValue;
  // An error comes as a CustomFunctions.Error or, like a data type, with a basic value.
  const { code, basicType, basicValue } = value as Record<string, unknown>;
  if (code !== undefined || basicType === "Error") return { error: String(code ?? basicValue) };
  return basicValue === undefined ? { error: "#VALUE!" } : toCell(basicValue);
}

function isBlank(value: unknown): boolean {
  return value === 0 || value === null || value === "";
}

function agree(passed: CellValue, read: CellValue, { date1904 }: Book): boolean {
  if (passed === read) return true;
  if (read === null) return passed === 0;
  if (typeof read === "object" && "error" in read) return typeof passed === "object" && passed !== null;
  // A Geography or Stocks cell is passed as #VALUE!, and read as its name.
  if (typeof passed === "object" && passed && "error" in passed)
    return passed.error === "#VALUE!" && typeof read === "string";
  const number = typeof read === "object" ? read.date - (date1904 ? DAYS_FROM_1900_TO_1904 : 0) : read;
  if (typeof number !== "number" || typeof passed !== "number") return false;
  return Math.abs(passed - number) <= 1e-13 * Math.abs(number);
}

/** An address is believed only if its cells hold what was passed: how a repeated argument's come is undocumented. */
async function traceTo(address: unknown, values: unknown[][]): Promise<Traced | undefined> {
  const area = typeof address === "string" ? parseArea(address) : null;
  if (area?.height !== values.length || area.width !== values[0].length) return undefined;
  const book = await readTogether(area);
  const source = book.sheets.find(({ name }) => name === area.sheet);
  if (!source) return undefined;
  const same = values.every((row, r) =>
    source.rows[area.top + r]
      ? row.every((value, c) => agree(toCell(value), cellAt(source, area.top + r, area.left + c), book))
      : row.every(isBlank),
  );
  return same ? { values, area, source } : undefined;
}

/** A list too short has no entries for arguments that were left out, so its places hold only up to the first such. */
function addressesOf(given: Argument[], invocation: CustomFunctions.Invocation): unknown[] {
  const addresses = invocation.parameterAddresses?.flat() ?? [];
  const omitted = given.findIndex(({ values }) => !values);
  const isShort = addresses.length <= given.findLastIndex(({ values }) => values);
  return isShort && omitted >= 0 ? addresses.slice(0, omitted) : addresses;
}

/** One call of a function, whose arguments are to be traced to their cells. */
class Call {
  constructor(
    private readonly name: string,
    private readonly invocation: CustomFunctions.Invocation,
    private readonly addresses: unknown[],
  ) {}

  async trace({ label, values }: Argument, index: number): Promise<Traced | null> {
    if (!values?.[0]?.length) return null;
    const address = this.addresses[index];
    const traced = await traceTo(address, values);
    if (traced) return traced;

    // No sheet can have brackets in its name.
    const area = { sheet: `[${label}]`, top: 0, left: 0, height: values.length, width: values[0].length };
    // A single value with no address is what Excel itself made of the expression.
    const isPlain = address === "" && area.height * area.width === 1;
    if (isPlain && values[0][0] !== 0) return { values, area };
    // Few calls come this far, and the parser is large.
    const { keepsBlanksApart, writtenArguments } = await import("./formula-text");
    const written = writtenArguments(await this.formula(), this.name, index);
    // An argument that is left out should come as null, but must not count as 0 if it comes as a blank.
    if (written.length > 0 && written.every((text) => text === "")) return null;

    const sheet = this.invocation.address?.replace(/[^!]*$/, "");
    const reference =
      new Set(written).size === 1 && (written[0].includes("!") ? written[0] : sheet + written[0]);
    const found = await traceTo(reference, values);
    if (found) return found;
    const isMeant = isPlain || (written.length > 0 && written.every(keepsBlanksApart));
    if (!isMeant) refuseZeros(values, area);
    return { values, area };
  }

  /** The calling cell's. */
  private async formula(): Promise<string> {
    const cell = parseArea(this.invocation.address ?? "");
    if (!cell) return "";
    const { sheets } = await readTogether(cell, true);
    return sheets.find(({ name }) => name === cell.sheet)?.formulas?.[cell.top]?.[cell.left] ?? "";
  }
}

function refuseZeros(values: unknown[][], area: Area): void {
  const row = values.findIndex((cells) => cells.some((value) => toCell(value) === 0));
  if (row < 0) return;
  const cell = cellAddress(area.sheet, row, values[row].map(toCell).indexOf(0));
  const message = `This 0 may stand for a blank cell, and Excel does not say which. Refer to the cells themselves, or pass a true zero as the text "0".`;
  throw new InputError([{ code: "blank-or-zero", message, cell }]);
}

function filledRows({ area: { left, width }, source }: Traced): number {
  const isFilled = (cells?: Sheet["rows"][number]): boolean =>
    cells?.slice(left, left + width).some((cell) => (cell ?? null) !== null) ?? false;
  return source ? source.rows.findLastIndex(isFilled) + 1 : SHEET_ROWS;
}

/** Whole columns end together, with the last cell that any of them holds. One row would be taken to serve for all. */
function cutColumns(traced: (Traced | null)[]): void {
  const columns = traced.filter((argument): argument is Traced => argument?.area.height === SHEET_ROWS);
  const height = Math.max(2, ...columns.map(filledRows));
  for (const argument of columns) argument.area = { ...argument.area, height };
}

function place(book: Book, { values, area, source }: Traced): Area {
  let sheet = book.sheets.find(({ name }) => name === area.sheet);
  if (!sheet) book.sheets.push((sheet = { name: area.sheet, rows: [] }));
  for (let r = 0; r < area.height; r++) {
    for (let c = 0; c < area.width; c++) {
      const [row, column] = [area.top + r, area.left + c];
      const cell = source ? cellAt(source, row, column) : toCell(values[r][c]);
      if (cell !== null) (sheet.rows[row] ??= [])[column] = cell;
    }
  }
  return area;
}

/**
 * A book that holds the arguments and nothing else, and the area of each: its own cells, or a made-up sheet for
 * values that were typed or computed in the formula. Throws an InputError where a 0 might be a blank.
 */
export async function gather(
  name: string,
  given: Argument[],
  invocation: CustomFunctions.Invocation,
): Promise<{ book: Book; areas: (Area | null)[] }> {
  const call = new Call(name, invocation, addressesOf(given, invocation));
  const traced = await Promise.all(given.map((argument, index) => call.trace(argument, index)));
  cutColumns(traced);
  const book: Book = { sheets: [], names: [] };
  return { book, areas: traced.map((argument) => argument && place(book, argument)) };
}
