import { modelFromProblem } from "../model/from-problem";
import type { Model } from "../model/model";
import type { Problem } from "../model/problem";
import type { Area } from "../cells/book";
import { usageError } from "./exit";
import type { Flags } from "./flags";
import type { Found } from "./found";
import { readFile } from "../files/read-file";
import { withSettings } from "./settings";

/** A model and, if it came from cells, where they were found: for programs, and in words. */
export interface Input {
  file: string;
  model: Model;
  found?: Found;
  description?: string[];
  areas?: Area[];
}

export async function loadInput(file: string, flags: Flags): Promise<Input> {
  const contents = await readFile(file, flags);
  const input =
    "book" in contents
      ? (await import(/* webpackChunkName: "book" */ "./book-input")).bookInput(contents.book, file, flags)
      : { file, model: problemModel(contents.json, flags) };
  return { ...input, model: { ...input.model, notices: [...contents.notices, ...input.model.notices] } };
}

function problemModel(json: unknown, flags: Flags): Model {
  if (flags.sheet !== undefined || flags.model !== undefined) {
    throw usageError("A JSON file holds one problem. --sheet and --model are for workbooks.");
  }
  return modelFromProblem(takesSettings(json) ? withSettings(json, flags) : json);
}

/** Data of any other shape go on as they are, to be refused with all their faults. */
function takesSettings(json: unknown): json is Problem {
  const isRecord = (value: unknown): value is Record<string, unknown> =>
    typeof value === "object" && value !== null && !Array.isArray(value);
  if (!isRecord(json) || !isRecord(json.options ?? {}) || !Array.isArray(json.objectives)) return false;
  return json.objectives.every(
    (objective) => isRecord(objective) && typeof (objective.name ?? "") === "string",
  );
}
