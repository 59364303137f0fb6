// A crisp network problem written out from its definition, with plain big-Ms, and solved by GLPK.
import type { NetworkProblem } from "../../../src/model/problem";
import { loadGlpk } from "../../../src/solver/glpk";
import type { Goal } from "../../../src/solver/goal";
import type { Column, LinearProgram, Row, Term } from "../../../src/solver/linear-program";

const glpk = await loadGlpk();

export interface RawProgram extends LinearProgram {
  objectives: Term[][];
  /** The columns that say whether a site is open. */
  opens: number[];
}

export function rawProgram(problem: NetworkProblem): RawProgram {
  const { sites, lanes, products = [""], options = {}, rules = [] } = problem;
  const columns: Column[] = [];
  const rows: Row[] = [];
  const objectives = problem.objectives.map((): Term[] => []);
  const of = (cell: unknown, product: string) =>
    (typeof cell === "object" ? cell?.[product] : cell) as number | undefined;
  const pay = (at: number, rates: Record<string, unknown> | undefined, product = "") =>
    problem.objectives.forEach(({ name }, p) => objectives[p].push([at, of(rates?.[name], product) ?? 0]));
  const column = (lower: number, upper: number, whole = options.wholeUnits) => {
    const [least, most] = whole ? [Math.ceil(lower), Math.floor(upper)] : [lower, upper];
    return columns.push({ cost: 0, lower: least, upper: most, whole }) - 1;
  };
  const sum = (some: number[], factor = 1) => some.map((at): Term => [at, factor]);
  const row = (terms: Term[], lower = -Infinity, upper = Infinity) => rows.push({ terms, lower, upper });
  const big = sites
    .flatMap(({ supply }) => products.map((name) => of(supply, name) ?? 0))
    .reduce((a, b) => a + b);
  const gated = (some: number[], least = 0) => {
    const used = column(0, 1, true);
    row([...sum(some), [used, -big]], -Infinity, 0);
    if (least > 0) row([...sum(some), [used, -least]], 0);
    return used;
  };
  const flows = lanes.map((lane) => {
    const load = products.map((name) => {
      const flow = column(0, Infinity);
      pay(flow, lane.values, name);
      return flow;
    });
    row(sum(load), lane.minimum as number, lane.capacity as number);
    const decided =
      lane.fixed || lane.minimumIfUsed || sites.find(({ name }) => name === lane.to)!.singleSource;
    const used = decided ? gated(load, lane.minimumIfUsed as number) : -1;
    if (decided) pay(used, lane.fixed);
    return { ...lane, load, used };
  });
  for (const { from, to, atLeast, atMost } of rules) {
    const matching = flows.filter((lane) => (from ?? lane.from) === lane.from && (to ?? lane.to) === lane.to);
    row(sum(matching.flatMap(({ load }) => load)), atLeast, atMost);
  }
  const opens: number[] = [];
  for (const site of sites) {
    const [arriving, leaving] = [
      flows.filter(({ to }) => to === site.name),
      flows.filter(({ from }) => from === site.name),
    ];
    const open = column(Number(site.open ?? !site.fixed), Number(site.open ?? true), true);
    pay(open, site.fixed);
    if (site.fixed) opens.push(open);
    const volume = products.flatMap((name, k) => {
      const [supply = 0, demand] = [of(site.supply, name), of(site.demand, name)];
      const supplied = column(0, supply);
      row(
        [
          [supplied, 1],
          [open, -supply],
        ],
        options.supply === "exactly" ? 0 : -Infinity,
        0,
      );
      const delivered = column(0, demand === undefined ? 0 : Infinity);
      const rule = options.demand ?? "atLeast";
      const unmet = column(0, site.shortage && rule !== "atMost" ? (demand ?? 0) : 0);
      pay(unmet, site.shortage, name);
      row(sum([delivered, unmet]), rule === "atMost" ? 0 : demand, rule === "atLeast" ? Infinity : demand);
      const [into, out] = [arriving, leaving].map((some) => some.map(({ load }) => load[k]));
      row([...sum([supplied, ...into]), ...sum([delivered, ...out], -1)], 0, 0);
      const counted = site.supply === undefined ? into : [supplied];
      for (const part of counted) pay(part, site.values, name);
      return counted;
    });
    row(sum(volume), site.minimum as number, site.capacity as number);
    row([...sum(arriving.flatMap(({ load }) => load)), [open, -big]], -Infinity, 0);
    if (site.minimumIfUsed) gated(volume, site.minimumIfUsed as number);
    if (site.singleSource) row(sum(arriving.map(({ used }) => used)), 0, 1);
  }
  row(sum(opens), options.minOpen, options.maxOpen);
  const merged = objectives.map((terms) => blended([terms], [1]));
  problem.objectives.forEach(({ limit, sense }, p) => {
    if (limit !== undefined)
      row(merged[p], sense === "max" ? limit : -Infinity, sense === "max" ? Infinity : limit);
  });
  return { columns, rows, objectives: merged, opens };
}

