import type { Change, Settled } from "../model/model";
import type { Notice } from "../model/notice";
import type { Method, Preferences, ProblemScenario, Sense } from "../model/problem";
import type { Infeasible, ObjectiveResult, Outcome, Shipments, Solution } from "../model/result";

// All of this is plain data that survives a trip from a worker. Values are in the user's own sense and
// units, and a list called `values` has one entry for each objective, in the model's order.

/**
 * One amount of a user's own plan. The lane may be closed, the amount negative. In a tableau its ends are a row and a
 * column, and in any other network both are sites. Mode and product are indices into the model's.
 */
export interface PlanEntry {
  source: number;
  destination: number;
  mode?: number;
  product?: number;
  amount: number;
}

export type AnalysisRequest =
  | { kind: "compare" }
  | { kind: "sensitivity" }
  /** `preferences` replace each objective's own, for a preview; a bound left out comes from the payoff table. */
  | { kind: "memberships"; preferences?: Preferences[] }
  /** `points` is the most that are wanted: by default all for two objectives, and 30 for more. */
  | { kind: "front"; points?: number }
  /** The plan of a point of the front, or a plan that another analysis found; with neither, the compromise. */
  | { kind: "plan"; title?: string; point?: FrontPoint; shipments?: Shipments }
  | { kind: "totals" }
  | { kind: "prices" }
  | { kind: "check"; plan: PlanEntry[] }
  /** `scenarios` stand in for the model's own. */
  | { kind: "scenarios"; scenarios?: ProblemScenario[] }
  | { kind: "outages" }
  | { kind: "depots" }
  | { kind: "risk"; draws?: number; seed?: number };

export type AnalysisKind = AnalysisRequest["kind"];

export interface Findings {
  /** What the analysis shows, in a few plain sentences. */
  findings: string[];
  /** Its limits and caveats. */
  notices: Notice[];
}

export interface LaneName {
  source: string;
  destination: string;
  mode?: string;
  product?: string;
}

export interface ComparedMethod {
  method: Method | "weighted" | "alone";
  /** "Neutrosophic (NCPA)", "Equal weights", "Best for Labour cost". */
  label: string;
  /** For "alone", the objective that the plan is best for. */
  objective?: string;
  /** The label of the first earlier method with the same objective values. */
  sameAs: string | null;
  outcome: Outcome;
}

export interface Comparison extends Findings {
  kind: "compare";
  objectives: string[];
  methods: ComparedMethod[];
}

export type Parameter = "range" | "s" | "t" | "supply" | "demand" | "capacity" | "survival" | "lanes";

export type SensitivityRun = {
  parameter: Parameter;
  /** The objective whose parameter was changed; null for all together, and for supply and demand. */
  objective: string | null;
  /** The one site whose supply, demand or capacity was changed; otherwise null. */
  site: string | null;
  /** What was changed, in words; the four runs of one factor share it. */
  label: string;
  /** −0.2, −0.1, 0.1 or 0.2. */
  step: number;
  /** What was cut back to its valid range, or rounded, in words. */
  clipped: string | null;
} & (
  | {
      status: "optimal" | "feasible";
      gap: number;
      alpha: number;
      relaxed: Solution["relaxed"];
      values: number[];
      changes: number[];
      /** In percent of the base value's size; null where that is zero. */
      percents: (number | null)[];
      /** The demand that is not delivered, in all. */
      unmet: number;
    }
  | { status: "infeasible"; reason: string }
);

/** How far one factor moves one objective: its greatest fall (at most 0) and rise (at least 0) in any run. */
export interface TornadoBar {
  label: string;
  parameter: Parameter;
  fall: number;
  rise: number;
}

export interface SteadyLane extends LaneName {
  /** The amount in the base plan, and the least and most in any run. */
  amount: number;
  least: number;
  most: number;
}

