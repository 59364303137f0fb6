import { objectiveBounds } from "../methods/bounds";
import type { Engine, Workings } from "../methods/engine";
import { ownWeights } from "../methods/payoff";
import type { Model, Objective } from "../model/model";
import type { OnProgress } from "../model/progress";
import type { Outcome, Solution } from "../model/result";
import { scaled, type Scale } from "../solver/goal";
import type { Plan } from "../solver/plan";
import { Planner, type GoalOutcome } from "../solver/planner";
import { SolverError } from "../solver/solver-error";

/** The workings of a model that has a compromise. */
export type Solved = Extract<Workings, { outcome: Solution }>;

/** Objective values closer than this share of their range are the same. */
export const SAME = 1e-6;

/** 1 for an objective to minimise, −1 for one to maximise. */
export function signOf({ sense }: Pick<Objective, "sense">): number {
  return sense === "max" ? -1 : 1;
}

export function valuesOf(outcome: Outcome): number[] | null {
  return outcome.status === "infeasible" ? null : outcome.objectives.map(({ value }) => value);
}

/** The model with some of its objectives' fields replaced. */
export function withObjectives(
  model: Model,
  change: (objective: Objective, p: number) => Partial<Objective>,
): Model {
  return {
    ...model,
    objectives: model.objectives.map((objective, p) => ({ ...objective, ...change(objective, p) })),
  };
}

export function withOptions(model: Model, options: Partial<Model["options"]>): Model {
  return { ...model, options: { ...model.options, ...options } };
}

/** Looks for plans other than the compromise, in a model that has some. */
export class Search {
  readonly model: Model;
  /** Row p is the plan that is best for objective p. */
  readonly payoff: Plan[];
  /** Each objective from its best to its worst in the payoff table, whatever bounds the user set. */
  readonly scales: Scale[];
  // A planner of its own, so that one analysis cannot change which of equal plans the next one finds.
  readonly planner: Planner;

  constructor(engine: Engine) {
    const { payoff } = engine.workings();
    if (!payoff) throw new SolverError("An analysis was begun on a model that has no plan.");
    this.model = engine.model;
    this.payoff = payoff;
    const unbounded = withObjectives(this.model, () => ({ best: undefined, worst: undefined }));
    this.scales = objectiveBounds(unbounded, payoff).map(({ scale }) => scale);
    this.planner = new Planner(engine.glpk, this.model, engine.planner);
  }

  /** The best plan for weights that are not negative. Ties go by the listed order, so it is never dominated. */
  corner(weights: number[]): Plan {
    const { objectives } = this.model;
    const plan = this.planner.cheapest(
      objectives.map((objective, p) => weights[p] * signOf(objective)),
      ...objectives.map((_, p) => ownWeights(this.model, p)),
    );
    if (!plan) throw new SolverError("A plan that had been found was lost.");
    return plan;
  }

  /** Among the plans that are no worse than `limits` in any objective, the one that gains most in all. */
  noWorseThan(limits: number[], onProgress?: OnProgress): GoalOutcome {
    const { scales } = this;
    const rows = scaled(scales, limits).map((atMost, p) => ({
      terms: scales.map((_, q) => Number(q === p)),
      atMost,
    }));
    return this.planner.reach(
      { scales, variables: [], cost: scales.map(() => 1), rows },
      { onProgress: (done) => onProgress?.({ step: "Looking for a better plan", done }) },
    );
  }

  /** How far apart two plans' values are, with each objective's range as its unit. */
  distance(first: number[], second: number[]): number {
    return Math.hypot(...this.scales.map(({ unit }, p) => (first[p] - second[p]) / unit));
  }
}
