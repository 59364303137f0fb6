// Part of the independent check: it reads the model alone, and runs none of the solver's code.
import type { Affine, LinearModel } from "../model/linear-model";
import type { Shipments } from "../model/result";
import { signOf } from "../model/sense";
import { TOLERANCE, valuesOfVariables } from "./check-plan";

/**
 * The most by which any values could better these in objective p, given a price for each constraint.
 * Null where whole numbers or limits keep prices from proving anything.
 */
export function possibleLinearSaving(
  model: LinearModel,
  p: number,
  plan: Shipments,
  duals: number[],
): number | null {
  if (
    model.variables.some(({ integer }) => integer) ||
    model.objectives.some(({ limit }) => limit !== undefined)
  )
    return null;
  const held = valuesOfVariables(model, plan);
  const [margins, sizes] = [0, 1].map(() => new Float64Array(held.length));
  const add = ({ constant, variables, coefficients }: Affine, factor: number): number =>
    coefficients.reduce((value, coefficient, k) => {
      margins[variables[k]] += factor * coefficient;
      sizes[variables[k]] += Math.abs(factor * coefficient);
      return value + coefficient * held[variables[k]];
    }, constant);
  add(model.objectives[p].form, signOf(model.objectives[p]));
  const rounding = 1e-9 * sizes.reduce((most, size) => Math.max(most, size), 0);
  let saving = 0;
  model.constraints.forEach(({ left, relation, right }, c) => {
    const dual =
      relation === "=" ? duals[c] : relation === "<=" ? Math.min(duals[c], 0) : Math.max(duals[c], 0);
    const [own, bound] = [add(left, -dual), add(right, dual)];
    if (Math.abs(own - bound) > 1e-9 * Math.abs(bound)) saving += dual * (own - bound);
  });
  model.variables.forEach(({ lower, upper }, k) => {
    if (Math.abs(margins[k]) > TOLERANCE * sizes[k] + rounding)
      saving += margins[k] * (held[k] - (margins[k] > 0 ? lower : upper));
  });
  return saving;
}