export interface Sensitivity extends Findings {
  kind: "sensitivity";
  objectives: string[];
  base: { values: number[]; alpha: number; unmet: number };
  /** Those on the data, and then those on the method's settings. */
  runs: SensitivityRun[];
  /** For each objective, a bar for each factor that has a feasible run, widest first. */
  tornado: TornadoBar[][];
  /** The lanes whose costs the "lanes" runs change. */
  busiestLanes: LaneName[];
  /** The lanes used in every feasible run, fullest first. */
  steadyLanes: SteadyLane[];
}

export interface CurvePoint {
  value: number;
  truth: number;
  indeterminacy: number;
  falsity: number;
}

export interface MembershipCurves extends ObjectiveResult {
  sense: Sense;
  s: number;
  t: number;
  /** The corners of the three curves by ascending value, to be joined by straight lines; none if best = worst. */
  curve: CurvePoint[];
}

export interface Memberships extends Findings, Pick<Solution, "alpha" | "beta" | "gamma"> {
  kind: "memberships";
  objectives: MembershipCurves[];
}

export interface FrontPoint {
  values: number[];
  /** The weights at which this point is best, to find its plan again; null for a point between corners. */
  weights: number[] | null;
  /** Kept where the plan came from a search, which might not find it again. */
  shipments?: Shipments;
  /** Whether the compromise is this very point. */
  compromise: boolean;
}

export interface Front extends Findings {
  kind: "front";
  objectives: string[];
  /** From the best in the first objective to the worst. */
  points: FrontPoint[];
  /** Whether these are all the extreme points. */
  complete: boolean;
  /** The compromise, which often lies between the points; null when the user's worst values allow none. */
  compromise: { values: number[] } | null;
}

export interface ChosenPlan extends Findings {
  kind: "plan";
  title: string;
  objectives: ObjectiveResult[];
  shipments: Shipments;
  /** The compromise's values, to set beside the plan's. */
  compromise: number[] | null;
}

export interface Violation extends Partial<LaneName> {
  kind:
    | "supply"
    | "demand"
    | "balance"
    | "capacity"
    | "minimum"
    | "closed"
    | "negative"
    | "fraction"
    | "sourcing"
    | "count"
    | "rule"
    | "limit";
  /** Where it is a site's own, other than its supply or demand. */
  site?: string;
  /** Of the rule, or of the objective that has the limit. */
  name?: string;
  /** What the plan has, and the limit that it breaks; for "fraction", the nearest whole number. */
  amount: number;
  limit: number;
  message: string;
}

export interface FuzzyTotal {
  name: string;
  sense: Sense;
  /** The crisp value, which the solver works with. */
  value: number;
  low: number;
  likely: number;
  high: number;
}

export interface FuzzyTotals extends Findings {
  kind: "totals";
  objectives: FuzzyTotal[];
  /** The limits that the plan breaks at their pessimistic ends. */
  risks: Violation[];
}

export interface SitePrice {
  name: string;
  product?: string;
  /** Of a linear model's constraint. */
  cell?: string;
  /** The change for each unit added to the supply, demand, capacity or right side; null where no plan could follow. */
  more: number | null;
  /** The same for each unit taken away. */
  less: number | null;
  /** Whether `less` is not simply the opposite of `more`. */
  oneSided: boolean;
}

export interface LaneMargins {
  /** The objective whose cost must fall, or whose profit must rise. */
  objective: string;
  /**
   * For each lane slot of the model, the change in its cost or profit as typed at which it is as good as the
   * lanes in use: NaN for a lane in use, Infinity where no change would do.
   */
  margins: Float64Array;
  /** The unused lanes with the least margins, least first. */
  nearest: (LaneName & { margin: number })[];
}

export interface PriceList {
  /** The objective optimised alone, whose units the prices are in; null for the compromise and its score. */
  objective: string | null;
  label: string;
  /** The optimum that the prices are changes of. */
  value: number;
  sources: SitePrice[];
  destinations: SitePrice[];
  /** Where any site has a capacity. */
  capacities?: SitePrice[];
  /** A linear model has these alone. */
  constraints?: SitePrice[];
  /** One entry for an objective alone; for the compromise, one for each objective. */
  lanes: LaneMargins[];
  /** False when the margins are only lower bounds. */
  exactMargins: boolean;
}

