import { describe, expect, test } from "@jest/globals";
import { objectiveBounds } from "../../../src/methods/bounds";
import { METHODS } from "../../../src/methods/compromise";
import { methodGoal } from "../../../src/methods/method";
import { ownWeights } from "../../../src/methods/payoff";
import { modelFromProblem } from "../../../src/model/from-problem";
import type { NetworkProblem } from "../../../src/model/problem";
import { FacilityPlanner } from "../../../src/solver/facility/facility-planner";
import { layOut } from "../../../src/solver/facility/layout";
import { formulate } from "../../../src/solver/formulate";
import { generalPlanner } from "../../../src/solver/general";
import { loadHighs } from "../../../src/solver/general/highs";
import { loadGlpk } from "../../../src/solver/glpk";
import { scaled } from "../../../src/solver/goal";
import type { LinearProgram, Term } from "../../../src/solver/linear-program";
import { dot, type Plan } from "../../../src/solver/plan";
import type { Planner, Reached, SearchOptions, Unreachable } from "../../../src/solver/planning";
import { awkwardNetwork, depotNetwork } from "./networks";
import { blended, leastInTurn, leastOfEverySet, rawProgram, underGoal } from "./second-opinion";

const [glpk, highs] = [await loadGlpk(), await loadHighs()];
const SEEDS = Number(process.env.NCPA_SEEDS ?? 16);
const FIRST = Number(process.env.NCPA_FIRST_SEED ?? 0);
const LONG = 3_600_000;

function near(value: number, wanted: number, tolerance = 1e-6): void {
  expect(Math.abs(value - wanted)).toBeLessThanOrEqual(tolerance * Math.max(1, Math.abs(wanted)));
}

/** The outcome, and all that was reported on the way, against the least cost of each stage. */
function expectLeast(
  least: number[] | null,
  search: (options: SearchOptions) => Reached | Unreachable,
  laterCosts: (plan: Plan) => number[],
): Plan | null {
  const reports: number[][] = [];
  const outcome = search({ seconds: 600, onPlan: (_, cost, bound) => reports.push([cost, bound]) });
  if (!least || outcome.status !== "reached") {
    expect([least, outcome]).toEqual([null, { status: "unreachable", proved: true }]);
    return null;
  }
  expect(outcome.complete).toBe(true);
  near(outcome.cost, least[0]);
  near(outcome.bound, least[0]);
  // GLPK's tolerance on an earlier stage's row buys it a little in the later ones.
  least.slice(1).forEach((cost, k) => near(laterCosts(outcome.plan)[k], cost, 1e-4));
  for (const [cost, bound] of reports) {
    near(Math.min(cost, least[0]), least[0]);
    near(Math.max(bound, least[0]), least[0]);
  }
  return outcome.plan;
}

/** Holds the payoff table and the compromise of each planner against GLPK's. False if the problem has no plan. */
function expectAgreement(problem: NetworkProblem, planners: Planner[], everySet: boolean): boolean {
  const [{ model }] = planners;
  const raw = rawProgram(problem);
  const least = (program: LinearProgram, costs: Term[][]) =>
    everySet ? leastOfEverySet(program, raw.opens, costs) : leastInTurn(program, costs);
  const weights = model.objectives.map((_, p) => ownWeights(model, p));
  const payoff: Plan[] = [];
  for (const own of weights) {
    const stages = [own, ...weights.filter((other) => other !== own)];
    const wanted = least(
      raw,
      stages.map((stage) => blended(raw.objectives, stage)),
    );
    const later = ({ values }: Plan) => stages.slice(1).map((stage) => dot(stage, values));
    const [plan] = planners.map((planner) =>
      expectLeast(wanted, (options) => planner.best(stages, options), later),
    );
    if (!plan) return false;
    near(dot(own, plan.values), wanted![0]);
    payoff.push(plan);
  }
  // GLPK can take minutes over a compromise in whole units.
  if (weights.length === 1 || model.options.wholeUnits) return true;
  const method = METHODS[model.options.method];
  const bounds = objectiveBounds(model, payoff, true);
  for (const relaxed of [[], ...method.relaxations]) {
    const goal = methodGoal(method, bounds, relaxed);
    const tieBreak = goal.cost.map((_, k) => (bounds[k]?.held === false ? 1 : 0));
    const { program, over } = underGoal(raw, goal);
    const wanted = least(program, [over(goal.cost), over(tieBreak)]);
    const later = ({ values }: Plan) => [dot(tieBreak, scaled(goal.scales, values))];
    for (const planner of planners)
      expectLeast(wanted, (options) => planner.reach(goal, { ...options, tieBreak }), later);
    if (wanted) break;
  }
  return true;
}

/** Gives the share of the seeds for which `check` says that it had something to check. */
function eachSeed(count: number, check: (seed: number) => boolean): number {
  let checked = 0;
  const failures: string[] = [];
  for (let seed = FIRST; seed < FIRST + count; seed++) {
    try {
      checked += Number(check(seed));
    } catch (error) {
      failures.push(`Seed ${seed}: ${(error as Error).stack?.slice(0, 700)}`);
    }
  }
  expect(failures).toEqual([]);
  return checked / count;
}

describe("on small seeded networks", () => {
  test(
    "the search for sites, the general solver and trying every open set agree",
    () => {
      const share = eachSeed(SEEDS, (seed) => {
        const problem = awkwardNetwork(seed, false);
        const formulation = formulate(modelFromProblem(problem));
        const layout = layOut(formulation);
        if (!layout || (problem.options!.wholeUnits && problem.rules!.length > 0)) return false;
        const planners = [new FacilityPlanner(glpk, layout), generalPlanner(glpk, highs, formulation)];
        return expectAgreement(problem, planners, layout.choices.length <= 4);
      });
      expect(share).toBeGreaterThan(0.5);
    },
    LONG,
  );

  test(
    "every kind of yes/no decision gives GLPK's optimum",
    () => {
      const share = eachSeed(SEEDS, (seed) => {
        const problem = awkwardNetwork(seed, true);
        // Every other is guided, as a large one would be.
        const planner = generalPlanner(
          glpk,
          highs,
          formulate(modelFromProblem(problem)),
          seed % 2 ? 0 : Infinity,
        );
        return expectAgreement(problem, [planner], false);
      });
      expect(share).toBeGreaterThan(0.5);
    },
    LONG,
  );

  test(
    "the search agrees with GLPK where it has to branch, with counts, limits and ties",
    () => {
      const share = eachSeed(Math.ceil(SEEDS / 6), (seed) => {
        const problem = depotNetwork(seed, [2, 9, 14], 2);
        const depots = problem.sites.filter(({ fixed }) => fixed);
        if (seed % 5 === 1) problem.options = { minOpen: 5, maxOpen: 5 };
        // Many sets of sites tie in the first objective: it counts them, or opens them for nothing.
        if (seed % 5 === 2 || seed % 5 === 3) for (const { fixed } of depots) fixed!.Cost = 3 - (seed % 5);
        if (seed % 5 === 2) for (const { values } of problem.lanes) values!.Cost = 0;
        if (seed % 5 === 4) {
          const raw = rawProgram(problem);
          problem.objectives[1].limit = 1.04 * leastInTurn(raw, [raw.objectives[1]])![0];
        }
        const layout = layOut(formulate(modelFromProblem(problem)))!;
        return expectAgreement(problem, [new FacilityPlanner(glpk, layout)], false);
      });
      expect(share).toBe(1);
    },
    LONG,
  );
});
