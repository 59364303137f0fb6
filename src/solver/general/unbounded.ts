import type { AnyModel } from "../../model/linear-model";
import { laneName, productCount } from "../../model/model";
import { InputError } from "../../model/notice";
import { listed, quote } from "../../model/wording";
import type { LinearProgram } from "../linear-program";
import { SolverError } from "../solver-error";
import type { Highs } from "./highs";

/** A direction in which the program's solutions go on for ever and the cost falls; no part of it is above 1. */
function ray(highs: Highs, { columns, rows }: LinearProgram, cost: Float64Array): Float64Array {
  const cone = (bound: number, open: number): number => (Number.isFinite(bound) ? 0 : open);
  const answer = highs.solve({
    columns: columns.map(({ lower, upper }, k) => ({
      cost: cost[k],
      lower: cone(lower, -1),
      upper: cone(upper, 1),
    })),
    rows: rows.map(({ terms, lower, upper }) => ({
      terms,
      lower: cone(lower, lower),
      upper: cone(upper, upper),
    })),
  });
  if (answer.status !== "optimal" || answer.bound >= 0)
    throw new SolverError("HiGHS called a program unbounded that has no endless direction.");
  return answer.values;
}

/** The fault of a model in which `cost`, the objectives by these weights, falls without end. */
export function endlessGain(
  highs: Highs,
  model: AnyModel,
  program: LinearProgram,
  cost: Float64Array,
  weights: number[],
): InputError {
  const direction = ray(highs, program, cost);
  const moving = (count: number, sign: number): number[] =>
    [...direction.subarray(0, count).keys()].filter((k) => sign * direction[k] > 1e-9);
  const gaining = listed(model.objectives.filter((_, p) => weights[p] !== 0).map(({ name }) => quote(name)));
  if (model.kind === "network") {
    const products = productCount(model);
    const lanes = moving(model.lanes.from.length * products, 1).map((slot) =>
      laneName(model, Math.floor(slot / products)),
    );
    const message =
      `${gaining} gains without end when goods go round the loop ${listed([...new Set(lanes)])}. ` +
      "Check the values of these lanes, or give one of them a capacity.";
    return new InputError([{ code: "endless-loop", message }]);
  }
  const [growing, falling] = [1, -1].map((sign) =>
    moving(model.variables.length, sign).map((variable) => model.variables[variable]),
  );
  const clause = (variables: typeof growing, verb: string): string[] =>
    variables.length === 0 ? [] : [`${listed(variables.map(cellLabel))} can ${verb} for ever`];
  const message =
    `The model is unbounded: ${gaining} improves without end, because ` +
    `${[...clause(growing, "grow"), ...clause(falling, "fall")].join(" and ")}. ` +
    "Add the constraint that is missing, or check whether it should be minimised or maximised.";
  return new InputError([{ code: "unbounded", message, cell: [...growing, ...falling][0]?.cell }]);
}

/** "Chairs (Plan!B4)", or the cell alone where it has no name. */
export function cellLabel({ name, cell }: { name: string; cell: string }): string {
  return name === "" || name === cell ? cell : `${name} (${cell})`;
}
