import { afterEach, describe, expect, jest, test } from "@jest/globals";
import { readFileSync } from "node:fs";
import { solve, type NetworkProblem } from "../../../src/index";
import { keptOutcome, openEngine } from "../../../src/methods/engine";
import { modelFromProblem } from "../../../src/model/from-problem";
import type { Progress } from "../../../src/model/progress";
import type { Solution } from "../../../src/model/result";
import { pack } from "../../../src/solver/general/packing";
import { highsSolve } from "../../support/highs";
import { networkProgram } from "../../support/network-program";
import { depotNetwork } from "./networks";
import { leastInTurn, rawProgram } from "./second-opinion";

type Changes = Record<string, Partial<NetworkProblem["sites"][number]>>;

/** Three depots of 40, for two customers who need 30 each. Every lane costs 1. */
function small(changes: Changes = {}, options: NetworkProblem["options"] = {}): NetworkProblem {
  const depots = ["Hull", "Leeds", "York"].map((name, k) => ({
    name,
    capacity: 40,
    fixed: { Cost: 10 * (k + 1) },
  }));
  const customers = ["Ash", "Birch"].map((name) => ({ name, demand: 30 }));
  const ends = depots.flatMap(({ name }) => [
    ["Mill", name],
    [name, "Ash"],
    [name, "Birch"],
  ]);
  return {
    sites: [{ name: "Mill", supply: 200 }, ...depots, ...customers].map((site) => ({
      ...site,
      ...changes[site.name],
    })),
    lanes: ends.map(([from, to]) => ({ from, to, values: { Cost: 1 } })),
    objectives: [{ name: "Cost" }],
    options,
  };
}

async function reasonOf(problem: NetworkProblem): Promise<string> {
  const result = await solve(problem).catch((error: Error) => ({ reason: error.message }));
  return "reason" in result ? result.reason : "There is a plan.";
}

afterEach(() => void jest.restoreAllMocks());

describe("yes/no decisions that leave no plan", () => {
  test.each<[Changes, NetworkProblem["options"], string]>([
    [{}, { maxOpen: 1 }, "No plan does with at most 1 open site. The fewest that will do is 2"],
    [
      { Hull: { open: true }, York: { open: true } },
      { maxOpen: 1 },
      '"Hull" and "York" must be. Allow 2 or more',
    ],
    [{ York: { open: false } }, { minOpen: 3 }, "Ask for 2 or fewer"],
    [
      { Ash: { demand: 45, singleSource: true } },
      {},
      '"Ash" must get 45 over one lane, but no lane can bring it more than 40. Lower that to 40, give "Hull" room for 45',
    ],
    [
      {
        Ash: { singleSource: true },
        Birch: { singleSource: true },
        Leeds: { capacity: 15 },
        York: { capacity: 15 },
      },
      {},
      'No plan serves "Ash" and "Birch" over one lane each',
    ],
    [
      { Hull: { minimumIfUsed: 35 }, Leeds: { minimumIfUsed: 35 }, York: { open: false } },
      { demand: "exactly" },
      'No plan keeps to the minimum if used of "Hull" and "Leeds"',
    ],
  ])("%j with %j: %s", async (changes, options, reason) => {
    expect(await reasonOf(small(changes, options))).toContain(reason);
  });

  test("a narrow lane is named for a single-sourced customer", async () => {
    const problem = small({ Ash: { singleSource: true } });
    for (const lane of problem.lanes) if (lane.to === "Ash") lane.capacity = lane.from === "York" ? 25 : 20;
    expect(await reasonOf(problem)).toContain("Lower that to 25, give the lane York → Ash room for 30");
  });

  test("plants that must supply all they have are too many", async () => {
    const plants = ["A", "B", "C"].map((name) => ({ name, supply: 30, fixed: { Cost: 1 } }));
    const reason = await reasonOf({
      sites: [...plants, { name: "Ash", demand: 60 }],
      lanes: plants.map(({ name }) => ({ from: name, to: "Ash", values: { Cost: 1 } })),
      objectives: [{ name: "Cost" }],
      options: { supply: "exactly", demand: "exactly", minOpen: 3 },
    });
    expect(reason).toContain("The most that can be open is 2");
  });
});

test("a lane's charge that any trickle would earn is refused", async () => {
  const problem = small();
  problem.lanes[0].fixed = { Cost: -5 };
  expect(await reasonOf(problem)).toContain('The fixed charge of Mill → Hull improves "Cost"');
});

test.each([undefined, true])(
  "a free site stays closed unless it is used or counted (single source: %s)",
  async (singleSource) => {
    const changes = { York: { fixed: { Cost: 0 }, values: { Cost: 50 } }, Ash: { singleSource } };
    const open = async (minOpen?: number) => {
      const result = await solve(small(changes, { minOpen }));
      return "sites" in result && result.sites.slice(1, 4).map((site) => site.open);
    };
    expect([await open(), await open(3)]).toEqual([
      [true, true, false],
      [true, true, true],
    ]);
  },
);

