import { InputError } from "../model/notice";
import type { Area, Book, Sheet } from "../cells/book";
import { setupAreas, type AnySetup } from "../read/setup";
import type { ModelEdits } from "../stored/model-edits";
import { isDeleted } from "../stored/reference";
import { newerFormat, storedSetupAreas, storedSetups, type StoredSetup } from "../stored/stored-setups";
import { checkWritable, intersect, rangeOf, run } from "./batch";
import { causeOf, WorkbookError } from "./faults";
import { readAreas } from "./read-book";
import { readCells } from "./read-cells";
import { despiteDeletion, surveySheets, wholeSheet, type SheetInfo } from "./survey";
import { asStored, outlineOf, type UnsavedModel } from "./unsaved-models";
import { queueBlock } from "./write-cells";
import { queueFormat } from "./write-format";
import { writeReport } from "./write-report";

export interface SavedModel extends StoredSetup {
  /** The id of its sheet, which outlasts any renaming. */
  id: string;
  /** The ids of its sheet and of those that hold its data. */
  sheetIds: string[];
  /** Set where the workbook is read-only or protected, so that only this page knows the model. Its `sheet` is "". */
  unsaved?: true;
}

/** A model as it was just read, with all that was read to find it. */
export interface ModelReading {
  model: SavedModel;
  /** Of its sheet, if it has one. */
  cells?: Sheet;
  survey: SheetInfo[];
}

/** A stray cell far off must not make a model sheet slow to read. */
const MODEL_SHEET = { top: 0, left: 0, height: 5000, width: 11 };

const SAVE_ATTEMPTS = 3;

const unsaved = new Map<string, UnsavedModel>();
let unsavedCount = 0;

function sheetIdsOf(sheet: string, setup: AnySetup, survey: SheetInfo[]): string[] {
  const names = [sheet, ...setupAreas(setup).map((area) => area.sheet)];
  const holdsData = ({ name, kind }: SheetInfo): boolean =>
    names.includes(name) || (setup.kind === "solver" && !kind);
  return survey.filter(holdsData).map(({ id }) => id);
}

async function readModels(): Promise<ModelReading[]> {
  const survey = await surveySheets();
  const infos = survey.filter(({ kind }) => kind === "model");
  const reads = infos.map((info) => wholeSheet({ ...info, used: intersect(MODEL_SHEET, info.used) }, true));
  await readCells(reads.flatMap(({ pieces }) => pieces));
  const own: Book = { sheets: reads.map(({ sheet }) => sheet), names: [] };
  const edges = await readAreas(storedSetupAreas(own), {}, survey);
  const reading = (stored: StoredSetup, id: string, cells?: Sheet): ModelReading => {
    const sheetIds = sheetIdsOf(stored.sheet, stored.setup, survey);
    return { model: { ...stored, id, sheetIds, ...(!cells && { unsaved: true }) }, cells, survey };
  };
  return [
    ...storedSetups({ sheets: [...own.sheets, ...edges.sheets], names: [] }).map((stored) => {
      const index = infos.findIndex(({ name }) => name === stored.sheet);
      return reading(stored, infos[index].id, own.sheets[index]);
    }),
    ...[...unsaved].map(([id, model]) => reading(asStored(model, survey), id)),
  ];
}

async function findModel(key: string): Promise<ModelReading> {
  const readings = await despiteDeletion(readModels);
  const reading =
    readings.find(({ model }) => model.id === key) ?? readings.find(({ model }) => model.setup.name === key);
  if (!reading) throw new WorkbookError("model-gone");
  return reading;
}

let lastChange: Promise<unknown> = Promise.resolve();

/** This page's changes go one at a time, each to what the last one left. */
function inTurn<T>(change: () => Promise<T>): Promise<T> {
  const turn = lastChange.then(change);
  lastChange = turn.catch(() => undefined);
  return turn;
}

/** The models in the workbook, read afresh once this page's own changes are in. */
export async function listModels(): Promise<SavedModel[]> {
  await lastChange;
  return (await despiteDeletion(readModels)).map(({ model }) => model);
}

/** One model, by its id or its name, read likewise. */
export async function readSavedModel(key: string): Promise<ModelReading> {
  await lastChange;
  return findModel(key);
}

async function unusedName(wish: string, except?: string): Promise<string> {
  const others = (await despiteDeletion(readModels)).filter(({ model }) => model.id !== except);
  const taken = others.map(({ model }) => model.setup.name.toLowerCase());
  const base = wish.trim() || "Untitled";
  let name = base;
  for (let copy = 2; taken.includes(name.toLowerCase()); copy++) name = `${base} ${copy}`;
  return name;
}

/** Excel would take a reference to a sheet that is gone for a link to another file. */
function checkSheets(setup: AnySetup, survey: SheetInfo[]): void {
  const exists = (area: Area): boolean => isDeleted(area) || survey.some(({ name }) => name === area.sheet);
  if (!setupAreas(setup).every(exists)) throw new WorkbookError("gone");
}

