import type { Problem } from "../model/problem";
import { boxAddress } from "../cells/address";
import type { Area, Box } from "../cells/book";
import type { ReportCell, Style } from "../report/report";
import type { SheetBuilder } from "../report/sheet-builder";
import type { Table } from "../report/table";
import { STYLES } from "../report/theme";
import { CORNER } from "../report/wording";
import type { ObjectiveSetup, Setup } from "../read/setup";

/** A problem in which everything has its name. */
export interface NamedProblem extends Problem {
  sources: string[];
  destinations: string[];
  objectives: (Problem["objectives"][number] & Pick<ObjectiveSetup, "name" | "sense">)[];
}

/** The first tableau has the supply at its right and the demand below. */
function firstTableau(sheet: SheetBuilder, problem: NamedProblem, style: Style): Table {
  const { sources, destinations, supply, demand, objectives } = problem;
  const table = sheet.table({
    columns: [CORNER, ...destinations, "Supply"].map((head, k) => ({
      head,
      align: k > 0 ? "center" : "left",
    })),
    rows: objectives[0].values.map((row, i) => [sources[i], ...row, supply[i]]),
    totals: [["Demand", ...demand]],
  });
  const { numberFormat } = STYLES.input;
  sheet.format(table.column(0), { numberFormat });
  sheet.format(table.header, { numberFormat });
  sheet.format(table.column(destinations.length + 1), { ...style, bold: true });
  sheet.format(table.row(sources.length, 1, destinations.length), style);
  return table;
}

/** Later tableaux take their names from the first by formula, so a site is renamed in one place. */
function laterTableau(sheet: SheetBuilder, problem: NamedProblem, p: number, first: Table): Table {
  const link = (box: Box, value: string): ReportCell => ({ formula: `=${boxAddress(box, true)}`, value });
  const heads = problem.destinations.map((name, j) => link({ ...first.header, left: j + 1, width: 1 }, name));
  return sheet.table({
    columns: [CORNER, ...heads.map((head) => ({ head, align: "center" as const }))],
    rows: problem.objectives[p].values.map((row, i) => [link(first.cell(i, 0), problem.sources[i]), ...row]),
  });
}

/** Lays out a tableau for each objective, one under the other. `style` is that of the cells to type in. */
export function tableaux(
  sheet: SheetBuilder,
  sheetName: string,
  problem: NamedProblem,
  style: Style,
): Omit<Setup, "name"> {
  const [m, n] = [problem.sources.length, problem.destinations.length];
  const area = (box: Box): Area => ({ sheet: sheetName, ...box });
  const tables: Table[] = [];
  const objectives = problem.objectives.map(({ name, sense }, p): ObjectiveSetup => {
    sheet.heading(name);
    const table = p === 0 ? firstTableau(sheet, problem, style) : laterTableau(sheet, problem, p, tables[0]);
    tables.push(table);
    sheet.format(table.column(1, n), style);
    const [sources, destinations] = [area(table.column(0)), area({ ...table.header, left: 1, width: n })];
    return {
      name,
      sense,
      values: { layout: "tableau", values: area(table.column(1, n)), sources, destinations },
    };
  });
  const { sources, destinations } = objectives[0].values;
  return {
    supply: [{ values: area(tables[0].column(n + 1)), names: sources }],
    demand: [{ values: area(tables[0].row(m, 1, n)), names: destinations }],
    objectives,
    options: {},
  };
}
