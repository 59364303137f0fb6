import { describe, expect, test } from "@jest/globals";
import { analyse } from "../../src/analysis/analyse";
import { analysisJson } from "../../src/analysis/to-json";
import type { Variant } from "../../src/analysis/types";
import type { NetworkProblem, ProblemChange } from "../../src/model/problem";
import type { Solution } from "../../src/model/result";
import { highsSolve } from "../support/highs";
import { networkProgram } from "../support/network-program";
import { depotNetwork } from "../support/networks";
import { seeded } from "../support/problems";
import { engineFor, expectNear, fixture, opened, run, solvableNetworks, TWO_DEPOTS } from "./support";

/** The raw problem as a planner would edit it. */
function edited(problem: NetworkProblem, changes: ProblemChange[]): NetworkProblem {
  const copy = structuredClone(problem);
  for (const { what, site, from, times, set } of changes) {
    const edit = (cell) =>
      typeof cell === "object"
        ? Object.fromEntries(Object.entries(cell).map(([key, own]) => [key, edit(own)]))
        : (set ?? cell * times);
    const sites = copy.sites.filter(({ name }) => site === undefined || name === site);
    if (what === "closed") {
      Object.assign(sites[0], { open: false, minimum: undefined });
      for (const lane of copy.lanes) if (lane.from === site || lane.to === site) delete lane.minimum;
    } else if (what === "supply" || what === "demand" || what === "capacity") {
      for (const own of sites) if (own[what] !== undefined || set !== undefined) own[what] = edit(own[what]);
    } else for (const lane of copy.lanes) if (lane.from === from) lane.values[what] = edit(lane.values[what]);
  }
  return copy;
}

function expectSolveOf(problem: NetworkProblem, { name, outcome, options }: Variant): void {
  const solve = (demand = problem.options?.demand) => {
    const program = networkProgram({ ...problem, options: { ...problem.options, demand } });
    return program ? highsSolve(program) : { status: "infeasible" as const };
  };
  if (options.demand) expect(solve().status).toBe("infeasible");
  const expected = solve(options.demand);
  expect([name, outcome.status]).toEqual([name, expected.status]);
  if (expected.status === "infeasible") return;
  const { payoff, score, objectives } = outcome as Solution;
  expectNear(payoff.flat(), expected.payoff.flat(), 1e-5, name);
  expectNear(
    [score, expected.sumOfX(objectives.map(({ value }) => value))],
    [expected.score, expected.sumOfX(expected.values)],
    1e-5,
    name,
  );
}

describe.each(await solvableNetworks(8))("awkward network %i", (seed, problem, engine) => {
  test("has scenarios that equal the problem edited by hand", () => {
    const random = seeded(seed);
    const plants = problem.sites.filter(({ supply }) => supply !== undefined);
    const site = plants[Math.floor(random() * plants.length)].name;
    const changes: ProblemChange[][] = [
      [{ what: "demand", times: 1.5 }],
      [{ what: "supply", site, times: 0.25 }],
      [{ what: "closed", site }],
      [
        { what: "capacity", site, set: 5 },
        { what: "Z1", from: "P0", times: 1.5 },
      ],
    ];
    const scenarios = changes.map((own, k) => ({ name: `Scenario ${k}`, changes: own }));
    const found = run(engine, { kind: "scenarios", scenarios }).scenarios;
    [[], ...changes].forEach((own, k) => expectSolveOf(edited(problem, own), found[k]));
  });

  test("has outages that equal it too", () => {
    for (const outage of run(engine, { kind: "outages" }).outages) {
      expectSolveOf(edited(problem, [{ what: "closed", site: outage.site }]), outage);
    }
  });
});