export interface Prices extends Findings {
  kind: "prices";
  /** Each objective alone, then the compromise. A model in whole units has none. */
  lists: PriceList[];
}

export interface PlanCheck extends Findings {
  kind: "check";
  objectives: string[];
  feasible: boolean;
  violations: Violation[];
  values: number[];
  dominated: boolean;
  /** A feasible plan that is no worse in anything, and by how much it is better in each objective. */
  better: { values: number[]; savings: number[]; shipments: Shipments } | null;
  /** The compromise's values, to set beside the plan's. */
  compromise: number[] | null;
}

/** A changed model, and what came of solving it. */
export interface Variant {
  name: string;
  /** What makes it of the model as it stands. */
  changes: Change[];
  options: Partial<Settled>;
  outcome: Outcome;
  /** Null without a plan. */
  figures: VariantFigures | null;
}

export interface LaneChange extends LaneName {
  before: number;
  after: number;
}

/** A variant's plan beside that of the model as it stands. Where that has none, nothing counts as changed. */
export interface VariantFigures {
  values: number[];
  /** Each value less that of the model as it stands. */
  changes: number[];
  /** The demand that is not delivered, in all. */
  unmet: number;
  /** The sites with a fixed charge that are open. */
  open: string[];
  /** The plants and depots that come into use, and those that go out of use. */
  opened: string[];
  closed: string[];
  /** The lanes whose amounts change most, greatest first. */
  lanes: LaneChange[];
}

export interface Scenarios extends Findings {
  kind: "scenarios";
  objectives: string[];
  /** The model as it stands comes first. */
  scenarios: Variant[];
  /** The plants and depots that it uses, busiest first. */
  sitesInUse: string[];
}

export interface Outages extends Findings {
  kind: "outages";
  objectives: string[];
  base: Variant;
  /** The worst first. */
  outages: (Variant & { site: string })[];
}

export interface DepotCounts extends Findings {
  kind: "depots";
  objectives: string[];
  /** How many sites the model's own plan opens; null if it has none. */
  present: number | null;
  /** From the fewest open sites to the most. */
  counts: (Variant & { count: number })[];
}

/** One variant, to be written out in full. */
export interface VariantPlan extends Variant {
  kind: "variant";
}

/** How an objective's total falls over the draws. `low` and `high` are with every figure at that end. */
export interface Spread {
  name: string;
  value: number;
  mean: number;
  deviation: number;
  p5: number;
  p50: number;
  p95: number;
  low: number;
  high: number;
  /** The share of the draws in each of some bins of one width; none where the total is certain. */
  histogram: { from: number; width: number; shares: number[] };
}

/** The chance that a site, or a lane's capacity, breaks the plan. */
export interface Threat {
  name: string;
  product?: string;
  chance: number;
  /** Which of its figures is most likely to. */
  cause: "demand" | "supply" | "capacity";
}

export interface Risk extends Findings {
  kind: "risk";
  /** False where no cell is fuzzy and no lane has a Ψ. */
  uncertain: boolean;
  draws: number;
  seed: number;
  objectives: Spread[];
  /** The likeliest first. */
  sites: Threat[];
  lanes: Threat[];
  holds: number;
  base: Variant;
  /** The plans for other service levels; none where no supply, demand or capacity is fuzzy. */
  serviceLevels: (Variant & { level: number; holds: number | null })[];
}

/** What an analysis gives when the model has no plan to analyse. A check never does. */
export interface NoPlan extends Infeasible {
  kind: "infeasible";
  requested: AnalysisKind;
}

export type Analysis =
  | Comparison
  | Sensitivity
  | Memberships
  | Front
  | ChosenPlan
  | FuzzyTotals
  | Prices
  | PlanCheck
  | Scenarios
  | Outages
  | DepotCounts
  | Risk
  | VariantPlan
  | NoPlan;
