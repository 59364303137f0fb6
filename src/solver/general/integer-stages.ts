import type { Column, LinearProgram, Row, Term } from "../linear-program";
import { INTEGER_PROOF, INTEGER_TIE, SCALED_DUST } from "../tolerances";
import type { Highs } from "./highs";
import { PROHIBITIVE } from "./scaling";
import { shrink } from "./shrink";
import { costOf, simplexStages, withCost, type Point, type Unbounded } from "./simplex-stages";

export interface StageOptions {
  deadline: number;
  /** Solutions whose whole numbers may be worth starting from. */
  starts: Float64Array[];
  /** What is known already: a bound on the first cost, and sets of columns to try it without. */
  bound: number;
  kernels: Int32Array[];
  /** Told of the bound on the first cost, and of each solution that lowers that cost. */
  onSearch?: (bound: number, values?: Float64Array) => void;
}

export interface Searched {
  status: "searched";
  best: Point | null;
  /** On the first cost. */
  bound: number;
  complete: boolean;
}

/** The share of the time left that each kernel gets. */
const KERNEL_TIME = 0.6;
/** About how many milliseconds a column takes before HiGHS first looks at the clock. */
export const SETTING_UP = 0.02;
/** Milliseconds that the first kernel may take to give a first plan, however late it is. */
const FIRST_PLAN = 3000;
/** Milliseconds that solving with the whole numbers held may take, however late it is. */
const GRACE = 400;

/**
 * Minimises each cost in turn in a program with whole numbers. HiGHS only proposes the whole numbers: the rest is
 * solved again with those held, so that nothing trickles through a yes/no decision that is a hair above 0.
 */
export class IntegerStages {
  private best: Point | null = null;

  constructor(
    private readonly highs: Highs,
    private readonly program: LinearProgram,
    private readonly costs: Float64Array[],
    private readonly options: StageOptions,
  ) {}

  run(): Searched | Unbounded {
    const { program, costs, options } = this;
    let face: LinearProgram = program;
    let { bound } = options;
    for (const start of options.starts) this.offer(start);
    for (const kernel of options.kernels) this.tryKernel(kernel);
    for (const stage of costs.keys()) {
      const result = this.minimise(stage, face);
      if (result === "unbounded") return this.unbounded(stage);
      if (stage === 0) bound = result.bound;
      if (!this.best || !result.complete) return this.searched(bound, result.complete);
      if (stage + 1 < costs.length) face = this.keeping(face, stage, this.best);
    }
    return this.searched(bound, true);
  }

  /** The program with a stage's cost kept at its least. A prohibitive cost would mislead HiGHS in that row. */
  private keeping({ columns, rows }: LinearProgram, stage: number, best: Point): LinearProgram {
    const [cost, size] = [this.costs[stage], this.size(stage)];
    const isBarred = (k: number): boolean =>
      cost[k] > Math.max(PROHIBITIVE, 1000 * size) && columns[k].lower === 0 && best.values[k] === 0;
    const terms = Array.from(cost, (rate, k): Term => [k, rate]).filter(
      ([k, rate]) => rate !== 0 && !isBarred(k),
    );
    return {
      columns: columns.map((column, k) => (isBarred(k) ? { ...column, upper: 0 } : column)),
      rows: [...rows, { terms, lower: -Infinity, upper: best.costs[stage] + INTEGER_TIE * size }],
    };
  }

  private tryKernel(leftOut: Int32Array): void {
    const { program, costs, options, best } = this;
    const now = performance.now();
    if (this.proves(0, options.bound) || (best && this.isLate)) return;
    const kernel = withCost(program, costs[0]);
    for (const k of leftOut) if (!best?.values[k]) kernel.columns[k].upper = kernel.columns[k].lower;
    const small = shrink(kernel);
    if (!small) return;
    const answer = this.highs.solve(small.program, {
      deadline: now + KERNEL_TIME * (options.deadline - now),
      start: best ? small.narrow(best.values) : undefined,
      overtime: best || leftOut !== options.kernels[0] ? undefined : performance.now() + FIRST_PLAN,
      rough: true,
      onSearch: (_, values) => options.onSearch?.(options.bound, values && small.values(values)),
    });
    if ("values" in answer && answer.values) this.offer(small.values(answer.values));
  }

  private get isLate(): boolean {
    return performance.now() + SETTING_UP * this.program.columns.length > this.options.deadline;
  }

  private proves(stage: number, bound: number): boolean {
    return this.best !== null && this.best.costs[stage] - bound <= INTEGER_PROOF * this.size(stage);
  }

  private searched(bound: number, complete: boolean): Searched {
    const { best } = this;
    return { status: "searched", best, bound: Math.min(bound, best?.costs[0] ?? Infinity), complete };
  }

  /** A ray of the relaxation is one of the program too, if that has any solution. */
  private unbounded(stage: number): Searched | Unbounded {
    const { highs, program, costs, options } = this;
    if (!this.best) {
      const { status } = highs.solve(withCost(program, new Float64Array(costs[0].length)), {
        deadline: options.deadline,
      });
      if (status !== "optimal") return this.searched(-Infinity, status === "infeasible");
    }
    return { status: "unbounded", stage };
  }

