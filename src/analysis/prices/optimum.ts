import type { Proof } from "../../solver/decomposition";
import type { Formulation, SideRow } from "../../solver/formulation";
import { scaled, type Goal, type GoalRow } from "../../solver/goal";
import type { Flows } from "../../solver/network";
import { dot, flowValues } from "../../solver/plan";
import { residualOf, type Residual } from "./residual";

/** A row or a bound this near to its limit is at it. */
export const TIGHT = 1e-8;

/** A best plan for a goal, with all that holds it in place. */
export interface Optimum {
  residual: Residual;
  /** Its x are the residual network's measures, and its rows only those that bind, the side rows among them. */
  goal: Goal;
  /** The goal's own variables. */
  variables: number[];
  /** The solver's proof: what a unit of each measure costs the goal. */
  weights: number[];
}

export function optimumOf(
  formulation: Formulation,
  goal: Goal,
  flows: Flows,
  variables: number[],
  proof: Proof,
): Optimum {
  const values = flowValues(formulation, flows);
  const amounts = new Map(Array.from(flows.arcs, (arc, k) => [arc, flows.amounts[k]]));
  const shipped = flows.amounts.reduce((sum, amount) => sum + amount, 0);
  const priceOf = ({ kind, index }: SideRow): number =>
    proof.plan.prices.rows?.reduce(
      (sum, row) => sum + (row.kind === kind && row.index === index ? row.weight : 0),
      0,
    ) ?? 0;
  const binding = formulation.sideRows.flatMap((row) => {
    const isLimit = row.kind === "limit";
    const sum = isLimit
      ? values[row.index]
      : row.arcs.reduce((total, arc) => total + (amounts.get(arc) ?? 0), 0);
    const unit = isLimit ? goal.scales[row.index].unit : Math.max(sum, 1e-3 * shipped) || 1;
    const sides = [-1, 1].filter(
      (side) =>
        side * priceOf(row) > 0 ||
        side * (sum - (side > 0 ? row.upper : row.lower)) >= -TIGHT * Math.abs(unit),
    );
    return sides.length > 0 ? { row, sides, scale: { origin: sum, unit } } : [];
  });
  const sums = binding.filter(({ row }) => row.kind !== "limit");
  const count = goal.scales.length;
  const widened = (terms: number[]): number[] => [
    ...terms.slice(0, count),
    ...sums.map(() => 0),
    ...terms.slice(count),
  ];
  const cost = widened(goal.cost);
  const point = [...scaled(goal.scales, values), ...variables];
  const own = goal.rows.filter(
    ({ terms, atMost }, r) => proof.multipliers[r] > 0 || dot(terms, point) >= atMost - TIGHT,
  );
  const sideRows = binding.flatMap((entry) => {
    const x = entry.row.kind === "limit" ? entry.row.index : count + sums.indexOf(entry);
    const termsOf = (side: number): number[] =>
      cost.map((_, k) => (k === x ? side * Math.sign(entry.scale.unit) : 0));
    return entry.sides.map((side): GoalRow => ({ terms: termsOf(side), atMost: 0 }));
  });
  return {
    residual: residualOf(
      formulation,
      flows,
      sums.map(({ row }) => row),
    ),
    goal: {
      ...goal,
      scales: [...goal.scales, ...sums.map(({ scale }) => scale)],
      cost,
      rows: [...own.map((row) => ({ ...row, terms: widened(row.terms) })), ...sideRows],
    },
    variables,
    weights: [...proof.weights, ...sums.map(({ row }) => priceOf(row))],
  };
}
