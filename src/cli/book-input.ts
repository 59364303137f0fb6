import { InputError, type Notice } from "../model/notice";
import { counted, listed, quote } from "../model/wording";
import type { Book, Sheet } from "../cells/book";
import { detectSetups, type Proposal } from "../read/detect";
import { readModel } from "../read/read-model";
import { setupAreas, type Setup } from "../read/setup";
import { storedSetups, type StoredSetup } from "../stored/stored-setups";
import { usageError } from "./exit";
import { fileError } from "../files/file-error";
import type { Flags } from "./flags";
import { describeFound, foundIn } from "./found";
import type { Input } from "./load-input";
import { choose, withSettings } from "./settings";

/** The model of a workbook: one that was saved in it, or else the one that its tables seem to hold. */
export function bookInput(book: Book, file: string, flags: Flags): Input {
  const sheet = flags.sheet === undefined ? undefined : chooseSheet(book, flags.sheet, "sheet");
  const saved = savedModel(book, sheet, flags.model);
  const chosen = saved ?? detectedModel(book, file, sheet, flags.model);
  const setup = withSettings(chosen.setup, flags);
  const model = readModel(book, setup);
  const found = foundIn(setup, saved !== undefined);
  return {
    file,
    model: { ...model, notices: [...chosen.notices, ...model.notices] },
    found,
    description: describeFound(found, model),
    areas: setupAreas(chosen.setup),
  };
}

export function chooseSheet(book: Book, wish: string, flag: string): Sheet {
  return choose(book.sheets, ({ name }) => name, wish, `--${flag}: There is no sheet`);
}

function chooseModel<T extends { setup: Setup }>(models: T[], wish: string): T {
  return choose(models, ({ setup }) => setup.name, wish, "--model: There is no model");
}

function namesOf(models: { setup: Setup }[]): string[] {
  return models.map(({ setup }) => quote(setup.name));
}

function objectivesOn(sheet: Sheet, { objectives }: Setup): Setup["objectives"] {
  return objectives.filter(({ values }) => values.values.sheet === sheet.name);
}

function savedModel(book: Book, sheet: Sheet | undefined, wish: string | undefined): StoredSetup | undefined {
  const models = storedSetups(book).filter(
    (model) => !sheet || model.sheet === sheet.name || objectivesOn(sheet, model.setup).length > 0,
  );
  if (models.length === 0) return undefined;
  if (wish === undefined && models.length > 1) {
    const fact = `The workbook has ${counted(models.length, "saved model")}: ${listed(namesOf(models))}.`;
    throw usageError(`${fact} Choose one with --model.`);
  }
  const model = wish === undefined ? models[0] : chooseModel(models, wish);
  if (model.faults.length > 0) throw new InputError(model.faults);
  return model;
}

function detectedModel(
  book: Book,
  file: string,
  sheet: Sheet | undefined,
  wish: string | undefined,
): Proposal {
  const proposals = sheet ? proposalsOn(book, sheet) : detectSetups(book);
  if (proposals.length === 0) {
    const message =
      `No table of costs was found${sheet ? ` on the sheet ${quote(sheet.name)}` : ""}. Put sources down and ` +
      "destinations across, with supply at the right and demand below; or list the lanes under From, To and " +
      "a heading for each objective, beside a table of supplies and one of demands.";
    throw fileError(file, "no-table", message);
  }
  if (wish !== undefined) return chooseModel(proposals, wish);
  const [best, ...others] = proposals;
  if (others.length === 0) return best;
  const message = `This is the model ${quote(best.setup.name)}. For ${listed(namesOf(others), "or")}, give --model.`;
  const notice: Notice = { code: "other-models", message };
  return { ...best, notices: [notice, ...best.notices] };
}

/** A sheet is read alone if it can be. Otherwise its supplies and demands may stand on other sheets. */
function proposalsOn(book: Book, sheet: Sheet): Proposal[] {
  const alone = detectSetups({ ...book, sheets: [sheet] });
  if (alone.some(({ setup }) => setup.supply.length > 0 && setup.demand.length > 0)) return alone;
  const helped = detectSetups(book)
    .map(({ setup, notices }) => ({ setup: { ...setup, objectives: objectivesOn(sheet, setup) }, notices }))
    .filter(({ setup }) => setup.objectives.length > 0);
  return helped.length > 0 ? helped : alone;
}
