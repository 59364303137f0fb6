// The printed figures are those of Khan, Ali, Hossain and Adhami 2026, doi:10.25259/JKSUS_1187_2025.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "@jest/globals";
import { valuesOf } from "../../src/analysis/search";
import { defuzzifyTriple } from "../../src/fuzzy/fuzzy-number";
import { highsMinimum, highsPayoff } from "../support/highs";
import { engineFor, entries, expectNear, fixture, run } from "./support";

const page = readFileSync(new URL("../../docs/paper.md", import.meta.url), "utf8");
const engine = engineFor("vaccines");
const { model } = engine;
const [transport, labour, safety] = model.objectives.map(({ coefficients }) => coefficients);
const payoff = highsPayoff(model)!;

const Y1 = [7, 22, 0, 0, 0, 0, 0, 26, 0, 0, 29, 3, 5, 0, 0, 15];
const Y2 = [0, 15, 0, 6, 0, 0, 26, 0, 22, 7, 3, 0, 0, 0, 0, 28];
const Y3 = [7, 12, 0, 0, 0, 0, 26, 0, 0, 0, 0, 32, 15, 0, 3, 2];
// Tables 5 and 8 list y₁₁, y₂₁, y₃₁, y₄₁, y₁₂ and so on: by columns.
const TABLE_5 = [0, 22, 8, 0, 13, 0, 15, 0, 6, 0, 3, 25, 3, 0, 0, 7];
const FUZZY = [16, 0, 0, 0, 25, 0, 0, 0, 30, 0, 0, 5, 38, 0, 28, 0];
const INTUITIONISTIC = [0, 15, 1, 0, 27, 0, 0, 2, 0, 0, 0, 16, 0, 0, 0, 30];

const FOUR = [0, 1, 2, 3];
const byRows = (plan: number[]) => FOUR.map((i) => FOUR.map((j) => plan[4 * i + j]));
const byColumns = (plan: number[]) => FOUR.map((i) => FOUR.map((j) => plan[4 * j + i]));
const check = (plan: number[][]) => run(engine, { kind: "check", plan: entries(plan) });
const total = (plan: number[], costs: ArrayLike<number>) =>
  plan.reduce((sum, y, lane) => sum + y * costs[lane], 0);
const solved = (name: string) => valuesOf(engineFor(name).solve())!;

/** The unit costs of the paper's step 2, which rounds each crisp cost to two places. */
function rounded(p: number) {
  const { rates, survival } = model.objectives[p];
  return rates.crisp.map((rate, lane) => (Math.round(100 * rate + 1e-9) / 100) * (2 - survival![lane]));
}

/** The row of the page says these figures in this order after its label, each to the places that it shows. */
function expectRow(label: string, ...figures: number[]) {
  const row = page.split("\n").find((line) => line.startsWith(`| ${label} `))!;
  const cells = row.split("|").slice(2, -1);
  const shown = (cells.length === 2 ? cells[1] : cells.join(" ")).match(/\d+(\.\d+)?/g) ?? [];
  expect(shown).toEqual(figures.map((figure, k) => figure.toFixed(shown[k]?.split(".")[1]?.length ?? 0)));
}

