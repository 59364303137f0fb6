import { toCol } from "@borgar/fx";
import { format } from "numfmt";
import { DIV0, fifteenDigits, isError, NA, VALUE, type Value } from "../workbook/value";
import { checked, toBoolean, toNumber, toText } from "./operand";

// Under jest every use of a global is slow, and these are used for each cell of an array.
const { floor, trunc } = Math;

type CellFunction = (...values: Value[]) => Value;

function numeric(apply: (...numbers: number[]) => Value): CellFunction {
  return (...values) => apply(...values.map(toNumber));
}

function count(value: Value): number {
  const number = trunc(toNumber(value));
  if (number < 0) throw VALUE;
  return number;
}

function round(value: number, digits: number): number {
  const scale = 10 ** trunc(digits);
  return (Math.sign(value) * Math.round(fifteenDigits(Math.abs(value) * scale))) / scale + 0;
}

function mid(text: Value, start: Value, length: Value): string {
  if (count(start) < 1) throw VALUE;
  return toText(text).slice(count(start) - 1, count(start) - 1 + count(length));
}

/** Functions of single values. Given arrays, they apply cell by cell. */
export const CELL_FUNCTIONS: Record<string, CellFunction> = {
  ABS: numeric(Math.abs),
  EXP: numeric(Math.exp),
  INT: numeric(floor),
  LN: numeric(Math.log),
  SIGN: numeric(Math.sign),
  SIN: numeric(Math.sin),
  COS: numeric(Math.cos),
  SQRT: numeric(Math.sqrt),
  ROUND: numeric(round),
  MOD: numeric((a, b) => (b === 0 ? DIV0 : a - b * floor(a / b))),

  IF: (test, yes, no = false) => (toBoolean(test) ? yes : no),
  IFERROR: (value, fallback) => (isError(value) ? fallback : value),
  NOT: (value) => !toBoolean(value),
  NA: () => NA,
  ISBLANK: (value) => value === null,
  ISERROR: isError,
  ISLOGICAL: (value) => typeof value === "boolean",
  ISNUMBER: (value) => typeof value === "number",
  ISTEXT: (value) => typeof value === "string",

  EXACT: (a, b) => toText(a) === toText(b),
  LEN: (text) => toText(text).length,
  LEFT: (text, length = 1) => mid(text, 1, length),
  RIGHT: (text, length = 1) => (count(length) === 0 ? "" : toText(text).slice(-count(length))),
  MID: mid,
  LOWER: (text) => toText(text).toLowerCase(),
  UPPER: (text) => toText(text).toUpperCase(),
  TRIM: (text) => toText(text).split(" ").filter(Boolean).join(" "),
  FIND: (part, text, start = 1) => toText(text).indexOf(toText(part), count(start) - 1) + 1 || VALUE,
  UNICODE: (text) => toText(text).codePointAt(0) ?? VALUE,
  VALUE: (text) => (typeof text === "boolean" ? VALUE : toNumber(text)),
  TEXT: (value, pattern) => format(toText(pattern), checked(value) ?? 0, { nbsp: false, throws: false }),
  HYPERLINK: (target, label = target) => label,
  ADDRESS: (row, column) => `$${toCol(count(column) - 1)}$${count(row)}`,
};
