import { cellAddress } from "../address";
import type { Area } from "../book";
import { Form, Sum } from "./forms";
import { criterion, passing } from "./matching";
import { product, quotient } from "./operators";
import { areaKey, halves } from "./references";
import { notLinear } from "./refusal";
import type { Call } from "./scope";
import { Failure, Grid, gridOf, NOT_A_VALUE, termOf, type Scalar, type Value } from "./values";

type Term = number | Form;

/** A longer range is summed in pieces that other sums can share, as running totals do. */
const PIECE_CELLS = 256;

/** A cell as a sum takes it: text and blanks are passed over. */
function counted(cell: Scalar): Term | null {
  if (cell instanceof Failure) throw cell;
  return typeof cell === "number" || cell instanceof Form ? cell : null;
}

function argumentsOf(call: Call, from: number): Value[] {
  return Array.from({ length: call.length - from }, (_, k) => call.value(from + k)).flat();
}

/** The numbers and forms among the arguments. */
export function termsOf(call: Call, from = 0): Term[] {
  const terms: Term[] = [];
  for (const value of argumentsOf(call, from)) {
    if (!(value instanceof Grid)) terms.push(termOf(value as Scalar));
    else value.forEach((cell) => counted(cell) !== null && terms.push(cell as Term));
  }
  return terms;
}

function sumOfGrid(call: Call, grid: Grid): Term {
  const { workbook } = call;
  const sum = new Sum();
  if (!grid.area || grid.size <= PIECE_CELLS) grid.forEach((cell) => sum.add(counted(cell) ?? 0));
  else {
    for (const half of halves({ ...grid.area, height: grid.height, width: grid.width }))
      sum.add(workbook.once(`sum ${areaKey(half)}`, () => sumOfGrid(call, workbook.range(half))));
  }
  return workbook.forms.total(sum);
}

export function sum(call: Call): Term {
  const total = new Sum();
  for (const value of argumentsOf(call, 0))
    total.add(value instanceof Grid ? sumOfGrid(call, value) : termOf(value as Scalar));
  return call.workbook.forms.total(total);
}

/** Excel leaves a blank changing cell out of an average until it is filled, so its value then proves nothing. */
export function mean({ workbook: { forms } }: Call, terms: Term[]): Term {
  const comparable = !terms.some((term) => term instanceof Form && forms.blanks.has(term));
  const total = terms.reduce<Sum>((all, term) => all.add(term), new Sum());
  return quotient(forms.total(total, comparable), terms.length, forms);
}

function sumOfProducts(
  { workbook: { forms } }: Call,
  count: number,
  factors: ((at: number) => Term)[],
): Term {
  const total = new Sum();
  for (let at = 0; at < count; at++) {
    let scale = 1;
    let term: Term = 1;
    let more: Term[] | undefined;
    for (const factor of factors) {
      const next = factor(at);
      if (typeof next === "number") scale *= next;
      else if (term === 1) term = next;
      else (more ??= []).push(next);
    }
    if (scale !== 0) total.add(more?.reduce((a, b) => product(a, b, forms), term) ?? term, scale);
  }
  return forms.total(total);
}

export function sumProduct(call: Call): Value {
  const grids = Array.from({ length: call.length }, (_, k) => call.array(k));
  if (grids.some(({ height, width }) => height !== grids[0].height || width !== grids[0].width))
    return NOT_A_VALUE;
  const factor =
    (grid: Grid) =>
    (at: number): Term => {
      const cell = grid.item(at);
      const { area, width } = grid;
      if (
        area &&
        typeof cell === "string" &&
        /\d/.test(cell) &&
        grids.some((other) => other.item(at) instanceof Form)
      )
        call.workbook.textRate ??= cellAddress(
          area.sheet,
          area.top + Math.floor(at / width),
          area.left + (at % width),
        );
      return counted(cell) ?? 0;
    };
  return sumOfProducts(call, grids[0].size, grids.map(factor));
}

