// Every expected value here is worked out by arithmetic in the test itself.
import { expect, test } from "@jest/globals";
import { solve } from "../../src/index";
import { keptOutcome, openEngine } from "../../src/methods/engine";
import { modelFromProblem } from "../../src/model/from-problem";
import type { Kept } from "../../src/model/progress";
import { quantile } from "../../src/model/service-level";
import { awkwardNetwork } from "../support/networks";
import { relativeError } from "./solving";

const lane = (from, to, Cost, more = {}) => ({ from, to, values: { Cost }, ...more });
const objectives = [{ name: "Cost" }];
const answer = async (problem) => solve({ objectives, ...problem });
const codes = ({ notices }) => notices.map(({ code }) => code);
const delivered = ({ sites }) => Object.fromEntries(sites.map(({ name, delivered }) => [name, delivered]));

const depots = {
  sites: [
    { name: "Plant", supply: 2000 },
    { name: "Hub", capacity: 400 },
    { name: "Port", capacity: 300 },
    { name: "North", demand: 600 },
    { name: "East", demand: 300 },
    { name: "South", demand: 50 },
  ],
  lanes: [
    ...["Hub", "Port", "South"].map((to) => lane("Plant", to, 1)),
    ...["Hub", "Port"].flatMap((from) => [lane(from, "North", 1), lane(from, "East", 5)]),
  ],
};

test("a bottleneck at the depots is named, and both shortage rules cure it", async () => {
  expect(await answer(depots)).toMatchObject({
    shortage: true,
    reason: expect.stringContaining(
      "North and East together need 900, but only 700 can reach them (the depots Hub and Port can pass 700)",
    ),
  });
  const most = await answer({ ...depots, options: { demand: "mostPossible" } });
  expect(delivered(most)).toMatchObject({ North: 600, East: 100, South: 50 });
  expect(most.notices[0]).toEqual({
    code: "unmet-demand",
    message: "200 of 950 is not delivered: East gets 100 of 300.",
  });
  const fair = delivered(await answer({ ...depots, options: { demand: "fairShare" } }));
  expect(relativeError([fair.North, fair.East, fair.South], [(600 * 7) / 9, (300 * 7) / 9, 50])).toBeLessThan(
    1e-12,
  );
  const whole = await answer({ ...depots, options: { demand: "fairShare", wholeUnits: true } });
  expect(delivered(whole)).toMatchObject({ North: 467, East: 233, South: 50 });
});

test("the shortage rules are not offered where they would not help", async () => {
  const result = await answer({ ...depots, options: { supply: "exactly" } });
  expect([result.status, result.shortage]).toEqual(["infeasible", undefined]);
});

test("products that share a depot name it as the cause", async () => {
  const result = await answer({
    products: ["Tea", "Rice"],
    sites: [
      { name: "Plant", supply: { Tea: 10, Rice: 10 } },
      { name: "Hub", capacity: 12 },
      { name: "Shop", demand: { Tea: 8, Rice: 8 } },
    ],
    lanes: [lane("Plant", "Hub", 1), lane("Hub", "Shop", 1)],
  });
  expect(result).toMatchObject({
    shortage: true,
    reason: expect.stringMatching(/than Hub can give.*4 of 16 is not delivered/),
  });
});

test("a plan that ships more than was ordered says so first", async () => {
  const { notices } = await answer({
    supply: [3000],
    demand: [380],
    objectives: [{ sense: "max", values: [[9]] }],
  });
  expect(notices[0]).toEqual({
    code: "above-demand",
    message: "The plan ships 2,620 more than was ordered: D1 gets 3,000 for an order of 380.",
  });
});

test("a loop that gains is refused by name, and with a capacity is solved with a warning", async () => {
  const sites = [{ name: "Plant", supply: 5 }, { name: "A" }, { name: "B" }, { name: "Shop", demand: 5 }];
  const lanes = (more) => [
    lane("Plant", "A", 1),
    lane("A", "B", 1),
    lane("B", "A", -3, more),
    lane("B", "Shop", 1),
  ];
  await expect(answer({ sites, lanes: lanes({}) })).rejects.toThrow(
    /"Cost" gains without end.*(A → B and B → A|B → A and A → B)/,
  );
  const result = await answer({ sites, lanes: lanes({ capacity: 10 }) });
  expect([result.objectives[0].value, codes(result)]).toEqual([15 - 2 * 10, ["goods-circle"]]);
});

