import { dot } from "../plan";
import { LAGRANGIAN_ROUNDING } from "../tolerances";
import type { Lagrangian } from "./lagrangian";
import { referencePrices, type Layout } from "./layout";
import type { Facet, LevelSets } from "./levels";

/** A point of the dual, small enough to keep at each node of a search. Any such point gives a true bound. */
export interface Multipliers {
  /** By node, less the reference prices for these shares. */
  offsets: Float32Array;
  /** By direction of the level sets. */
  shares: Float32Array;
}

// Tuned on the benchmark's networks; half or twice of any makes little difference.
/** The share of the way to the level that a first step aims for, and how that grows with a gain or shrinks. */
const BOLDNESS = { first: 0.22, most: 2, gain: 1.1, loss: 0.8 };
/** The way to the level counts as at most, and as a little more than, these shares of a plan's size. */
const FURTHEST = 0.05;
const OVERSHOOT = 0.0005;
/** The greatest share of a new subgradient in the mean, after the first few. */
const FRESHNESS = 0.06;
/** How fast the shares of the facets move, against the prices. */
const TURN = 16;
/** The most gains that are taken on the core's word in a row. */
const PATIENCE = 30;

/**
 * Barahona and Anbil's volume algorithm. It looks for prices at the nodes, and shares of the facets of a level set,
 * at which the Lagrangian passes the level: that proves that no plan reaches it. Its running mean of the
 * subproblem's solutions tells how far the linear relaxation opens each site.
 */
export class Volume {
  /** By site, from 0 to 1. */
  readonly openness: Float64Array;
  /** What a unit of each objective's value adds to the Lagrangian, at the best point. */
  weights: number[] = [];
  /** Each is scaled so that a plan's weighted value has a size near 1. */
  private facets: Facet[] = [];
  /** By facet. The shares move so that their sum by these stays the same: then a gain is a gain in the bound. */
  private pulls: number[] = [];
  /** How many gains have been taken on trust, and how many may be. */
  private unchecked = 0;
  private patience = 0;
  /** The size of the terms that cancel in the last exact value. */
  private turnover = 0;
  private level = NaN;
  private shares: number[] = [];
  private prices: Float64Array;
  private trial: Float64Array;
  /** The mean subgradient, by node and by facet. */
  private readonly direction: Float64Array;
  private slopes: number[] = [];
  /** By node, how far its price moves for a unit of excess. */
  private readonly metric: Float64Array;
  private readonly typicalPrice: number;
  /** By objective. The prices follow the weights along these, or each change of weights would undo them. */
  private readonly reference: Float64Array[];

  constructor(
    private readonly layout: Layout,
    private readonly lagrangian: Lagrangian,
    private readonly levels: LevelSets,
    level: number,
  ) {
    const { throughputs, network, choices } = layout;
    this.openness = new Float64Array(choices.length);
    [this.prices, this.trial, this.direction] = [0, 1, 2].map(() => new Float64Array(network.nodeCount));
    const demand = network.balance.reduce((sum, balance) => sum + Math.max(0, -balance), 0) || 1;
    this.typicalPrice = 1 / demand;
    this.metric = throughputs.map((flow) => (flow > 0 ? this.typicalPrice / flow : 0));
    this.aim(level);
    this.reference = referencePrices(layout, this.weigh(this.pulls.map(Math.sign)));
  }

  /** Whether it asks only if any plan meets the rows, as it does while there are rows but no plan. */
  get seeksPlan(): boolean {
    return this.facets.every(({ perCost }) => perCost === 0);
  }

  /** Sets the level that the bounds are to pass. Multipliers must be loaded afresh. */
  aim(level: number): void {
    if (level === this.level) return;
    this.level = level;
    this.facets = this.levels.facets(level).map(({ index, weights, atMost, perCost }) => {
      const size = weights.reduce((sum, weight, p) => sum + Math.abs(weight) * this.layout.sizes[p], 0) || 1;
      return {
        index,
        weights: weights.map((weight) => weight / size),
        atMost: atMost / size,
        perCost: perCost / size,
      };
    });
    this.pulls = this.facets.map(({ perCost }) => (this.seeksPlan ? 1 : perCost));
    this.lagrangian.measuring = this.facets.length > 1;
  }

