/** A number, a fuzzy number as text, or null, which closes a lane or lifts a capacity. */
export type Cell = number | string | null;

export type Sense = "min" | "max";
export type Method = "neutrosophic" | "intuitionistic" | "fuzzy";

export interface Options {
  method?: Method;
  wholeUnits?: boolean;
  supply?: "atMost" | "exactly";
  demand?: "atLeast" | "exactly" | "atMost" | "mostPossible" | "fairShare";
  /** Whether the chance given for a lane is that of survival, Ψ, or of loss, 1 − Ψ. */
  probability?: "survival" | "loss";
  /** Seconds allowed to a search: for a plan in whole units, or among yes/no decisions. */
  timeLimit?: number;
  /** How many of the sites that have a fixed charge may be open. */
  minOpen?: number;
  maxOpen?: number;
  /** From 0.5 to 1: the chance with which each fuzzy demand, supply and capacity is to hold. */
  serviceLevel?: number;
}

/** How an objective is judged. `best` and `worst` replace the bounds from the payoff table. */
export interface Preferences {
  /** The indeterminacy band, a fraction of the way from best to worst, in (0, 1]. Smaller is stricter. */
  s?: number;
  /** The falsity threshold, a fraction of the way from best to worst, in [0, 1). */
  t?: number;
  best?: number;
  worst?: number;
  /** Its importance beside the others: at least 0, and 1 if left out. */
  weight?: number;
  /** A hard bound: at most this if it is minimised, at least this if it is maximised. */
  limit?: number;
}

export interface ProblemObjective extends Preferences {
  name?: string;
  sense?: Sense;
  /** One row a source, one column a destination. */
  values: Cell[][];
  survival?: Cell[][];
}

export interface Problem {
  sources?: string[];
  destinations?: string[];
  supply: Cell[];
  demand: Cell[];
  capacity?: Cell[][];
  objectives: ProblemObjective[];
  options?: Options;
}

export const DEFAULT_OPTIONS: Required<Omit<Options, "minOpen" | "maxOpen" | "serviceLevel">> = {
  method: "neutrosophic",
  wholeUnits: false,
  supply: "atMost",
  demand: "atLeast",
  probability: "survival",
  timeLimit: 10,
};

export const DEFAULT_S = 0.9;
export const DEFAULT_T = 0.3;
