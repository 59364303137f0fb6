import type { Model } from "../../model/model";
import { withOpenSites } from "../general/open-sites";
import type { Glpk } from "../glpk";
import type { Goal } from "../goal";
import { valuePlan, type Plan } from "../plan";
import type { GoalOptions, Planner, Reached, SearchOptions, Unreachable } from "../planning";
import type { Layout } from "./layout";
import { goalQuestion, weightedSums, type Question } from "./question";
import { SiteSearch } from "./site-search";
import type { Incumbent } from "./standings";

/** How many choices of sites are kept to start from. */
const KEPT = 8;
/** Milliseconds between two reports of a bound alone. */
const REPORT_INTERVAL = 100;

/** Finds the best plans of a network whose only yes/no decisions are the sites to open. */
export class FacilityPlanner implements Planner {
  readonly model: Model;

  constructor(
    private readonly glpk: Glpk,
    private readonly layout: Layout,
    private known: Uint8Array[] = [],
  ) {
    this.model = layout.formulation.model;
  }

  best(stages: number[][], options: SearchOptions = {}): Reached | Unreachable {
    return this.answer(weightedSums(this.layout, stages), options);
  }

  reach(goal: Goal, options: GoalOptions = {}): Reached | Unreachable {
    const tieBreak = options.tieBreak?.some((cost) => cost !== 0) ? options.tieBreak : undefined;
    return this.answer(goalQuestion(this.layout, goal, tieBreak), options);
  }

  fork(): Planner {
    return new FacilityPlanner(this.glpk, this.layout, this.known);
  }

  private answer(question: Question, options: SearchOptions): Reached | Unreachable {
    const { seconds = this.model.options.timeLimit, onProgress, onPlan } = options;
    const start = performance.now();
    let shown: { best: Incumbent; plan: Plan } | undefined;
    let reported = start;
    const onStep = (best: Incumbent | null, bound: number): void => {
      const improved = onPlan && best && best !== shown?.best;
      if (improved) shown = { best, plan: this.planOf(best) };
      else if (performance.now() < reported + REPORT_INTERVAL) return;
      reported = performance.now();
      onProgress?.(Math.min(1, (reported - start) / (seconds * 1000)));
      if (shown) onPlan?.(shown.plan, shown.best.costs[0], Math.min(bound, shown.best.costs[0]));
    };
    const settings = { deadline: start + seconds * 1000, starts: this.known, onStep };
    const { best, bound, complete } = new SiteSearch(this.glpk, this.layout, question, settings).run();
    if (!best) return { status: "unreachable", proved: complete };
    this.known = [best.states, ...this.known].slice(0, KEPT);
    const [cost] = best.costs;
    return { status: "reached", plan: this.planOf(best), cost, bound: Math.min(bound, cost), complete };
  }

  private planOf({ plan, states }: Incumbent): Plan {
    const { choices, least } = this.layout;
    const opened = choices.filter((_, k) => states[k] === 1);
    return valuePlan(this.model, withOpenSites(this.model, plan.shipments, opened, least));
  }
}
