import type { GLPK, LP, Result } from "glpk.js/node";
import type { LinearProgram, ProgramSolution } from "./linear-program";
import { SolverError } from "./solver-error";

export { SolverError };

export interface Glpk {
  /** `seconds` limits a search in whole numbers. */
  solve(program: LinearProgram, seconds?: number): ProgramSolution;
}

type Answer = Result["result"];

// glpk.js hands GLPK the time limit as 32-bit milliseconds.
const LONGEST_SECONDS = 2_000_000;

function bounds(glpk: GLPK, lower: number, upper: number): { type: number; lb: number; ub: number } {
  if (!(lower <= upper)) throw new SolverError(`GLPK was given the bounds ${lower} and ${upper}.`);
  if (lower === upper) return { type: glpk.GLP_FX, lb: lower, ub: upper };
  if (lower === -Infinity) {
    return upper === Infinity ? { type: glpk.GLP_FR, lb: 0, ub: 0 } : { type: glpk.GLP_UP, lb: 0, ub: upper };
  }
  return upper === Infinity
    ? { type: glpk.GLP_LO, lb: lower, ub: 0 }
    : { type: glpk.GLP_DB, lb: lower, ub: upper };
}

function translate(glpk: GLPK, { columns, rows }: LinearProgram): LP {
  // GLPK aborts on odd names, and calls a program with a NaN in it optimal.
  const names = columns.map((_, column) => `c${column}`);
  const term = (column: number, coef: number): { name: string; coef: number } => {
    if (!Number.isFinite(coef)) throw new SolverError(`GLPK was given the coefficient ${coef}.`);
    return { name: names[column], coef };
  };
  const bounded = [...columns.keys()].filter((c) => columns[c].lower !== 0 || columns[c].upper !== Infinity);
  return {
    name: "program",
    objective: { name: "cost", direction: glpk.GLP_MIN, vars: columns.map(({ cost }, c) => term(c, cost)) },
    subjectTo: rows.map(({ terms, lower, upper }, row) => ({
      name: `r${row}`,
      vars: terms.map(([column, coefficient]) => term(column, coefficient)),
      bnds: bounds(glpk, lower, upper),
    })),
    bounds: bounded.map((c) =>
      Object.assign(bounds(glpk, columns[c].lower, columns[c].upper), { name: names[c] }),
    ),
    generals: names.filter((_, column) => columns[column].whole),
  };
}

class Stalled extends Error {}

/**
 * GLPK can cycle on a badly scaled program. A count of iterations stops it, where a time limit would let a slow
 * machine change the answer. glpk.js offers such a count only as a callback, from which the way out is to throw.
 */
function runSimplex(glpk: GLPK, lp: LP): Answer | null {
  const call = (report: Result): void => {
    // Despite its declared type, the report is the bare answer.
    const { status } = report as unknown as Answer;
    if (status === glpk.GLP_FEAS || status === glpk.GLP_INFEAS) throw new Stalled();
  };
  const cb = { call, each: 100 + 10 * lp.subjectTo.length };
  try {
    // The presolver would hide why a program has no optimum.
    return glpk.solve(lp, { msglev: glpk.GLP_MSG_OFF, presol: false, cb }).result;
  } catch (error) {
    if (error instanceof Stalled) return null;
    throw error;
  }
}

function runBranchAndBound(glpk: GLPK, lp: LP, seconds: number): Answer {
  const tmlim = Math.min(Math.max(seconds, 0.001), LONGEST_SECONDS);
  return glpk.solve(lp, { msglev: glpk.GLP_MSG_OFF, presol: true, tmlim }).result;
}

function solve(glpk: GLPK, program: LinearProgram, seconds: number): ProgramSolution {
  const whole = program.columns.some((column) => column.whole);
  const lp = translate(glpk, program);
  const result = whole ? runBranchAndBound(glpk, lp, seconds) : runSimplex(glpk, lp);
  if (!result) return { status: "stopped", values: null };
  const values = Object.values(result.vars);
  if (result.status === glpk.GLP_OPT)
    return { status: "optimal", values, duals: Object.values(result.dual ?? {}) };
  if (result.status === glpk.GLP_NOFEAS) return { status: "infeasible" };
  // No program of ours is unbounded, so where GLPK says that one is, it has lost its way.
  return { status: "stopped", values: result.status === glpk.GLP_FEAS ? values : null };
}

let loading: Promise<Glpk> | undefined;

function failure(what: string, cause: unknown): SolverError {
  // An instance that has aborted is of no more use, so the next caller loads another.
  loading = undefined;
  return new SolverError(`${what}: ${cause instanceof Error ? cause.message : String(cause)}`, { cause });
}

async function load(): Promise<Glpk> {
  const glpk = await import("glpk.js/node")
    .then((module) => module.default())
    .catch((cause: unknown) => Promise.reject(failure("The solver could not be loaded", cause)));
  return {
    solve(program, seconds = Infinity) {
      try {
        return solve(glpk, program, seconds);
      } catch (cause) {
        throw cause instanceof SolverError ? cause : failure("GLPK failed", cause);
      }
    },
  };
}

/** The one instance of GLPK: one for each solve would exhaust memory. */
export function loadGlpk(): Promise<Glpk> {
  return (loading ??= load());
}