  load(multipliers: Multipliers | null): void {
    const known = this.facets.map(({ index }) => multipliers?.shares[index] ?? 0);
    const fits = multipliers !== null && dot(known, this.pulls) > 0;
    const shares = fits ? known : this.pulls.map(Math.sign);
    const total = shares.reduce((sum, share) => sum + share, 0);
    this.shares = shares.map((share) => share / total);
    this.weights = this.weigh(this.shares);
    for (let node = 0; node < this.prices.length; node++)
      this.prices[node] = fits ? multipliers.offsets[node] / total : 0;
    this.follow(this.prices, this.weights);
    this.project(this.prices);
  }

  save(): Multipliers {
    const shares = new Float32Array(this.levels.directions.length);
    this.facets.forEach(({ index }, k) => (shares[index] = this.shares[k]));
    const offsets = this.trial;
    offsets.set(this.prices);
    this.follow(
      offsets,
      this.weights.map((weight) => -weight),
    );
    return { offsets: new Float32Array(offsets), shares };
  }

  /** The bound on the goal's cost that a value of the Lagrangian at the best point gives. */
  bound(value: number): number {
    let [rest, perCost] = [value, 0];
    this.facets.forEach((facet, k) => {
      rest -= this.shares[k] * facet.atMost;
      perCost += this.shares[k] * facet.perCost;
    });
    rest -= LAGRANGIAN_ROUNDING * (Math.abs(value) + this.turnover);
    return Math.max(this.levels.floor, perCost > 0 ? rest / perCost : rest > 0 ? Infinity : -Infinity);
  }

  /** The true value of the Lagrangian at the best point, which it leaves in the Lagrangian. */
  exact(states: Uint8Array): number {
    const { lagrangian, weights, prices } = this;
    const { throughputs } = this.layout;
    this.turnover = prices.reduce((sum, price, node) => sum + Math.abs(price) * throughputs[node], 0);
    lagrangian.verify(weights, prices, states, this.typicalPrice);
    return lagrangian.estimate(weights, prices, states);
  }

  /** Takes up to this many steps, and stops once the level seems passed. Gives the estimate at the best point. */
  ascend(states: Uint8Array, steps: number): number {
    const { lagrangian } = this;
    let value = lagrangian.estimate(this.weights, this.prices, states);
    if (value === Infinity) return value;
    let beyond = value - this.allowance(this.shares);
    let boldness = BOLDNESS.first;
    this.direction.set(lagrangian.excess);
    this.openness.set(lagrangian.picker.picked);
    this.slopes = this.facetSlopes();
    for (let step = 1; step <= steps && beyond <= 0; step++) {
      const moved = this.move(boldness * (Math.min(-beyond, FURTHEST) + OVERSHOOT));
      if (!moved) break;
      const { shares, weights } = moved;
      const allowance = this.allowance(shares);
      let tried = lagrangian.estimate(weights, this.trial, states);
      if (tried - allowance > beyond && this.coreMisleads(weights, states))
        tried = lagrangian.estimate(weights, this.trial, states);
      const agrees = this.average(Math.max(FRESHNESS, 1 / (step + 1)));
      if (tried - allowance > beyond) {
        value = tried;
        beyond = tried - allowance;
        [this.prices, this.trial, this.shares, this.weights] = [this.trial, this.prices, shares, weights];
        if (agrees) boldness = Math.min(BOLDNESS.most, boldness * BOLDNESS.gain);
      } else {
        boldness *= BOLDNESS.loss;
      }
    }
    return value;
  }

  /** A gain may be only that of a price that has run beyond the core. It is checked as often as that happens. */
  private coreMisleads(weights: number[], states: Uint8Array): boolean {
    if (++this.unchecked < this.patience) return false;
    const missed = this.lagrangian.verify(weights, this.trial, states, this.typicalPrice);
    this.patience = missed ? 0.7 * this.patience : Math.min(PATIENCE, this.patience + 1);
    this.unchecked = 0;
    return missed;
  }

  /**
   * Takes the last solution into the means, by the share up to `most` that makes the mean subgradient shortest.
   * True if it pointed the same way.
   */
  private average(most: number): boolean {
    const { direction, metric, openness, slopes } = this;
    const { excess, picker } = this.lagrangian;
    let along = 0;
    let own = 0;
    let mean = 0;
    for (let node = 0; node < direction.length; node++) {
      along += metric[node] * excess[node] * direction[node];
      own += metric[node] * excess[node] * excess[node];
      mean += metric[node] * direction[node] * direction[node];
    }
    const share = Math.min(most, Math.max(0.4 * most, (mean - along) / (mean - 2 * along + own) || 0));
    for (let node = 0; node < direction.length; node++)
      direction[node] += share * (excess[node] - direction[node]);
    for (let site = 0; site < openness.length; site++)
      openness[site] += share * (picker.picked[site] - openness[site]);
    this.facetSlopes().forEach((slope, k) => (slopes[k] += share * (slope - slopes[k])));
    return along > 0;
  }

