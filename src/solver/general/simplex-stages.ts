import type { Basis } from "highs";
import type { LinearProgram } from "../linear-program";
import { SCALED_TIE } from "../tolerances";
import type { Duals, Highs, HighsOptions } from "./highs";

/** A solution, with its cost at each stage and the row duals of the first. */
export interface Point {
  status: "found";
  values: Float64Array;
  costs: number[];
  duals?: Float64Array;
}

export interface Unbounded {
  status: "unbounded";
  stage: number;
}

export function withCost({ columns, rows }: LinearProgram, cost: Float64Array): LinearProgram {
  return {
    columns: columns.map(({ lower, upper, whole }, k) => ({ cost: cost[k], lower, upper, whole })),
    rows,
  };
}

export function costOf(cost: Float64Array, values: Float64Array): number {
  return cost.reduce((sum, rate, column) => sum + rate * values[column], 0);
}

/** By complementary slackness, the optima are the solutions that keep all that has a price at its bound. */
function optimalFace({ columns, rows }: LinearProgram, duals: Duals): LinearProgram {
  const held = <Part extends { lower: number; upper: number }>(part: Part, price: number): Part => {
    const bound = price > 0 ? part.lower : part.upper;
    return Math.abs(price) > SCALED_TIE && Number.isFinite(bound)
      ? { ...part, lower: bound, upper: bound }
      : part;
  };
  return {
    columns: columns.map((column, k) => held(column, duals.columns[k])),
    rows: rows.map((row, k) => held(row, duals.rows[k])),
  };
}

/** Minimises each cost in turn among the optima of those before it, in a program without whole numbers. */
export function simplexStages(
  highs: Highs,
  program: LinearProgram,
  costs: Float64Array[],
  options: Pick<HighsOptions, "deadline" | "presolve"> = {},
): Point | Unbounded | null {
  let found: Pick<Point, "values" | "duals"> | undefined;
  let basis: Basis | undefined;
  for (const [stage, cost] of costs.entries()) {
    const answer = highs.solve(withCost(program, cost), { ...options, basis });
    if (answer.status === "stopped") return null;
    if (answer.status === "unbounded") return { status: "unbounded", stage };
    if (answer.status !== "optimal" || !answer.duals) break;
    found = { values: answer.values, duals: found?.duals ?? answer.duals.rows };
    basis = answer.duals.basis;
    if (stage + 1 < costs.length) program = optimalFace(program, answer.duals);
  }
  if (!found) return null;
  const { values } = found;
  return { status: "found", ...found, costs: costs.map((cost) => costOf(cost, values)) };
}
