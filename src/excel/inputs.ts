import { InputError } from "../model/notice";
import { SHEET_COLUMNS, SHEET_ROWS } from "../cells/address";
import type { Area, Book } from "../cells/book";
import { setupAreas, type AnySetup } from "../read/setup";
import { Fingerprint, forEachFilled, settingsKey } from "../stored/fingerprint";
import { paneWorker, type Control } from "../worker/client";
import { withHeldDates } from "./as-held";
import { calculate, CALCULATED } from "./calculation";
import { pause } from "./control";
import { readSavedModel, type SavedModel } from "./models";
import { readAreas, readWorkbook } from "./read-book";
import { despiteDeletion } from "./survey";

/** A model and its cells, as they were at one reading. */
export interface Inputs {
  model: SavedModel;
  book: Book;
}

/** How often, and at what interval, cells are read again while formulas in them are still being worked out. */
const BUSY_READS = 20;
const BUSY_MILLISECONDS = 400;
const BUSY_ERRORS = ["#BUSY!", "#GETTING_DATA"];

const WHOLE_SHEET = { top: 0, left: 0, height: SHEET_ROWS, width: SHEET_COLUMNS };

/** Solver's model may reach any cell of the workbook. */
export function isSolver({ kind }: AnySetup): boolean {
  return kind === "solver";
}

function isBusy({ model, book }: Inputs): boolean {
  let busy = false;
  const { setup } = model;
  const everything = book.sheets.map(({ name }) => ({ ...WHOLE_SHEET, sheet: name }));
  for (const area of isSolver(setup) ? everything : setupAreas(setup)) {
    forEachFilled(book, area, (cell) => {
      busy ||= typeof cell === "object" && "error" in cell && BUSY_ERRORS.includes(cell.error);
    });
  }
  return busy;
}

async function readOnce(
  key: string,
  control: Control,
  alsoAreas: Area[],
  mayCalculate: boolean,
): Promise<Inputs> {
  control.onProgress?.({ step: "Reading the workbook", done: 0 });
  let { model, survey } = await readSavedModel(key);
  if (mayCalculate && survey[0].manual) {
    // A setting may be a formula too.
    ({ model, survey } = await calculate().then(() => readSavedModel(key)));
    model = { ...model, notices: [...model.notices, CALCULATED] };
  }
  if (model.faults.length > 0) throw new InputError(model.faults);
  if (!isSolver(model.setup))
    return { model, book: await readAreas([...setupAreas(model.setup), ...alsoAreas], control, survey) };
  const { book } = await readWorkbook(control, mayCalculate);
  const unread = alsoAreas.filter(({ sheet }) => !book.sheets.some(({ name }) => name === sheet));
  book.sheets.push(...(await readAreas(unread, control, survey)).sheets);
  return { model, book };
}

async function readSettled(
  key: string,
  control: Control,
  alsoAreas: Area[],
  mayCalculate: boolean,
): Promise<Inputs> {
  for (let reads = 1; ; reads++) {
    // If a sheet is deleted under the first reading, the second names the ranges that went with it.
    const inputs = await despiteDeletion(() => readOnce(key, control, alsoAreas, mayCalculate));
    if (reads === BUSY_READS || !isBusy(inputs)) return inputs;
    control.onProgress?.({ step: "Waiting for formulas to finish", done: 0 });
    await pause(control, BUSY_MILLISECONDS);
  }
}

/**
 * Reads a model, by its id or name, and its ranges afresh, for a question that the user has asked: under manual
 * calculation, it calculates first. Throws an InputError if the model's sheet has faults.
 */
export function readInputs(key: string, control: Control = {}, alsoAreas: Area[] = []): Promise<Inputs> {
  return readSettled(key, control, alsoAreas, true);
}

/** Likewise for a look that the pane takes by itself, which must not set the workbook calculating. */
export function peekInputs(key: string, control: Control = {}): Promise<Inputs> {
  return readSettled(key, control, [], false);
}

/** Stands for all that the answer depends on, wherever in the workbook it is. */
export async function fingerprintOf({ model, book }: Inputs, control: Control = {}): Promise<string> {
  if (isSolver(model.setup))
    return (await paneWorker.run("solverInputs", book, { setup: model.setup })).fingerprint;
  const fingerprint = new Fingerprint();
  const held = withHeldDates(book);
  fingerprint.addText(settingsKey(model.setup));
  for (const area of setupAreas(model.setup)) {
    fingerprint.addArea(held, area);
    if (area.height * area.width > 10_000) await pause(control);
  }
  return fingerprint.toString();
}
