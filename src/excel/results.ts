import { InputError } from "../model/notice";
import { areaAddress } from "../cells/address";
import type { Area } from "../cells/book";
import type { Report } from "../report/report";
import { setupAreas } from "../read/setup";
import { copyCheck, sumCheck, type Check } from "../stored/area-checks";
import { settingsKey } from "../stored/fingerprint";
import { settingChecks } from "../stored/setting-checks";
import { FIRST_ROW_CELLS, readStatus, withStatus } from "../stored/status";
import { paneWorker, type Control } from "../worker/client";
import { hasLinkedCells, withHeldDates } from "./as-held";
import { cellCount } from "./batch";
import { pause } from "./control";
import { fingerprintOf, isSolver, peekInputs, type Inputs } from "./inputs";
import { readSavedModel, type ModelReading, type SavedModel } from "./models";
import { readCells } from "./read-cells";
import { showNewSheet } from "./selection";
import { despiteDeletion, surveySheets, wholeSheet } from "./survey";
import { writeReport } from "./write-report";

export interface SavedResult {
  sheet: string;
  kind: "result" | "analysis";
  written: Date;
  state: "current" | "outOfDate";
}

/** A result keeps a copy of this many input cells, from the smallest range up. The others are checked by sums. */
const COPIED_CELLS = 12_000;

/** The ranges of data, each as it was read and where it stands now. */
async function dataAreas({ model: { setup }, book }: Inputs, now: ModelReading): Promise<[Area, Area][]> {
  if (isSolver(setup))
    return (await paneWorker.run("solverInputs", book, { setup })).data.map((area) => [area, area]);
  const moved = setupAreas(now.model.setup);
  return setupAreas(setup).map((then, k) => [then, moved[k]]);
}

/** Compares what was read, before the solve, with the ranges where they stand after it. */
async function dataChecks(inputs: Inputs, now: ModelReading, control: Control): Promise<Check[]> {
  const pairs = new Map(
    (await dataAreas(inputs, now)).map((pair) => [pair.map((area) => areaAddress(area)).join(), pair]),
  );
  const book = withHeldDates(inputs.book);
  const checks: Check[] = [];
  let room = COPIED_CELLS;
  for (const [then, area] of [...pairs.values()].sort(([a], [b]) => cellCount([a]) - cellCount([b]))) {
    // No formula can compare these. The pane still does, by the fingerprint.
    if (hasLinkedCells(inputs.book, then)) continue;
    room -= cellCount([then]);
    if (room >= 0) checks.push(copyCheck(book, then, area));
    else {
      checks.push(sumCheck(book, then, area));
      await pause(control);
    }
  }
  return checks;
}

/** Writes a report that was made from `inputs` to a new sheet, with its live status, and shows it. Gives its name. */
export async function writeResult(report: Report, inputs: Inputs, control: Control = {}): Promise<string> {
  control.onProgress?.({ step: "Writing the sheet", done: 0 });
  const fingerprint = await fingerprintOf(inputs, control);
  // Ranges may have moved, and sheets been renamed or deleted, while the solver worked.
  const now = await readSavedModel(inputs.model.id);
  const deleted = now.model.faults.filter(({ code }) => code === "deleted-range");
  if (deleted.length > 0) throw new InputError(deleted);

  const unchanged =
    now.model.faults.length === 0 && settingsKey(now.model.setup) === settingsKey(inputs.model.setup);
  const checks = unchanged
    ? [...(now.cells ? settingChecks(now.cells) : []), ...(await dataChecks(inputs, now, control))]
    : [{ holds: () => "FALSE" }];
  // A model with no sheet may be solved after the workbook's protection has been lifted.
  const modelSheet = now.model.unsaved ? now.survey[0].name : now.model.sheet;
  const origin = { modelSheet, written: new Date(), fingerprint };
  const sheet = await writeReport(withStatus(report, origin, checks), control);
  await showNewSheet(sheet.id);
  return sheet.name;
}

async function readRecords(
  model: SavedModel,
): Promise<(Omit<SavedResult, "state"> & { fingerprint?: string })[]> {
  const survey = await surveySheets();
  const modelSheet = survey.find(({ id }) => id === model.id)?.name;
  const firstRow = { top: 0, left: 0, height: 1, width: FIRST_ROW_CELLS };
  const reads = survey.flatMap(({ kind, ...info }) =>
    kind === "result" || kind === "analysis"
      ? [{ kind, ...wholeSheet({ ...info, used: firstRow }, true) } as const]
      : [],
  );
  await readCells(reads.flatMap(({ pieces }) => pieces));
  return reads.flatMap(({ kind, sheet }) => {
    const status = readStatus(sheet);
    if (!status || status.modelSheet !== modelSheet) return [];
    return [
      {
        sheet: sheet.name,
        kind,
        written: status.written,
        ...(!status.changed && { fingerprint: status.fingerprint }),
      },
    ];
  });
}

/** Undefined while the model cannot be read. */
export async function presentFingerprint(
  model: SavedModel,
  control: Control = {},
): Promise<string | undefined> {
  try {
    return await fingerprintOf(await peekInputs(model.id, control), control);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/**
 * A model's result and analysis sheets, the newest first. One counts as current only if its own formulas say so and
 * the inputs are still exactly those solved: sums can miss a change, and formulas wait under manual calculation.
 */
export async function listResults(model: SavedModel, control: Control = {}): Promise<SavedResult[]> {
  const records = await despiteDeletion(() => readRecords(model));
  const present = records.some(({ fingerprint }) => fingerprint)
    ? await presentFingerprint(model, control)
    : undefined;
  return records
    .map(({ fingerprint, ...record }): SavedResult => ({
      ...record,
      state: present && fingerprint === present ? "current" : "outOfDate",
    }))
    .reverse()
    .sort((a, b) => b.written.getTime() - a.written.getTime());
}
