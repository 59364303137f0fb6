import { inOrder } from "./fuzzy-number";
import { allReadings } from "./grammar";
import { plainText } from "./numeral";
import {
  DECIMAL_COMMA,
  DECIMAL_MARKS,
  DECIMAL_POINT,
  RIVAL_HABITS,
  THOUSANDS,
  type Reading,
} from "./reading";
import { scan } from "./scan";

/** What a text is when it is not one number: nothing, a mark for "none" or "endless", or its rival readings. */
export type NonNumber = "blank" | "dash" | "endless" | "unreadable" | Reading[];

function parseMark(plain: string): NonNumber | null {
  if (plain === "") return "blank";
  if (/^(?:-+|[x×✕✗.]|n ?\/ ?a|n\.?a\.?)$/i.test(plain)) return "dash";
  return /^(?:m|\+?(?:∞|inf|infinity))$/i.test(plain) ? "endless" : null;
}

/** Whether a reading is what people mean when nothing around the cell says otherwise. */
function isUsual({ points, chance, habits }: Reading, rivals: Reading[], text: string): boolean {
  if (habits & DECIMAL_COMMA) return false;
  if (!text.includes(",") && rivals.every((rival) => rival.points.length === points.length)) return true;
  if (points.length < (chance === undefined ? 2 : 3) || !inOrder(points)) return false;
  if (rivals.some((rival) => rival.habits & THOUSANDS)) return points[points.length - 1] <= 10 * points[0];
  const others = rivals.filter((rival) => rival.points !== points);
  return others.every((rival) => rival.habits & DECIMAL_COMMA && rival.points.length < points.length);
}

function settle(readings: Reading[], shown: number, text: string): Reading | Reading[] {
  const against = ({ habits }: Reading): boolean =>
    RIVAL_HABITS.some((pair) => habits & pair && shown & pair && !(habits & shown & pair));
  const left = readings.filter((reading) => !against(reading));
  if (left.length === 1) return left[0];
  const contested = ({ habits }: Reading): boolean =>
    RIVAL_HABITS.some(
      (pair) => (shown & pair) === pair && left.some((rival) => rival.habits & pair & ~habits),
    );
  const usual = left.filter((reading) => isUsual(reading, left, text) && !contested(reading));
  return usual.length === 1 ? usual[0] : left.length > 0 ? left : readings;
}

/** Reads a cell's text. `tableHabits` is asked only when the text has several readings. */
export function parseText(text: string, tableHabits: () => number): Reading | NonNumber {
  const scanned = scan(text);
  if (scanned) {
    if (!scanned.doubtful) return scanned;
    const mark = tableHabits() & DECIMAL_MARKS || DECIMAL_POINT;
    if (mark === (scanned.habits & DECIMAL_MARKS)) return scanned;
  }
  const plain = plainText(text);
  const mark = parseMark(plain);
  if (mark) return mark;
  const readings = allReadings(plain);
  if (readings.length === 0) return "unreadable";
  return readings.length === 1 ? readings[0] : settle(readings, tableHabits(), plain);
}

/** The habits that a text proves its writer to have. */
export function habitsShown(text: string): number {
  const scanned = scan(text);
  if (scanned) return scanned.doubtful ? scanned.habits & ~DECIMAL_MARKS : scanned.habits;
  const plain = plainText(text);
  const readings = allReadings(plain);
  const shared = readings.reduce((habits, reading) => habits & reading.habits, readings[0]?.habits ?? 0);
  // Commas between whole numbers say nothing of how their writer marks decimals.
  return plain.includes(".") || shared & THOUSANDS ? shared : shared & ~DECIMAL_POINT;
}
