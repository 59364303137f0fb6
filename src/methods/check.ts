// The independent check. It restates the method from its definition, and runs none of the solver's code.
import type { Model } from "../model/model";
import type { Solution } from "../model/result";
import { signOf } from "../model/sense";
import type { PricedPlan } from "../solver/decomposition";
import type { Prices } from "../solver/prices";
import { checkPlan, demand, possibleSaving, TOLERANCE } from "./check-plan";
import type { Condition } from "./method";

/** What the solver offers as proof. None of it is trusted: wrong figures only make the check fail. */
export interface Evidence {
  payoff: PricedPlan[];
  conditions: Condition[];
  multipliers: number[];
  prices: Prices;
}

/** An objective's place between best (0) and worst (1), and its rise for each unit of the value. */
interface Standing {
  x: number;
  slope: number;
  held: boolean;
}

/** Throws SolverError unless the solution is feasible, described rightly and, if continuous, optimal. */
export function checkSolution(model: Model, solution: Solution, evidence: Evidence): void {
  const turnovers = checkPayoff(model, solution, evidence.payoff);
  const values = solution.objectives.map(({ value }) => value);
  checkPlan(model, solution.shipments, values);
  const standings = model.objectives.map((_, p) => checkObjective(model, solution, p, turnovers[p]));
  checkDegrees(model, solution, standings);
  const gain = possibleGain(model, solution, standings, evidence);
  if (model.options.wholeUnits)
    demand(solution.gap <= gain + TOLERANCE, "its gap is wider than the dual bound");
  else demand(gain <= TOLERANCE, `a plan might score ${gain} more`);
}

function near(first: number, second: number): boolean {
  return Math.abs(first - second) <= TOLERANCE;
}

function checkPayoff(model: Model, solution: Solution, plans: PricedPlan[]): number[] {
  return model.objectives.map(({ name }, p) => {
    const { shipments, prices } = plans[p];
    const turnover = checkPlan(model, shipments, solution.payoff[p])[p];
    const weights = model.objectives.map((objective, q) => (q === p ? signOf(objective) : 0));
    const saving = possibleSaving(model, shipments, weights, prices);
    demand(saving <= TOLERANCE * turnover, `the best value of ${name} might be bettered by ${saving}`);
    return turnover;
  });
}

function checkObjective(model: Model, solution: Solution, p: number, turnover: number): Standing {
  const { name, s, t, coefficients, ...own } = model.objectives[p];
  const { value, best, worst, truth, indeterminacy, falsity } = solution.objectives[p];
  const sign = signOf(own);
  const column = solution.payoff.map((row) => sign * row[p]);
  const rightBounds =
    best === (own.best ?? sign * column[p]) && worst === (own.worst ?? sign * Math.max(...column));
  demand(rightBounds, `the bounds of ${name} are not those of the payoff table`);

  const size = Math.max(Math.abs(best), Math.abs(worst), 1e-5 * turnover);
  const held = Math.abs(worst - best) <= 1e-7 * size;
  const least = (min: number, next: number): number =>
    next !== 0 && (min === 0 || Math.abs(next) < min) ? Math.abs(next) : min;
  const unit = held ? sign * (1e-3 * size || coefficients.reduce(least, 0) || 1) : worst - best;
  demand((value - worst) / unit <= TOLERANCE, `${name} is worse than its worst`);

  const x = (value - best) / unit;
  const degrees = held
    ? [1, 1, 0]
    : [1 - x, 1 - x / s, (x - t) / (1 - t)].map((d) => Math.max(0, Math.min(1, d)));
  const right = [truth, indeterminacy, falsity].every((degree, k) => near(degree, degrees[k]));
  demand(right, `the degrees of ${name} do not follow from its value`);
  return { x, slope: 1 / unit, held };
}

function checkDegrees(model: Model, solution: Solution, standings: Standing[]): void {
  const { alpha, beta, gamma, objectives, relaxed, score } = solution;
  const { method } = model.options;
  const agrees = (degree: number | null, counts: boolean, right: number): boolean =>
    degree === null ? !counts : counts && near(degree, right);
  demand(
    near(alpha, Math.min(...objectives.map(({ truth }) => truth))) &&
      agrees(
        beta,
        method === "neutrosophic",
        Math.min(...objectives.map(({ indeterminacy }) => indeterminacy)),
      ) &&
      agrees(gamma, method !== "fuzzy", Math.max(...objectives.map(({ falsity }) => falsity))) &&
      near(score, alpha + (beta ?? 0) - (gamma ?? 0)),
    "α, β, γ or the score do not follow from the objectives' degrees",
  );
  demand(relaxed.includes("order") || alpha >= (gamma ?? 0) - TOLERANCE, "α is below γ");
  if (method === "neutrosophic" && !relaxed.includes("indeterminacy")) {
    const within = standings.every(({ x, held }, p) => held || x <= model.objectives[p].s + TOLERANCE);
    demand(within, "an objective lies outside its indeterminacy band");
  }
}

/** By weak duality, the most that any plan, even a fractional one, could add to the score. */
function possibleGain(model: Model, solution: Solution, standings: Standing[], evidence: Evidence): number {
  const { alpha, beta, gamma, relaxed } = solution;
  const degrees = [alpha, beta ?? 0, gamma ?? 0];
  const greatest = [1, beta === null || relaxed.includes("indeterminacy") ? 0 : 1, gamma === null ? 0 : 1];
  const rewards = [1, 1, -1];
  const weights = standings.map(() => 0);
  let gain = 0;
  evidence.conditions.forEach((condition, row) => {
    const multiplier = evidence.multipliers[row];
    const p = "objective" in condition ? condition.objective : 0;
    const { s, t } = model.objectives[p];
    const { x, slope, held } = standings[p];
    const { best, worst } = solution.objectives[p];
    // Whether the method has the row; its factors of x, α, β and γ; its right-hand side.
    const rows: Record<Condition["kind"], [boolean, number, number[], number]> = {
      truth: [!held, 1, [1, 0, 0], 1],
      indeterminacy: [!held && greatest[1] > 0, 1, [0, s, 0], s],
      falsity: [!held && gamma !== null, 1, [0, 0, t - 1], t],
      hold: [held, 1, [0, 0, 0], (worst - best) * slope],
      beta: [beta !== null, 0, [-1, 1, 0], 0],
      order: [gamma !== null && !relaxed.includes("order"), 0, [-1, 0, 1], 0],
    };
    const [belongs, ofX, ofDegrees, limit] = rows[condition.kind];
    demand(belongs && multiplier >= 0, "its proof leans on a row that the method lacks");
    gain += multiplier * ofDegrees.reduce((slack, factor, d) => slack - factor * degrees[d], limit - ofX * x);
    weights[p] += multiplier * ofX * slope;
    ofDegrees.forEach((factor, d) => (rewards[d] -= multiplier * factor));
  });
  rewards.forEach((reward, d) => (gain += reward * ((reward > 0 ? greatest[d] : 0) - degrees[d])));
  return gain + possibleSaving(model, solution.shipments, weights, evidence.prices);
}
