import type { AnyModel } from "../model/linear-model";
import type { Model } from "../model/model";
import { describeNotice } from "../model/notice";
import type { Solution } from "../model/result";
import { choiceOf, MODEL_SETTINGS } from "../model/setting-registry";
import { digestOf, type Digest } from "./digest";
import { linearSection } from "./linear-section";
import { describePlan } from "./plan";
import { networkSection } from "./plan-section";
import type { Report } from "./report";
import { methodSection } from "./result-method";
import { openingsSection, totalsSection } from "./result-totals";
import { SheetBuilder, type Fact } from "./sheet-builder";

export interface ResultOptions {
  modelName?: string;
  /** What the plan is for, where that is not the model as it stands: a scenario's name. */
  name?: string;
  /** "analysis" keeps such a plan from being taken for the model's own result. */
  kind?: "result" | "analysis";
  /** For a terminal: more decimals, since no cell holds the full figure, and no table moved to the end. */
  forText?: boolean;
}

function opening(sheet: SheetBuilder, { verdict, leading }: Digest): void {
  sheet.prose(`${verdict.title}. ${verdict.text}`, "strong");
  for (const notice of leading) {
    sheet.prose(
      `• ${describeNotice(notice)}`,
      ["held-plan", "scenario"].includes(notice.code) ? "plain" : "warning",
    );
  }
}

function restrictionsSection(sheet: SheetBuilder, { restrictions }: Digest): void {
  if (restrictions.length > 0) sheet.heading("Limits and rules");
  for (const { binds, text } of restrictions) sheet.prose(`• ${text}`, binds ? "strong" : "plain");
}

/** The settings that say which plans were allowed. */
function settingsSection(sheet: SheetBuilder, { options, objectives }: Model, { status }: Solution): void {
  const { timeLimit, probability, method } = MODEL_SETTINGS;
  const shown = Object.values(MODEL_SETTINGS).filter((setting) => {
    if (setting === timeLimit) return options.wholeUnits || status === "feasible";
    if (setting === probability) return objectives.some(({ survival }) => survival);
    return setting !== method && options[setting.key] !== undefined;
  });
  const facts = shown.map((setting): Fact => {
    const [value, choice] = [options[setting.key]!, choiceOf(setting, options[setting.key])];
    return {
      label: setting.label,
      value: choice?.label ?? value,
      note: (choice ?? setting).hint || undefined,
    };
  });
  sheet.heading("Settings");
  sheet.facts(facts);
}

/** The result sheet. It holds values, native formulas and native charts only, so it needs no add-in. */
export function resultReport(model: AnyModel, solution: Solution, options: ResultOptions = {}): Report {
  const { modelName, name = modelName, kind = "result", forText = false } = options;
  const digest = digestOf(model, solution);
  const sheet = new SheetBuilder(name ? `Plan - ${name}` : "Plan", kind);
  const title = model.kind === "linear" ? "Plan" : "Shipping plan";
  sheet.title(name ? `${title}: ${name}` : title);
  opening(sheet, digest);
  const siteCharges = openingsSection(sheet, model, digest);
  const totals = totalsSection(sheet, digest, forText);
  restrictionsSection(sheet, digest);

  let linkMethod: ReturnType<typeof methodSection> | undefined;
  const between = (): void => {
    sheet.notices(digest.notes);
    if (digest.compromise) linkMethod = methodSection(sheet, model, solution, forText);
    if (model.kind === "network") sheet.sheetOnly(() => settingsSection(sheet, model, solution));
  };
  if (model.kind === "linear") {
    sheet.heading("Changing cells");
    linearSection(sheet, model, solution);
    between();
  } else {
    sheet.heading("Shipments");
    const plan = describePlan(model, solution.shipments);
    totals.link(networkSection(sheet, plan, { inOrder: forText, between }), siteCharges);
  }
  linkMethod?.(totals.term);
  return sheet.finish();
}
