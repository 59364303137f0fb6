import type { Model } from "../model/model";
import { signOf } from "../model/sense";
import { costings, type Costing } from "./blend";
import { Decomposition, sameValues, type PlanSource, type PricedPlan, type Proof } from "./decomposition";
import type { Basis } from "./flow";
import type { Glpk } from "./glpk";
import { keeping, type Goal } from "./goal";
import type { Mix } from "./master";
import { buildNetwork, type Network } from "./network";
import { NetworkSimplex, type Corner } from "./network-simplex";
import { dot, mixPlans, valuePlan, type Plan } from "./plan";
import { zeroPrices } from "./prices";
import { SolverError } from "./solver-error";
import { isPoorStart } from "./warm-start";
import { WholeUnitSearch } from "./whole-units";

export interface GoalOptions {
  /** A second cost, over the same unknowns, to minimise among the goal's optima. */
  tieBreak?: number[];
  /** Seconds for a search in whole units; the model's time limit if left out. */
  seconds?: number;
  /** Told how far the search is, from 0 to 1. */
  onProgress?: (done: number) => void;
}

/** The optimum with fractions allowed, and its proof. */
export interface Continuous {
  cost: number;
  unknowns: number[];
  proof: Proof;
}

export type GoalOutcome =
  | {
      status: "reached";
      plan: Plan;
      cost: number;
      /** No plan costs less. */
      bound: number;
      /** False when a search in whole units was cut short, be it only that for the tie-break. */
      complete: boolean;
      continuous: Continuous;
    }
  /** `proved` is false when a search in whole units ran out of time. */
  | { status: "unreachable"; proved: boolean; continuous: Continuous | null };

interface CornerPlan extends Plan {
  basis: Basis;
}

/** Where data span ten digits, GLPK may claim a cost that is lower by this much than any plan's. */
const OVERSTATEMENT = 5e-8;
/** How many corners are kept to start from and to mix. */
const KEPT_CORNERS = 120;
/** With fewer lanes than this for each site, a look at all of them costs no more than a look at some. */
const FEW_LANES_A_SITE = 20;

/** Finds a model's best plans. It keeps the corners that it has met, so each search starts near its end. */
export class Planner {
  readonly network: Network;
  private readonly simplex: NetworkSimplex;
  private readonly costing: (weights: number[]) => Costing;
  private corners: CornerPlan[] = [];
  /** Corners of a related model: places to start from, but no plans of this one. */
  private readonly hints: CornerPlan[] = [];

  /** `warm` is the planner of a model with the same open lanes. */
  constructor(
    private readonly glpk: Glpk,
    readonly model: Model,
    warm?: Planner,
  ) {
    this.network = buildNetwork(model);
    this.simplex = new NetworkSimplex(this.network);
    this.costing = costings(model);
    if (warm?.model.lanes.source !== model.lanes.source) return;
    const corners = warm.corners.map(({ shipments, basis }) => ({ ...valuePlan(model, shipments), basis }));
    if (sameLimits(warm.network, this.network)) this.corners = corners;
    else this.hints = corners;
  }

  /**
   * The plan with the least weighted sum of the objectives' values, with ties broken by each further list of
   * weights in turn; null when the model has no plan. A maximised objective takes a negative weight.
   */
  cheapest(...stages: number[][]): PricedPlan | null {
    const corner = this.simplex.minimise(stages.map(this.costing), this.start(stages[0]));
    return corner && { ...this.keep(corner), prices: corner.prices };
  }

