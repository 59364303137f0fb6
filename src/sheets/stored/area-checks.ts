import { areaAddress, boxAddress } from "../address";
import type { Area, Book, Box } from "../book";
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
const ALPHABET = "0123456789.,;-abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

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
  // Excel may add in another order, and keeps 15 digits of a number in a formula.
  const rounding = whole && size < 1e15 ? 0 : (count + 100) * Number.EPSILON * size;
  const [expected, slack] = [sum, rounding].map((value) => value.toExponential(14).toUpperCase());
  return [`COUNT(${range})=${count}`, `ABS(SUMPRODUCT(${range},${weights(range)})-(${expected}))<=${slack}`];
}

function textConditions(book: Book, then: Area, range: string): string[] {
  const places = Math.min(LONGEST_TEXT, Math.floor(CHARACTERS / (then.height * then.width)));
  const sums = new Array<number>(places).fill(0);
  let [lengths, longest, total, astral] = [0, 0, 0, false];
  forEachFilled(book, then, (cell, row, column) => {
    if (typeof cell !== "string") return;
    const weight = weightAt(row, column);
    lengths += weight * cell.length;
    total++;
    longest = Math.max(longest, cell.length);
    astral ||= /[\uD800-\uDFFF]/.test(cell);
    for (let k = 0; k < Math.min(places, cell.length); k++) {
      const index = ALPHABET.indexOf(cell[k]);
      sums[k] += weight * (index < 0 ? ALPHABET.length : index);
    }
  });
  // Releases of Excel disagree on whether an emoji is one character or two.
  if (astral) return [`SUMPRODUCT(ISTEXT(${range})*(LEN(${range})>0))=${total}`];
  const sum = (term: string): string => `SUMPRODUCT(ISTEXT(${range})*${term}*${weights(range)})`;
  // Past the end of a text stands the alphabet's first character, which counts for nothing.
  const index = (place: number): string =>
    `(FIND(LEFT(MID(${range},${place},1)&"0"),"${ALPHABET}"&MID(${range},${place},1))-1)`;
  return [
    `${sum(`LEN(${range})`)}=${lengths}`,
    ...sums.slice(0, longest).map((expected, k) => `${sum(index(k + 1))}=${expected}`),
  ];
}

/** Sums, weighted by place, of the numbers and of the characters in a range that is too large to copy. */
export function sumChecks(book: Book, then: Area, now: Area): Check[] {
  const range = areaAddress(now, true);
  const conditions = [
    `AND(${sameSize(now)})`,
    ...numberConditions(book, then, range),
    ...textConditions(book, then, range),
  ];
  return conditions.map((condition) => ({ holds: () => condition }));
}
