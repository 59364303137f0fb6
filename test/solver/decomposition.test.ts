import { expect, test } from "@jest/globals";
import { engineFor } from "../methods/solving";
import { awkwardProblem, seeded } from "../support/problems";

/** Prohibitive costs on different lanes in each objective, so that plans differ by ten digits. */
function prohibitive(seed: number) {
  const problem = awkwardProblem(seed, {}, 9);
  const random = seeded(seed + 77);
  const cost = [1e9, 1e9, 1e6, 1e12][seed % 4];
  const shared = problem.objectives[0].values.map((row) => row.map(() => random() < 0.15));
  const objectives = problem.objectives.map(({ sense, values, ...rest }) => {
    const dear = (i, j) => (seed % 3 === 0 ? shared[i][j] : random() < 0.15);
    const mark = (i) => (value, j) =>
      value !== null && dear(i, j) ? (sense === "max" ? -cost : cost) : value;
    return { ...rest, sense, values: values.map((row, i) => row.map(mark(i))) };
  });
  return { ...problem, objectives };
}

// HiGHS cannot be the judge at these scales; a solve throws unless its dual bound passes the independent check.
test("models with prohibitive costs are solved to a proved optimum", () => {
  // Seeds at which rounding alone can make the simplex cycle, or GLPK miss a solution.
  const delicate = [
    281, 361, 521, 647, 695, 1505, 1789, 2498, 2676, 2686, 2927, 8308, 8929, 12556, 14272, 15316, 16886,
    31060,
  ];
  for (const seed of [...Array(200).keys(), ...delicate]) {
    const { outcome, payoff } = engineFor(prohibitive(seed)).workings();
    expect([seed, outcome.status]).toEqual([seed, payoff ? "optimal" : "infeasible"]);
    if (outcome.status === "optimal") expect(outcome.gap).toBeLessThan(1e-7);
  }
});

test("a plan that is cheap but for one prohibitive lane does not hide the true compromise", () => {
  const outcome = engineFor(prohibitive(521)).solve();
  // The plan worth (39, 0.24, 31, 24) is within 7 of both best values, whose worst are billions away.
  expect(outcome).toMatchObject({ alpha: expect.closeTo(1, 7) });
});
