import { describe, expect, test } from "@jest/globals";
import { writeReport } from "../../src/excel/write-report";
import { Engine } from "../../src/methods/engine";
import { modelFromProblem } from "../../src/model/from-problem";
import { readOwnSheetMark } from "../../src/cells/own-sheet";
import { proposeModels } from "../../src/read/detect";
import { STATUS_CELL } from "../../src/report/report";
import { resultReport } from "../../src/report/result-report";
import { readBook } from "../support/read-book";
import { open } from "../excel/support";
import { awkwardProblem, denseProblem } from "../support/problems";
import {
  AWKWARD_NAMES,
  beside,
  expectFormulasToGiveTheirValues,
  expectNothingCovered,
  fixtureCase,
  glpk,
  near,
  recalculated,
  ring,
  rowOf,
  sheetOf,
  solved,
  valuesIn,
} from "./support";

function reported(problem, changes = {}) {
  const { model, solution } = solved(problem);
  const report = resultReport(model, { ...solution, ...changes }, { modelName: "Q3" });
  return { report, sheet: sheetOf(report) };
}

const METHOD = "How the compromise was judged";

function expectVaccineFigures(sheet) {
  expect(beside(sheet, "Transport cost")[1]).toBeCloseTo(410.3046, 3);
  const judged = sheet.rows.flat().includes(METHOD)
    ? beside(sheet, "Transport cost", METHOD)
    : beside(sheet, "Transport cost").slice(1);
  expect(judged).toEqual(near([410.3046, 372.2625, 489.74, 0.676175, 0.640194, 0.034036]));
  expect(beside(sheet, "Labour cost")[1]).toBeCloseTo(4080.4908, 3);
  expect(beside(sheet, "Safety cost")[1]).toBeCloseTo(122.4884, 3);
  const degrees = ["Lowest closeness (α)", "Lowest comfort (β)", "Highest concern (γ)"];
  expect(degrees.map((label) => beside(sheet, label)[0])).toEqual(near([0.676175, 0.640194, 0.034036], 5));
}

describe("the vaccine example's result", () => {
  const { report, sheet } = reported(fixtureCase("vaccines"));

  test("has the known figures, as stored and as calculated", () => {
    expectVaccineFigures(sheet);
    expectVaccineFigures(recalculated(sheet));
    expect(sheet.rows[3]).toEqual([expect.stringMatching(/^Best compromise found\. .* at least 67\.6% /)]);
  });

  test("starts with the mark in a block of its own, the model's name, and a free status line", () => {
    expect(report.blocks[0]).toEqual({ top: 0, left: 0, rows: [["NCPA result sheet, format 1"]] });
    expect(sheet.rows[1]).toEqual(["Shipping plan: Q3"]);
    expect(sheet.rows[STATUS_CELL.top]).toBeUndefined();
  });

  test("sets the plan's totals against supply and demand", () => {
    expect(beside(sheet, "Received")).toEqual(near([22, 22, 29, 34, 107, 115]));
    expect(beside(sheet, "Demand")).toEqual([22, 22, 29, 34, 107]);
    expect(beside(sheet, "Total", "Destination")).toEqual(near([107, 107, 0, 0]));
    expect(["Mumbai", "Pune", "Nagpur", "Nashik"].map((name) => beside(sheet, name)[5])).toEqual([
      29, 26, 32, 28,
    ]);
  });

  test("has the payoff table, the settings and the notice", () => {
    expect(beside(sheet, "Labour cost", "Best plan for")).toEqual(near([489.74, 3894, 134.3125]));
    expect(sheet.rows.flat()).toContainEqual(expect.stringMatching(/^Method: Neutrosophic/));
    expect(beside(sheet, "Safety cost", "Best plan for", "Objective")).toEqual([
      0.9,
      0.3,
      "Payoff table",
      "Payoff table",
    ]);
    expect(sheet.rows.flat()).toContainEqual(expect.stringMatching(/^• .*2\.2,2\.4,2\.1/));
  });

  test("follows a change to the plan", () => {
    const changed = structuredClone(sheet);
    changed.rows[rowOf(sheet, "Mumbai")][1] = 1;
    const fresh = recalculated(changed);
    // That lane costs (2.2 + 2 · 2.4 + 2.1) / 4 · (2 − 0.3) in transport and 30 · (2 − 0.2) in labour.
    expect(beside(fresh, "Transport cost")[1]).toBeCloseTo(410.3046 + 3.8675, 3);
    expect(beside(fresh, "Lowest closeness (α)")[0]).toBeCloseTo(
      (4469.9 - 4080.4908 - 54) / (4469.9 - 3894),
      5,
    );
    expect(beside(fresh, "Ahmedabad", "Destination")).toEqual(near([23, 22, 0, 1]));
    expect(beside(fresh, "Mumbai", "Source")[0]).toBeCloseTo(
      (beside(sheet, "Mumbai", "Source")[0] as number) + 1,
    );
  });

  test("charts the plan by source and the objectives by degree, with a text alternative", () => {
    const [plan, objectives] = report.charts;
    expect(plan.series.map(({ name }) => name)).toEqual(["Mumbai", "Pune", "Nagpur", "Nashik"]);
    expect(valuesIn(sheet, plan.series[1].values)).toEqual(beside(sheet, "Pune").slice(0, 4));
    expect(valuesIn(sheet, plan.series[1].categories)).toEqual(["Ahmedabad", "Surat", "Vadodara", "Rajkot"]);
    expect(objectives.series.map(({ values }) => valuesIn(sheet, values)[0])).toEqual(
      near([0.676175, 0.640194, 0.034036]),
    );
    expect(objectives.description).toContain("Labour cost 0.68");
  });
});

