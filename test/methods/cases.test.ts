import { readdirSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { CASES, engineFor, readCase, relativeError, solved, valuesOf } from "./solving";

const names = readdirSync(CASES).flatMap((file) => /^(.*)\.expected\.json$/.exec(file)?.[1] ?? []);

test.each(names)("%s gives its expected result", (name) => {
  const expected = readCase(`${name}.expected`);
  const outcome = engineFor(readCase(name)).solve();
  expect(outcome.status).toBe(expected.status);
  if (outcome.status === "infeasible") return;
  const { score, alpha, beta, gamma, payoff, relaxed, gap } = outcome;
  expect(relativeError(valuesOf(outcome), expected.values)).toBeLessThan(1e-7);
  expect(relativeError(payoff.flat(), expected.payoff.flat())).toBeLessThan(1e-9);
  const degrees = [expected.score, expected.alpha, expected.beta, expected.gamma];
  expect(relativeError([score, alpha, beta!, gamma!], degrees)).toBeLessThan(1e-7);
  expect({ relaxed, gap }).toEqual({ relaxed: expected.relaxed, gap: 0 });
});

test("with one s and one t the methods agree, and a degree that a method lacks is null", () => {
  const { values } = readCase("vaccines.expected");
  const fuzzy = solved({ ...readCase("vaccines"), options: { method: "fuzzy" } });
  const intuitionistic = solved({ ...readCase("vaccines"), options: { method: "intuitionistic" } });
  expect(relativeError(valuesOf(fuzzy), values)).toBeLessThan(1e-7);
  expect(relativeError(valuesOf(intuitionistic), values)).toBeLessThan(1e-7);
  expect([fuzzy.beta, fuzzy.gamma, intuitionistic.beta]).toEqual([null, null, null]);
  expect(intuitionistic.gamma).toBeCloseTo(0.0340357, 6);
});

test("the notice on dropped indeterminacy rows gives the smallest s that works", () => {
  const problem = readCase("vaccines-narrow-bands");
  const withS = (s) => solved({ ...problem, objectives: problem.objectives.map((own) => ({ ...own, s })) });
  // 1 − α = 0.323825
  expect(withS(0.2).notices.find(({ code }) => code === "relaxed-indeterminacy")?.message).toContain(
    "0.3239",
  );
  expect(withS(0.3239).relaxed).toEqual([]);
  expect(withS(0.3238).relaxed).toEqual(["indeterminacy"]);
});
