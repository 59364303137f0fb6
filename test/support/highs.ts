// The method solved by HiGHS over a whole program, straight from its definition. It shares no code with the engine.
import loadHighs from "highs";
import type { Model } from "../../src/model/model";

export const highs = await loadHighs();

export interface SparseRow {
  terms: [column: number, coefficient: number][];
  lower?: number;
  upper?: number;
}

/** The feasible plans, and what each column adds to each objective. */
export interface Program {
  columns: { lower: number; upper: number; whole: boolean }[];
  rows: SparseRow[];
  objectives: Pick<
    Model["objectives"][0],
    "sense" | "coefficients" | "s" | "t" | "best" | "worst" | "weight"
  >[];
  options: Pick<Model["options"], "method" | "wholeUnits">;
}

/** `lower` ≤ Σ `lanes`[l] · y_l + Σ `degrees`[d] · (α, β, γ)_d ≤ `upper`. */
export interface ExtraRow {
  lanes?: ArrayLike<number>;
  degrees?: number[];
  lower?: number;
  upper?: number;
}

/** A plain tableau's model has a column for each lane. */
export function programOf(of: Model | Program): Program {
  if (!("kind" in of)) return of;
  const { sites, lanes, options } = of;
  const rows = sites.names.map((_, site): SparseRow => {
    const supplies = site < of.tableau!.sourceCount;
    const [amount, rule] = supplies
      ? [sites.supply.crisp[site], options.supply]
      : [sites.demand.crisp[site], options.demand];
    return {
      terms: [],
      lower: rule === "atMost" ? undefined : amount,
      upper: rule === "atLeast" ? undefined : amount,
    };
  });
  const columns = Array.from(lanes.from, (from, lane) => {
    for (const site of [from, lanes.to[lane]]) rows[site].terms.push([lane, 1]);
    const capacity = lanes.capacity?.crisp[lane] ?? Infinity;
    return {
      lower: 0,
      upper: options.wholeUnits ? Math.floor(capacity) : capacity,
      whole: options.wholeUnits,
    };
  });
  return { ...of, columns, rows };
}

/** The program in the form that `highs` takes. */
export function highsData(columns: Program["columns"], rows: SparseRow[], cost: ArrayLike<number>) {
  const [starts, indices, values]: number[][] = [[0], [], []];
  for (const { terms } of rows) {
    for (const [column, value] of terms) {
      indices.push(column);
      values.push(value);
    }
    starts.push(indices.length);
  }
  const size = { numCols: columns.length, numRows: rows.length };
  return {
    ...size,
    colCost: columns.map((_, c) => cost[c] ?? 0),
    colLower: columns.map(({ lower }) => lower),
    colUpper: columns.map(({ upper }) => upper),
    rowLower: rows.map(({ lower = -Infinity }) => lower),
    rowUpper: rows.map(({ upper = Infinity }) => upper),
    matrix: { format: "csr" as const, ...size, starts, indices, values },
    ...(columns.some(({ whole }) => whole) && {
      integrality: Int32Array.from(columns, ({ whole }) => Number(whole)),
    }),
  };
}

export function sparse(dense: ArrayLike<number>): SparseRow["terms"] {
  return Array.from(dense, (value, column): [number, number] => [column, value]).filter(
    ([, value]) => value !== 0,
  );
}

export class Unbounded extends Error {}

/** The least of `cost` (over the lanes, then α, β, γ) among the plans that meet the rows; null if none does. */
export function highsMinimum(of: Model | Program, cost: ArrayLike<number>, extra: ExtraRow[] = []) {
  const { columns, rows, objectives } = programOf(of);
  const degree = { lower: 0, upper: 1, whole: false };
  const more = extra.map((row) => ({
    ...row,
    terms: sparse([...Array.from(row.lanes ?? new Float64Array(columns.length)), ...(row.degrees ?? [])]),
  }));
  return highs.withModel(
    highsData([...columns, degree, degree, degree], [...rows, ...more], cost),
    (solver) => {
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
      const { infeasible, optimal, unbounded, unboundedOrInfeasible } = highs.constants.modelStatus;
      if (status === infeasible) return null;
      if (status === unbounded || status === unboundedOrInfeasible) throw new Unbounded();
      if (status !== optimal) throw new Error(`HiGHS ended with status ${status}`);
      const found = solver.getSolution().colValue;
      const plan = found
        .slice(0, columns.length)
        .map((amount, c) => (columns[c].whole ? Math.round(amount) : amount));
      const valueOf = ({ coefficients }) =>
        plan.reduce((sum, amount, lane) => sum + amount * coefficients[lane], 0);
      return { cost: solver.getObjectiveValue(), plan, values: objectives.map(valueOf) };
    },
  );
}

/** Each objective as one to minimise, with coefficients near 1: `factor` · the user's value. */
function minimised({ objectives }: Model | Program) {
  return objectives.map(({ sense, coefficients }) => {
    const sizes = coefficients.map(Math.abs).filter((size) => size > 0);
    const factor = (sense === "max" ? -1 : 1) / (sizes.sort()[sizes.length >> 2] ?? 1);
    return { factor, lanes: coefficients.map((value) => value * factor) };
  });
}

