import type { Book } from "../cells/book";
import { Findings } from "../model/findings";
import type { AnyModel } from "../model/linear-model";
import type { Notice } from "../model/notice";
import { CRITERION_SETTINGS } from "../model/setting-registry";
import { quote } from "../model/wording";
import { openModel } from "../read/open-book";
import type { Proposal } from "../read/proposal";
import { setupAreas, type AnySetup, type Setup, type SolverSetup } from "../read/setup";
import { readWishes } from "../read/wish-tables";
import { amendModel } from "./amend-model";
import { chooseModel } from "./choose-model";
import type { Flags } from "./flags";
import { describeFound, foundIn, withSolverRanges } from "./found";
import type { Input } from "./input";
import { onlyObjectives, onlyTables, optionsOf, withNotices, withSettings } from "./settings";

export async function bookInput(book: Book, files: string[], flags: Flags): Promise<Input> {
  const { proposal: chosen, saved, tables } = await chooseModel(book, files.join(", "), flags);
  const proposal = amendModel(book, chosen, flags);
  const { setup, model } = await readAdjusted(book, proposal.setup, flags);
  // A setting that a flag gives has settled the question about it.
  const given = optionsOf(flags);
  const questions = proposal.questions.filter(
    ({ answers }) => !answers.some(({ options = {} }) => Object.keys(options).some((key) => key in given)),
  );
  const found = withSolverRanges(foundIn({ ...proposal, setup, questions }, saved, model), model, tables);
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
  const { adjusted, kept, notices } = withSettings(original, flags);
  if (adjusted.kind) {
    const model = onlyObjectives(await openModel(book, adjusted), kept);
    return { setup: adjusted, model: withNotices(model, notices) };
  }
  const whole = kept.length < adjusted.objectives.length ? withScenariosRead(book, adjusted) : adjusted;
  const model = await openModel(book, onlyTables(whole, kept));
  return { setup: onlyTables(adjusted, kept), model: withNotices(model, notices) };
}

/** The changes in a table of scenarios may name an objective that is to be left out, so they are read first. */
function withScenariosRead(book: Book, { scenarioTable, ...setup }: Setup): Setup {
  const findings = new Findings();
  const { scenarios } = readWishes(book, { scenarios: setup.scenarios, scenarioTable }, findings);
  findings.throwIfRefused();
  return { ...setup, scenarios };
}

/** Flags pick objectives by the names that the reader gives them, so with such flags the sheet is read twice. */
async function readSolver(
  book: Book,
  original: SolverSetup,
  flags: Flags,
): Promise<{ setup: AnySetup; model: AnyModel }> {
  const options = { ...original.options, ...optionsOf(flags) };
  const plain = await openModel(book, { ...original, options });
  if (!flags.objective && Object.values(CRITERION_SETTINGS).every(({ key }) => !flags[key]))
    return { setup: original, model: plain };
  const objectives = original.objectives.map((objective, p) => {
    const { name, sense } = plain.objectives[p];
    return { ...objective, name, sense };
  });
  const { adjusted, kept, notices } = withSettings({ ...original, objectives }, flags);
  const model = withNotices(await openModel(book, adjusted), notices);
  // The reader takes the target's sense from the sheet.
  const aimed = model.objectives.map((objective, p) => ({
    ...objective,
    sense: adjusted.objectives[p].sense,
  }));
  return { setup: adjusted, model: onlyObjectives({ ...model, objectives: aimed } as AnyModel, kept) };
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