describe.each([undefined, true])("with single sourcing %s", (singleSource) => {
  const problem = { ...depotNetwork(3, [2, 5, 6], 2), options: { timeLimit: 600 } };
  problem.sites.at(-1)!.singleSource = singleSource;
  const figures = async (changed: NetworkProblem, unit = 1) => {
    const result = await solve(changed);
    return "payoff" in result ? [result.score, ...result.payoff.flat().map((value) => value / unit)] : [];
  };
  const expected = async () => (await figures(problem)).map((figure) => expect.closeTo(figure, 5));

  test.each([1e9, 1e12, 1e30])("a lane that costs %d changes nothing", async (rate) => {
    const lanes = [...problem.lanes, { from: "P1", to: "C1", values: { Cost: rate, CO2: rate } }];
    expect(await figures({ ...problem, lanes })).toEqual(await expected());
  });

  test("prohibitive costs on most lanes do as closing them does", async () => {
    const isKept = ({ from, to }: NetworkProblem["lanes"][number]) =>
      to[0] === "D" || (Number(from[1]) + Number(to[1])) % 5 < 2;
    const roomy = { ...problem, sites: problem.sites.map((site) => ({ ...site, capacity: undefined })) };
    const dear = problem.lanes.flatMap((lane) => {
      const barred = { ...lane, values: { Cost: 1e12, CO2: 1e12 } };
      return [isKept(lane) ? lane : barred, { ...barred, mode: "air" }];
    });
    const closed = await figures({ ...roomy, lanes: problem.lanes.filter(isKept) });
    expect(closed).toHaveLength(5);
    expect(await figures({ ...roomy, lanes: dear })).toEqual(
      closed.map((figure) => expect.closeTo(figure, 5)),
    );
  });

  test.each([1e-5, 1e7])("amounts and charges times %d scale the totals alone", async (unit) => {
    const times = (key: string, value: unknown) =>
      key === "fixed"
        ? Object.fromEntries(Object.entries(value as object).map(([name, charge]) => [name, charge * unit]))
        : ["supply", "demand", "capacity"].includes(key)
          ? (value as number) * unit
          : value;
    expect(await figures(JSON.parse(JSON.stringify(problem), times), unit)).toEqual(await expected());
  });
});

test("the most possible is delivered through the sites that may open", async () => {
  const result = await solve(small({}, { demand: "mostPossible", maxOpen: 1 }));
  expect(result).toMatchObject({ status: "optimal", objectives: [{ value: 10 + 2 * 40 }] });
});

test("a search that runs out of time gives a plan and a true bound, and so does each report on the way", async () => {
  const problem = { ...depotNetwork(1, [2, 14, 24]), options: { timeLimit: 1 } };
  const raw = rawProgram(problem);
  const [optimum] = leastInTurn(raw, raw.objectives)!;
  const model = modelFromProblem(problem);
  const reports: Progress["search"][] = [];
  const engine = await openEngine(model, ({ search }) => search && reports.push(search));
  // A clock on which each look takes a quarter of a second.
  let now = 0;
  jest.spyOn(performance, "now").mockImplementation(() => (now += 250));
  const outcomes = [
    engine.solve(),
    ...reports.map((report) => keptOutcome(model, report!.kept)),
  ] as Solution[];
  expect(outcomes.length).toBeGreaterThan(1);
  for (const { status, objectives } of outcomes) {
    expect(status).toBe("feasible");
    expect(objectives[0].value).toBeGreaterThan(optimum - 1e-6);
    expect(objectives[0].bestBound ?? -Infinity).toBeLessThan(optimum);
  }
});

test("a large single-sourced model has a plan however short the time", async () => {
  const problem = { ...depotNetwork(1, [3, 12, 60], 2), options: { timeLimit: 0.001 } };
  for (const site of problem.sites) site.singleSource = site.demand !== undefined;
  const result = await solve(problem);
  expect(result.status).toBe("feasible");
  expect("shipments" in result && result.shipments.filter(({ to }) => to[0] === "C")).toHaveLength(60);
}, 60_000);

test("an objective that is held at 0, where gains cancel costs, does not upset the general solver", async () => {
  const problem = JSON.parse(readFileSync(new URL("held-at-zero.json", import.meta.url), "utf8"));
  const { score, payoff } = highsSolve(networkProgram(problem)!);
  expect(await solve(problem)).toMatchObject({
    status: "optimal",
    score: expect.closeTo(score!, 6),
    objectives: payoff!.map((row, p) => ({ value: expect.closeTo(row[p], 6) })),
  });
});

test("customers are packed into senders that have no room to spare", () => {
  // Only 7 + 3 and 6 + 4 fit, and the first sender is the cheaper for everyone.
  const customers = [7, 6, 4, 3].map((need, c) => ({
    need,
    options: [0, 1].map((sender) => ({ lane: 2 * c + sender, sender, cost: sender * (c === 0 ? 9 : 1) })),
  }));
  expect(pack(customers, Float64Array.of(10, 10))?.map(({ sender }) => sender)).toEqual([0, 1, 1, 0]);
  expect(pack(customers, Float64Array.of(12, 7))).toBeNull();
});
