import { describe, expect, test } from "@jest/globals";
import { writeReport } from "../../src/excel/write-report";
import { openEngine } from "../../src/methods/engine";
import { InputError } from "../../src/model/notice";
import { modelFromProblem } from "../../src/model/from-problem";
import type { LinearModel } from "../../src/model/linear-model";
import type { Model } from "../../src/model/model";
import { withDefaults } from "../../src/model/settings";
import type { Solution } from "../../src/model/result";
import { digestOf } from "../../src/report/digest";
import { gapText } from "../../src/report/digest/verdict";
import { resultReport } from "../../src/report/result-report";
import { awkwardNetwork } from "../support/networks";
import { open } from "../excel/support";
import {
  beside,
  expectFormulasToGiveTheirValues,
  expectNothingCovered,
  recalculated,
  rowOf,
  sheetOf,
} from "./support";

// The plans here are written by hand, and so are their totals: these tests are of the layout, not of the solver.

function solution(lanes: number[], amounts: number[], values: Record<string, number>, more = {}): Solution {
  const objectives = Object.entries(values).map(([name, value]) => ({
    name,
    value,
    best: value,
    worst: value,
    truth: 1,
    indeterminacy: 1,
    falsity: 0,
  }));
  return {
    ...{ status: "optimal", score: 2, gap: 0, alpha: 1, beta: 1, gamma: 0, relaxed: [], notices: [] },
    objectives,
    payoff: objectives.map(() => Object.values(values)),
    shipments: { lanes: Int32Array.from(lanes), amounts: Float64Array.from(amounts) },
    ...more,
  };
}

function withDisplay(model: Model, ...displays: Model["objectives"][0]["display"][]): Model {
  return {
    ...model,
    objectives: model.objectives.map((objective, p) => ({ ...objective, display: displays[p] })),
  };
}

const depots = modelFromProblem({
  sites: [
    { name: "Mill", supply: 100, values: { Cost: 1 } },
    { name: "Hub", capacity: 60, values: { Cost: 2 }, fixed: { Cost: 500 } },
    { name: "Yard", capacity: 80, fixed: { Cost: 900 } },
    { name: "North", demand: 40 },
    { name: "East", demand: 30, shortage: { Cost: 20 } },
  ],
  lanes: [
    { from: "Mill", to: "Hub", values: { Cost: 3, Days: 1 }, fixed: { Cost: 50 } },
    { from: "Mill", to: "Yard", values: { Cost: 3, Days: 1 } },
    { from: "Hub", to: "North", mode: "Rail", values: { Cost: 4, Days: 2 } },
    { from: "Hub", to: "East", mode: "Road", values: { Cost: 5, Days: 0.5 } },
    { from: "Yard", to: "East", values: { Cost: 1, Days: 1 } },
  ],
  objectives: [{ name: "Cost" }, { name: "Days" }],
}) as Model;
// Fixed 500 + 50, handling 60 + 120, transport 180 + 160 + 100, and 10 short at 20.
const SHORT = { code: "unmet-demand", message: "10 of 70 is not delivered: East gets 20 of 30." };
const depotPlan = solution(
  [0, 2, 3],
  [60, 40, 20],
  { Cost: 1370, Days: 150 },
  {
    notices: [{ code: "other", message: "Something else." }, SHORT],
  },
);
const shown = withDisplay(
  { ...depots, lanes: { ...depots.lanes, ids: ["007", "L2", "=L3", "L4", "L5"] } },
  { format: '"€"#,##0.00' },
  { unit: "days", averaged: true },
);

