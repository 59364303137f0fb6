import { SHEET_COLUMNS, SHEET_ROWS } from "../address";
import type { Box } from "../book";
import { candidates, equalTo, keyOf, searched } from "./matching";
import { unknown } from "./refusal";
import type { Call } from "./scope";
import {
  BAD_REFERENCE,
  compare,
  Failure,
  Grid,
  NOT_A_VALUE,
  NOT_FOUND,
  termOf,
  textOf,
  truthOf,
} from "./values";
import type { Plain, Scalar, Value } from "./values";

export function wholeNumber(call: Call, scalar: Scalar): number {
  return Math.trunc(termOf(keyOf(call, scalar)) as number);
}

/** A part of a range is a range, so that it can be summed, offset or joined to another. */
function part(call: Call, grid: Grid, { top, left, height, width }: Box): Grid {
  const { area } = grid;
  const whole = area ?? grid;
  if (top < 0 || left < 0) throw NOT_A_VALUE;
  if (top + height > whole.height || left + width > whole.width) throw BAD_REFERENCE;
  return area
    ? call.workbook.range({ sheet: area.sheet, top: area.top + top, left: area.left + left, height, width })
    : new Grid(height, width, (row, column) => grid.at(top + row, left + column));
}

/** One row of the grid, or one column. */
function line(call: Call, grid: Grid, isRow: boolean, at: number): Grid {
  const { height, width } = grid.area ?? grid;
  return part(
    call,
    grid,
    isRow ? { top: at, left: 0, height: 1, width } : { top: 0, left: at, height, width: 1 },
  );
}

function exactPlace(call: Call, keys: Grid, sought: Plain, wildcards = true): number {
  const test = equalTo(sought, wildcards);
  const passes = (at: number): boolean => test.holds(searched(call, keys.item(at)));
  const indexed = candidates(call, keys, test);
  if (indexed) return indexed.find(passes) ?? -1;
  for (let at = 0; at < keys.size; at++) if (passes(at)) return at;
  return -1;
}

/** The last key that is not beyond the one sought, by bisection, which passes over keys of another type. */
function sortedPlace(call: Call, keys: Grid, sought: Plain, direction = 1): number {
  let [low, high, found] = [0, keys.size - 1, -1];
  while (low <= high) {
    const middle = (low + high) >> 1;
    let at = middle;
    const keyAt = (): Plain | Failure => searched(call, keys.item(at));
    while (at <= high && (keyAt() === null || typeof keyAt() !== typeof sought)) at++;
    if (at <= high && direction * compare(keyAt() as Plain, sought) <= 0) [found, low] = [at, at + 1];
    else high = middle - 1;
  }
  return found;
}

function found(place: number): number {
  if (place < 0) throw NOT_FOUND;
  return place;
}

export function match(call: Call): Value {
  const keys = call.array(1);
  if (keys.height > 1 && keys.width > 1) return NOT_FOUND;
  return call.each([0, 2], (key, kind) => {
    const [sought, direction] = [keyOf(call, key), call.length > 2 ? Math.sign(wholeNumber(call, kind)) : 1];
    return (
      found(direction === 0 ? exactPlace(call, keys, sought) : sortedPlace(call, keys, sought, direction)) + 1
    );
  });
}

/** VLOOKUP, or HLOOKUP where the keys are a row. */
export function tableLookup(keysAreRow: boolean): (call: Call) => Value {
  return (call) => {
    const table = call.array(1);
    return call.each([0, 2, 3], (key, offset, sorted) => {
      const search = call.length > 3 && !truthOf(keyOf(call, sorted)) ? exactPlace : sortedPlace;
      const place = found(search(call, line(call, table, keysAreRow, 0), keyOf(call, key)));
      return line(call, table, keysAreRow, wholeNumber(call, offset) - 1).item(place);
    });
  };
}

export function lookup(call: Call): Value {
  const table = call.array(1);
  const isWide = table.width > table.height;
  const results = call.has(2)
    ? call.array(2)
    : line(call, table, isWide, (isWide ? table.height : table.width) - 1);
  return call.each([0], (key) =>
    results.item(found(sortedPlace(call, line(call, table, isWide, 0), keyOf(call, key)))),
  );
}

export function xLookup(call: Call): Value {
  const [keys, results] = [call.array(1), call.array(2)];
  return call.each([0, 4, 5], (key, kind, order) => {
    const matching = wholeNumber(call, kind);
    if ((matching !== 0 && matching !== 2) || (call.has(5) && wholeNumber(call, order) !== 1))
      throw unknown("has an XLOOKUP that seeks the nearest key, or not from the first", "unknown-function");
    const place = exactPlace(call, keys, keyOf(call, key), matching === 2);
    return place < 0 && call.has(3) ? call.value(3) : line(call, results, keys.width === 1, found(place));
  });
}

export function index(call: Call): Value {
  if (call.length > 3) throw unknown("has an INDEX that chooses among several ranges", "unknown-function");
  const grid = call.array(0);
  return call.each([1, 2], (first, second) => {
    const places = [wholeNumber(call, first), wholeNumber(call, second)];
    const [row, column] = call.length < 3 && (grid.area ?? grid).height === 1 ? places.reverse() : places;
    const rows = row === 0 ? grid : line(call, grid, true, row - 1);
    return column === 0 ? rows : line(call, rows, false, column - 1);
  });
}

export function offset(call: Call): Value {
  const from = call.value(0);
  if (!(from instanceof Grid && from.area)) return from instanceof Failure ? from : NOT_A_VALUE;
  const { area } = from;
  return call.each([1, 2, 3, 4], (...given) => {
    const [down, across, rows, columns] = given.map((scalar) => wholeNumber(call, scalar));
    // A negative size reaches back from the first cell.
    const span = (start: number, size: number): number[] => [
      size < 0 ? start + size + 1 : start,
      Math.abs(size),
    ];
    const [top, height] = span(area.top + down, call.has(3) ? rows : area.height);
    const [left, width] = span(area.left + across, call.has(4) ? columns : area.width);
    const fits = top >= 0 && left >= 0 && top + height <= SHEET_ROWS && left + width <= SHEET_COLUMNS;
    return fits && height * width > 0
      ? call.workbook.range({ sheet: area.sheet, top, left, height, width })
      : BAD_REFERENCE;
  });
}

export function indirect(call: Call): Value {
  return call.each([0, 1], (text, isA1) => {
    if (call.length > 1 && !truthOf(keyOf(call, isA1))) throw unknown("has an INDIRECT in R1C1 style");
    return call.follow(textOf(keyOf(call, text)));
  });
}

/** ROW, or COLUMN. */
export function position(start: "top" | "left"): (call: Call) => Value {
  return (call) => {
    const area = call.has(0) ? call.array(0).area : call.place;
    if (!area) return NOT_A_VALUE;
    const [height, width] = start === "top" ? [area.height, 1] : [1, area.width];
    return call.onArrays
      ? new Grid(height, width, (row, column) => area[start] + row + column + 1)
      : area[start] + 1;
  };
}
