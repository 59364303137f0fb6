import { areaAddress, boxAddress } from "../cells/address";
import type { Area, Book, Box } from "../cells/book";
import type { ReportCell } from "../report/report";
import { forEachFilled } from "./fingerprint";

/** A condition, in native formulas, that holds for as long as some input stays as it was. */
export interface Check {
  /** Cells that the result sheet keeps for the condition to compare with. */
  copy?: ReportCell[][];
  /** `copy` is where they came to stand. */
  holds(copy: Box): string;
}

/** Weights run from 1 to this prime and start again, so that a value which moves changes its sum. */
const WEIGHTS = 97;
/** Characters that Excel is asked to look at, one by one, each time a range is edited. */
const CHARACTERS = 2_000_000;
const LONGEST_TEXT = 40;

function sameSize(area: Area): string {
  const range = areaAddress(area, true);
  return `ROWS(${range})=${area.height},COLUMNS(${range})=${area.width}`;
}

/** Compares the range `now`, cell for cell, with what was read from `then`. */
export function copyCheck(book: Book, then: Area, now: Area): Check {
  const copy = Array.from({ length: then.height }, () => new Array<ReportCell>(then.width).fill(null));
  forEachFilled(book, then, (cell, row, column) => {
    copy[row][column] = typeof cell !== "object" ? cell : "date" in cell ? cell.date : cell.error;
  });
  // Excel would turn numbers into text by itself here, but LibreOffice needs to be told.
  const equal = (box: Box): string =>
    `SUMPRODUCT(--EXACT(${areaAddress(now, true)}&"",${boxAddress(box, true)}&""))`;
  return { copy, holds: (box) => `AND(${sameSize(now)},${equal(box)}=${now.height * now.width})` };
}

function weightAt(row: number, column: number): number {
  return 1 + ((row * 31 + column) % WEIGHTS);
}

function weights(range: string): string {
  return `(1+MOD((ROW(${range})-MIN(ROW(${range})))*31+COLUMN(${range})-MIN(COLUMN(${range})),${WEIGHTS}))`;
}

function numberConditions(book: Book, then: Area, range: string): string[] {
  let [count, sum, size, whole] = [0, 0, 0, true];
  forEachFilled(book, then, (cell, row, column) => {
    const value = typeof cell === "object" && "date" in cell ? cell.date : cell;
    if (typeof value !== "number") return;
    const term = value * weightAt(row, column);
    count++;
    sum += term;
    size += Math.abs(term);
    whole &&= Number.isInteger(value);
  });
  const counted = `COUNT(${range})=${count}`;
  if (count === 0) return [counted];

  // Excel may add in another order, and keeps 15 digits of a number in a formula.
  const rounding = whole && size < 1e15 ? 0 : (count + 100) * Number.EPSILON * size;
  const [expected, slack] = [sum, rounding].map((value) => value.toExponential(14).toUpperCase());
  return [counted, `ABS(SUMPRODUCT(${range},${weights(range)})-(${expected}))<=${slack}`];
}

/** Unlike 1, 2, 3, these seldom let changes to two characters of one text cancel out. */
function placeWeight(place: number): number {
  return 1 + ((place * place * 37 + place * 101) % 251);
}

function textConditions(book: Book, then: Area, range: string): string[] {
  const texts = (visit: (text: string, weight: number) => void): void =>
    forEachFilled(
      book,
      then,
      (cell, row, column) => typeof cell === "string" && visit(cell, weightAt(row, column)),
    );
  let [count, lengths, longest, astral] = [0, 0, 0, false];
  texts((text, weight) => {
    count++;
    lengths += weight * text.length;
    longest = Math.max(longest, text.length);
    astral ||= /[\uD800-\uDFFF]/.test(text);
  });
  // A formula that gives "" is text to Excel, but was read as a blank.
  const isText = `ISTEXT(${range})*(${range}<>"")`;
  const counted = `SUMPRODUCT(${isText})=${count}`;
  // Releases of Excel disagree on whether an emoji is one character or two.
  if (count === 0 || astral) return [counted];

  const places = Math.max(
    1,
    Math.min(longest, LONGEST_TEXT, Math.floor(CHARACTERS / (then.height * then.width))),
  );
  const factors = Array.from({ length: places }, (_, k) => placeWeight(k + 1));
  let codes = 0;
  texts((text, weight) => {
    // Past its end, a text counts as spaces.
    for (let k = 0; k < places; k++)
      codes += weight * factors[k] * (k < text.length ? text.charCodeAt(k) : 32);
  });
  const characters = factors.map((factor, k) => `${factor}*UNICODE(MID(${range},${k + 1},1)&" ")`).join("+");
  const sum = (term: string): string => `SUMPRODUCT(${isText}*(${term})*${weights(range)})`;

  return [counted, `${sum(`LEN(${range})`)}=${lengths}`, `${sum(characters)}=${codes}`];
}

/** Sums, weighted by place, of the numbers and of the characters in a range that is too large to copy. */
export function sumCheck(book: Book, then: Area, now: Area): Check {
  const range = areaAddress(now, true);
  const conditions = [
    `AND(${sameSize(now)})`,
    ...numberConditions(book, then, range),
    ...textConditions(book, then, range),
  ];
  // Unlike AND, IF stops at the first that fails, so a sheet that is out of date is often spared the costly last ones.
  return { holds: () => conditions.reduceRight((rest, condition) => `IF(${condition},${rest},FALSE)`) };
}
