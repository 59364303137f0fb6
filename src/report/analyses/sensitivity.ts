import type { Sensitivity, SensitivityRun, TornadoBar } from "../../analysis/types";
import { figure, isSetting } from "../../analysis/words";
import type { Model } from "../../model/model";
import { numberFormatFor, signed } from "../number-format";
import type { ReportCell } from "../report";
import type { ChartSpec, SheetBuilder } from "../sheet-builder";
import { COLORS, seriesColor, STYLES } from "../theme";
import { DEGREES } from "../wording";
import { chartData, chartDataHeading, degreeColumn, laneColumns } from "./parts";

const MOST_BARS = 12;
const NOTE_WIDTH = 80;

export function layOutSensitivity(sheet: SheetBuilder, model: Model, analysis: Sensitivity): void {
  const { objectives, tornado, runs, steadyLanes } = analysis;
  const tornadoes = objectives.flatMap((name, p) => {
    const bars = tornado[p]
      .filter(({ parameter, fall, rise }) => rise > fall && !isSetting(parameter))
      .slice(0, MOST_BARS);
    return bars.length > 0 ? { name, bars, band: sheet.band(8 + bars.length) } : [];
  });
  layOutRuns(sheet, "If the data change", {
    ...analysis,
    runs: runs.filter(({ parameter }) => !isSetting(parameter)),
  });
  if (steadyLanes.length > 0) {
    const { heads, cells } = laneColumns(model);
    sheet.heading("Lanes used in every run");
    sheet.table({
      columns: [...heads, "In the base plan", "Least in any run", "Most in any run"],
      rows: steadyLanes.map((lane) => [...cells(lane), lane.amount, lane.least, lane.most]),
    });
  }
  layOutRuns(sheet, "If the method's settings change", {
    ...analysis,
    runs: runs.filter(({ parameter }) => isSetting(parameter)),
  });
  if (tornadoes.length > 0) chartDataHeading(sheet);
  for (const { name, bars, band } of tornadoes) sheet.charts([tornadoChart(sheet, name, bars)], band);
}

function layOutRuns(sheet: SheetBuilder, heading: string, { objectives, base, runs }: Sensitivity): void {
  if (runs.length === 0) return;
  // With one objective α is always 1.
  const judged = objectives.length > 1;
  const changeFormat = (p: number): string =>
    signed(numberFormatFor(runs.map((run) => run.status !== "infeasible" && run.changes[p])));
  sheet.heading(heading);
  const table = sheet.table({
    columns: [
      "What changed",
      { head: "By", format: signed("0%") },
      ...objectives.flatMap((name, p) => [
        name,
        { head: `${name}: change`, format: changeFormat(p) },
        { head: `${name}: change (%)`, format: signed("0.00%") },
      ]),
      ...(judged ? [degreeColumn(DEGREES.alpha)] : []),
      { head: "Note", prose: true },
    ],
    rows: [
      [
        "Base plan",
        null,
        ...base.values.flatMap((value) => [value, null, null]),
        ...(judged ? [base.alpha] : []),
      ],
      ...runs.map((run) => runRow(run, objectives.length, judged)),
    ],
  });
  sheet.widen(table.header.width - 1, NOTE_WIDTH);
  sheet.format(table.row(0, 0), STYLES.total);
  runs.forEach((run, k) => {
    if (run.label !== runs[k + 1]?.label) sheet.format(table.row(k + 1, 0), { lineBelow: COLORS.rule });
    if (run.status === "infeasible") sheet.format(table.cell(k + 1, 2), { color: COLORS.bad });
  });
}

function runRow(run: SensitivityRun, objectives: number, judged: boolean): ReportCell[] {
  const note = (...parts: (string | false | null)[]): string =>
    [run.clipped, ...parts].filter(Boolean).join(" ");
  if (run.status === "infeasible") {
    return [
      run.label,
      run.step,
      "Infeasible",
      ...new Array<null>(3 * objectives - Number(!judged)).fill(null),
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
    ...(judged ? [run.alpha] : []),
    note(
      run.unmet > 0 && `${figure(run.unmet)} is not delivered.`,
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
