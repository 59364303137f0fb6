import type { AnyModel } from "../model/linear-model";
import type { Method } from "../model/problem";
import type { Relaxation } from "../model/result";
import { scaled } from "../solver/goal";
import { dot, type Plan } from "../solver/plan";
import type {
  Continuous,
  GoalOutcome,
  Planner,
  Reached,
  SearchOptions,
  Unreachable,
} from "../solver/planning";
import type { Bounds } from "./bounds";
import type { Budget } from "./budget";
import { fuzzy } from "./fuzzy";
import { intuitionistic } from "./intuitionistic";
import { degreesAt, methodGoal, type MethodDefinition, type MethodGoal } from "./method";
import { neutrosophic } from "./neutrosophic";

export const METHODS: Record<Method, MethodDefinition> = { neutrosophic, intuitionistic, fuzzy };

export interface Compromise {
  status: "reached";
  goal: MethodGoal;
  outcome: GoalOutcome & Reached;
  relaxed: Relaxation[];
  /** False when a stricter model was given up for lack of time, not of a plan. */
  relaxationProved: boolean;
  /** The α that fractions of units would reach, where that is known. */
  continuousAlpha: number | null;
  /** Where the indeterminacy rows were dropped: the least common s that would keep them. */
  workableS: number | null;
}

/** The method's best plan under the first of its models that a plan can meet, and then its second phase. */
export function findCompromise(
  planner: Planner,
  bounds: Bounds[],
  budget: Budget,
  watch: SearchOptions,
): Compromise | Unreachable {
  const method = METHODS[planner.model.options.method];
  let continuous: Continuous | undefined;
  let relaxationProved = true;
  let proved = true;
  for (const relaxed of [[], ...method.relaxations]) {
    const goal = methodGoal(method, bounds, relaxed);
    // Among the best scores, the least sum of x: no other plan is then as good in all and better in one.
    const tieBreak = goal.cost.map((_, k) => (bounds[k]?.held === false ? 1 : 0));
    // A tenth of the time is kept back for what may have to follow.
    const outcome = planner.reach(goal, { ...watch, tieBreak, seconds: budget.seconds(0.9) });
    continuous ??= outcome.continuous;
    if (outcome.status === "reached") {
      const continuousAlpha = continuous?.unknowns[bounds.length] ?? null;
      const workableS = relaxed.includes("indeterminacy")
        ? leastCommonS(planner, bounds, budget.seconds())
        : null;
      return { status: "reached", goal, outcome, relaxed, relaxationProved, continuousAlpha, workableS };
    }
    proved = outcome.proved;
    relaxationProved &&= proved;
  }
  return { status: "unreachable", proved };
}

/** The indeterminacy rows ask for x ≤ s, and the fuzzy compromise has the least largest x. */
function leastCommonS(planner: Planner, bounds: Bounds[], seconds: number): number | null {
  const outcome = planner.reach(methodGoal(fuzzy, bounds, []), { seconds });
  return outcome.status === "reached" ? 1 + outcome.cost : null;
}

/** The compromise among these plans alone. `proved` says that no other plan could be chosen. */
export function chooseAmong(
  model: AnyModel,
  bounds: Bounds[],
  plans: Plan[],
  proved: boolean,
): Compromise | Unreachable {
  const method = METHODS[model.options.method];
  for (const relaxed of [[], ...method.relaxations]) {
    const goal = methodGoal(method, bounds, relaxed);
    const [best] = plans
      .flatMap((plan) => {
        const degrees = degreesAt(method, bounds, plan.values);
        const x = scaled(goal.scales, plan.values);
        const point = [
          ...x,
          ...goal.degrees.map((degree, d) => Math.min(degrees[degree]!, goal.variables[d].upper)),
        ];
        const meets = goal.rows.every(({ terms, atMost }) => dot(terms, point) <= atMost + 1e-9);
        return meets ? { plan, cost: dot(goal.cost, point), sum: x.reduce((sum, own) => sum + own) } : [];
      })
      .sort((a, b) => a.cost - b.cost || a.sum - b.sum);
    if (!best) continue;
    const { plan, cost } = best;
    const outcome: Reached = {
      status: "reached",
      plan,
      cost,
      bound: proved ? cost : -Infinity,
      complete: proved,
    };
    return {
      status: "reached",
      goal,
      outcome,
      relaxed,
      relaxationProved: proved,
      continuousAlpha: null,
      workableS: null,
    };
  }
  return { status: "unreachable", proved };
}
