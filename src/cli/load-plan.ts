import type { PlanEntry } from "../analysis/types";
import { findPlan, planFromMatrix } from "../read/read-plan";
import { chooseSheet } from "./book-input";
import { usageError } from "./exit";
import type { Flags } from "./flags";
import type { Input } from "./load-input";
import { readFile } from "../files/read-file";
import { sameFile } from "../files/write-file";

/** The user's own plan, which may stand in the same workbook as the model. */
export async function loadPlan(path: string, input: Input, flags: Flags): Promise<PlanEntry[]> {
  const contents = await readFile(path, flags);
  if ("book" in contents) {
    const { book } = contents;
    const sheets =
      flags.planSheet === undefined ? book.sheets : [chooseSheet(book, flags.planSheet, "plan-sheet")];
    return findPlan({ ...book, sheets }, input.model, sameFile(path, input.file) ? input.areas : []);
  }
  if (flags.planSheet !== undefined) throw usageError("A JSON file has no sheets. Leave out --plan-sheet.");
  // What `ncpa solve --json` prints will do as well as a bare matrix.
  const { json } = contents;
  return planFromMatrix(json instanceof Object && "plan" in json ? json.plan : json, input.model);
}
