import type { LinearModel } from "../../model/linear-model";
import { linearPlan, type ConstraintResult, type VariableResult } from "../../model/public-result";
import type { Solution } from "../../model/result";

export type Point = Pick<Solution, "shipments" | "constraintPrices">;

export interface VariableRow extends VariableResult {
  /** What the cell held. */
  present: number;
}

export interface ConstraintRow extends ConstraintResult {
  binds: boolean;
}

/** The constraints that bind come first. */
export function linearRows(
  model: LinearModel,
  point: Point,
): { variables: VariableRow[]; constraints: ConstraintRow[] } {
  const { variables, constraints } = linearPlan(model, point);
  return {
    variables: variables.map((variable, k) => ({ ...variable, present: model.variables[k].present })),
    constraints: constraints
      .map((constraint) => ({ ...constraint, binds: constraint.slack === 0 }))
      .sort((a, b) => Number(b.binds) - Number(a.binds)),
  };
}
