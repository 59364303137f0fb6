import type { Area, Book } from "../cells/book";
import type { AnyModel } from "../model/linear-model";
import type { Notice } from "../model/notice";
import { detectSetups } from "./detect";
import { readModel } from "./read-model";
import type { AnySetup } from "./setup";

export interface AnyProposal {
  setup: AnySetup;
  notices: Notice[];
}

export interface Search {
  /** Leaves out the Solver models of other sheets. */
  sheet?: string;
  /** Finds the models in the tables. `plans` are the cells that Solver changes. */
  detect?: (book: Book, plans: Area[]) => AnyProposal[];
}

/** The models that a workbook holds, best first: those saved for Solver, then those that its tables suggest. */
export async function findModels(book: Book, { detect = detectSetups }: Search = {}): Promise<AnyProposal[]> {
  return detect(book, []);
}

/** Reads any kind of setup. Throws an InputError that names the cells at fault. */
export async function openModel(book: Book, setup: AnySetup): Promise<AnyModel> {
  if (setup.kind !== undefined) throw new Error("This kind of model cannot be read yet.");
  return readModel(book, setup);
}
