import { parseTyped } from "../workbook/entry";
import type { Area } from "../workbook/sheet";
import {
  fifteenDigits,
  isError,
  NA,
  NUM,
  plainText,
  tabulate,
  VALUE,
  type Matrix,
  type Value,
} from "../workbook/value";

// Under jest every use of a global is slow, and this one is used for each cell of an array.
const { isFinite } = Number;

/** What a part of a formula gives: a value, an array, or cells that are not read until they are needed. */
export type Operand = Value | Matrix | Area;

export function isArea(operand: Operand | undefined): operand is Area {
  return typeof operand === "object" && operand !== null && "box" in operand;
}

export function asMatrix(data: Value | Matrix): Matrix {
  return Array.isArray(data) ? data : [[data]];
}

/** Gives back the error value that the work throws. The coercions below throw, so that functions need not check. */
export function attempt<T>(work: () => T): T | Value {
  try {
    const result = work();
    return typeof result === "number" && !isFinite(result) ? NUM : result;
  } catch (thrown) {
    if (isError(thrown)) return thrown;
    throw thrown;
  }
}

export function checked(value: Value): number | string | boolean | null {
  if (isError(value)) throw value;
  return value;
}

export function toNumber(value: Value): number {
  if (typeof value !== "string") return +(checked(value) ?? 0);
  const number = parseTyped(value)?.value;
  if (typeof number !== "number") throw VALUE;
  return number;
}

export function toText(value: Value): string {
  return plainText(checked(value));
}

export function toBoolean(value: Value): boolean {
  if (typeof value !== "string") return Boolean(checked(value));
  if (!/^(true|false)$/i.test(value)) throw VALUE;
  return value.toUpperCase() === "TRUE";
}

const RANKS: Record<string, number> = { number: 0, string: 1, boolean: 2 };
const BLANKS: Record<string, number | string | boolean> = {
  number: 0,
  string: "",
  boolean: false,
  object: 0,
};

/** Numbers come before text, and text before truth values. Case does not count, and a blank suits either side. */
export function compare(left: Value, right: Value): number {
  const a = checked(left) ?? BLANKS[typeof right];
  const b = checked(right) ?? BLANKS[typeof left];
  if (typeof a !== typeof b) return RANKS[typeof a] - RANKS[typeof b];
  if (typeof a === "string") return a === b ? 0 : a.localeCompare(String(b), "en", { sensitivity: "accent" });
  return a === b ? 0 : fifteenDigits(Number(a)) - fifteenDigits(Number(b));
}

export const COMPARISONS: Record<string, (order: number) => boolean> = {
  "=": (order) => order === 0,
  "<>": (order) => order !== 0,
  "<": (order) => order < 0,
  "<=": (order) => order <= 0,
  ">": (order) => order > 0,
  ">=": (order) => order >= 0,
};

/** Applies a function of values across arrays. One row or column is repeated; beyond a short array lies #N/A. */
export function lift(apply: (...values: Value[]) => Value, inputs: (Value | Matrix)[]): Value | Matrix {
  if (!inputs.some(Array.isArray)) return attempt(() => apply(...(inputs as Value[])));
  const matrices = inputs.map(asMatrix);
  const height = Math.max(...matrices.map((matrix) => matrix.length));
  const width = Math.max(...matrices.map((matrix) => matrix[0].length));
  const values: Value[] = matrices.map(() => null);
  const work = (): Value => apply(...values);
  return tabulate(height, width, (row, column) => {
    for (let index = 0; index < matrices.length; index++)
      values[index] = stretched(matrices[index], row, column);
    return attempt(work);
  });
}

function stretched(matrix: Matrix, row: number, column: number): Value {
  const [i, j] = [matrix.length === 1 ? 0 : row, matrix[0].length === 1 ? 0 : column];
  return i < matrix.length && j < matrix[0].length ? matrix[i][j] : NA;
}
