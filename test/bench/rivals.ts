// The same work as ours (tie-broken payoff table, compromise, second phase) by general solvers over every lane.
// Both serve the benchmark's problems only: minimised, with default settings; glpk.js a tableau without capacities.
import loadGlpk, { type LP } from "glpk.js/node";
import type { Model } from "../../src/model/model";
import { DEFAULT_S, DEFAULT_T } from "../../src/model/problem";
import { highs, highsData, type Program } from "../support/highs";
import { timed, type Answer } from "./measure";

/** A reduced cost above this is no tie. */
const TIE = 1e-7;

/** The compromise's rows over (x_p, α, β, γ), as factors and an upper limit. */
const MEMBERSHIP_ROWS = [
  { factors: [1, 1, 0, 0], upper: 1 },
  { factors: [1, 0, DEFAULT_S, 0], upper: DEFAULT_S },
  { factors: [1, 0, 0, DEFAULT_T - 1], upper: DEFAULT_T },
];
const ORDER_ROWS = [
  [-1, 1, 0],
  [-1, 0, 1],
];
const SCORE = [1, 1, -1];

function valuesOf({ objectives }: Model | Program, plan: ArrayLike<number>): number[] {
  return objectives.map(({ coefficients }) => coefficients.reduce((sum, c, lane) => sum + c * plan[lane], 0));
}

function rangesOf(payoff: number[][]) {
  return payoff.map((row, p) => ({ best: row[p], range: Math.max(...payoff.map((z) => z[p])) - row[p] }));
}

type HighsOptions = Record<string, string | number>;

/** Options for the objectives' own optima and for the compromise. Tie-breaks and the second phase start warm. */
export interface HighsSettings {
  /** Whether each payoff row starts from the basis of the one before. */
  warm: boolean;
  own: HighsOptions;
  compromise: HighsOptions;
}

const DUAL = { solver: "simplex", simplex_strategy: 1, presolve: "off" };
const PRIMAL = { solver: "simplex", simplex_strategy: 4, presolve: "off" };
const INTERIOR = { solver: "ipm", presolve: "off" };
const PRESOLVED = { solver: "choose", simplex_strategy: 1, presolve: "on" };

/** The usual winners come first, so that the others can be stopped early. */
export const HIGHS_SETTINGS: Record<string, HighsSettings> = {
  "dual, then interior point": { warm: false, own: DUAL, compromise: INTERIOR },
  "dual, then primal": { warm: false, own: DUAL, compromise: PRIMAL },
  "interior point": { warm: false, own: INTERIOR, compromise: INTERIOR },
  "dual, warm": { warm: true, own: DUAL, compromise: DUAL },
  "primal, warm": { warm: true, own: PRIMAL, compromise: PRIMAL },
  default: { warm: false, own: PRESOLVED, compromise: PRESOLVED },
};

class OutOfTime extends Error {}

/** Null when it takes longer than `seconds`. */
export function solveWithHighs(model: Program, settings: HighsSettings, seconds: number): Answer | null {
  try {
    return runHighs(model, settings, seconds);
  } catch (error) {
    if (error instanceof OutOfTime) return null;
    throw error;
  }
}

/** One model kept in HiGHS through its array API. Ties are broken by fixing columns, which keeps its basis valid. */
function runHighs(model: Program, settings: HighsSettings, seconds: number): Answer {
  const { objectives } = model;
  const data = highsData(model.columns, model.rows, []);
  const { numCols: count, rowLower, rowUpper } = data;
  const [zeros, capacity] = [new Float64Array(count), Float64Array.from(data.colUpper)];
  const everyLane = { kind: "range" as const, from: 0, to: count - 1 };
  const everySite = { kind: "range" as const, from: 0, to: rowLower.length - 1 };
  return highs.withModel(data, (solver) => {
    const run = (options: HighsOptions) => {
      solver.options.set({ output_flag: false, time_limit: seconds, ...options });
      solver.run();
      if (solver.getModelStatus() === highs.constants.modelStatus.timeLimit) throw new OutOfTime();
      if (solver.getModelStatus() !== highs.constants.modelStatus.optimal)
        throw new Error("HiGHS found no optimum");
      return solver.getSolution();
    };
    const payoff = objectives.map((own) => {
      if (!settings.warm) solver.clearSolver();
      solver.changeColsCost(everyLane, own.coefficients);
      let solution = run(settings.own);
      const [lower, upper, least, most] = [zeros.slice(), capacity.slice(), [...rowLower], [...rowUpper]];
      for (const next of objectives.filter((other) => other !== own)) {
        solution.colDual.forEach((cost, lane) => {
          if (cost > TIE) upper[lane] = lower[lane];
          else if (cost < -TIE) lower[lane] = upper[lane];
        });
        solution.rowDual.forEach(
          (price, r) => Math.abs(price) > TIE && (least[r] = most[r] = price < 0 ? most[r] : least[r]),
        );
        solver.changeColsBounds(everyLane, lower, upper);
        solver.changeRowsBounds(everySite, least, most);
        solver.changeColsCost(everyLane, next.coefficients);
        solution = run(PRIMAL);
      }
      solver.changeColsBounds(everyLane, zeros, capacity);
      solver.changeRowsBounds(everySite, rowLower, rowUpper);
      return valuesOf(model, solution.colValue);
    });

    const none = { indices: [], values: [] };
    const degrees = SCORE.map((_, d) => count + d);
    solver.changeColsCost(everyLane, zeros);
    // The unscaled score would put the lanes' reduced costs below HiGHS's tolerance.
    const weight = rangesOf(payoff)[0].range;
    for (const reward of SCORE) solver.addCol(-weight * reward, 0, 1, none);
    const sparse = (indices: number[], values: number[]) => ({
      indices: indices.filter((_, k) => values[k] !== 0),
      values: values.filter((value) => value !== 0),
    });
    rangesOf(payoff).forEach(({ best, range }, p) => {
      const x = count + SCORE.length + p;
      solver.addCol(0, 0, 1, none);
      solver.addRow(best, best, {
        indices: [...zeros.keys(), x],
        values: [...objectives[p].coefficients, -range],
      });
      for (const { factors, upper } of MEMBERSHIP_ROWS)
        solver.addRow(-Infinity, upper, sparse([x, ...degrees], factors));
    });
    for (const factors of ORDER_ROWS) solver.addRow(-Infinity, 0, sparse(degrees, factors));
    if (!settings.warm && settings.compromise !== PRIMAL) solver.clearSolver();
    run(settings.compromise);
    const score = -solver.getObjectiveValue() / weight;
    solver.addRow(score - 1e-9, Infinity, sparse(degrees, SCORE));
    const unknowns = {
      kind: "range" as const,
      from: count,
      to: count + SCORE.length + objectives.length - 1,
    };
    solver.changeColsCost(unknowns, [0, 0, 0, ...objectives.map(() => weight)]);
    return { score, values: valuesOf(model, run(PRIMAL).colValue) };
  });
}

