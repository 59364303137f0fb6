import type { Notice } from "../model/notice";
import type { Method, Preferences, Sense } from "../model/problem";
import type { Infeasible, ObjectiveResult, Outcome, Shipments, Solution } from "../model/result";

// All of this is plain data that survives a trip from a worker. Values are in the user's own sense and
// units, and a list called `values` has one entry for each objective, in the model's order.

/** One cell of a user's own plan, by the indices of its sites. The lane may be closed, the amount negative. */
export interface PlanEntry {
  source: number;
  destination: number;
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
  | { kind: "check"; plan: PlanEntry[] };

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

export type Parameter = "range" | "s" | "t" | "supply" | "demand" | "survival" | "lanes";

export type SensitivityRun = {
  parameter: Parameter;
  /** The objective whose parameter was changed; null for all together, and for supply and demand. */
  objective: string | null;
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
    }
  | { status: "infeasible"; reason: string }
);

/** How far one factor moves one objective: its greatest fall (at most 0) and rise (at least 0) in any run. */
export interface TornadoBar {
  label: string;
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
  base: { values: number[]; alpha: number };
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

export interface Violation {
  kind: "supply" | "demand" | "capacity" | "closed" | "negative" | "fraction";
  source?: string;
  destination?: string;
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
  /** The supplies and demands that the plan breaks at their pessimistic ends. */
  risks: Violation[];
}

export interface SitePrice {
  name: string;
  /** The change for each unit added to the site's supply or demand; null where no plan could follow. */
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
   * For each lane of the model, the change in its cost or profit as typed at which it is as good as the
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

/** What an analysis gives when the model has no plan to analyse. A check never does. */
export interface NoPlan extends Infeasible {
  kind: "infeasible";
  requested: AnalysisKind;
}

export type Analysis =
  Comparison | Sensitivity | Memberships | Front | ChosenPlan | FuzzyTotals | Prices | PlanCheck | NoPlan;
