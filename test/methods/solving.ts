import { readFileSync } from "node:fs";
import { Engine } from "../../src/methods/engine";
import { modelFromProblem } from "../../src/model/from-problem";
import type { NetworkProblem, Problem } from "../../src/model/problem";
import type { Solution } from "../../src/model/result";
import { loadGlpk } from "../../src/solver/glpk";

export const glpk = await loadGlpk();

export const CASES = new URL("../fixtures/cases/", import.meta.url);

export function readCase(name: string) {
  return JSON.parse(readFileSync(new URL(`${name}.json`, CASES), "utf8"));
}

export function engineFor(problem: Problem | NetworkProblem): Engine {
  return new Engine(glpk, modelFromProblem(problem));
}

export function solved(problem: Problem | NetworkProblem): Solution {
  const outcome = engineFor(problem).solve();
  if (outcome.status === "infeasible") throw new Error(outcome.reason);
  return outcome;
}

export function valuesOf({ objectives }: Solution): number[] {
  return objectives.map(({ value }) => value);
}

/** The largest difference between two lists, relative to the expected entry or to 1 if that is smaller. */
export function relativeError(actual: number[], expected: number[]): number {
  if (actual.length !== expected.length) return Infinity;
  return Math.max(...expected.map((value, k) => Math.abs(actual[k] - value) / Math.max(1, Math.abs(value))));
}
