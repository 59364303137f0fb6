import type { Area } from "../book";
import { Form } from "./forms";
import { notLinear } from "./refusal";

/** One of Excel's error values, and the cell that it came from. */
export class Failure {
  constructor(
    readonly error: string,
    readonly cell?: string,
  ) {}
}

export const NOT_A_VALUE = new Failure("#VALUE!");
export const NOT_FOUND = new Failure("#N/A");
export const BAD_REFERENCE = new Failure("#REF!");

/** What no changing cell feeds. A blank is null. */
export type Plain = number | string | boolean | null;
export type Scalar = Plain | Failure | Form;

/** A range or an array. A range's cells are worked out only when they are asked for. */
export class Grid {
  constructor(
    readonly height: number,
    readonly width: number,
    readonly at: (row: number, column: number) => Scalar,
    /** Where a range stands. It may be larger than the grid, which ends with the workbook's last used cell. */
    readonly area?: Area,
  ) {}

  get size(): number {
    return this.height * this.width;
  }

  /** Its cells are counted row by row. */
  item(index: number): Scalar {
    return this.at(Math.floor(index / this.width), index % this.width);
  }

  forEach(visit: (cell: Scalar, index: number) => void): void {
    for (let row = 0, index = 0; row < this.height; row++)
      for (let column = 0; column < this.width; column++) visit(this.at(row, column), index++);
  }

  /** As Excel stretches it beside a larger array: a single row or column repeats. */
  stretchedAt(row: number, column: number): Scalar {
    const [r, c] = [this.height === 1 ? 0 : row, this.width === 1 ? 0 : column];
    return r < this.height && c < this.width ? this.at(r, c) : NOT_FOUND;
  }
}

/** Several ranges, as in `(A1:A3,C1:C3)` or `Jan:Dec!B2`. */
export type Union = Grid[];
export type Value = Scalar | Grid | Union;

export function gridOf(value: Value): Grid {
  if (value instanceof Grid) return value;
  return new Grid(1, 1, () => (Array.isArray(value) ? NOT_A_VALUE : value));
}

/** Runs `work`, in which an error value may be thrown, and gives that as the result. */
export function orFailure<T>(work: () => T): T | Failure {
  try {
    return work();
  } catch (error) {
    if (error instanceof Failure) return error;
    throw error;
  }
}

/** The number that a text spells, or NaN. */
export function numberIn(text: string): number {
  const match = /^\s*([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)\s*(%?)\s*$/i.exec(text);
  return match ? Number(match[1]) / (match[2] ? 100 : 1) : NaN;
}

/** A scalar as arithmetic takes it. Throws the error value that Excel would give. */
export function termOf(scalar: Scalar): number | Form {
  if (typeof scalar === "number" || scalar instanceof Form) return scalar;
  if (scalar instanceof Failure) throw scalar;
  const number = typeof scalar === "string" ? numberIn(scalar) : Number(scalar);
  if (Number.isNaN(number)) throw NOT_A_VALUE;
  return number;
}

/** A scalar that must not depend on a changing cell. `does` completes "This formula …" for when it does. */
export function plainOf(scalar: Scalar, does: string, cure?: Parameters<typeof notLinear>[1]): Plain {
  if (scalar instanceof Form) throw notLinear(does, cure);
  if (scalar instanceof Failure) throw scalar;
  return scalar;
}

export function textOf(plain: Plain): string {
  if (typeof plain === "number") return String(Number(plain.toPrecision(15))).toUpperCase();
  return typeof plain === "boolean" ? String(plain).toUpperCase() : (plain ?? "");
}

export function truthOf(plain: Plain): boolean {
  if (typeof plain !== "string") return Boolean(plain);
  if (!/^(?:true|false)$/i.test(plain)) throw NOT_A_VALUE;
  return plain.length === 4;
}

const RANKS = ["number", "string", "boolean"];
const BLANK_AS: Record<string, Plain> = { string: "", boolean: false };
const ALPHABET = new Intl.Collator("en", { sensitivity: "accent" });

/** Excel's order: numbers to 15 digits, then text whatever its case, then FALSE and TRUE. */
export function compare(first: Plain, second: Plain): number {
  const [a, b] = [first ?? BLANK_AS[typeof second] ?? 0, second ?? BLANK_AS[typeof first] ?? 0];
  if (a === b) return 0;
  if (typeof a !== typeof b) return RANKS.indexOf(typeof a) - RANKS.indexOf(typeof b);
  if (typeof a === "string") return ALPHABET.compare(a, b as string);
  return Number(Number(a).toPrecision(15)) - Number(Number(b).toPrecision(15));
}
