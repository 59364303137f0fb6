import type { Area, Book } from "../cells/book";
import type { AnyModel } from "../model/linear-model";
import type { Notice } from "../model/notice";
import { proposeModels } from "./detect";
import type { Proposal } from "./proposal";
import { readModel } from "./read-model";
import { setupAreas, type AnySetup } from "./setup";
import { findSheet } from "./areas";
import { hasSolverModel, isSolverReport } from "./solver/solver-sheets";

export interface Search {
  /** Leaves out the Solver models of other sheets. */
  sheet?: string;
  /** Finds the models in the tables. `plans` are the cells that Solver changes. */
  detect?: (book: Book, plans: Area[]) => Proposal[];
}

export function loadSolverReader(): Promise<typeof import("./solver")> {
  return import(/* webpackChunkName: "solver-sheets" */ "./solver");
}

/** The models that a workbook holds, best first: those saved for Solver, then those that its tables suggest. */
export async function findModels(
  book: Book,
  { sheet, detect = proposeModels }: Search = {},
): Promise<Proposal[]> {
  const inTables = (plans: Area[]): Proposal[] =>
    detect({ ...book, sheets: book.sheets.filter((each) => !isSolverReport(each)) }, plans);
  return hasSolverModel(book)
    ? (await loadSolverReader()).withSolverModels(book, inTables, sheet)
    : inTables([]);
}

/** Under manual calculation, the values of formulas may be older than the cells that they use. */
function staleNotices(book: Book, setup: AnySetup): Notice[] {
  const hasFormulas = ({ sheet, top, left, height, width }: Area): boolean | undefined =>
    findSheet(book, sheet)
      ?.formulas?.slice(top, top + height)
      .some((line) => line?.slice(left, left + width).some(Boolean));
  if (!book.manualCalculation || !(setup.kind === "solver" || setupAreas(setup).some(hasFormulas))) return [];
  const message =
    "The workbook is calculated only on request, so the formulas among the data may show old values. " +
    "Press F9 in Excel, and solve again.";
  return [{ code: "manual-calculation", message }];
}

/** Reads any kind of setup. Throws an InputError that names the cells at fault. */
export async function openModel(book: Book, setup: AnySetup): Promise<AnyModel> {
  const model =
    setup.kind === "solver"
      ? (await loadSolverReader()).readSolverModel(book, setup)
      : readModel(book, setup);
  const stale = staleNotices(book, setup);
  return stale.length > 0 ? { ...model, notices: [...stale, ...model.notices] } : model;
}
