import type { Model } from "./model";
import type { Notice } from "./notice";

export interface ObjectiveResult {
  name: string;
  value: number;
  best: number;
  worst: number;
  truth: number;
  indeterminacy: number;
  falsity: number;
}

export type Relaxation = "indeterminacy" | "order";

/** What is known of a compromise besides its shipments. Values are in the user's own sense and units. */
export interface Summary {
  status: "optimal" | "feasible";
  /** What the method maximises: α + β − γ, α − γ or α. */
  score: number;
  /** The proven bound on the score, less the score. */
  gap: number;
  /** Row p holds every objective's value at the plan that is best for objective p. */
  payoff: number[][];
  objectives: ObjectiveResult[];
  alpha: number;
  beta: number | null;
  gamma: number | null;
  relaxed: Relaxation[];
  notices: Notice[];
}

export interface Infeasible {
  status: "infeasible";
  reason: string;
  notices: Notice[];
}

/** A plan by its used lanes: indices into `Model.lanes`, ascending, and the positive amount on each. */
export interface Shipments {
  lanes: Int32Array;
  amounts: Float64Array;
}

export interface Solution extends Summary {
  shipments: Shipments;
}

/** A result as the product passes it on: its size follows the used lanes, not sources × destinations. */
export type Outcome = Solution | Infeasible;

/** The public form of an outcome. */
export type Result = (Summary & { sources: string[]; destinations: string[]; plan: number[][] }) | Infeasible;

export function planMatrix(model: Model, { lanes, amounts }: Shipments): number[][] {
  const plan = model.sources.map(() => new Array<number>(model.destinations.length).fill(0));
  lanes.forEach((lane, k) => {
    plan[model.lanes.source[lane]][model.lanes.destination[lane]] = amounts[k];
  });
  return plan;
}

export function toResult(model: Model, outcome: Outcome): Result {
  if (outcome.status === "infeasible") return outcome;
  const { shipments, ...summary } = outcome;
  const { sources, destinations } = model;
  return { ...summary, sources, destinations, plan: planMatrix(model, shipments) };
}
