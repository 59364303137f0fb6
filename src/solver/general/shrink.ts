import type { LinearProgram, Row, Term } from "../linear-program";
import { SCALED_DUST } from "../tolerances";

/** A program without its fixed columns and the rows that have no others. */
export interface Shrunk {
  program: LinearProgram;
  /** From something by column of the whole program to the same for this one. */
  narrow(byColumn: Float64Array): Float64Array;
  /** From this program's values, and row duals, to those of the whole. */
  values(narrow: Float64Array): Float64Array;
  duals(narrow: Float64Array): Float64Array;
}

function spread(narrow: Float64Array, places: number[], whole: Float64Array): Float64Array {
  places.forEach((place, k) => (whole[place] = narrow[k]));
  return whole;
}

/** HiGHS's presolve would do this too, but slowly where most columns are fixed. Null if they break a row. */
export function shrink({ columns, rows }: LinearProgram): Shrunk | null {
  // HiGHS wants one column at least.
  const kept = [...columns.keys()].filter((k) => k === 0 || columns[k].lower !== columns[k].upper);
  const places = new Int32Array(columns.length).fill(-1);
  kept.forEach((column, place) => (places[column] = place));
  const [keptRows, rest]: [number[], Row[]] = [[], []];
  for (const [r, { terms, lower, upper }] of rows.entries()) {
    const free: Term[] = [];
    let [sum, size] = [0, 1];
    for (const [column, coefficient] of terms) {
      if (places[column] >= 0) {
        free.push([places[column], coefficient]);
      } else {
        sum += coefficient * columns[column].lower;
        size += Math.abs(coefficient * columns[column].lower);
      }
    }
    if (free.length > 0) {
      keptRows.push(r);
      rest.push({ terms: free, lower: lower - sum, upper: upper - sum });
    } else if (Math.max(lower - sum, sum - upper) > SCALED_DUST * size) {
      return null;
    }
  }
  return {
    program: { columns: kept.map((k) => columns[k]), rows: rest },
    narrow: (byColumn) => Float64Array.from(kept, (k) => byColumn[k]),
    values: (narrow) =>
      spread(
        narrow,
        kept,
        Float64Array.from(columns, ({ lower }) => lower),
      ),
    duals: (narrow) => spread(narrow, keptRows, new Float64Array(rows.length)),
  };
}