describe("a network with depots to open", () => {
  const report = resultReport(shown, depotPlan);
  const sheet = sheetOf(report);

  test("is read in the planner's order", () => {
    const labels = [
      `• ${SHORT.message}`,
      ...[
        "Sites to open and to close",
        "Totals",
        "Shipments",
        "Sites",
        "Notices",
        "How the compromise was judged",
      ],
    ];
    const rows = labels.map((label) => rowOf(sheet, label));
    expect(rows).toEqual([...rows].sort((a, b) => a - b));
    expect(sheet.rows[3][0]).toMatch(/^Best compromise found, but not all is delivered\./);
  });

  test("says which sites to open, and splits the total", () => {
    expect(beside(sheet, "Hub")).toEqual(["Open", 60, 1, 500]);
    expect(beside(sheet, "Yard")).toEqual(["Close", undefined, undefined, 900]);
    expect(beside(sheet, "Objective").slice(3)).toEqual(["Fixed", "Handling", "Transport", "Unmet demand"]);
    expect(beside(sheet, "Cost")).toEqual(["Minimise", 1370, undefined, 550, 180, 440, 200]);
  });

  test("gives totals in the user's format, and a time for each unit delivered", () => {
    const { totals } = digestOf(shown, depotPlan);
    expect(totals.map(({ text }) => text)).toEqual(["€1,370.00", "2.50 days on average"]);
    expect(beside(sheet, "Days").slice(1, 3)).toEqual([2.5, "days, average for a unit"]);
  });

  test("lists the shipments with their ids and costs, under a filter", () => {
    const top = rowOf(sheet, "Lane id");
    expect(sheet.rows.slice(top, top + 3)).toEqual([
      ["Lane id", "From", "To", "Mode", "Amount", "Cost per unit", "Cost", "Cost, fixed", "Days"],
      ["007", "Mill", "Hub", undefined, 60, 3, 180, 50, 1],
      ["=L3", "Hub", "North", "Rail", 40, 4, 160, 0, 2],
    ]);
    expect(report.filter).toEqual({ top, left: 0, height: 4, width: 9 });
  });

  test("marks the full and the closed sites, and who goes short", () => {
    const status = (name: string) => beside(sheet, name, "Sites").at(-1);
    expect(["Mill", "Hub", "Yard"].map(status)).toEqual(["–", "Full", "Closed"]);
    expect(beside(sheet, "East", "Destination")).toEqual([20, 30, 10, 0]);
  });

  test("follows a change to the list", () => {
    expectFormulasToGiveTheirValues(sheet);
    expectNothingCovered(report);
    const changed = structuredClone(sheet);
    for (const id of ["007", "L4"]) (changed.rows[rowOf(sheet, id)][4] as number) += 10;
    const fresh = recalculated(changed);
    expect(beside(fresh, "Cost")).toEqual(["Minimise", 1280, undefined, 550, 210, 520, 0]);
    expect(beside(fresh, "Days")[1]).toBeCloseTo(165 / 70);
    expect(beside(fresh, "Hub", "Sites")).toEqual([70, 60, -10, 70 / 60, "Over"]);
  });

  test("has the same cells once written through Office.js", async () => {
    const { host } = await open();
    await writeReport(report);
    const written = host.toBook().sheets[1];
    expect(written.rows[rowOf(sheet, "=L3")]).toEqual(sheet.rows[rowOf(sheet, "=L3")]);
    expect(beside(written, "Cost")).toEqual(beside(sheet, "Cost"));
  });
});

test("a share is averaged over every leg, so it never passes 100%", () => {
  const model = withDisplay(depots, undefined, { format: "0%", averaged: true });
  const objectives = [
    model.objectives[0],
    { ...model.objectives[1], coefficients: new Float64Array(5).fill(0.95) },
  ];
  const { totals } = digestOf(
    { ...model, objectives },
    solution([0, 2, 3], [60, 40, 20], { Cost: 1370, Days: 114 }),
  );
  expect(totals[1].text).toBe("95.0% on average");
});

test("products have rows of their own, and share a capacity", () => {
  const model = modelFromProblem({
    products: ["Oil", "Rye"],
    sites: [
      {
        name: "Farm",
        supply: { Oil: 10, Rye: 50 },
        capacity: 35,
        demand: { Rye: 5 },
        values: { Cost: { Oil: 2, Rye: 1 } },
      },
      { name: "Town", demand: { Oil: 10, Rye: 20 } },
    ],
    lanes: [{ from: "Farm", to: "Town", values: { Cost: { Oil: 3, Rye: 4 } } }],
    objectives: [{ name: "Cost" }],
  });
  const sheet = sheetOf(resultReport(model, solution([0, 1], [10, 20], { Cost: 20 + 25 + 30 + 80 })));
  expectFormulasToGiveTheirValues(sheet);
  const first = rowOf(sheet, "Farm", "Sites");
  expect(sheet.rows.slice(first, first + 3)).toEqual([
    ["Farm", "Oil", 10, 10, 0, 1, "Full"],
    ["Farm", "Rye", 25, 50, 25, 0.5, "–"],
    ["Farm", "All", 35, 35, 0, 1, "Full"],
  ]);
  expect(beside(sheet, "Farm", "Destination")).toEqual(["Rye", 5, 5, 0, 0]);
});

