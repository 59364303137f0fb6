import type { AnyModel, Constraint, LinearModel } from "../../model/linear-model";
import type { Estimates, Model } from "../../model/model";
import { choiceOf, MODEL_SETTINGS } from "../../model/setting-registry";
import { counted, quote } from "../../model/wording";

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

function named({ name, cell }: { name: string; cell: string }): string {
  return `${quote(name)} (${cell})`;
}

/** The first thing that keeps a linear model from being the tables' network. */
function beyondNetwork({ variables, constraints, objectives }: LinearModel, { lanes }: Model): string {
  if (variables.length !== lanes.from.length)
    return `has ${counted(variables.length, "changing cell")} where the tables have ${counted(lanes.from.length, "lane")}`;
  const changing = new Set(variables.map(({ cell }) => cell));
  const totals = constraints.filter(({ cell, right }) => !changing.has(cell) || right.variables.length > 0);
  const variablesIn = ({ left, right }: Constraint): number[] => [...left.variables, ...right.variables];
  const uses = new Int32Array(variables.length);
  for (const total of totals) for (const variable of variablesIn(total)) uses[variable]++;
  const further =
    totals.find(
      ({ left, right }) => new Set([...left.coefficients, ...right.coefficients].map(Math.abs)).size > 1,
    ) ?? totals.findLast((total) => variablesIn(total).every((variable) => uses[variable] > 2));
  if (further) return `has a constraint that is no supply or demand, ${named(further)}`;
  const loose = variables.find((_, variable) => uses[variable] < 2);
  if (loose) return `has no supply or no demand over ${named(loose)}, so a constraint may be missing`;
  const [{ form }] = objectives;
  if (form.constant !== 0) return `adds ${Number(form.constant.toPrecision(9))} to its target`;
  return "does not hold all its supplies, all its demands or all its changing cells to one rule";
}

/** How Solver's model differs from the one in the tables. Each phrase follows "Solver's model". */
export function differences(solver: AnyModel, tables: Model): string[] {
  if (solver.kind === "linear") return [beyondNetwork(solver, tables)];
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
