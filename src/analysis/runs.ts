// What the analyses that solve many changed models share.
import type { Engine } from "../methods/engine";
import type { Model } from "../model/model";
import { InputError } from "../model/notice";
import type { Outcome, Shipments, Solution } from "../model/result";
import { siteUse } from "../model/site-use";
import type { SolverError } from "../solver/solver-error";
import { trySolve } from "./search";

/** A change below this share of the value is rounding. */
const UNCHANGED = 1e-9;
const LEAST_SECONDS = 0.02;

/** Shares some seconds among a number of searches. What one leaves over goes to the rest. */
export class SharedTime {
  private readonly deadline: number;

  constructor(
    seconds: number,
    private searches: number,
  ) {
    this.deadline = performance.now() + 1000 * seconds;
  }

  next(): number {
    return Math.max(LEAST_SECONDS, (this.deadline - performance.now()) / 1000 / Math.max(1, this.searches--));
  }
}

/** The seconds for each of many searches whose plans may be acted on: six time limits in all, but a second each. */
export function sharedSearches({ options: { timeLimit } }: Model, searches: number): () => number {
  const time = new SharedTime(6 * timeLimit, searches);
  return () => Math.min(timeLimit, Math.max(1, time.next()));
}

/** A change can make good input bad: it may put the payoff table's worst on the wrong side of the user's best. */
export function solveVaried(engine: Engine, model: Model): Outcome | SolverError {
  try {
    return trySolve(engine, model);
  } catch (fault) {
    if (fault instanceof InputError) return { status: "infeasible", reason: fault.message, notices: [] };
    throw fault;
  }
}

/** Each value less the base plan's; 0 where they differ only by rounding. */
export function changesFrom(base: Solution, values: number[]): number[] {
  return base.objectives.map(({ value, best, worst }, p) => {
    const change = values[p] - value;
    return Math.abs(change) > UNCHANGED * Math.max(Math.abs(best), Math.abs(worst)) ? change : 0;
  });
}

export function totalUnmet(model: Model, shipments: Shipments): number {
  return siteUse(model, shipments).unmet.reduce((sum, amount) => sum + amount, 0);
}
