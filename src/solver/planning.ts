import type { AnyModel } from "../model/linear-model";
import type { Proof } from "./decomposition";
import type { Goal } from "./goal";
import type { Plan } from "./plan";
import type { Potentials } from "./potentials";

export interface SearchOptions {
  /** Seconds for a search among whole numbers or yes/no decisions; the model's time limit if left out. */
  seconds?: number;
  /** Told how far the search is, from 0 to 1. */
  onProgress?: (done: number) => void;
  /** Told of the best plan so far, with its cost and the bound on that cost, whenever either moves. */
  onPlan?: (plan: Plan, cost: number, bound: number) => void;
}

export interface GoalOptions extends SearchOptions {
  /** A second cost, over the same unknowns, to minimise among the goal's optima. */
  tieBreak?: number[];
}

export interface Reached {
  status: "reached";
  plan: Plan;
  cost: number;
  /** No plan costs less; −Infinity while nothing is proved. */
  bound: number;
  /** False when a search was cut short, be it only that for a tie-break. */
  complete: boolean;
  /** From a network: the prices that prove `bound`. */
  prices?: Potentials;
  /** From a linear model: what one more unit of each constraint's right side adds to `cost`. */
  duals?: number[];
}

export interface Unreachable {
  status: "unreachable";
  /** False when a search ran out of time before it found a plan. */
  proved: boolean;
}

/** A network's optimum with fractions allowed, and its proof. */
export interface Continuous {
  cost: number;
  unknowns: number[];
  proof: Proof;
}

export type GoalOutcome = (Reached | Unreachable) & { continuous?: Continuous };

/** Finds a model's best plans, within its rules and limits. It may keep what it learns for the next question. */
export interface Planner {
  readonly model: AnyModel;
  /**
   * The plan with the least weighted sum of the objectives' values, by the first list of weights, with ties broken
   * by each further list in turn. A maximised objective takes a negative weight: none may favour a worse value.
   * Throws an InputError where the sum falls without end.
   */
  best(stages: number[][], options?: SearchOptions): Reached | Unreachable;
  /** The plan that costs the goal least. The model must have a plan. */
  reach(goal: Goal, options?: GoalOptions): GoalOutcome;
  /** A planner that starts from what this one knows, and whose searches leave this one as it is. */
  fork(): Planner;
}
