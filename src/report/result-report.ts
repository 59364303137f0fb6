import { figure } from "../analysis/words";
import type { Model } from "../model/model";
import type { Solution } from "../model/result";
import { counted } from "../model/wording";
import { sumProductOf, total } from "./formulas";
import { textWidth } from "./measure";
import { describePlan, type Plan } from "./plan";
import { planList, type Products } from "./plan-list";
import { fitsMatrix, planOverview } from "./plan-section";
import type { Report } from "./report";
import { coefficientsSection, payoffSection, preferencesTable, settingsSection } from "./result-background";
import {
  degreeFacts,
  isCompromise,
  linkMemberships,
  objectivesChart,
  objectivesTable,
  VALUE,
} from "./result-objectives";
import { SheetBuilder, type ChartSpec, type Fact } from "./sheet-builder";
import type { Table } from "./table";
import { STATUSES } from "./wording";

export interface ResultOptions {
  modelName?: string;
  /** More decimals, for a terminal, where no cell holds the full figure. */
  fine?: boolean;
}

function summary(model: Model, { shipments }: Solution): string {
  const { sources, destinations } = model;
  const shipped = total(shipments.amounts);
  const units = shipped.toLocaleString(
    "en",
    shipped < 1e8 ? { maximumSignificantDigits: 8 } : { maximumFractionDigits: 0 },
  );
  const network = `from ${counted(sources.length, "source")} to ${counted(destinations.length, "destination")}`;
  return `Ships ${units} ${units === "1" ? "unit" : "units"} on ${counted(shipments.lanes.length, "lane")}, ${network}.`;
}

function statusFacts({ status, gap, notices }: Solution): Fact[] {
  const facts: Fact[] = [{ label: "Status", value: STATUSES[status].label, note: STATUSES[status].hint }];
  const proved = status === "optimal";
  const note = proved
    ? "Nothing is left to gain."
    : `No plan can score more than ${figure(gap)} above this one.`;
  facts.push({ label: "Room to improve (gap)", value: proved ? 0 : gap, note });
  if (notices.length > 0)
    facts.push({ label: "Notices", value: notices.length, note: "Please read them below." });
  return facts;
}

/** Whether the names are so few and so short that each chart can do with half the page. */
function chartsFitAbreast({ sources, destinations, objectives }: Model): boolean {
  const lists = [sources, destinations, objectives.map(({ name }) => name)];
  return lists.every((names) => names.length <= 6 && names.every((name) => textWidth(name) <= 20));
}

/** The plan at a glance, and the charts. Gives the plan's tableau, if it has one. */
function overview(sheet: SheetBuilder, plan: Plan, ofObjectives: ChartSpec | null): Table | null {
  if (fitsMatrix(plan.model)) sheet.heading("Plan");
  else if (plan.shipments.lanes.length > 0)
    sheet.sheetOnly(() => sheet.heading("Plan in brief (in full further down)"));
  const { tableau, chart } = planOverview(sheet, plan);
  const charts = [chart, ofObjectives].filter((one) => one !== null);
  if (charts.length > 1 && chartsFitAbreast(plan.model)) sheet.charts(charts);
  else charts.forEach((one) => sheet.charts([one]));
  return tableau;
}

function background(sheet: SheetBuilder, model: Model, solution: Solution, objectives: Table): void {
  if (isCompromise(model)) payoffSection(sheet, model, solution);
  settingsSection(sheet, model);
  if (isCompromise(model)) linkMemberships(objectives, preferencesTable(sheet, model), model, solution);
}

/** The long tables that the objectives' values are summed from. They go last, where they bury nothing. */
function products(sheet: SheetBuilder, plan: Plan, tableau: Table | null): Products | null {
  if (!tableau) {
    sheet.heading("Plan");
    return planList(sheet, plan);
  }
  const coefficients = sheet.sheetOnly(() => coefficientsSection(sheet, plan.model));
  return { amounts: tableau.column(1, plan.model.destinations.length), coefficients };
}

/** The result sheet. It holds values, native formulas and native charts only, so it needs no add-in. */
export function resultReport(
  model: Model,
  solution: Solution,
  { modelName, fine = false }: ResultOptions = {},
): Report {
  const compromise = isCompromise(model);
  const plan = describePlan(model, solution.shipments);
  const sheet = new SheetBuilder("Result", "result");
  sheet.title(modelName ? `Shipping plan: ${modelName}` : "Shipping plan");
  sheet.prose(summary(model, solution));

  sheet.heading(compromise ? "Objectives" : "Objective");
  const objectives = objectivesTable(sheet, model, solution, fine);
  sheet.gap();
  sheet.facts([...(compromise ? degreeFacts(objectives, solution, fine) : []), ...statusFacts(solution)]);
  const tableau = overview(sheet, plan, compromise ? objectivesChart(objectives, solution) : null);
  sheet.notices(solution.notices);
  sheet.sheetOnly(() => background(sheet, model, solution, objectives));

  const cells = products(sheet, plan, tableau);
  cells?.coefficients.forEach((coefficients, p) => {
    objectives.set(p, VALUE, sumProductOf(cells.amounts, coefficients, solution.objectives[p].value));
  });
  return sheet.finish();
}
