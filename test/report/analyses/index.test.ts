import { describe, expect, test } from "@jest/globals";
import { analyse } from "../../../src/analysis/analyse";
import type { AnalysisRequest } from "../../../src/analysis/types";
import type { Engine } from "../../../src/methods/engine";
import type { AnyModel } from "../../../src/model/linear-model";
import { readOwnSheetMark } from "../../../src/cells/own-sheet";
import { analysisReport } from "../../../src/report/analyses";
import { axisRange } from "../../../src/report/analyses/parts";
import {
  engineFor,
  entries,
  fixture,
  glassworks,
  opened,
  solvable,
  solvableNetworks,
  TWO_DEPOTS,
} from "../../analysis/support";
import { denseProblem } from "../../support/problems";
import {
  beside,
  expectFormulasToGiveTheirValues,
  expectNothingCovered,
  near,
  sheetOf,
  valuesIn,
} from "../support";

const REQUESTS: AnalysisRequest[] = [
  { kind: "compare" },
  { kind: "sensitivity" },
  { kind: "memberships" },
  { kind: "front", points: 6 },
  { kind: "plan" },
  { kind: "totals" },
  { kind: "prices" },
  { kind: "check", plan: entries([[1]]) },
  { kind: "scenarios", scenarios: [{ name: "More", changes: [{ what: "demand", times: 1.2 }] }] },
  { kind: "outages" },
  { kind: "risk", draws: 200 },
];

const NETWORKS = await solvableNetworks(2);

function written(engine: Engine<AnyModel>, request: AnalysisRequest) {
  const report = analysisReport(engine.model, analyse(engine, request));
  const sheet = sheetOf(report);
  const plotted = (chart: number, series: number) => {
    const { categories, values } = report.charts[chart].series[series];
    return [valuesIn(sheet, categories), valuesIn(sheet, values)];
  };
  return { report, sheet, plotted };
}

describe("every analysis's sheet", () => {
  const named = ["vaccines", "vaccines-short-supply", "dantzig"].map(
    (name) => [name, engineFor(name)] as const,
  );
  test.each([
    ...named,
    ...solvable(1),
    ...NETWORKS.map(([seed, , engine]) => [`network ${seed}`, engine] as const),
  ])("of problem %s is whole and tidy", (_, engine) => {
    for (const request of REQUESTS) {
      const { report, sheet } = written(engine, request);
      expect(readOwnSheetMark(sheet)?.kind).toBe("analysis");
      expectNothingCovered(report);
      expect(
        sheet.rows.flat().filter((cell) => /NaN|Infinity|undefined|null/.test(String(cell ?? ""))),
      ).toEqual([]);
      for (const { series, description, valueRange = [0, 1], categoryRange = [0, 1] } of report.charts) {
        expect(description).toBeTruthy();
        for (const [least, most] of [valueRange, categoryRange]) expect(least).toBeLessThan(most);
        // A closed lane is a word in a plan's tableau, and a variant with no plan is a gap in its chart.
        for (const { values, categories } of ["plan", "scenarios", "outages"].includes(request.kind)
          ? []
          : series) {
          expect(valuesIn(sheet, values).map((value) => typeof value)).toEqual(
            valuesIn(sheet, categories).map(() => "number"),
          );
        }
      }
    }
  });
});