export function blended(forms: Term[][], weights: number[]): Term[] {
  const sums = new Map<number, number>();
  forms.forEach((terms, p) =>
    terms.forEach(([at, rate]) => sums.set(at, (sums.get(at) ?? 0) + weights[p] * rate)),
  );
  return [...sums].filter(([, rate]) => rate !== 0);
}

/** The least of each cost in turn, as far as GLPK gets in the time; null without a solution. */
export function leastInTurn(
  { columns, rows }: LinearProgram,
  costs: Term[][],
  seconds = Infinity,
): number[] | null {
  if (rows.some(({ lower, upper }) => lower > upper)) return null;
  const kept = [...rows];
  const reached: number[] = [];
  for (const terms of costs) {
    const size = Math.max(...terms.map(([, rate]) => Math.abs(rate)), 1e-9);
    const rates = new Map(terms.map(([at, rate]) => [at, rate / size]));
    const priced = columns.map((column, at) => ({ ...column, cost: 100 * (rates.get(at) ?? 0) }));
    const deadline = performance.now() + 900 * seconds;
    const answer = glpk.solve({ columns: priced, rows: kept }, seconds);
    if (answer.status === "stopped" && performance.now() > deadline) return reached;
    if (answer.status !== "optimal") return reached.length === 0 ? null : reached;
    const least = terms.reduce((sum, [at, rate]) => sum + rate * answer.values[at], 0);
    reached.push(least);
    kept.push({
      terms: [...rates],
      lower: -Infinity,
      upper: least / size + 1e-10 * Math.max(1, Math.abs(least / size)),
    });
  }
  return reached;
}

/** The same, by trying every set of open sites. The program must have no other yes/no decision. */
export function leastOfEverySet(program: LinearProgram, opens: number[], costs: Term[][]): number[] | null {
  let best: number[] | null = null;
  for (let set = 0; set < 2 ** opens.length; set++) {
    const columns = program.columns.map((column, at) => {
      const state = (set >> opens.indexOf(at)) & 1;
      if (!opens.includes(at)) return { ...column, whole: column.whole && column.lower < column.upper };
      return { cost: 0, lower: Math.max(state, column.lower), upper: Math.min(state, column.upper) };
    });
    if (columns.some(({ lower, upper }) => lower > upper)) continue;
    const least = leastInTurn({ columns, rows: program.rows }, costs);
    const differs = least?.findIndex(
      (cost, k) => Math.abs(cost - (best?.[k] ?? Infinity)) > 1e-8 * (1 + Math.abs(cost)),
    );
    if (least && differs! >= 0 && least[differs!] < (best?.[differs!] ?? Infinity)) best = least;
  }
  return best;
}

/** The program with a goal's unknowns and rows, and any cost over those unknowns as one over its columns. */
export function underGoal(program: RawProgram, goal: Goal) {
  const first = program.columns.length;
  const over = (rates: number[]) => blended([rates.map((rate, k): Term => [first + k, rate])], [1]);
  const free = goal.scales.map(() => ({ lower: -Infinity, upper: Infinity }));
  const columns = [
    ...program.columns,
    ...[...free, ...goal.variables].map((bounds) => ({ ...bounds, cost: 0 })),
  ];
  const rows: Row[] = [
    ...program.rows,
    ...goal.rows.map(({ terms, atMost }) => ({ terms: over(terms), lower: -Infinity, upper: atMost })),
    ...goal.scales.map(({ origin, unit }, p) => ({
      terms: blended([program.objectives[p], [[first + p, -unit]]], [1 / unit, 1 / unit]),
      lower: origin / unit,
      upper: origin / unit,
    })),
  ];
  return { program: { columns, rows }, over };
}
