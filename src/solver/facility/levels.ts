import type { Goal } from "../goal";
import { dot } from "../plan";

/** `terms` · unknowns ≤ `atMost` + `perCost` × the goal's cost. */
interface Inequality {
  terms: number[];
  atMost: number;
  perCost: number;
}

/** The inequalities that share their terms, which are over x alone and add up to 1 in size. */
interface Direction {
  terms: number[];
  sides: { atMost: number; perCost: number }[];
}

/** A row of a level set: `weights` · the objectives' values ≤ `atMost` + `perCost` × the level. */
export interface Facet {
  /** Which direction it has. */
  index: number;
  weights: number[];
  atMost: number;
  perCost: number;
}

/** In x, the room that a row gets for rounding. */
const ROOM = 1e-8;
const NOTHING = 1e-12;

function keyOf(numbers: number[]): string {
  return numbers.map((number) => Math.round(number * 1e11)).join();
}

/** Fourier–Motzkin elimination of the last unknown. */
function eliminate(rows: Inequality[]): Inequality[] {
  const last = ({ terms }: Inequality): number => terms[terms.length - 1];
  const sum = (first: Inequality, a: number, second: Inequality, b: number): Inequality => ({
    terms: first.terms.slice(0, -1).map((term, k) => a * term + b * second.terms[k]),
    atMost: a * first.atMost + b * second.atMost,
    perCost: a * first.perCost + b * second.perCost,
  });
  const below = rows.filter((row) => last(row) < -NOTHING);
  const combined = rows.flatMap((row) => {
    if (Math.abs(last(row)) <= NOTHING) return [sum(row, 1, row, 0)];
    return last(row) > 0 ? below.map((other) => sum(row, 1 / last(row), other, -1 / last(other))) : [];
  });
  return [...new Map(combined.map((row) => [keyOf([...row.terms, row.atMost, row.perCost]), row])).values()];
}

/**
 * The values of the plans that cost a goal no more than some level: a polyhedron, with the goal's own variables
 * projected out. A Lagrangian then needs one multiplier a facet, and none that only chases α, β and γ.
 */
export class LevelSets {
  /** No plan costs less, whatever its values. */
  readonly floor: number = -Infinity;
  readonly directions: Direction[];

  constructor(private readonly goal: Goal) {
    const { scales, variables, cost } = goal;
    const unit = (at: number, sign: number): number[] => cost.map((_, k) => (k === at ? sign : 0));
    let rows: Inequality[] = [
      { terms: cost, atMost: 0, perCost: 1 },
      ...goal.rows.map((row) => ({ ...row, perCost: 0 })),
      ...variables.flatMap(({ lower, upper }, v) => [
        { terms: unit(scales.length + v, 1), atMost: upper, perCost: 0 },
        { terms: unit(scales.length + v, -1), atMost: -lower, perCost: 0 },
      ]),
    ];
    for (let left = variables.length; left > 0; left--) rows = eliminate(rows);
    const directions = new Map<string, Direction>();
    for (const row of rows) {
      const size = row.terms.reduce((sum, term) => sum + Math.abs(term), 0);
      if (size <= NOTHING) {
        if (row.perCost > 0) this.floor = Math.max(this.floor, -row.atMost / row.perCost);
        continue;
      }
      const terms = row.terms.map((term) => (Math.abs(term) > NOTHING * size ? term / size : 0));
      const direction = directions.get(keyOf(terms)) ?? { terms, sides: [] };
      const room = row.perCost === 0 ? ROOM : 0;
      direction.sides.push({ atMost: row.atMost / size + room, perCost: row.perCost / size });
      directions.set(keyOf(terms), direction);
    }
    // Where no objective counts, any plan will do, and the Lagrangian has only to find out if there is one.
    const indifferent = { terms: scales.map(() => 0), sides: [{ atMost: -this.floor, perCost: 1 }] };
    this.directions = directions.size > 0 ? [...directions.values()] : [indifferent];
  }

  /**
   * The rows at this level, but for those that the bounds on single objectives imply. At the level Infinity they
   * are the rows that any plan must meet or, where there are none, those that bound the cost.
   */
  facets(level: number): Facet[] {
    const { scales } = this.goal;
    const rows = this.directions.map(({ terms, sides }, index) => {
      const reaches = sides.map(({ atMost, perCost }) => (perCost > 0 ? atMost + perCost * level : atMost));
      const reach = Math.min(...reaches);
      return { index, terms, reach, ...sides[reaches.indexOf(reach)] };
    });
    const box = scales.map((_, p) => rows.find(({ terms }) => terms[p] === 1)?.reach ?? Infinity);
    const implied = ({ terms, reach }: (typeof rows)[number]): boolean =>
      terms.every((term) => term >= 0 && term < 1) &&
      terms.reduce((sum, term, p) => sum + (term > 0 ? term * box[p] : 0), 0) <= reach + ROOM;
    const finite = rows.filter((row) => row.reach < Infinity && !implied(row));
    const origins = scales.map(({ origin }) => origin);
    return (finite.length > 0 ? finite : rows).map(({ index, terms, atMost, perCost }) => {
      const weights = terms.map((term, p) => term / scales[p].unit);
      return { index, weights, atMost: atMost + dot(weights, origins), perCost };
    });
  }
}
