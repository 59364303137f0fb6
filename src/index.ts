import { Engine } from "./methods/engine";
import { modelFromProblem } from "./model/from-problem";
import type { Problem } from "./model/problem";
import { toResult, type Result } from "./model/public-result";
import { loadGlpk } from "./solver/glpk";

export { InputError, type Notice } from "./model/notice";
export type { Cell, Method, Options, Preferences, Problem, ProblemObjective, Sense } from "./model/problem";
export type { Result } from "./model/public-result";
export type { ObjectiveResult, Relaxation } from "./model/result";
export { SolverError } from "./solver/glpk";

/**
 * Finds the compromise plan. A problem that has no plan gives the status "infeasible" and the reason.
 * Rejects with an InputError that lists every fault of bad input, or a SolverError if the solver fails.
 */
export async function solve(problem: Problem): Promise<Result> {
  const model = modelFromProblem(problem);
  return toResult(model, new Engine(await loadGlpk(), model).solve()) as Result;
}
