import type { Affine, Constraint, LinearModel } from "../../model/linear-model";
import type { Solution } from "../../model/result";

export type Point = Pick<Solution, "shipments" | "constraintPrices">;

export interface VariableRow {
  cell: string;
  name: string;
  value: number;
  /** What the cell held. */
  present: number;
}

export interface ConstraintRow {
  cell: string;
  name: string;
  value: number;
  relation: Constraint["relation"];
  bound: number;
  slack: number;
  binds: boolean;
  /** What one more unit of the bound adds to the first objective; null where the solver gives no prices. */
  price: number | null;
}

/** Solver's own default precision. */
const PRECISION = 1e-6;

function valueAt({ constant, variables, coefficients }: Affine, point: number[]): number {
  return coefficients.reduce((sum, coefficient, k) => sum + coefficient * point[variables[k]], constant);
}

/** A slack below 0 is a breach. */
function standing(
  { left, relation, right }: Constraint,
  point: number[],
): Pick<ConstraintRow, "value" | "bound" | "slack"> {
  const [value, bound] = [valueAt(left, point), valueAt(right, point)];
  const room =
    relation === "=" ? -Math.abs(bound - value) : relation === "<=" ? bound - value : value - bound;
  return { value, bound, slack: Math.abs(room) <= PRECISION * Math.max(1, Math.abs(bound)) ? 0 : room };
}

export function variableRows({ variables }: LinearModel, { shipments }: Point): VariableRow[] {
  const rows = variables.map(({ cell, name, present }) => ({ cell, name, value: 0, present }));
  shipments.lanes.forEach((variable, k) => (rows[variable].value = shipments.amounts[k]));
  return rows;
}

/** Those that bind come first. */
export function constraintRows(model: LinearModel, solution: Point): ConstraintRow[] {
  const point = variableRows(model, solution).map(({ value }) => value);
  return model.constraints
    .map((constraint, k) => {
      const { cell, name, relation } = constraint;
      const figures = standing(constraint, point);
      const price = solution.constraintPrices?.[k] ?? null;
      return { cell, name, relation, ...figures, binds: figures.slack <= 0, price };
    })
    .sort((a, b) => Number(b.binds) - Number(a.binds));
}
