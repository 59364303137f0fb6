import type { Book } from "../cells/book";
import { readFile } from "../files/read-file";
import { sameFile } from "../files/write-file";
import { modelFromProblem } from "../model/from-problem";
import type { AnyModel } from "../model/linear-model";
import type { Notice } from "../model/notice";
import { usageError } from "./exit";
import type { Flags } from "./flags";
import type { Input } from "./input";
import { onlyObjectives, onlyTables, withNotices, withSettings, type Adjustable } from "./settings";

export type { Input };

/** One problem in JSON, or any number of workbooks and tables as one workbook. */
export async function readFiles(
  files: string[],
  flags: Flags,
): Promise<{ notices: Notice[] } & ({ book: Book } | { json: unknown })> {
  if (files.length === 1) return readFile(files[0], flags);
  const books = [];
  for (const [k, path] of files.entries()) {
    if (files.slice(0, k).some((other) => sameFile(other, path)))
      throw usageError(`${path} is given twice. Give each file once.`);
    const contents = await readFile(path, flags);
    if ("json" in contents) throw usageError(`${path} is JSON, which holds a whole problem. Give it alone.`);
    books.push({ path, ...contents });
  }
  const { joinBooks } = await import(/* webpackChunkName: "book" */ "../files/join-books");
  return { book: joinBooks(books), notices: books.flatMap(({ notices }) => notices) };
}

export async function loadInput(files: string[], flags: Flags): Promise<Input> {
  const contents = await readFiles(files, flags);
  const input =
    "book" in contents
      ? await (
          await import(/* webpackChunkName: "book" */ "./book-input")
        ).bookInput(contents.book, files, flags)
      : { files, model: problemModel(contents.json, flags) };
  return { ...input, model: withNotices(input.model, contents.notices) };
}

function problemModel(json: unknown, flags: Flags): AnyModel {
  if (
    [flags.sheet, flags.model, flags.lanes, flags.sites, flags.role, flags.answer, flags.aims].some(
      (flag) => flag !== undefined,
    )
  ) {
    throw usageError(
      "A JSON file holds one problem. --sheet, --model and the flags on tables and cells are for workbooks.",
    );
  }
  if (!takesSettings(json)) return modelFromProblem(json);
  const { adjusted, kept, notices } = withSettings(json, flags);
  const model =
    "sites" in json
      ? onlyObjectives(modelFromProblem(adjusted), kept)
      : modelFromProblem(onlyTables(adjusted, kept));
  return withNotices(model, notices);
}

/** Data of any other shape go on as they are, to be refused with all their faults. */
function takesSettings(json: unknown): json is Adjustable {
  const isRecord = (value: unknown): value is Record<string, unknown> =>
    typeof value === "object" && value !== null && !Array.isArray(value);
  if (!isRecord(json) || !isRecord(json.options ?? {}) || !Array.isArray(json.objectives)) return false;
  return json.objectives.every(
    (objective) => isRecord(objective) && typeof (objective.name ?? "") === "string",
  );
}
