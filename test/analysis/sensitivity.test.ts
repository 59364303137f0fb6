import { describe, expect, jest, test } from "@jest/globals";
import type { Sensitivity, SensitivityRun } from "../../src/analysis/types";
import { laneName, tableauOf, type Model } from "../../src/model/model";
import { planMatrix } from "../../src/model/public-result";
import type { Solution } from "../../src/model/result";
import { SolverError } from "../../src/solver/solver-error";
import { highsPayoff, highsSolve } from "../support/highs";
import { engineFor, expectNear, fixture, run, solvable, TWO_DEPOTS } from "./support";

/** The model of a run, rebuilt from what the run says of itself. */
function modelOf(
  model: Model,
  { busiestLanes }: Sensitivity,
  { parameter, objective, site, step }: SensitivityRun,
): Model {
  const factor = 1 + step;
  if (parameter === "supply" || parameter === "demand") {
    const crisp = model.sites[parameter].crisp.map((amount, k) =>
      site === null || site === model.sites.names[k] ? amount * factor : amount,
    );
    return { ...model, sites: { ...model.sites, [parameter]: { crisp, spread: null } } };
  }
  const isBusy = (lane: number) =>
    busiestLanes.some(({ source, destination }) => `${source} → ${destination}` === laneName(model, lane));
  const objectives = model.objectives.map((own, p) => {
    if (objective !== null && objective !== own.name) return own;
    if (parameter === "s" || parameter === "t")
      return { ...own, [parameter]: Math.min(1, own[parameter] * factor) };
    if (parameter === "range") {
      const column = highsPayoff(model)!.map((row) => row[p]);
      const worst = own.sense === "max" ? Math.min(...column) : Math.max(...column);
      return { ...own, worst: column[p] + factor * (worst - column[p]) };
    }
    const coefficients = own.rates.crisp.map((rate, lane) => {
      const chance = Math.min(1, (own.survival?.[lane] ?? 1) * (parameter === "survival" ? factor : 1));
      return (
        rate *
        (parameter === "lanes" && isBusy(lane) ? factor : 1) *
        (own.sense === "max" ? chance : 2 - chance)
      );
    });
    return { ...own, coefficients };
  });
  return { ...model, objectives };
}

describe("sensitivity of the vaccines", () => {
  const engine = engineFor("vaccines");
  const analysis = run(engine, { kind: "sensitivity" });
  const { runs, base, tornado } = analysis;

  test("changes every figure by four steps: amounts for all and for each site, lanes, Ψ, and last the three settings", () => {
    expect(runs).toHaveLength(4 * (2 * 5 + 3 + 3 + 3 * 4));
    expect([...new Set(runs.map(({ parameter }) => parameter))].join(" ")).toBe(
      "demand supply lanes survival range s t",
    );
    expect(runs.slice(0, 4).map(({ step }) => step)).toEqual([-0.2, -0.1, 0.1, 0.2]);
  });

  test("gives in every run what HiGHS gives", () => {
    expectNear(base.values, fixture("vaccines.expected").values);
    for (const own of runs) {
      const expected = highsSolve(modelOf(engine.model, analysis, own));
      expect(own.status).toBe(expected.status);
      if (own.status === "infeasible") continue;
      const changes = expected.values!.map((value, p) => value - base.values[p]);
      expectNear(own.values, expected.values!, 1e-6, own.label);
      expectNear(own.changes, changes, 1e-4);
      expectNear(
        own.percents,
        changes.map((change, p) => (100 * change) / base.values[p]),
        1e-4,
      );
    }
  });

  test("has a row with the cause for each infeasible run: 115 supplied against 107 demanded", () => {
    expect(runs.filter(({ status, site }) => status === "infeasible" && site === null)).toMatchObject(
      [
        ["demand", 0.1],
        ["demand", 0.2],
        ["supply", -0.2],
        ["supply", -0.1],
      ].map(([parameter, step]) => ({
        parameter,
        step,
        reason: expect.stringContaining("Rajkot"),
      })),
    );
  });

  test("says that s = 0.9 × 1.2 was clipped, and nothing else", () => {
    expect(runs.filter(({ clipped }) => clipped).map(({ parameter, step }) => [parameter, step])).toEqual(
      Array(4).fill(["s", 0.2]),
    );
  });

  test("sorts the tornado by width, with the runs' extremes as its ends", () => {
    tornado.forEach((bars, p) => {
      const widths = bars.map(({ fall, rise }) => rise - fall);
      expect(widths).toEqual(widths.toSorted((a, b) => b - a));
      for (const { label, fall, rise } of bars) {
        const changes = runs.flatMap((own) =>
          own.label === label && own.status !== "infeasible" ? own.changes[p] : [],
        );
        expect([fall, rise]).toEqual([Math.min(0, ...changes), Math.max(0, ...changes)]);
      }
    });
  });

  test("lists the lanes that every run uses", () => {
    const { model } = engine;
    const plans = runs
      .filter(({ status }) => status !== "infeasible")
      .map((own) =>
        planMatrix(model, (engine.variant(modelOf(model, analysis, own)).solve() as Solution).shipments),
      );
    const { sources, destinations } = tableauOf(model)!;
    const always = sources.flatMap((source, i) =>
      destinations.flatMap((destination, j) =>
        plans.every((plan) => plan[i][j] > 0) ? `${source} ${destination}` : [],
      ),
    );
    expect(always.length).toBeGreaterThan(0);
    expect(analysis.steadyLanes.map(({ source, destination }) => `${source} ${destination}`).sort()).toEqual(
      always.sort(),
    );
  });
});

