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

/** Plans nearer than this to the centre are not told apart any more finely. */
const NEAREST = 1e-4;

/**
 * Null when no mix of the plans meets the goal's rows. `centre` is a guess at the mix's x. Towards the end the
 * plans differ in the sixth digit, while one that uses a prohibitive lane lies very far out; GLPK scales nothing,
 * so it gets each plan as a direction from the centre, and its share as a distance.
 */
export function bestMix(
  glpk: Glpk,
  goal: Goal,
  plans: Plan[],
  centre = goal.scales.map(() => 0),
): Mix | null {
  const program = goalProgram(goal, MAGNIFY);
  const first = program.columns.length;
  const offsets = plans.map(({ values }) => scaled(goal.scales, values).map((x, p) => x - centre[p]));
  const reach = offsets.map((offset) => Math.max(NEAREST, ...offset.map(Math.abs)));
  program.columns.push(...plans.map(() => ({ cost: 0, lower: 0, upper: Infinity })));
  goal.scales.forEach((_, p) => {
    const terms = offsets.map((offset, k): Term => [first + k, -offset[p] / reach[k]]);
    const base = centre[p] * MAGNIFY;
    program.rows.push({
      terms: [[p, 1], ...terms.filter(([, x]) => Math.abs(x) > 1e-12)],
      lower: base,
      upper: base,
    });
  });
  const least = Math.min(...reach);
  const whole = least * MAGNIFY;
  program.rows.push({ terms: reach.map((size, k) => [first + k, least / size]), lower: whole, upper: whole });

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
