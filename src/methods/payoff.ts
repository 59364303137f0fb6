import type { AnyModel } from "../model/linear-model";
import { signOf } from "../model/sense";
import type { Plan } from "../solver/plan";
import type { Planner, Reached, SearchOptions, Unreachable } from "../solver/planning";
import { SolverError } from "../solver/solver-error";
import type { Budget } from "./budget";

/** The compromise gets as much time as this many rows of the table. */
const COMPROMISE_ROWS = 2;

/** The weights that optimise objective p alone. */
export function ownWeights({ objectives }: AnyModel, p: number): number[] {
  return objectives.map((objective, q) => (q === p ? signOf(objective) : 0));
}

/** Row p from the best of some plans, where no search has proved it. */
export function bestKnownRow(model: AnyModel, p: number, plans: Plan[], bound: number): Reached {
  const sign = signOf(model.objectives[p]);
  const plan = plans.reduce((best, next) => (sign * next.values[p] < sign * best.values[p] ? next : best));
  const cost = sign * plan.values[p];
  return { status: "reached", plan, cost, bound: Math.min(bound, cost), complete: false };
}

/**
 * Each objective's own best plan. Ties go to the other objectives in their listed order, or the table, and so the
 * compromise, would depend on the pivots. `watch` is called as each row begins, with the rows so far.
 */
export function payoffRows(
  planner: Planner,
  budget: Budget,
  watch: (rows: Reached[]) => SearchOptions,
): Reached[] | Unreachable {
  const { model } = planner;
  const weights = model.objectives.map((_, p) => ownWeights(model, p));
  const steps = weights.length + (weights.length > 1 ? COMPROMISE_ROWS : 0);
  const rows: Reached[] = [];
  const plans = (): Plan[] => rows.map(({ plan }) => plan);
  for (const [p, own] of weights.entries()) {
    const stages = [own, ...weights.filter((other) => other !== own)];
    const search = (share: number): Reached | Unreachable =>
      planner.best(stages, { ...watch(rows), seconds: budget.seconds(share) });
    let row = search(1 / (steps - p));
    if (row.status === "unreachable" && row.proved && p > 0)
      throw new SolverError("A plan that had been found was lost.");
    if (row.status === "unreachable" && p > 0) row = bestKnownRow(model, p, plans(), -Infinity);
    // Nothing can follow without a first plan, so it may take the other steps' time.
    if (row.status === "unreachable" && !row.proved && steps > 1) row = search(0.9);
    if (row.status === "unreachable") return row;
    rows.push(row);
  }
  return rows.map((row, p) => {
    const best = bestKnownRow(model, p, [row.plan, ...plans()], row.bound);
    return row.complete || best.plan === row.plan ? row : best;
  });
}
