import type { AnyModel } from "../model/linear-model";
import type { Model } from "../model/model";
import { describeNotice } from "../model/notice";
import type { Solution } from "../model/result";
import { digestOf, type Digest } from "./digest";
import { linearSection } from "./linear-section";
import { describePlan } from "./plan";
import { networkSection } from "./plan-section";
import type { Report } from "./report";
import { methodSection } from "./result-method";
import { openingsSection, totalsSection } from "./result-totals";
import { SheetBuilder, type Fact } from "./sheet-builder";
import { DEMAND_RULES, OPTION_LABELS, PROBABILITIES, SUPPLY_RULES, type Term } from "./wording";

export interface ResultOptions {
  modelName?: string;
  /** What the plan is for, where that is not the model as it stands: a scenario's name. */
  name?: string;
  /** For a terminal: more decimals, since no cell holds the full figure, and no table moved to the end. */
  forText?: boolean;
}

function opening(sheet: SheetBuilder, { verdict, leading }: Digest): void {
  sheet.prose(`${verdict.title}. ${verdict.text}`, "strong");
  for (const notice of leading) {
    sheet.prose(`• ${describeNotice(notice)}`, notice.code === "held-plan" ? "plain" : "warning");
  }
}

function restrictionsSection(sheet: SheetBuilder, { restrictions }: Digest): void {
  if (restrictions.length > 0) sheet.heading("Limits and rules");
  for (const { binds, text } of restrictions) sheet.prose(`• ${text}`, binds ? "strong" : "plain");
}

/** The settings that say which plans were allowed. */
function settingsSection(sheet: SheetBuilder, { options, objectives }: Model, { status }: Solution): void {
  const choice = (label: string, term: Term): Fact => ({ label, value: term.label, note: term.hint });
  const facts = [
    choice(OPTION_LABELS.supply, SUPPLY_RULES[options.supply]),
    choice(OPTION_LABELS.demand, DEMAND_RULES[options.demand]),
    { label: OPTION_LABELS.wholeUnits, value: options.wholeUnits ? "Yes" : "No" },
  ];
  if (options.wholeUnits || status === "feasible")
    facts.push({ label: OPTION_LABELS.timeLimit, value: options.timeLimit });
  if (objectives.some(({ survival }) => survival)) {
    facts.push(choice(OPTION_LABELS.probability, PROBABILITIES[options.probability]));
  }
  sheet.heading("Settings");
  sheet.facts(facts);
}

/** The result sheet. It holds values, native formulas and native charts only, so it needs no add-in. */
export function resultReport(model: AnyModel, solution: Solution, options: ResultOptions = {}): Report {
  const { modelName, name = modelName, forText = false } = options;
  const digest = digestOf(model, solution);
  const sheet = new SheetBuilder(name ? `Plan - ${name}` : "Plan", "result");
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
