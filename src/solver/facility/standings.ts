import type { Glpk } from "../glpk";
import { SolverError } from "../solver-error";
import type { Layout } from "./layout";
import { OpenSets } from "./open-sets";
import type { Priced, Question } from "./question";
import type { Volume } from "./volume";

export interface Incumbent extends Priced {
  states: Uint8Array;
}

/** Prices choices of sites, and keeps the best by the stages so far. */
export class Standings {
  best: Incumbent | null = null;
  /** The greatest cost that each finished stage allows. */
  readonly kept: number[] = [];
  private readonly sets: OpenSets;
  /** By choice of sites, its cost in this stage, or Infinity if that is too high to matter. */
  private readonly costs = new Map<string, number>();

  constructor(
    glpk: Glpk,
    layout: Layout,
    private readonly question: Question,
  ) {
    this.sets = new OpenSets(glpk, layout);
  }

  get stage(): number {
    return this.kept.length;
  }

  get cost(): number {
    return this.best?.costs[this.stage] ?? Infinity;
  }

  /** Nothing with this bound can beat the best plan. */
  settles(bound: number): boolean {
    return bound >= this.cost - this.tolerance;
  }

  /** Nor even equal it. */
  excludes(bound: number): boolean {
    return bound === Infinity || bound > this.cost + this.tolerance;
  }

  /** Goes on to the next stage, among the plans that equal the best so far. */
  advance({ states }: Incumbent): void {
    this.kept.push(this.cost + this.tolerance);
    this.costs.clear();
    const priced = this.question.price(this.sets.planner(states), this.stage + 1);
    if (!priced) throw new SolverError("A choice of sites lost its plan.");
    this.best = { ...priced, states };
  }

  /** Gives the cost of a choice that leaves no site free, and keeps it if it is the best. */
  offer(states: Uint8Array, volume: Volume): number {
    const key = states.join("");
    let cost = this.costs.get(key);
    if (cost !== undefined) return cost;
    const relaxed = this.relax(states, volume);
    cost = relaxed?.costs[this.stage] ?? Infinity;
    this.costs.set(key, cost);
    if (relaxed && !this.settles(cost))
      this.best = { plan: relaxed.plan, costs: relaxed.costs, states: states.slice() };
    return cost;
  }

  /**
   * The best plan with the free sites open for nothing; null if none can equal the best. Its cost in this stage is
   * a bound only if it is `tied` in the earlier ones, and not better.
   */
  relax(states: Uint8Array, volume: Volume): (Priced & { tied: boolean }) | null {
    const { question, sets, kept } = this;
    if (!question.isWeightedSum) {
      // One run of the simplex settles most choices, for a small part of what the decomposition takes.
      const least = sets.least(states, volume.weights);
      if (least === null || this.excludes(volume.bound(least))) return null;
    }
    const priced = question.price(sets.planner(states), this.stage + 1);
    if (!priced) return null;
    for (const [stage, most] of kept.entries()) {
      if (priced.costs[stage] > most) return null;
      if (priced.costs[stage] < most - 2 * question.tolerance(most, stage)) return { ...priced, tied: false };
    }
    return { ...priced, tied: true };
  }

  private get tolerance(): number {
    return this.best ? this.question.tolerance(this.cost, this.stage) : 0;
  }
}
