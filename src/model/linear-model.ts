import type { Criterion, Model, Settled } from "./model";
import type { Notice } from "./notice";

/** `constant` + the sum of `coefficients[k]` × variable `variables[k]`. The variables ascend. */
export interface Affine {
  constant: number;
  variables: Int32Array;
  coefficients: Float64Array;
}

/** A changing cell. Its bounds are those of Solver's "non-negative" and "binary"; the rest are constraints. */
export interface Variable {
  cell: string;
  name: string;
  lower: number;
  upper: number;
  integer: boolean;
  /** What the cell holds now. */
  present: number;
}

export interface Constraint {
  cell: string;
  name: string;
  left: Affine;
  relation: "<=" | "=" | ">=";
  right: Affine;
}

export interface LinearObjective extends Criterion {
  cell?: string;
  form: Affine;
}

/** The model of a sheet that was set up for Solver. It has an objective, if only one that is 0 throughout. */
export interface LinearModel {
  kind: "linear";
  variables: Variable[];
  constraints: Constraint[];
  objectives: LinearObjective[];
  options: Settled;
  notices: Notice[];
}

export type AnyModel = Model | LinearModel;
