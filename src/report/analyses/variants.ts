import type { DepotCounts, Outages, Scenarios, Variant } from "../../analysis/types";
import type { Model } from "../../model/model";
import type { Outcome } from "../../model/result";
import { listed } from "../../model/wording";
import { dashForZero, numberFormatFor, signed, usersFormat } from "../number-format";
import type { ReportCell } from "../report";
import type { ChartSpec, SheetBuilder } from "../sheet-builder";
import type { Column, Table } from "../table";
import { COLORS, seriesColor, STYLES } from "../theme";
import { axisRange, chartGrid, laneColumns } from "./parts";

const MOST_BARS = 20;

/** A further column of a table of variants. */
interface Extra extends Column {
  cells: ReportCell[];
}

function noPlan(outcome: Outcome): string {
  const reason = outcome.status === "infeasible" ? outcome.reason : "";
  return reason.startsWith("No plan") ? reason : `No plan. ${reason}`;
}

function noteOf({ outcome, options, figures, site }: Variant & { site?: string }, withOpen: boolean): string {
  if (!figures) return noPlan(outcome);
  const sites = (verb: string, names: string[]): string | false =>
    names.length > 0 && `${verb} ${listed(names)}.`;
  return [
    options.demand && "Delivers as much as possible.",
    outcome.status === "feasible" && "Not proved best.",
    ...(withOpen
      ? [figures.open.join(", ")]
      : [
          sites("Brings in", figures.opened),
          sites(
            "No longer needs",
            figures.closed.filter((name) => name !== site),
          ),
        ]),
  ]
    .filter(Boolean)
    .join(" ");
}

function formatsOf(model: Model, variants: Variant[], p: number): { value: string; change: string } {
  const { display } = model.objectives[p];
  const own = display?.averaged ? undefined : usersFormat(display?.format);
  const suiting = (key: "values" | "changes"): string =>
    numberFormatFor(variants.map(({ figures }) => figures?.[key][p]));
  return { value: own ?? suiting("values"), change: signed(suiting("changes")) };
}

/** One row a variant: its name, each total and its change, the extra columns, and what else is to say. */
export function variantTable(
  sheet: SheetBuilder,
  model: Model,
  head: string,
  variants: Variant[],
  extras: Extra[] = [],
): Table {
  const withOpen = variants.some(({ options }) => options.maxOpen !== undefined);
  const table = sheet.table({
    columns: [
      head,
      ...model.objectives.flatMap(({ name }, p) => {
        const { value, change } = formatsOf(model, variants, p);
        return [
          { head: name, format: value },
          { head: `${name}: change`, format: change },
        ];
      }),
      ...extras,
      { head: withOpen ? "Open" : "Note", prose: true },
    ],
    rows: variants.map((variant, k) => [
      variant.name,
      ...model.objectives.flatMap((_, p) => [
        variant.figures?.values[p] ?? null,
        variant.figures?.changes[p] ?? null,
      ]),
      ...extras.map(({ cells }) => cells[k]),
      noteOf(variant, withOpen) || null,
    ]),
  });
  if (variants.every(({ options }) => options.serviceLevel === undefined))
    sheet.widen(table.header.width - 1, 40);
  return table;
}

function unmetColumn(variants: Variant[]): Extra[] {
  const cells = variants.map(({ figures }) => figures?.unmet ?? null);
  return cells.some(Boolean)
    ? [{ head: "Not delivered", format: dashForZero(numberFormatFor(cells)), cells }]
    : [];
}

function bars(
  title: string,
  name: string,
  p: number,
  series: Pick<ChartSpec["series"][number], "values" | "categories">,
): ChartSpec {
  return {
    type: "barClustered",
    title,
    description: `${title}, beside the model as it stands.`,
    valueFormat: "General",
    series: [{ name, ...series, color: seriesColor(p) }],
  };
}

export function layOutOutages(
  sheet: SheetBuilder,
  model: Model,
  { objectives, base, outages }: Outages,
): void {
  if (outages.length === 0) return;
  const all = [base, ...outages];
  const unmet = unmetColumn(all);
  const height = Math.min(outages.length, MOST_BARS);
  const draw = chartGrid(sheet, unmet.length + objectives.length, 9 + height);
  sheet.heading("Each site closed in turn, the worst first");
  const table = variantTable(sheet, model, "Outage", all, unmet);
  sheet.format(table.row(0, 0), STYLES.total);
  const worst = (column: number): Pick<ChartSpec["series"][number], "values" | "categories"> => ({
    values: { ...table.cell(1, column), height },
    categories: { ...table.cell(1, 0), height },
  });
  draw([
    ...unmet.map(() =>
      bars("Demand not delivered", "Not delivered", objectives.length, worst(1 + 2 * objectives.length)),
    ),
    ...objectives.map((name, p) => bars(`Change in ${name}`, name, p, worst(2 + 2 * p))),
  ]);
}

