import type { Area } from "../../cells/book";
import type { AnyModel, LinearModel } from "../../model/linear-model";
import type { Notice } from "../../model/notice";
import { linearPlan, type LinearPlan } from "../../model/public-result";
import type { Outcome, Shipments } from "../../model/result";

/** How a model stands in the cells of a Solver sheet. */
export interface SolverCells {
  /** The changing cells. Each has the variable that `variableAt` gives, by area and then row by row. */
  changing: Area[];
  variableAt: Int32Array[];
  /** For a network, the variable of each lane. One that has no lane is 0. */
  variableOfLane: Int32Array | null;
  /** For a network, the changing cells and the constraints that it was recognised from. */
  linear?: Pick<LinearModel, "variables" | "constraints">;
  /** The target cell, with its constant and what a unit of each variable adds. */
  target: { cell: Area; constant: number; rates: Float64Array } | null;
  /** What the target is at the plan that the sheet holds; null if that plan breaks a constraint. */
  held: number | null;
  /** The ranges of data that the formulas reach. None has a changing cell, or a cell that one feeds. */
  data: Area[];
}

/** A model that was read from a Solver sheet. It is a network where its rows are exactly those of one. */
export type SheetModel = AnyModel & { solver: SolverCells };

export function isSheetModel(model: AnyModel): model is SheetModel {
  return "solver" in model;
}

/** A plan as it goes into the changing cells, and what the target must then show. */
export interface CellPlan {
  blocks: { area: Area; values: number[][] }[];
  target: { cell: Area; value: number } | null;
}

function valuesOf({ variableAt, variableOfLane }: SolverCells, { lanes, amounts }: Shipments): Float64Array {
  const values = new Float64Array(variableAt.reduce((count, { length }) => count + length, 0));
  lanes.forEach((lane, k) => (values[variableOfLane?.[lane] ?? lane] = amounts[k]));
  return values;
}

function targetAt({ target }: SolverCells, values: Float64Array): CellPlan["target"] {
  if (!target) return null;
  const value = target.rates.reduce((sum, rate, k) => sum + rate * values[k], target.constant);
  return { cell: target.cell, value };
}

/** Null for a model that was not read from a Solver sheet. */
export function cellPlan(model: AnyModel, shipments: Shipments): CellPlan | null {
  if (!isSheetModel(model)) return null;
  const { solver } = model;
  const values = valuesOf(solver, shipments);
  const blocks = solver.changing.map((area, k) => ({
    area,
    values: Array.from({ length: area.height }, (_, row) =>
      Array.from(solver.variableAt[k].subarray(row * area.width, (row + 1) * area.width), (at) => values[at]),
    ),
  }));
  return { blocks, target: targetAt(solver, values) };
}

/** A Solver network's plan as the sheet's cells too, without prices. Null for any other model. */
export function sheetResult(model: AnyModel, outcome: Outcome): LinearPlan | null {
  if (!isSheetModel(model) || outcome.status === "infeasible") return null;
  const { linear, variableOfLane } = model.solver;
  if (!linear || !variableOfLane) return null;
  const { lanes, amounts } = outcome.shipments;
  return linearPlan(linear, { shipments: { lanes: lanes.map((lane) => variableOfLane[lane]), amounts } });
}

/** How the answer compares with the plan that the sheet held. Empty for any other model. */
export function heldPlanNotices(model: AnyModel, outcome: Outcome): Notice[] {
  if (!isSheetModel(model) || outcome.status === "infeasible") return [];
  const { held } = model.solver;
  const target = targetAt(model.solver, valuesOf(model.solver, outcome.shipments));
  if (!target || held === null) return [];
  // Solver's own plans are exact only to about a millionth.
  const isSame = Math.abs(held - target.value) <= 1e-6 * Math.abs(held);
  const [before, now] = [held, target.value].map((value) =>
    value.toLocaleString(
      "en-US",
      Math.abs(value) < 1e4 ? { maximumSignificantDigits: 6 } : { maximumFractionDigits: 2 },
    ),
  );
  const message =
    isSame || before === now
      ? `Your sheet has ${before} in its target cell, and so does this plan.`
      : `Your sheet has ${before} in its target cell; this plan gives ${now}.`;
  const [{ sense }, ...others] = model.objectives;
  const isWorse = !isSame && (sense === "max" ? target.value < held : target.value > held);
  const advice = outcome.status === "feasible" && others.length === 0 && isWorse;
  return [
    { code: "held-plan", message: advice ? `${message} Keep your own plan, or allow more time.` : message },
  ];
}
