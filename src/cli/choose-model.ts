import type { Area, Book, Sheet } from "../cells/book";
import { fileError } from "../files/file-error";
import { InputError, type Notice } from "../model/notice";
import { counted, listed, quote } from "../model/wording";
import { proposeModels } from "../read/detect";
import { findModels } from "../read/open-book";
import type { Proposal } from "../read/proposal";
import type { AnySetup } from "../read/setup";
import { storedSetups } from "../stored/stored-setups";
import { choose } from "./choose";
import { usageError } from "./exit";
import type { TableFlags } from "./flags";

export function chooseSheet(book: Book, wish: string, flag: string): Sheet {
  return choose(book.sheets, ({ name }) => name, wish, `--${flag}: There is no sheet`);
}

export interface Chosen {
  proposal: Proposal;
  saved: boolean;
  /** What the tables alone suggest, where they were looked at. */
  tables?: Proposal[];
}

/** The model of a workbook: one that was saved in it, or else Solver's, or else the one that its tables seem to hold. */
export async function chooseModel(book: Book, file: string, flags: TableFlags): Promise<Chosen> {
  const sheet = flags.sheet === undefined ? undefined : chooseSheet(book, flags.sheet, "sheet").name;
  if (flags.lanes && flags.sites) {
    const setup: AnySetup = {
      kind: "network",
      name: "Picked ranges",
      tables: [],
      objectives: [],
      options: {},
    };
    return { proposal: { setup, notices: [], unused: [], questions: [] }, saved: false };
  }
  const saved = savedModel(book, sheet, flags.model);
  if (saved) return { proposal: { unused: [], questions: [], ...saved }, saved: true };
  let tables: Proposal[] = [];
  const detect = (data: Book, plans: Area[]): Proposal[] =>
    (tables = sheet === undefined ? proposeModels(data, plans) : proposalsOn(data, sheet, plans));
  const proposals = await findModels(book, { sheet, detect });
  return { proposal: foundModel(proposals, file, sheet, flags.model), saved: false, tables };
}

function named<T extends { setup: AnySetup }>(models: T[], wish: string): T {
  return choose(models, ({ setup }) => setup.name, wish, "--model: There is no model");
}

function namesOf(models: { setup: AnySetup }[]): string[] {
  return models.map(({ setup }) => quote(setup.name));
}

/** Whether some of the model's costs stand on the sheet. */
function isOn(sheet: string, setup: AnySetup): boolean {
  if (setup.kind === "solver") return setup.sheet === sheet;
  if (!setup.kind) return setup.objectives.some(({ values }) => values.values.sheet === sheet);
  return setup.tables.some(({ columns }) =>
    columns.some(({ role, values }) => role !== "unused" && values.sheet === sheet),
  );
}

function savedModel(
  book: Book,
  sheet: string | undefined,
  wish: string | undefined,
): Pick<Proposal, "setup" | "notices"> | undefined {
  const models = storedSetups(book).filter(
    (model) => !sheet || model.sheet === sheet || isOn(sheet, model.setup),
  );
  if (models.length === 0) return undefined;
  if (wish === undefined && models.length > 1) {
    const fact = `The workbook has ${counted(models.length, "saved model")}: ${listed(namesOf(models))}.`;
    throw usageError(`${fact} Choose one with --model.`);
  }
  const { setup, notices, faults } = wish === undefined ? models[0] : named(models, wish);
  if (faults.length > 0) throw new InputError(faults);
  return { setup, notices };
}

function foundModel(
  proposals: Proposal[],
  file: string,
  sheet: string | undefined,
  wish: string | undefined,
): Proposal {
  if (proposals.length === 0) {
    const message =
      `No table of costs was found${sheet ? ` on the sheet ${quote(sheet)}` : ""}. Put sources down and ` +
      "destinations across, with supply at the right and demand below; or list the lanes under From, To and " +
      "a heading for each objective, beside a table of supplies and one of demands. Or name the ranges with --lanes and --sites.";
    throw fileError(file, "no-table", message);
  }
  if (wish !== undefined) return named(proposals, wish);
  const [best, ...others] = proposals;
  if (others.length === 0) return best;
  const message = `This is the model ${quote(best.setup.name)}. For ${listed(namesOf(others), "or")}, give --model.`;
  const notice: Notice = { code: "other-models", message };
  return { ...best, notices: [notice, ...best.notices] };
}

function hasAmounts({ setup }: Proposal): boolean {
  if (!setup.kind) return setup.supply.length > 0 && setup.demand.length > 0;
  const roles: string[] =
    setup.kind === "network" ? setup.tables.flatMap(({ columns }) => columns.map(({ role }) => role)) : [];
  return roles.includes("net") || (roles.includes("supply") && roles.includes("demand"));
}

/** A sheet is read alone if it can be. Otherwise its supplies and demands may stand on other sheets. */
function proposalsOn(book: Book, sheet: string, plans: Area[]): Proposal[] {
  const alone = proposeModels({ ...book, sheets: book.sheets.filter(({ name }) => name === sheet) }, plans);
  if (alone.some(hasAmounts)) return alone;
  const helped = proposeModels(book, plans)
    .filter(({ setup }) => isOn(sheet, setup))
    .map((proposal) => {
      const { setup } = proposal;
      if (setup.kind) return proposal;
      const objectives = setup.objectives.filter(({ values }) => values.values.sheet === sheet);
      return { ...proposal, setup: { ...setup, objectives } };
    });
  return helped.length > 0 ? helped : alone;
}
