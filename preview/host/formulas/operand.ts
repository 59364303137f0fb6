import { parseTyped } from "../workbook/entry";
import type { Area } from "../workbook/sheet";
import {
  fifteenDigits,
  isError,
  NUM,
  plainText,
  tabulate,
  VALUE,
  type Matrix,
  type Value,
} from "../workbook/value";

/** What a part of a formula gives: a value, an array, or cells that are not read until they are needed. */
export type Operand = Value | Matrix | LazyArray | Area;

/** An array whose cells are worked out when asked for, so that a long formula over a large table makes no copies. */
export class LazyArray {
  constructor(
    readonly height: number,
    readonly width: number,
    readonly at: (row: number, column: number) => Value,
  ) {}

  static of(matrix: Matrix): LazyArray {
    return new LazyArray(matrix.length, matrix[0].length, (row, column) => matrix[row][column]);
  }

  matrix(): Matrix {
    return tabulate(this.height, this.width, this.at);
  }
}

export function isArea(operand: Operand | undefined): operand is Area {
  return typeof operand === "object" && operand !== null && "box" in operand;
}

export function isSingle(operand: Operand): operand is Value {
  return typeof operand !== "object" || operand === null || isError(operand);
}

/** Gives back the error value that the work throws. The coercions below throw, so that functions need not check. */
export function attempt<T>(work: () => T): T | Value {
  try {
    const result = work();
    return typeof result === "number" && !Number.isFinite(result) ? NUM : result;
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