export function matrixProduct(call: Call): Value {
  const [a, b] = [call.array(0), call.array(1)];
  if (a.width !== b.height) return NOT_A_VALUE;
  const { forms, budget } = call.workbook;
  budget.spend("cells", a.size * b.width);
  // A blank is an error here, so a blank changing cell makes Excel's value one that cannot be compared.
  let comparable = true;
  const entry = (cell: Scalar): Term => {
    const term = counted(cell);
    if (term === null) throw NOT_A_VALUE;
    if (term instanceof Form && forms.blanks.has(term)) comparable = false;
    return term;
  };
  const cells = Array.from({ length: a.height * b.width }, (_, at) => {
    const [row, column] = [Math.floor(at / b.width), at % b.width];
    return sumOfProducts(call, a.width, [(k) => entry(a.at(row, k)), (k) => entry(b.at(k, column))]);
  });
  const results = comparable ? cells : cells.map((cell) => forms.total(new Sum().add(cell), false));
  return new Grid(a.height, b.width, (row, column) => results[row * b.width + column]);
}

function rangeAt(call: Call, index: number): Grid & { area: Area } {
  const value = call.value(index);
  if (value instanceof Grid && value.area) return value as Grid & { area: Area };
  throw value instanceof Failure ? value : NOT_A_VALUE;
}

/** SUMIF and its kin. `pairs` are the arguments that are ranges with a criterion after each. */
function conditional(call: Call, pairs: number[], finish: (places: number[]) => Term): Value {
  const ranges = pairs.map((index) => rangeAt(call, index));
  if (ranges.some(({ height, width }) => height !== ranges[0].height || width !== ranges[0].width))
    return NOT_A_VALUE;
  return call.each(
    pairs.map((index) => index + 1),
    (...given) =>
      finish(
        passing(
          call,
          ranges.map((range, k) => [range, criterion(call, given[k])]),
        ),
      ),
  );
}

function pairsFrom(call: Call, first: number): number[] {
  return Array.from({ length: (call.length - first) >> 1 }, (_, k) => first + 2 * k);
}

type Finish = (call: Call, terms: Term[]) => Term;

export const total: Finish = (call, terms) =>
  call.workbook.forms.total(terms.reduce<Sum>((all, term) => all.add(term), new Sum()));

function termsAt(grid: Grid, places: number[]): Term[] {
  return places.map((at) => counted(grid.item(at))).filter((term) => term !== null);
}

/** The values take the shape of the tested range, from their first cell. */
export function ifOne(finish: Finish): (call: Call) => Value {
  return (call) => {
    const { height, width } = rangeAt(call, 0);
    const values = call.workbook.range({ ...rangeAt(call, call.has(2) ? 2 : 0).area, height, width });
    return conditional(call, [0], (places) => finish(call, termsAt(values, places)));
  };
}

export function ifAll(finish: Finish): (call: Call) => Value {
  return (call) => {
    const [values, tested] = [rangeAt(call, 0), gridOf(call.value(1))];
    if (values.height !== tested.height || values.width !== tested.width) return NOT_A_VALUE;
    return conditional(call, pairsFrom(call, 1), (places) => finish(call, termsAt(values, places)));
  };
}

export function countIf(call: Call): Value {
  return conditional(call, pairsFrom(call, 0), ({ length }) => length);
}

export function presentValue(call: Call): Value {
  const terms = termsOf(call, 1);
  const { forms } = call.workbook;
  const comparable = !terms.some((term) => term instanceof Form && forms.blanks.has(term));
  return call.each([0], (given) => {
    const rate = termOf(given);
    if (rate instanceof Form) throw notLinear("has a rate that depends on changing cells");
    return forms.total(
      terms.reduce<Sum>((all, term, k) => all.add(term, (1 + rate) ** -(k + 1)), new Sum()),
      comparable,
    );
  });
}
