import type { Shipments } from "./result";

/** All that a search has found so far, as plain data. `keptOutcome` makes a checked result of it. */
export interface Kept {
  plans: Shipments[];
  /** The proven bound on each objective's best; null where there is none yet. */
  bestBounds: (number | null)[];
}

/** How far a long task is: its present step in plain words, and the share of the whole task done, 0 to 1. */
export interface Progress {
  step: string;
  done: number;
  /** Once a search among yes/no decisions has a plan. `gap` is a share of `value`; null without a bound. */
  search?: { name: string; value: number; gap: number | null; kept: Kept };
}

export type OnProgress = (progress: Progress) => void;
