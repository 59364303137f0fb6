import type { Affine, Constraint, LinearModel } from "../../model/linear-model";
import { InputError } from "../../model/notice";
import type { Row, Term } from "../linear-program";
import { toShipments } from "../plan";
import { limitRows, type FullProgram } from "./full-program";

/** What is left of two terms that cancel, as a share of either. */
const CANCELLED = 1e-14;

function termsOf({ variables, coefficients }: Affine): Term[] {
  return Array.from(variables, (variable, k): Term => [variable, coefficients[k]]).filter(([, c]) => c !== 0);
}

/** The changing cells go to the left and the constants to the right. */
function constraintRow({ left, relation, right }: Constraint): Row {
  const sum = new Map(termsOf(left));
  for (const [variable, coefficient] of termsOf(right)) {
    const rest = (sum.get(variable) ?? 0) - coefficient;
    if (Math.abs(rest) > CANCELLED * Math.abs(coefficient)) sum.set(variable, rest);
    else sum.delete(variable);
  }
  const bound = right.constant - left.constant;
  return {
    terms: [...sum],
    lower: relation === "<=" ? -Infinity : bound,
    upper: relation === ">=" ? Infinity : bound,
  };
}

/** Column k is variable k, and row k is constraint k. The objectives' limits follow. */
export function linearProgram({ variables, constraints, objectives }: LinearModel): FullProgram {
  const forms = objectives.map(({ form }) => ({ constant: form.constant, terms: termsOf(form) }));
  return {
    columns: variables.map(({ lower, upper, integer }) => ({ cost: 0, lower, upper, whole: integer })),
    rows: [...constraints.map(constraintRow), ...limitRows(objectives, forms)],
    objectives: forms,
    shipments: (values) =>
      toShipments(
        [...variables.keys()].filter((variable) => values[variable] !== 0),
        (variable) => values[variable],
      ),
  };
}

/** Beyond this ratio within a row, HiGHS calls wrong answers optimal. */
const WIDEST_ROW = 1e12;

/** Refuses a constraint whose big-M is too big to solve with. */
export function checkSpans({ variables, constraints }: LinearModel, { rows }: FullProgram): void {
  const faults = constraints.flatMap(({ cell }, k) => {
    const least = rows[k].terms.reduce((size, [, factor]) => Math.min(size, Math.abs(factor)), Infinity);
    const huge = rows[k].terms.find(([, factor]) => Math.abs(factor) > WIDEST_ROW * Math.max(1, least));
    if (!huge) return [];
    const message =
      `This constraint multiplies ${variables[huge[0]].cell} by ${Math.abs(huge[1]).toExponential(0)}, which drowns ` +
      "its other terms. Use a number near the largest amount that can occur.";
    return [{ code: "huge-factor", message, cell }];
  });
  if (faults.length > 0) throw new InputError(faults);
}
