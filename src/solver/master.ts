import type { Glpk } from "./glpk";
import { goalProgram, scaled, type Goal } from "./goal";
import type { LinearProgram, Term } from "./linear-program";
import { dot, type Plan } from "./plan";
import { AGREEMENT, MAGNIFY, ZERO_WEIGHT } from "./tolerances";

/** A solution of the restricted master: the best that a goal can do by a weighted mean of some known plans. */
export interface MasterSolution {
  cost: number;
  /** The goal's unknowns: x, then its own variables. */
  unknowns: number[];
  plans: Plan[];
  shares: number[];
  /** What each of the goal's rows costs at the margin; none is negative. */
  multipliers: number[];
}

/**
 * A way to put the plans to GLPK, which scales nothing by itself. Each goes as a direction from a centre, with its
 * share as a distance: towards the end the plans differ in the sixth digit, while one that uses a prohibitive lane
 * lies very far out.
 */
interface Scaling {
  magnify: number;
  /** Plans nearer than this to the centre are not told apart any more finely. */
  nearest: number;
  /** Plans further out than this, which could have only the slightest share, are left out. */
  furthest: number;
  /** Parts of a direction below this are left out. */
  slightest: number;
}

/** The first is the most exact and nearly always serves. The others are for data that span ten digits or more. */
const SCALINGS: Scaling[] = [
  { magnify: MAGNIFY, nearest: 1e-4, furthest: Infinity, slightest: 1e-12 },
  { magnify: MAGNIFY, nearest: 1, furthest: 1e9, slightest: 1e-10 },
  { magnify: 100, nearest: 1e-2, furthest: 1e8, slightest: 1e-9 },
  { magnify: 10, nearest: 1, furthest: 1e7, slightest: 1e-8 },
];

/** Null when GLPK finds no mix of the plans that meets the goal's rows. `centre` is a guess at the mix's x. */
export function solveMaster(
  glpk: Glpk,
  goal: Goal,
  plans: Plan[],
  centre = goal.scales.map(() => 0),
): MasterSolution | null {
  for (const scaling of SCALINGS) {
    const mix = solveScaled(glpk, goal, plans, centre, scaling);
    if (mix) return mix;
  }
  return null;
}

interface Direction {
  plan: Plan;
  point: number[];
  distance: number;
}

function solveScaled(
  glpk: Glpk,
  goal: Goal,
  plans: Plan[],
  centre: number[],
  scaling: Scaling,
): MasterSolution | null {
  const directions = plans
    .map((plan): Direction => {
      const point = scaled(goal.scales, plan.values);
      return {
        plan,
        point,
        distance: Math.max(scaling.nearest, ...point.map((x, p) => Math.abs(x - centre[p]))),
      };
    })
    .filter(({ distance }) => distance <= scaling.furthest);
  if (directions.length === 0) return null;
  const solution = glpk.solve(masterProgram(goal, directions, centre, scaling));
  if (solution.status !== "optimal") return null;

  const values = solution.values.map((value) => value / scaling.magnify);
  const unknowns = values.splice(0, goal.cost.length);
  const used = directions.filter((_, k) => values[k] > ZERO_WEIGHT);
  const parts = values.filter((value) => value > ZERO_WEIGHT).map((value, k) => value / used[k].distance);
  const total = parts.reduce((sum, part) => sum + part, 0);
  const shares = parts.map((part) => part / total);
  const agrees = (x: number, p: number): boolean =>
    Math.abs(
      x -
        dot(
          shares,
          used.map(({ point }) => point[p]),
        ),
    ) <=
    AGREEMENT * Math.max(1, Math.abs(x));
  if (used.length === 0 || !unknowns.slice(0, centre.length).every(agrees)) return null;
  return {
    cost: dot(goal.cost, unknowns),
    unknowns,
    plans: used.map(({ plan }) => plan),
    shares,
    multipliers: goal.rows.map((_, row) => Math.max(0, -solution.duals[row] / scaling.magnify)),
  };
}

function masterProgram(
  goal: Goal,
  directions: Direction[],
  centre: number[],
  scaling: Scaling,
): LinearProgram {
  const { columns, rows } = goalProgram(goal, scaling.magnify);
  const equation = (sum: number, factors: number[], ...own: Term[]): void => {
    const terms = factors.map((factor, k): Term => [goal.cost.length + k, factor]);
    const kept = terms.filter(([, factor]) => Math.abs(factor) > scaling.slightest);
    rows.push({ terms: [...own, ...kept], lower: sum * scaling.magnify, upper: sum * scaling.magnify });
  };
  columns.push(...directions.map(() => ({ cost: 0, lower: 0, upper: Infinity })));
  centre.forEach((middle, p) => {
    equation(
      middle,
      directions.map(({ point, distance }) => (middle - point[p]) / distance),
      [p, 1],
    );
  });
  // The shares add up to 1.
  const least = Math.min(...directions.map(({ distance }) => distance));
  equation(
    least,
    directions.map(({ distance }) => least / distance),
  );
  return { columns, rows };
}
