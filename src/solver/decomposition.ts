import type { Glpk } from "./glpk";
import { scaled, type Goal } from "./goal";
import { solveMaster, type MasterSolution } from "./master";
import { dot, type Plan } from "./plan";
import type { Potentials } from "./potentials";
import { SolverError } from "./solver-error";
import { GAP, VIOLATION } from "./tolerances";

export interface PricedPlan extends Plan {
  /** They prove the plan best for the weights that were asked for. */
  prices: Potentials;
}

/** Why no plan costs the goal less than `bound`: with the rows priced in, `plan` is the cheapest there is. */
export interface Proof {
  bound: number;
  multipliers: number[];
  /** What a unit of each objective's value costs the goal. */
  weights: number[];
  plan: PricedPlan;
}

export interface Optimum {
  mix: MasterSolution;
  proof: Proof;
}

/** Where the decomposition gets its plans. */
export interface PlanSource {
  known(): Plan[];
  /** A good plan, without proof; null where that is no quicker to find than the best. */
  cheap(weights: number[]): Plan | null;
  cheapest(weights: number[]): PricedPlan;
  /** The goal's best among more plans than the mixes of these; null where that would take long. */
  recombine?(goal: Goal, plans: Plan[]): MasterSolution | null;
}

/** How much the rows are eased, and the multipliers raised, in turn where GLPK's tolerances get in the way. */
const EASINGS = [0, 1e-10, VIOLATION, 1e-8, 1e-7];
const SLIGHT_EASINGS = [0, 1e-12, 1e-11, 1e-10];
const PERTURBATIONS = [1e-10, 1e-9, 1e-8, 1e-7];
/** A plan found without proof is taken if it promises to close this share of the gap. */
const FAIR_PART = 0.003;
/** After this many rounds the plans of a mix are near enough to be worth recombining. */
const RECOMBINE_EVERY = 8;
/** What missing a row costs, in turn, against a cost of about 1. */
const PENALTIES = [10, 1e4];
const MOST_ROUNDS = 20_000;

/**
 * Dantzig–Wolfe decomposition. GLPK mixes the known plans as well as it can; its multipliers weigh the objectives;
 * the cheapest plan for those weights either improves the mix or proves it optimal.
 */
export class Decomposition {
  /** The plans on offer to GLPK, each with the number of mixes since one last used it. */
  private readonly idle: Map<Plan, number>;
  private centre?: number[];
  /** The plans from which the last optimum was recombined. The next goal often lies among them too. */
  private pool: Plan[] = [];

  constructor(
    private readonly glpk: Glpk,
    private readonly source: PlanSource,
    private readonly onGap: (gap: number) => void,
  ) {
    this.idle = new Map(source.known().map((plan) => [plan, 0]));
  }

  /** Null when no plan meets the goal's rows. */
  minimise(goal: Goal): Optimum | null {
    let mix = this.tryMaster(goal);
    // A search for any plan that meets side rows would stray onto prohibitive lanes, so the cost counts at first.
    for (const penalty of this.source.recombine ? PENALTIES : []) {
      if (mix) break;
      const elastic = this.elastic(goal, 1 / penalty);
      this.converge(elastic, this.mix(elastic), (_, { unknowns }) => unknowns.at(-1)! <= 0);
      mix = this.tryMaster(goal);
    }
    if (!mix && this.leastViolation(goal) > VIOLATION) return null;
    mix ??= this.mix(goal);
    return this.converge(goal, mix);
  }

  /** Gathers plans until a mix meets the rows, or none can. Gives the amount by which the best mix misses them. */
  private leastViolation(goal: Goal): number {
    const elastic = this.elastic(goal, 0);
    return this.converge(elastic, this.mix(elastic), ({ bound }) => bound > VIOLATION).mix.cost;
  }

  /** The goal whose rows may be missed by a last variable, at a cost of 1 beside `share` of its own cost. */
  private elastic(goal: Goal, share: number): Goal {
    const [{ values }] = this.idle.keys();
    const corner = [...scaled(goal.scales, values), ...goal.variables.map(({ lower }) => lower)];
    const upper = 1 + Math.max(0, ...goal.rows.map(({ terms, atMost }) => dot(terms, corner) - atMost));
    return {
      scales: goal.scales,
      variables: [...goal.variables, { lower: 0, upper }],
      cost: [...goal.cost.map((cost) => share * cost), 1],
      rows: goal.rows.map(({ terms, atMost }) => ({ terms: [...terms, -1], atMost })),
    };
  }

