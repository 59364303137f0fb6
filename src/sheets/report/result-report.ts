import { figure } from "../../analysis/words";
import type { Model } from "../../model/model";
import type { Solution } from "../../model/result";
import { counted } from "../../model/wording";
import { sumProductOf, total } from "./formulas";
import type { PlanSection } from "./plan";
import { canStack, LARGEST_SHOWN } from "./plan-charts";
import { fitsMatrix, planSection } from "./plan-section";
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
import { SheetBuilder, type Band, type ChartSpec, type Fact } from "./sheet-builder";
import type { Table } from "./table";
import { MEMBERSHIPS, STATUSES } from "./wording";

export interface ResultOptions {
  modelName?: string;
}

function summary(model: Model, { shipments }: Solution): string {
  const { sources, destinations } = model;
  const units = total(shipments.amounts).toLocaleString("en", { maximumSignificantDigits: 8 });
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

/** Keeps room for the charts: side by side when both are small, and else each as wide as the page. */
function reserveCharts(
  sheet: SheetBuilder,
  model: Model,
  { shipments }: Solution,
): [Band | null, Band | null] {
  const stacked = fitsMatrix(model) && canStack(model);
  const objectives = isCompromise(model) ? model.objectives.length : 0;
  const used = shipments.lanes.length;
  const small = model.sources.length <= 6 && model.destinations.length <= 6 && objectives <= 5;
  if (stacked && small && used > 0) {
    const band = sheet.band();
    return [band, band];
  }
  return [
    used === 0 ? null : sheet.band(stacked ? 20 : 8 + Math.min(used, LARGEST_SHOWN)),
    objectives === 0 ? null : sheet.band(8 + 2 * objectives),
  ];
}

function placeCharts(sheet: SheetBuilder, bands: (Band | null)[], charts: (ChartSpec | null)[]): void {
  for (const band of new Set(bands)) {
    if (band)
      sheet.charts(
        charts.filter((chart, k): chart is ChartSpec => chart !== null && bands[k] === band),
        band,
      );
  }
}

function background(sheet: SheetBuilder, model: Model, solution: Solution, objectives: Table): void {
  if (isCompromise(model)) payoffSection(sheet, solution);
  settingsSection(sheet, model);
  if (isCompromise(model)) linkMemberships(objectives, preferencesTable(sheet, model), solution);
}

/** The plan, the notices and the background. A long list goes last, where it buries nothing. */
function body(sheet: SheetBuilder, model: Model, solution: Solution, objectives: Table): PlanSection {
  const plan = (): PlanSection => {
    sheet.heading("Plan");
    return planSection(sheet, model, solution.shipments);
  };
  const matrix = fitsMatrix(model) ? plan() : null;
  sheet.notices(solution.notices);
  sheet.sheetOnly(() => background(sheet, model, solution, objectives));
  return matrix ?? plan();
}

/** The result sheet. It holds values, native formulas and native charts only, so it needs no add-in. */
export function resultReport(model: Model, solution: Solution, { modelName }: ResultOptions = {}): Report {
  const compromise = isCompromise(model);
  const sheet = new SheetBuilder("Result", "result");
  sheet.title(modelName ? `Shipping plan: ${modelName}` : "Shipping plan");
  sheet.prose(summary(model, solution));

  sheet.heading(compromise ? "Objectives" : "Objective");
  const objectives = objectivesTable(sheet, model, solution);
  if (compromise) {
    const legend = Object.values(MEMBERSHIPS).map(({ symbol, hint }) => `${symbol}, ${hint}`);
    sheet.sheetOnly(() => sheet.prose(legend.join(" "), "muted"));
  }
  sheet.gap();
  sheet.facts([...(compromise ? degreeFacts(objectives, solution) : []), ...statusFacts(solution)]);

  const bands = reserveCharts(sheet, model, solution);
  const { chart, amounts, coefficients } = body(sheet, model, solution, objectives);
  placeCharts(sheet, bands, [chart, compromise ? objectivesChart(objectives, solution) : null]);

  const boxes = coefficients ?? sheet.sheetOnly(() => coefficientsSection(sheet, model));
  solution.objectives.forEach(({ value }, p) => {
    if (amounts) objectives.set(p, VALUE, sumProductOf(amounts, boxes[p], value));
  });
  return sheet.finish();
}
