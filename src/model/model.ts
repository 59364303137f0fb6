import type { Notice } from "./notice";
import type { Options, Preferences, Sense, Unset } from "./setting-registry";

// A column that differs by product holds the entry of lane or site k and product p at k × products + p: its slot.
// A column that no row fills is null.

/** Roughly known numbers, one for each site, lane or slot. */
export interface Estimates {
  crisp: Float64Array;
  /** The least, most likely and greatest value of each; null when all are crisp. */
  spread: {
    low: Float64Array;
    likely: Float64Array;
    high: Float64Array;
    /** Half the width of the flat top of a trapezoid or an interval, whose middle is `likely`; absent when all are 0. */
    plateau?: Float64Array;
  } | null;
}

export interface Sites {
  names: string[];
  /** By slot; NaN where the site has none. */
  supply: Estimates;
  demand: Estimates;
  /** On its volume, all products together: Infinity, 0 and 0 where it has none. */
  capacity: Estimates | null;
  minimum: Estimates | null;
  minimumIfUsed: Estimates | null;
  /** 1 where it is forced open, 0 where it is forced closed, and otherwise NaN. */
  open: Float64Array | null;
  /** 1 where all that arrives must come over one lane, and otherwise 0. */
  singleSource: Float64Array | null;
  /** NaN where it has none. */
  latitude: Float64Array | null;
  longitude: Float64Array | null;
}

/** The open lanes only, ordered by the site that they leave and then by the one that they reach. */
export interface Lanes {
  from: Int32Array;
  to: Int32Array;
  /** An index into `Model.modes`; −1 where it has none. */
  mode: Int32Array | null;
  /** The user's own name for each lane; "" where it has none. */
  ids: string[] | null;
  /** By slot: 1 where the product cannot use the lane. Its rates are 0 there. */
  barred: Uint8Array | null;
  /** On its load, all products together: Infinity, 0 and 0 where it has none. */
  capacity: Estimates | null;
  minimum: Estimates | null;
  minimumIfUsed: Estimates | null;
}

/** What every kind of model says of an objective. */
export interface Criterion extends Preferences {
  name: string;
  sense: Sense;
  s: number;
  t: number;
  /** How the user's cells show it, where the model came from a workbook. */
  display?: {
    /** An Excel number format. */
    format?: string;
    unit?: string;
    /** A time or a share: it means something as an average for each unit shipped, and nothing as a total. */
    averaged?: boolean;
  };
}

/** All values are in the user's sense. */
export interface Objective extends Criterion {
  /** By lane slot, what a unit adds to the objective: r(2 − Ψ) or qΨ. */
  coefficients: Float64Array;
  /** By lane slot, the cost r or profit q before survival is weighed in. */
  rates: Estimates;
  /** By lane slot, Ψ, always as the chance of survival; null when it is 1 throughout. */
  survival: Float64Array | null;
  /** By site slot, for each unit of volume; 0 where it has none. */
  siteValues: Estimates | null;
  /** By site slot, for each unit of demand left unmet; NaN where it has none. A number in any objective allows it. */
  shortage: Estimates | null;
  /** By site, paid if it is open; NaN where it has none. */
  siteFixed: Estimates | null;
  /** By lane, paid if it carries anything; 0 where it has none. */
  laneFixed: Estimates | null;
}

/** Bounds on the total of some shipments. */
export interface Rule {
  name: string;
  /** The lane slots that it matches, ascending; never none. */
  slots: Int32Array;
  /** −Infinity and Infinity where it has none. */
  atLeast: number;
  atMost: number;
  cell?: string;
}

/** One edit to the model. It has `times` or `set`, unless it closes something. */
export interface Change {
  what: "supply" | "demand" | "capacity" | "closed" | { objective: number };
  /** What it matches, and never nothing: slots for a supply, a demand or an objective, else sites and lanes. */
  sites: Int32Array;
  lanes: Int32Array;
  times?: number;
  set?: { crisp: number; low: number; likely: number; high: number; plateau?: number };
}

export interface Scenario {
  name: string;
  changes: Change[];
}

export type Settled = Required<Omit<Options, Unset>> & Pick<Options, Unset>;

/** A checked network in crisp numbers. Its arrays may be shared, so nothing changes one in place. */
export interface Model {
  kind: "network";
  /** Empty when there is one product, with no name. */
  products: string[];
  modes: string[];
  sites: Sites;
  lanes: Lanes;
  /**
   * Set when there is one product, the first `sourceCount` sites have a supply alone, the others have a demand
   * alone, and each lane joins its own pair of one and the other. The plan is then also a grid.
   */
  tableau: { sourceCount: number } | null;
  objectives: Objective[];
  rules: Rule[];
  scenarios: Scenario[];
  options: Settled;
  notices: Notice[];
}

export function productCount({ products }: Model): number {
  return Math.max(1, products.length);
}

/** The names down and across the plan's grid. A lane's column is `lanes.to` less the count of sources. */
export function tableauOf({ tableau, sites }: Model): { sources: string[]; destinations: string[] } | null {
  if (!tableau) return null;
  const { sourceCount } = tableau;
  return { sources: sites.names.slice(0, sourceCount), destinations: sites.names.slice(sourceCount) };
}

/** "Leeds → York", with its mode where it has one. */
export function laneName({ sites, lanes, modes }: Model, lane: number): string {
  const mode = modes[lanes.mode?.[lane] ?? -1];
  return `${sites.names[lanes.from[lane]]} → ${sites.names[lanes.to[lane]]}${mode ? ` by ${mode}` : ""}`;
}
