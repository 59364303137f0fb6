import type { Method } from "../model/problem";
import type { Relaxation } from "../model/result";
import type { Continuous, GoalOutcome, Planner } from "../solver/planner";
import type { Bounds } from "./bounds";
import { fuzzy } from "./fuzzy";
import { intuitionistic } from "./intuitionistic";
import { methodGoal, type MethodDefinition, type MethodGoal } from "./method";
import { neutrosophic } from "./neutrosophic";

export const METHODS: Record<Method, MethodDefinition> = { neutrosophic, intuitionistic, fuzzy };

export interface Compromise {
  status: "reached";
  goal: MethodGoal;
  outcome: Extract<GoalOutcome, { status: "reached" }>;
  relaxed: Relaxation[];
  /** False when a stricter model was given up for lack of time, not of a plan. */
  relaxationProved: boolean;
  /** The α that fractions of units would reach. */
  continuousAlpha: number;
  /** Where the indeterminacy rows were dropped: the least common s that would keep them. */
  workableS: number | null;
}

/** The method's best plan under the first of its models that a plan can meet, and then its second phase. */
export function findCompromise(
  planner: Planner,
  bounds: Bounds[],
  onProgress: (done: number) => void,
): Compromise | { status: "unreachable"; proved: boolean } {
  const { options } = planner.model;
  const method = METHODS[options.method];
  const deadline = performance.now() + options.timeLimit * 1000;
  const secondsLeft = (): number => Math.max(0, deadline - performance.now()) / 1000;
  let continuous: Continuous | null = null;
  let relaxationProved = true;
  let proved = true;
  for (const relaxed of [[], ...method.relaxations]) {
    const goal = methodGoal(method, bounds, relaxed);
    // Among the best scores, the least sum of x: no other plan is then as good in all and better in one.
    const tieBreak = goal.cost.map((_, k) => (bounds[k]?.held === false ? 1 : 0));
    // A tenth of the time is kept back for what may have to follow.
    const outcome = planner.reach(goal, { tieBreak, seconds: 0.9 * secondsLeft(), onProgress });
    continuous ??= outcome.continuous;
    if (outcome.status === "reached") {
      const continuousAlpha = (continuous ?? outcome.continuous).unknowns[bounds.length];
      const workableS = relaxed.includes("indeterminacy")
        ? leastCommonS(planner, bounds, secondsLeft())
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
