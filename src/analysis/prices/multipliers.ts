import type { Glpk } from "../../solver/glpk";
import type { Goal } from "../../solver/goal";
import { MAGNIFY } from "../../solver/tolerances";
import type { Row, Term } from "../../solver/linear-program";
import { dot } from "../../solver/plan";
import { SolverError } from "../../solver/solver-error";
import { TIGHT, type Optimum } from "./optimum";
import { settledPaths } from "./paths";
import { arcCosts, changeAlong, type ArcCosts, type Residual } from "./residual";
import { arcsTo, type Paths } from "./shortest-paths";

/** Uniqueness is tested within this distance of the solver's multipliers, where few cycles are in the way. */
const NEARBY = 1e-3;
/** Multipliers that want to be this many times the solver's want to be infinite. */
const ENDLESS = 1e4;
const KEPT_TRIALS = 16;
const MOST_ROUNDS = 2000;

/** Weights that prove the plan best, with the paths found for them so far, by their start. */
interface Trial {
  costs: ArcCosts;
  paths: Map<number, Paths>;
}

/**
 * All the multipliers that prove a plan best for a goal. Their weights on the measures' x must suit the goal's
 * tight rows, and leave no cycle of negative cost; the cycles join the program as they are met. At a corner of
 * the front there are many such weights, and a one-sided price is the greatest that any of them gives.
 */
export class Multipliers {
  /** The solver's weights on x. */
  private readonly own: number[];
  private readonly goal: Goal;
  private readonly residual: Residual;
  private readonly endless: number;
  /** Weights that are all but 0 are GLPK's rounding, and set no scale of their own. */
  private readonly leastTolerance: number;
  /** Over the columns: a weight for each measure, a path's cost, and a multiplier for each tight row. */
  private readonly rows: Row[];
  private readonly trials = new Map<string, Trial>();

  constructor(
    private readonly glpk: Glpk,
    { goal, residual, variables, weights }: Optimum,
  ) {
    const count = goal.scales.length;
    this.goal = goal;
    this.residual = residual;
    this.own = weights.map((weight, p) => weight * goal.scales[p].unit);
    this.endless = ENDLESS * Math.max(1, ...this.own.map(Math.abs));
    this.leastTolerance =
      1e-3 *
      arcCosts(
        residual,
        goal.scales.map(({ unit }) => 1 / unit),
      ).tolerance;
    // Each unknown's slope with the rows priced in: an x's is its weight; a degree's is 0 unless a bound stops it.
    this.rows = goal.cost.map((cost, k) => {
      const terms = goal.rows.map((row, r): Term => [count + 1 + r, row.terms[k]]);
      if (k < count) return { terms: [...terms, [k, -1]], lower: -cost, upper: -cost };
      const { lower, upper } = goal.variables[k - count];
      return {
        terms,
        lower: variables[k - count] >= upper - TIGHT ? -Infinity : -cost,
        upper: variables[k - count] <= lower + TIGHT ? Infinity : -cost,
      };
    });
  }

  areUnique(): boolean {
    return this.own.every((weight, p) =>
      [1, -1].every(
        (side) => Math.abs(this.extreme(p, side, [], NEARBY).weights[p] - weight) <= NEARBY / 1000,
      ),
    );
  }

