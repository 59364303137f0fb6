import type { Criterion } from "../../model/model";
import type { Shipments } from "../../model/result";
import { goalProgram, type Goal } from "../goal";
import type { LinearProgram, Row, Term } from "../linear-program";

/** `constant` + the sum of the terms. */
export interface LinearForm {
  constant: number;
  terms: Term[];
}

/** A model written out whole, as a general solver needs it. Its columns cost nothing until a goal is set. */
export interface FullProgram extends LinearProgram {
  /** In the user's sense. */
  objectives: LinearForm[];
  /** The plan that a value for each column stands for. */
  shipments(values: ArrayLike<number>): Shipments;
}

/** A row for each objective that has a limit. */
export function limitRows(objectives: Criterion[], forms: LinearForm[]): Row[] {
  return objectives.flatMap(({ limit, sense }, p) => {
    if (limit === undefined) return [];
    const { terms, constant } = forms[p];
    const bound = limit - constant;
    return [{ terms, lower: sense === "max" ? bound : -Infinity, upper: sense === "max" ? Infinity : bound }];
  });
}

/**
 * The program with a goal's cost. Columns: the program's, then the goal's unknowns, each `magnify` times as large.
 * Rows: the program's, the goal's, then one for each objective that defines its x.
 */
export function withGoal(program: FullProgram, goal: Goal, magnify = 1): LinearProgram {
  const first = program.columns.length;
  const own = goalProgram(goal, magnify);
  const goalRows = own.rows.map((row) => ({
    ...row,
    terms: row.terms.map(([column, coefficient]): Term => [first + column, coefficient]),
  }));
  const valueRows = goal.scales.map(({ origin, unit }, p) => {
    const { constant, terms } = program.objectives[p];
    const base = ((constant - origin) * magnify) / unit;
    const scaled = terms.map(([column, coefficient]): Term => [column, (-coefficient * magnify) / unit]);
    return { terms: [[first + p, 1] as Term, ...scaled], lower: base, upper: base };
  });
  return {
    columns: [...program.columns, ...own.columns],
    rows: [...program.rows, ...goalRows, ...valueRows],
  };
}
