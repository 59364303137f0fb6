import { describe, expect, test } from "@jest/globals";
import { analyse } from "../../src/analysis/analyse";
import { valuesOf, withOptions } from "../../src/analysis/search";
import { analysisJson } from "../../src/analysis/to-json";
import type { Solution } from "../../src/model/result";
import { highsDomination, highsMinimum, highsSolve } from "../support/highs";
import { blended, engineFor, expectNear, fixture, run, signs, solvable } from "./support";

describe("compare", () => {
  test("finds the three methods alike on the vaccines, and gives each objective's best plan", () => {
    const expected = fixture("vaccines.expected");
    const engine = engineFor("vaccines");
    const comparison = run(engine, { kind: "compare" });
    const { methods, findings } = comparison;
    for (const { outcome } of methods.slice(0, 3)) expectNear(valuesOf(outcome), expected.values);
    expectNear(
      methods.slice(4).flatMap(({ outcome }) => valuesOf(outcome)!),
      expected.payoff.flat(),
    );
    expect(methods.slice(0, 3).map(({ sameAs }) => sameAs)).toEqual([
      null,
      methods[0].label,
      methods[0].label,
    ]);
    expect(findings[1]).toMatch(/share one s and one t/);
    const result = { status: "optimal", plan: { length: 4 }, sources: fixture("vaccines").sources };
    expect(analysisJson(engine.model, comparison)).toMatchObject({
      methods: [
        { method: "neutrosophic", ...result, beta: expect.any(Number) },
        { method: "intuitionistic", ...result, beta: null, gamma: expect.any(Number) },
        { method: "fuzzy", ...result, gamma: null },
        { method: "weighted", ...result },
        ...engine.model.objectives.map(({ name }) => ({ method: "alone", objective: name, ...result })),
      ],
    });
  });

  test.each(["vaccines", "aneja-nair"])("names settings that do part the methods on %s", (name) => {
    const advice = run(engineFor(name), { kind: "compare" }).findings.flatMap((finding) => {
      const match = /part the (\w+) plan .*: ([st]) = ([\d.]+) for (.+) does it/.exec(finding);
      return match ? [match] : [];
    });
    expect(advice.length).toBeGreaterThan(0);
    for (const [, method, key, value, objective] of advice) {
      const problem = fixture(name);
      problem.objectives.find((own) => own.name === objective)[key] = Number(value);
      const [parted, fuzzy] = [method, "fuzzy"].map((own) =>
        highsSolve(engineFor({ ...problem, options: { method: own } }).model),
      );
      expect(Math.abs(parted.values![0] - fuzzy.values![0])).toBeGreaterThan(0.01);
    }
  });

  test("sets the neutrosophic plan apart when one objective is stricter", () => {
    const { methods } = run(engineFor("vaccines-strict-safety"), { kind: "compare" });
    expectNear(valuesOf(methods[0].outcome), fixture("vaccines-strict-safety.expected").values);
    expect(methods.slice(1).map(({ sameAs }) => sameAs)).not.toContain(methods[0].label);
  });

  test("says that one objective leaves nothing to compare", () => {
    expect(run(engineFor("dantzig"), { kind: "compare" }).findings).toEqual([
      expect.stringMatching(/one objective/),
    ]);
  });

  test.each([...solvable(25), ...solvable(8, { wholeUnits: true })])(
    "agrees with HiGHS on problem %i",
    (_, engine) => {
      const { model } = engine;
      const { methods } = run(engine, { kind: "compare" });
      const solutions = methods.map(({ outcome }) => outcome as Solution);
      (["neutrosophic", "intuitionistic", "fuzzy"] as const).forEach((method, k) => {
        expectNear(solutions[k].score, highsSolve(withOptions(model, { method })).score!, 1e-5);
      });
      const { bounds } = engine.workings();
      const weights = bounds!.map(({ held, best, worst }) => (held ? 0 : 1000 / (worst - best)));
      const holds = bounds!.flatMap(({ held, worst }, p) => {
        const lanes = model.objectives[p].coefficients.map((value) => value * signs(model)[p]);
        return held ? { lanes, upper: signs(model)[p] * worst + 1e-9 } : [];
      });
      const values = valuesOf(solutions[3])!;
      const sum = values.reduce((total, value, p) => total + weights[p] * value, 0);
      expectNear(sum, highsMinimum(model, blended(model, weights), holds)!.cost, 1e-5);
      expect(highsDomination(model, values)).toBeLessThan(1e-4);
    },
  );

  test("keeps the shape of its JSON when there is no plan", () => {
    const engine = engineFor("vaccines-short-supply");
    const infeasible = { status: "infeasible", reason: expect.any(String) };
    const json = analysisJson(engine.model, analyse(engine, { kind: "compare" }));
    expect(json).toMatchObject({ ...infeasible, methods: [infeasible, infeasible, infeasible] });
  });
});
