import type { GLPK, LP } from "glpk.js/node";
import type { LinearProgram, ProgramSolution } from "./linear-program";
import { SolverError } from "./solver-error";

export { SolverError };

export interface Glpk {
  solve(program: LinearProgram, seconds: number): ProgramSolution;
}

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
  return {
    name: "program",
    objective: { name: "cost", direction: glpk.GLP_MIN, vars: columns.map(({ cost }, c) => term(c, cost)) },
    subjectTo: rows.map(({ terms, lower, upper }, row) => ({
      name: `r${row}`,
      vars: terms.map(([column, coefficient]) => term(column, coefficient)),
      bnds: bounds(glpk, lower, upper),
    })),
    bounds: columns.flatMap(({ lower, upper }, c) =>
      lower === 0 && upper === Infinity ? [] : { name: names[c], ...bounds(glpk, lower, upper) },
    ),
    generals: names.filter((_, column) => columns[column].whole),
  };
}

function solve(glpk: GLPK, program: LinearProgram, seconds: number): ProgramSolution {
  const whole = program.columns.some((column) => column.whole);
  const tmlim = Math.min(Math.max(seconds, 0.001), LONGEST_SECONDS);
  // Whole numbers need the presolver; for the rest it would hide why a program has no optimum.
  const { result } = glpk.solve(translate(glpk, program), { msglev: glpk.GLP_MSG_OFF, presol: whole, tmlim });
  const values = Object.values(result.vars);
  if (result.status === glpk.GLP_OPT)
    return { status: "optimal", values, duals: Object.values(result.dual ?? {}) };
  if (result.status === glpk.GLP_NOFEAS) return { status: "infeasible" };
  if (result.status === glpk.GLP_UNBND) throw new SolverError("GLPK was given an unbounded program.");
  return { status: "stopped", values: whole && result.status === glpk.GLP_FEAS ? values : null };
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
    solve(program, seconds) {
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
