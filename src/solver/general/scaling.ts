import type { Goal } from "../goal";
import type { Row, Term } from "../linear-program";
import type { FullProgram } from "./full-program";

// HiGHS's tolerances are absolute, and its search scales nothing. Powers of 2 scale without rounding.

/** Sizes from 1 to this are left as they are. */
const WIDEST = 2 ** 12;

/** The power of 2 that brings the median size of the values other than 0 to between 1 and `WIDEST`. */
export function normaliser(values: Iterable<number>): number {
  const sizes = Float64Array.from(values, Math.abs).filter((size) => size > 0 && size < Infinity);
  const median = sizes.sort()[(sizes.length - 1) >> 1] ?? 1;
  if (median < 1) return 2 ** Math.ceil(-Math.log2(median));
  return median > WIDEST ? 2 ** Math.floor(Math.log2(WIDEST / median)) : 1;
}

/** Costs this many times as large as the next smaller ones are of another kind, such as "never use this". */
const JUMP = 1e5;
/** What a formula may leave of a cost of 0. */
const NOISE = 1e-13;
/** Scaled costs are cut off here. A plan that pays none so cheapened is best for the true costs too. */
export const CEILING = 1e11;

/** The sizes of the costs other than 0, ascending, without the prohibitive ones, be they ever so many. */
export function ordinarySizes(cost: Float64Array): Float64Array {
  const sizes = cost
    .map(Math.abs)
    .filter((size) => size > 0)
    .sort();
  const jump = sizes.findIndex(
    (size, k) => k > sizes.length / 50 && sizes[k - 1] > NOISE && size > JUMP * sizes[k - 1],
  );
  return jump < 0 ? sizes : sizes.subarray(0, jump);
}

export interface ScaledProgram extends FullProgram {
  /** What each row was multiplied by. */
  rowFactors: number[];
}

/** The same program with amounts and coefficients of an ordinary size. Whole numbers keep their unit. */
export function scaleProgram(program: FullProgram): ScaledProgram {
  const { columns, rows, objectives } = program;
  const amounts = rows.flatMap(({ terms, lower, upper }) => {
    const term = terms.find(([column]) => !columns[column].whole);
    return term ? [lower / term[1], upper / term[1]] : [];
  });
  const stretch = normaliser(amounts);
  const stretchOf = (column: number): number => (columns[column].whole ? 1 : stretch);
  const scaled = (terms: Term[], factor: number): Term[] =>
    factor === 1 && stretch === 1 ? terms : terms.map(([k, value]) => [k, (value * factor) / stretchOf(k)]);
  const rowFactors = rows.map(({ terms }) => {
    const continuous = terms.filter(([column]) => !columns[column].whole);
    if (continuous.length === 0) return normaliser(terms.map(([, value]) => value));
    return stretch * (continuous.every(isUnit) ? 1 : normaliser(continuous.map(([, value]) => value)));
  });
  return {
    columns: columns.map((column, k) =>
      stretchOf(k) === 1
        ? column
        : { ...column, lower: column.lower * stretch, upper: column.upper * stretch },
    ),
    rows: rows.map(({ terms, lower, upper }, row) => ({
      terms: scaled(terms, rowFactors[row]),
      lower: lower * rowFactors[row],
      upper: upper * rowFactors[row],
    })),
    objectives: objectives.map(({ constant, terms }) => ({ constant, terms: scaled(terms, 1) })),
    shipments: (values) => program.shipments(columns.map((_, k) => values[k] / stretchOf(k))),
    rowFactors,
  };
}

function isUnit([, coefficient]: Term): boolean {
  return Math.abs(coefficient) === 1;
}

/** A column that moves an x, or a scaled cost, by this much for each unit can only be all but 0. */
export const PROHIBITIVE = 1e7;

/** A cost such as 1e12 in a goal's rows makes HiGHS miss the optimum, so its column is held at 0 instead. */
export function withoutProhibitive(
  program: FullProgram,
  { scales }: Goal,
  known: Float64Array[],
): FullProgram {
  const { columns, objectives } = program;
  const barred = new Set(
    objectives.flatMap(({ terms }, p) =>
      terms
        .filter(([k, rate]) => rate / scales[p].unit > PROHIBITIVE && columns[k].lower === 0)
        .map(([k]) => k),
    ),
  );
  // A column that a plan of the payoff table uses is needed, however little the objective's range.
  for (const k of barred) if (known.some((values) => values[k] !== 0)) barred.delete(k);
  // Where gains are as large, the terms cancel, and nothing is prohibitive.
  const cancel = objectives.some(({ terms }, p) =>
    terms.some(([, rate]) => rate / scales[p].unit < -1e-3 * PROHIBITIVE),
  );
  if (barred.size === 0 || cancel) return program;
  return {
    ...program,
    columns: columns.map((column, k) => (barred.has(k) ? { ...column, upper: 0 } : column)),
    objectives: objectives.map((form) => ({ ...form, terms: form.terms.filter(([k]) => !barred.has(k)) })),
  };
}

/** An objective held at 0 has a tiny unit, and its row such large terms that rounding passes HiGHS's tolerance. */
export function scaledDown(row: Row): Row {
  const factor = Math.min(1, normaliser(row.terms.slice(1).map(([, coefficient]) => coefficient)));
  const terms = row.terms.map(([column, coefficient]): Term => [column, coefficient * factor]);
  return { terms, lower: row.lower * factor, upper: row.upper * factor };
}
