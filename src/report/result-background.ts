import type { Model } from "../model/model";
import type { Solution } from "../model/result";
import type { Box } from "../cells/book";
import { laneMatrix } from "./plan-matrix";
import { objectiveFormats } from "./result-objectives";
import type { Fact, SheetBuilder } from "./sheet-builder";
import type { Table } from "./table";
import { COLORS } from "./theme";
import {
  DEMAND_RULES,
  METHODS,
  OPTION_LABELS,
  perUnit,
  PREFERENCES,
  PROBABILITIES,
  SUPPLY_RULES,
  withSymbol,
  type Term,
} from "./wording";

// The parts of a result sheet that say how the plan came about.

export function payoffSection(sheet: SheetBuilder, model: Model, solution: Solution): void {
  const { objectives, payoff } = solution;
  const formats = objectiveFormats(model, solution);
  sheet.heading("If one objective came first (payoff table)");
  sheet.prose("Each row is the plan that is best for one objective, with its value in all of them.", "muted");
  const table = sheet.table({
    columns: [
      "Best plan for",
      ...objectives.map(({ name }, p) => ({
        head: name,
        format: formats[p],
      })),
    ],
    rows: payoff.map((row, p) => [objectives[p].name, ...row]),
  });
  objectives.forEach((_, p) => sheet.format(table.cell(p, p + 1), { bold: true, fill: COLORS.tint }));
}

export function settingsSection(sheet: SheetBuilder, { options, objectives }: Model): void {
  const choice = (label: string, term: Term): Fact => ({ label, value: term.label, note: term.hint });
  const facts = [
    choice(OPTION_LABELS.method, METHODS[options.method]),
    choice(OPTION_LABELS.supply, SUPPLY_RULES[options.supply]),
    choice(OPTION_LABELS.demand, DEMAND_RULES[options.demand]),
    { label: OPTION_LABELS.wholeUnits, value: options.wholeUnits ? "Yes" : "No" },
  ];
  if (options.wholeUnits) facts.push({ label: OPTION_LABELS.timeLimit, value: options.timeLimit });
  if (objectives.some(({ survival }) => survival)) {
    facts.push(choice(OPTION_LABELS.probability, PROBABILITIES[options.probability]));
  }
  sheet.heading("Settings");
  sheet.facts(facts);
}

/** Each objective's s and t, in the table's columns 1 and 2, and where its bounds came from. */
export function preferencesTable(sheet: SheetBuilder, { objectives }: Model): Table {
  const origin = (bound: number | undefined): string =>
    bound === undefined ? "Payoff table" : "Set by hand";
  const format = "0.00##";
  sheet.gap();
  const table = sheet.table({
    columns: [
      "Objective",
      { head: withSymbol(PREFERENCES.s), format },
      { head: withSymbol(PREFERENCES.t), format },
      "Best from",
      "Worst from",
    ],
    rows: objectives.map(({ name, s, t, best, worst }) => [name, s, t, origin(best), origin(worst)]),
  });
  for (const term of Object.values(PREFERENCES)) sheet.prose(`${withSymbol(term)}: ${term.hint}`, "muted");
  return table;
}

/** The crisp coefficients and the capacities, laid out like the plan. Gives each objective's cells. */
export function coefficientsSection(sheet: SheetBuilder, model: Model): Box[] {
  sheet.heading("Figures behind the totals");
  const notes = ["Each objective's value is the plan times its table here."];
  if (model.objectives.some(({ rates }) => rates.spread))
    notes.push("Fuzzy numbers stand as their crisp values.");
  if (model.objectives.some(({ survival }) => survival)) {
    notes.push("The chance of survival Ψ is weighed in: a cost r counts as r(2 − Ψ), a profit q as qΨ.");
  }
  sheet.prose(notes.join(" "), "muted");
  const boxes = model.objectives.map(({ name, coefficients }) =>
    laneMatrix(sheet, model, perUnit(name), coefficients),
  );
  if (model.lanes.capacity) laneMatrix(sheet, model, "Capacity", model.lanes.capacity.crisp);
  return boxes;
}
