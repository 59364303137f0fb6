import { areaAddress } from "../../cells/address";
import type { Area, Book } from "../../cells/book";
import { forEachCell, Refusal } from "../../cells/evaluator";
import { Findings } from "../../model/findings";
import type { Affine, Constraint, LinearModel, Variable } from "../../model/linear-model";
import { InputError, type Notice } from "../../model/notice";
import { MODEL_SETTINGS, type Options } from "../../model/setting-registry";
import { checkObjectives, checkSettings, checkSize, withDefaults } from "../../model/settings";
import { quote } from "../../model/wording";
import type { SolverSetup } from "../setup";
import { dataRanges } from "./data-ranges";
import { Definitions, type Definition } from "./definition";
import { cellNames } from "./labels";
import { networkOf, ratesOf } from "./network";
import { readObjectives } from "./objectives";
import { cellOf, holds, readRows, type Rows } from "./rows";
import type { SheetModel, SolverCells } from "./sheet-model";

export function noticeOf({ code, message, cell }: Refusal): Notice {
  return { code, message, ...(cell && { cell }) };
}

export function asInputError<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof Refusal ? new InputError([noticeOf(error)]) : error;
  }
}

export function definitionOf(book: Book, sheet: string): Definition {
  const definition = new Definitions(book).of(sheet);
  if (definition) return definition;
  const message = `There is no sheet ${quote(sheet)} with a model for Solver. Set one up in Solver, or find the models again.`;
  throw new Refusal("no-solver-model", message);
}

function variablesAt({ definition, evaluator }: Rows): Int32Array[] {
  return definition.changing.map((area) => {
    const { variables } = evaluator.page(area.sheet);
    const ids = new Int32Array(area.height * area.width);
    let at = 0;
    forEachCell(area, (row, column) => (ids[at++] = variables.get(row, column)!.id));
    return ids;
  });
}

/** The target's value at the plan in the cells; null if that is no plan, or breaks a constraint. */
function heldValue({ evaluator: { forms }, lower, upper, integer, rows, target }: Rows): number | null {
  const value = ({ constant, variables, coefficients }: Affine): number =>
    coefficients.reduce((sum, factor, k) => sum + factor * forms.variables[variables[k]].present, constant);
  const fits =
    forms.blanks.size < forms.variables.length &&
    forms.variables.every(
      ({ present }, k) =>
        holds(present, ">=", lower[k]) &&
        holds(present, "<=", upper[k]) &&
        (!integer[k] || holds(present, "=", Math.round(present))),
    ) &&
    rows.every(({ left, relation, right }) => holds(value(left), relation, value(right)));
  return fits && target ? value(target) : null;
}

function linearParts(
  book: Book,
  read: Rows,
  variableAt: Int32Array[],
  wholeUnits: boolean,
): Pick<LinearModel, "variables" | "constraints"> {
  const { definition, evaluator, lower, upper, integer } = read;
  const variables: Variable[] = [];
  definition.changing.forEach((area, block) =>
    cellNames(book, area).forEach((name, at) => {
      const k = variableAt[block][at];
      const { present } = evaluator.forms.variables[k];
      const cell = areaAddress(cellOf(area, at));
      variables[k] ??= {
        cell,
        name,
        lower: lower[k],
        upper: upper[k],
        integer: wholeUnits || integer[k] === 1,
        present,
      };
    }),
  );
  const names = new Map<Area, string[]>();
  const constraints = read.rows.map(({ area, index, left, relation, right }): Constraint => {
    if (!names.has(area)) names.set(area, cellNames(book, { ...area, height: evaluator.range(area).height }));
    return { cell: areaAddress(cellOf(area, index)), name: names.get(area)![index], left, relation, right };
  });
  return { variables, constraints };
}

function noticesOf({ definition, evaluator, target }: Rows): Notice[] {
  const notices: Notice[] = [];
  const { changing, rules, ignoresIntegers } = definition;
  const whole = rules.find(({ right }) => right === "");
  if (ignoresIntegers && whole) {
    const message =
      'Solver is set to "Ignore Integer Constraints", so fractions are allowed, and binary means from 0 to 1.';
    notices.push({ code: "integers-ignored", message, cell: areaAddress(whole.left[0]) });
  }
  if (!target?.variables.length) {
    const fact = target ? "No changing cell feeds Solver's target" : "Solver has no target";
    const message = `${fact}, so it asks only for a plan that meets the constraints.`;
    notices.push({ code: "no-target", message, cell: areaAddress(definition.target ?? changing[0]) });
  }
  if (evaluator.textRate) {
    const message =
      "This rate is text, so SUMPRODUCT counts it as 0, in Excel as here. " +
      "Type it as a number or, if it is fuzzy, use NCPA.DEFUZZ of it in its place.";
    notices.push({ code: "text-rate", message, cell: evaluator.textRate });
  }
  if (evaluator.unchecked) {
    const message =
      "This formula has no saved value, so it was worked out but could not be checked against Excel.";
    notices.push({ code: "unchecked-formula", message, cell: evaluator.unchecked });
  }
  return notices;
}

