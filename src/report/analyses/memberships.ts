import type { MembershipCurves, Memberships } from "../../analysis/types";
import { figure } from "../../analysis/words";
import type { ChartSpec, SheetBuilder } from "../sheet-builder";
import { COLORS, seriesColor } from "../theme";
import { MEMBERSHIPS, PREFERENCES, withSymbol } from "../wording";
import { axisRange, chartData, chartDataHeading, chartGrid, degreeColumn, objectiveTable } from "./parts";

const DEGREE_COLUMNS = Object.values(MEMBERSHIPS).map(degreeColumn);

export function layOutMemberships(sheet: SheetBuilder, { objectives }: Memberships): void {
  sheet.heading("Where the plan stands");
  objectiveTable(
    sheet,
    {
      columns: [
        "Objective",
        "The plan",
        "Best",
        "Worst",
        ...Object.values(PREFERENCES).map(withSymbol),
        ...DEGREE_COLUMNS,
      ],
      rows: objectives.map((o) => [
        o.name,
        o.value,
        o.best,
        o.worst,
        o.s,
        o.t,
        o.truth,
        o.indeterminacy,
        o.falsity,
      ]),
    },
    3,
  );
  const curved = objectives.filter(({ curve }) => curve.length > 0);
  const draw = chartGrid(sheet, curved.length);
  sheet.heading("How to read the curves");
  for (const term of [...Object.values(MEMBERSHIPS), ...Object.values(PREFERENCES)]) {
    sheet.prose(`${withSymbol(term)}. ${term.hint}`);
  }
  if (curved.length > 0) chartDataHeading(sheet);
  draw(curved.map((objective) => curvesChart(sheet, objective)));
}

function curvesChart(sheet: SheetBuilder, objective: MembershipCurves): ChartSpec {
  const { name, value, curve, truth, indeterminacy, falsity } = objective;
  const lines = chartData(
    sheet,
    [name, ...DEGREE_COLUMNS],
    curve.map((point) => [point.value, point.truth, point.indeterminacy, point.falsity]),
  );
  const marks = chartData(
    sheet,
    [name, "The plan"],
    [truth, indeterminacy, falsity].map((degree) => [value, degree]),
  );
  return {
    type: "scatter",
    title: name,
    description: `T, I and F of ${name}. The plan is at ${figure(value)}, where T is ${figure(truth)}, I is ${figure(indeterminacy)} and F is ${figure(falsity)}.`,
    categoryTitle: name,
    categoryRange: axisRange(curve.map((point) => point.value)),
    valueRange: [0, 1],
    valueFormat: "0.0",
    series: [
      ...Object.values(MEMBERSHIPS).map((term, k) => ({
        name: withSymbol(term),
        values: lines.column(1 + k),
        categories: lines.column(0),
        color: seriesColor(k),
        line: true,
      })),
      { name: "The plan", values: marks.column(1), categories: marks.column(0), color: COLORS.bad },
    ],
  };
}
