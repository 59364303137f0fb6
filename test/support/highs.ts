// The method solved by HiGHS over every lane, straight from its definition. It shares no code with the engine.
import loadHighs from "highs";
import type { Model } from "../../src/model/model";

export const highs = await loadHighs();

/** `lower` ≤ Σ `lanes`[l] · y_l + Σ `degrees`[d] · (α, β, γ)_d ≤ `upper`. */
export interface ExtraRow {
  lanes?: ArrayLike<number>;
  degrees?: number[];
  lower?: number;
  upper?: number;
}

/** The least of `cost` (over the lanes, then α, β, γ) among the plans that meet the rows; null if none does. */
export function highsMinimum(model: Model, cost: ArrayLike<number>, extra: ExtraRow[] = []) {
  const { lanes, supply, demand, options } = model;
  const count = lanes.source.length;
  const site = (ends: Int32Array, rule: string) => (amount: number, index: number) => ({
    lanes: ends.map((end) => (end === index ? 1 : 0)),
    lower: rule === "atMost" ? undefined : amount,
    upper: rule === "atLeast" ? undefined : amount,
  });
  const rows: ExtraRow[] = [
    ...[...supply.crisp].map(site(lanes.source, options.supply)),
    ...[...demand.crisp].map(site(lanes.destination, options.demand)),
    ...extra,
  ];
  const [starts, indices, values]: number[][] = [[0], [], []];
  for (const row of rows) {
    [...Array.from(row.lanes ?? new Float64Array(count)), ...(row.degrees ?? [])].forEach((value, column) => {
      if (value === 0) return;
      indices.push(column);
      values.push(value);
    });
    starts.push(indices.length);
  }
  const columns = Array.from({ length: count + 3 }, (_, column) => column);
  const capacity = (lane: number) => lanes.capacity?.crisp[lane] ?? Infinity;
  const data = {
    numCols: columns.length,
    numRows: rows.length,
    colCost: columns.map((c) => cost[c] ?? 0),
    colLower: columns.map(() => 0),
    colUpper: columns.map((c) =>
      c >= count ? 1 : options.wholeUnits ? Math.floor(capacity(c)) : capacity(c),
    ),
    rowLower: rows.map(({ lower = -Infinity }) => lower),
    rowUpper: rows.map(({ upper = Infinity }) => upper),
    matrix: {
      format: "csr" as const,
      numRows: rows.length,
      numCols: columns.length,
      starts,
      indices,
      values,
    },
    ...(options.wholeUnits && { integrality: Int32Array.from(columns, (c) => (c < count ? 1 : 0)) }),
  };
  return highs.withModel(data, (solver) => {
    solver.options.set({
      output_flag: false,
      presolve: "off",
      mip_rel_gap: 0,
      mip_abs_gap: 0,
      small_matrix_value: 1e-12,
      primal_feasibility_tolerance: 1e-9,
      dual_feasibility_tolerance: 1e-9,
      mip_feasibility_tolerance: 1e-8,
    });
    solver.run();
    const status = solver.getModelStatus();
    if (status === highs.constants.modelStatus.infeasible) return null;
    if (status !== highs.constants.modelStatus.optimal) throw new Error(`HiGHS ended with status ${status}`);
    const found = solver.getSolution().colValue;
    const plan = found.slice(0, count).map((amount) => (options.wholeUnits ? Math.round(amount) : amount));
    const valueOf = ({ coefficients }) =>
      plan.reduce((sum, amount, lane) => sum + amount * coefficients[lane], 0);
    return { cost: solver.getObjectiveValue(), plan, values: model.objectives.map(valueOf) };
  });
}

/** Each objective as one to minimise, with coefficients near 1: `factor` · the user's value. */
function minimised({ objectives }: Model) {
  return objectives.map(({ sense, coefficients }) => {
    const sizes = coefficients.map(Math.abs).filter((size) => size > 0);
    const factor = (sense === "max" ? -1 : 1) / (sizes.sort()[sizes.length >> 2] ?? 1);
    return { factor, lanes: coefficients.map((value) => value * factor) };
  });
}

