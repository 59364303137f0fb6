import { signOf } from "../../model/sense";
import { keeping, scaled, type Goal, type GoalRow } from "../goal";
import type { NetworkPlanner } from "../network-planner";
import { dot, type Plan } from "../plan";
import type { Layout } from "./layout";
import { LevelSets } from "./levels";

/** A plan for fixed sites, with its cost at each stage so far. */
export interface Priced {
  plan: Plan;
  costs: number[];
}

/** Costs to minimise in turn, as both the Lagrangian and the network's planner need them. */
export interface Question {
  stageCount: number;
  /** Whether the network simplex alone prices a choice of sites. */
  isWeightedSum: boolean;
  /** The level sets of the stage after those whose costs are kept at these. */
  levels(kept: number[]): LevelSets;
  /** The best plan by the first `count` stages; null if there is none. The network must have a plan. */
  price(planner: NetworkPlanner, count: number): Priced | null;
  /** Costs that differ by no more than this are the same. */
  tolerance(cost: number, stage: number): number;
}

/** The objectives' limits, over a goal's unknowns. */
function limitRows({ formulation }: Layout, { scales, cost }: Goal): GoalRow[] {
  return formulation.model.objectives.flatMap((objective, p) => {
    if (objective.limit === undefined) return [];
    const { origin, unit } = scales[p];
    const side = signOf(objective) * Math.sign(unit);
    return [
      { terms: cost.map((_, k) => (k === p ? side : 0)), atMost: (side * (objective.limit - origin)) / unit },
    ];
  });
}

function levelsOf(layout: Layout, first: Goal, later: number[][]): Question["levels"] {
  const limited = { ...first, rows: [...first.rows, ...limitRows(layout, first)] };
  return (kept) => new LevelSets(kept.reduce((goal, cost, k) => keeping(goal, cost, later[k]), limited));
}

export function weightedSums(layout: Layout, stages: number[][]): Question {
  const { sizes, formulation } = layout;
  const scales = sizes.map((unit) => ({ origin: 0, unit }));
  const [cost, ...later] = stages.map((weights) => weights.map((weight, p) => weight * sizes[p]));
  return {
    stageCount: stages.length,
    isWeightedSum: formulation.sideRows.length === 0,
    levels: levelsOf(layout, { scales, variables: [], rows: [], cost }, later),
    price(planner, count) {
      const outcome = planner.best(stages.slice(0, count));
      if (outcome.status !== "reached") return null;
      return {
        plan: outcome.plan,
        costs: stages.slice(0, count).map((weights) => dot(weights, outcome.plan.values)),
      };
    },
    tolerance: (reached, stage) => 1e-9 * Math.abs(reached) + 1e-14 * dot(stages[stage].map(Math.abs), sizes),
  };
}

/** A tie-break may speak of the objectives' x alone. */
export function goalQuestion(layout: Layout, goal: Goal, tieBreak?: number[]): Question {
  return {
    stageCount: tieBreak ? 2 : 1,
    isWeightedSum: false,
    levels: levelsOf(layout, goal, tieBreak ? [tieBreak] : []),
    price(planner, count) {
      const outcome = planner.reach(goal, { tieBreak: count > 1 ? tieBreak : undefined });
      if (outcome.status !== "reached") return null;
      const { plan, cost } = outcome;
      return {
        plan,
        costs: count > 1 && tieBreak ? [cost, dot(tieBreak, scaled(goal.scales, plan.values))] : [cost],
      };
    },
    tolerance: () => 1e-8,
  };
}
