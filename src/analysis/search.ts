import { objectiveBounds } from "../methods/bounds";
import type { Engine, Workings } from "../methods/engine";
import { ownWeights } from "../methods/payoff";
import type { AnyModel } from "../model/linear-model";
import type { OnProgress } from "../model/progress";
import type { Outcome, Solution } from "../model/result";
import { signOf } from "../model/sense";
import type { Formulation } from "../solver/formulation";
import type { Glpk } from "../solver/glpk";
import { scaled, type Scale } from "../solver/goal";
import type { Plan } from "../solver/plan";
import type { GoalOutcome, Planner, Reached, Unreachable } from "../solver/planning";
import { SolverError } from "../solver/solver-error";
import { traitsOf } from "./catalogue";

/** The workings of a model that has a compromise. */
export type Solved = Extract<Workings, { outcome: Solution }>;

/** Objective values closer than this share of their range are the same. */
export const SAME = 1e-6;

export function valuesOf(outcome: Outcome): number[] | null {
  return outcome.status === "infeasible" ? null : outcome.objectives.map(({ value }) => value);
}

/** The model with some of its objectives' fields replaced. */
export function withObjectives<Kind extends AnyModel>(
  model: Kind,
  change: (objective: Kind["objectives"][number], p: number) => Partial<Kind["objectives"][number]>,
): Kind {
  return {
    ...model,
    objectives: model.objectives.map((objective, p) => ({ ...objective, ...change(objective, p) })),
  };
}

/** The model without the best and worst values that the user set. */
export function unbounded<Kind extends AnyModel>(model: Kind): Kind {
  return withObjectives<AnyModel>(model, () => ({ best: undefined, worst: undefined })) as Kind;
}

export function withOptions<Kind extends AnyModel>(model: Kind, options: Partial<AnyModel["options"]>): Kind {
  return { ...model, options: { ...model.options, ...options } };
}

/** One of many solves of a changed model. A SolverError is returned, so that it does not cost the others. */
export function trySolve(engine: Engine<AnyModel>, model: AnyModel): Outcome | SolverError {
  try {
    return engine.variant(model).solve();
  } catch (fault) {
    // One with a cause comes from inside GLPK, which can then solve nothing more.
    if (fault instanceof SolverError && fault.cause === undefined) return fault;
    throw fault;
  }
}

/** The best plan for weights that are not negative. Ties go by the listed order, so it is never dominated. */
export function bestAt(planner: Planner, weights: number[], seconds?: number): Reached | Unreachable {
  const { model } = planner;
  const signed = model.objectives.map((objective, p) => weights[p] * signOf(objective));
  return planner.best([signed, ...model.objectives.map((_, p) => ownWeights(model, p))], { seconds });
}

export function reached<Found extends GoalOutcome>(found: Found): Found & Reached {
  if (found.status === "unreachable") throw new SolverError("A plan that had been found was lost.");
  return found as Found & Reached;
}

/** Looks for plans other than the compromise, in a model that has some. */
export class Search {
  readonly glpk: Glpk;
  readonly model: AnyModel;
  readonly formulation: Formulation | null;
  /** Whether a mixture of two plans may be no plan: in whole units, or with yes/no decisions. */
  readonly discrete: boolean;
  /** Row p is the plan that is best for objective p. */
  readonly payoff: Plan[];
  /** Each objective from its best to its worst in the payoff table, whatever bounds the user set. */
  readonly scales: Scale[];
  // A planner of its own, so that one analysis cannot change which of equal plans the next one finds.
  readonly planner: Planner;

  constructor(engine: Engine<AnyModel>) {
    const { payoff } = engine.workings();
    if (!payoff) throw new SolverError("An analysis was begun on a model that has no plan.");
    this.glpk = engine.glpk;
    this.model = engine.model;
    this.formulation = engine.formulation;
    const { whole, yesNo } = traitsOf(this.model);
    this.discrete = whole || yesNo;
    this.payoff = payoff.map(({ plan }) => plan);
    this.scales = objectiveBounds(
      unbounded(this.model),
      this.payoff,
      payoff.every(({ complete }) => complete),
    ).map(({ scale }) => scale);
    this.planner = engine.planner.fork();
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
