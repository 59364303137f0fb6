import { callsIn } from "../formula-parts";
import { Form } from "./forms";
import {
  index,
  indirect,
  lookup,
  match,
  offset,
  position,
  tableLookup,
  wholeNumber,
  xLookup,
} from "./lookups";
import { keyOf } from "./matching";
import { finite, power, product } from "./operators";
import { notLinear, unknown } from "./refusal";
import type { Call } from "./scope";
import {
  countIf,
  ifAll,
  ifOne,
  matrixProduct,
  mean,
  presentValue,
  sum,
  sumProduct,
  termsOf,
  total,
} from "./sums";
import { Failure, Grid, gridOf, NOT_A_VALUE, NOT_FOUND, plainOf, termOf, textOf, truthOf } from "./values";
import type { Plain, Scalar, Value } from "./values";

type Definition = (call: Call) => Value;

function indices({ length }: Call): number[] {
  return Array.from({ length }, (_, k) => k);
}

function takes({ name }: Call): string {
  return `takes ${name} of a value that depends on changing cells`;
}

/** A function of single values that is not linear, so that no changing cell may feed them. */
function ofPlain(work: (...plains: Plain[]) => Scalar): Definition {
  return (call) =>
    call.each(indices(call), (...given) => work(...given.map((each) => plainOf(each, takes(call)))));
}

function ofNumbers(work: (...numbers: number[]) => number): Definition {
  return ofPlain((...plains) => finite(work(...plains.map((plain) => termOf(plain) as number))));
}

function ofText(work: (text: string, count: number, length: number) => Scalar): Definition {
  return ofPlain((text, count = 1, length = 0) =>
    work(textOf(text), termOf(count) as number, termOf(length) as number),
  );
}

/** The same of all the numbers in its arguments. */
function ofList(work: (numbers: number[]) => Scalar): Definition {
  return (call) => {
    const terms = termsOf(call);
    if (terms.some((term) => term instanceof Form)) throw notLinear(takes(call), "bound");
    return work(terms as number[]);
  };
}

function extreme(pick: (a: number, b: number) => number): Definition {
  return ofList((numbers) => numbers.reduce((a, b) => pick(a, b), numbers[0] ?? 0));
}

function rounding(round: (size: number) => number): Definition {
  return ofNumbers((number, digits = 0) => {
    const scale = 10 ** Math.trunc(digits);
    return (Math.sign(number) * round(Number((Math.abs(number) * scale).toPrecision(15)))) / scale;
  });
}

function cellsOf(call: Call): Scalar[] {
  const cells: Scalar[] = [];
  for (const value of indices(call).flatMap((k) => call.value(k)))
    gridOf(value).forEach((cell) => cells.push(cell));
  return cells;
}

function logical(work: (truths: boolean[]) => boolean): Definition {
  return (call) => {
    const plains = cellsOf(call).map((cell) => keyOf(call, cell));
    const truths = plains.filter((plain) => plain !== null && typeof plain !== "string").map(Boolean);
    return truths.length > 0 ? work(truths) : NOT_A_VALUE;
  };
}

/** A changing cell counts as holding a number, as it does once it is solved. */
function is(holds: (cell: Scalar) => boolean): Definition {
  return (call) => call.each([0], holds);
}

function isNumeric(cell: Scalar): boolean {
  return typeof cell === "number" || cell instanceof Form;
}

/** Works each argument out at most once, though an array of tests may choose it many times. */
function choices(call: Call): (index: number) => Value {
  const values = new Map<number, Value>();
  return (k) => (values.has(k) ? values : values.set(k, call.has(k) ? call.value(k) : 0)).get(k) ?? null;
}

/** Outside an array formula IF takes one test, even within SUMPRODUCT. */
function ifThen(outer: Call): Value {
  const call = outer.plainly();
  const choice = choices(call);
  return call.each([0], (test) => (truthOf(keyOf(call, test)) ? choice(1) : call.length > 2 && choice(2)));
}

function ifFailed(isCaught: (failure: Failure) => boolean): Definition {
  return (call) => {
    const choice = choices(call);
    return call.each([0], (value) => (value instanceof Failure && isCaught(value) ? choice(1) : value));
  };
}

