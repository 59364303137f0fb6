import type { Glpk } from "./glpk";
import { goalProgram, MAGNIFY, scaled, type Goal } from "./goal";
import type { Term } from "./linear-program";
import { dot, type Plan } from "./plan";

/** The best that a goal can do by mixing some known plans. */
export interface Mix {
  cost: number;
  /** The goal's unknowns: x, then its own variables. */
  unknowns: number[];
  plans: Plan[];
  shares: number[];
  /** What each of the goal's rows costs at the margin; none is negative. */
  multipliers: number[];
}

/** A share that moves no x by this much is rounding, and would only leave dust in the plan. */
const DUST = 1e-11;
/** These programs take GLPK a millisecond; the limit only turns a hang into an error. */
const SECONDS = 30;

/** Null when no mix of the plans meets the goal's rows. */
export function bestMix(glpk: Glpk, goal: Goal, plans: Plan[]): Mix | null {
  const program = goalProgram(goal, MAGNIFY);
  const first = program.columns.length;
  const points = plans.map(({ values }) => scaled(goal.scales, values));
  // A plan that uses a prohibitive lane lies far out, and GLPK does not scale columns by itself.
  const reach = points.map((point) => Math.max(1, ...point.map(Math.abs)));
  program.columns.push(...plans.map(() => ({ cost: 0, lower: 0, upper: Infinity })));
  goal.scales.forEach((_, p) => {
    const terms = points.map((point, k): Term => [first + k, point[p] / reach[k]]);
    program.rows.push({
      terms: [[p, -1], ...terms.filter(([, x]) => Math.abs(x) > 1e-13)],
      lower: 0,
      upper: 0,
    });
  });
  program.rows.push({ terms: reach.map((size, k) => [first + k, 1 / size]), lower: MAGNIFY, upper: MAGNIFY });

  const solution = glpk.solve(program, SECONDS);
  if (solution.status !== "optimal") return null;
  const values = solution.values.map((value) => value / MAGNIFY);
  const unknowns = values.slice(0, first);
  const used = plans.map((_, k) => k).filter((k) => values[first + k] > DUST);
  const shares = used.map((k) => values[first + k] / reach[k]);
  const total = shares.reduce((sum, share) => sum + share);
  return {
    cost: dot(goal.cost, unknowns),
    unknowns,
    plans: used.map((k) => plans[k]),
    shares: shares.map((share) => share / total),
    multipliers: goal.rows.map((_, row) => Math.max(0, -solution.duals[row] / MAGNIFY)),
  };
}
