// The analyses of models with yes/no decisions, and of linear models.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "@jest/globals";
import { analyse } from "../../src/analysis/analyse";
import { ANALYSES, TOPICS, whyNot } from "../../src/analysis/catalogue";
import { exportLp } from "../../src/analysis/export-lp";
import { analysisJson } from "../../src/analysis/to-json";
import type { AnalysisRequest } from "../../src/analysis/types";
import { InputError } from "../../src/model/notice";
import type { NetworkProblem } from "../../src/model/problem";
import type { Solution } from "../../src/model/result";
import { awkwardNetwork } from "../solver/decisions/networks";
import { highs } from "../support/highs";
import { entriesOf, expectNear, glassworks, opened, run, TWO_DEPOTS } from "./support";

const readBack = (text: string) => highs.solve(text, { output_flag: false, presolve: "off", mip_rel_gap: 0 });

describe("with yes/no decisions", () => {
  /** One of four depots passes all ten units. B is a good plan, but lies above the line from A to C. */
  const charges = { A: [10, 100], B: [55, 60], C: [90, 10], D: [95, 70] };
  const choice: NetworkProblem = {
    sites: [
      { name: "Plant", supply: 20 },
      ...Object.entries(charges).map(([name, [Cost, CO2]]) => ({ name, fixed: { Cost, CO2 } })),
      { name: "Town", demand: 10 },
    ],
    lanes: Object.keys(charges).flatMap((depot, k) => [
      { from: "Plant", to: depot, values: { Cost: 0 } },
      { from: depot, to: "Town", values: { Cost: k === 1 ? 0.2 : 0.1 } },
    ]),
    objectives: [{ name: "Cost" }, { name: "CO2" }],
  };

  test("the front and Compare say that they may miss points between, and a point's plan can be had", async () => {
    const engine = await opened(choice);
    const front = run(engine, { kind: "front" });
    expect(front.points.map(({ values }) => values)).toEqual([
      [11, 100],
      [91, 10],
    ]);
    expect(front.compromise.values).toEqual([57, 60]);
    for (const { findings, notices } of [front, run(engine, { kind: "compare" })]) {
      expect(findings.join(" ")).toContain("Other good plans may lie between");
      expect(notices.map(({ code }) => code)).toContain("points-between");
    }
    const plan = analysisJson(engine.model, run(engine, { kind: "plan", point: front.points[1] }));
    expect(plan).toMatchObject({ shipments: [{ to: "C" }, { from: "C" }] });
    expect(JSON.stringify(analysisJson(engine.model, front))).not.toContain("shipments");
  });

  test("prices are those of the chosen sites, and say so", async () => {
    const { lists, findings } = run(await opened(choice), { kind: "prices" });
    expect(lists[0]).toMatchObject({ value: 57, destinations: [{ more: 0.2, less: -0.2 }] });
    expect(findings[0]).toContain("the chosen sites and lanes stay as they are");
  });

  test("prices keep a lane's charge, a minimum and a single source as the plan has them", async () => {
    const problem = structuredClone(TWO_DEPOTS);
    problem.lanes[0].fixed = { Cost: 7 };
    problem.sites[2].minimumIfUsed = 45;
    problem.sites[4].singleSource = true;
    const [list] = run(await opened(problem), { kind: "prices" }).lists;
    // Far must take 45, so Near has room, and a unit more for either customer would go through it.
    expect(list).toMatchObject({
      value: 405 + 7,
      destinations: [{ more: null, less: -3 }, { less: -2 }],
      capacities: [{ more: 0 }, { more: 0 }],
    });
  });

  test.each(["bal8x12", "gurobi-facility", "ampl-multmip2", "tutorial-volume-discount"])(
    "%s is exported with its published optimum",
    async (name) => {
      const read = (file: string) =>
        JSON.parse(readFileSync(new URL(`../fixtures/networks/${file}.json`, import.meta.url), "utf8"));
      const text = exportLp(await opened(read(name)));
      const [, unit, rest] = /value1: ([-+] \S*) ?x1[^=]*= (\S+)/.exec(text)!;
      const result = readBack(text.replace(/score:.*/, "score: - x1"));
      const optimum =
        Number(unit.replace(/^(.) $/, "$11").replace(" ", "")) * result.Columns.x1.Primal - Number(rest);
      expectNear(optimum, read(`${name}.expected`).value);
    },
  );

  test("the check names each decision that a plan breaks, and counts its charges", async () => {
    const problem = structuredClone({
      ...choice,
      options: { maxOpen: 1 },
      rules: [{ name: "Little A", from: "A", atMost: 1 }],
    });
    Object.assign(problem.sites[2], { minimumIfUsed: 8 });
    Object.assign(problem.sites[4], { open: false });
    Object.assign(problem.sites[5], { singleSource: true });
    problem.objectives[1].limit = 120;
    const plan = [
      [0, 1, 4],
      [1, 5, 4],
      [0, 2, 7],
      [2, 5, 6],
      [0, 4, 1],
      [4, 5, 1],
    ].map(([source, destination, amount]) => ({ source, destination, amount }));
    const { violations, values } = run(await opened(problem), { kind: "check", plan });
    expect(violations.map(({ message }) => message)).toEqual([
      "B receives 7 and sends on 6, but has no demand of its own.",
      "B handles 7, which is 1 less than its minimum if used of 8.",
      "D is used, but is closed.",
      "Town is served over 3 lanes, but must have a single source.",
      "The count of open sites is 2, which is 1 more than the maximum of 1.",
      'The shipments of the rule "Little A" come to 4, which is 3 more than its maximum of 1.',
      "CO2 is 160, which is 40 more than its limit of 120.",
    ]);
    expectNear(values, [65 + 0.4 + 1.2 + 0.1, 160]);
  });
});

