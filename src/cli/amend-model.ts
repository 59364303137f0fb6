import { parseArea, parseBox } from "../cells/address";
import type { Area, Book } from "../cells/book";
import { didYouMean } from "../model/name-finder";
import { nameKey } from "../model/names";
import { listed, quote } from "../model/wording";
import { overlaps } from "../read/areas";
import { pickBlocks } from "../read/pick";
import type { Proposal } from "../read/proposal";
import { listColumns, networkOf, withAnswer, withBlocks, withRole, type ListedColumn } from "../read/roles";
import type { NetworkSetup, SolverSetup } from "../read/setup";
import { choose, nameAndValue } from "./choose";
import { chooseSheet } from "./choose-model";
import { usageError } from "./exit";
import type { TableFlags } from "./flags";
import { questionKeys } from "./found";

// What the pane's page "Are these your tables?" changes by clicks, by flags.

const AIMS = { min: "minimise", max: "maximise" };

/** `Rates!C2:C9`, or `C2:C9` on the given sheet. */
function areaOf(text: string, sheet: string): Area | null {
  const box = parseBox(text.trim());
  return box ? { sheet, ...box } : parseArea(text);
}

/** A range that names no sheet is on that of --sheet, or on the only one. */
function pickedArea(
  book: Book,
  text: string,
  flag: string,
  sheet = book.sheets.length === 1 ? book.sheets[0].name : "",
): Area {
  const area = areaOf(text, sheet);
  if (!area?.sheet)
    throw usageError(`--${flag} takes a range with its headings, such as Rates!A1:D20, not ${quote(text)}.`);
  return { ...area, sheet: chooseSheet(book, area.sheet, flag).name };
}

/** By its heading, or by any of its cells. */
function findColumn(proposal: Proposal, wish: string, flag: string): ListedColumn {
  const columns = listColumns(proposal);
  const headed = columns.filter(({ heading }) => nameKey(heading) === nameKey(wish));
  const touched = columns.filter(({ range }) => {
    const area = parseArea(range);
    const given = area && /[\d:]/.test(wish) && areaOf(wish, area.sheet);
    return (
      given && nameKey(given.sheet) === nameKey(area.sheet) && overlaps({ ...given, sheet: area.sheet }, area)
    );
  });
  const found = headed.length > 0 ? headed : touched;
  if (found.length === 1) return found[0];
  if (found.length > 1) {
    throw usageError(
      `${flag}: ${quote(wish)} could be ${listed(
        found.map(({ range }) => range),
        "or",
      )}. Give one of these ranges.`,
    );
  }
  const known = columns.map(({ heading, range }) => (heading ? quote(heading) : range));
  throw usageError(
    `${flag}: There is no column ${quote(wish)}.${didYouMean(
      wish,
      columns.map(({ heading }) => heading),
    )} Choose ${listed([...new Set(known)], "or")}.`,
  );
}

function assignRole(proposal: Proposal, wish: string, role: string, flag: string): Proposal {
  const { range, heading, choices } = findColumn(proposal, wish, flag);
  const spelt = nameKey(role).replace(/ize$/, "ise");
  const choice =
    choices.find(({ id }) => nameKey(id) === spelt) ??
    choices.find(({ id }) => nameKey(id.split(":")[0]) === spelt);
  if (choice) {
    const changed = withRole(
      proposal,
      range,
      nameKey(choice.id) === spelt ? choice.id : choice.id.split(":")[0],
    );
    // The flag has settled any question about the column.
    const questions = changed.questions.filter(({ answers }) => !answers.some(({ roles }) => roles?.[range]));
    return { ...changed, questions };
  }
  const roles = choices.map(({ id }) => id).join(", ");
  throw usageError(
    `${flag}: ${heading ? quote(heading) : range} cannot be ${quote(role)}. Choose one of: ${roles}.`,
  );
}

function answer(proposal: Proposal, text: string): Proposal {
  const [wish, label] = nameAndValue(text);
  if (wish === null)
    throw usageError("--answer takes a question and the number of its answer: --answer 1=2.");
  const keys = questionKeys(proposal);
  if (!keys.includes(wish)) {
    const cure = keys.length > 0 ? `Choose ${listed(keys, "or")}.` : "These tables leave none open.";
    throw usageError(`--answer: There is no question ${quote(wish)}. ${cure}`);
  }
  const { id, answers } = proposal.questions[keys.indexOf(wish)];
  const chosen = choose(answers, ({ label }) => label, label, "--answer: There is no answer");
  return withAnswer(proposal, id, answers.indexOf(chosen));
}

/** `F12`, `Model!F12` or `CO2=F12`. Without a name, the reader takes the label beside the cell. */
function withCells(book: Book, setup: SolverSetup, aims: TableFlags["aims"] = []): SolverSetup {
  const added = aims.map(({ sense, text }) => {
    const [name, address] = nameAndValue(text);
    const defined = book.names.find(
      (known) => nameKey(known.name) === nameKey(address) && (known.sheet ?? setup.sheet) === setup.sheet,
    );
    const cell = areaOf(defined?.formula.replace(/^=/, "") ?? address, setup.sheet);
    if (!cell) {
      throw usageError(
        `--${AIMS[sense]} takes a cell or a table of rates, such as F12, Costs!F12 or CO2=F12, not ${quote(text)}.`,
      );
    }
    const sheet = chooseSheet(book, cell.sheet, AIMS[sense]).name;
    return { name: name ?? defined?.name ?? "", sense, cell: { ...cell, sheet } };
  });
  return { ...setup, objectives: [...setup.objectives, ...added] };
}

export function amendModel(book: Book, proposal: Proposal, flags: TableFlags): Proposal {
  const { setup } = proposal;
  if (setup.kind === "solver") {
    if (flags.role ?? flags.answer ?? flags.lanes ?? flags.sites) {
      throw usageError(
        "This model is read from Solver's settings, so its columns have no roles. To go by the tables, choose theirs with --model.",
      );
    }
    const widened = withCells(book, setup, flags.aims);
    const unused = proposal.unused.filter(({ range }) => {
      const area = parseArea(range);
      return !widened.objectives.some(({ cell }) => cell && area && overlaps(cell, area));
    });
    return { ...proposal, setup: widened, unused };
  }
  let amended = proposal;
  for (const kind of ["lanes", "sites"] as const) {
    for (const text of flags[kind] ?? []) {
      const area = pickedArea(book, text, kind, flags.sheet);
      amended = withBlocks(amended, pickBlocks(book, area, kind, networkOf(amended) as NetworkSetup));
    }
  }
  for (const { sense, text } of flags.aims ?? [])
    amended = assignRole(amended, text, AIMS[sense], `--${AIMS[sense]}`);
  for (const text of flags.role ?? []) {
    const [wish, role] = nameAndValue(text);
    if (wish === null)
      throw usageError('--role takes a heading or a range, and a role: --role "Toll=unused".');
    amended = assignRole(amended, wish, role, "--role");
  }
  return (flags.answer ?? []).reduce(answer, amended);
}
