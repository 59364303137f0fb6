import type { Book } from "../cells/book";
import type { AnyModel } from "../model/linear-model";
import type { Notice } from "../model/notice";
import { CRITERION_SETTINGS, MODEL_SETTINGS } from "../model/setting-registry";
import { quote } from "../model/wording";
import { openModel } from "../read/open-book";
import type { Proposal } from "../read/proposal";
import { setupAreas, type AnySetup, type SolverSetup } from "../read/setup";
import { amendModel } from "./amend-model";
import { chooseModel } from "./choose-model";
import { usageError } from "./exit";
import type { Flags } from "./flags";
import { describeFound, foundIn } from "./found";
import type { Input } from "./input";
import { flagOf, onlyObjectives, onlyTables, withSettings } from "./settings";

export async function bookInput(book: Book, files: string[], flags: Flags): Promise<Input> {
  const { proposal: chosen, saved } = await chooseModel(book, files.join(", "), flags);
  const proposal = amendModel(book, chosen, flags);
  const { setup, model } = await readAdjusted(book, proposal.setup, flags);
  const found = foundIn({ ...proposal, setup }, saved, model);
  const notices = [...proposal.notices, ...unusedNotices(proposal, model), ...model.notices];
  return {
    files,
    model: { ...model, notices },
    found,
    description: describeFound(found, model),
    areas: setupAreas(proposal.setup),
  };
}

async function readAdjusted(
  book: Book,
  original: AnySetup,
  flags: Flags,
): Promise<{ setup: AnySetup; model: AnyModel }> {
  if (original.kind === "solver") return readSolver(book, original, flags);
  const { adjusted, kept } = withSettings(original, flags);
  if (adjusted.kind) return { setup: adjusted, model: onlyObjectives(await openModel(book, adjusted), kept) };
  const setup = onlyTables(adjusted, kept);
  return { setup, model: await openModel(book, setup) };
}

/** A flag that Solver's own settings would overrule is refused rather than ignored. */
async function readSolver(
  book: Book,
  original: SolverSetup,
  flags: Flags,
): Promise<{ setup: AnySetup; model: AnyModel }> {
  const overruled = [CRITERION_SETTINGS.sense, ...Object.values(MODEL_SETTINGS).filter(({ needs }) => needs)];
  const given = overruled.find(({ key }) => flags[key] !== undefined);
  if (given) {
    throw usageError(
      `${flagOf(given)} does not apply to a Solver model, whose target and constraints are read from its sheet. Change them in Solver, or choose the tables' model with --model.`,
    );
  }
  // An added objective is known by its label only once it has been read.
  const unnamed = original.objectives.some(({ name }) => name === "");
  const names = unnamed ? (await openModel(book, original)).objectives : original.objectives;
  const objectives = original.objectives.map((objective, p) => ({ ...objective, name: names[p].name }));
  const { adjusted, kept } = withSettings({ ...original, objectives }, flags);
  return { setup: adjusted, model: onlyObjectives(await openModel(book, adjusted), kept) };
}

/** A network's reader says what its own tables leave unused; the rest is known only to the finder. */
function unusedNotices({ unused }: Proposal, model: AnyModel): Notice[] {
  const said = new Set(model.notices.filter(({ code }) => code.startsWith("unused")).map(({ cell }) => cell));
  return unused
    .filter(({ range }) => !said.has(range))
    .map(({ range, heading, why, weighty }) => ({
      code: weighty ? "unused-cost" : "unused",
      message: `${heading ? quote(heading) : "This range"} is not used, because ${why}.`,
      cell: range,
    }));
}
