import type { AnyModel } from "../model/linear-model";
import type { Kept } from "../model/progress";
import type { Infeasible, Outcome, Solution } from "../model/result";
import { signOf } from "../model/sense";
import { valuePlan } from "../solver/plan";
import type { Reached } from "../solver/planning";
import { judge, objectiveBounds, type Bounds } from "./bounds";
import { checkSolution } from "./check";
import { chooseAmong, METHODS, type Compromise } from "./compromise";
import { explainWorst } from "./infeasibility";
import { degreesAt } from "./method";
import { solutionNotices } from "./notices";
import { bestKnownRow } from "./payoff";
import { planNotices } from "./plan-notices";
import { restrictionsAt } from "./restrictions";

/** A gap this small is rounding: in a network's whole units, and in any other search. */
const CLOSED = { network: 1e-8, search: 1e-6 };

export function infeasible({ notices }: AnyModel, reason: string): Infeasible {
  return { status: "infeasible", reason, notices };
}

/** `settled` is false when a step before the payoff table was cut short. */
export function describe(
  model: AnyModel,
  payoff: Reached[],
  bounds: Bounds[],
  compromise: Compromise,
  settled: boolean,
): Solution {
  const { plan, bound, complete, continuous } = compromise.outcome;
  const searched = payoff.some(({ prices }) => !prices);
  const objectives = judge(model, bounds, plan.values).map((objective, p) => {
    const bestBound = signOf(model.objectives[p]) * Math.min(payoff[p].bound, payoff[p].cost);
    return searched && isSearch(model) && Number.isFinite(bestBound)
      ? { ...objective, bestBound }
      : objective;
  });
  const { alpha, beta, gamma } = degreesAt(METHODS[model.options.method], bounds, plan.values);
  const score = alpha + (beta ?? 0) - (gamma ?? 0);
  const greatest = beta === null || compromise.relaxed.includes("indeterminacy") ? 1 : 2;
  const open = Math.min(-bound, greatest) - score;
  const gap = open > (continuous ? CLOSED.network : CLOSED.search) ? open : 0;
  const proved = searched
    ? settled && complete && compromise.relaxationProved && gap === 0 && payoff.every((row) => row.complete)
    : !model.options.wholeUnits || gap === 0;
  const restrictions = restrictionsAt(model, plan);
  const solution: Solution = {
    status: proved ? "optimal" : "feasible",
    ...{ score, gap, payoff: payoff.map((row) => row.plan.values), objectives, alpha, beta, gamma },
    relaxed: compromise.relaxed,
    ...(restrictions.length > 0 && { restrictions }),
    shipments: plan.shipments,
    notices: [],
  };
  const leading = model.kind === "network" ? planNotices(model, plan.shipments) : [];
  const own = solutionNotices(model, bounds, compromise, solution, searched);
  return { ...solution, notices: [...leading, ...model.notices, ...own] };
}

function isSearch(model: AnyModel): boolean {
  return model.kind === "network" || model.variables.some(({ integer }) => integer);
}

/** The checked result of a search that was stopped, from the plans that it had found. */
export function keptOutcome(model: AnyModel, { plans: found, bestBounds }: Kept): Outcome {
  const plans = found.map((shipments) => valuePlan(model, shipments));
  const payoff = model.objectives.map((objective, p) => {
    const bound = bestBounds[p] ?? null;
    return bestKnownRow(model, p, plans, bound === null ? -Infinity : signOf(objective) * bound);
  });
  const bounds = objectiveBounds(
    model,
    payoff.map(({ plan }) => plan),
    false,
  );
  const compromise = chooseAmong(model, bounds, plans, false);
  if (compromise.status === "unreachable") return infeasible(model, explainWorst(model, false));
  const solution = describe(model, payoff, bounds, compromise, false);
  checkSolution(model, solution, { payoff });
  return solution;
}