  /** The greatest cost, over all the multipliers, of the shortest path between two nodes and a change `besides`. */
  dearestRoute(from: number, to: number, besides: number[] = []): number {
    const { graph: forwards, reversed, root } = this.residual;
    // All the ways to the root are found by one search, backwards from it.
    const [graph, start, site] = to === root ? [reversed, -1, from] : [forwards, from, to];
    const count = this.own.length;
    const known: number[][] = [];
    let [weights, promised, endless] = [this.own, Infinity, false];
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const { distance, via } = this.pathsFor(weights, start);
      if (distance[site] === Infinity) return Infinity;
      const path = this.inX(arcsTo(graph, via, site), besides);
      const cost = dot(weights, path);
      const met = known.some((other) => other.every((change, p) => change === path[p]));
      if (met || cost >= promised - 1e-12 * Math.abs(cost)) return endless ? Infinity : cost;
      known.push(path);
      const unit = Math.max(...known.flat().map(Math.abs)) || 1;
      const cuts = known.map((changes) => atLeast([...changes.map((change) => change / unit), -1], 0));
      ({ weights, endless } = this.extreme(count, 1, cuts, this.endless));
      promised = Math.min(...known.map((changes) => dot(weights, changes)));
    }
    throw unsettled();
  }

  /** The weights at which one column is greatest (side 1) or least, within `reach` of the solver's own. */
  private extreme(
    column: number,
    side: number,
    cuts: Row[],
    reach: number,
  ): { weights: number[]; endless: boolean } {
    const { own } = this;
    const fence = own.map((weight, p): Row => ({
      terms: [[p, 1]],
      lower: weight - reach,
      upper: weight + reach,
    }));
    const columns = Array.from({ length: own.length + 1 + this.goal.rows.length }, (_, k) => ({
      cost: k === column ? -side : 0,
      lower: k > own.length ? 0 : -Infinity,
      upper: Infinity,
    }));
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const rows = [...fence, ...this.rows, ...cuts].map(({ terms, lower, upper }) => ({
        terms: terms.filter(([, factor]) => factor !== 0),
        lower: lower * MAGNIFY,
        upper: upper * MAGNIFY,
      }));
      const solution = this.glpk.solve({ columns, rows });
      if (solution.status !== "optimal") break;
      const weights = own.map((_, p) => solution.values[p] / MAGNIFY);
      if (this.admits(weights))
        return { weights, endless: own.some((_, p) => Math.abs(solution.duals[p]) > 1e-9) };
    }
    throw unsettled();
  }

  /** Whether no cycle pays at these weights. One that does is ruled out from now on. */
  private admits(weights: number[]): boolean {
    if (this.trials.has(String(weights))) return true;
    const cutOf = (cycle: number[]): { changes: number[]; floor: number } => {
      const raw = this.inX(cycle);
      const size = Math.max(...raw.map(Math.abs)) || 1;
      const changes = raw.map((change) => change / size);
      // The solver's own weights stay in, even where rounding has them a hair outside.
      return { changes, floor: Math.min(0, dot(this.own, changes)) };
    };
    const costs = this.costsAt(weights);
    const { cycle } = settledPaths(this.residual.graph, costs, "all", (arcs) => {
      const { changes, floor } = cutOf(arcs);
      return dot(weights, changes) < floor - 1e-9 * Math.max(1, ...weights.map(Math.abs));
    });
    if (cycle) this.rows.push(atLeast(cutOf(cycle).changes, cutOf(cycle).floor));
    else this.keep(weights, costs);
    return !cycle;
  }

  /** The paths from a node; from −1, those to the root. */
  private pathsFor(weights: number[], start: number): Paths {
    const { graph, reversed, root } = this.residual;
    const { costs, paths } = this.trials.get(String(weights)) ?? this.keep(weights, this.costsAt(weights));
    if (!paths.has(start))
      paths.set(start, start < 0 ? settledPaths(reversed, costs, root) : settledPaths(graph, costs, start));
    return paths.get(start)!;
  }

  private keep(weights: number[], costs: ArcCosts): Trial {
    if (this.trials.size >= KEPT_TRIALS) this.trials.clear();
    const trial = { costs, paths: new Map() };
    this.trials.set(String(weights), trial);
    return trial;
  }

  private costsAt(weights: number[]): ArcCosts {
    const perValue = weights.map((weight, p) => weight / this.goal.scales[p].unit);
    const { cost, tolerance } = arcCosts(this.residual, perValue);
    return { cost, tolerance: Math.max(tolerance, this.leastTolerance) };
  }

  private inX(arcs: number[], besides: number[] = []): number[] {
    return changeAlong(this.residual, arcs).map(
      (change, m) => (change + (besides[m] ?? 0)) / this.goal.scales[m].unit,
    );
  }
}

function atLeast(factors: number[], lower: number): Row {
  return { terms: factors.map((factor, column) => [column, factor]), lower, upper: Infinity };
}

function unsettled(): SolverError {
  return new SolverError("The search for the prices did not settle.");
}