/** HiGHS's optimum may lie just outside its rows, and then cannot be met again. */
function eased(rows: ExtraRow[]): ExtraRow[] {
  return rows.map((row) => ({
    ...row,
    lower: (row.lower ?? -Infinity) - 2e-8,
    upper: (row.upper ?? Infinity) + 2e-8,
  }));
}

export function highsPayoff(model: Model | Program): number[][] | null {
  const costs = minimised(model);
  const table: number[][] = [];
  for (const own of costs) {
    const kept: ExtraRow[] = [];
    let values: number[] = [];
    for (const next of [own, ...costs.filter((other) => other !== own)]) {
      const best = highsMinimum(model, next.lanes, kept) ?? highsMinimum(model, next.lanes, eased(kept));
      if (!best && kept.length === 0) return null;
      values = best!.values;
      kept.push({ lanes: next.lanes, upper: next.factor * values[costs.indexOf(next)] + 1e-10 });
    }
    table.push(values);
  }
  return table;
}

/** The whole method. `sumOfX` is what the second phase minimises; `values` are unique only in general position. */
export function highsSolve(model: Model | Program) {
  const payoff = highsPayoff(model);
  if (!payoff) return { status: "infeasible" as const };
  const { method } = model.options;
  const count = model.objectives[0].coefficients.length;
  const heaviest = Math.max(...model.objectives.map(({ weight = 1 }) => weight));
  const bounds = minimised(model).map(({ factor, lanes }, p) => {
    const { best, worst, s, t, weight = 1 } = model.objectives[p];
    const low = factor * (best ?? payoff[p][p]);
    const high = worst === undefined ? Math.max(...payoff.map((row) => factor * row[p])) : factor * worst;
    const held = high - low <= 1e-7 * Math.max(Math.abs(low), Math.abs(high), 1);
    return { factor, lanes, low, range: high - low, held, s, t, weight: held ? 1 : weight / heaviest };
  });
  const score = [1, method === "neutrosophic" ? 1 : 0, method === "fuzzy" ? 0 : -1];
  const attempts = { neutrosophic: 4, intuitionistic: 2, fuzzy: 1 }[method];
  for (const relaxed of [[], ["order"], ["indeterminacy"], ["indeterminacy", "order"]].slice(0, attempts)) {
    const hasBeta = method === "neutrosophic" && !relaxed.includes("indeterminacy");
    const rows: ExtraRow[] = [hasBeta ? { degrees: [1, -1, 0], lower: 0 } : { degrees: [0, 1, 0], upper: 0 }];
    if (method !== "fuzzy" && !relaxed.includes("order")) rows.push({ degrees: [1, 0, -1], lower: 0 });
    for (const { range, held, s, t, weight, ...own } of bounds) {
      const [lanes, low] = [own.lanes.map((value) => weight * value), weight * own.low];
      rows.push({ lanes, degrees: [held ? 0 : range, 0, 0], upper: low + range + 1e-10 });
      if (held) continue;
      if (hasBeta) rows.push({ lanes, degrees: [0, s * range, 0], upper: low + s * range });
      if (method !== "fuzzy") rows.push({ lanes, degrees: [0, 0, (t - 1) * range], upper: low + t * range });
    }
    const loss = [...new Float64Array(count), ...score.map((k) => -1000 * k)];
    const first = highsMinimum(model, loss, rows) ?? highsMinimum(model, loss, eased(rows));
    if (!first) continue;
    const traded = bounds.filter(({ held }) => !held);
    const sum = new Float64Array(count).map((_, l) =>
      traded.reduce((c, b) => c + (1000 * b.lanes[l]) / b.range, 0),
    );
    const kept = {
      degrees: score,
      lower: -first.cost / 1000 - (programOf(model).columns.some(({ whole }) => whole) ? 1e-7 : 1e-10),
    };
    const { values } =
      highsMinimum(model, sum, [...rows, kept]) ?? highsMinimum(model, sum, eased([...rows, kept]))!;
    const sumOfX = (of: number[]) =>
      bounds.reduce((x, b, p) => x + (b.held ? 0 : (b.factor * of[p] - b.low) / b.range), 0);
    return { status: "optimal" as const, payoff, score: -first.cost / 1000, relaxed, values, sumOfX };
  }
  return { status: "infeasible" as const };
}

/** The most that a plan no worse in any objective could save, summed in units of each one's typical coefficient. */
export function highsDomination(model: Model | Program, values: number[]): number {
  const costs = minimised(model);
  const rows = costs.map(({ factor, lanes }, p) => ({ lanes, upper: factor * values[p] + 1e-9 }));
  const sum = costs[0].lanes.map((_, lane) => costs.reduce((total, { lanes }) => total + lanes[lane], 0));
  return (
    costs.reduce((total, { factor }, p) => total + factor * values[p], 0) -
    highsMinimum(model, sum, rows)!.cost
  );
}
