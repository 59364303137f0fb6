/** A fault of ours or of GLPK, never of the input. It is reported in place of a result that cannot be trusted. */
export class SolverError extends Error {
  override readonly name = "SolverError";
}
