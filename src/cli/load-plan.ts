import type { PlanEntry } from "../analysis/types";
import { fileError } from "../files/file-error";
import { readFile } from "../files/read-file";
import { sameFile } from "../files/write-file";
import { flatPlan, planFromShipments } from "../read/flat-plan";
import { findPlan, planFromMatrix } from "../read/read-plan";
import { chooseSheet } from "./choose-model";
import { usageError } from "./exit";
import type { Flags } from "./flags";
import type { Input } from "./input";

/** The user's own plan, which may stand in the same workbook as the model. */
export async function loadPlan(
  path: string,
  { model, files, areas }: Input,
  flags: Flags,
): Promise<PlanEntry[]> {
  if (model.kind === "linear") {
    throw usageError(
      'A Solver model has its plan in its changing cells. "ncpa solve" compares that plan with the best.',
    );
  }
  const contents = await readFile(path, flags);
  const noPlan = (cure: string): Error => fileError(path, "no-plan", `No plan was found. ${cure}`);
  if ("book" in contents) {
    const sheets =
      flags.planSheet === undefined
        ? contents.book.sheets
        : [chooseSheet(contents.book, flags.planSheet, "plan-sheet")];
    const book = { ...contents.book, sheets };
    const inputs = files.some((file) => sameFile(path, file)) ? areas : [];
    const plan = flatPlan(book, model, inputs) ?? (model.tableau && findPlan(book, model, inputs));
    if (plan) return plan;
    throw noPlan("Give a list headed From, To and Amount, with Mode and Product where the model has them.");
  }
  if (flags.planSheet !== undefined) throw usageError("A JSON file has no sheets. Leave out --plan-sheet.");
  // What `ncpa solve --json` prints will do as well as a bare matrix.
  const { plan, shipments }: { plan?: unknown; shipments?: unknown } = Object(contents.json);
  if (model.tableau && (plan !== undefined || !Array.isArray(shipments)))
    return planFromMatrix(plan ?? contents.json, model);
  if (Array.isArray(shipments)) return planFromShipments(shipments, model);
  throw noPlan('Give its "shipments", each with "from", "to" and "amount".');
}
