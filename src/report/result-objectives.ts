import type { Model } from "../model/model";
import type { Solution } from "../model/result";
import { boxAddress } from "../cells/address";
import { total } from "./formulas";
import {
  DEGREE_FORMAT,
  FINE_DEGREE_FORMAT,
  finerFormat,
  longestFormat,
  numberFormatFor,
} from "./number-format";
import type { ChartSpec, Fact, SheetBuilder } from "./sheet-builder";
import type { Table } from "./table";
import { COLORS, seriesColor } from "./theme";
import { DEGREES, MEMBERSHIPS, SENSES, withSymbol } from "./wording";

export const VALUE = 2;
const [BEST, WORST] = [3, 4];
const COLUMN_OF = { truth: 5, indeterminacy: 6, falsity: 7 };
const KINDS = ["truth", "indeterminacy", "falsity"] as const;

/** One objective with no bounds of the user's is the classic problem: there is no compromise to judge. */
export function isCompromise({ objectives }: Model): boolean {
  return objectives.length > 1 || objectives[0].best !== undefined || objectives[0].worst !== undefined;
}

/** Whether best and worst coincide. The degrees then hold by definition, and their formulas would divide by noise. */
function isHeld({ objectives }: Model, { shipments, objectives: results }: Solution, p: number): boolean {
  const { best, worst, truth } = results[p];
  const { coefficients } = objectives[p];
  const turnover = total(
    shipments.amounts.map((amount, k) => amount * Math.abs(coefficients[shipments.lanes[k]])),
  );
  return truth === 1 && Math.abs(worst - best) <= 1e-6 * Math.max(Math.abs(worst), turnover);
}

/** The number format of each objective, with enough decimals to tell its best from its worst. */
export function objectiveFormats(model: Model, solution: Solution): string[] {
  return solution.objectives.map(({ value, best, worst }, p) =>
    numberFormatFor([value, best, worst, isHeld(model, solution, p) ? 0 : worst - best]),
  );
}

export function objectivesTable(sheet: SheetBuilder, model: Model, solution: Solution, fine: boolean): Table {
  const degrees = KINDS.map((kind) => ({ head: withSymbol(MEMBERSHIPS[kind]), format: DEGREE_FORMAT }));
  const judged = isCompromise(model);
  // Each objective has units of its own, so the formats go by row. The columns make room for the longest.
  const formats = objectiveFormats(model, solution).map((format, p) =>
    fine ? finerFormat(format, solution.objectives[p].value) : format,
  );
  const figures = (judged ? ["This plan", "Best", "Worst"] : ["This plan"]).map((head) => ({
    head,
    format: longestFormat(formats),
  }));
  const table = sheet.table({
    columns: ["Objective", "Goal", ...figures, ...(judged ? degrees : [])],
    rows: solution.objectives.map((objective, p) => [
      objective.name,
      SENSES[model.objectives[p].sense],
      objective.value,
      objective.best,
      objective.worst,
      ...KINDS.map((kind) => objective[kind]),
    ]),
  });
  formats.forEach((numberFormat, p) => sheet.format(table.row(p, VALUE, figures.length), { numberFormat }));
  sheet.format(table.column(VALUE), { bold: true, fill: COLORS.tint });
  const legend = KINDS.map(
    (kind) =>
      `${MEMBERSHIPS[kind].symbol} is ${MEMBERSHIPS[kind].hint.replace(/^./, (first) => first.toLowerCase())}`,
  );
  if (judged) sheet.sheetOnly(() => sheet.prose(legend.join(" "), "muted"));
  return table;
}

/** Turns T, I and F into formulas, so that they follow the values. `bands` has each objective's s and t. */
export function linkMemberships(table: Table, bands: Table, model: Model, solution: Solution): void {
  solution.objectives.forEach((objective, p) => {
    if (isHeld(model, solution, p)) return;
    const [value, best, worst] = [VALUE, BEST, WORST].map((column) => boxAddress(table.cell(p, column)));
    const [s, t] = [1, 2].map((column) => boxAddress(bands.cell(p, column)));
    const x = `(${value}-${best})/(${worst}-${best})`;
    const unclipped = { truth: `1-${x}`, indeterminacy: `1-${x}/${s}`, falsity: `(${x}-${t})/(1-${t})` };
    for (const kind of KINDS) {
      table.set(p, COLUMN_OF[kind], { formula: `=MAX(0,MIN(1,${unclipped[kind]}))`, value: objective[kind] });
    }
  });
}

/** α, and β and γ where the method has them. */
export function degreeFacts(table: Table, solution: Solution, fine: boolean): Fact[] {
  const format = fine ? FINE_DEGREE_FORMAT : DEGREE_FORMAT;
  const degrees = [
    ["alpha", "MIN", "truth"],
    ["beta", "MIN", "indeterminacy"],
    ["gamma", "MAX", "falsity"],
  ] as const;
  return degrees.flatMap(([degree, extreme, kind]) => {
    const value = solution[degree];
    if (value === null) return [];
    const formula = `=${extreme}(${boxAddress(table.column(COLUMN_OF[kind]))})`;
    const term = DEGREES[degree];
    return { label: withSymbol(term), value: { formula, value }, format, note: term.hint };
  });
}

export function objectivesChart(table: Table, { objectives }: Solution): ChartSpec {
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
