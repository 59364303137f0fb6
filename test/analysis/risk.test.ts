import { describe, expect, test } from "@jest/globals";
import { analyse } from "../../src/analysis/analyse";
import { bandedBins } from "../../src/analysis/risk/bins";
import type { NetworkProblem, Problem } from "../../src/model/problem";
import { seeded } from "../support/problems";
import { engineFor, expectNear, opened, run, TWO_DEPOTS } from "./support";

const DRAWS = 200_000;

const risk = (problem: Problem | NetworkProblem | string, options = {}) =>
  run(engineFor(problem), { kind: "risk", ...options });

/** Draws of a fuzzy number, straight from the definition. */
function sample([a, b, c, d]: number[], count = DRAWS): number[] {
  const random = seeded(7);
  return Array.from({ length: count }, () => {
    const height = random();
    const [low, high] = [a + height * (b - a), d - height * (d - c)];
    return low + random() * (high - low);
  });
}

/** Over the heights: the mean of each interval's own variance, and the variance of its middle. */
function variance([a, b, c, d]: number[]): number {
  const [base, top] = [d - a, c - b];
  return (base ** 2 + base * top + top ** 2) / 36 + ((b + c - a - d) / 2) ** 2 / 12;
}

const KINDS: [string, number[]][] = [
  ["[20,40]", [20, 20, 40, 40]],
  ["[20,30,40]", [20, 30, 30, 40]],
  ["[10,12,40]", [10, 12, 12, 40]],
  ["[10,10,40]", [10, 10, 10, 40]],
  ["[10,20,35,40]", [10, 20, 35, 40]],
];

describe.each(KINDS)("a cell of %s", (cell, corners) => {
  const mean = corners.reduce((a, b) => a + b) / 4;
  const draws = sample(corners);
  const shareBelow = (value: number) => draws.filter((draw) => draw < value).length / DRAWS;

  test("as a cost is drawn with its mean, deviation and points", () => {
    const [spread] = risk(
      { supply: [3], demand: [3], objectives: [{ values: [[cell]] }] },
      { draws: DRAWS },
    ).objectives;
    expect(spread).toMatchObject({ value: 3 * mean, low: 3 * corners[0], high: 3 * corners[3] });
    expectNear([spread.mean, spread.deviation], [3 * mean, 3 * Math.sqrt(variance(corners))], 0.005);
    expectNear(
      [spread.p5, spread.p50, spread.p95].map((point) => shareBelow(point / 3)),
      [0.05, 0.5, 0.95],
      0.005,
    );
    const { from, width, shares } = spread.histogram;
    expectNear(
      shares,
      shares.map((_, k) => shareBelow((from + (k + 1) * width) / 3) - shareBelow((from + k * width) / 3)),
      0.005,
    );
    const bands = bandedBins(spread).map(({ bands }) => bands);
    expectNear(
      [0, 1, 2].map((band) => bands.reduce((sum, own) => sum + own[band], 0)),
      [0.05, 0.9, 0.05],
    );
  });

  test("as a demand or a supply breaks the plan as often as it is drawn beyond it", () => {
    const { sites, holds } = risk({
      supply: [cell, 100],
      demand: [cell, 5],
      objectives: [
        {
          values: [
            [1, 1],
            [2, 2],
          ],
        },
      ],
    });
    const chance = (name: string) => sites.find((site) => site.name === name).chance;
    const below = shareBelow(mean);
    expect(sites).toHaveLength(2);
    expectNear([chance("D1"), chance("S1"), holds], [1 - below, below, below * (1 - below)], 0.005);
  });
});