describe("scenarios", () => {
  const problem: NetworkProblem = {
    ...TWO_DEPOTS,
    objectives: [{ name: "Cost", limit: 500 }],
    scenarios: [
      { name: "Growth", changes: [{ what: "demand", times: 1.1 }] },
      { name: "Dear", changes: [{ what: "Cost", times: 2 }] },
      { name: "Wide", changes: [{ what: "capacity", site: "Near", set: "[90,100,110]" }] },
    ],
  };

  test("begin with the model as it stands, deliver what they can, and say why one has no plan", async () => {
    const engine = await opened(problem);
    const analysis = run(engine, { kind: "scenarios" });
    expect(analysisJson(engine.model, analysis)).toMatchObject({
      scenarios: [
        {
          name: "As it stands",
          status: "optimal",
          objectives: [{ value: 390 }],
          shipments: expect.any(Array),
        },
        // Three more for West in place of three for East save 3.
        {
          name: "Growth",
          values: [387],
          unmet: expect.closeTo(10, 9),
          notices: expect.arrayContaining([expect.objectContaining({ code: "most-possible" })]),
        },
        { name: "Dear", status: "infeasible", reason: expect.stringContaining("780") },
        {
          name: "Wide",
          changes: [-120],
          closed: ["Far"],
          lanes: expect.arrayContaining([{ source: "Plant", destination: "Near", before: 60, after: 100 }]),
        },
      ],
    });
    expect(analysis.findings[0]).toBe('"Growth" leaves 10 undelivered and takes 3 off Cost (0.77%).');
    expect((engine.solve() as Solution).objectives[0].value).toBe(390);
  });

  test("keep a fuzzy figure fuzzy, so that the service level still holds", async () => {
    const changes = [
      { what: "demand", times: 2 },
      { what: "demand", site: "D2", set: "[20,40]" },
    ];
    const engine = await opened({
      ...{ supply: [500], demand: ["[20,30,40]", 1], objectives: [{ values: [[1, 10]] }] },
      ...{ options: { serviceLevel: 0.9 }, scenarios: [{ name: "More", changes }] },
    });
    expectNear(run(engine, { kind: "scenarios" }).scenarios[1].figures.values, [2 * 34.385 + 10 * 38], 1e-5);
  });

  test("of a model with too little supply compare what can be delivered", () => {
    const scenarios = [{ name: "More", changes: [{ what: "supply", times: 2 }] }];
    const [base, more] = run(engineFor("vaccines-short-supply"), { kind: "scenarios", scenarios }).scenarios;
    expect([base.options.demand, base.figures.unmet > 0, more.options.demand, more.figures.unmet]).toEqual([
      "mostPossible",
      true,
      undefined,
      0,
    ]);
  });

  test("refuse an unknown name, with the nearest", () => {
    const scenarios = [{ name: "Slip", changes: [{ what: "closed", site: "Naer" }] }];
    expect(() => analyse(engineFor(TWO_DEPOTS), { kind: "scenarios", scenarios })).toThrow(/"Near"/);
  });
});

test("outages come the worst first: by what goes unmet, and then by the first objective", async () => {
  const engine = await opened(TWO_DEPOTS);
  expect(analysisJson(engine.model, run(engine, { kind: "outages" }))).toMatchObject({
    outages: [
      { site: "Plant", unmet: 100, values: [0] },
      { site: "Far", unmet: 40, values: [60 + 30 + 60] },
      { site: "Near", unmet: 30, values: [280 + 30 + 80] },
    ],
  });
  const roomy = { ...fixture("dantzig"), supply: [900, 900] };
  const { outages, findings } = run(engineFor(roomy), { kind: "outages" });
  expect(outages[0].figures.values[0]).toBeGreaterThan(outages[1].figures.values[0]);
  expect(findings[1]).toBe("All the demand can still be delivered whichever one site is lost.");
});

describe("how many depots", () => {
  const charged = (seed: number): NetworkProblem => {
    const problem = depotNetwork(2, 4, 6, 1, seed);
    problem.objectives.length = 1;
    for (const lane of problem.lanes) lane.values = { Cost: lane.values.Cost };
    problem.sites
      .slice(2, 6)
      .forEach((depot, k) => Object.assign(depot, { fixed: { Cost: 40 + 15 * k }, capacity: 50 + 10 * k }));
    return problem;
  };

  test.each([1, 2, 3])("gives for network %i what trying every open set gives", async (seed) => {
    const problem = charged(seed);
    if (seed === 3) problem.options = { maxOpen: 3 };
    const least = [Infinity, Infinity, Infinity, Infinity, Infinity];
    for (let set = 1; set < 16; set++) {
      const isOpen = (k: number) => Boolean(set & (1 << k));
      const sites = problem.sites.map((site, k) =>
        site.fixed ? { ...site, fixed: undefined, open: isOpen(k - 2) } : site,
      );
      const open = [0, 1, 2, 3].filter(isOpen);
      const flow = highsSolve(networkProgram({ ...problem, sites })!).values?.[0] ?? Infinity;
      least[open.length] = Math.min(
        least[open.length],
        open.reduce((sum, k) => sum + 40 + 15 * k, flow),
      );
    }
    const { counts, present } = run(await opened(problem), { kind: "depots" });
    expect(counts.map(({ count }) => count)).toEqual([1, 2, 3, 4]);
    expect(present).toBe(least.indexOf(Math.min(...least)));
    for (const { count, figures } of counts) {
      if (least[count] === Infinity) expect(figures).toBeNull();
      else expectNear([...figures.values, figures.open.length], [least[count], count]);
    }
  });

  test("says why it does not apply without fixed costs", () => {
    expect(() => analyse(engineFor(TWO_DEPOTS), { kind: "depots" })).toThrow(/No site has a fixed cost/);
  });
});