  /** The plan that costs the goal least, in whole units if the model asks for them. The model must have a plan. */
  reach(goal: Goal, options: GoalOptions = {}): GoalOutcome {
    const { model, glpk } = this;
    const { seconds = model.options.timeLimit, onProgress } = options;
    const tieBreak = options.tieBreak?.some((cost) => cost !== 0) ? options.tieBreak : undefined;
    const start = performance.now();
    const source: PlanSource = {
      known: () => this.seeds(goal),
      cheap: (weights) => this.cheap(weights),
      cheapest: (weights) => this.price(weights),
    };
    const decomposition = new Decomposition(glpk, source, (gap) => {
      // The gap falls by about as many digits in each round.
      const digits = Math.min(Math.max(-Math.log10(Math.max(gap, 1e-10)), 0), 10);
      onProgress?.(digits / (model.options.wholeUnits ? 100 : 10));
    });
    const optimum = decomposition.minimise(goal);
    if (!optimum) return { status: "unreachable", proved: true, continuous: null };
    const { mix, proof } = optimum;
    const continuous = { cost: mix.cost, unknowns: mix.unknowns, proof };
    const planOf = ({ plans, shares }: Mix): Plan => mixPlans(model, plans, shares);

    if (model.options.wholeUnits) {
      const onStep = (): void => onProgress?.(Math.min(1, (performance.now() - start) / (seconds * 1000)));
      const search = new WholeUnitSearch(glpk, model, this.network, goal, optimum, onStep);
      const { best, bound, complete } = search.run(
        [...mix.plans, ...this.corners],
        tieBreak,
        start + seconds * 1000,
      );
      if (!best) return { status: "unreachable", proved: complete, continuous };
      return { status: "reached", plan: planOf(best), cost: best.cost, bound, complete, continuous };
    }
    const final = tieBreak
      ? (decomposition.minimise(keeping(goal, mix.cost, tieBreak)) ??
        decomposition.minimise(keeping(goal, mix.cost + OVERSTATEMENT, tieBreak)))
      : optimum;
    if (!final) throw new SolverError("The second phase lost the optimum of the first.");
    return {
      status: "reached",
      plan: planOf(final.mix),
      cost: mix.cost,
      bound: proof.bound,
      complete: true,
      continuous,
    };
  }

  private keep({ shipments, basis }: Corner): Plan {
    const plan = valuePlan(this.model, shipments);
    if (!this.corners.some((known) => sameValues(known, plan))) this.corners.push({ ...plan, basis });
    // The first corners are the objectives' own optima, which every later search needs.
    if (this.corners.length > KEPT_CORNERS) this.corners.splice(this.model.objectives.length, 1);
    return plan;
  }

  private cheap(weights: number[]): Plan | null {
    const start = this.nearest(weights);
    if (!start || this.hasFewLanes()) return null;
    const corner = this.simplex.improve(this.costing(weights), start.basis);
    return corner && this.keep(corner);
  }

  /** The objectives' own optima seldom mix to a plan that meets a goal's rows. One that balances them nearly does. */
  private seeds({ scales }: Goal): Plan[] {
    const { length } = this.known();
    if (length > 1 && length <= scales.length) this.price(scales.map(({ unit }) => 1 / unit));
    return this.corners;
  }

  private known(): Plan[] {
    if (this.corners.length === 0) this.price(this.model.objectives.map(signOf));
    return this.corners;
  }

  private price(weights: number[]): PricedPlan {
    if (weights.every((weight) => weight === 0)) {
      return { ...this.known()[0], prices: zeroPrices(this.network.siteCount + 1) };
    }
    const plan = this.cheapest(weights);
    if (!plan) throw new SolverError("A goal was set for a model that has no plan.");
    return plan;
  }

  private hasFewLanes(): boolean {
    return this.network.laneCount < FEW_LANES_A_SITE * this.network.siteCount;
  }

  private start(weights: number[]): Basis | undefined {
    const nearest = this.nearest(weights);
    if (!nearest || this.hasFewLanes()) return nearest?.basis;
    return isPoorStart(this.model, nearest.shipments, weights) ? undefined : nearest.basis;
  }

  private nearest(weights: number[]): CornerPlan | undefined {
    let nearest: CornerPlan | undefined;
    for (const corner of [...this.hints, ...this.corners]) {
      if (!nearest || dot(weights, corner.values) <= dot(weights, nearest.values)) nearest = corner;
    }
    return nearest;
  }
}

function sameLimits(first: Network, second: Network): boolean {
  const same = (a: ArrayLike<number> | null, b: Float64Array | Int8Array | null): boolean =>
    a === b || (a !== null && b !== null && b.every((value, k) => value === a[k]));
  return (
    same(first.balance, second.balance) &&
    same(first.slack, second.slack) &&
    same(first.capacity, second.capacity)
  );
}
