import type { Notice } from "./notice";

export interface ObjectiveResult {
  name: string;
  value: number;
  best: number;
  worst: number;
  truth: number;
  indeterminacy: number;
  falsity: number;
  /** With yes/no decisions or whole numbers: no plan is better in this objective than this. */
  bestBound?: number;
}

/** A limit or a rule, and what it does to the plan. */
export interface Restriction {
  kind: "limit" | "rule";
  name: string;
  value: number;
  atLeast?: number;
  atMost?: number;
  binds: boolean;
  /** Where it binds: each objective's value less what it would be without it. Absent when time ran out. */
  costs?: number[];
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
  /** Only where the model has limits or rules. */
  restrictions?: Restriction[];
  notices: Notice[];
}

export interface Infeasible {
  status: "infeasible";
  reason: string;
  /** Set where the demand rules "mostPossible" and "fairShare" would give a plan. */
  shortage?: true;
  notices: Notice[];
}

/**
 * A plan by the lane slots that it uses, ascending, and the positive amount on each.
 * For a linear model they are the variables that are not 0, and their values.
 */
export interface Shipments {
  lanes: Int32Array;
  amounts: Float64Array;
  /** What the lanes may leave open, by site slot and by site. Read them through `siteUse`. */
  supplied?: Float64Array;
  unmet?: Float64Array;
  open?: Uint8Array;
}

export interface Solution extends Summary {
  shipments: Shipments;
  /** For a linear model: what one more unit of each constraint's right side adds to the first objective. */
  constraintPrices?: number[];
}

/** A result as the product passes it on: its size follows the used lanes, not sources × destinations. */
export type Outcome = Solution | Infeasible;