/**
 * Saves a setup, finished or not, on a new model sheet, under a name that no other model has.
 * Where no sheet can be added, the model is kept in memory.
 */
export function createModel(wish: AnySetup): Promise<SavedModel> {
  return inTurn(async () => {
    const survey = await despiteDeletion(surveySheets);
    checkSheets(wish, survey);
    const setup = { ...wish, name: await unusedName(wish.name) };
    const { modelReport } = await import(/* webpackChunkName: "model-sheet" */ "../stored/model-report");
    const { id } = await writeReport(modelReport(setup)).catch((error: unknown) => {
      if (!["read-only", "workbook-protected"].includes(causeOf(error))) throw error;
      const id = `unsaved ${++unsavedCount}`;
      unsaved.set(id, { setup, outline: outlineOf(setup, survey) });
      return { id };
    });
    return (await findModel(id)).model;
  });
}

async function findChangeable(key: string): Promise<ModelReading> {
  const reading = await findModel(key);
  const refusal = reading.cells && newerFormat(reading.cells);
  if (refusal) throw new InputError([refusal]);
  return reading;
}

/** Writes nothing, and gives false, if the sheet's lines no longer stand where they were read. */
function applyEdits(id: string, read: Sheet, { cells, vacated, insertions }: ModelEdits): Promise<boolean> {
  return run(async (context) => {
    const sheet = context.workbook.worksheets.getItem(id);
    const labels = sheet.getRangeByIndexes(0, 0, read.rows.length, 1).load("values");
    await checkWritable(context, sheet);
    const isText = (cell: unknown): boolean => typeof cell === "string";
    if (labels.values.some(([label], row) => isText(read.rows[row]?.[0]) && label !== read.rows[row][0]))
      return false;

    for (const block of cells) queueBlock(sheet, block);
    for (const box of vacated) rangeOf(sheet, box).clear("Formats");
    for (const { top, height, blocks, formats } of insertions) {
      // New rows take the looks of the row above.
      sheet.getRangeByIndexes(top, 0, height, 1).getEntireRow().insert("Down").clear("Formats");
      for (const block of blocks) queueBlock(sheet, block);
      for (const format of formats) queueFormat(sheet, format);
    }
    await context.sync();
    return true;
  });
}

async function editsOf(cells: Sheet, from: AnySetup, to: AnySetup): Promise<ModelEdits> {
  const { modelEdits } = await import(/* webpackChunkName: "model-sheet" */ "../stored/model-edits");
  return modelEdits(cells, from, to);
}

/** Whether Excel may have done a part of the batch that it failed. */
function isPartial(error: unknown): boolean {
  return !(error instanceof WorkbookError) && causeOf(error) !== "edit-mode";
}

/** Half an edit may be a sound model that nobody asked for. */
async function takeBack(id: string, setup: AnySetup): Promise<void> {
  const { cells, model } = await findModel(id);
  if (cells) await applyEdits(id, cells, await editsOf(cells, model.setup, setup));
}

/** Applies a change to the model as it stands now, and writes only the cells that differ. */
export function updateModel(key: string, change: (setup: AnySetup) => AnySetup): Promise<SavedModel> {
  return inTurn(async () => {
    for (let attempt = 0; attempt < SAVE_ATTEMPTS; attempt++) {
      const reading = await findChangeable(key);
      const { id, setup } = reading.model;
      const changed = change(structuredClone(setup));
      checkSheets(changed, reading.survey);
      const name = changed.name === setup.name ? setup.name : await unusedName(changed.name, id);
      if (!reading.cells) {
        const { faults } = reading.model;
        if (faults.length > 0) throw new InputError(faults);
        unsaved.set(id, { setup: { ...changed, name }, outline: outlineOf(changed, reading.survey) });
        return (await findModel(id)).model;
      }
      const edits = await editsOf(reading.cells, setup, { ...changed, name });
      if (edits.cells.length + edits.insertions.length === 0) return reading.model;
      const written = await applyEdits(id, reading.cells, edits).catch(async (error: unknown) => {
        if (isPartial(error)) await takeBack(id, setup).catch(() => undefined);
        throw error;
      });
      if (written) return (await findModel(id)).model;
    }
    throw new WorkbookError("conflict");
  });
}

/** Deletes a model's sheet. Its data and its results stay. */
export function deleteModel(key: string): Promise<void> {
  return inTurn(async () => {
    const { model } = await findChangeable(key);
    if (unsaved.delete(model.id)) return;
    await run(async (context) => {
      await checkWritable(context);
      context.workbook.worksheets.getItem(model.id).delete();
      await context.sync();
    }).catch((error: unknown) => {
      throw causeOf(error) === "selection" ? new WorkbookError("inactive") : error;
    });
  });
}