describe("sensitivity", () => {
  test.each(solvable(2))("of awkward problem %i has HiGHS's statuses and relaxations", (_, engine) => {
    const analysis = run(engine, { kind: "sensitivity" });
    for (const own of analysis.runs.filter(({ step }) => step === -0.2 || step === 0.1)) {
      const expected = highsSolve(modelOf(engine.model, analysis, own));
      expect(own.status).toBe(expected.status);
      if (own.status !== "infeasible") expect(own.relaxed).toEqual(expected.relaxed);
    }
  });

  test("keeps Ψ and t in their ranges, and leaves out what the method ignores", () => {
    const problem = { ...fixture("aneja-nair"), options: { method: "intuitionistic" } };
    problem.objectives[0].t = 0.95;
    problem.objectives[1].survival = problem.objectives[1].values.map((row) => row.map(() => 0.95));
    const { runs, notices } = run(engineFor(problem), { kind: "sensitivity" });
    const clipped = (label: string) => runs.find((own) => own.label === label && own.step === 0.1)?.clipped;
    expect(clipped("Threshold t: Z1")).toBe("t was clipped to stay below 1 for Z1.");
    expect(clipped("Survival Ψ: Z2")).toBe("Ψ was clipped to 1 on 12 lanes.");
    expect(runs.map(({ parameter }) => parameter)).not.toContain("s");
    expect(notices.map(({ code }) => code)).toContain("settings-not-heeded");
  });

  test("varies only what the model has, and leads with what more demand costs", () => {
    const problem = {
      supply: [30, 30],
      demand: [20, 5],
      objectives: [
        {
          name: "Cost",
          values: [
            [2, 4],
            [3, 7],
          ],
        },
      ],
    };
    const { runs, findings } = run(engineFor(problem), { kind: "sensitivity" });
    expect([...new Set(runs.map(({ label }) => label))]).toEqual([
      "Every demand",
      "Demand at D1",
      "Demand at D2",
      "Every supply",
      "Supply at S1",
      "Busiest lanes: Cost",
    ]);
    // Two more at 2 and half a unit more at 4, on a total of 60.
    expect(findings[0]).toBe("10% more demand adds 6 to Cost (10%).");
    expect(findings).toContain("10% more demand at D1 adds 4 to Cost (6.7%).");
    expect(findings.join()).not.toContain("Ψ");
  });

  test("varies a network's depots, and says when less supply only delivers less", () => {
    const network = (options = {}) => engineFor({ ...TWO_DEPOTS, options });
    const { runs } = run(network(), { kind: "sensitivity" });
    // The cheap depot is full: 6 less of its 60 go the way that costs 3 more.
    expect(runs.find(({ label, step }) => label === "Capacity of Near" && step === -0.1)).toMatchObject({
      changes: [18],
    });
    const { findings } = run(network({ demand: "mostPossible" }), { kind: "sensitivity" });
    expect(findings[1]).toMatch(/^10% less supply leaves 10 undelivered and takes 60 off Cost/);
  });

  test("rounds exact amounts in whole units, and says so", () => {
    const options = { wholeUnits: true, demand: "exactly" } as const;
    const engine = engineFor({ supply: [20], demand: [7], objectives: [{ values: [[2]] }], options });
    const runs = run(engine, { kind: "sensitivity" }).runs.filter(({ parameter }) => parameter === "demand");
    expect(runs).toMatchObject(
      [12, 12, 16, 16].map((value) => ({ values: [value], clipped: expect.stringMatching(/rounded/) })),
    );
  });

  test("turns a user's best that new data overtake into a row, not a failure", () => {
    const problem = fixture("aneja-nair");
    problem.objectives[0].best = 200;
    const { runs } = run(engineFor(problem), { kind: "sensitivity" });
    const lessDemand = runs.find(({ parameter }) => parameter === "demand");
    expect(lessDemand).toMatchObject({
      status: "infeasible",
      reason: expect.stringMatching(/best value, 200/),
    });
  });

  test.each([
    ["optimal", 30],
    ["feasible", 10],
  ] as const)("shares out the time by whether the base plan is proved: %s", (status, seconds) => {
    const engine = engineFor("dantzig");
    Object.assign(engine.solve(), { status });
    const variant = jest.spyOn(engine, "variant");
    const clock = jest.spyOn(performance, "now").mockReturnValue(0);
    const { runs } = run(engine, { kind: "sensitivity" });
    clock.mockRestore();
    expect(variant.mock.calls[0][0].options.timeLimit).toBe(seconds / runs.length);
  });

  describe("when the solver fails", () => {
    const failingAt = (fails: (call: number) => boolean, fault = new SolverError("It stalled.")) => {
      const engine = engineFor("dantzig");
      const variant = engine.variant.bind(engine);
      let calls = 0;
      engine.variant = (model) => {
        if (fails(calls++)) throw fault;
        return variant(model);
      };
      return run(engine, { kind: "sensitivity" });
    };

    test("keeps the other runs, and names the one that is left out", () => {
      const { runs, notices } = failingAt((call) => call === 2);
      expect(runs).toEqual(failingAt(() => false).runs.toSpliced(2, 1));
      expect(notices[0]).toEqual({
        code: "run-failed",
        message: expect.stringMatching(/"Every demand \+10%" is left out.*It stalled/),
      });
    });

    test("fails too if no run is left, or if GLPK has aborted", () => {
      expect(() => failingAt(() => true)).toThrow("It stalled.");
      const abort = new SolverError("GLPK failed", { cause: new Error("abort") });
      expect(() => failingAt((call) => call === 2, abort)).toThrow("GLPK failed");
    });
  });
});
