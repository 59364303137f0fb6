import type { AnyModel } from "../../model/linear-model";
import type { Estimates, Model } from "../../model/model";
import { choiceOf, MODEL_SETTINGS } from "../../model/setting-registry";
import { counted } from "../../model/wording";

/** Whether two columns hold the same numbers, in any order. Those that are `usual` count as none. */
function alike(a: Float64Array | undefined, b: Float64Array | undefined, usual = NaN): boolean {
  if (a && a.length === b?.length && a.every((value, k) => Object.is(value, b[k]))) return true;
  const [first, second] = [a, b].map((values) =>
    (values ?? new Float64Array(0)).filter((value) => !Number.isNaN(value) && value !== usual).sort(),
  );
  return (
    first.length === second.length &&
    first.every((value, k) => Math.abs(value - second[k]) <= 1e-9 * Math.abs(value))
  );
}

function sizeOf({ sites, lanes }: Model): string {
  return `${counted(sites.names.length, "site")} and ${counted(lanes.from.length, "lane")}`;
}

/** How Solver's model differs from the one in the tables. Each phrase follows "Solver's model". */
export function differences(solver: AnyModel, tables: Model): string[] {
  if (solver.kind === "linear") {
    const size = `${counted(solver.variables.length, "changing cell")} and ${counted(solver.constraints.length, "constraint")}`;
    return [
      `has ${size} that are no plain network of supplies and demands, where the tables have ${sizeOf(tables)}`,
    ];
  }
  if (sizeOf(solver) !== sizeOf(tables))
    return [`has ${sizeOf(solver)} where the tables have ${sizeOf(tables)}`];
  const found: string[] = [];
  const compare = (what: string, of: (model: Model) => Estimates | null, usual?: number): unknown =>
    alike(of(solver)?.crisp, of(tables)?.crisp, usual) || found.push(`has other ${what}`);
  compare("supplies", ({ sites }) => sites.supply);
  compare("demands", ({ sites }) => sites.demand);
  compare("capacities on its lanes", ({ lanes }) => lanes.capacity, Infinity);
  compare("minimum loads", ({ lanes }) => lanes.minimum, 0);
  const [target] = solver.objectives;
  if (!tables.objectives.some(({ coefficients }) => alike(coefficients, target.coefficients)))
    found.push("has a target with other rates than any table");
  for (const key of ["supply", "demand"] as const) {
    const { label } = choiceOf(MODEL_SETTINGS[key], solver.options[key])!;
    if (found.length > 0 && solver.options[key] !== tables.options[key])
      found.push(`holds each ${key} ${label.toLowerCase()}`);
  }
  return found;
}
