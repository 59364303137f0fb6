import { readFileSync } from "node:fs";
import { analyse } from "../../src/analysis/analyse";
import type { Analysis, AnalysisRequest, PlanEntry } from "../../src/analysis/types";
import { Engine } from "../../src/methods/engine";
import { modelFromProblem } from "../../src/model/from-problem";
import type { Model } from "../../src/model/model";
import type { Options, Problem } from "../../src/model/problem";
import { loadGlpk } from "../../src/solver/glpk";
import { awkwardProblem } from "../support/problems";

const glpk = await loadGlpk();

export function fixture(name: string) {
  return JSON.parse(readFileSync(new URL(`../fixtures/cases/${name}.json`, import.meta.url), "utf8"));
}

/** An engine for a problem, or for the fixture of that name. */
export function engineFor(problem: Problem | string): Engine {
  return new Engine(glpk, modelFromProblem(typeof problem === "string" ? fixture(problem) : problem));
}

/** The analysis, which must not be infeasible. */
export function run<Request extends AnalysisRequest>(engine: Engine, request: Request) {
  const analysis = analyse(engine, request);
  if (analysis.kind !== request.kind)
    throw new Error(`Expected ${request.kind}: ${JSON.stringify(analysis)}`);
  return analysis as Extract<Analysis, { kind: Request["kind"] }>;
}

/** The seeds and engines of so many awkward problems that have a plan. SCALE in the environment asks for more. */
export function solvable(
  count: number,
  options: Options = {},
  keep: (problem: Problem) => boolean = () => true,
) {
  const found: [seed: number, engine: Engine][] = [];
  for (let seed = 0; found.length < count * Number(process.env.SCALE ?? 1); seed++) {
    const problem = awkwardProblem(seed, options, 5);
    const engine = engineFor(problem);
    if (keep(problem) && engine.solve().status !== "infeasible") found.push([seed, engine]);
  }
  return found;
}

export function entries(matrix: number[][]): PlanEntry[] {
  return matrix.flatMap((row, source) => row.map((amount, destination) => ({ source, destination, amount })));
}

export function signs({ objectives }: Model): number[] {
  return objectives.map(({ sense }) => (sense === "max" ? -1 : 1));
}

/** Each lane's weighted sum of the objectives' coefficients. */
export function blended({ objectives }: Model, weights: number[]): Float64Array {
  return objectives[0].coefficients.map((_, lane) =>
    objectives.reduce((sum, { coefficients }, p) => sum + weights[p] * coefficients[lane], 0),
  );
}

export function expectNear(actual: unknown, expected: number | number[], tolerance = 1e-6, where = ""): void {
  const [got, want] = [[actual].flat(), [expected].flat()];
  const near = (value: number, k: number) =>
    typeof got[k] === "number" && Math.abs(got[k] - value) <= tolerance * Math.max(1, Math.abs(value));
  if (got.length !== want.length || !want.every(near))
    throw new Error(`${where} expected ${want}, got ${got}`);
}
