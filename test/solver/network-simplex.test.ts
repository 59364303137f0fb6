import { expect, test } from "@jest/globals";
import type { Solution } from "../../src/model/result";
import { engineFor, relativeError, solved, valuesOf } from "../methods/solving";
import { highsMinimum } from "../support/highs";
import { denseProblem, seeded } from "../support/problems";

const upTo = (count: number) => [...Array(count).keys()];

function assignment(size: number, ...costs: ((i: number, j: number) => number)[]) {
  const ones = upTo(size).map(() => 1);
  const objectives = costs.map((cost) => ({
    values: upTo(size).map((i) => upTo(size).map((j) => cost(i, j))),
  }));
  return { supply: ones, demand: ones, objectives };
}

test("the assignment with costs i · j has the optimum that the rearrangement inequality gives", () => {
  expect(valuesOf(solved(assignment(150, (i, j) => i * j)))).toEqual([(150 * 149 * 148) / 6]);
});

test("when all costs are equal, the next objective decides", () => {
  const problem = assignment(
    120,
    () => 0.1,
    (i, j) => Math.abs(i - j),
  );
  expect(relativeError(solved(problem).payoff.flat(), [12, 0, 12, 0])).toBeLessThan(1e-12);
});

test("ties that hold only in decimals are ties", () => {
  const problem = assignment(
    2,
    (i, j) =>
      [
        [0.1, 0.3],
        [0, 0.2],
      ][i][j],
    (i, j) => (i === j ? 1 : 2),
  );
  expect(solved(problem).payoff[0][1]).toBe(2);
});

test.each([1e9, 1e15, 1e30, 1e99])(
  "lanes closed by a cost of %d give the plan of truly closed lanes",
  (cost) => {
    const problem = denseProblem(60, "random");
    const random = seeded(3);
    const closed = upTo(60).map(() => upTo(60).map(() => random() < 0.7));
    const closedBy = (mark) => ({
      ...problem,
      supply: problem.supply.map((amount) => Number(amount) / 7),
      demand: problem.demand.map((amount) => Number(amount) / 7),
      objectives: problem.objectives.map(({ values }) => ({
        values: values.map((row, i) => row.map((value, j) => (closed[i][j] ? mark : value))),
      })),
    });
    expect(relativeError(valuesOf(solved(closedBy(cost))), valuesOf(solved(closedBy(null))))).toBeLessThan(
      1e-9,
    );
  },
);

test.each([1e9, 1e99])(
  "a cost of %d is paid where there is no other way, and no more than need be",
  (cost) => {
    const values = [
      [1, 2],
      [cost, 3 * cost],
    ];
    expect(
      valuesOf(solved({ supply: [3, 9], demand: [2, 2], objectives: [{ values }] }))[0] / (cost + 5),
    ).toBeCloseTo(1, 12);
  },
);

test("a supply of 1e9 beside demands of thousandths loses no accuracy", () => {
  const problem = denseProblem(40, "map");
  const supply = problem.supply.map((amount, i) => (i % 9 ? Number(amount) / 9000 : 1e9));
  const engine = engineFor({
    supply,
    demand: problem.demand.map((amount) => Number(amount) / 7000),
    objectives: [problem.objectives[0]],
  });
  const { cost } = highsMinimum(engine.model, engine.model.objectives[0].coefficients)!;
  expect(relativeError(valuesOf(engine.solve() as Solution), [cost])).toBeLessThan(1e-9);
});

test("50,000 sources with two lanes each are solved without a table of 2.5 billion cells", () => {
  const size = 50_000;
  const sites = upTo(size).flatMap((i) => [
    { name: `S${i}`, supply: 1 },
    { name: `D${i}`, demand: 1 },
  ]);
  const lanes = upTo(size).flatMap((i) =>
    [i, i ^ 1].map((j) => ({ from: `S${i}`, to: `D${j}`, values: { Cost: i === j ? 3 : 2 } })),
  );
  const engine = engineFor({ sites, lanes, objectives: [{ name: "Cost" }] });
  expect(valuesOf(engine.solve() as Solution)).toEqual([2 * size]);
});
