import { openEngine } from "./methods/engine";
import { modelFromProblem } from "./model/from-problem";
import type { NetworkProblem, Problem } from "./model/problem";
import { toResult, type AnyResult, type NetworkResult, type Result } from "./model/public-result";

export { InputError, type Notice } from "./model/notice";
export type {
  ByObjective,
  ByProduct,
  Cell,
  Lane,
  Method,
  NetworkObjective,
  NetworkProblem,
  Options,
  Preferences,
  Problem,
  ProblemChange,
  ProblemObjective,
  ProblemRule,
  ProblemScenario,
  Sense,
  Site,
} from "./model/problem";
export type { NetworkResult, Result, Shipment, SiteResult } from "./model/public-result";
export type { ObjectiveResult, Relaxation, Restriction } from "./model/result";
export { SolverError } from "./solver/glpk";

/**
 * Finds the compromise plan. A problem that has no plan gives the status "infeasible" and the reason.
 * Rejects with an InputError that lists every fault of bad input, or a SolverError if the solver fails.
 */
export function solve(problem: Problem): Promise<Result>;
export function solve(problem: NetworkProblem): Promise<NetworkResult>;
export function solve(problem: Problem | NetworkProblem): Promise<Result | NetworkResult>;
// Types that look at a function, as ReturnType does, see its last signature.
export function solve(problem: Problem): Promise<Result>;
export async function solve(problem: Problem | NetworkProblem): Promise<AnyResult> {
  const model = modelFromProblem(problem);
  return toResult(model, (await openEngine(model)).solve());
}