  /** Where HiGHS's optimum lives on its tolerance, as beside a huge big-M, this branches on the culprit itself. */
  private minimise(
    stage: number,
    { columns: root, rows }: LinearProgram,
  ): { bound: number; complete: boolean } | "unbounded" {
    const { deadline, onSearch } = this.options;
    const pending = [{ columns: root, bound: stage === 0 ? this.options.bound : -Infinity }];
    let [bound, complete] = [Infinity, true];
    for (let node = pending.pop(); node; node = pending.pop()) {
      const { columns } = node;
      const settled = this.proves(stage, node.bound);
      if (settled || (this.isLate && this.best)) {
        [bound, complete] = [Math.min(bound, node.bound), complete && settled];
        continue;
      }
      const isRoot = columns === root;
      const answer = this.highs.solve(withCost({ columns, rows }, this.costs[stage]), {
        deadline,
        start: isRoot ? this.best?.values : undefined,
        onSearch: isRoot && onSearch ? (stage === 0 ? onSearch : () => onSearch(-Infinity)) : undefined,
      });
      if (answer.status === "unbounded") return "unbounded";
      if (answer.status === "infeasible") continue;
      if (answer.values) this.offer(answer.values);
      const reached = Math.max(answer.bound, node.bound);
      const proved = this.proves(stage, reached);
      const branches = proved || answer.status === "stopped" ? [] : branch({ columns, rows }, answer.values);
      pending.push(...branches.map((part) => ({ columns: part, bound: reached })));
      if (branches.length > 0) continue;
      bound = Math.min(bound, reached);
      // A later stage's optimum is out of reach only where it lives on the tolerance of an earlier stage's row.
      complete &&= proved || (stage > 0 && answer.status === "optimal");
    }
    return { bound, complete };
  }

  /** What rounding in a stage's cost is measured against. */
  private size(stage: number): number {
    const values = this.best?.values.map(Math.abs);
    return Math.max(1, values ? costOf(this.costs[stage].map(Math.abs), values) : 0);
  }

  private offer(proposed: Float64Array): void {
    const { program, costs, best, options } = this;
    const same = ({ whole }: Column, k: number): boolean =>
      !whole || Math.round(proposed[k]) === best?.values[k];
    if (best && program.columns.every(same)) return;
    const found = this.complete(proposed);
    if (!found) return;
    const point: Point = {
      ...found,
      status: "found",
      costs: costs.map((cost) => costOf(cost, found.values)),
    };
    if (!this.improves(point)) return;
    this.best = point;
    options.onSearch?.(options.bound, point.values);
  }

  /** The best solution with these whole numbers or, where time runs out, the one proposed if it is exact. */
  private complete(proposed: Float64Array): Pick<Point, "values" | "duals"> | null {
    const { highs, program, costs, options } = this;
    const columns = program.columns.map((column, k) =>
      column.whole
        ? { cost: 0, lower: Math.round(proposed[k]) + 0, upper: Math.round(proposed[k]) + 0 }
        : column,
    );
    const held = shrink({ columns, rows: program.rows });
    const deadline = Math.max(options.deadline, performance.now() + GRACE);
    const solve = (presolve: boolean): Point | Unbounded | null =>
      held && simplexStages(highs, held.program, costs.map(held.narrow), { deadline, presolve });
    // Presolve makes short work of the rows that the held columns turn into bounds.
    const point = solve(true) ?? solve(false);
    if (held && point?.status === "found")
      return { values: held.values(point.values), duals: point.duals && held.duals(point.duals) };
    const values = exactSolution(program, proposed);
    return values && { values };
  }

  private improves({ costs }: Point): boolean {
    if (!this.best) return true;
    for (const [stage, known] of this.best.costs.entries()) {
      if (Math.abs(costs[stage] - known) > 2 * INTEGER_TIE * this.size(stage)) return costs[stage] < known;
    }
    return false;
  }
}

/** The columns with the whole number whose rounding moves a row the most held, below and above; none if none does. */
function branch({ columns, rows }: LinearProgram, values: Float64Array): Column[][] {
  let [culprit, worst] = [-1, 0];
  for (const { terms } of rows) {
    for (const [k, coefficient] of terms) {
      const moved = Math.abs(coefficient * (values[k] - Math.round(values[k])));
      if (columns[k].whole && columns[k].lower < columns[k].upper && moved > worst)
        [culprit, worst] = [k, moved];
    }
  }
  if (culprit < 0) return [];
  const [column, at] = [columns[culprit], Math.round(values[culprit])];
  return [{ upper: at - 1 }, { lower: at + 1 }, { lower: at, upper: at }]
    .map((bounds) => ({ ...column, ...bounds }))
    .filter(({ lower, upper }) => lower <= upper)
    .map((part) => columns.map((other, k) => (k === culprit ? part : other)));
}

/** The values with their whole numbers rounded, if they then still meet every row. */
export function exactSolution({ columns, rows }: LinearProgram, values: Float64Array): Float64Array | null {
  if (values.length !== columns.length) return null;
  const rounded = values.map((value, k) => (columns[k].whole ? Math.round(value) : value));
  const meets = ({ terms, lower, upper }: Row): boolean => {
    let [sum, size] = [0, 1];
    for (const [column, coefficient] of terms) {
      sum += coefficient * rounded[column];
      size += Math.abs(coefficient * rounded[column]);
    }
    return Math.max(lower - sum, sum - upper) <= SCALED_DUST * size;
  };
  return rows.every(meets) ? rounded : null;
}
