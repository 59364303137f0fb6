import type { Glpk } from "./glpk";
import { scaled, type Goal } from "./goal";
import { bestMix, type Mix } from "./master";
import { dot, type Plan } from "./plan";
import type { Prices } from "./prices";
import { SolverError } from "./solver-error";

export interface PricedPlan extends Plan {
  /** They prove the plan best for the weights that were asked for. */
  prices: Prices;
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
  mix: Mix;
  proof: Proof;
}

/** Where the decomposition gets its plans. */
export interface PlanSource {
  known(): Plan[];
  cheapest(weights: number[]): PricedPlan;
}

const GAP = 1e-10;
/** Rows that can be met to within this count as met. */
const VIOLATION = 1e-9;
const MOST_ROUNDS = 20_000;
const SMOOTH = Number(globalThis.process?.env.SMOOTH ?? 0);

/**
 * Dantzig–Wolfe decomposition. GLPK mixes the known plans as well as it can; its multipliers weigh the objectives;
 * the cheapest plan for those weights either improves the mix or proves it optimal.
 */
export class Decomposition {
  private readonly plans: Plan[];

  constructor(
    private readonly glpk: Glpk,
    private readonly source: PlanSource,
    private readonly onGap: (gap: number) => void,
  ) {
    this.plans = [...source.known()];
  }

  /** Null when no plan meets the goal's rows. */
  minimise(goal: Goal): Optimum | null {
    const first = bestMix(this.glpk, goal, this.plans);
    if (first) return this.converge(goal, first, () => false);
    const violation = this.leastViolation(goal);
    if (violation > VIOLATION) return null;
    const rows = goal.rows.map(({ terms, atMost }) => ({ terms, atMost: atMost + Math.max(violation, 0) }));
    const eased = { ...goal, rows };
    return this.converge(eased, this.mix(eased), () => false);
  }

  /** Gathers plans until a mix meets the rows, or none can. Gives the amount by which the best mix misses them. */
  private leastViolation(goal: Goal): number {
    const corner = [
      ...scaled(goal.scales, this.plans[0].values),
      ...goal.variables.map(({ lower }) => lower),
    ];
    const upper = 1 + Math.max(0, ...goal.rows.map(({ terms, atMost }) => dot(terms, corner) - atMost));
    const elastic: Goal = {
      scales: goal.scales,
      variables: [...goal.variables, { lower: 0, upper }],
      cost: [...goal.cost.map(() => 0), 1],
      rows: goal.rows.map(({ terms, atMost }) => ({ terms: [...terms, -1], atMost })),
    };
    return this.converge(elastic, this.mix(elastic), ({ bound }) => bound > VIOLATION).mix.cost;
  }

  private converge(goal: Goal, mix: Mix, settled: (proof: Proof) => boolean): Optimum {
    let proof: Proof | undefined;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      let latest: Proof | undefined;
      if (proof && SMOOTH) {
        const held = proof.multipliers;
        latest = this.price(
          goal,
          mix.multipliers.map((m, r) => SMOOTH * held[r] + (1 - SMOOTH) * m),
        );
        if (latest.bound > proof.bound) proof = latest;
        if (lagrangian(goal, mix.multipliers).at(latest.plan) > mix.cost - GAP) latest = undefined;
      }
      latest ??= this.price(goal, mix.multipliers);
      if (!proof || latest.bound >= proof.bound) proof = latest;
      const gap = mix.cost - proof.bound;
      this.onGap(gap);
      const { plan } = latest;
      // A plan that GLPK has already passed over cannot close what is left of the gap.
      if (gap <= GAP || settled(proof) || this.plans.some((known) => sameValues(known, plan)))
        return { mix, proof };
      this.plans.push(plan);
      mix = this.mix(goal);
    }
    throw new SolverError("The search for the compromise did not settle.");
  }

  private mix(goal: Goal): Mix {
    const mix = bestMix(this.glpk, goal, this.plans);
    if (!mix) throw new SolverError("GLPK lost a solution that it had found before.");
    return mix;
  }

  private price(goal: Goal, multipliers: number[]): Proof {
    const { weights, at } = lagrangian(goal, multipliers);
    const plan = this.source.cheapest(weights);
    return { bound: at(plan), multipliers, weights, plan };
  }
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
