import { areaAddress, cellAddress } from "../../cells/address";
import type { Area, Book } from "../../cells/book";
import { Evaluator, Failure, forEachCell, Form, Refusal, type Scalar } from "../../cells/evaluator";
import type { Affine, Constraint } from "../../model/linear-model";
import { MAX_NUMBER } from "../../model/limits";
import { counted, formatCount, quote } from "../../model/wording";
import { broken, type Definition, type SolverRule } from "./definition";

type Term = number | Form;

/** A constraint, before it has a name. Its left side is cell `index` of `area`. */
export interface Row extends Pick<Constraint, "left" | "relation" | "right"> {
  area: Area;
  index: number;
  /** The range of the right side, where that has one cell for each on the left. */
  rightArea?: Area;
}

/** A Solver model in numbers: all that its names and formulas say, and none of its labels. */
export interface Rows {
  definition: Definition;
  evaluator: Evaluator;
  lower: Float64Array;
  upper: Float64Array;
  integer: Uint8Array;
  rows: Row[];
  target: Affine | null;
}

/** Solver's own default for how nearly a constraint must hold. */
const PRECISION = 1e-6;
/** Solver's reports write 1E+30 for no limit, and modellers do the same. */
const ENDLESS = 1e30;

export function holds(left: number, relation: Row["relation"], right: number): boolean {
  const room = PRECISION * Math.max(1, Math.abs(right));
  return (relation === ">=" || left <= right + room) && (relation === "<=" || left >= right - room);
}

export function cellOf({ sheet, top, left, width }: Area, index: number): Area {
  return { sheet, top: top + Math.floor(index / width), left: left + (index % width), height: 1, width: 1 };
}

/** A cell as a side of a constraint or as an objective, where a blank is 0. */
export function termIn(scalar: Scalar, role: string, where: () => string): Term {
  if (typeof scalar === "number" || scalar instanceof Form) return scalar;
  if (scalar instanceof Failure) {
    const message = `This cell gives ${scalar.error}, and ${role} depends on it. Mend the cell.`;
    throw new Refusal("error-cell", message, scalar.cell ?? where());
  }
  if (typeof scalar !== "string" || scalar.trim() === "") return Number(scalar);
  throw new Refusal(
    "not-a-number",
    `${quote(scalar)} is text, but ${role} needs a number here. Type one.`,
    where(),
  );
}

export function checkFinite({ constant, coefficients }: Affine, where: () => string): void {
  if (Math.abs(constant) < MAX_NUMBER && coefficients.every((factor) => Math.abs(factor) < MAX_NUMBER))
    return;
  throw new Refusal(
    "too-large",
    "This cell works with numbers too large to solve with. Use larger units.",
    where(),
  );
}

function sidesOf(evaluator: Evaluator, sheet: string, { left, right }: SolverRule): [Term[], Term[], Area?] {
  const first = (): string => areaAddress(left[0]);
  const lefts = left.flatMap((area) =>
    evaluator.cells(area).map((cell, k) => termIn(cell, "a constraint", () => areaAddress(cellOf(area, k)))),
  );
  const grids = blaming(first, () => evaluator.gridsOf(right, sheet));
  const count = grids.reduce((sum, { size }) => sum + size, 0);
  if (count !== 1 && count !== lefts.length)
    throw broken(`holds ${counted(lefts.length, "cell")} against ${formatCount(count)}`, first());
  const cells = blaming(first, () => evaluator.cellsOf(grids));
  const area = grids.length === 1 ? grids[0].area : undefined;
  const rights = cells.map((cell, k) =>
    termIn(cell, "a constraint", () => (area ? areaAddress(cellOf(area, k)) : first())),
  );
  return [lefts, rights, cells.length === lefts.length ? area : undefined];
}

/** A refusal of what stands in no cell points at the cells that it concerns. */
export function blaming<T>(cell: () => string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) error.cell ??= cell();
    throw error;
  }
}

/** Applies "integer" and "binary". Returns the binary variables. */
function markWhole({ definition, evaluator, integer }: Rows): number[] {
  const binaries: number[] = [];
  for (const { left, relation } of definition.rules.filter(({ right }) => right === "")) {
    if (relation === "different") {
      const message =
        'An "all different" constraint is not linear. State it with a table of binary cells instead.';
      throw new Refusal("not-linear", message, areaAddress(left[0]));
    }
    for (const area of left) {
      const { variables } = evaluator.page(area.sheet);
      forEachCell(area, (row, column) => {
        const variable = variables.get(row, column);
        if (!variable)
          throw broken(
            `holds this cell to be ${relation}, but it is no changing cell`,
            cellAddress(area.sheet, row, column),
          );
        if (!definition.ignoresIntegers) integer[variable.id] = 1;
        if (relation === "binary") binaries.push(variable.id);
      });
    }
  }
  return binaries;
}

/** Throws a Refusal at the first cell that cannot be read. */
export function readRows(
  book: Book,
  definition: Definition,
  evaluator = new Evaluator(book, definition.changing),
): Rows {
  const { sheet, target, aim, rules, nonNegative } = definition;
  const count = evaluator.forms.variables.length;
  const read: Rows = {
    definition,
    evaluator,
    lower: new Float64Array(count).fill(nonNegative ? 0 : -Infinity),
    upper: new Float64Array(count).fill(Infinity),
    integer: new Uint8Array(count),
    rows: [],
    target: null,
  };
  const aimed = target ? termIn(evaluator.cells(target)[0], "the target", () => areaAddress(target)) : 0;
  const terms = [aimed];
  const places: Omit<Row, "left" | "right">[] = [];
  for (const rule of rules.filter(({ right }) => right !== "")) {
    const [lefts, rights, rightArea] = sidesOf(evaluator, sheet, rule);
    const relation = rule.relation as Row["relation"];
    let k = 0;
    for (const area of rule.left) {
      const { variables } = evaluator.page(area.sheet);
      const { height, width } = evaluator.range(area);
      forEachCell({ ...area, height, width }, (row, column) => {
        const [left, right] = [lefts[k], rights[rights.length === 1 ? 0 : k]];
        k++;
        const variable = variables.get(row, column);
        // A lower bound of its own takes the place of "non-negative", even where it is below zero.
        if (variable && relation === ">=" && typeof right === "number" && right < 0)
          read.lower[variable.id] = -Infinity;
        if (typeof right === "number" && relation === (right > 0 ? "<=" : ">=") && Math.abs(right) >= ENDLESS)
          return;
        places.push({ area, index: (row - area.top) * area.width + column - area.left, relation, rightArea });
        terms.push(left, right);
      });
    }
  }
  if (target && typeof aim === "number") {
    places.push({ area: target, index: 0, relation: "=" });
    terms.push(aimed, aim);
  }
  for (const variable of markWhole(read)) [read.lower[variable], read.upper[variable]] = [0, 1];

  const forms = blaming(
    () => areaAddress(definition.changing[0]),
    () => evaluator.forms.affines(terms),
  );
  if (target) checkFinite((read.target = forms[0]), () => areaAddress(target));
  places.forEach((place, k) => {
    const [left, right] = [forms[2 * k + 1], forms[2 * k + 2]];
    for (const side of [left, right]) checkFinite(side, () => areaAddress(cellOf(place.area, place.index)));
    const isFixed = left.variables.length + right.variables.length === 0;
    if (!isFixed || !holds(left.constant, place.relation, right.constant))
      read.rows.push({ ...place, left, right });
  });
  return read;
}
