import type { Options, Preferences, Sense } from "./setting-registry";

export { DEFAULT_OPTIONS, DEFAULT_S, DEFAULT_T } from "./setting-registry";
export type { Method, Options, Preferences, Sense } from "./setting-registry";

/** A number, a fuzzy number as text, or null, which closes a lane or lifts a capacity. */
export type Cell = number | string | null;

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
  rules?: ProblemRule[];
  scenarios?: ProblemScenario[];
}

/** A bare rate holds for every product. A supply or a demand must name its product. */
export type ByProduct<T> = T | Record<string, T>;
/** An objective that is not named gets 0. */
export type ByObjective<T> = Record<string, T>;

export interface Site {
  name: string;
  latitude?: number;
  longitude?: number;
  supply?: ByProduct<Cell>;
  demand?: ByProduct<Cell>;
  /** On its volume, all products together. Its volume is what it supplies or, without a supply, what arrives. */
  capacity?: Cell;
  minimum?: Cell;
  /** For each unit of volume: making, handling, or a customer's price. */
  values?: ByObjective<ByProduct<Cell>>;
  /** For each unit of demand left unmet, which this allows. */
  shortage?: ByObjective<ByProduct<Cell>>;
  /** Paid if it is open. */
  fixed?: ByObjective<Cell>;
  minimumIfUsed?: Cell;
  /** Forces it open or closed. */
  open?: boolean;
  /** All that arrives comes over one lane. */
  singleSource?: boolean;
}

/** `from`, `to` and `mode` together are unique. */
export interface Lane {
  from: string;
  to: string;
  /** A mode or a carrier. */
  mode?: string;
  /** A product that is null or missing in any of them cannot use the lane. */
  values?: ByObjective<ByProduct<Cell>>;
  /** On its load, all products together. */
  capacity?: Cell;
  minimum?: Cell;
  /** Paid if it carries anything. */
  fixed?: ByObjective<Cell>;
  minimumIfUsed?: Cell;
}

export interface NetworkObjective extends Preferences {
  name: string;
  sense?: Sense;
}

export interface NetworkProblem {
  products?: string[];
  sites: Site[];
  lanes: Lane[];
  objectives: NetworkObjective[];
  options?: Options;
  rules?: ProblemRule[];
  scenarios?: ProblemScenario[];
}

/** Bounds on the total of the shipments that match. Each filter is a name or a list of names. */
export interface ProblemRule {
  name?: string;
  from?: string | string[];
  to?: string | string[];
  mode?: string | string[];
  product?: string | string[];
  atLeast?: number;
  atMost?: number;
}

/** Without a filter it holds everywhere. It has `times` or `set`, unless it closes something. */
export interface ProblemChange {
  /** "supply", "demand", "capacity", "closed", or an objective's name for its lane values. */
  what: string;
  site?: string;
  from?: string;
  to?: string;
  mode?: string;
  product?: string;
  times?: number;
  set?: Cell;
}

export interface ProblemScenario {
  name: string;
  changes: ProblemChange[];
}
