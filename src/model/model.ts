import type { Notice } from "./notice";
import type { Options, Preferences, Sense } from "./problem";

/** Roughly known numbers, one for each site or each lane. */
export interface Estimates {
  crisp: Float64Array;
  /** The least, most likely and greatest value of each; null when all are crisp. */
  spread: { low: Float64Array; likely: Float64Array; high: Float64Array } | null;
}

/** The open lanes only, ordered by source and then by destination. */
interface Lanes {
  source: Int32Array;
  destination: Int32Array;
  /** Infinity where a lane has no limit; null when none has one. */
  capacity: Float64Array | null;
}

export interface Objective extends Preferences {
  name: string;
  sense: Sense;
  s: number;
  t: number;
  /** What a unit on each lane adds to the objective, in the user's sense: r(2 − Ψ) or qΨ. */
  coefficients: Float64Array;
  /** The cost r or profit q of each lane, before survival is weighed in. */
  rates: Estimates;
  /** Ψ of each lane, always as the chance of survival; null when it is 1 throughout. */
  survival: Float64Array | null;
}

/** A checked problem in crisp numbers. Its arrays may be shared, so nothing changes one in place. */
export interface Model {
  sources: string[];
  destinations: string[];
  supply: Estimates;
  demand: Estimates;
  lanes: Lanes;
  objectives: Objective[];
  options: Required<Options>;
  notices: Notice[];
}
