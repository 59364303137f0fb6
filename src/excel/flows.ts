import type { Analysis, AnalysisRequest } from "../analysis/types";
import { InputError } from "../model/notice";
import type { Proposal } from "../read/proposal";
import type { Report } from "../report/report";
import type { AnySetup } from "../read/setup";
import type { Inspection, Solved } from "../worker/answers";
import { paneWorker, type Control } from "../worker/client";
import { stage } from "./control";
import { fingerprintOf, peekInputs, readInputs, type Inputs } from "./inputs";
import { createModel, type SavedModel } from "./models";
import { readWorkbook } from "./read-book";
import { writeResult } from "./results";
import { showNewSheet } from "./selection";
import { writeReport } from "./write-report";

// What the task pane asks for. Each flow reads afresh, leaves the heavy work to the worker, and then writes.
// A model is given by its id or by its name.

export interface FoundModel extends Proposal {
  /** What it, or a variant of it, held when it was found, or every fault in the way. Reads nothing more. */
  inspect(setup?: AnySetup): Promise<Inspection>;
}

/** The models that the workbook's tables suggest, the best first. Only the user's own search may calculate. */
export async function findTables(control: Control = {}, mayCalculate = true): Promise<FoundModel[]> {
  const { book, skipped } = await readWorkbook(stage(control, 0, 0.7), mayCalculate);
  control.onProgress?.({ step: "Looking for tables", done: 0.7 });
  const proposals = await paneWorker.run("detect", book, {}, stage(control, 0.7, 1));
  if (proposals.length === 0 && skipped.length > 0) throw new InputError(skipped);
  return proposals.map((proposal) => ({
    ...proposal,
    notices: [...proposal.notices, ...skipped],
    inspect: (setup = proposal.setup) => paneWorker.run("inspect", book, { setup }),
  }));
}

/** Writes an example or a template to a new sheet, saves its model, and shows it. */
export async function insertModel(
  report: Report,
  setupOn: (sheet: string) => AnySetup,
  control: Control = {},
): Promise<SavedModel> {
  const sheet = await writeReport(report, stage(control, 0, 0.8));
  control.onProgress?.({ step: "Saving the model", done: 0.8 });
  const model = await createModel(setupOn(sheet.name));
  await showNewSheet(sheet.id);
  return model;
}

/** What a model holds, or every fault in the way of solving it. */
export async function inspectModel(key: string, control: Control = {}): Promise<Inspection> {
  try {
    const { model, book } = await peekInputs(key, stage(control, 0, 0.8));
    // Cancelling would end the worker and cool its engine, only to save a moment.
    const inspection = await paneWorker.run("inspect", book, { setup: model.setup });
    control.signal?.throwIfAborted();
    return inspection;
  } catch (error) {
    if (error instanceof InputError) return { overview: null, faults: error.faults };
    throw error;
  }
}

export interface SolvedModel extends Solved {
  /** The name of the result sheet. There is none without a plan, or after a `writeFault`. */
  sheet?: string;
  /** What kept the plan from being written. The plan is good all the same, as in a read-only file. */
  writeFault?: unknown;
  /** Of the inputs, where no sheet keeps it. */
  fingerprint?: string;
}

export async function solveModel(key: string, control: Control = {}): Promise<SolvedModel> {
  const inputs = await readInputs(key, stage(control, 0, 0.25));
  const { setup, notices } = inputs.model;
  const question = { setup, notices, options: { modelName: setup.name } };
  const { report, ...solved } = await paneWorker.run(
    "solveToReport",
    inputs.book,
    question,
    stage(control, 0.25, 0.8),
  );
  if (!report) return { ...solved, fingerprint: await fingerprintOf(inputs, control) };
  try {
    const sheet = await writeResult(report, inputs, stage(control, 0.8, 1));
    return { ...solved, sheet, ...(inputs.model.unsaved && { fingerprint: await fingerprintOf(inputs) }) };
  } catch (writeFault) {
    control.signal?.throwIfAborted();
    return { ...solved, writeFault, fingerprint: await fingerprintOf(inputs, control) };
  }
}

export async function analyseModel(
  key: string,
  request: AnalysisRequest,
  control: Control = {},
): Promise<{ inputs: Inputs; analysis: Analysis }> {
  const inputs = await readInputs(key, stage(control, 0, 0.1));
  const question = { setup: inputs.model.setup, request };
  return { inputs, analysis: await paneWorker.run("analyse", inputs.book, question, stage(control, 0.1, 1)) };
}

/** Writes an analysis of `inputs` to a new sheet, which says so if they have changed since. Gives its name. */
export async function writeAnalysis(
  inputs: Inputs,
  analysis: Analysis,
  control: Control = {},
): Promise<string> {
  const question = { setup: inputs.model.setup, analysis };
  const report = await paneWorker.run("analysisReport", inputs.book, question, stage(control, 0, 0.3));
  return writeResult(report, inputs, stage(control, 0.3, 1));
}
