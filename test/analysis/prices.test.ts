import { describe, expect, test } from "@jest/globals";
import { analysisJson } from "../../src/analysis/to-json";
import type { PriceList } from "../../src/analysis/types";
import type { Engine } from "../../src/methods/engine";
import type { Model } from "../../src/model/model";
import type { Solution } from "../../src/model/result";
import { highsMinimum, type ExtraRow } from "../support/highs";
import { seeded } from "../support/problems";
import { engineFor, expectNear, fixture, run, signs, solvable } from "./support";

/** The best score by HiGHS with the solution's bounds and relaxation held; null if there is no plan. */
function heldScore(model: Model, { objectives, relaxed }: Solution): number | null {
  const { method } = model.options;
  const hasBeta = method === "neutrosophic" && !relaxed.includes("indeterminacy");
  const rows: ExtraRow[] = [hasBeta ? { degrees: [1, -1, 0], lower: 0 } : { degrees: [0, 1, 0], upper: 0 }];
  if (method !== "fuzzy" && !relaxed.includes("order")) rows.push({ degrees: [1, 0, -1], lower: 0 });
  model.objectives.forEach(({ coefficients, s, t }, p) => {
    const { best, worst } = objectives[p];
    const size = Math.max(...coefficients.map(Math.abs)) || 1;
    const held = Math.abs(worst - best) <= 1e-7 * Math.max(Math.abs(best), size);
    const unit = held ? (signs(model)[p] * size) / 1000 : worst - best;
    const lanes = coefficients.map((value) => value / unit);
    rows.push({ lanes, degrees: [held ? 0 : 1, 0, 0], upper: worst / unit + (held ? 1e-10 : 0) });
    if (!held && hasBeta) rows.push({ lanes, degrees: [0, s, 0], upper: best / unit + s });
    if (!held && method !== "fuzzy") rows.push({ lanes, degrees: [0, 0, t - 1], upper: best / unit + t });
  });
  const cost = [...new Float64Array(model.lanes.from.length), -1000, -1000, 1000];
  const found = highsMinimum(model, cost, rows);
  return found && -found.cost / 1000;
}

/** The optimum that a price list speaks of, by HiGHS, for a model that may have been changed. */
function optimumOf(engine: Engine, list: PriceList): (model: Model) => number | null {
  const p = engine.model.objectives.findIndex(({ name }) => name === list.objective);
  if (p < 0) return (model) => heldScore(model, engine.solve() as Solution);
  return (model) => {
    const cost = model.objectives[p].coefficients.map((value) => value * signs(model)[p]);
    return highsMinimum(model, cost)?.values[p] ?? null;
  };
}

function checkSitePrices(engine: Engine, list: PriceList): void {
  const { model } = engine;
  const optimum = optimumOf(engine, list);
  const base = optimum(model)!;
  const step = list.objective === null ? 1e-5 : 1e-3;
  for (const [side, prices] of [
    ["supply", list.sources],
    ["demand", list.destinations],
  ] as const) {
    prices.forEach(({ name, more, less }, k) => {
      for (const [price, change] of [
        [more, step],
        [less, -step],
      ]) {
        const site = k + (side === "supply" ? 0 : list.sources.length);
        const crisp = model.sites[side].crisp.with(site, model.sites[side].crisp[site] + change!);
        const again =
          crisp[site] < 0 ? null : optimum({ ...model, sites: { ...model.sites, [side]: { crisp } } });
        const where = `${list.label}, ${side} of ${name} by ${change}:`;
        if (again === null) expect([where, price]).toEqual([where, null]);
        else expectNear(price, (again - base) / step, list.objective === null ? 5e-5 : 1e-5, where);
      }
    });
  }
}

/** Just short of its margin a lane changes nothing; well past it, the optimum gets better. */
function checkMargins(engine: Engine, list: PriceList): void {
  const { model } = engine;
  const optimum = optimumOf(engine, list);
  const base = optimum(model)!;
  for (const { objective, margins } of list.lanes) {
    const p = model.objectives.findIndex(({ name }) => name === objective);
    const { coefficients, survival, sense } = model.objectives[p];
    const size = Math.max(...coefficients.map(Math.abs)) || 1;
    const gainAt = (lane: number, change: number) => {
      const chance = survival?.[lane] ?? 1;
      const cheaper = coefficients.with(
        lane,
        coefficients[lane] + change * (sense === "max" ? chance : chance - 2),
      );
      const objectives = model.objectives.with(p, { ...model.objectives[p], coefficients: cheaper });
      return Math.abs(optimum({ ...model, objectives })! - base) / (list.objective === null ? 1 : size);
    };
    margins.forEach((margin, lane) => {
      if (Number.isNaN(margin)) return;
      const where = `${list.label}, ${objective}, lane ${lane} with margin ${margin}`;
      const short = margin === Infinity ? 20 * size : 0.999 * margin;
      expect([where, gainAt(lane, short) < 1e-8]).toEqual([where, true]);
      const improvable = list.objective !== null || (engine.solve() as Solution).alpha < 1;
      if (
        margin === Infinity ||
        !list.exactMargins ||
        !improvable ||
        (list.objective === null && margin === 0)
      )
        return;
      expect([where, gainAt(lane, 1.01 * margin + 0.001 * size) > 1e-9]).toEqual([where, true]);
    });
  }
}

