import type { AnyModel } from "../model/linear-model";
import type { Criterion } from "../model/model";
import { InputError, type Notice } from "../model/notice";
import type { ObjectiveResult } from "../model/result";
import { signOf } from "../model/sense";
import { span } from "../solver/blend";
import type { Scale } from "../solver/goal";
import type { Plan } from "../solver/plan";
import { membership } from "./membership";
import { figure } from "./wording";

/** How one objective is judged. */
export interface Bounds {
  best: number;
  worst: number;
  s: number;
  t: number;
  /** Its importance, where the largest is 1. */
  weight: number;
  /** Best and worst coincide, so the objective is kept there and takes no part in the compromise. */
  held: boolean;
  /** Gives x: 0 at the best and, unless the objective is held, 1 at the worst. */
  scale: Scale;
}

const SAME = 1e-7;
/** A held objective is measured in this share of its size, so that GLPK can see the little room that it has. */
const HELD_UNIT = 1e-3;

/** The rates at which a plan's amounts count, against which rounding in a value is measured. */
export function ratesOf(model: AnyModel, p: number): Float64Array {
  if (model.kind === "network") return model.objectives[p].coefficients;
  const { variables, coefficients } = model.objectives[p].form;
  const rates = new Float64Array(model.variables.length);
  variables.forEach((variable, k) => (rates[variable] = coefficients[k]));
  return rates;
}

function disorder(objective: Criterion, best: number, worst: number): Notice {
  const origin = (own: number | undefined): string =>
    own === undefined ? "from the payoff table" : "as you set it";
  const side = objective.sense === "max" ? "above" : "below";
  return {
    code: "bounds-order",
    message:
      `For "${objective.name}" the best value, ${figure(best)} (${origin(objective.best)}), must be ${side} the ` +
      `worst, ${figure(worst)} (${origin(objective.worst)}). Change your value, or clear it.`,
  };
}

/**
 * The best is the payoff table's diagonal and the worst its column's worst entry, unless the user gave them.
 * A table that is not `proved` cannot show the user's values wrong.
 */
export function objectiveBounds(model: AnyModel, payoff: Plan[], proved = true): Bounds[] {
  const objectives: Criterion[] = model.objectives;
  const heaviest = Math.max(...objectives.map(({ weight = 1 }) => weight));
  const faults: Notice[] = [];
  const bounds = objectives.map((objective, p): Bounds => {
    const sign = signOf(objective);
    const ideal = payoff[p].values[p];
    const nadir = sign * Math.max(...payoff.map(({ values }) => sign * values[p]));
    const { best = ideal, worst = nadir } = objective;
    const rates = ratesOf(model, p);
    const { lanes, amounts } = payoff[p].shipments;
    const turnover = amounts.reduce((sum, amount, k) => sum + Math.abs(rates[lanes[k]] * amount), 0);
    const size = Math.max(Math.abs(best), Math.abs(worst), 1e-5 * turnover);
    const range = sign * (worst - best);
    const held = range <= SAME * size;
    const conflicts = Math.abs(nadir - ideal) > SAME * size;
    if (proved && held && (conflicts || range < -SAME * size)) faults.push(disorder(objective, best, worst));
    const unit = sign * (held ? HELD_UNIT * size || span(rates)[0] || 1 : range);
    const { s, t, weight = 1 } = objective;
    return { best, worst, s, t, weight: weight / heaviest, held, scale: { origin: best, unit } };
  });
  if (faults.length > 0) throw new InputError(faults);
  return bounds;
}

/** Each objective's value with its bounds and degrees. */
export function judge({ objectives }: AnyModel, bounds: Bounds[], values: number[]): ObjectiveResult[] {
  return bounds.map(({ best, worst, s, t, held }, p) => ({
    name: objectives[p].name,
    value: values[p],
    best,
    worst,
    ...membership(values[p], best, held ? best : worst, s, t),
  }));
}
