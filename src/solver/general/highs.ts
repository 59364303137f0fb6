import type { Basis, Highs as Runtime, HighsCallbackMap, Model, ModelData } from "highs";
import type { LinearProgram } from "../linear-program";
import { SolverError } from "../solver-error";

export interface HighsOptions {
  /** On the clock of `performance.now()`. */
  deadline?: number;
  /** A solution for a search in whole numbers to start from. */
  start?: Float64Array;
  /** That of a program with the same rows and columns, for the simplex to start from. */
  basis?: Basis;
  /** Wants a good solution soon, and will make no use of the bound. */
  rough?: boolean;
  /** A later deadline, for as long as it has no solution at all. */
  overtime?: number;
  /** Only for a program without whole numbers: with them, presolve can lose the optimum. */
  presolve?: boolean;
  /** Told of each better solution in whole numbers, and of the bound now and then. */
  onSearch?: (bound: number, values?: Float64Array) => void;
}

export interface Duals {
  rows: Float64Array;
  columns: Float64Array;
  basis: Basis;
}

export type HighsAnswer =
  /** A program with whole numbers has no duals. */
  | { status: "optimal"; values: Float64Array; bound: number; duals: Duals | null }
  | { status: "stopped"; values: Float64Array | null; bound: number }
  | { status: "infeasible" }
  /** Its cost has no lower bound with fractions allowed. It may still have no solution at all. */
  | { status: "unbounded" };

export interface Highs {
  solve(program: LinearProgram, options?: HighsOptions): HighsAnswer;
}

const SETTINGS = {
  output_flag: false,
  mip_rel_gap: 1e-9,
  mip_abs_gap: 1e-9,
  mip_feasibility_tolerance: 1e-7,
  small_matrix_value: 1e-12,
  large_matrix_value: Number.MAX_VALUE,
  // It takes most of the time of a small search, and the rounding heuristics find as much.
  mip_heuristic_run_feasibility_jump: false,
};
const USUAL_TOLERANCES = { mip_feasibility_tolerance: 1e-6 };
const ROUGH = { presolve: "on", mip_rel_gap: 1e-4, mip_heuristic_run_feasibility_jump: true };
/** The least that HiGHS takes is 1e-10. */
const SIMPLEX_TOLERANCES = { primal_feasibility_tolerance: 1e-9, dual_feasibility_tolerance: 1e-9 };

function translate({ columns, rows }: LinearProgram, integer: boolean): ModelData {
  const size = { numCols: columns.length, numRows: rows.length };
  const starts = new Int32Array(rows.length + 1);
  rows.forEach(({ terms }, row) => (starts[row + 1] = starts[row] + terms.length));
  const indices = new Int32Array(starts[rows.length]);
  const values = new Float64Array(indices.length);
  let entry = 0;
  for (const { terms } of rows) {
    for (const term of terms) {
      indices[entry] = term[0];
      values[entry++] = term[1];
    }
  }
  return {
    ...size,
    colCost: columns.map(({ cost }) => cost),
    colLower: columns.map(({ lower }) => lower),
    colUpper: columns.map(({ upper }) => upper),
    rowLower: rows.map(({ lower }) => lower),
    rowUpper: rows.map(({ upper }) => upper),
    matrix: { format: "csr", ...size, starts, indices, values },
    ...(integer && { integrality: Int32Array.from(columns, ({ whole }) => (whole ? 1 : 0)) }),
  };
}

function run({ constants }: Runtime, model: Model, integer: boolean, options: HighsOptions): HighsAnswer {
  const { deadline = Infinity, overtime = deadline, start, basis, presolve, rough, onSearch } = options;
  const { callbackType, modelStatus, solutionStatus } = constants;
  model.options.set({
    presolve: presolve && !integer ? "on" : "off",
    ...(rough && ROUGH),
    ...(deadline < Infinity && {
      time_limit: Math.max(0.001, (Math.max(deadline, overtime) - performance.now()) / 1000),
    }),
  });
  if (start && integer) model.setSolution({ colValue: start });
  if (basis) model.setBasis(basis);
  const callbacks: HighsCallbackMap = {
    [callbackType.mipImprovingSolution]: ({ data }) =>
      void onSearch?.(data.mip_dual_bound ?? -Infinity, data.mip_solution),
    [callbackType.mipInterrupt]: (event) => {
      const { data } = event;
      onSearch?.(data.mip_dual_bound ?? -Infinity);
      if (performance.now() > deadline && Number.isFinite(data.mip_primal_bound)) event.interrupt();
    },
  };
  const { modelStatus: status } = model.run(onSearch && callbacks);
  const searchBound = (): number => (integer ? Number(model.info.get("mip_dual_bound")) : -Infinity);
  switch (status) {
    case modelStatus.optimal: {
      const { colValue: values, rowDual: rows, colDual: columns } = model.getSolution();
      if (integer) return { status: "optimal", values, bound: searchBound(), duals: null };
      const duals = { rows, columns, basis: model.getBasis() };
      return { status: "optimal", values, bound: model.getObjectiveValue(), duals };
    }
    case modelStatus.infeasible:
      return { status: "infeasible" };
    case modelStatus.unbounded:
    case modelStatus.unboundedOrInfeasible:
      return { status: "unbounded" };
    case modelStatus.interrupted:
    case modelStatus.timeLimit: {
      const found = model.info.get("primal_solution_status") === solutionStatus.feasible;
      return { status: "stopped", values: found ? model.getSolution().colValue : null, bound: searchBound() };
    }
    default:
      throw new Unsettled(`HiGHS ended with the status ${status}.`);
  }
}

class Unsettled extends SolverError {}

function solve(runtime: Runtime, program: LinearProgram, options: HighsOptions): HighsAnswer {
  const integer = program.columns.some(({ whole }) => whole);
  const data = translate(program, integer);
  const attempt = (settings: HighsOptions, tolerances: object): HighsAnswer =>
    runtime.withModel((model) => {
      // The limits on the matrix's entries must be set before it is read.
      model.options.set({ ...SETTINGS, ...tolerances });
      model.passModel(data);
      return run(runtime, model, integer, settings);
    });
  try {
    return attempt(options, integer ? {} : SIMPLEX_TOLERANCES);
  } catch (error) {
    if (!(error instanceof Unsettled || error instanceof runtime.errors.HighsError)) throw error;
    // Rounding can leave HiGHS undecided. Another way, at its usual tolerances, seldom meets the same trouble.
    return attempt(
      { ...options, start: undefined, basis: undefined, presolve: !options.presolve },
      USUAL_TOLERANCES,
    );
  }
}

let loading: Promise<Highs> | undefined;

function failure(what: string, cause: unknown): SolverError {
  // An instance that has aborted, as for lack of memory, is of no more use, so the next caller loads another.
  loading = undefined;
  return new SolverError(`${what}: ${cause instanceof Error ? cause.message : String(cause)}`, { cause });
}

async function load(): Promise<Highs> {
  const runtime = await import("highs")
    .then((module) => module.default())
    .catch((cause: unknown) => Promise.reject(failure("The general solver could not be loaded", cause)));
  return {
    solve(program, options = {}) {
      try {
        return solve(runtime, program, options);
      } catch (cause) {
        throw cause instanceof SolverError ? cause : failure("HiGHS failed", cause);
      }
    },
  };
}

/** The one instance of HiGHS, fetched on first need. */
export function loadHighs(): Promise<Highs> {
  return (loading ??= load());
}
