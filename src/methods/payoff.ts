import type { Model } from "../model/model";
import { signOf } from "../model/sense";
import type { PricedPlan } from "../solver/decomposition";
import type { Planner } from "../solver/planner";

/** The weights that optimise objective p alone. */
export function ownWeights({ objectives }: Model, p: number): number[] {
  return objectives.map((objective, q) => (q === p ? signOf(objective) : 0));
}

/**
 * Each objective's own best plan; null when the model has no plan. Ties go to the other objectives in their
 * listed order, or the table, and so the compromise, would depend on the pivots.
 */
export function payoffPlans(planner: Planner, onRow: (p: number) => void): PricedPlan[] | null {
  const weights = planner.model.objectives.map((_, p) => ownWeights(planner.model, p));
  const plans: PricedPlan[] = [];
  for (const [p, own] of weights.entries()) {
    onRow(p);
    const plan = planner.cheapest(own, ...weights.filter((other) => other !== own));
    if (!plan) return null;
    plans.push(plan);
  }
  return plans;
}
