// The independent check: it restates the method from its definition, and runs none of the solver's code.
import type { AnyModel } from "../model/linear-model";
import type { Model } from "../model/model";
import type { Solution } from "../model/result";
import { signOf } from "../model/sense";
import type { Reached } from "../solver/planning";
import type { Potentials } from "../solver/potentials";
import { ratesOf } from "./bounds";
import { checkPlan, demand, TOLERANCE } from "./check-plan";
import { possibleSaving, type Layout } from "./dual-bound";
import { possibleLinearSaving } from "./linear-dual-bound";
import type { Condition } from "./method";

interface Dual {
  conditions: Condition[];
  multipliers: number[];
  prices: Potentials;
}

/** What the solver offers as proof. None of it is trusted: wrong figures only make the check fail. */
export interface Evidence {
  payoff: Reached[];
  layout?: Layout;
  /** Only a network's planner has one. The bound of any other search is taken on trust. */
  dual?: Dual;
}

/** An objective's weighted place between best (0) and worst (1), and its rise for each unit of the value. */
interface Standing {
  x: number;
  slope: number;
  held: boolean;
}

/** Throws SolverError unless the solution is feasible, described rightly and, if it has a dual, optimal. */
export function checkSolution(model: AnyModel, solution: Solution, { payoff, layout, dual }: Evidence): void {
  const turnovers = payoff.map((row, p) =>
    checkBest(model, p, { ...row, plan: { ...row.plan, values: solution.payoff[p] } }, layout),
  );
  const values = solution.objectives.map(({ value }) => value);
  checkPlan(model, solution.shipments, values, layout?.allowance);
  const standings = model.objectives.map((_, p) => checkObjective(model, solution, p, turnovers[p]));
  checkDegrees(model, solution, standings);
  if (!dual || !layout || model.kind === "linear") return;
  const gain = possibleGain(model, solution, standings, dual, layout);
  if (model.options.wholeUnits)
    demand(solution.gap <= gain + TOLERANCE, "its gap is wider than the dual bound");
  else demand(gain <= TOLERANCE, `a plan might score ${gain} more`);
}

function near(first: number, second: number): boolean {
  return Math.abs(first - second) <= TOLERANCE;
}

/** Checks a plan that is said to be best for objective p. Gives that objective's turnover. */
export function checkBest(
  model: AnyModel,
  p: number,
  { plan, prices, duals }: Reached,
  layout?: Layout,
): number {
  const turnover = checkPlan(model, plan.shipments, plan.values, layout?.allowance)[p];
  const weights = model.objectives.map((objective, q) => (q === p ? signOf(objective) : 0));
  const proved =
    model.kind === "linear"
      ? duals && possibleLinearSaving(model, p, plan.shipments, duals)
      : prices && layout && possibleSaving(model, plan, weights, prices, layout);
  const saving = proved ?? 0;
  const name = model.objectives[p].name;
  demand(saving <= TOLERANCE * turnover + 1e-9, `the best value of ${name} might be bettered by ${saving}`);
  return turnover;
}

function checkObjective(model: AnyModel, solution: Solution, p: number, turnover: number): Standing {
  const { name, s, t, ...own } = model.objectives[p];
  const { value, best, worst, truth, indeterminacy, falsity } = solution.objectives[p];
  const sign = signOf(own);
  const column = solution.payoff.map((row) => sign * row[p]);
  const rightBounds =
    best === (own.best ?? sign * column[p]) && worst === (own.worst ?? sign * Math.max(...column));
  demand(rightBounds, `the bounds of ${name} are not those of the payoff table`);

  const size = Math.max(Math.abs(best), Math.abs(worst), 1e-5 * turnover);
  const held = sign * (worst - best) <= 1e-7 * size;
  const least = (min: number, next: number): number =>
    next !== 0 && (min === 0 || Math.abs(next) < min) ? Math.abs(next) : min;
  const unit = held ? sign * (1e-3 * size || ratesOf(model, p).reduce(least, 0) || 1) : worst - best;
  const heaviest = Math.max(...model.objectives.map(({ weight = 1 }) => weight));
  const weight = held ? 1 : (own.weight ?? 1) / heaviest;
  const x = (value - best) / unit;
  demand((held ? (value - worst) / unit : weight * x - 1) <= TOLERANCE, `${name} is worse than its worst`);

  const degrees = degreesOf({ x, held }, s, t);
  const right = [truth, indeterminacy, falsity].every((degree, k) => near(degree, degrees[k]));
  demand(right, `the degrees of ${name} do not follow from its value`);
  return { x: weight * x, slope: weight / unit, held };
}

function degreesOf({ x, held }: Pick<Standing, "x" | "held">, s: number, t: number): number[] {
  return held ? [1, 1, 0] : [1 - x, 1 - x / s, (x - t) / (1 - t)].map((d) => Math.max(0, Math.min(1, d)));
}

function checkDegrees(model: AnyModel, solution: Solution, standings: Standing[]): void {
  const { alpha, beta, gamma, relaxed, score } = solution;
  const degrees = standings.map((standing, p) =>
    degreesOf(standing, model.objectives[p].s, model.objectives[p].t),
  );
  const { method } = model.options;
  const agrees = (degree: number | null, counts: boolean, right: number): boolean =>
    degree === null ? !counts : counts && near(degree, right);
  demand(
    near(alpha, Math.min(...degrees.map(([truth]) => truth))) &&
      agrees(
        beta,
        method === "neutrosophic",
        Math.min(...degrees.map(([, indeterminacy]) => indeterminacy)),
      ) &&
      agrees(gamma, method !== "fuzzy", Math.max(...degrees.map(([, , falsity]) => falsity))) &&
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
function possibleGain(
  model: Model,
  solution: Solution,
  standings: Standing[],
  evidence: Dual,
  layout: Layout,
): number {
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
  const plan = { shipments: solution.shipments, values: solution.objectives.map(({ value }) => value) };
  return gain + possibleSaving(model, plan, weights, evidence.prices, layout);
}