/** Of 100 units, y go by rail: Cost = 100 + 2y, and CO2 = 500 − 4y. */
const carriers = (cost = {}, co2 = {}, rules?) => ({
  sites: [
    { name: "Plant", supply: 100 },
    { name: "Shop", demand: 100 },
  ],
  lanes: [
    { from: "Plant", to: "Shop", mode: "road", values: { Cost: 1, CO2: 5 } },
    { from: "Plant", to: "Shop", mode: "rail", values: { Cost: 3, CO2: 1 } },
  ],
  objectives: [
    { name: "Cost", ...cost },
    { name: "CO2", ...co2 },
  ],
  rules,
});
const values = ({ objectives }) => objectives.map(({ value }) => value);

test("twice the weight halves the distance from the best", async () => {
  // y / 100 = (1 − y / 100) / 2
  const result = await answer(carriers({ weight: 2 }));
  expect(
    relativeError([...values(result), result.alpha], [100 + 200 / 3, 500 - 400 / 3, 2 / 3]),
  ).toBeLessThan(1e-9);
  expect(result.objectives[1].truth).toBeCloseTo(1 / 3, 9);
});

test("a limit with no weight gives the cheapest plan within it, and says what it costs", async () => {
  const result = await answer(carriers({}, { weight: 0, limit: 420 }));
  expect(values(result)).toEqual([140, 420]);
  expect(result.restrictions).toEqual([
    { kind: "limit", name: "CO2", value: 420, atMost: 420, binds: true, costs: [40, -80] },
  ]);
});

test("rules say whether they bind", async () => {
  const rules = [
    { name: "Contract", mode: "rail", atLeast: 30 },
    { name: "Fleet", mode: "road", atMost: 90 },
  ];
  const { restrictions } = await answer(carriers({}, { weight: 0 }, rules));
  expect(restrictions).toEqual([
    { kind: "rule", name: "Contract", value: 30, atLeast: 30, binds: true, costs: [40, -80] },
    { kind: "rule", name: "Fleet", value: 70, atMost: 90, binds: false },
  ]);
});

test.each([
  [carriers({}, { limit: 90 }), /"CO2" at most 90\. The least that can be reached is 100\./],
  [
    carriers({ limit: 150 }, { limit: 300 }),
    /"CO2" at most 300\. The least that can be reached within the limit on "Cost" is 400\./,
  ],
  [
    carriers({}, {}, [{ mode: "rail", atLeast: 120 }]),
    /asks for at least 120\. The most that can be reached is 100\./,
  ],
  [
    carriers({}, {}, [
      { mode: "rail", atMost: 10 },
      { mode: "road", atMost: 50 },
    ]),
    /at most 50\. The least .* rules before it is 90\./,
  ],
])("a wish that cannot be met gives the nearest that can (%#)", async (problem, reason) => {
  expect((await answer(problem)).reason).toMatch(reason);
});

test("a service level plans for the published quantiles", async () => {
  expect(quantile(0.9, 20, 30, 40)).toBeCloseTo(34.385, 3);
  const problem = {
    supply: [100],
    demand: ["[20,40]"],
    objectives: [{ values: [[1]] }],
    options: { serviceLevel: 0.9 },
  };
  expect(values(await answer(problem))).toEqual([38]);
  expect((await answer({ ...problem, supply: ["[30,100]"] })).reason).toMatch(
    /only 37 can reach it.*service level of 90%/,
  );
});

test("a search that is stopped keeps a checked plan, which is not called optimal", async () => {
  const model = modelFromProblem({
    ...depots,
    sites: depots.sites.map((site) =>
      "capacity" in site ? { name: site.name, fixed: { Cost: site.capacity } } : site,
    ),
    objectives,
  });
  let kept: Kept | undefined;
  const outcome = (await openEngine(model, ({ search }) => (kept = search?.kept ?? kept))).solve();
  const cost = 950 + 600 + 5 * 300 + 300;
  expect(outcome).toMatchObject({ status: "optimal", objectives: [{ value: cost }] });
  expect(keptOutcome(model, kept!)).toMatchObject({ status: "feasible", objectives: [{ value: cost }] });
  const short = { ...kept!.plans[0], amounts: kept!.plans[0].amounts.map((amount) => amount / 2) };
  expect(() => keptOutcome(model, { plans: [short], bestBounds: [null] })).toThrow(/failed its check/);
});

