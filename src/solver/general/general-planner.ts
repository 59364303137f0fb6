import type { AnyModel } from "../../model/linear-model";
import type { Goal } from "../goal";
import type { LinearProgram } from "../linear-program";
import { dot, valuePlan, type Plan } from "../plan";
import type { GoalOptions, Planner, Reached, SearchOptions, Unreachable } from "../planning";
import { SCALED_DUST } from "../tolerances";
import { withGoal } from "./full-program";
import type { Guide } from "./guide";
import type { Highs } from "./highs";
import { exactSolution, IntegerStages, SETTING_UP, type Searched } from "./integer-stages";
import {
  CEILING,
  normaliser,
  ordinarySizes,
  scaledDown,
  withoutProhibitive,
  type ScaledProgram,
} from "./scaling";
import { costOf, simplexStages, type Unbounded } from "./simplex-stages";
import { endlessGain } from "./unbounded";

/** A goal's unknowns and costs go to HiGHS this much larger, to get two more digits past its tolerances. */
const MAGNIFY = 100;
/** How many solutions are kept, and how many of them are tried as the start of a search. */
const KEPT = 12;
const TRIED = 2;
/** The share of the time that a guide may take. */
const GUIDE_TIME = 0.35;
/** Milliseconds between two reports of a bound alone. */
const REPORT_INTERVAL = 100;

/** Costs to minimise in turn. The first, divided by `factor` and with `constant` added, is what was asked for. */
interface Question {
  program: LinearProgram;
  costs: Float64Array[];
  factor: number;
  constant: number;
  /** How promising a plan with these values is as a start; less is better. */
  promise: (values: number[]) => number;
  /** For a guide: roughly the objectives' weights, and how to put the first cost to another planner. */
  weights: number[];
  ask: (planner: Planner, seconds: number) => Reached | Unreachable;
}

/** Finds a model's best plans by giving its full program to HiGHS. */
export class GeneralPlanner implements Planner {
  constructor(
    private readonly highs: Highs,
    readonly model: AnyModel,
    private readonly program: ScaledProgram,
    private readonly guide?: Guide,
    private known: { columns: Float64Array; values: number[] }[] = [],
  ) {}

  best(stages: number[][], options: SearchOptions = {}): Reached | Unreachable {
    const { program } = this;
    const blends = stages.map((weights) => {
      const cost = new Float64Array(program.columns.length);
      program.objectives.forEach(({ terms }, p) => {
        for (const [column, coefficient] of terms) cost[column] += weights[p] * coefficient;
      });
      return cost;
    });
    const factors = blends.map((cost) => normaliser(ordinarySizes(cost)));
    const costs = blends.map((cost, stage) => cost.map((rate) => Math.min(rate * factors[stage], CEILING)));
    const constants = program.objectives.map(({ constant }) => constant);
    const promise = (values: number[]): number => dot(stages[0], values);
    const [weights] = stages;
    const ask: Question["ask"] = (planner, seconds) => planner.best([weights], { seconds });
    const question = {
      program,
      costs,
      factor: factors[0],
      constant: promise(constants),
      promise,
      weights,
      ask,
    };
    const outcome = this.answer(question, options);
    if (outcome.status === "unreachable") return outcome;
    if (outcome.status === "unbounded")
      throw endlessGain(this.highs, this.model, program, costs[outcome.stage], stages[outcome.stage]);
    const cutOff = blends.map((cost, stage) => cost.filter((rate) => rate * factors[stage] > CEILING));
    const { columns } = this.known.at(-1)!;
    const pays = costs.map((cost) => cost.some((rate, k) => rate === CEILING && columns[k] > SCALED_DUST));
    if (!pays.includes(true)) return outcome;
    // Where all that were cut off are one number, the plan uses them as little as can be, and so is the best.
    const complete =
      outcome.complete && cutOff.every((rates, stage) => !pays[stage] || new Set(rates).size === 1);
    const cost = promise(outcome.plan.values);
    return { ...outcome, cost, complete, bound: complete ? cost : outcome.bound };
  }

