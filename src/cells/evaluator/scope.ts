import type { Area } from "../book";
import type { Forms } from "./forms";
import type { Budget } from "./limits";
import type { Place, References } from "./references";
import type { Grid, Scalar, Value } from "./values";

/** What a formula may ask of the workbook. */
export interface Workbook {
  readonly references: References;
  readonly forms: Forms;
  readonly budget: Budget;
  /** How deeply formulas are nested on the call stack now. */
  depth: number;
  /** The first cell whose text looks like a number, and which multiplies a changing cell as 0. */
  textRate?: string;
  range(area: Area): Grid;
  /** The cells that the array formula in a cell fills. */
  spillOf(cell: Area): Area | undefined;
  /** What `make` gave the first time that this key was asked for. */
  once<T>(key: string, make: () => T): T;
}

/** One call of a function. Its arguments are worked out when they are asked for. */
export interface Call {
  readonly name: string;
  readonly length: number;
  readonly place: Place;
  readonly workbook: Workbook;
  /** Whether operators work on whole ranges here. */
  readonly onArrays: boolean;
  has(index: number): boolean;
  /** The argument as it is: a range stays one. */
  value(index: number): Value;
  /** The same, with operators inside it working on whole arrays, as they do inside SUMPRODUCT. */
  array(index: number): Grid;
  /** Applies `work` to arguments that each stand for one value. Where some are arrays, so is the result. */
  each(indices: number[], work: (...scalars: Scalar[]) => Value): Value;
  /** What a reference that is given as text stands for. */
  follow(reference: string): Value;
  /** The same call as a cell with no array formula around it would make it. */
  plainly(): Call;
}
