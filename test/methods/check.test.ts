import { expect, test } from "@jest/globals";
import { checkBest, checkSolution, type Evidence } from "../../src/methods/check";
import { checkPlan } from "../../src/methods/check-plan";
import { judge } from "../../src/methods/bounds";
import { modelFromProblem } from "../../src/model/from-problem";
import type { Solution } from "../../src/model/result";
import { flowsOf, mixFlows, planOf } from "../../src/solver/plan";
import { engineFor, readCase } from "./solving";

const engine = engineFor(readCase("vaccines"));
const { outcome, payoff, bounds, compromise } = engine.workings();
const solution = outcome as Solution;
const { multipliers, plan } = compromise!.outcome.continuous.proof;
const layout = engine.formulation!;
const evidence = {
  payoff: payoff!,
  layout,
  dual: { conditions: compromise!.goal.conditions, multipliers, prices: plan.prices },
};

function check(change: Partial<Solution>, other: Partial<Evidence> = {}) {
  return () => checkSolution(engine.model, { ...solution, ...change }, { ...evidence, ...other });
}

function withObjective(change) {
  return { objectives: solution.objectives.map((own, p) => (p === 0 ? { ...own, ...change } : own)) };
}

test("the true answer passes", () => {
  expect(check({})).not.toThrow();
});

test.each([
  ["a wrong value", withObjective({ value: 410.31 }), /comes to/],
  ["a wrong bound", withObjective({ worst: 490 }), /bounds/],
  ["a wrong degree", withObjective({ falsity: 0.04 }), /degrees of/],
  ["a wrong α", { alpha: 0.6762 }, /α, β, γ/],
  ["a missing β", { beta: null }, /α, β, γ/],
  ["a relaxation that the proof contradicts", { relaxed: ["indeterminacy"] }, /row that the method lacks/],
])("%s is caught", (_, change, message) => {
  expect(check(change as Partial<Solution>)).toThrow(message);
});

test("a feasible plan, truly described, fails the dual bound if it is slightly short of the best", () => {
  const flows = [solution, payoff![0].plan].map(({ shipments }) => flowsOf(layout, shipments));
  const { shipments, values } = planOf(layout, mixFlows(flows, [0.99999, 0.00001]));
  const objectives = judge(engine.model, bounds!, values);
  const { truth: alpha, indeterminacy: beta, falsity: gamma } = objectives[2];
  expect(check({ shipments, objectives, alpha, beta, gamma, score: alpha + beta - gamma })).toThrow(
    /might score/,
  );
});

test("a payoff row that is not its objective's best is caught", () => {
  const rows = [{ ...payoff![2], prices: payoff![0].prices }, payoff![1], payoff![2]];
  expect(check({ payoff: rows.map(({ plan }) => plan.values) }, { payoff: rows })).toThrow(
    /might be bettered/,
  );
});

test.each([
  ["too little delivered", [0, 1], [2, 1], {}, /at D1/],
  ["too much shipped", [0], [5], {}, /at S1/],
  ["too much delivered", [0, 1], [3, 2], { demand: "exactly" }, /at D1/],
  ["a capacity exceeded", [0, 1], [1, 3], {}, /capacity/],
  ["a lane that is not open", [0, 2], [2, 2], {}, /not open/],
  ["a negative amount", [0, 1], [4, -1], {}, /positive/],
  ["a fraction", [0, 1], [2.5, 1.5], { wholeUnits: true }, /whole units/],
])("%s is caught", (_, lanes, amounts, options, message) => {
  const problem = { supply: [4, 4, 4], demand: [4], capacity: [[null], [2], [null]], options };
  const model = modelFromProblem({ ...problem, objectives: [{ values: [[1], [1], [null]] }] });
  const shipments = { lanes: Int32Array.from(lanes), amounts: Float64Array.from(amounts) };
  expect(() => checkPlan(model, shipments, [amounts.reduce((a, b) => a + b)])).toThrow(message);
});

const hub = (site = {}, lane = {}, more = {}) =>
  modelFromProblem({
    sites: [
      { name: "Plant", supply: 9 },
      { name: "Hub", ...site },
      { name: "Shop", demand: 4, singleSource: "single" in more },
    ],
    lanes: [
      { from: "Plant", to: "Hub" },
      { from: "Plant", to: "Shop", ...lane },
      { from: "Hub", to: "Shop" },
    ],
    objectives: [{ name: "Cost" }],
    ...("single" in more ? {} : more),
  });

test.each([
  ["goods that stay in a depot", hub(), [3, 2, 2], /Hub/],
  ["a depot's capacity", hub({ capacity: 1 }), [2, 2, 2], /at Hub/],
  ["a depot's minimum", hub({ minimum: 3 }), [2, 2, 2], /at Hub/],
  ["a minimum if used", hub({}, { minimumIfUsed: 3 }), [2, 2, 2], /minimum if used/],
  ["a trickle through a closed site", hub({ open: false }), [1e-9, 4, 1e-9], /closed/],
  ["a second lane to a single-sourced site", hub({}, {}, { single: true }), [2, 2, 2], /more than one lane/],
  ["a broken rule", hub({}, {}, { rules: [{ to: "Hub", atMost: 1 }] }), [2, 2, 2], /breaks the rule/],
  ["a charge left out", hub({ fixed: { Cost: 7 } }), [2, 2, 2], /comes to 7/],
])("%s is caught", (_, model, amounts, message) => {
  expect(() =>
    checkPlan(model, { lanes: Int32Array.of(0, 1, 2), amounts: Float64Array.from(amounts) }, [0]),
  ).toThrow(message);
});

test("prices prove a linear model's optimum, and expose a plan that is not", () => {
  // Maximise 3a + 2b with a + b ≤ 4: a = 4, and a unit more is worth 3.
  const form = (...factors) => ({
    constant: 0,
    variables: Int32Array.of(0, 1),
    coefficients: Float64Array.from(factors),
  });
  const model = {
    kind: "linear",
    variables: ["A1", "B1"].map((cell) => ({ cell, lower: 0, upper: Infinity })),
    constraints: [{ left: form(1, 1), relation: "<=", right: { ...form(0, 0), constant: 4 } }],
    objectives: [{ name: "Profit", sense: "max", form: form(3, 2) }],
  };
  const claim = (variable, value, dual) => () =>
    checkBest(model, 0, {
      plan: { shipments: { lanes: Int32Array.of(variable), amounts: Float64Array.of(4) }, values: [value] },
      duals: [dual],
    });
  expect(claim(0, 12, -3)).not.toThrow();
  expect(claim(1, 8, -3)).toThrow(/bettered by 4/);
  expect(claim(1, 8, -2)).toThrow(/bettered/);
});
