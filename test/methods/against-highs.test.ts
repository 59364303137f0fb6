import { expect, test } from "@jest/globals";
import type { Problem } from "../../src/model/problem";
import { highsDomination, highsSolve } from "../support/highs";
import { awkwardProblem, denseProblem, seeded } from "../support/problems";
import { engineFor, valuesOf } from "./solving";

/** Holds our answer against HiGHS's, and says what kind of answer it was. */
function compare(problem: Problem, label: string | number): string {
  const engine = engineFor(problem);
  const ours = engine.solve();
  const theirs = highsSolve(engine.model);
  expect([label, ours.status]).toEqual([label, theirs.status]);
  if (ours.status === "infeasible" || theirs.status === "infeasible") return "infeasible";
  const units = engine.model.objectives.map(({ coefficients }) =>
    Math.max(1e-3, ...coefficients.map(Math.abs)),
  );
  const errors = {
    payoff: Math.max(
      ...ours.payoff.flatMap((row, p) => row.map((z, q) => Math.abs(z - theirs.payoff[p][q]) / units[q])),
    ),
    score: 10 * Math.abs(ours.score - theirs.score),
    secondPhase: Math.abs(theirs.sumOfX(valuesOf(ours)) - theirs.sumOfX(theirs.values)),
    domination: highsDomination(engine.model, valuesOf(ours)) / 10,
  };
  expect([label, ours.relaxed, Object.entries(errors).filter(([, error]) => !(error < 1e-5))]).toEqual([
    label,
    theirs.relaxed,
    [],
  ]);
  return ours.relaxed.join() || "plain";
}

const seeds = (count: number) => [...Array(count).keys()];

test("awkward problems agree with HiGHS, and no plan is dominated", () => {
  const kinds = new Set(seeds(400).map((seed) => compare(awkwardProblem(seed), seed)));
  expect([...kinds].sort()).toEqual(["indeterminacy", "indeterminacy,order", "infeasible", "order", "plain"]);
});

test("so do awkward problems with thousands of lanes", () => {
  expect(seeds(25).map((seed) => compare(awkwardProblem(seed, {}, 80), seed))).toContain("plain");
});

test("so do awkward problems in whole units", () => {
  const kinds = seeds(120).map((seed) =>
    compare(awkwardProblem(seed, { wholeUnits: true, timeLimit: 100 }, 5), seed),
  );
  expect(kinds).toEqual(expect.arrayContaining(["infeasible", "order", "plain"]));
});

test("so do problems with the user's own best and worst values", () => {
  const kinds = seeds(60).map((seed) => {
    const random = seeded(seed);
    const problem = denseProblem(5, "random", seed);
    const { payoff } = highsSolve(engineFor(problem).model);
    const objectives = problem.objectives.map((objective, p) => {
      const range = 1 + Math.max(...payoff!.map((row) => row[p])) - payoff![p][p];
      const best = payoff![p][p] + (random() - 0.6) * range;
      return { ...objective, best, worst: best + (0.1 + 2 * random()) * range };
    });
    return compare({ ...problem, objectives }, seed);
  });
  expect(kinds).toEqual(expect.arrayContaining(["infeasible", "order", "plain"]));
});

test.each(["random", "map"] as const)(
  "so does a %s problem large enough for pricing among a few lanes",
  (costs) => {
    const problem = denseProblem(45, costs);
    const capacity = problem.objectives[0].values.map((row, i) =>
      row.map((_, j) => ((i + j) % 3 ? 4.5 : null)),
    );
    expect([compare(problem, "open"), compare({ ...problem, capacity }, "capacities")]).not.toContain(
      "infeasible",
    );
  },
);