test("on awkward networks with yes/no decisions, the plan passes its own check and is exported with its score", async () => {
  for (let seed = 0; seed < Number(process.env.NCPA_SEEDS ?? 12); seed++) {
    let engine;
    try {
      engine = await opened(awkwardNetwork(seed, true));
      if (engine.solve().status === "infeasible") continue;
    } catch (fault) {
      if (fault instanceof InputError) continue;
      throw fault;
    }
    const { shipments, objectives, score } = engine.solve() as Solution;
    const { violations, values, dominated } = run(engine, {
      kind: "check",
      plan: entriesOf(engine, shipments),
    });
    expect({ seed, violations, dominated }).toEqual({ seed, violations: [], dominated: false });
    expectNear(
      values,
      objectives.map(({ value }) => value),
      1e-6,
      `seed ${seed}`,
    );
    expectNear(readBack(exportLp(engine)).ObjectiveValue, score, 1e-4, `seed ${seed}`);
    // With its choices held, the best that can be had is still the plan itself.
    const list = run(engine, { kind: "prices" }).lists.at(-1);
    if (list)
      expectNear(list.value, list.objective === null ? score : objectives.at(-1).value, 1e-5, `seed ${seed}`);
  }
});

describe("a linear model", () => {
  test("has the front, and the plans of its points", async () => {
    const engine = await glassworks();
    const { points, complete } = run(engine, { kind: "front" });
    expectNear(
      points.flatMap(({ values }) => values),
      [36, 20, 27, 13, 12, 4, 0, 0],
    );
    expect(complete).toBe(true);
    expect(analysisJson(engine.model, run(engine, { kind: "plan", point: points[1] }))).toMatchObject({
      variables: [
        { name: "Doors", value: expect.closeTo(4, 6) },
        { name: "Windows", value: expect.closeTo(3, 6) },
      ],
    });
  });

  test("compares the methods, with the weights and the limit that it has", async () => {
    const { methods } = run(await glassworks({ weight: 0.1, limit: 13 }), { kind: "compare" });
    const values = (label: string) =>
      (methods.find((own) => own.label === label).outcome as Solution).objectives.map(({ value }) => value);
    for (const label of ["Weighted sum", "Best for Profit"]) expectNear(values(label), [27, 13]);
    // The fuzzy plan has (27 − profit) / 27 = 0.1 × waste / 13, on the edge where profit = 12 + 5 (waste − 4) / 3.
    const waste = (15 + 20 / 3) / (5 / 3 + 2.7 / 13);
    expectNear(values("Fuzzy"), [27 - (2.7 * waste) / 13, waste]);
  });

  test("has the textbook's prices, and one-sided ones where three constraints meet", async () => {
    const prices = async (limit?: number) =>
      run(await glassworks({}, limit), { kind: "prices" }).lists[0].constraints;
    expect(await prices()).toMatchObject(
      [0, 1.5, 1].map((more) => ({ more: expect.closeTo(more, 9), oneSided: false })),
    );
    expect((await prices(2)).map(({ more, less }) => [more, less])).toEqual(
      [
        [0, -3],
        [1.5, -2.5],
        [0, -1],
      ].map((pair) => pair.map((price) => expect.closeTo(price, 6))),
    );
  });

  test("is exported with its score", async () => {
    const engine = await glassworks({ limit: 15 });
    const text = exportLp(engine);
    expect(text).toContain("\\ Changing cell 2: Windows (C2)");
    expectNear(readBack(text).ObjectiveValue, (engine.solve() as Solution).score);
  });

  test("is told why the other analyses do not apply", async () => {
    const engine = await glassworks();
    for (const kind of ["scenarios", "risk", "depots", "outages", "sensitivity", "totals", "check"]) {
      expect(() => analyse(engine, { kind } as AnalysisRequest)).toThrow(
        /does not apply to this model.*Solver model/,
      );
    }
  });
});

test("the manual's table says which analysis applies to which model as the code does", () => {
  const manual = readFileSync(new URL("../../docs/analyses.md", import.meta.url), "utf8");
  const kinds = [
    { kind: "network", charges: false },
    { kind: "network", charges: true },
    { kind: "linear", charges: false },
  ] as const;
  for (const topic of TOPICS) {
    const cells = manual
      .split("\n")
      .find((line) => line.startsWith(`| [${ANALYSES[topic].title}]`))
      .split("|")
      .map((cell) => cell.trim());
    expect(cells.slice(2, 7)).toEqual([
      `\`${topic}\``,
      ANALYSES[topic].question,
      ...kinds.map((traits) =>
        whyNot(topic, { ...traits, whole: false, yesNo: traits.charges }) ? "no" : "yes",
      ),
    ]);
  }
});
