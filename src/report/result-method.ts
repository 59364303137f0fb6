import { boxAddress } from "../cells/address";
import type { AnyModel } from "../model/linear-model";
import type { Criterion } from "../model/model";
import type { Solution } from "../model/result";
import { choiceOf, MODEL_SETTINGS } from "../model/setting-registry";
import { total } from "./formulas";
import { DEGREE_FORMAT, FINE_DEGREE_FORMAT, longestFormat, numberFormatFor } from "./number-format";
import type { ChartSpec, Fact, SheetBuilder } from "./sheet-builder";
import type { Table } from "./table";
import { COLORS, seriesColor } from "./theme";
import { DEGREES, MEMBERSHIPS, PREFERENCES, withSymbol } from "./wording";

const [VALUE, BEST, WORST] = [1, 2, 3];
const COLUMN_OF = { truth: 4, indeterminacy: 5, falsity: 6 };
const KINDS = ["truth", "indeterminacy", "falsity"] as const;

/** The method weighs the total of a time or a share, which is not the average that stands above. */
function totalName({ name, display }: Criterion): string {
  return display?.averaged ? `${name} × units` : name;
}

/** Whether best and worst coincide. The degrees then hold by definition, and their formulas would divide by noise. */
function isHeld(model: AnyModel, { shipments, objectives }: Solution, p: number): boolean {
  const { best, worst, truth } = objectives[p];
  const rates = model.kind === "network" ? model.objectives[p].coefficients : null;
  const turnover = total(
    shipments.amounts.map((amount, k) => Math.abs(amount * (rates?.[shipments.lanes[k]] ?? 0))),
  );
  return truth === 1 && Math.abs(worst - best) <= 1e-6 * Math.max(Math.abs(worst), turnover);
}

function degreesTable(
  sheet: SheetBuilder,
  { objectives }: AnyModel,
  solution: Solution,
  formats: string[],
): Table {
  const table = sheet.table({
    columns: [
      "Objective",
      ...["This plan", "Best", "Worst"].map((head) => ({ head, format: longestFormat(formats) })),
      ...KINDS.map((kind) => ({ head: withSymbol(MEMBERSHIPS[kind]), format: DEGREE_FORMAT })),
    ],
    rows: solution.objectives.map((objective, p) => [
      ...[totalName(objectives[p]), objective.value, objective.best, objective.worst],
      ...KINDS.map((kind) => objective[kind]),
    ]),
  });
  formats.forEach((numberFormat, p) => sheet.format(table.row(p, VALUE, 3), { numberFormat }));
  const legend = KINDS.map(
    (kind) =>
      `${MEMBERSHIPS[kind].symbol} is ${MEMBERSHIPS[kind].hint.replace(/^./, (first) => first.toLowerCase())}`,
  );
  sheet.sheetOnly(() => sheet.prose(legend.join(" "), "muted"));
  return table;
}

/** α, and β and γ where the method has them. With weights they are not the extremes of the columns above. */
function degreeFacts(table: Table, { objectives }: AnyModel, solution: Solution, fine: boolean): Fact[] {
  const format = fine ? FINE_DEGREE_FORMAT : DEGREE_FORMAT;
  const weighted = isWeighted(objectives);
  const degrees = [
    ["alpha", "MIN", "truth"],
    ["beta", "MIN", "indeterminacy"],
    ["gamma", "MAX", "falsity"],
  ] as const;
  return degrees.flatMap(([degree, extreme, kind]): Fact[] => {
    const value = solution[degree];
    if (value === null) return [];
    const formula = `=${extreme}(${boxAddress(table.column(COLUMN_OF[kind]))})`;
    const term = DEGREES[degree];
    const note = weighted
      ? "As solved, with each objective's distance from its best times its importance."
      : term.hint;
    return [{ label: withSymbol(term), value: weighted ? value : { formula, value }, format, note }];
  });
}

function isWeighted(objectives: Criterion[]): boolean {
  return new Set(objectives.map(({ weight = 1 }) => weight)).size > 1;
}