test("a result workbook of format 1 is known for a result, still calculates, and is never taken for input", async () => {
  const book = await readBook("test/fixtures/result-format-1.xlsx");
  expect(readOwnSheetMark(book.sheets[0])).toEqual({ kind: "result", version: 1 });
  expectVaccineFigures(recalculated(book.sheets[0]));
  expect(proposeModels(book)).toEqual([]);
});

test.each([
  ["a tableau", ring(AWKWARD_NAMES.slice(0, 7))],
  ["a list", ring(AWKWARD_NAMES)],
])("%s with awkward names has the same cells once written through Office.js", async (_, problem) => {
  const { report, sheet } = reported(problem);
  const { host } = await open();
  await writeReport(report);
  expect(host.toBook().sheets[1].rows).toEqual(sheet.rows);
  expect(host.sheet("Plan - Q3").charts).toHaveLength(1);
});

test("a degree that the method lacks is left out", () => {
  const { sheet } = reported({ ...fixtureCase("vaccines"), options: { method: "intuitionistic" } });
  const labels = sheet.rows.map(([label]) => label);
  expect(labels).toContain("Highest concern (γ)");
  expect(labels).not.toContain("Lowest comfort (β)");
});

test("a plan that is not proved best says so, with its gap", () => {
  const { sheet } = reported(fixtureCase("vaccines-whole-units"), { status: "feasible", gap: 0.0004 });
  expect(sheet.rows[3][0]).toMatch(/^A good plan found\. .* more than 0\.0004 above/);
  expect(beside(sheet, "Time limit")[0]).toBe(10);
});

test("one objective is shown without the trappings of a compromise", () => {
  const { report, sheet } = reported(fixtureCase("dantzig"));
  expect(beside(recalculated(sheet), "cost")).toEqual(["Minimise", ...near([153.675], 9)]);
  expect(sheet.rows.flat().join()).not.toMatch(/Best plan for|Method|Neutrosophic|α|\(T\)/);
  expect(report.charts).toHaveLength(1);
});

test("an objective that every plan meets alike keeps its degrees, without dividing by zero", () => {
  const problem = fixtureCase("aneja-nair");
  problem.objectives.push({
    name: "Free",
    values: problem.objectives[0].values.map((row) => row.map(() => 0)),
  });
  expect(beside(recalculated(reported(problem).sheet), "Free", METHOD)).toEqual([0, 0, 0, 1, 1, 0]);
});

