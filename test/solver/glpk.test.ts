import { expect, test } from "@jest/globals";
import { loadGlpk, SolverError } from "../../src/solver/glpk";
import type { LinearProgram } from "../../src/solver/linear-program";
import { glpk } from "../methods/solving";

/** Maximise 3a + 2b with a + b ≤ `room`, a ≤ 2.5 and b ≥ 1. */
function program(room: number, whole = false, cost = -3): LinearProgram {
  return {
    columns: [
      { cost, lower: 0, upper: 2.5 - (whole ? 0.5 : 0), whole },
      { cost: -2, lower: 1, upper: Infinity, whole },
    ],
    rows: [
      {
        terms: [
          [0, 1],
          [1, 1],
        ],
        lower: -Infinity,
        upper: room,
      },
    ],
  };
}

test("values and duals come back in order", () => {
  expect(glpk.solve(program(4.5), 10)).toEqual({ status: "optimal", values: [2.5, 2], duals: [-2] });
  expect(glpk.solve(program(4.5, true), 10)).toMatchObject({ status: "optimal", values: [2, 2] });
});

test.each([false, true])("no solution is told apart from a failure (whole: %s)", (whole) => {
  expect(glpk.solve(program(0.5, whole), 10)).toEqual({ status: "infeasible" });
});

test("an unbounded program and a NaN give no optimum", () => {
  expect(glpk.solve(program(Infinity), 10)).toEqual({ status: "stopped", values: null });
  expect(() => glpk.solve(program(4, false, NaN), 10)).toThrow(SolverError);
});

test("one instance is kept, until it aborts", async () => {
  expect(await loadGlpk()).toBe(glpk);
  const twice = program(4);
  twice.rows[0].terms.push([0, 1]);
  expect(() => glpk.solve(twice, 10)).toThrow(/GLPK failed/);
  const next = await loadGlpk();
  expect(next).not.toBe(glpk);
  expect(next.solve(program(4.5), 10).status).toBe("optimal");
});
