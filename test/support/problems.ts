import type { Options, Problem } from "../../src/model/problem";

/** Numbers in [0, 1) that depend on the seed alone (the Lehmer generator with Park and Miller's constants). */
export function seeded(seed: number): () => number {
  let state = (Math.imul(seed + 1, 0x9e3779b1) >>> 1) % 2147483646 || 1;
  const next = () => (state = (state * 48271) % 2147483647) / 2147483647;
  next();
  return next;
}

function table<T>(rows: number, columns: number, cell: (row: number, column: number) => T): T[][] {
  return Array.from({ length: rows }, (_, i) => Array.from({ length: columns }, (_, j) => cell(i, j)));
}

/**
 * A small problem with whatever trips solvers up: ties, closed lanes, capacities, zero and fractional amounts,
 * one row or column, mixed senses, units far apart, and every rule and method. Some have no plan.
 */
export function awkwardProblem(seed: number, options: Options = {}, largest = 7): Problem {
  const random = seeded(seed);
  const whole = (below: number) => Math.floor(random() * below);
  const oneOf = <T>(...choices: T[]) => choices[whole(choices.length)];
  const [m, n] = [1 + whole(largest), 1 + whole(largest)];
  const step = oneOf(1, 1, 0.1, 1 / 3, 2.5);
  const most = oneOf(2, 10, 40);
  const demand = Array.from({ length: n }, () => (random() < 0.15 ? 0 : 1 + whole(most)));
  const supplyRule = oneOf("atMost", "atMost", "exactly" as const);
  const demandRule = oneOf("atLeast", "atLeast", "exactly", "atMost" as const);
  const balanced = supplyRule === "exactly" && demandRule === "exactly";
  const ratio = oneOf(1, balanced ? 1 : supplyRule === "exactly" && demandRule === "atMost" ? 0.7 : 1.5);
  const supply = new Array<number>(m).fill(0);
  for (let left = Math.round(ratio * demand.reduce((a, b) => a + b)); left > 0; left--) supply[whole(m)]++;
  const closed = oneOf(0, 0, 0.1, 0.3);
  const open = table(m, n, (i, j) => i + j === 0 || random() >= closed);
  const objectives = Array.from({ length: 1 + whole(4) }, (_, p) => {
    const levels = oneOf(1, 2, 3, 10, 1000, 1000);
    const unit = oneOf(1, 1, 0.01, 1000);
    const least = oneOf(1, 1, 0, -1);
    return {
      name: `Z${p + 1}`,
      sense: oneOf("min", "min", "max" as const),
      values: table(m, n, (i, j) => (open[i][j] ? (least + whole(levels)) * unit : null)),
      ...(random() < 0.4 && { s: oneOf(0.2, 0.5, 0.75, 1), t: oneOf(0, 0.1, 0.6) }),
    };
  });
  const limit = () => (random() < 0.4 ? whole(most + 1) * step : null);
  return {
    supply: supply.map((amount) => amount * step),
    demand: demand.map((amount) => amount * step),
    ...(random() < 0.35 && { capacity: table(m, n, limit) }),
    objectives,
    options: {
      supply: supplyRule,
      demand: demandRule,
      method: oneOf("neutrosophic", "neutrosophic", "intuitionistic", "fuzzy" as const),
      ...options,
    },
  } as Problem;
}

export type Costs = "random" | "map";

/**
 * A dense problem with three objectives and a tenth more supply than demand. "random" draws every cost anew;
 * on a "map" each objective grows with distance, at a rate that depends on the source and a little on the lane.
 */
export function denseProblem(size: number, costs: Costs, seed = 1): Problem {
  const random = seeded(seed);
  const sites = () => Array.from({ length: size }, () => ({ x: 100 * random(), y: 100 * random() }));
  const [sources, destinations] = [sites(), sites()];
  const demand = destinations.map(() => 10 + Math.floor(90 * random()));
  const drawn = sources.map(() => 10 + 90 * random());
  const ratio = (1.1 * demand.reduce((a, b) => a + b)) / drawn.reduce((a, b) => a + b);
  const objectives = ["Cost", "Time", "Emissions"].map((name) => {
    const rates = sources.map(() => 0.5 + random());
    const distance = (i: number, j: number) =>
      Math.hypot(sources[i].x - destinations[j].x, sources[i].y - destinations[j].y);
    const cost = (i: number, j: number) =>
      costs === "random" ? 1 + 99 * random() : 1 + distance(i, j) * rates[i] * (0.9 + 0.2 * random());
    return { name, values: table(size, size, (i, j) => Math.round(100 * cost(i, j)) / 100) };
  });
  return { supply: drawn.map((amount) => Math.ceil(amount * ratio)), demand, objectives };
}