function degreesChart(table: Table, { objectives }: Solution): ChartSpec {
  const colors = { truth: seriesColor(0), indeterminacy: seriesColor(3), falsity: seriesColor(4) };
  const closeness = objectives.map(({ name, truth }) => `${name} ${truth.toFixed(2)}`).join(", ");
  return {
    type: "barClustered",
    title: "How each objective fares",
    description: `Bars from 0 to 1 of each objective's closeness to its best, comfort and concern. Closeness: ${closeness}.`,
    valueRange: [0, 1],
    valueFormat: "0.0",
    series: KINDS.map((kind) => ({
      name: withSymbol(MEMBERSHIPS[kind]),
      values: table.column(COLUMN_OF[kind]),
      categories: table.column(0),
      color: colors[kind],
    })),
  };
}

function payoffSection(
  sheet: SheetBuilder,
  { objectives }: AnyModel,
  { payoff }: Solution,
  formats: string[],
): void {
  sheet.heading("If one objective came first (payoff table)");
  sheet.prose("Each row is the plan that is best for one objective, with its value in all of them.", "muted");
  const table = sheet.table({
    columns: [
      "Best plan for",
      ...objectives.map((objective, p) => ({ head: totalName(objective), format: formats[p] })),
    ],
    rows: payoff.map((row, p) => [objectives[p].name, ...row]),
  });
  objectives.forEach((_, p) => sheet.format(table.cell(p, p + 1), { bold: true, fill: COLORS.tint }));
}

/** Each objective's s and t, in the table's columns 1 and 2, and where its bounds came from. */
function preferencesTable(sheet: SheetBuilder, { objectives }: AnyModel): Table {
  const origin = (bound: number | undefined): string =>
    bound === undefined ? "Payoff table" : "Set by hand";
  const format = "0.00##";
  const table = sheet.table({
    columns: [
      "Objective",
      { head: withSymbol(PREFERENCES.s), format },
      { head: withSymbol(PREFERENCES.t), format },
      "Best from",
      "Worst from",
      ...(isWeighted(objectives) ? ["Importance"] : []),
    ],
    rows: objectives.map(({ name, s, t, best, worst, weight = 1 }) => [
      name,
      s,
      t,
      origin(best),
      origin(worst),
      weight,
    ]),
  });
  for (const term of Object.values(PREFERENCES)) sheet.prose(`${withSymbol(term)}: ${term.hint}`, "muted");
  return table;
}

/** How the compromise was judged. Gives the function that makes it follow the terms of the objectives' values. */
export function methodSection(
  sheet: SheetBuilder,
  model: AnyModel,
  solution: Solution,
  fine: boolean,
): (termOf: (objective: number) => string) => void {
  // Enough decimals to tell each objective's best from its worst.
  const formats = solution.objectives.map(({ value, best, worst }, p) =>
    numberFormatFor([value, best, worst, isHeld(model, solution, p) ? 0 : worst - best]),
  );
  const { label, hint } = choiceOf(MODEL_SETTINGS.method, model.options.method)!;
  sheet.heading("How the compromise was judged");
  sheet.prose(`${MODEL_SETTINGS.method.label}: ${label}. ${hint}`, "muted");
  const table = degreesTable(sheet, model, solution, formats);
  sheet.gap();
  sheet.facts(degreeFacts(table, model, solution, fine));
  sheet.charts([degreesChart(table, solution)]);
  payoffSection(sheet, model, solution, formats);
  const bands = sheet.sheetOnly(() => preferencesTable(sheet, model));

  return (termOf) =>
    solution.objectives.forEach((objective, p) => {
      table.set(p, VALUE, { formula: `=${termOf(p)}`, value: objective.value });
      if (isHeld(model, solution, p)) return;
      const [value, best, worst] = [VALUE, BEST, WORST].map((column) => boxAddress(table.cell(p, column)));
      const [s, t] = [1, 2].map((column) => boxAddress(bands.cell(p, column)));
      const x = `(${value}-${best})/(${worst}-${best})`;
      const unclipped = { truth: `1-${x}`, indeterminacy: `1-${x}/${s}`, falsity: `(${x}-${t})/(1-${t})` };
      for (const kind of KINDS) {
        table.set(p, COLUMN_OF[kind], {
          formula: `=MAX(0,MIN(1,${unclipped[kind]}))`,
          value: objective[kind],
        });
      }
    });
}
