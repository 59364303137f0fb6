import { areaAddress } from "../../cells/address";
import type { Area, Book } from "../../cells/book";
import { Evaluator, Refusal } from "../../cells/evaluator";
import type { Model } from "../../model/model";
import { describeNotice, InputError, type Notice } from "../../model/notice";
import { listed, quote } from "../../model/wording";
import { overlaps } from "../areas";
import type { Proposal, Unused } from "../proposal";
import { readModel } from "../read-model";
import { setupAreas, type AnySetup, type SolverSetup } from "../setup";
import { Definitions, type Definition } from "./definition";
import { differences } from "./differences";
import { targetObjective } from "./objectives";
import { keepFound, modelOf, noticeOf } from "./read-solver";
import { readRows } from "./rows";
import type { SheetModel } from "./sheet-model";
import { userSheets } from "./solver-sheets";

/** A sheet's Solver model, as far as it could be read. */
interface Found {
  proposal: Proposal & { setup: SolverSetup };
  changing: Area[];
  /** The sheets that its formulas reach. */
  sheets: Set<string>;
  model?: SheetModel;
  fault?: Notice;
}

function foundOn(book: Book, definitions: Definitions, sheet: string): Found | null {
  const setup: SolverSetup = {
    kind: "solver",
    name: sheet,
    sheet,
    objectives: [{ name: "Target", sense: "min" }],
    options: {},
  };
  const found: Found = {
    proposal: { setup, notices: [], unused: [], questions: [] },
    changing: [],
    sheets: new Set([sheet]),
  };
  let evaluator: Evaluator | undefined;
  try {
    const definition: Definition | null = definitions.of(sheet);
    if (!definition) return null;
    found.changing = definition.changing;
    setup.objectives = [targetObjective(book, definition)];
    const message =
      "This is the model that Excel's Solver keeps for the sheet, with every constraint that it has.";
    found.proposal.notices.push({ code: "solver-model", message, cell: areaAddress(definition.changing[0]) });
    evaluator = new Evaluator(book, definition.changing);
    found.model = modelOf(book, readRows(book, definition, evaluator), setup);
    keepFound(book, setup, found.model);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    found.fault = noticeOf(error);
  }
  for (const reached of [...(evaluator?.feeds.sheets ?? []), ...(evaluator?.data.keys() ?? [])])
    found.sheets.add(reached);
  return found;
}

function isBroken({ fault }: Found): boolean {
  return fault?.code === "solver-broken";
}

function tablesModel(book: Book, setup: AnySetup): Model | null {
  try {
    return setup.kind === "solver" ? null : readModel(book, setup);
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

/** The ranges of a setup's objectives, by the objectives' names. */
function rateTables(setup: AnySetup): { heading: string; area: Area }[] {
  if (setup.kind === undefined)
    return setup.objectives.map(({ name, values }) => ({ heading: name, area: values.values }));
  const columns =
    setup.kind === "network"
      ? setup.tables.flatMap((table) => (table.of === "lanes" ? table.columns : []))
      : [];
  return columns
    .filter(({ role }) => role === "values")
    .map(({ heading, objective, values }) => ({ heading: heading ?? objective ?? "", area: values }));
}

function reaches({ model, sheets }: Found, area: Area): boolean {
  if (!model) return sheets.has(area.sheet);
  return [model.solver.data, model.solver.changing].some((areas) =>
    areas.some((used) => overlaps(used, area)),
  );
}

/** The tables of rates that fit the changing cells, and that no Solver model uses. */
function offers({ changing }: Found, { setup }: Proposal, all: Found[]): Unused[] {
  const why = "Solver's target leaves it out; you can add it as a further objective";
  return rateTables(setup)
    .filter(({ area }) =>
      changing.some(({ height, width }) => height === area.height && width === area.width),
    )
    .filter(({ area }) => !all.some((found) => found.model && reaches(found, area)))
    .map(({ heading, area }) => ({ range: areaAddress(area), heading, why, weighty: false }));
}

/** The tables' proposal beside a Solver model on the same cells; null where it would only repeat that. */
function beside(
  book: Book,
  { proposal: own, model }: Found,
  tables: Proposal,
  unused: Unused[],
): Proposal | null {
  const other = tablesModel(book, tables.setup);
  own.unused.push(...unused);
  if (!other?.lanes.from.length) return null;
  const found = differences(model!, other);
  if (found.length === 0 && unused.length === 0) return null;
  const name = `${tables.setup.name} tables`;
  if (found.length > 0) {
    const message = `What the tables alone suggest is offered as ${quote(name)}. Solver's model ${listed(found)}.`;
    own.notices.push({ code: "tables-differ", message });
  }
  const which = found.length > 0 ? listed(found) : "has its target as its only objective";
  const notice = {
    code: "not-solver-model",
    message: `This is what the tables suggest. It is not Solver's model, which ${which}.`,
  };
  return { ...tables, setup: { ...tables.setup, name }, notices: [notice, ...tables.notices] };
}

function instead(found: Found, tables: Proposal): Proposal {
  const { fault, proposal } = found;
  const fact = `The Solver model of ${quote(proposal.setup.sheet)} cannot be used, so this is only what the tables suggest.`;
  const notice = {
    code: isBroken(found) ? "solver-broken" : "not-solver-model",
    message: `${fact} ${describeNotice(fault!)}`,
  };
  const name = isBroken(found) ? tables.setup.name : `${tables.setup.name} tables`;
  return { ...tables, setup: { ...tables.setup, name }, notices: [notice, ...tables.notices] };
}

/**
 * Solver's models among those that `detect` finds in the tables, best first. One that is not linear comes before the
 * tables that it uses, so that its refusal is seen before they are solved. One that is broken comes after them.
 */
export function withSolverModels(
  book: Book,
  detect: (plans: Area[]) => Proposal[],
  only?: string,
): Proposal[] {
  const definitions = new Definitions(book);
  const all = userSheets(book)
    .filter(({ name }) => only === undefined || name === only)
    .flatMap(({ name }) => foundOn(book, definitions, name) ?? []);
  const readFirst = [...all].sort((a, b) => Number(!a.model) - Number(!b.model));
  const [apart, shared]: Proposal[][] = [[], []];
  for (const tables of detect(all.flatMap(({ changing }) => changing))) {
    const userOf = (areas: Area[]): Found | undefined =>
      readFirst.find((each) => areas.some((area) => reaches(each, area)));
    const rates = rateTables(tables.setup).map(({ area }) => area);
    const found = userOf(rates.slice(0, 1)) ?? userOf(rates) ?? userOf(setupAreas(tables.setup));
    const proposal = !found
      ? tables
      : found.model
        ? beside(book, found, tables, offers(found, tables, all))
        : instead(found, tables);
    if (proposal) (found && !isBroken(found) ? shared : apart).push(proposal);
  }
  const proposals = (holds: (found: Found) => boolean): Proposal[] =>
    all.filter(holds).map(({ proposal }) => proposal);
  const refused = proposals((found) => !found.model && !isBroken(found));
  return namedApart([
    ...proposals(({ model }) => Boolean(model)),
    ...apart,
    ...refused,
    ...shared,
    ...proposals(isBroken),
  ]);
}

function namedApart(proposals: Proposal[]): Proposal[] {
  const taken = new Set<string>();
  return proposals.map((proposal) => {
    let { name } = proposal.setup;
    for (let k = 2; taken.has(name.toLowerCase()); k++) name = `${proposal.setup.name} ${k}`;
    taken.add(name.toLowerCase());
    return { ...proposal, setup: { ...proposal.setup, name } };
  });
}
