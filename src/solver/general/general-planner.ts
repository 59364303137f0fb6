import type { AnyModel } from "../../model/linear-model";
import type { Goal } from "../goal";
import type { LinearProgram } from "../linear-program";
import { dot, valuePlan, type Plan } from "../plan";
import type { GoalOptions, Planner, Reached, SearchOptions, Unreachable } from "../planning";
import { withGoal } from "./full-program";
import type { Highs } from "./highs";
import { IntegerStages, type Searched } from "./integer-stages";
import { normaliser, type ScaledProgram } from "./scaling";
import { costOf, simplexStages, type Unbounded } from "./simplex-stages";
import { endlessGain } from "./unbounded";

/** A goal's unknowns and costs go to HiGHS this much larger, to get two more digits past its tolerances. */
const MAGNIFY = 100;
/** Less than this is what rounding leaves of 0, in a scaled program. */
const DUST = 1e-9;
/** How many solutions are kept, and how many of them are tried as the start of a search. */
const KEPT = 12;
const TRIED = 2;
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
}

/** Finds a model's best plans by giving its full program to HiGHS. */
export class GeneralPlanner implements Planner {
  constructor(
    private readonly highs: Highs,
    readonly model: AnyModel,
    private readonly program: ScaledProgram,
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
    const factors = blends.map(normaliser);
    const costs = blends.map((cost, stage) => cost.map((rate) => rate * factors[stage]));
    const constants = program.objectives.map(({ constant }) => constant);
    const promise = (values: number[]): number => dot(stages[0], values);
    const outcome = this.answer(
      { program, costs, factor: factors[0], constant: promise(constants), promise },
      options,
    );
    if (outcome.status !== "unbounded") return outcome;
    throw endlessGain(this.highs, this.model, program, costs[outcome.stage], stages[outcome.stage]);
  }

  reach(goal: Goal, options: GoalOptions = {}): Reached | Unreachable {
    const first = this.program.columns.length;
    const program = withGoal(this.program, goal, MAGNIFY);
    const stages = options.tieBreak?.some((cost) => cost !== 0) ? [goal.cost, options.tieBreak] : [goal.cost];
    const costs = stages.map((rates) => {
      const cost = new Float64Array(program.columns.length);
      rates.forEach((rate, k) => (cost[first + k] = rate * MAGNIFY));
      return cost;
    });
    const promise = (values: number[]): number =>
      Math.max(...goal.scales.map(({ origin, unit }, p) => (values[p] - origin) / unit));
    const outcome = this.answer({ program, costs, factor: MAGNIFY ** 2, constant: 0, promise }, options);
    if (outcome.status !== "unbounded") return outcome;
    const weights = goal.scales.map(({ unit }, p) => stages[outcome.stage][p] / unit);
    throw endlessGain(this.highs, this.model, program, costs[outcome.stage], weights);
  }

  fork(): Planner {
    return new GeneralPlanner(this.highs, this.model, this.program, this.known);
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
    const count = this.model.kind === "linear" ? this.model.constraints.length : 0;
    const duals = Array.from(best.duals.subarray(0, count), (dual, row) =>
      Math.abs(dual) < DUST ? 0 : (dual * this.program.rowFactors[row]) / factor,
    );
    return {
      status: "reached",
      plan,
      cost: best.costs[0] / factor + constant,
      bound: bound / factor + constant,
      complete,
      ...(this.model.kind === "linear" && { duals }),
    };
  }

  private search(question: Question, options: SearchOptions): Searched | Unbounded {
    const { program, costs, factor, constant, promise } = question;
    const { seconds = this.model.options.timeLimit, onProgress, onPlan } = options;
    const start = performance.now();
    let shown: { plan: Plan; cost: number } | undefined;
    let [bound, reported] = [-Infinity, start];
    const onSearch = (reached: number, values?: Float64Array): void => {
      bound = Math.max(bound, reached / factor + constant);
      const rounded = values?.map((value, k) => (program.columns[k].whole ? Math.round(value) : value));
      if (rounded && satisfies(program, rounded)) {
        shown = { plan: this.planAt(rounded), cost: costOf(costs[0], rounded) / factor + constant };
      } else if (performance.now() < reported + REPORT_INTERVAL) return;
      reported = performance.now();
      onProgress?.(Math.min(1, (reported - start) / (seconds * 1000)));
      if (shown) onPlan?.(shown.plan, shown.cost, Math.min(bound, shown.cost));
    };
    const starts = [...this.known].sort((a, b) => promise(a.values) - promise(b.values)).slice(0, TRIED);
    return new IntegerStages(this.highs, program, costs, {
      deadline: start + seconds * 1000,
      starts: starts.map(({ columns }) => columns),
      onSearch: (onProgress ?? onPlan) && onSearch,
    }).run();
  }

  private planAt(values: Float64Array): Plan {
    const within = this.program.columns.map(({ lower, upper }, k) =>
      Math.min(upper, Math.max(lower, Math.abs(values[k]) < DUST ? 0 : values[k])),
    );
    return valuePlan(this.model, this.program.shipments(within));
  }
}

function exact(point: ReturnType<typeof simplexStages>): Searched | Unbounded {
  if (point?.status === "unbounded") return point;
  return { status: "searched", best: point, bound: point?.costs[0] ?? Infinity, complete: true };
}

function satisfies({ rows }: LinearProgram, values: Float64Array): boolean {
  return rows.every(({ terms, lower, upper }) => {
    let [sum, size] = [0, 1];
    for (const [column, coefficient] of terms) {
      sum += coefficient * values[column];
      size += Math.abs(coefficient * values[column]);
    }
    return Math.max(lower - sum, sum - upper) <= DUST * size;
  });
}