export function highsPayoff(model: Model): number[][] | null {
  const costs = minimised(model);
  const table: number[][] = [];
  for (const own of costs) {
    const kept: ExtraRow[] = [];
    let values: number[] = [];
    for (const next of [own, ...costs.filter((other) => other !== own)]) {
      const best = highsMinimum(model, next.lanes, kept);
      if (!best && kept.length === 0) return null;
      values = best!.values;
      kept.push({ lanes: next.lanes, upper: next.factor * values[costs.indexOf(next)] + 1e-10 });
    }
    table.push(values);
  }
  return table;
}

/** The whole method. `sumOfX` is what the second phase minimises; `values` are unique only in general position. */
export function highsSolve(model: Model) {
  const payoff = highsPayoff(model);
  if (!payoff) return { status: "infeasible" as const };
  const { method } = model.options;
  const count = model.lanes.source.length;
  const bounds = minimised(model).map(({ factor, lanes }, p) => {
    const { best, worst, s, t } = model.objectives[p];
    const low = factor * (best ?? payoff[p][p]);
    const high = worst === undefined ? Math.max(...payoff.map((row) => factor * row[p])) : factor * worst;
    const held = high - low <= 1e-7 * Math.max(Math.abs(low), Math.abs(high), 1);
    return { factor, lanes, low, high, range: high - low, held, s, t };
  });
  const score = [1, method === "neutrosophic" ? 1 : 0, method === "fuzzy" ? 0 : -1];
  const attempts = { neutrosophic: 4, intuitionistic: 2, fuzzy: 1 }[method];
  for (const relaxed of [[], ["order"], ["indeterminacy"], ["indeterminacy", "order"]].slice(0, attempts)) {
    const hasBeta = method === "neutrosophic" && !relaxed.includes("indeterminacy");
    const rows: ExtraRow[] = [hasBeta ? { degrees: [1, -1, 0], lower: 0 } : { degrees: [0, 1, 0], upper: 0 }];
    if (method !== "fuzzy" && !relaxed.includes("order")) rows.push({ degrees: [1, 0, -1], lower: 0 });
    for (const { lanes, low, high, range, held, s, t } of bounds) {
      rows.push({ lanes, degrees: [held ? 0 : range, 0, 0], upper: high + 1e-10 });
      if (held) continue;
      if (hasBeta) rows.push({ lanes, degrees: [0, s * range, 0], upper: low + s * range });
      if (method !== "fuzzy") rows.push({ lanes, degrees: [0, 0, (t - 1) * range], upper: low + t * range });
    }
    const first = highsMinimum(model, [...new Float64Array(count), ...score.map((k) => -1000 * k)], rows);
    if (!first) continue;
    const traded = bounds.filter(({ held }) => !held);
    const sum = new Float64Array(count).map((_, l) =>
      traded.reduce((c, b) => c + (1000 * b.lanes[l]) / b.range, 0),
    );
    const kept = { degrees: score, lower: -first.cost / 1000 - (model.options.wholeUnits ? 1e-7 : 1e-10) };
    const { values } = highsMinimum(model, sum, [...rows, kept])!;
    const sumOfX = (of: number[]) =>
      bounds.reduce((x, b, p) => x + (b.held ? 0 : (b.factor * of[p] - b.low) / b.range), 0);
    return { status: "optimal" as const, payoff, score: -first.cost / 1000, relaxed, values, sumOfX };
  }
  return { status: "infeasible" as const };
}

/** The most that a plan no worse in any objective could save, summed in units of each one's typical coefficient. */
export function highsDomination(model: Model, values: number[]): number {
  const costs = minimised(model);
  const rows = costs.map(({ factor, lanes }, p) => ({ lanes, upper: factor * values[p] + 1e-9 }));
  const sum = costs[0].lanes.map((_, lane) => costs.reduce((total, { lanes }) => total + lanes[lane], 0));
  return (
    costs.reduce((total, { factor }, p) => total + factor * values[p], 0) -
    highsMinimum(model, sum, rows)!.cost
  );
}
