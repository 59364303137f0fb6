import { DECIMAL_COMMA, DECIMAL_POINT, shapeHabits, type DecimalMark, type Reading } from "./reading";

// A reading and its points are made without literals. V8 now and then takes a literal's objects for long-lived,
// and then keeps millions of them: 300 MB more at a million lanes.
class ScannedReading implements Reading {
  constructor(
    readonly points: number[],
    readonly chance: number | undefined,
    readonly habits: number,
    /** Every decimal mark in it could also be a thousands mark, as in `1.234`. */
    readonly doubtful: boolean,
  ) {}
}

function listOf(...points: number[]): number[] {
  return points;
}

const SPACE = 0x20;
const COMMA = 0x2c;
const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;
const SEMICOLON = 0x3b;
// Up to 15 digits and their power of ten are exact, so one division rounds as Number() does.
const POWERS_OF_TEN = Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));

// The scanner's state is kept here, so that a cell costs no objects but its result.
const numbers = new Float64Array(5);
let at = 0;
let wholeDigits = 0;
let marks = 0;
let doubtfulMarks = 0;

/** The number that starts at `at`, or NaN. */
function scanNumber(text: string, end: number, mark: number): number {
  const negative = at < end && text.charCodeAt(at) === MINUS;
  const start = negative ? ++at : at;
  let digits = 0;
  let markAt = -1;
  for (; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code >= ZERO && code <= ZERO + 9) digits = digits * 10 + code - ZERO;
    else if (code === mark && markAt < 0) markAt = at;
    else break;
  }
  wholeDigits = (markAt < 0 ? at : markAt) - start;
  const decimals = markAt < 0 ? 0 : at - markAt - 1;
  if (wholeDigits === 0 || markAt === at - 1) return NaN;
  const leadingZero = text.charCodeAt(start) === ZERO;
  if (leadingZero && wholeDigits > 1) return NaN;
  if (markAt >= 0) marks++;
  if (decimals === 3 && wholeDigits <= 3 && !leadingZero) doubtfulMarks++;
  const size =
    wholeDigits + decimals > 15
      ? Number(text.slice(start, at).replace(",", "."))
      : digits / POWERS_OF_TEN[decimals];
  return negative ? 0 - size : size;
}

/** How many of the numbers are points, the rest being Ψ; 0 when that takes the full grammar to tell. */
function countPoints(count: number, commas: number, bracket: string): number {
  if (commas === 1) return bracket === "[" && count === 2 ? 2 : 0;
  if (commas > 1) return commas < 4 && count <= commas + 2 ? commas + 1 : 0;
  if (count === 1) return bracket === "" ? 1 : 0;
  if (count === 2) return bracket === "(" ? 1 : 0;
  return count === 3 || (count === 4 && numbers[3] <= 1 && numbers[3] < numbers[2]) ? 3 : 0;
}

/** Several times quicker than a slice. */
function firstNumbers(count: number): number[] {
  if (count === 3) return listOf(numbers[0], numbers[1], numbers[2]);
  if (count === 4) return listOf(numbers[0], numbers[1], numbers[2], numbers[3]);
  return count === 1 ? listOf(numbers[0]) : listOf(numbers[0], numbers[1]);
}

function scanWith(text: string, mark: DecimalMark): ScannedReading | null {
  const last = text[text.length - 1];
  const bracket = text[0] === "(" && last === ")" ? "(" : text[0] === "[" && last === "]" ? "[" : "";
  const end = text.length - bracket.length;
  let scanned = 0;
  let commas = 0;
  let spacedCommas = 0;
  marks = doubtfulMarks = 0;
  for (at = bracket.length; ;) {
    const number = scanNumber(text, end, mark === DECIMAL_POINT ? POINT : COMMA);
    if (Number.isNaN(number) || scanned === numbers.length) return null;
    numbers[scanned++] = number;
    if (at === end) break;
    const separator = text.charCodeAt(at++);
    const spaced = at < end && text.charCodeAt(at) === SPACE;
    if (spaced) at++;
    if (separator === SEMICOLON) continue;
    if (separator !== COMMA || mark === DECIMAL_COMMA || ++commas !== scanned) return null;
    if (spaced) spacedCommas++;
  }
  const count = countPoints(scanned, commas, bracket);
  const hasChance = count < scanned;
  const mayBeThousands = commas > 0 && bracket === "" && (hasChance || wholeDigits === 3);
  // (4,6;1) may be an interval with its Ψ.
  const mayBeInterval = mark === DECIMAL_COMMA && scanned === 2 && !text.includes(",", text.indexOf(";"));
  if (count === 0 || mayBeThousands || mayBeInterval || (spacedCommas > 0 && spacedCommas < commas))
    return null;
  const chance = hasChance ? numbers[count] : undefined;
  if (hasChance && Math.abs(numbers[count]) > 1) return null;
  const habits = (marks > 0 ? mark : 0) | shapeHabits(count, hasChance, bracket !== "");
  const doubtful = commas === 0 && marks > 0 && marks === doubtfulMarks;
  return new ScannedReading(firstNumbers(count), chance, habits, doubtful);
}

/** Reads the common, tidy spellings in one pass, for speed. Null leaves the text to the full grammar. */
export function scan(text: string): ScannedReading | null {
  return scanWith(text, DECIMAL_POINT) ?? scanWith(text, DECIMAL_COMMA);
}