  /** Writes the trial point, from which the mean subgradient expects this gain. Null where it points nowhere. */
  private move(gain: number): { shares: number[]; weights: number[] } | null {
    const { prices, trial, direction, metric, slopes, shares, pulls } = this;
    const { slack } = this.layout.network;
    let norm = 0;
    for (let node = 0; node < prices.length; node++) {
      const blocked = prices[node] === 0 && slack[node] * direction[node] < 0;
      if (!blocked) norm += metric[node] * direction[node] * direction[node];
    }
    if (shares.length > 1) {
      const mean = dot(shares, slopes) / dot(shares, pulls);
      const facets = [...slopes.keys()].filter((k) => shares[k] > 0 || slopes[k] > mean * pulls[k]);
      const level = sumOver(facets, (k) => slopes[k] * pulls[k]) / sumOver(facets, (k) => pulls[k] ** 2);
      norm += TURN * sumOver(facets, (k) => (slopes[k] - level * pulls[k]) ** 2);
    }
    if (norm < 1e-18) return null;
    const length = gain / norm;
    for (let node = 0; node < prices.length; node++)
      trial[node] = prices[node] + length * metric[node] * direction[node];
    let moved = { shares, weights: this.weights };
    if (shares.length > 1) {
      const next = ontoSimplex(
        shares.map((share, k) => share + length * TURN * slopes[k]),
        pulls,
        dot(shares, pulls),
      );
      moved = { shares: next, weights: this.weigh(next) };
      this.follow(
        trial,
        moved.weights.map((weight, p) => weight - this.weights[p]),
      );
    }
    this.project(trial);
    return moved;
  }

  /** By facet, how far the last solution passes it once its excess is made up at the reference prices. */
  private facetSlopes(): number[] {
    const { excess, measures, measuring } = this.lagrangian;
    if (!measuring) return [];
    const values = this.reference.map((prices, p) => {
      let value = measures[p];
      for (let node = 0; node < prices.length; node++) value += prices[node] * excess[node];
      return value;
    });
    return this.facets.map((facet) =>
      values.reduce((sum, value, p) => sum + value * facet.weights[p], -this.reach(facet)),
    );
  }

  /** Without a level to pass, any finite one keeps the search climbing. */
  private reach({ atMost, perCost }: Facet): number {
    return perCost === 0 ? atMost : atMost + (this.level === Infinity ? 1e6 : perCost * this.level);
  }

  private allowance(shares: number[]): number {
    return this.facets.reduce((sum, facet, k) => sum + shares[k] * this.reach(facet), 0);
  }

  private weigh(shares: number[]): number[] {
    return this.layout.sizes.map((_, p) =>
      this.facets.reduce((sum, { weights }, k) => sum + shares[k] * weights[p], 0),
    );
  }

  private follow(prices: Float64Array, weights: number[]): void {
    this.reference.forEach((own, p) => {
      const weight = weights[p];
      if (weight !== 0) for (let node = 0; node < prices.length; node++) prices[node] += weight * own[node];
    });
  }

  /** The price of a balance that is an inequality has a sign. */
  private project(prices: Float64Array): void {
    const { slack } = this.layout.network;
    for (let node = 0; node < prices.length; node++) if (slack[node] * prices[node] < 0) prices[node] = 0;
  }
}

function sumOver(indices: number[], term: (index: number) => number): number {
  return indices.reduce((sum, index) => sum + term(index), 0);
}

/** The nearest point whose parts are at least 0 and, by these weights, add up to `total` (Michelot, 1986). */
function ontoSimplex(point: number[], weights: number[], total: number): number[] {
  for (let kept = [...point.keys()].filter((k) => weights[k] > 0); ;) {
    const shift =
      (sumOver(kept, (k) => point[k] * weights[k]) - total) / sumOver(kept, (k) => weights[k] ** 2);
    const above = kept.filter((k) => point[k] > shift * weights[k]);
    if (above.length === kept.length || above.length === 0)
      return point.map((part, k) => Math.max(0, part - shift * weights[k]));
    kept = above;
  }
}
