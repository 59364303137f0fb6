import { describe, expect, test } from "@jest/globals";
import { analysisJson } from "../../src/analysis/to-json";
import { InputError } from "../../src/model/notice";
import { planMatrix } from "../../src/model/public-result";
import type { Solution } from "../../src/model/result";
import { highsDomination, highsMinimum } from "../support/highs";
import { seeded } from "../support/problems";
import { engineFor, entries, expectNear, run, signs, solvable } from "./support";

const PROBLEM = {
  sources: ["North", "South"],
  destinations: ["East", "West"],
  supply: [10, 10],
  demand: [6, 4],
  capacity: [
    [5, null],
    [null, null],
  ],
  objectives: [
    {
      name: "Cost",
      values: [
        [1, null],
        [3, 2],
      ],
    },
    {
      name: "Profit",
      sense: "max" as const,
      values: [
        [4, null],
        [0, 0],
      ],
    },
  ],
};

const check = (plan: number[][], options = {}) =>
  run(engineFor({ ...PROBLEM, options }), { kind: "check", plan: entries(plan) });

describe("check", () => {
  test("reports every kind of broken rule", () => {
    const { feasible, violations, values, notices } = check(
      [
        [7.5, 3],
        [-2, 0],
      ],
      { wholeUnits: true },
    );
    expect(feasible).toBe(false);
    expect(violations).toMatchObject([
      { kind: "supply", source: "North", amount: 10.5, limit: 10 },
      { kind: "demand", destination: "East", amount: 5.5, limit: 6 },
      { kind: "demand", destination: "West", amount: 3, limit: 4 },
      { kind: "capacity", source: "North", destination: "East", amount: 7.5, limit: 5 },
      { kind: "fraction", source: "North", destination: "East" },
      { kind: "closed", source: "North", destination: "West", amount: 3 },
      { kind: "negative", source: "South", destination: "East", amount: -2 },
    ]);
    expect(violations[0].message).toBe("North ships 10.5, which is 0.5 more than its supply of 10.");
    expect(values).toEqual([7.5 - 6, 30]);
    expect(notices.map(({ code }) => code)).toContain("closed-lane-unvalued");
  });

  test.each([
    [{}, []],
    [{ supply: "exactly" }, ["North", "South"]],
    [{ demand: "exactly" }, ["West"]],
    [{ demand: "atMost" }, ["West"]],
  ])("follows the rules %j", (options, broken) => {
    const { violations } = check(
      [
        [5, 0],
        [1, 5],
      ],
      options,
    );
    expect(violations.map(({ source, destination }) => source ?? destination)).toEqual(broken);
  });

  test("gives a plan that is no worse, and what it gains in either sense", () => {
    const { model } = engineFor(PROBLEM);
    expect(
      analysisJson(
        model,
        check([
          [2, 0],
          [4, 4],
        ]),
      ),
    ).toMatchObject({
      feasible: true,
      violations: [],
      values: [22, 8],
      dominated: true,
      better: {
        values: [16, 20],
        savings: [6, 12],
        plan: [
          [5, 0],
          [1, 4],
        ],
      },
      findings: [
        expect.any(String),
        "Another plan is no worse in anything, and better by 6 in Cost and by 12 in Profit.",
      ],
    });
  });

  test("sees a small saving beside a cost of 1e9", () => {
    const objectives = [{ values: [[1], [2], [1e9]] }, { values: [[5], [5], [1]] }];
    const engine = engineFor({ supply: [10, 10, 10], demand: [10], objectives });
    const { better } = run(engine, { kind: "check", plan: entries([[7], [3], [0]]) });
    expectNear(better!.savings, [3, 0]);
  });

  test("forgives the dust that other solvers leave", () => {
    expect(
      check([
        [5.0000001, -3e-15],
        [1, 3.9999999],
      ]),
    ).toMatchObject({ feasible: true, dominated: false });
  });

  test("lists broken rules even when the model has no plan", () => {
    const result = run(engineFor({ ...PROBLEM, supply: [1, 1] }), { kind: "check", plan: [] });
    expect(result).toMatchObject({
      feasible: false,
      violations: { length: 2 },
      dominated: false,
      compromise: null,
    });
  });

  test.each([[[[1, 1, 1]]], [[[NaN]]]])("refuses the plan %j", (plan) => {
    expect(() => check(plan)).toThrow(InputError);
  });

  test.each([...solvable(40), ...solvable(15, { wholeUnits: true })])(
    "agrees with HiGHS on problem %i",
    (seed, engine) => {
      const { model } = engine;
      const checked = (shipments) =>
        run(engine, { kind: "check", plan: entries(planMatrix(model, shipments)) });
      expect(checked((engine.solve() as Solution).shipments)).toMatchObject({
        feasible: true,
        dominated: false,
      });

      const random = seeded(seed);
      const any = highsMinimum(
        model,
        Array.from(model.lanes.from, () => random() - 0.5),
      )!;
      const { feasible, values, dominated, better } = checked({
        lanes: Int32Array.from(any.plan.keys()),
        amounts: any.plan,
      });
      expect(feasible).toBe(true);
      expectNear(values, any.values);
      expect(dominated).toBe(highsDomination(model, values) > 1e-4);
      if (!better) return;
      expectNear(
        better.savings,
        values.map((value, p) => signs(model)[p] * (value - better.values[p])),
        1e-5,
      );
      expect(checked(better.shipments)).toMatchObject({ feasible: true, dominated: false });
    },
  );
});