/** HiGHS at whichever of its settings is fastest on this very program. Each is stopped once it has lost. */
export async function fastestHighs(program: Program, runs: number) {
  let best = { ms: 1e9, answer: { score: NaN, values: [NaN] }, name: "" };
  for (const [name, settings] of Object.entries(HIGHS_SETTINGS)) {
    const { ms, answer } = await timed(runs, () =>
      solveWithHighs(program, settings, Math.max(1, best.ms / 1000)),
    );
    if (answer && ms < best.ms) best = { ms, answer, name: `HiGHS (${name})` };
  }
  return best;
}

const glpk = await loadGlpk();

/** glpk.js keeps no basis between calls, so each step is a new program; a tie-break gets only the tied lanes. */
export function solveWithGlpk(model: Model): Answer {
  const { lanes, sites, objectives } = model;
  const everyLane = [...lanes.from.keys()];
  const m = model.tableau!.sourceCount;
  const amounts = [...sites.supply.crisp.subarray(0, m), ...sites.demand.crisp.subarray(m)];
  const terms = (open: number[], coefficients: Float64Array) =>
    open.map((lane) => ({ name: `y${lane}`, coef: coefficients[lane] }));
  const named = (names: string[], factors: number[]) => names.map((name, k) => ({ name, coef: factors[k] }));
  const atMost = (vars: LP["objective"]["vars"], ub: number) => ({
    vars,
    bnds: { type: glpk.GLP_UP, lb: 0, ub },
  });
  const run = (open: number[], tight: boolean[], vars: LP["objective"]["vars"], more: object[] = []) => {
    const sites = amounts.map((amount, r) => ({
      vars: [] as LP["objective"]["vars"],
      bnds: { type: tight[r] ? glpk.GLP_FX : r < m ? glpk.GLP_UP : glpk.GLP_LO, lb: amount, ub: amount },
    }));
    for (const lane of open) {
      for (const r of [lanes.from[lane], lanes.to[lane]]) sites[r].vars.push({ name: `y${lane}`, coef: 1 });
    }
    const subjectTo = [...sites, ...more].map((row, r) => ({ name: `r${r}`, ...row })) as LP["subjectTo"];
    const objective = { name: "z", direction: glpk.GLP_MIN, vars };
    const { result } = glpk.solve(
      { name: "whole", objective, subjectTo },
      { msglev: glpk.GLP_MSG_OFF, presol: false },
    );
    if (result.status !== glpk.GLP_OPT) throw new Error("GLPK found no optimum");
    const plan = everyLane.map((lane) => result.vars[`y${lane}`] ?? 0);
    return { cost: result.z, duals: Object.values(result.dual!), values: valuesOf(model, plan) };
  };
  const payoff = objectives.map((own) => {
    let [open, tight, values] = [everyLane, amounts.map(() => false), [0]];
    for (const { coefficients } of [own, ...objectives.filter((other) => other !== own)]) {
      const { duals, values: reached } = run(open, tight, terms(open, coefficients));
      open = open.filter((l) => coefficients[l] - duals[lanes.from[l]] - duals[lanes.to[l]] <= TIE);
      tight = tight.map((was, r) => was || Math.abs(duals[r]) > TIE);
      values = reached;
    }
    return values;
  });
  const degrees = ["alpha", "beta", "gamma"];
  const rows = [
    ...rangesOf(payoff).flatMap(({ best, range }, p) => [
      atMost([...terms(everyLane, objectives[p].coefficients), { name: `x${p}`, coef: -range }], best),
      ...MEMBERSHIP_ROWS.map(({ factors, upper }) => atMost(named([`x${p}`, ...degrees], factors), upper)),
    ]),
    ...ORDER_ROWS.map((factors) => atMost(named(degrees, factors), 0)),
  ];
  const weight = 1000;
  const loss = named(
    degrees,
    SCORE.map((reward) => -weight * reward),
  );
  const { cost } = run(everyLane, [], loss, rows);
  const sum = objectives.map((_, p) => ({ name: `x${p}`, coef: weight }));
  return {
    score: -cost / weight,
    values: run(everyLane, [], sum, [...rows, atMost(loss, cost + 1e-6)]).values,
  };
}