describe("risk", () => {
  test.each([
    ["min", 60],
    ["max", 40],
  ] as const)("of a load that may be lost, for a %s objective, is that of a coin", (sense, value) => {
    const [spread] = risk(
      { supply: [10], demand: [10], objectives: [{ sense, values: [[5]], survival: [[0.8]] }] },
      { draws: DRAWS },
    ).objectives;
    expectNear(
      [spread.value, spread.mean, spread.deviation],
      [value, value, 50 * Math.sqrt(0.8 * 0.2)],
      0.005,
    );
    expectNear([spread.p5, spread.p95], sense === "min" ? [50, 100] : [0, 50]);
  });

  test("has the plan's own values as its means, with a triple out of order too", () => {
    for (const { value, mean, deviation } of risk("vaccines", { draws: DRAWS }).objectives) {
      expect(Math.abs(mean - value)).toBeLessThan((4 * deviation) / Math.sqrt(DRAWS));
    }
    const [{ mean }] = risk(
      { supply: [1], demand: [1], objectives: [{ values: [["[2.2,2.4,2.1]"]] }] },
      { draws: DRAWS },
    ).objectives;
    expectNear(mean, 2.275, 0.0005);
  });

  test("draws lanes, site values, shortages and charges each on its own", async () => {
    const problem = structuredClone(TWO_DEPOTS);
    for (const lane of problem.lanes.slice(0, 2))
      lane.values = { Cost: `[${Number(lane.values.Cost) - 1},${Number(lane.values.Cost) + 1}]` };
    Object.assign(problem.sites[1], { values: { Cost: "[0,1]" }, fixed: { Cost: "[0,90]" } });
    Object.assign(problem.sites[3], { demand: 90, shortage: { Cost: "[20,24]" } });
    const {
      objectives: [spread],
      sites,
      holds,
    } = run(await opened(problem), { kind: "risk", draws: DRAWS });
    const widths = [2 * 60, 2 * 40, 60, 90, 4 * 20];
    expectNear([spread.mean, spread.deviation], [spread.value, Math.hypot(...widths) / Math.sqrt(12)], 0.005);
    expect([sites, holds]).toEqual([[{ name: "East", cause: "demand", chance: 1 }], 0]);
  });

  test("loses the products on one lane together", () => {
    const both = { A: 1, B: 1 };
    const { objectives } = risk({
      products: ["A", "B"],
      sites: [
        { name: "P", supply: both },
        { name: "C", demand: both },
      ],
      lanes: [{ from: "P", to: "C", values: { Cost: "(1,1,1;0.5)" } }],
      objectives: [{ name: "Cost" }],
    });
    expectNear(objectives[0].deviation, 1, 0.001);
  });

  test("counts the capacities of sites and lanes", () => {
    const problem = structuredClone(TWO_DEPOTS);
    problem.sites[2].capacity = "[30,80]";
    problem.lanes[0].capacity = "[55,75]";
    const { sites, lanes, holds } = risk(problem);
    expect([...sites, ...lanes]).toEqual([
      { name: "Far", cause: "capacity", chance: expect.closeTo(0.2, 9) },
      { name: "Plant → Near", cause: "capacity", chance: expect.closeTo(0.25, 9) },
    ]);
    expectNear(holds, 0.8 * 0.75);
  });

  test("gives the same figures for the same seed, and others for another", () => {
    const means = (seed?: number) =>
      risk("vaccines", { seed, draws: 500 }).objectives.map(({ mean }) => mean);
    expect(means(1)).toEqual(means());
    expect(means(2)).not.toEqual(means());
    expect(() => analyse(engineFor("vaccines"), { kind: "risk", draws: 1 })).toThrow(
      /draws must be a whole number from 2/,
    );
  });

  test("shows what each service level costs, and which has no plan", () => {
    const { serviceLevels, findings } = risk({
      supply: [77],
      demand: ["[20,40]", "[20,40]"],
      objectives: [{ name: "Cost", values: [[1, 2]] }],
    });
    expect(serviceLevels).toMatchObject([
      { level: 0.8, figures: { values: [3 * 36], changes: [3 * 6] }, holds: expect.closeTo(0.8 ** 2, 9) },
      { level: 0.9, figures: { values: [3 * 38] }, holds: expect.closeTo(0.9 ** 2, 9) },
      { level: 0.95, figures: null, holds: null },
    ]);
    expect(findings[0]).toMatch(/^The chance that this plan holds at every site is 25%/);
    expect(findings).toContain("Planning for 80% at each site adds 18 to Cost (20%).");
  });

  test("says that a model with no fuzzy cell and no Ψ has none, and how to type one", () => {
    const { uncertain, findings, holds, objectives, serviceLevels } = risk(TWO_DEPOTS);
    expect([uncertain, holds, serviceLevels]).toEqual([false, 1, []]);
    expect(objectives).toMatchObject([{ value: 390, mean: 390, deviation: 0, p5: 390, p95: 390 }]);
    expect(findings.join(" ")).toMatch(/No cell of this model is fuzzy.*\[20,30,40\]/);
  });
});
