import { describeNotice } from "../model/notice";
import { quote } from "../model/wording";
import { amendModel } from "./amend-model";
import { chooseModel } from "./choose-model";
import { usageError } from "./exit";
import type { Flags } from "./flags";
import { describeQuestions, foundIn } from "./found";
import { harmlessLines } from "./harmless";
import { readFiles } from "./load-input";

/** What each column is taken for, and what else it could be. No number is read, so it answers where `solve` refuses. */
export async function tablesText(files: string[], flags: Flags): Promise<string> {
  const contents = await readFiles(files, flags);
  if ("json" in contents)
    throw usageError("A JSON file has no tables. This command is for workbooks and CSV files.");
  const { proposal: chosen, saved } = await chooseModel(contents.book, files.join(", "), flags);
  const proposal = amendModel(contents.book, chosen, flags);
  const found = foundIn(proposal, saved);
  const notices = [...contents.notices, ...proposal.notices];
  if (flags.json) return `${JSON.stringify({ found, notices })}\n`;
  const listed = new Set(found.columns.map(({ range }) => range));
  return harmlessLines([
    `The model ${quote(found.model)}${found.solver === undefined ? "" : ` is read from Solver's settings on the sheet ${quote(found.solver)}`}`,
    ...found.columns.flatMap(({ range, heading, role, label, roles }) => [
      `${range}${heading && ` ${quote(heading)}`}: ${label}`,
      `  --role can make it: ${roles.filter((other) => other !== role).join(", ")}`,
    ]),
    ...found.unused.flatMap(({ range, heading }) =>
      listed.has(range) ? [] : `${range}${heading && ` ${quote(heading)}`}: Not used`,
    ),
    ...describeQuestions(found),
    ...notices.map((notice) => `Notice: ${describeNotice(notice)}`),
  ]);
}
