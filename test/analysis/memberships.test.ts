import { describe, expect, test } from "@jest/globals";
import { analyse } from "../../src/analysis/analyse";
import { membershipCurve } from "../../src/analysis/membership-curve";
import { InputError } from "../../src/model/notice";
import { engineFor, expectNear, fixture, run } from "./support";

describe("memberships", () => {
  test("have a corner at best, t, s and worst, in either sense", () => {
    const corners = [
      [1, 1, 0],
      [1, 1, 0],
      [0.75, 0.5, 0],
      [0.5, 0, 1 / 3],
      [0, 0, 1],
      [0, 0, 1],
    ];
    const flat = (best, worst) =>
      membershipCurve(best, worst, 0.5, 0.25).flatMap((point) => Object.values(point));
    const values = [90, 100, 125, 150, 200, 210];
    expectNear(
      flat(100, 200),
      values.flatMap((value, k) => [value, ...corners[k]]),
    );
    expectNear(
      flat(200, 100),
      values
        .map((value, k) => [300 - value, ...corners[k]])
        .reverse()
        .flat(),
    );
  });

  test("have no curve for a held objective", () => {
    const { objectives } = run(engineFor("dantzig"), { kind: "memberships" });
    expect(objectives).toMatchObject([{ curve: [], truth: 1, indeterminacy: 1, falsity: 0 }]);
  });

  test.each(["vaccines-strict-safety", "vaccines-paper-bounds"])(
    "preview the plan of %s, and then forget it",
    (name) => {
      const engine = engineFor("vaccines");
      const preferences = fixture(name).objectives.map(({ s, t, best, worst }) => ({ s, t, best, worst }));
      const preview = run(engine, { kind: "memberships", preferences });
      expectNear(
        preview.objectives.map(({ value }) => value),
        fixture(`${name}.expected`).values,
      );
      expectNear(run(engine, { kind: "memberships" }).alpha, 0.676175);
    },
  );

  test("preview a way out of worst values that cannot be met", () => {
    const problem = fixture("aneja-nair");
    problem.objectives[0].worst = 150;
    problem.objectives[1].worst = 170;
    const engine = engineFor(problem);
    expect(analyse(engine, { kind: "memberships" }).kind).toBe("infeasible");
    expectNear(
      run(engine, { kind: "memberships", preferences: [{}, {}] }).alpha,
      fixture("aneja-nair.expected").alpha,
    );
  });

  test.each([{ s: 0 }, { t: 1 }, { best: NaN }, { best: 500, worst: 400 }])(
    "refuse the preference %j",
    (own) => {
      const preview = () => run(engineFor("vaccines"), { kind: "memberships", preferences: [own] });
      expect(preview).toThrow(InputError);
      expect(preview).toThrow(/Transport cost/);
    },
  );
});