export function layOutDepots(
  sheet: SheetBuilder,
  model: Model,
  { objectives, present, counts }: DepotCounts,
): void {
  const first = counts.findIndex(({ figures }) => figures);
  const draw = chartGrid(sheet, first < 0 ? 0 : objectives.length);
  sheet.heading("The best plan for each count");
  const extras = [
    { head: "Count", format: "0", cells: counts.map(({ count }) => count) },
    ...unmetColumn(counts),
  ];
  const table = variantTable(sheet, model, "Plan", counts, extras);
  const own = counts.findIndex(({ count }) => count === present);
  if (own >= 0) sheet.format(table.row(own, 0), STYLES.total);
  if (first < 0) return;
  const height = counts.findLastIndex(({ figures }) => figures) + 1 - first;
  draw(
    objectives.map((name, p): ChartSpec => {
      const points = {
        categories: { ...table.cell(first, 1 + 2 * objectives.length), height },
        values: { ...table.cell(first, 1 + 2 * p), height },
        color: seriesColor(p),
      };
      return {
        type: "scatter",
        title: `${name} by the count of open sites`,
        description: `The ${name} of the best plan for each count of open sites.`,
        categoryTitle: "Open sites",
        valueTitle: name,
        categoryRange: [counts[first].count - 1, counts[first].count + height],
        valueRange: axisRange(counts.flatMap(({ figures }) => figures?.values[p] ?? [])),
        valueFormat: "General",
        series: [
          { name: "Trend", ...points, line: true },
          { name, ...points },
        ],
      };
    }),
  );
}

/** One column a scenario. */
export function layOutScenarios(
  sheet: SheetBuilder,
  model: Model,
  { objectives, scenarios }: Scenarios,
): void {
  const others = scenarios.slice(1);
  const cells = (cell: (figures: NonNullable<Variant["figures"]>, k: number) => ReportCell): ReportCell[] =>
    scenarios.map(({ figures }, k) => figures && cell(figures, k));
  const names = (label: string, key: "open" | "opened" | "closed"): ReportCell[][] =>
    scenarios.some(({ figures }) => figures?.[key].length)
      ? [[label, ...cells((own) => listed(own[key]) || null)]]
      : [];
  const [base] = scenarios;
  const share = (change: number, p: number): number | null =>
    base.figures?.values[p] ? change / Math.abs(base.figures.values[p]) : null;
  sheet.heading("Side by side");
  const table = sheet.table({
    columns: ["Scenario", ...scenarios.map(({ name }) => ({ head: name, align: "right" as const }))],
    rows: [
      ...objectives.flatMap((name, p) => [
        [name, ...cells(({ values }) => values[p])],
        [`${name}: change`, ...cells(({ changes }, k) => (k > 0 && base.figures ? changes[p] : null))],
        [`${name}: change (%)`, ...cells(({ changes }, k) => (k > 0 ? share(changes[p], p) : null))],
      ]),
      ["Not delivered", ...cells(({ unmet }) => unmet)],
      ...names("Open sites", "open"),
      ...names("Brought into use", "opened"),
      ...names("No longer used", "closed"),
      ["Status", ...scenarios.map(statusOf)],
    ],
  });
  objectives.forEach((_, p) => {
    const { value, change } = formatsOf(model, scenarios, p);
    [value, change, signed("0.0%")].forEach((numberFormat, k) =>
      sheet.format(table.row(3 * p + k), { numberFormat }),
    );
    sheet.format(table.row(3 * p, 0), { bold: true });
    sheet.format(table.row(3 * p + 2, 0), { lineBelow: COLORS.rule });
  });
  const unmet = dashForZero(numberFormatFor(cells(({ unmet }) => unmet)));
  sheet.format(table.row(3 * objectives.length), { numberFormat: unmet });
  if (others.length === 0) return;
  const width = others.length;
  const categories = { ...table.header, left: 2, width };
  const charts = [
    ...(others.some(({ figures }) => figures?.unmet)
      ? [
          bars("Demand not delivered", "Not delivered", objectives.length, {
            values: table.row(3 * objectives.length, 2, width),
            categories,
          }),
        ]
      : []),
    ...(base.figures ? objectives : []).map((name, p) =>
      bars(`Change in ${name}`, name, p, { values: table.row(3 * p + 1, 2, width), categories }),
    ),
  ];
  chartGrid(sheet, charts.length, 9 + width)(charts);
  layOutLanes(sheet, model, others);
}

function statusOf({ outcome, options }: Variant): string {
  if (outcome.status === "infeasible") return noPlan(outcome);
  const verdict = outcome.status === "optimal" ? "Best plan" : "Not proved best";
  return options.demand ? `${verdict}, delivering as much as possible` : verdict;
}

function layOutLanes(sheet: SheetBuilder, model: Model, scenarios: Variant[]): void {
  const { heads, cells } = laneColumns(model);
  const changes = scenarios.flatMap(
    ({ name, figures }) => figures?.lanes.map((lane) => ({ name, lane })) ?? [],
  );
  if (changes.length === 0) return;
  const format = numberFormatFor(changes.flatMap(({ lane }) => [lane.before, lane.after]));
  sheet.heading("The lanes that change most");
  const table = sheet.table({
    columns: [
      "Scenario",
      ...heads,
      ...["As it stands", "In the scenario"].map((head) => ({ head, format: dashForZero(format) })),
      { head: "Change", format: signed(format) },
    ],
    rows: changes.map(({ name, lane }) => [
      name,
      ...cells(lane),
      lane.before,
      lane.after,
      lane.after - lane.before,
    ]),
  });
  changes.forEach(({ name }, k) => {
    if (name !== changes[k + 1]?.name) sheet.format(table.row(k, 0), { lineBelow: COLORS.rule });
  });
}
