import type { LinearProgram, Term } from "./linear-program";

/** Measures an objective's value Z as x = (Z − origin) / unit. The unit of a maximised objective is negative. */
export interface Scale {
  origin: number;
  unit: number;
}

/** `terms` · (x, variables) ≤ `atMost`. */
export interface GoalRow {
  terms: number[];
  atMost: number;
}

/**
 * A small linear program that speaks of a plan by its objective values alone. Its unknowns are one x for each
 * objective and then its own variables, all of them of a size near 1.
 */
export interface Goal {
  scales: Scale[];
  /** The finite bounds of its own variables. */
  variables: { lower: number; upper: number }[];
  /** To minimise, over (x, variables). */
  cost: number[];
  rows: GoalRow[];
}

export function scaled(scales: Scale[], values: number[]): number[] {
  return scales.map(({ origin, unit }, p) => (values[p] - origin) / unit);
}

/** The goal's unknowns and rows, each `magnify` times as large. The caller adds the rows that tie x to plans. */
export function goalProgram({ scales, variables, cost, rows }: Goal, magnify: number): LinearProgram {
  const bounds = [...scales.map(() => ({ lower: -Infinity, upper: Infinity })), ...variables];
  return {
    columns: bounds.map(({ lower, upper }, k) => ({
      cost: cost[k] * magnify,
      lower: lower * magnify,
      upper: upper * magnify,
    })),
    rows: rows.map(({ terms, atMost }) => ({
      terms: terms.map((coefficient, k): Term => [k, coefficient]).filter((term) => term[1] !== 0),
      lower: -Infinity,
      upper: atMost * magnify,
    })),
  };
}

/** The goal of minimising `cost` among the plans that keep this goal's cost at `reached`. */
export function keeping(goal: Goal, reached: number, cost: number[]): Goal {
  return { ...goal, cost, rows: [...goal.rows, { terms: goal.cost, atMost: reached }] };
}
