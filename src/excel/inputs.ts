import { InputError } from "../model/notice";
import type { Area, Book } from "../cells/book";
import { setupAreas } from "../read/setup";
import { Fingerprint, forEachFilled, settingsKey } from "../stored/fingerprint";
import type { Control } from "../worker/client";
import { pause } from "./control";
import { readSavedModel, type SavedModel } from "./models";
import { readAreas } from "./read-book";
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

function isBusy({ model, book }: Inputs): boolean {
  let busy = false;
  for (const area of setupAreas(model.setup)) {
    forEachFilled(book, area, (cell) => {
      busy ||= typeof cell === "object" && "error" in cell && BUSY_ERRORS.includes(cell.error);
    });
  }
  return busy;
}

async function readOnce(key: string, control: Control, alsoAreas: Area[]): Promise<Inputs> {
  control.onProgress?.({ step: "Reading the workbook", done: 0 });
  const { model, survey } = await readSavedModel(key);
  if (model.faults.length > 0) throw new InputError(model.faults);
  return { model, book: await readAreas([...setupAreas(model.setup), ...alsoAreas], control, survey) };
}

/** Reads a model, by its id or name, and its ranges afresh. Throws an InputError if its sheet has faults. */
export async function readInputs(
  key: string,
  control: Control = {},
  alsoAreas: Area[] = [],
): Promise<Inputs> {
  for (let reads = 1; ; reads++) {
    // If a sheet is deleted under the first reading, the second names the ranges that went with it.
    const inputs = await despiteDeletion(() => readOnce(key, control, alsoAreas));
    if (reads === BUSY_READS || !isBusy(inputs)) return inputs;
    control.onProgress?.({ step: "Waiting for formulas to finish", done: 0 });
    await pause(control, BUSY_MILLISECONDS);
  }
}

/** Stands for all that the answer depends on, wherever in the workbook it is. */
export async function fingerprintOf({ model, book }: Inputs, control: Control = {}): Promise<string> {
  const fingerprint = new Fingerprint();
  fingerprint.addText(settingsKey(model.setup));
  for (const area of setupAreas(model.setup)) {
    fingerprint.addArea(book, area);
    if (area.height * area.width > 10_000) await pause(control);
  }
  return fingerprint.toString();
}