  /** `settled` ends a search for any mix that meets the rows, which needs no last digits. */
  private converge(
    goal: Goal,
    mix: MasterSolution,
    settled?: (proof: Proof, mix: MasterSolution) => boolean,
  ): Optimum {
    let proof: Proof | undefined;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const due = this.pool.length > 0 || round % RECOMBINE_EVERY === RECOMBINE_EVERY - 1;
      const finished = due && !settled && this.finish(goal, mix);
      if (finished) return finished;
      if (proof && settled?.(proof, mix)) return { mix, proof };
      let plan = proof && this.shortcut(goal, mix, proof);
      if (!plan) {
        const latest = this.priceOut(goal, mix);
        if (!proof || latest.bound >= proof.bound) proof = latest;
        const gap = mix.cost - proof.bound;
        this.onGap(gap);
        // A plan that GLPK has already passed over cannot close what is left of the gap.
        if (gap <= GAP || settled?.(proof, mix) || this.knows(latest.plan)) return { mix, proof };
        plan = latest.plan;
      }
      this.idle.set(plan, 0);
      const before = mix.cost;
      mix = this.mix(goal);
      // Only after progress, or the same plans could come and go for ever.
      if (mix.cost < before - GAP) this.forgetIdle(goal);
    }
    throw new SolverError("The search for the compromise did not settle.");
  }

  /** The last digits take most of the rounds, unless the plans of the mix can be taken apart. */
  private finish(goal: Goal, { plans }: MasterSolution): Optimum | null {
    const pool = [...new Set([...plans, ...this.pool])];
    // The pool holds the last optimum, but a row that keeps it may be met at that one point only.
    const rooms = this.pool.length > 0 ? SLIGHT_EASINGS : [0];
    this.pool = [];
    for (;;) {
      let mix: MasterSolution | null | undefined;
      for (const room of rooms) mix ??= this.source.recombine?.(eased(goal, room), pool);
      if (!mix) return null;
      const proof = this.price(goal, mix.multipliers);
      if (mix.cost - proof.bound <= GAP) {
        this.idle.set(mix.plans[0], 0);
        this.pool = pool;
        return { mix, proof };
      }
      if (pool.some((plan) => sameValues(plan, proof.plan))) return null;
      this.idle.set(proof.plan, 0);
      pool.push(proof.plan);
    }
  }

  /** A plan that promises to close a fair part of the gap, found without a look at every lane. */
  private shortcut(goal: Goal, mix: MasterSolution, proof: Proof): Plan | null {
    const { weights, at } = lagrangian(goal, mix.multipliers);
    const plan = this.source.cheap(weights);
    if (!plan || this.knows(plan)) return null;
    return mix.cost - at(plan) > Math.max(GAP, FAIR_PART * (mix.cost - proof.bound)) ? plan : null;
  }

  private knows(plan: Plan): boolean {
    return [...this.idle.keys()].some((known) => sameValues(known, plan));
  }

  private forgetIdle({ scales }: Goal): void {
    for (const [plan, mixes] of this.idle) if (mixes > 10 + 3 * scales.length) this.idle.delete(plan);
  }

  private tryMaster(goal: Goal, centre = this.centre): MasterSolution | null {
    const mix = solveMaster(this.glpk, goal, [...this.idle.keys()], centre);
    if (!mix) return null;
    this.centre = mix.unknowns.slice(0, goal.scales.length);
    for (const [plan, mixes] of this.idle) this.idle.set(plan, mix.plans.includes(plan) ? 0 : mixes + 1);
    return mix;
  }

  /**
   * For rows that can be met. Where that is at one point only, GLPK may need a hair of room to find it. Plans a
   * hair from the centre in some objective can mislead it too, so each room is also tried from off that centre.
   */
  private mix(goal: Goal): MasterSolution {
    for (const room of EASINGS) {
      const aside = goal.scales.map((_, p) => (this.centre?.[p] ?? 0) - 0.1);
      const mix = this.tryMaster(eased(goal, room)) ?? this.tryMaster(eased(goal, room), aside);
      if (mix) return mix;
    }
    throw new SolverError("GLPK lost a solution that it had found before.");
  }

  /**
   * A plan that is far worse in one objective is priced out by a multiplier too small for GLPK to tell from 0.
   * Any multipliers give a true bound, so they are raised a little until such a plan stops coming back.
   */
  private priceOut(goal: Goal, mix: MasterSolution): Proof {
    let best = this.price(goal, mix.multipliers);
    for (const perturbation of PERTURBATIONS) {
      if (mix.cost - best.bound <= perturbation * 10 || !this.knows(best.plan)) break;
      const next = this.price(
        goal,
        mix.multipliers.map((multiplier) => multiplier + perturbation),
      );
      if (next.bound > best.bound || !this.knows(next.plan)) best = next;
    }
    return best;
  }

  private price(goal: Goal, multipliers: number[]): Proof {
    const { weights, at } = lagrangian(goal, multipliers);
    const plan = this.source.cheapest(weights);
    return { bound: at(plan), multipliers, weights, plan };
  }
}

function eased(goal: Goal, room: number): Goal {
  return { ...goal, rows: goal.rows.map((row) => ({ ...row, atMost: row.atMost + room })) };
}

/** The goal's cost with its rows priced in: the weights of the objectives' values, and its least at a plan. */
function lagrangian(goal: Goal, multipliers: number[]): { weights: number[]; at: (plan: Plan) => number } {
  const { scales, variables, rows } = goal;
  const slopes = goal.cost.map((cost, k) =>
    rows.reduce((sum, row, r) => sum + multipliers[r] * row.terms[k], cost),
  );
  const own = variables.map(({ lower, upper }, v) => (slopes[scales.length + v] > 0 ? lower : upper));
  const allowance = rows.reduce((sum, { atMost }, r) => sum + multipliers[r] * atMost, 0);
  return {
    weights: scales.map(({ unit }, p) => slopes[p] / unit),
    at: ({ values }) => dot(slopes, [...scaled(scales, values), ...own]) - allowance,
  };
}

export function sameValues(first: Plan, second: Plan): boolean {
  return first.values.every((value, p) => value === second.values[p]);
}
