import type { Sensitivity, SensitivityRun, TornadoBar } from "../../analysis/types";
import { figure } from "../../analysis/words";
import { numberFormatFor, signed } from "../number-format";
import type { ReportCell } from "../report";
import type { ChartSpec, SheetBuilder } from "../sheet-builder";
import { COLORS, seriesColor, STYLES } from "../theme";
import { DEGREES } from "../wording";
import { chartData, chartDataHeading, degreeColumn } from "./parts";

const MOST_BARS = 12;
const NOTE_WIDTH = 80;

export function layOutSensitivity(sheet: SheetBuilder, analysis: Sensitivity): void {
  const tornadoes = analysis.objectives.flatMap((name, p) => {
    const bars = analysis.tornado[p].filter(({ fall, rise }) => rise > fall).slice(0, MOST_BARS);
    return bars.length > 0 ? { name, bars, band: sheet.band(8 + bars.length) } : [];
  });
  layOutRuns(sheet, analysis);
  if (analysis.steadyLanes.length > 0) {
    sheet.heading("Lanes used in every run");
    sheet.table({
      columns: ["From", "To", "In the base plan", "Least in any run", "Most in any run"],
      rows: analysis.steadyLanes.map((lane) => [
        lane.source,
        lane.destination,
        lane.amount,
        lane.least,
        lane.most,
      ]),
    });
  }
  if (tornadoes.length > 0) chartDataHeading(sheet);
  for (const { name, bars, band } of tornadoes) sheet.charts([tornadoChart(sheet, name, bars)], band);
}

function layOutRuns(sheet: SheetBuilder, { objectives, base, runs }: Sensitivity): void {
  const changeFormat = (p: number): string =>
    signed(numberFormatFor(runs.map((run) => run.status !== "infeasible" && run.changes[p])));
  sheet.heading("Every run");
  const table = sheet.table({
    columns: [
      "What changed",
      { head: "By", format: signed("0%") },
      ...objectives.flatMap((name, p) => [
        name,
        { head: `${name}: change`, format: changeFormat(p) },
        { head: `${name}: change (%)`, format: signed("0.00%") },
      ]),
      degreeColumn(DEGREES.alpha),
      { head: "Note", prose: true },
    ],
    rows: [
      ["Base plan", null, ...base.values.flatMap((value) => [value, null, null]), base.alpha],
      ...runs.map((run) => runRow(run, objectives.length)),
    ],
  });
  sheet.widen(table.header.width - 1, NOTE_WIDTH);
  sheet.format(table.row(0, 0), STYLES.total);
  runs.forEach((run, k) => {
    if (run.label !== runs[k + 1]?.label) sheet.format(table.row(k + 1, 0), { lineBelow: COLORS.rule });
    if (run.status === "infeasible") sheet.format(table.cell(k + 1, 2), { color: COLORS.bad });
  });
}

function runRow(run: SensitivityRun, objectives: number): ReportCell[] {
  const note = (...parts: (string | false | null)[]): string =>
    [run.clipped, ...parts].filter(Boolean).join(" ");
  if (run.status === "infeasible") {
    return [
      run.label,
      run.step,
      "Infeasible",
      ...new Array<null>(3 * objectives).fill(null),
      note(run.reason),
    ];
  }
  return [
    run.label,
    run.step,
    ...run.values.flatMap((value, p) => {
      const percent = run.percents[p];
      return [value, run.changes[p], percent === null ? null : percent / 100];
    }),
    run.alpha,
    note(
      run.status === "feasible" && `Not proved best; the gap is ${figure(run.gap)}.`,
      run.relaxed.length > 0 && `Relaxed: ${run.relaxed.join(", ")}.`,
    ) || null,
  ];
}

function tornadoChart(sheet: SheetBuilder, name: string, bars: TornadoBar[]): ChartSpec {
  const sides = ["Greatest fall", "Greatest rise"];
  const table = chartData(
    sheet,
    [name, ...sides],
    bars.map(({ label, fall, rise }) => [label, fall, rise]),
  );
  return {
    type: "barStacked",
    title: `What moves ${name} most`,
    description: `How far ${name} falls and rises when each figure changes by up to 20%. ${bars[0].label} comes first.`,
    valueTitle: `Change in ${name}`,
    valueFormat: "General",
    series: sides.map((side, k) => ({
      name: side,
      values: table.column(1 + k),
      categories: table.column(0),
      color: seriesColor(k),
    })),
  };
}
