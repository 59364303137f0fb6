export interface Column {
  cost: number;
  lower: number;
  upper: number;
  whole?: boolean;
}

export type Term = [column: number, coefficient: number];

/** `lower` ≤ the sum of the terms ≤ `upper`. No column stands twice in a row. */
export interface Row {
  terms: Term[];
  lower: number;
  upper: number;
}

/** A program to minimise. An absent bound is ±Infinity. */
export interface LinearProgram {
  columns: Column[];
  rows: Row[];
}

export type ProgramSolution =
  | { status: "optimal"; values: number[]; duals: number[] }
  /** The time limit, or numerical trouble, stopped GLPK. A whole-number search may have a solution by then. */
  | { status: "stopped"; values: number[] | null }
  | { status: "infeasible" };