describe("the sheet", () => {
  const vaccines = engineFor("vaccines");
  const { values, payoff } = fixture("vaccines.expected");

  test("of a comparison has each method's values, closeness and plan", () => {
    const { sheet, plotted } = written(vaccines, { kind: "compare" });
    expect(beside(sheet, "Fuzzy").slice(0, 3)).toEqual(near(values));
    expect(beside(sheet, "Best for Labour cost").slice(0, 3)).toEqual(near(payoff[1]));
    expect(plotted(0, 1)[1][5]).toBe(1);
    const lanes = sheet.rows.filter((row) => row?.[1] === "Rajkot");
    expect([2, 5, 8].map((column) => lanes.reduce((sum, row) => sum + Number(row[column]), 0))).toEqual(
      near([34, 34, 34]),
    );
  });

  test("of the sensitivity has percentages as shares, infeasible rows, and a tornado an objective", () => {
    const { sheet, report, plotted } = written(vaccines, { kind: "sensitivity" });
    const [step, value, change, share] = beside(sheet, "Every demand") as number[];
    expect([step, change, share]).toEqual(near([-0.2, value - values[0], value / values[0] - 1]));
    expect(beside(sheet, "Every supply").slice(0, 2)).toEqual([-0.2, "Infeasible"]);
    expect(report.charts).toHaveLength(3);
    expect(plotted(0, 0).map(([first]) => first)).toEqual(["Every demand", change]);
  });

  test("of the memberships marks the plan on its curves", () => {
    const { plotted } = written(vaccines, { kind: "memberships" });
    expect(plotted(0, 3)).toEqual([near(Array(3).fill(values[0])), near([0.676175, 0.640194, 0.034036])]);
  });

  test("of a front plots the published points and the compromise", () => {
    const { plotted } = written(engineFor("aneja-nair"), { kind: "front" });
    expect(plotted(0, 0)).toEqual([
      [143, 156, 176, 186, 208],
      [265, 200, 175, 171, 167],
    ]);
    expect(plotted(0, 2).flat()).toEqual(near(fixture("aneja-nair.expected").values));
  });

  test("of a chosen point has its values, and a plan with live totals", () => {
    const point = { values: [176, 175], weights: [1, 2], compromise: false };
    const { sheet } = written(engineFor("aneja-nair"), { kind: "plan", point, title: "Point 3" });
    expect([sheet.rows[1][0], beside(sheet, "Z1")[0], beside(sheet, "Z2")[0]]).toEqual(["Point 3", 176, 175]);
    expectFormulasToGiveTheirValues(sheet);
  });

  test("of scenarios has a column each, with its change, what goes unmet, or why it has no plan", async () => {
    const scenarios = [
      { name: "Far closed", changes: [{ what: "closed", site: "Far" }] },
      { name: "Dear", changes: [{ what: "Cost", times: 2 }] },
    ];
    const engine = await opened({ ...TWO_DEPOTS, objectives: [{ name: "Cost", limit: 500 }] });
    const { sheet, plotted } = written(engine, { kind: "scenarios", scenarios });
    expect(beside(sheet, "Cost").slice(0, 2)).toEqual([390, 150]);
    expect(beside(sheet, "Status")).toEqual([
      "Best plan",
      "Best plan, delivering as much as possible",
      expect.stringMatching(/^No plan.*780/),
    ]);
    expect([plotted(0, 0), plotted(1, 0)].map(([names, values]) => [names[0], values[0]])).toEqual([
      ["Far closed", 40],
      ["Far closed", -240],
    ]);
    expect(beside(sheet, "Far closed")).toEqual(["Plant", "Far", 40, 0, -40]);
  });

  test("of risk plots all the draws, a twentieth of them at each end", () => {
    const { plotted } = written(vaccines, { kind: "risk" });
    expect([0, 1, 2].map((series) => plotted(0, series)[1].reduce((a: number, b: number) => a + b))).toEqual(
      near([0.05, 0.9, 0.05]),
    );
  });

  test("of a linear model names its cells", async () => {
    const engine = await glassworks();
    expect(beside(written(engine, { kind: "compare" }).sheet, "Windows").at(-2)).toBe(6);
    expect(beside(written(engine, { kind: "prices" }).sheet, "Plant 2")).toEqual(["D5", 1.5, -1.5]);
    expectNothingCovered(written(engine, { kind: "plan" }).report);
  });

  test("of prices says in words what has no number", () => {
    const { sheet } = written(engineFor("cmpl-prices"), { kind: "prices" });
    expect(beside(sheet, "S1")).toEqual(["Supply", -3, "impossible", "One-sided"]);
    expect(beside(sheet, "S1", "From")).toEqual(["D1", "used"]);
  });

  test("of prices keeps the nearest lanes of a large model", () => {
    const engine = engineFor(denseProblem(60, "random"));
    const analysis = analyse(engine, { kind: "prices" });
    const rows = sheetOf(analysisReport(engine.model, analysis)).rows.map((row) => `${row?.[0]} ${row?.[1]}`);
    const nearest = analysis.kind === "prices" ? analysis.lists.flatMap(({ lanes }) => lanes[0].nearest) : [];
    expect(nearest).toHaveLength(200);
    expect(nearest.filter(({ source, destination }) => !rows.includes(`${source} ${destination}`))).toEqual(
      [],
    );
    expect(rows.length).toBeLessThan(3600);
  });
});

test.each([
  [
    [143, 208],
    [140, 210],
  ],
  [
    [3894, 4469.9],
    [3800, 4500],
  ],
  [
    [-0.031, 0.012],
    [-0.04, 0.02],
  ],
  [
    [0, 0],
    [-0.1, 0.1],
  ],
])("an axis for %j runs over %j", (values, range) => {
  expect(axisRange(values)).toEqual(range);
});
