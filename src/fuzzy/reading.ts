import type { FuzzyNumber } from "./fuzzy-number";

/** Ways of writing, as bits. They come in rival pairs, and what a table shows of them settles its doubtful cells. */
export const DECIMAL_POINT = 1;
export const DECIMAL_COMMA = 2;
/** What follows the last semicolon is Ψ, or is one more point. */
const ENDS_IN_CHANCE = 4;
const ENDS_IN_POINT = 8;
/** Without brackets, `100,200,300` is one number in thousands, or a list of points. */
export const THOUSANDS = 16;
const BARE_LIST = 32;

export const DECIMAL_MARKS = DECIMAL_POINT | DECIMAL_COMMA;
export const RIVAL_HABITS = [DECIMAL_MARKS, ENDS_IN_CHANCE | ENDS_IN_POINT, THOUSANDS | BARE_LIST];

export type DecimalMark = typeof DECIMAL_POINT | typeof DECIMAL_COMMA;

/** One way to understand a cell's text. */
export interface Reading extends FuzzyNumber {
  /** The habits that its writer must have, if this is what was meant. */
  habits: number;
  /** Whether the closing bracket is missing. */
  unclosed?: boolean;
}

/** The habits that follow from a number's shape alone. */
export function shapeHabits(count: number, hasChance: boolean, bracketed: boolean): number {
  const ending = hasChance ? ENDS_IN_CHANCE : count % 2 === 0 ? ENDS_IN_POINT : 0;
  return ending | (count > 2 && !bracketed ? BARE_LIST : 0);
}
