import { objectiveBounds } from "../methods/bounds";
import type { Engine, Workings } from "../methods/engine";
import { ownWeights } from "../methods/payoff";
import type { Model, Objective } from "../model/model";
import type { OnProgress } from "../model/progress";
import type { Outcome, Solution } from "../model/result";
import { signOf } from "../model/sense";
import type { PricedPlan } from "../solver/decomposition";
import type { Glpk } from "../solver/glpk";
import { scaled, type Scale } from "../solver/goal";
import type { Plan } from "../solver/plan";
import { Planner, type GoalOutcome } from "../solver/planner";
import { SolverError } from "../solver/solver-error";

/** The workings of a model that has a compromise. */
export type Solved = Extract<Workings, { outcome: Solution }>;

/** Objective values closer than this share of their range are the same. */
export const SAME = 1e-6;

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

/** One of many solves of a changed model. A SolverError is returned, so that it does not cost the others. */
export function trySolve(engine: Engine, model: Model): Outcome | SolverError {
  try {
    return engine.variant(model).solve();
  } catch (fault) {
    // One with a cause comes from inside GLPK, which can then solve nothing more.
    if (fault instanceof SolverError && fault.cause === undefined) return fault;
    throw fault;
  }
}

/** The best plan for weights that are not negative. Ties go by the listed order, so it is never dominated. */
export function cornerOf(planner: Planner, weights: number[]): PricedPlan {
  const { model } = planner;
  const plan = planner.cheapest(
    model.objectives.map((objective, p) => weights[p] * signOf(objective)),
    ...model.objectives.map((_, p) => ownWeights(model, p)),
  );
  if (!plan) throw new SolverError("A plan that had been found was lost.");
  return plan;
}

/** Looks for plans other than the compromise, in a model that has some. */
export class Search {
  readonly glpk: Glpk;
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
    this.glpk = engine.glpk;
    this.model = engine.model;
    this.payoff = payoff;
    const unbounded = withObjectives(this.model, () => ({ best: undefined, worst: undefined }));
    this.scales = objectiveBounds(unbounded, payoff).map(({ scale }) => scale);
    this.planner = new Planner(engine.glpk, this.model, engine.planner);
  }

  /** Among the plans that are no worse than `limits` in any objective, the one that gains most in all. */
  noWorseThan(limits: number[], onProgress?: OnProgress): GoalOutcome {
    const scales = this.scalesAt(limits);
    const rows = scaled(scales, limits).map((atMost, p) => ({
      terms: scales.map((_, q) => Number(q === p)),
      atMost,
    }));
    return this.planner.reach(
      { scales, variables: [], cost: scales.map(() => 1), rows },
      { onProgress: (done) => onProgress?.({ step: "Looking for a better plan", done }) },
    );
  }

  /** By how much `values` are better than `others` in each objective; 0 where it is only rounding. */
  gains(values: number[], others: number[]): number[] {
    return this.scalesAt(values).map(({ unit }, p) => {
      const gain = Math.sign(unit) * (others[p] - values[p]);
      return Math.abs(gain) > SAME * Math.abs(unit) ? gain : 0;
    });
  }

  same(values: number[], others: number[]): boolean {
    return this.gains(values, others).every((gain) => gain === 0);
  }

  /** How far apart two plans' values are, with each objective's range as its unit. */
  distance(first: number[], second: number[]): number {
    return Math.hypot(...this.scales.map(({ unit }, p) => (first[p] - second[p]) / unit));
  }

  /** Scales that suit the values: a cost of 1e9, typed to close a lane, can stretch a range far beyond them. */
  private scalesAt(values: number[]): Scale[] {
    return this.scales.map(({ origin: best, unit }, p) => {
      const share = Math.max(Math.abs(values[p]), Math.abs(best)) / Math.abs(unit);
      return { origin: best, unit: share > 1e-12 && share < 1e-3 ? share * unit : unit };
    });
  }
}
