import { expect, test } from "@jest/globals";
import { InputError } from "../../src/model/notice";
import { engineFor, readCase, solved } from "./solving";

const sites = { sources: ["Lyon", "Köln"], destinations: ["North", "East", "South"] };

function reason(problem): string {
  const outcome = engineFor(problem).solve();
  return outcome.status === "infeasible" ? outcome.reason : "a plan was found";
}

const everywhere = [{ values: sites.sources.map(() => [1, 2, 3]) }];

test("a shortage overall gives the totals, and the rules that it names do give a plan", () => {
  const problem = readCase("vaccines-short-supply");
  expect(reason(problem)).toMatch(
    /together need 107, but only 89 can reach them.*shortfall of 18.*demand rule to "as much as possible"/,
  );
  expect(solved({ ...problem, options: { demand: "mostPossible" } }).status).toBe("optimal");
});

test("closed lanes: only the sites in the cut are named", () => {
  const objectives = [
    {
      values: [
        [1, 1, 1],
        [null, null, 1],
      ],
    },
  ];
  expect(reason({ ...sites, supply: [10, 100], demand: [8, 7, 5], objectives })).toContain(
    "North and East together need 15, but only 10 can reach them (the supply of Lyon): a shortfall of 5.",
  );
});

test("capacities are named where they are the limit", () => {
  const capacity = [
    [2, null, null],
    [3.5, null, null],
  ];
  expect(
    reason({ ...sites, supply: [50, 50], demand: [8, 7, 5], capacity, objectives: everywhere }),
  ).toContain("North needs 8, but only 5.5 can reach it (the capacity of Lyon → North and Köln → North)");
});

test("supply that must leave and cannot", () => {
  const options = { supply: "exactly", demand: "exactly" };
  expect(reason({ ...sites, supply: [15, 15], demand: [8, 7, 5], objectives: everywhere, options })).toMatch(
    /Lyon and Köln together must ship 30, but only 20 can leave them.*supply rule to "at most"/,
  );
});

test("whole units: rounding can cause a shortfall, and no plan meets an exact fraction", () => {
  const problem = { ...sites, supply: [10.5, 10.5], demand: [8, 7.5, 5], objectives: everywhere };
  expect(reason(problem)).toBe("a plan was found");
  expect(reason({ ...problem, options: { wholeUnits: true } })).toContain(
    "need 21 in whole units, but only 20",
  );
  expect(reason({ ...problem, options: { wholeUnits: true, demand: "exactly" } })).toContain(
    "exact amount at East (7.5)",
  );
});

test("amounts that balance only in decimals are no shortage, but a millionth short is", () => {
  const problem = { supply: [0.3], demand: [0.1, 0.2], objectives: [{ values: [[1, 1]] }] };
  expect(reason(problem)).toBe("a plan was found");
  expect(reason({ ...problem, supply: [0.299999] })).toContain("shortfall of 0.000001");
});

test("worst values that cannot be met together are named", () => {
  const problem = readCase("vaccines");
  [problem.objectives[0].worst, problem.objectives[1].worst] = [390.3, 3978.21];
  expect(reason(problem)).toContain("Transport cost (390.3) and Labour cost (3978.21)");
});

test.each([{ best: 500 }, { best: 489.74 }, { worst: 300 }])(
  "%j is refused: best must stay better than worst",
  (own) => {
    const problem = readCase("vaccines");
    Object.assign(problem.objectives[0], own);
    expect(() => engineFor(problem).solve()).toThrow(InputError);
    expect(() => engineFor(problem).solve()).toThrow(
      /"Transport cost" the best value.*must be below the worst/,
    );
  },
);
