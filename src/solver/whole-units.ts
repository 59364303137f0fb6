import type { Formulation } from "./formulation";
import type { Proof } from "./decomposition";
import type { Glpk } from "./glpk";
import { keeping, type Goal } from "./goal";
import { solveMaster, type MasterSolution } from "./master";
import { Neighbourhoods } from "./neighbourhoods";
import { toFlows, type Flows } from "./network";
import { PROVED } from "./tolerances";
import { planOf, type Plan } from "./plan";
import { neighbourhoodProgram, type Neighbourhood } from "./neighbourhood-program";

/** The optimum with fractions allowed, and the basic solution at which it was proved. */
interface Relaxed {
  proof: Proof;
  basic: Flows;
  mixed: Flows;
}

export interface WholeOptimum {
  /** A mix of one whole plan; null when none was found. */
  best: MasterSolution | null;
  /** No whole plan costs less. Infinity proves that none meets the rows. */
  bound: number;
  /** False when the time limit, or the problem's size, cut a search short. */
  complete: boolean;
}

/** Beyond this many arcs GLPK gets nowhere, and overruns its time limit while it tries. */
const MOST_ARCS = 20_000;
/** Rounding is quick and gains the most, so it gets this long even when the time is up. */
const ROUNDING_MS = 250;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/**
 * Searches whole plans around the continuous optimum, in ever wider neighbourhoods. A plan outside a neighbourhood
 * costs more than the continuous bound plus its radius, so each one searched to the end raises the bound.
 */
export class WholeUnitSearch {
  private best: MasterSolution | null = null;
  private readonly neighbourhoods: Neighbourhoods;

  constructor(
    private readonly glpk: Glpk,
    private readonly formulation: Formulation,
    private readonly goal: Goal,
    private readonly relaxed: Relaxed,
    private readonly onStep: () => void,
  ) {
    this.neighbourhoods = new Neighbourhoods(formulation, relaxed.proof, relaxed.basic);
  }

  /** `starts` are whole plans to start from. `deadline` is by `performance.now()`. */
  run(starts: Plan[], tieBreak: number[] | undefined, deadline: number): WholeOptimum {
    const start = performance.now();
    const share = (part: number): number => start + part * (deadline - start);
    for (const plan of starts) this.offer(this.goal, plan);
    const { mixed, proof } = this.relaxed;
    const rounding = this.neighbourhoods.rounding(mixed);
    if (this.cost() - proof.bound > PROVED)
      this.search(this.goal, rounding, Math.max(share(0.3), performance.now() + ROUNDING_MS));
    this.sampleTies(rounding, share(0.6));
    const { bound, searched } = this.widen(share(tieBreak ? 0.85 : 1));
    const proved = bound >= this.cost() - PROVED;
    if (!this.best || !tieBreak) return { best: this.best, bound, complete: proved };

    const { cost } = this.best;
    const ties = proved ? this.neighbourhoods.within(cost - proof.bound + PROVED) : (searched ?? rounding);
    const tied = keeping(this.goal, cost + PROVED / 100, tieBreak);
    const [plan] = this.best.plans;
    this.best = null;
    this.offer(tied, plan);
    const complete = this.search(tied, ties, deadline) && proved;
    return {
      best: solveMaster(this.glpk, this.goal, (this.best as MasterSolution | null)?.plans ?? [plan]),
      bound,
      complete,
    };
  }

  /** Where nearly all lanes tie, even the first neighbourhood is vast. A part of it proves nothing, but helps. */
  private sampleTies(rounding: Neighbourhood, deadline: number): void {
    const ties = this.neighbourhoods.within(0);
    const rounded = new Set(rounding.arcs.map(({ arc }) => arc));
    for (let size = 2 * this.formulation.network.nodeCount; 4 * size < ties.arcs.length; size *= 2) {
      if (this.cost() - this.relaxed.proof.bound <= PROVED) return;
      const share = size / ties.arcs.length;
      // Multiples of the golden ratio fall evenly on the rows and columns of a table of any width.
      const arcs = ties.arcs.filter(
        ({ arc, lower }) => lower < 0 || rounded.has(arc) || (arc * GOLDEN) % 1 < share,
      );
      if (!this.search(this.goal, { ...ties, arcs }, deadline)) return;
    }
  }

  private widen(deadline: number): { bound: number; searched?: Neighbourhood } {
    const { neighbourhoods } = this;
    const floor = this.relaxed.proof.bound;
    let bound = floor;
    let searched: Neighbourhood | undefined;
    for (let lanes = 2; bound < this.cost() - PROVED; lanes = Math.ceil(lanes * 1.5)) {
      const radius = Math.min(neighbourhoods.radiusFor(lanes), this.cost() - floor);
      if (searched && floor + radius <= bound) continue;
      const neighbourhood = neighbourhoods.within(radius);
      if (!this.search(this.goal, neighbourhood, deadline)) break;
      searched = neighbourhood;
      bound = Math.min(floor + radius, this.cost());
    }
    return { bound, searched };
  }

  /** Looks for a better plan in the neighbourhood. True when it was searched to the end. */
  private search(goal: Goal, neighbourhood: Neighbourhood, deadline: number): boolean {
    this.onStep();
    // GLPK allows its limit once to the first linear program and again to the search, which shows in a large one.
    const seconds =
      (deadline - performance.now()) / (neighbourhood.arcs.length > MOST_ARCS / 10 ? 2000 : 1000);
    if (seconds <= 0 || neighbourhood.arcs.length > MOST_ARCS) return false;
    if (neighbourhood.arcs.length === 0) return true;
    // glpk.js takes no first solution, so a row tells it what to beat.
    const better = this.best ? keeping(goal, this.best.cost - PROVED, goal.cost) : goal;
    const { network, costs } = this.formulation;
    const program = neighbourhoodProgram(network, (p, arc) => costs[p][arc], better, neighbourhood, true);
    const solution = this.glpk.solve(program, seconds);
    if (solution.status === "infeasible") return true;
    if (!solution.values) return false;
    const changes = solution.values.slice(goal.cost.length);
    return this.offer(goal, this.changed(neighbourhood, changes)) && solution.status === "optimal";
  }

  private changed({ arcs }: Neighbourhood, changes: number[]): Plan {
    const amounts = new Map(this.neighbourhoods.base);
    arcs.forEach(({ arc }, k) => amounts.set(arc, (amounts.get(arc) ?? 0) + Math.round(changes[k])));
    const amountOn = (arc: number): number => amounts.get(arc) ?? 0;
    const used = [...amounts.keys()].filter(
      (arc) => arc < this.formulation.network.arcCount && amountOn(arc) > 0,
    );
    return planOf(this.formulation, toFlows(used, amountOn));
  }

  /** Costs the plan exactly and keeps it if it is the best. False when it misses the goal's rows. */
  private offer(goal: Goal, plan: Plan): boolean {
    const mix = solveMaster(this.glpk, goal, [plan]);
    if (mix && mix.cost < this.cost()) this.best = mix;
    return mix !== null;
  }

  private cost(): number {
    return this.best?.cost ?? Infinity;
  }
}
