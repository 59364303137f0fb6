// The analyses on awkward networks, held against HiGHS working from the raw problem.
import { describe, expect, test } from "@jest/globals";
import { exportLp } from "../../src/analysis/export-lp";
import { analysisJson } from "../../src/analysis/to-json";
import type { PriceList } from "../../src/analysis/types";
import type { NetworkProblem } from "../../src/model/problem";
import type { Solution } from "../../src/model/result";
import {
  highs,
  highsDomination,
  highsMinimum,
  Unbounded,
  type ExtraRow,
  type Program,
} from "../support/highs";
import { networkProgram } from "../support/network-program";
import { entriesOf, expectNear, opened, run, solvableNetworks, TWO_DEPOTS } from "./support";

// In 73 only one objective counts, and 127 has a loop and a minimum that products share.
const NETWORKS = await solvableNetworks(8, [73, 127]);

/** The best score with the solution's bounds and relaxation held; null if there is no plan. */
function heldScore(program: Program, { objectives, relaxed }: Solution): number | null {
  const { method } = program.options;
  const heaviest = Math.max(...program.objectives.map(({ weight = 1 }) => weight));
  const hasBeta = method === "neutrosophic" && !relaxed.includes("indeterminacy");
  const rows: ExtraRow[] = [hasBeta ? { degrees: [1, -1, 0], lower: 0 } : { degrees: [0, 1, 0], upper: 0 }];
  if (method !== "fuzzy" && !relaxed.includes("order")) rows.push({ degrees: [1, 0, -1], lower: 0 });
  program.objectives.forEach(({ coefficients, s, t, sense, weight = 1 }, p) => {
    const { best, worst } = objectives[p];
    if (Math.abs(worst - best) <= 1e-7 * Math.max(Math.abs(best), 1)) {
      const sign = sense === "max" ? -1 : 1;
      return void rows.push({
        lanes: coefficients.map((value) => sign * value),
        upper: sign * worst + 1e-10,
      });
    }
    if (weight === 0) return;
    const unit = (worst - best) / (weight / heaviest);
    const lanes = coefficients.map((value) => value / unit);
    rows.push({ lanes, degrees: [1, 0, 0], upper: best / unit + 1 });
    if (hasBeta) rows.push({ lanes, degrees: [0, s, 0], upper: best / unit + s });
    if (method !== "fuzzy") rows.push({ lanes, degrees: [0, 0, t - 1], upper: best / unit + t });
  });
  const found = highsMinimum(
    program,
    [...new Float64Array(program.columns.length), -1000, -1000, 1000],
    rows,
  );
  return found && -found.cost / 1000;
}

function optimumOf(problem: NetworkProblem, list: PriceList, solution: Solution): number | null {
  const program = networkProgram(problem);
  if (!program) return null;
  const p = problem.objectives.findIndex(({ name }) => name === list.objective);
  if (p < 0) return heldScore(program, solution);
  const { coefficients, sense } = program.objectives[p];
  return (
    highsMinimum(
      program,
      coefficients.map((value) => (sense === "max" ? -value : value)),
    )?.values[p] ?? null
  );
}