/** The functions that may stand in a formula that changing cells feed. Any other formula just gives its value. */
export const FUNCTIONS: Record<string, Definition> = {
  // Linear in their values.
  SUM: sum,
  SUMPRODUCT: sumProduct,
  SUMIF: ifOne(total),
  SUMIFS: ifAll(total),
  AVERAGE: (call) => mean(call, termsOf(call)),
  AVERAGEIF: ifOne(mean),
  AVERAGEIFS: ifAll(mean),
  SUBTOTAL: subtotal,
  PRODUCT: (call) => {
    const [first = 0, ...rest] = termsOf(call).sort((a, b) => Number(b === 0) - Number(a === 0));
    return rest.reduce((a, b) => product(a, b, call.workbook.forms), first);
  },
  MMULT: matrixProduct,
  NPV: presentValue,
  POWER: (call) => call.each([0, 1], power),
  N: (call) => call.each([0], (cell) => (typeof cell === "string" ? 0 : termOf(cell))),
  TRANSPOSE: (call) => {
    const grid = call.array(0);
    return new Grid(grid.width, grid.height, (row, column) => grid.at(column, row));
  },

  // They choose among values, by tests and keys that no changing cell feeds.
  IF: ifThen,
  IFS: (call) => {
    const from = (k: number): Value =>
      k < call.length
        ? call.each([k], (test) => (truthOf(keyOf(call, test)) ? call.value(k + 1) : from(k + 2)))
        : NOT_FOUND;
    return from(0);
  },
  IFERROR: ifFailed(() => true),
  IFNA: ifFailed(({ error }) => error === NOT_FOUND.error),
  CHOOSE: (call) => {
    const choice = choices(call);
    return call.each([0], (given) => {
      const k = wholeNumber(call, given);
      return k >= 1 && k < call.length ? choice(k) : NOT_A_VALUE;
    });
  },
  INDEX: index,
  MATCH: match,
  VLOOKUP: tableLookup(false),
  HLOOKUP: tableLookup(true),
  LOOKUP: lookup,
  XLOOKUP: xLookup,
  OFFSET: offset,
  INDIRECT: indirect,

  // They tell of cells, whatever numbers those hold.
  ROW: position("top"),
  COLUMN: position("left"),
  ROWS: (call) => (call.array(0).area ?? call.array(0)).height,
  COLUMNS: (call) => (call.array(0).area ?? call.array(0)).width,
  COUNT: (call) => cellsOf(call).filter(isNumeric).length,
  COUNTA: (call) => cellsOf(call).filter((cell) => cell !== null).length,
  ISNUMBER: is(isNumeric),
  ISTEXT: is((cell) => typeof cell === "string"),
  ISBLANK: is((cell) => cell === null),
  ISERROR: is((cell) => cell instanceof Failure),
  ISNA: is((cell) => cell instanceof Failure && cell.error === NOT_FOUND.error),

  // Not linear: no changing cell may feed their arguments.
  COUNTIF: countIf,
  COUNTIFS: countIf,
  MIN: extreme(Math.min),
  MAX: extreme(Math.max),
  SUMSQ: ofList((numbers) => numbers.reduce((all, number) => all + number ** 2, 0)),
  AND: logical((truths) => !truths.includes(false)),
  OR: logical((truths) => truths.includes(true)),
  NOT: ofPlain((plain) => !truthOf(plain)),
  TRUE: () => true,
  FALSE: () => false,
  NA: () => NOT_FOUND,
  ABS: ofNumbers(Math.abs),
  SIGN: ofNumbers(Math.sign),
  SQRT: ofNumbers(Math.sqrt),
  EXP: ofNumbers(Math.exp),
  LN: ofNumbers(Math.log),
  LOG: ofNumbers((number, base = 10) => Math.log(number) / Math.log(base)),
  LOG10: ofNumbers(Math.log10),
  SIN: ofNumbers(Math.sin),
  COS: ofNumbers(Math.cos),
  PI: () => Math.PI,
  INT: ofNumbers(Math.floor),
  MOD: ofNumbers((number, divisor) => number - divisor * Math.floor(number / divisor)),
  ROUND: rounding(Math.round),
  ROUNDUP: rounding(Math.ceil),
  ROUNDDOWN: rounding(Math.floor),
  TRUNC: rounding(Math.floor),
  CONCATENATE: ofPlain((...parts) => parts.map(textOf).join("")),
  LEFT: ofText((text, count) => text.slice(0, count)),
  RIGHT: ofText((text, count) => text.slice(Math.max(0, text.length - count))),
  MID: ofText((text, start, length) => text.slice(start - 1, start - 1 + length)),
  LEN: ofText((text) => text.length),
  TRIM: ofText((text) => text.replace(/ +/g, " ").replace(/^ | $/g, "")),
};

/** The sum in a table's row of totals. It leaves out other subtotals and, with a filter on, hidden rows. */
function subtotal(call: Call): Value {
  return call.each([0], (kind) => {
    if (wholeNumber(call, kind) % 100 !== 9)
      throw unknown("has a SUBTOTAL that is no sum", "unknown-function");
    const terms = indices(call)
      .slice(1)
      .flatMap((k) => {
        const grid = call.array(k);
        const { area } = grid;
        const formulas = area && call.workbook.references.sheet(area.sheet)?.formulas;
        const isSubtotal = (at: number): boolean => {
          const formula =
            area && formulas?.[area.top + Math.floor(at / grid.width)]?.[area.left + (at % grid.width)];
          return callsIn(formula ?? "").some(({ name }) => name === call.name);
        };
        const cells: Scalar[] = [];
        grid.forEach(
          (cell, at) => (isNumeric(cell) || cell instanceof Failure) && !isSubtotal(at) && cells.push(cell),
        );
        return cells.map(termOf);
      });
    return total(call, terms);
  });
}