test("the formulas of awkward problems give their values, natively, and nothing is covered", () => {
  let reports = 0;
  for (let seed = 0; seed < 60; seed++) {
    const model = modelFromProblem(awkwardProblem(seed, {}, seed % 4 === 0 ? 30 : 7));
    const outcome = new Engine(glpk, model).solve();
    if (outcome.status === "infeasible") continue;
    const report = resultReport(model, outcome);
    const sheet = sheetOf(report);
    expectFormulasToGiveTheirValues(sheet);
    expectNothingCovered(report);
    expect(sheet.formulas!.flat().join()).not.toMatch(/NCPA|!/);
    reports++;
  }
  expect(reports).toBeGreaterThan(25);
});

describe("a list of lanes", () => {
  test("keeps names apart that SUMIF would confuse, also after sorting", () => {
    const { sheet } = reported(ring(AWKWARD_NAMES));
    const first = rowOf(sheet, "From") + 1;
    const lanes = sheet.rows.slice(first, first + AWKWARD_NAMES.length);
    expect(lanes).toEqual(AWKWARD_NAMES.map((name, i) => [name, name, i + 1, 1, i + 1]));
    lanes.reverse().forEach((lane, k) => (sheet.rows[first + k] = lane));
    const fresh = recalculated(sheet);
    for (const side of ["Source", "Destination"]) {
      expect(AWKWARD_NAMES.map((name) => beside(fresh, name, side).slice(0, 3))).toEqual(
        AWKWARD_NAMES.map((_, i) => [i + 1, i + 1, 0]),
      );
    }
    expect(beside(fresh, "Cost")[1]).toBe(78);
  });

  test("is what a large result gets, with a chart of the fullest lanes", () => {
    const { report, sheet } = reported(denseProblem(60, "map"));
    expectFormulasToGiveTheirValues(sheet);
    expectNothingCovered(report);
    expect(sheet.rows.flat().length).toBeLessThan(60 * 60);
    const amounts = sheet.rows.slice(rowOf(sheet, "From") + 1).map((row) => row[2] as number);
    expect(valuesIn(sheet, report.charts[0].series[0].values)).toEqual(
      amounts.sort((a, b) => b - a).slice(0, 15),
    );
  });

  test("that is very long has totals that each read only their own rows, and few formats", () => {
    // Every source is needed, and they take turns, so the first destination has more lanes than SUM has arguments.
    const targets = Array.from({ length: 1600 }, (_, i) => (i % 2 === 0 ? 0 : 1 + ((i >> 1) % 20)));
    const demand = [800, ...new Array(20).fill(40), 0];
    const values = targets.map((target) => demand.map((_, j) => (j === target ? 2 : "x")));
    const { report, sheet } = reported({
      supply: targets.map(() => 1),
      demand,
      objectives: [{ name: "Cost", values }],
    });
    expectFormulasToGiveTheirValues(sheet);
    const received = sheet.rows
      .slice(rowOf(sheet, "Destination") + 1, rowOf(sheet, "Total", "Destination"))
      .map((row) => row[1]);
    expect(received).toEqual(demand);
    expect(sheet.formulas!.flat().filter((formula) => formula!.includes("EXACT"))).toHaveLength(1);
    expect(sheet.rows.flat()).toContainEqual(expect.stringContaining("before you sort"));
    expect(report.formats.length).toBeLessThan(100);
  });

  test("may be empty", () => {
    const { report, sheet } = reported({ ...ring(AWKWARD_NAMES), demand: AWKWARD_NAMES.map(() => 0) });
    expect(sheet.rows.flat()).toContain("Nothing is shipped.");
    expect(beside(recalculated(sheet), "Total", "Destination")).toEqual([0, 0, 0, 0]);
    expect(report.charts).toEqual([]);
  });
});