test("shuffling the sites and putting a free depot into every lane change no answer", async () => {
  let compared = 0;
  for (let seed = 0; seed < 30; seed++) {
    const problem = awkwardNetwork(seed);
    const before = await answer(problem).catch(() => null);
    if (!before?.payoff) continue;
    const changed = {
      ...problem,
      sites: [...problem.sites, ...problem.lanes.map((_, k) => ({ name: `via ${k}` }))].reverse(),
      lanes: problem.lanes.flatMap((own, k) => [
        { ...own, to: `via ${k}` },
        { from: `via ${k}`, to: own.to },
      ]),
    };
    const after = await answer(changed);
    expect([
      seed,
      relativeError([...after.payoff.flat(), after.score], [...before.payoff.flat(), before.score]) < 1e-7,
    ]).toEqual([seed, true]);
    compared++;
  }
  expect(compared).toBeGreaterThan(10);
});

test.each([1e6, 1e9, 1e30])(
  "a lane that costs %d is as good as closed, beside rules and shared capacities too",
  async (cost) => {
    let compared = 0;
    for (let seed = 0; seed < Number(process.env.NCPA_SEEDS ?? 200) / 5; seed++) {
      const problem = awkwardNetwork(seed, { wishes: true, demand: "atLeast", supply: "atMost" });
      const before = await answer(problem).catch(() => null);
      if (!before?.payoff) continue;
      const values = Object.fromEntries(
        problem.objectives.map(({ name, sense }) => [name, sense === "max" ? -cost : cost]),
      );
      const dear = problem.sites.slice(1).map(({ name }) => ({ from: "P0", to: name, mode: "air", values }));
      const after = await answer({ ...problem, lanes: [...problem.lanes, ...dear] }).catch((error) => ({
        error,
      }));
      const error = after.payoff
        ? relativeError([...after.payoff.flat(), after.score], [...before.payoff.flat(), before.score])
        : after;
      expect([seed, error < 1e-6 || error]).toEqual([seed, true]);
      compared++;
    }
    expect(compared).toBeGreaterThan(10);
  },
);

test.each(["atLeast", "exactly"])(
  "in whole units a shortage is paid on the demand as it is (%s)",
  async (demand) => {
    const sites = [
      { name: "Plant", supply: 10 },
      { name: "Shop", demand: 12.5, shortage: { Cost: 10 } },
    ];
    const result = await answer({
      sites,
      lanes: [lane("Plant", "Shop", 1)],
      options: { wholeUnits: true, demand },
    });
    expect([values(result), result.sites[1].unmet]).toEqual([[10 + 2.5 * 10], 2.5]);
  },
);

test("a penalty that counts as a gain is pointed out", async () => {
  const sites = [
    { name: "Plant", supply: 9 },
    { name: "Shop", demand: 9, shortage: { Profit: 11 } },
  ];
  const lanes = [{ from: "Plant", to: "Shop", values: { Profit: 2 } }];
  const { notices } = await answer({ sites, lanes, objectives: [{ name: "Profit", sense: "max" }] });
  expect(notices).toContainEqual({
    code: "charge-is-gain",
    message: expect.stringMatching(/of Shop improves "Profit".*negative/),
  });
});

test("amounts in the tens of millions give the same plans, scaled", async () => {
  const amounts = new Set(["supply", "demand", "capacity", "minimum", "atLeast", "atMost"]);
  const scale = (own) =>
    typeof own === "object"
      ? Object.fromEntries(Object.entries(own).map(([key, amount]) => [key, scale(amount)]))
      : typeof own === "number"
        ? own * 2 ** 22
        : own;
  let compared = 0;
  for (let seed = 0; seed < Number(process.env.NCPA_SEEDS ?? 200) / 5; seed++) {
    const problem = awkwardNetwork(seed, { wishes: true, demand: "atMost", supply: "atMost" });
    const before = await answer(problem).catch(() => null);
    if (!before?.payoff) continue;
    const after = await answer(
      JSON.parse(JSON.stringify(problem, (key, own) => (amounts.has(key) ? scale(own) : own))),
    );
    const error = relativeError(
      [...after.payoff.flat().map((value) => value / 2 ** 22), after.score],
      [...before.payoff.flat(), before.score],
    );
    expect([seed, after.status, error < 1e-6]).toEqual([seed, "optimal", true]);
    compared++;
  }
  expect(compared).toBeGreaterThan(10);
});
