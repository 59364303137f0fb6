import { expect, test } from "@jest/globals";
import { Engine } from "../../src/methods/engine";
import { modelFromProblem } from "../../src/model/from-problem";
import type { Solution } from "../../src/model/result";
import type { Glpk } from "../../src/solver/glpk";
import { glpk, solved } from "../methods/solving";
import { highsSolve } from "../support/highs";
import { awkwardProblem, denseProblem, seeded } from "../support/problems";

/** A GLPK whose time runs out, with nothing found, after so many searches in whole numbers. */
function stoppingAfter(searches: number): Glpk {
  return {
    solve: (program, seconds) =>
      program.columns.some(({ whole }) => whole) && searches-- <= 0
        ? { status: "stopped", values: null }
        : glpk.solve(program, seconds),
  };
}

const options = { wholeUnits: true, timeLimit: 100 };

test("wherever the time runs out, the plan is whole and the true optimum lies within its gap", () => {
  const model = modelFromProblem({ ...denseProblem(7, "random", 4), options });
  const best = highsSolve(model).score!;
  const runs = [0, 1, 2, 1000].map(
    (searches) => new Engine(stoppingAfter(searches), model).solve() as Solution,
  );
  for (const { score, gap, shipments, status, notices } of runs) {
    expect(shipments.amounts.every(Number.isInteger)).toBe(true);
    expect(score).toBeLessThan(best + 1e-7);
    expect(score + gap).toBeGreaterThan(best - 1e-7);
    expect(notices.some(({ code }) => code === "not-proved-best")).toBe(status === "feasible");
  }
  expect([runs[0].status, runs[3].status, runs[3].gap]).toEqual(["feasible", "optimal", 0]);
});

test("rounding alone brings 100 × 100 within 0.001 of the continuous α", () => {
  const problem = denseProblem(100, "random");
  const whole = new Engine(stoppingAfter(1), modelFromProblem({ ...problem, options })).solve() as Solution;
  expect(solved(problem).alpha - whole.alpha).toBeLessThan(0.001);
});

test("when every lane ties, whole plans still come near the middle", () => {
  const random = seeded(1);
  const ones = new Array(150).fill(1);
  const values = ones.map(() => ones.map(() => Math.floor(20 * random())));
  const objectives = [{ values }, { values: values.map((row) => row.map((cost) => 19 - cost)) }];
  // The two objectives add up to a constant, so α is at most a half.
  expect(solved({ supply: ones, demand: ones, objectives, options }).alpha).toBeGreaterThan(0.499);
});

test("one unit that cannot be split costs half of α, with a warning", () => {
  const objectives = [{ values: [[1], [2]] }, { values: [[2], [1]] }];
  const { alpha, relaxed, notices, status } = solved({ supply: [1, 1], demand: [1], objectives, options });
  expect([status, alpha, relaxed]).toEqual(["optimal", 0, ["indeterminacy", "order"]]);
  expect(notices.find(({ code }) => code === "whole-units-costly")?.message).toMatch(/α = 0, against 0.5/);
});

test("objectives that depend only on the total shipped are proved", () => {
  const model = modelFromProblem(awkwardProblem(88, options, 5));
  const score = expect.closeTo(highsSolve(model).score!, 6);
  expect(new Engine(glpk, model).solve()).toMatchObject({ status: "optimal", score });
});