describe.each(NETWORKS)("awkward network %i", (_, problem, engine) => {
  const solution = engine.solve() as Solution;

  test("has the prices that solving again gives", () => {
    for (const list of run(engine, { kind: "prices" }).lists) {
      const base = optimumOf(problem, list, solution)!;
      expectNear(list.value, base);
      const sides = { supply: list.sources, demand: list.destinations, capacity: list.capacities ?? [] };
      for (const [side, prices] of Object.entries(sides)) {
        for (const { name, product, more, less } of prices) {
          for (const [price, by] of [
            [more, 1e-4],
            [less, -1e-4],
          ] as const) {
            const changed = structuredClone(problem);
            const site = changed.sites.find((own) => own.name === name)!;
            const amount = product ? (site[side][product] += by) : (site[side] += by);
            const again = amount < 0 ? null : optimumOf(changed, list, solution);
            const where = `${list.label}, ${side} of ${name} ${product} by ${by}:`;
            if (again === null) expect([where, price]).toEqual([where, null]);
            else expectNear(price, (again - base) / 1e-4, 5e-3, where);
          }
        }
      }
    }
  });

  test("has lanes that do not pay until they pass their margins", () => {
    const [list] = run(engine, { kind: "prices" }).lists;
    const base = optimumOf(problem, list, solution)!;
    const sign = problem.objectives[0].sense === "max" ? 1 : -1;
    for (const { source, destination, mode, product, margin } of list.lanes[0].nearest.slice(0, 4)) {
      const gainAt = (change: number) => {
        const changed = structuredClone(problem);
        const { values } = changed.lanes.find(
          (lane) => lane.from === source && lane.to === destination && lane.mode === mode,
        )!;
        if (product && typeof values.Z1 === "number")
          values.Z1 = Object.fromEntries(problem.products.map((own) => [own, values.Z1 as number]));
        if (product) values.Z1[product] += sign * change;
        else (values.Z1 as number) += sign * change;
        try {
          return Math.abs(optimumOf(changed, list, solution)! - base);
        } catch (fault) {
          if (fault instanceof Unbounded) return Infinity;
          throw fault;
        }
      };
      expect(gainAt(0.999 * margin)).toBeLessThan(1e-6);
      if (list.exactMargins) expect(gainAt(margin + 0.01)).toBeGreaterThan(1e-7);
    }
  });

  test("is exported with its score", () => {
    const result = highs.solve(exportLp(engine), { output_flag: false, presolve: "off" });
    expect(result.Status).toBe("Optimal");
    expectNear(result.ObjectiveValue, solution.score, 1e-5);
  });

  test("has a front and compared plans that no plan beats, and each can be had again", () => {
    const program = networkProgram(problem)!;
    const { points } = run(engine, { kind: "front", points: 4 });
    const compared = run(engine, { kind: "compare" }).methods.map(({ outcome }) =>
      (outcome as Solution).objectives.map(({ value }) => value),
    );
    for (const values of [...points.map((point) => point.values), ...compared])
      expect(highsDomination(program, values)).toBeLessThan(1e-3);
    for (const point of points)
      expectNear(
        run(engine, { kind: "plan", point }).objectives.map(({ value }) => value),
        point.values,
        1e-5,
      );
  });

  test("takes its own plan for sound, and a changed one just when HiGHS does", () => {
    const own = entriesOf(engine, solution.shipments);
    const checked = run(engine, { kind: "check", plan: own });
    expect(checked.violations).toEqual([]);
    expect(checked.dominated).toBe(false);
    expectNear(
      checked.values,
      solution.objectives.map(({ value }) => value),
    );

    const program = networkProgram(problem)!;
    const open = problem.lanes.flatMap((lane) =>
      (problem.products ?? [undefined]).flatMap((product) =>
        Object.values(lane.values).every((cell) => typeof cell === "number" || product in cell)
          ? { ...lane, product }
          : [],
      ),
    );
    const { sites, modes, products } = engine.model;
    for (const [k, factor] of [
      [0, 0.5],
      [0, 1.5],
      [own.length - 1, 0],
      [own.length >> 1, 1.1],
    ]) {
      const plan = own.map((entry, at) => (at === k ? { ...entry, amount: entry.amount * factor } : entry));
      const columns = program.columns.map((column, c) => {
        if (c >= open.length) return column;
        const { from, to, mode, product } = open[c];
        const amount =
          plan.find(
            (e) =>
              sites.names[e.source] === from &&
              sites.names[e.destination] === to &&
              modes[e.mode] === mode &&
              products[e.product] === product,
          )?.amount ?? 0;
        return { ...column, lower: amount - 1e-8, upper: amount + 1e-8 };
      });
      const { feasible, violations } = run(engine, { kind: "check", plan });
      expect([violations, feasible]).toEqual([
        violations,
        highsMinimum({ ...program, columns }, []) !== null,
      ]);
    }
  });

  test("gives JSON with no number that JSON loses", () => {
    for (const kind of ["prices", "totals", "memberships", "plan", "outages", "risk"] as const) {
      JSON.stringify(analysisJson(engine.model, run(engine, { kind })), (key, value) => {
        if (ArrayBuffer.isView(value) || (typeof value === "number" && !Number.isFinite(value)))
          throw new Error(`${kind}: ${key} is ${value}`);
        return value;
      });
    }
  });
});

test("low and high totals take in the sites' figures, and capacities that may run low", async () => {
  const problem = structuredClone(TWO_DEPOTS);
  Object.assign(problem.sites[1], {
    capacity: "[50,60,70]",
    values: { Cost: "[0,1,2]" },
    fixed: { Cost: "[5,15]" },
  });
  const { objectives, risks } = run(await opened(problem), { kind: "totals" });
  // The lanes cost 60 × 1 + 40 × 4 + 70 × 2 + 30 × 1.
  expect(objectives).toMatchObject([{ low: 390 + 5, likely: 390 + 60 + 10, high: 390 + 120 + 15 }]);
  expect(risks).toMatchObject([{ kind: "capacity", site: "Near", amount: 60, limit: 50 }]);
});

test("low and high totals say how much more goes unmet where a demand may go short", async () => {
  const problem = structuredClone(TWO_DEPOTS);
  Object.assign(problem.sites[3], { demand: "[60,70,80]", shortage: { Cost: 50 } });
  const { findings } = run(await opened(problem), { kind: "totals" });
  expect(findings[0]).toMatch(/^If demand runs high, up to 10 more goes unmet, at East/);
});