describe("the verdict", () => {
  const alone = { ...depots, objectives: [depots.objectives[0]] };
  const plan = solution([0, 2, 3], [60, 40, 20], { Cost: 1370 });

  test("without a proof gives the distance from the best possible, rounded up", () => {
    const objectives = [{ ...plan.objectives[0], bestBound: 1367.3 }];
    expect(digestOf(alone, { ...plan, status: "feasible", objectives }).verdict).toEqual({
      title: "A good plan found",
      text: expect.stringContaining("at most 0.2% from the best possible"),
    });
    expect([0.00123, 0.002, 0.1234, 1e-9].map(gapText)).toEqual(["0.13%", "0.2%", "13%", "0.001%"]);
  });

  test("names a cost that was left out in the same breath as the proof", () => {
    const notices = [{ code: "unused-cost", message: '"Toll" is not used.', cell: "Rates!F2:F9" }];
    const { verdict, leading } = digestOf(alone, { ...plan, notices });
    expect([verdict.text, leading]).toEqual([expect.stringMatching(/proved.*"Toll"/), notices]);
  });
});

test("limits and rules that bind come first, with what each costs", () => {
  const restrictions = [
    { kind: "rule", name: "Rail", value: 40, atLeast: 10, binds: false },
    { kind: "limit", name: "Days", value: 150, atMost: 150, binds: true, costs: [238, 0] },
  ];
  const { restrictions: said } = digestOf(
    shown,
    solution([0, 2, 3], [60, 40, 20], { Cost: 1370, Days: 150 }, { restrictions }),
  );
  expect(said.map(({ text }) => text)).toEqual([
    "The limit on Days (at most 150) binds. It makes Cost €238.00 higher than without it.",
    'The rule "Rail" (at least 10) does not bind: the plan has 40.',
  ]);
});

test("a Solver model shows its cells, and its constraints with the binding ones first", () => {
  const form = (constant: number, ...coefficients: number[]) => ({
    constant,
    variables: Int32Array.from(coefficients.keys()),
    coefficients: Float64Array.from(coefficients),
  });
  const model: LinearModel = {
    kind: "linear",
    variables: ["Chairs", "Desks"].map((name, k) => ({
      cell: `Mix!B${k + 2}`,
      name,
      lower: 0,
      upper: Infinity,
      integer: false,
      present: 1,
    })),
    constraints: [
      { cell: "Mix!D5", name: "Paint", left: form(0, 1, 1), relation: "<=", right: form(9) },
      { cell: "Mix!D6", name: "Wood", left: form(0, 2, 3), relation: "<=", right: form(12) },
    ],
    objectives: [{ name: "Profit", sense: "max", s: 0.9, t: 0.3, form: form(0, 5, 6) }],
    options: withDefaults({}),
    notices: [],
  };
  const sheet = sheetOf(
    resultReport(model, solution([0], [6], { Profit: 30 }, { constraintPrices: [0, 2.5] })),
  );
  expect(["Profit", "Chairs", "Desks"].map((name) => beside(sheet, name))).toEqual([
    ["Maximise", 30],
    ["Mix!B2", 6, 1],
    ["Mix!B3", 0, 1],
  ]);
  expect(sheet.rows.slice(rowOf(sheet, "Wood"))).toEqual([
    ["Wood", "Mix!D6", 12, "≤", 12, 0, 2.5, "Binds"],
    ["Paint", "Mix!D5", 6, "≤", 9, 3, 0],
  ]);
});

test("the formulas of awkward networks give the solver's values, and nothing is covered", async () => {
  let reports = 0;
  for (let seed = 0; seed < Number(process.env.NCPA_SEEDS ?? 80); seed++) {
    const problem = awkwardNetwork(seed, { wishes: seed % 2 === 0 });
    const solved = await Promise.resolve(problem)
      .then(modelFromProblem)
      .then(openEngine)
      .then((engine) => ({ model: engine.model, outcome: engine.solve() }))
      .catch((error) => (error instanceof InputError ? null : Promise.reject(error)));
    if (!solved || solved.outcome.status === "infeasible") continue;
    const report = resultReport(solved.model, solved.outcome);
    expectFormulasToGiveTheirValues(sheetOf(report));
    expectNothingCovered(report);
    reports++;
  }
  expect(reports).toBeGreaterThan(20);
});
