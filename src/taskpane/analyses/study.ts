import type { Topic } from "../../analysis/catalogue";
import type {
  Analysis,
  AnalysisRequest,
  ChosenPlan,
  Findings,
  PlanCheck,
  VariantPlan,
} from "../../analysis/types";
import { stage } from "../../excel/control";
import { analyseModel, writeAnalysis } from "../../excel/flows";
import { fingerprintOf, peekInputs, readInputs, type Inputs } from "../../excel/inputs";
import { writeResult } from "../../excel/results";
import { readSelection } from "../../excel/selection";
import { InputError } from "../../model/notice";
import type { Area } from "../../cells/book";
import type { Flow, LpFile, Overview } from "../../worker/answers";
import { paneWorker, type Control } from "../../worker/client";

export type CheckedPlan = PlanCheck & { area: Area; flows: Flow[] };
export type Exported = Findings & LpFile & { kind: "export" };
export type Found = Exclude<Analysis, PlanCheck | ChosenPlan | VariantPlan> | CheckedPlan | Exported;
export type PlanRequest = Extract<AnalysisRequest, { kind: "plan" }>;

/** What an analysis found, with the data that it was found in. All that follows from it uses the same data. */
export interface Study<Result extends Found = Found> {
  inputs: Inputs;
  fingerprint: string;
  overview: Overview;
  found: Result;
}

async function checkSelection(model: string, control: Control): Promise<{ inputs: Inputs; found: Found }> {
  const { area, around } = await readSelection(stage(control, 0, 0.1));
  const inputs = await readInputs(model, stage(control, 0.1, 0.2), [around]);
  const question = { setup: inputs.model.setup, area };
  const checked = await paneWorker.run("checkPlan", inputs.book, question, stage(control, 0.2, 1));
  return { inputs, found: { ...checked, area } };
}

async function exportModel(model: string, control: Control): Promise<{ inputs: Inputs; found: Found }> {
  const inputs = await readInputs(model, stage(control, 0, 0.2));
  const lp = await paneWorker.run(
    "exportLp",
    inputs.book,
    { setup: inputs.model.setup },
    stage(control, 0.2, 1),
  );
  const findings = [
    "The file is ready. It holds the whole model in the CPLEX LP format, which most solvers read.",
  ];
  return { inputs, found: { kind: "export", findings, notices: [], ...lp } };
}

async function find(
  topic: Topic,
  model: string,
  control: Control,
): Promise<{ inputs: Inputs; found: Found }> {
  if (topic === "check") return checkSelection(model, control);
  if (topic === "export") return exportModel(model, control);
  const { inputs, analysis } = await analyseModel(model, { kind: topic }, control);
  return { inputs, found: analysis as Found };
}

/** Reads the model afresh, by its name, and analyses it. */
export async function runStudy(topic: Topic, model: string, control: Control): Promise<Study> {
  const { inputs, found } = await find(topic, model, control);
  const overview = await paneWorker.run("overview", inputs.book, { setup: inputs.model.setup }, control);
  return { inputs, found, overview, fingerprint: await fingerprintOf(inputs, control) };
}

export function analyseAgain(
  { inputs }: Pick<Study, "inputs">,
  request: AnalysisRequest,
  control?: Control,
): Promise<Analysis> {
  return paneWorker.run("analyse", inputs.book, { setup: inputs.model.setup, request }, control);
}

export async function isOutOfDate({
  inputs,
  fingerprint,
}: Pick<Study, "inputs" | "fingerprint">): Promise<boolean> {
  try {
    return (await fingerprintOf(await peekInputs(inputs.model.id))) !== fingerprint;
  } catch (error) {
    if (error instanceof InputError) return true;
    throw error;
  }
}

/** Gives the new sheet's name. */
export async function writeStudy({ inputs, found }: Study, control: Control): Promise<string> {
  if (found.kind !== "export") return writeAnalysis(inputs, found, control);
  const report = await paneWorker.run(
    "lpReport",
    inputs.book,
    { setup: inputs.model.setup },
    stage(control, 0, 0.3),
  );
  return writeResult(report, inputs, stage(control, 0.3, 1));
}

/** Writes one of the plans that a study found. Gives the new sheet's name. */
export async function writePlan(study: Study, request: PlanRequest, control: Control): Promise<string> {
  const plan = await analyseAgain(study, request, stage(control, 0, 0.3));
  return writeAnalysis(study.inputs, plan, stage(control, 0.3, 1));
}
