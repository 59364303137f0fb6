import { expect, test } from "@jest/globals";
import { Engine } from "../../src/methods/engine";
import { membership } from "../../src/methods/membership";
import { modelFromProblem } from "../../src/model/from-problem";
import type { Solution } from "../../src/model/result";
import { SolverError } from "../../src/solver/glpk";
import { highsSolve } from "../support/highs";
import { awkwardProblem, denseProblem } from "../support/problems";
import { engineFor, glpk, readCase, relativeError, solved, valuesOf } from "./solving";

test("degrees follow x in either sense, and are clipped", () => {
  const half = { truth: 0.5, indeterminacy: 0.375, falsity: 1 / 3 };
  expect(membership(150, 100, 200, 0.8, 0.25)).toEqual(half);
  expect(membership(150, 200, 100, 0.8, 0.25)).toEqual(half);
  expect(membership(50, 100, 200, 0.8, 0.25)).toEqual({ truth: 1, indeterminacy: 1, falsity: 0 });
  expect(membership(250, 100, 200, 0.8, 0.25)).toEqual({ truth: 0, indeterminacy: 0, falsity: 1 });
});

test("the same input gives the same plan, whatever was searched first", () => {
  const values = (p) => [0, 1, 2, 3, 4].map((i) => [0, 1, 2, 3, 4].map((j) => (i * j + p * i + j) % 3));
  const problem = {
    supply: [3, 3, 3, 3, 3],
    demand: [2, 2, 2, 2, 2],
    objectives: [0, 1].map((p) => ({ values: values(p) })),
  };
  const busy = engineFor(problem);
  busy.planner.best([[-1, 3]]);
  expect(busy.solve()).toEqual(solved(problem));
});

test("changing an objective's unit, or its sign and sense, changes no degree", () => {
  const problem = denseProblem(20, "map");
  const factors = [1e-4, -1, 1e7];
  const objectives = problem.objectives.map(({ values }, p) => ({
    sense: factors[p] < 0 ? ("max" as const) : ("min" as const),
    values: values.map((row) => row.map((cost) => Number(cost) * factors[p])),
  }));
  const changed = valuesOf(solved({ ...problem, objectives })).map((value, p) => value / factors[p]);
  expect(relativeError(changed, valuesOf(solved(problem)))).toBeLessThan(1e-9);
});

test("a warm variant with other amounts, costs or capacities agrees with HiGHS", () => {
  const statuses = new Set();
  for (let seed = 0; seed < 60; seed++) {
    const engine = engineFor(awkwardProblem(seed));
    const { sites, lanes, objectives } = engine.model;
    const uneven = (values) => values.map((value, k) => value * (k % 2 ? 0.75 : 1.25));
    for (const change of [
      { sites: { ...sites, supply: { crisp: uneven(sites.supply.crisp), spread: null } } },
      { objectives: objectives.map((own) => ({ ...own, coefficients: uneven(own.coefficients) })) },
      {
        lanes: {
          ...lanes,
          capacity: lanes.capacity && { crisp: uneven(lanes.capacity.crisp), spread: null },
        },
      },
    ]) {
      const model = { ...engine.model, ...change };
      const [ours, theirs] = [engine.variant(model).solve(), highsSolve(model)];
      expect([seed, ours.status]).toEqual([seed, theirs.status]);
      expect((ours as Solution).score ?? 0).toBeCloseTo(theirs.score ?? 0, 6);
      statuses.add(ours.status);
    }
  }
  expect(statuses.size).toBe(2);
});

test("a variant with another s starts from many close plans and still agrees with a cold solve", () => {
  const engine = engineFor(denseProblem(200, "random"));
  const model = {
    ...engine.model,
    objectives: engine.model.objectives.map((o, p) => (p === 1 ? { ...o, s: 0.2 } : o)),
  };
  const [warm, cold] = [engine.variant(model), new Engine(glpk, model)].map((e) =>
    valuesOf(e.solve() as Solution),
  );
  expect(relativeError(warm, cold)).toBeLessThan(1e-8);
});

test("progress names each step and never goes back", () => {
  const seen = [];
  new Engine(glpk, modelFromProblem(readCase("vaccines")), (progress) => seen.push(progress)).solve();
  expect(seen.map(({ done }) => done)).toEqual(seen.map(({ done }) => done).sort((a, b) => a - b));
  expect([...new Set(seen.map(({ step }) => step))].slice(2)).toEqual([
    "Finding the best plan for Safety cost",
    "Balancing the objectives",
    "Checking the plan",
  ]);
});

test("a GLPK that answers wrongly from any call on gives an error or the right plan, never a wrong one", () => {
  const model = modelFromProblem(readCase("vaccines"));
  const outcomes = [0, 1, 2, 3, 4, 5, 6, 100].map((honestCalls) => {
    const solve = (program, seconds) => {
      const answer = glpk.solve(program, seconds);
      const lies = honestCalls-- <= 0 && answer.status === "optimal";
      return lies
        ? { ...answer, values: answer.values.map((value, k) => value * (1 + (k % 3) / 10)) }
        : answer;
    };
    try {
      return (new Engine({ solve }, model).solve() as Solution).alpha.toFixed(6);
    } catch (error) {
      return error instanceof SolverError ? "error" : error;
    }
  });
  expect(new Set(outcomes)).toEqual(new Set(["error", "0.676175"]));
});

test("a held objective and an empty plan are explained", () => {
  const objectives = [{ name: "Flat", values: [[2], [2]] }, { values: [[1], [3]] }, { values: [[3], [1]] }];
  const problem = { supply: [1, 1], demand: [1], objectives };
  const { objectives: judged, notices } = solved(problem);
  expect(judged[0]).toMatchObject({ value: 2, truth: 1, indeterminacy: 1, falsity: 0 });
  expect(notices).toEqual([{ code: "objective-held", message: expect.stringContaining("Flat") }]);
  expect(solved({ ...problem, options: { demand: "atMost" } }).notices.at(-1)?.code).toBe("nothing-shipped");
});