function checkAll(engine: Engine): PriceList[] {
  const { lists } = run(engine, { kind: "prices" });
  for (const list of lists) {
    checkSitePrices(engine, list);
    checkMargins(engine, list);
  }
  return lists;
}

describe("prices", () => {
  test("agree with CMPL's published duals, which are the one-sided ones that exist", () => {
    const { published } = fixture("cmpl-prices.expected");
    const engine = engineFor("cmpl-prices");
    const prices = run(engine, { kind: "prices" });
    const [{ sources, destinations }] = prices.lists;
    expect(prices.lists).toHaveLength(1);
    expect(sources.map(({ more }) => more)).toEqual(published.supplyDuals);
    expect(destinations.map(({ less }) => -less!)).toEqual(published.demandDuals);
    // Supply equals demand, so there is none to spare.
    expect([...sources.map(({ less }) => less), ...destinations.map(({ more }) => more)]).toEqual(
      Array(7).fill(null),
    );
    expect([...sources, ...destinations].every(({ oneSided }) => oneSided)).toBe(true);
    expect(prices.notices.map(({ code }) => code)).toEqual(["one-sided-prices", "impossible-change"]);
    const margins = published.reducedCosts.map((row, i) =>
      row.map((cost, j) => (published.plan[i][j] ? "used" : cost)),
    );
    expect(analysisJson(engine.model, prices)).toMatchObject({ lists: [{ lanes: [{ margins }] }] });
  });

  test.each(["vaccines", "vaccines-strict-safety", "vaccines-narrow-bands", "aneja-nair", "metro-water"])(
    "of %s are what solving again gives",
    (name) => {
      expect(checkAll(engineFor(name)).every(({ exactMargins }) => exactMargins)).toBe(true);
    },
  );

  test.each(solvable(15))("of awkward problem %i are what solving again gives", (_, engine) => {
    checkAll(engine);
  });

  test("of a compromise at a corner of the front take the weights that suit each side", () => {
    // Mirrored objectives put the compromise on the axis of symmetry, often at a corner.
    const corners = Array.from({ length: Number(process.env.NCPA_SEEDS ?? 12) }, (_, seed) => {
      const random = seeded(seed);
      const values = [0, 1, 2].map(() => [0, 1, 2].map(() => 1 + Math.floor(9 * random())));
      const objectives = [{ values }, { values: values.map((_, i) => values.map((row) => row[i])) }];
      const options = { demand: "atMost", supply: seed % 2 ? "exactly" : "atMost" } as const;
      const profits = objectives.map((objective) => ({ ...objective, sense: "max" as const }));
      return checkAll(engineFor({ supply: [4, 5, 6], demand: [4, 5, 6], objectives: profits, options }));
    }).filter((lists) => lists[2]?.exactMargins === false);
    expect(corners.length).toBeGreaterThan(1);
  });

  test("give an assignment's lanes their true margins, which no one set of duals does", () => {
    const values = [
      [1, 4],
      [7, 2],
    ];
    const [list] = run(engineFor({ supply: [1, 1], demand: [1, 1], objectives: [{ values }] }), {
      kind: "prices",
    }).lists;
    expect([...list.lanes[0].margins]).toEqual([NaN, 4 + 7 - 1 - 2, 4 + 7 - 1 - 2, NaN]);
  });

  test("are not blurred by a cost of 1e9 that closes a lane", () => {
    const values = [
      [1.25, 1e9],
      [1.5, 2.125],
    ];
    const [list] = run(engineFor({ supply: [5, 20], demand: [8, 6], objectives: [{ values }] }), {
      kind: "prices",
    }).lists;
    expect(list.sources.map(({ more }) => more)).toEqual([-0.25, 0]);
    expect(list.destinations.map(({ more }) => more)).toEqual([1.5, 2.125]);
  });

  test("call the margins bounds in an assignment too large to search", () => {
    const sites = Array.from({ length: 560 }, (_, k) => k);
    const ones = sites.map(() => 1);
    const values = sites.map((i) => sites.map((j) => (i === j ? 1 : 5)));
    const { lists, notices } = run(engineFor({ supply: ones, demand: ones, objectives: [{ values }] }), {
      kind: "prices",
    });
    expect(lists[0].exactMargins).toBe(false);
    expect(notices.map(({ code }) => code)).toContain("margins-are-bounds");
    // The true margin is that of a swap, 5 + 5 − 1 − 1.
    expect(lists[0].lanes[0].margins.filter((margin) => margin < 0 || margin > 8)).toHaveLength(0);
  });

  test("do not exist in whole units", () => {
    const { lists, findings } = run(engineFor("vaccines-whole-units"), { kind: "prices" });
    expect(lists).toEqual([]);
    expect(findings[0]).toMatch(/whole units has no prices/);
  });
});
