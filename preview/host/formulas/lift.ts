import { NA, type Value } from "../workbook/value";
import { attempt, LazyArray } from "./operand";

type Cell = LazyArray["at"];

/** One value, row or column is repeated to fill the size; beyond a short array lies #N/A. */
function stretched(input: Value | LazyArray, height: number, width: number): Cell {
  if (!(input instanceof LazyArray)) return () => input;
  if (input.height === height && input.width === width) return input.at;
  const matrix = input.matrix();
  return (row, column) => {
    const [i, j] = [input.height === 1 ? 0 : row, input.width === 1 ? 0 : column];
    return i < input.height && j < input.width ? matrix[i][j] : NA;
  };
}

/** Applies a function of single values across arrays. */
export function lift(apply: (...values: Value[]) => Value, inputs: (Value | LazyArray)[]): Value | LazyArray {
  const arrays = inputs.filter((input) => input instanceof LazyArray);
  if (arrays.length === 0) return attempt(() => apply(...(inputs as Value[])));
  const height = Math.max(...arrays.map((array) => array.height));
  const width = Math.max(...arrays.map((array) => array.width));
  const cells = inputs.map((input) => stretched(input, height, width));
  const [a, b] = cells;
  let [i, j] = [0, 0];
  // Operators are the commonest case, and much quicker without a list of arguments.
  const work =
    cells.length === 2 ? () => apply(a(i, j), b(i, j)) : () => apply(...cells.map((cell) => cell(i, j)));
  return new LazyArray(height, width, (row, column) => {
    i = row;
    j = column;
    return attempt(work);
  });
}
