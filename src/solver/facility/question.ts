import { span } from "../blend";
import { keeping, scaled, type Goal, type GoalRow } from "../goal";
import type { NetworkPlanner } from "../network-planner";
import { dot, type Plan } from "../plan";
import { INTEGER_TIE, PROVED } from "../tolerances";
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

/** The goal over all the layout's measures, with the limits and the rules as rows. */
function restricted({ formulation, sizes }: Layout, goal: Goal): Goal {
  const count = goal.scales.length;
  const scales = sizes.map((unit, p) => goal.scales[p] ?? { origin: 0, unit });
  const widen = (terms: number[]): number[] => [
    ...scales.map((_, p) => (p < count ? terms[p] : 0)),
    ...terms.slice(count),
  ];
  const cost = widen(goal.cost);
  let rules = 0;
  const rows = formulation.sideRows.flatMap(({ kind, index, lower, upper }) => {
    const p = kind === "limit" ? index : count + rules++;
    const { origin, unit } = scales[p];
    const row = (side: number, bound: number): GoalRow => ({
      terms: cost.map((_, k) => (k === p ? side * Math.sign(unit) : 0)),
      atMost: (side * (bound - origin)) / Math.abs(unit),
    });
    return [row(-1, lower), row(1, upper)].filter(({ atMost }) => atMost < Infinity);
  });
  return {
    ...goal,
    scales,
    cost,
    rows: [...goal.rows.map((row) => ({ ...row, terms: widen(row.terms) })), ...rows],
  };
}

function levelsOf(layout: Layout, first: Goal, later: number[][]): Question["levels"] {
  return (kept) =>
    new LevelSets(
      restricted(
        layout,
        kept.reduce((goal, cost, k) => keeping(goal, cost, later[k]), first),
      ),
    );
}

export function weightedSums(layout: Layout, stages: number[][]): Question {
  const { sizes, formulation } = layout;
  const scales = formulation.costs.map((_, p) => ({ origin: 0, unit: sizes[p] }));
  const [cost, ...later] = stages.map((weights) => weights.map((weight, p) => weight * sizes[p]));
  const finest = formulation.costs.map((rates) => Math.min(span(rates)[0], 1));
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
    tolerance: (reached, stage) =>
      INTEGER_TIE * (Math.abs(reached) + dot(stages[stage].map(Math.abs), finest)),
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
    tolerance: () => PROVED,
  };
}
