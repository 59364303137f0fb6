import { expect, test } from "@jest/globals";
import { checkSolution, type Evidence } from "../../src/methods/check";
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