/** The settings for shipments that are given beside Solver's constraints. A network takes them in place of those. */
function shipmentSettings(options: Options): (keyof Options)[] {
  return Object.values(MODEL_SETTINGS)
    .filter(({ key, needs }) => needs && options[key] !== undefined && options[key] !== null)
    .map(({ key }) => key);
}

/** The model of rows that are read already. */
export function modelOf(book: Book, read: Rows, setup: SolverSetup): SheetModel {
  const { definition, evaluator } = read;
  const findings = new Findings();
  checkSize(setup.objectives.length, "objectives");
  if (setup.objectives.length === 0)
    throw new Refusal("unfinished", "There is no objective. Point at a cell to minimise or maximise.");
  const objectives = readObjectives(book, read, setup);
  checkSettings(objectives, setup.options, findings);
  checkObjectives(objectives, (p) => objectives[p].cell, findings);

  const variableAt = variablesAt(read);
  const count = evaluator.forms.variables.length;
  const places = new Int32Array(2 * count);
  variableAt.forEach((ids, block) =>
    ids.forEach((id, at) => ([places[2 * id], places[2 * id + 1]] = [block, at])),
  );
  const network = networkOf(book, read, objectives, (k) =>
    cellOf(definition.changing[places[2 * k]], places[2 * k + 1]),
  );
  const solver: SolverCells = {
    changing: definition.changing,
    variableAt,
    variableOfLane: network?.variableOfLane ?? null,
    target: read.target && {
      cell: definition.target!,
      constant: read.target.constant,
      rates: ratesOf(read.target, count),
    },
    held: heldValue(read),
    data: dataRanges(evaluator),
  };
  const notices = noticesOf(read);
  const given = shipmentSettings(setup.options);
  for (const key of given) {
    const { label, default: usual } = MODEL_SETTINGS[key];
    const value = setup.options[key];
    if (value === (network?.options[key] ?? usual)) continue;
    if (network ? key in network.options : key === "wholeUnits") {
      notices.push({
        code: "solver-overruled",
        message: `The setting ${quote(label)} is followed, though Solver's constraints say otherwise.`,
      });
    } else {
      const message = `The setting ${quote(label)} does not apply to this Solver model. Leave it out, and change the constraints in Solver.`;
      findings.refuse(() => ({ code: "bad-setting", message }));
    }
  }
  findings.throwIfRefused();
  const options = withDefaults({ ...network?.options, ...withoutUnset(setup.options) });
  const linear = (): ReturnType<typeof linearParts> =>
    linearParts(book, read, variableAt, options.wholeUnits);
  if (!network) return { kind: "linear", ...linear(), objectives, options, notices, solver };
  // Naming every cell is slow and seldom needed. As a getter it is also left out when two models are compared.
  return {
    ...network.parts,
    options,
    notices,
    solver: Object.defineProperty(solver, "linear", { get: linear }),
  };
}

function withoutUnset(options: Options): Options {
  return Object.fromEntries(
    Object.entries(options).filter(([, value]) => value !== undefined && value !== null),
  );
}

/** Finding a book's models reads each of them. The first is kept until one is opened, as that is usually it. */
const firstFound = new WeakMap<Book, { key: string; model: SheetModel }>();

function keyOf({ sheet, objectives, options }: SolverSetup): string {
  return JSON.stringify([sheet, objectives, options]);
}

export function keepFound(book: Book, setup: SolverSetup, model: SheetModel): void {
  if (!firstFound.has(book)) firstFound.set(book, { key: keyOf(setup), model });
}

/** Reads the model that Solver keeps for a sheet, with the setup's objectives. Throws an InputError. */
export function readSolverModel(book: Book, setup: SolverSetup): SheetModel {
  const found = firstFound.get(book);
  firstFound.delete(book);
  if (found?.key === keyOf(setup)) return found.model;
  return asInputError(() => modelOf(book, readRows(book, definitionOf(book, setup.sheet)), setup));
}