describe("the page on the paper", () => {
  test("gives our result", () => {
    expectRow("Ours", ...solved("vaccines"));
    expectRow("Ours in whole units", ...solved("vaccines-whole-units"));
  });

  test("Table 1: the first cell is used as typed, with a notice", () => {
    const [asTyped] = model.objectives[0].rates.crisp;
    expectRow("Table 1, first cell", asTyped, rounded(0)[0] / 1.7, defuzzifyTriple(2.1, 2.2, 2.4));
    expect(model.notices.map(({ code }) => code)).toContain("out-of-order");
  });

  test("Tables 1 to 3: the chances read as losses", () => {
    expectRow("Tables 1 to 3, Ψ", ...solved("vaccines-loss"));
  });

  test("Table 4: Y¹ is the best for transport once two entries are exchanged", () => {
    expect(check(byRows(Y1)).feasible).toBe(false);
    const mended = Y1.with(12, Y1[15]).with(15, Y1[12]);
    const { feasible, values } = check(byRows(mended));
    expect(feasible).toBe(true);
    expectNear(values, payoff[0]);
    expectRow("Table 4, Y¹", ...values, total(mended, rounded(0)));
  });

  test("Table 4: Y² is the best for labour", () => {
    const { feasible, values } = check(byRows(Y2));
    expect(feasible).toBe(true);
    expectNear(values, payoff[1]);
    expectRow("Table 4, Y²", ...values, total(Y2, rounded(0)));
  });

  test("Table 4: Y³, mended, is the best for safety only without one Ψ term", () => {
    expect(check(byRows(Y3)).feasible).toBe(false);
    const mended = Y3.with(1, 22);
    expect(check(byRows(mended)).feasible).toBe(true);
    const withoutTerm = rounded(2).with(4, 2 * 0.8);
    expectNear(total(mended, withoutTerm), highsMinimum(model, withoutTerm)!.cost);
    expect(total(mended, rounded(2))).toBeGreaterThan(highsMinimum(model, rounded(2))!.cost + 1);
    const least = highsMinimum(model, safety)!.cost;
    expectRow("Table 4, Y³", mended[1], Y3[1], total(mended, rounded(0)), total(mended, labour), 2, least);
  });

  test("step 4: the printed bounds", () => {
    expectRow("Step 4, the bounds", ...solved("vaccines-paper-bounds"));
  });

  test("steps 5 and 6: no plan is within 1 of every best", () => {
    const within = (bests: number[]) =>
      [transport, labour, safety].map((lanes, p) => ({ lanes, upper: bests[p] + 1 }));
    expect(highsMinimum(model, transport, within(payoff.map((row, p) => row[p])))).toBeNull();
    expect(highsMinimum(model, transport, within([372.32, 3894, 74.3]))).toBeNull();
  });

  test("equations 22 and 38: our falsity rises with cost", () => {
    const [{ curve, best, worst }] = run(engine, { kind: "memberships" }).objectives;
    const falsityAt = (value: number) => curve.find((point) => Math.abs(point.value - value) < 1e-9)!.falsity;
    expectRow("Equations 22 and 38", falsityAt(best), falsityAt(worst));
  });

  test("Table 5 breaks Nashik's supply and Rajkot's demand, and more when read by rows", () => {
    const { violations } = check(byColumns(TABLE_5));
    expect(violations).toMatchObject([
      { kind: "supply", source: "Nashik" },
      { kind: "demand", destination: "Rajkot" },
    ]);
    const count = (side: string) =>
      check(byRows(TABLE_5)).violations.filter(({ kind }) => kind === side).length;
    expectRow(
      "Table 5",
      ...violations.flatMap(({ amount, limit }) => [amount, limit]),
      count("supply"),
      count("demand"),
    );
  });

  test("Table 6 cannot be reached", () => {
    expectRow("Table 6", 3978.21, highsMinimum(model, transport, [{ lanes: labour, upper: 3978.21 }])!.cost);
  });

  test("Table 7: what the settings move", () => {
    const { runs } = run(engine, { kind: "sensitivity" });
    const moves = (together: boolean) =>
      runs
        .filter(
          ({ parameter, objective }) =>
            ["range", "s", "t"].includes(parameter) && (objective === null) === together,
        )
        .flatMap((own) =>
          own.status === "infeasible" ? Infinity : own.percents.map((percent) => Math.abs(percent!)),
        );
    expect(moves(true)).toEqual(Array(3 * 4 * 3).fill(0));
    expectRow("Table 7", Math.max(...moves(false)));
  });

  test("Table 8: the printed plans overdraw a supply", () => {
    const drawn = (plan: number[], name: string) => {
      const { amount, limit } = check(byColumns(plan)).violations.find(({ source }) => source === name)!;
      return [amount, limit];
    };
    expectRow("Table 8, the plans", ...drawn(FUZZY, "Mumbai"), ...drawn(INTUITIONISTIC, "Nashik"));
  });

  test("Table 8: the methods agree until one objective is stricter", () => {
    const { methods } = run(engine, { kind: "compare" });
    expect(methods.slice(1, 3).map(({ sameAs }) => sameAs)).toEqual([methods[0].label, methods[0].label]);
    expectRow(
      "Table 8, the totals",
      fixture("vaccines-strict-safety").objectives[2].s,
      ...solved("vaccines-strict-safety"),
    );
  });
});