  reach(goal: Goal, options: GoalOptions = {}): Reached | Unreachable {
    const first = this.program.columns.length;
    const program = withGoal(
      withoutProhibitive(
        this.program,
        goal,
        this.known.map(({ columns }) => columns),
      ),
      goal,
      MAGNIFY,
    );
    program.rows.push(...program.rows.splice(-goal.scales.length).map(scaledDown));
    const stages = options.tieBreak?.some((cost) => cost !== 0) ? [goal.cost, options.tieBreak] : [goal.cost];
    const costs = stages.map((rates) => {
      const cost = new Float64Array(program.columns.length);
      rates.forEach((rate, k) => (cost[first + k] = rate * MAGNIFY));
      return cost;
    });
    const promise = (values: number[]): number =>
      Math.max(...goal.scales.map(({ origin, unit }, p) => (values[p] - origin) / unit));
    const weights = goal.scales.map(({ unit }) => 1 / unit);
    const ask: Question["ask"] = (planner, seconds) => {
      const any = planner.best([weights.map(() => 0)], { seconds: seconds / 4 });
      return any.status === "reached" ? planner.reach(goal, { seconds }) : any;
    };
    const outcome = this.answer(
      { program, costs, factor: MAGNIFY ** 2, constant: 0, promise, weights, ask },
      options,
    );
    if (outcome.status !== "unbounded") return outcome;
    const gaining = weights.map((weight, p) => weight * stages[outcome.stage][p]);
    throw endlessGain(this.highs, this.model, program, costs[outcome.stage], gaining);
  }

  fork(): Planner {
    return new GeneralPlanner(this.highs, this.model, this.program, this.guide, this.known);
  }

  private answer(question: Question, options: SearchOptions): Reached | Unreachable | Unbounded {
    const { program, costs, factor, constant } = question;
    const result = program.columns.some(({ whole }) => whole)
      ? this.search(question, options)
      : exact(simplexStages(this.highs, program, costs));
    if (result.status === "unbounded") return result;
    const { best, bound, complete } = result;
    if (!best) return { status: "unreachable", proved: complete };
    const plan = this.planAt(best.values);
    this.known = [...this.known, { columns: best.values, values: plan.values }].slice(-KEPT);
    const prices =
      this.model.kind === "linear" ? best.duals?.subarray(0, this.model.constraints.length) : undefined;
    const price = (dual: number, row: number): number =>
      Math.abs(dual) < SCALED_DUST ? 0 : (dual * this.program.rowFactors[row]) / factor;
    return {
      status: "reached",
      plan,
      cost: best.costs[0] / factor + constant,
      bound: bound / factor + constant,
      complete,
      ...(prices && { duals: Array.from(prices, price) }),
    };
  }

  private search(question: Question, options: SearchOptions): Searched | Unbounded {
    const { program, costs, factor, constant, promise, weights, ask } = question;
    const { seconds = this.model.options.timeLimit, onProgress, onPlan } = options;
    const start = performance.now();
    const hurried = this.known.length > 0 && seconds * 1000 < SETTING_UP * program.columns.length;
    const guide = hurried ? undefined : this.guide;
    const guidance = guide?.advise(
      weights,
      (planner) => ask(planner, GUIDE_TIME * seconds),
      start + seconds * 500,
    );
    if (guidance?.bound === Infinity)
      return { status: "searched", best: null, bound: Infinity, complete: true };
    let shown: { plan: Plan; cost: number } | undefined;
    let [bound, reported] = [-Infinity, start];
    const onSearch = (reached: number, values?: Float64Array): void => {
      bound = Math.max(bound, reached / factor + constant);
      const cost = values ? costOf(costs[0], values) / factor + constant : Infinity;
      const rounded = values && cost < (shown?.cost ?? Infinity) && exactSolution(program, values);
      if (rounded) {
        shown = { plan: this.planAt(rounded), cost };
      } else if (performance.now() < reported + REPORT_INTERVAL) return;
      reported = performance.now();
      onProgress?.(Math.min(1, (reported - start) / (seconds * 1000)));
      if (shown) onPlan?.(shown.plan, shown.cost, Math.min(bound, shown.cost));
    };
    const starts = [...this.known].sort((a, b) => promise(a.values) - promise(b.values)).slice(0, TRIED);
    return new IntegerStages(this.highs, program, costs, {
      deadline: start + seconds * 1000,
      starts: starts.map(({ columns }) => columns),
      bound: ((guidance?.bound ?? -Infinity) - constant) * factor,
      kernels: guidance?.kernels ?? [],
      onSearch: (onProgress ?? onPlan) && onSearch,
    }).run();
  }

  private planAt(values: Float64Array): Plan {
    const within = this.program.columns.map(({ lower, upper }, k) =>
      Math.min(upper, Math.max(lower, Math.abs(values[k]) < SCALED_DUST ? 0 : values[k])),
    );
    return valuePlan(this.model, this.program.shipments(within));
  }
}

function exact(point: ReturnType<typeof simplexStages>): Searched | Unbounded {
  if (point?.status === "unbounded") return point;
  return { status: "searched", best: point, bound: point?.costs[0] ?? Infinity, complete: true };
}
