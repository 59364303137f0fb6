import { areaAddress } from "../../cells/address";
import type { Area, Book } from "../../cells/book";
import { Form, Refusal } from "../../cells/evaluator";
import { formatAt } from "../../cells/number-formats";
import type { Affine, LinearObjective } from "../../model/linear-model";
import { nameKey } from "../../model/names";
import { DEFAULT_S, DEFAULT_T } from "../../model/setting-registry";
import { sheetOf } from "../areas";
import type { SolverSetup } from "../setup";
import type { Definition } from "./definition";
import { areaName, sideLabels } from "./labels";
import { blaming, cellOf, checkFinite, termIn, type Rows } from "./rows";

const NOTHING: Affine = { constant: 0, variables: new Int32Array(0), coefficients: new Float64Array(0) };

/** Solver's target, as a setup lists it. */
export function targetObjective(book: Book, { target, aim }: Definition): SolverSetup["objectives"][number] {
  const name = target ? areaName(book, target) || "Target" : "Any plan that fits";
  return { name, sense: target && aim === "max" ? "max" : "min" };
}

/** Whether two lists of labels are the same names in another order. */
function areShuffled(a: string[], b: string[]): boolean {
  const [first, second] = [a.map(nameKey), b.map(nameKey)];
  return first.join() !== second.join() && first.sort().join() === second.sort().join();
}

/** A table of rates stands for its sum product with the block of changing cells that has its shape. */
function tableForm(book: Book, { definition, evaluator }: Rows, table: Area): Affine {
  const refuse = (message: string): Refusal => new Refusal("bad-objective", message, areaAddress(table));
  const blocks = definition.changing.filter(
    ({ height, width }) => height === table.height && width === table.width,
  );
  const cure = "Put the total in a cell, with SUMPRODUCT for one, and point at that.";
  if (blocks.length !== 1)
    throw refuse(
      `An objective is one cell, or a table with the shape of just one block of changing cells. ${cure}`,
    );
  const [own, theirs] = [sideLabels(book, table), sideLabels(book, blocks[0])];
  const isTurned =
    table.height > 1 && own.rows.join() === theirs.columns.join() && own.rows.join() !== theirs.rows.join();
  if (isTurned || areShuffled(own.rows, theirs.rows) || areShuffled(own.columns, theirs.columns))
    throw refuse(`This table has its names in another order than the changing cells have. ${cure}`);
  const variables = evaluator.cells(blocks[0]) as Form[];
  const terms = evaluator.cells(table).map((cell, k) => {
    const rate = termIn(cell, "an objective", () => areaAddress(cellOf(table, k)));
    if (rate instanceof Form)
      throw refuse(`These cells depend on the changing cells, so they are no rates. ${cure}`);
    return [variables[k].id, rate];
  });
  terms.sort((a, b) => a[0] - b[0]);
  return {
    constant: 0,
    variables: Int32Array.from(terms, ([variable]) => variable),
    coefficients: Float64Array.from(terms, ([, rate]) => rate),
  };
}

function addedForm(book: Book, read: Rows, area: Area): Affine {
  if (area.height * area.width > 1) return tableForm(book, read, area);
  const { evaluator } = read;
  const [form] = evaluator.forms.affines([
    termIn(evaluator.cells(area)[0], "an objective", () => areaAddress(area)),
  ]);
  if (form.variables.length > 0) return form;
  const message =
    "No changing cell feeds this cell, so no plan can change it. Point at a total that depends on the plan.";
  throw new Refusal("bad-objective", message, areaAddress(area));
}

/** The objectives of a setup as forms. The target's aim is always the one that Solver has now. */
export function readObjectives(book: Book, read: Rows, { objectives }: SolverSetup): LinearObjective[] {
  const { definition } = read;
  return objectives.map(({ cell: added, name, sense, s, t, ...wishes }) => {
    const cell = added ? { ...added, sheet: sheetOf(book, added).name } : definition.target;
    const where = (): string => areaAddress(cell!);
    const form = added ? blaming(where, () => addedForm(book, read, cell!)) : (read.target ?? NOTHING);
    checkFinite(form, where);
    const own = added ? { name: areaName(book, added) || where(), sense } : targetObjective(book, definition);
    const format = cell && formatAt(sheetOf(book, cell), cell.top, cell.left);
    return {
      ...wishes,
      name: name.trim() || own.name,
      sense: own.sense,
      s: s ?? DEFAULT_S,
      t: t ?? DEFAULT_T,
      form,
      ...(cell && { cell: where() }),
      ...(format && { display: { format } }),
    };
  });
}
