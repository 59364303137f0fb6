import { readFileSync } from "node:fs";
import { analyse } from "../../src/analysis/analyse";
import type { Analysis, AnalysisRequest, PlanEntry } from "../../src/analysis/types";
import { Engine, openEngine } from "../../src/methods/engine";
import { modelFromProblem } from "../../src/model/from-problem";
import type { AnyModel, LinearModel } from "../../src/model/linear-model";
import { productCount, type Model } from "../../src/model/model";
import { InputError } from "../../src/model/notice";
import type { NetworkProblem, Options, Preferences, Problem } from "../../src/model/problem";
import type { Shipments } from "../../src/model/result";
import { loadGlpk } from "../../src/solver/glpk";
import { awkwardNetwork } from "../support/networks";
import { awkwardProblem } from "../support/problems";

const glpk = await loadGlpk();

export function fixture(name: string) {
  return JSON.parse(readFileSync(new URL(`../fixtures/cases/${name}.json`, import.meta.url), "utf8"));
}

/** An engine for a problem, or for the fixture of that name. */
export function engineFor(problem: Problem | NetworkProblem | string): Engine {
  return new Engine(glpk, modelFromProblem(typeof problem === "string" ? fixture(problem) : problem));
}

/** The analysis, which must not be infeasible. */
export function run<Request extends AnalysisRequest>(engine: Engine<AnyModel>, request: Request) {
  const analysis = analyse(engine, request);
  if (analysis.kind !== request.kind)
    throw new Error(`Expected ${request.kind}: ${JSON.stringify(analysis)}`);
  return analysis as Extract<Analysis, { kind: Request["kind"] }>;
}

/** The seeds and engines of so many awkward problems that have a plan. NCPA_SEEDS asks for more. */
export function solvable(
  count: number,
  options: Options = {},
  keep: (problem: Problem) => boolean = () => true,
) {
  const found: [seed: number, engine: Engine][] = [];
  for (let seed = 0; found.length < Number(process.env.NCPA_SEEDS ?? count); seed++) {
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

/** All of 100 goes from one plant to two customers: through the near depot at 3 or 2, or the far one at 3 more. */
export const TWO_DEPOTS: NetworkProblem = {
  sites: [
    { name: "Plant", supply: 100 },
    { name: "Near", capacity: 60 },
    { name: "Far", capacity: 70 },
    { name: "East", demand: 70 },
    { name: "West", demand: 30 },
  ],
  lanes: (
    [
      ["Plant", "Near", 1],
      ["Plant", "Far", 4],
      ["Near", "East", 2],
      ["Far", "East", 2],
      ["Near", "West", 1],
      ["Far", "West", 1],
    ] as const
  ).map(([from, to, Cost]) => ({ from, to, values: { Cost } })),
  objectives: [{ name: "Cost" }],
};

/** An engine with whatever solvers the problem needs. */
export function opened(problem: Problem | NetworkProblem): Promise<Engine> {
  return openEngine(modelFromProblem(problem));
}

/** So many awkward networks that have a plan, with weights and rules, and every third with a limit that binds. */
export async function solvableNetworks(count: number, chosen: number[] = []) {
  const found: [seed: number, problem: NetworkProblem, engine: Engine][] = [];
  for (let k = 0; found.length < chosen.length + Number(process.env.NCPA_SEEDS ?? count); k++) {
    const seed = chosen[k] ?? k - chosen.length;
    const problem = awkwardNetwork(seed, { wishes: true, largest: 3 });
    try {
      const free = (await opened(problem)).solve();
      if (free.status === "infeasible") continue;
      const { best, worst } = free.objectives.at(-1)!;
      if (seed % 3 === 0 && best !== worst) problem.objectives.at(-1)!.limit = 0.75 * best + 0.25 * worst;
      const engine = await opened(problem);
      if (engine.solve().status !== "infeasible") found.push([seed, problem, engine]);
    } catch (fault) {
      if (!(fault instanceof InputError)) throw fault;
    }
  }
  return found;
}

/**
 * Hillier and Lieberman's Wyndor Glass: the most of 3 doors + 5 windows, at 2 and 6. Here waste, 1 a door and 3 a
 * window, is a second objective.
 */
export function glassworks(waste: Preferences = {}, mostDoors = 4): Promise<Engine<LinearModel>> {
  const form = (doors: number, windows: number, constant = 0) => ({
    constant,
    variables: Int32Array.of(0, 1),
    coefficients: Float64Array.of(doors, windows),
  });
  return openEngine<LinearModel>({
    kind: "linear",
    variables: ["Doors", "Windows"].map((name, k) => ({
      name,
      cell: `${"BC"[k]}2`,
      lower: 0,
      upper: Infinity,
      integer: false,
      present: 0,
    })),
    constraints: [
      [1, 0, mostDoors],
      [0, 2, 12],
      [3, 2, 18],
    ].map(([doors, windows, hours], k) => ({
      ...{ name: `Plant ${k + 1}`, cell: `D${k + 4}`, relation: "<=" as const },
      ...{ left: form(doors, windows), right: form(0, 0, hours) },
    })),
    objectives: [
      { name: "Profit", sense: "max", s: 0.9, t: 0.3, form: form(3, 5) },
      { name: "Waste", sense: "min", s: 0.9, t: 0.3, form: form(1, 3), ...waste },
    ],
    options: modelFromProblem(TWO_DEPOTS).options,
    notices: [],
  });
}

/** A network's shipments as a plan of the user's. */
export function entriesOf({ model }: Engine, { lanes, amounts }: Shipments): PlanEntry[] {
  const products = productCount(model);
  return Array.from(lanes, (slot, k) => {
    const lane = Math.floor(slot / products);
    const { from, to, mode } = model.lanes;
    return {
      source: from[lane],
      destination: to[lane],
      mode: mode?.[lane],
      product: slot % products,
      amount: amounts[k],
    };
  });
}
