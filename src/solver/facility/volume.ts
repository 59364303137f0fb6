import type { Lagrangian } from "./lagrangian";
import { referencePrices, type Layout } from "./layout";
import type { Facet, LevelSets } from "./levels";

const T = (globalThis as unknown as { T: Record<string, number> }).T ?? {};

/** A point of the dual, small enough to keep at each node of a search. Any such point gives a true bound. */
export interface Multipliers {
  /** By node, less the reference prices for these shares. */
  offsets: Float32Array;
  /** By direction of the level sets. */
  shares: Float32Array;
}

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
  /** How many gains have been taken on trust, and how many may be. */
  private unchecked = 0;
  private patience = 0;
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
    const mean = demand / network.nodeCount;
    this.metric = throughputs.map((flow) =>
      flow > 0 ? (this.typicalPrice / flow) * (flow / mean) ** (T.ex ?? 0) : 0,
    );
    this.aim(level);
    this.reference = referencePrices(layout, this.weigh(this.facets.map(() => 1)));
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
    this.lagrangian.measuring = this.facets.length > 1;
  }

  load(multipliers: Multipliers | null): void {
    const known = this.facets.map(({ index }) => multipliers?.shares[index] ?? 0);
    const total = known.reduce((sum, share) => sum + share, 0);
    this.shares = known.map((share) => (total > 0 ? share / total : 1 / known.length));
    this.weights = this.weigh(this.shares);
    if (multipliers) this.prices.set(multipliers.offsets);
    else this.prices.fill(0);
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
    // The little that is taken off covers the rounding in the Lagrangian's sums.
    rest -= 1e-13 * Math.abs(value);
    return Math.max(this.levels.floor, perCost > 0 ? rest / perCost : rest > 0 ? Infinity : -Infinity);
  }

  /** The true value of the Lagrangian at the best point, which it leaves in the Lagrangian. */
  exact(states: Uint8Array): number {
    const { lagrangian, weights, prices } = this;
    lagrangian.verify(weights, prices, states, this.typicalPrice);
    return lagrangian.estimate(weights, prices, states);
  }

  /** Takes up to this many steps, and stops once the level seems passed. Gives the estimate at the best point. */
  ascend(states: Uint8Array, steps: number, boldness: number, onPick?: (picked: Uint8Array) => void): number {
    const { lagrangian, direction, metric, openness } = this;
    const { excess, picker } = lagrangian;
    let value = lagrangian.estimate(this.weights, this.prices, states);
    if (value === Infinity) return value;
    let best = value - this.allowance(this.shares);
    direction.set(excess);
    openness.set(picker.picked);
    this.slopes = this.facetSlopes();
    for (let step = 1, failures = 0; step <= steps && best <= 0; step++) {
      const shortfall = this.level === Infinity && this.facets[0].perCost > 0 ? Infinity : -best;
      const moved = this.move(boldness * (Math.min(shortfall, T.clip ?? 0.05) + (T.over ?? 0.002)));
      if (!moved) break;
      const { shares, weights } = moved;
      let tried = lagrangian.estimate(weights, this.trial, states);
      if (tried - this.allowance(shares) > best && ++this.unchecked >= this.patience) {
        // A gain may be only that of a price that has run beyond the core.
        const missed = lagrangian.verify(weights, this.trial, states, this.typicalPrice);
        this.patience = missed ? this.patience * (T.pdown ?? 0.7) : Math.min(T.pmax ?? 30, this.patience + 1);
        this.unchecked = 0;
        if (missed) tried = lagrangian.estimate(weights, this.trial, states);
      }
      const slopes = this.facetSlopes();
      onPick?.(picker.picked);

      let [along, own, mean] = [0, 0, 0];
      for (let node = 0; node < direction.length; node++) {
        along += metric[node] * excess[node] * direction[node];
        own += metric[node] * excess[node] * excess[node];
        mean += metric[node] * direction[node] * direction[node];
      }
      // The share of the new subgradient that makes the mean shortest, within limits.
      const most = Math.max(T.amax ?? 0.1, (T.a0 ?? 1) / (step + 1));
      const shortest = (mean - along) / (mean - 2 * along + own) || 0;
      const share = Math.min(most, Math.max(most * (T.amin ?? 0.3), shortest));
      for (let node = 0; node < direction.length; node++)
        direction[node] += share * (excess[node] - direction[node]);
      for (let site = 0; site < openness.length; site++)
        openness[site] += share * (picker.picked[site] - openness[site]);
      for (let k = 0; k < slopes.length; k++) this.slopes[k] += share * (slopes[k] - this.slopes[k]);

      if (tried - this.allowance(shares) > best) {
        [value, best, failures] = [tried, tried - this.allowance(shares), 0];
        [this.prices, this.trial, this.shares, this.weights] = [this.trial, this.prices, shares, weights];
        if (along > 0) boldness = Math.min(2, boldness * (T.up ?? 1.2));
      } else if (++failures >= (T.red ?? 4)) {
        [boldness, failures] = [boldness * (T.down ?? 0.66), 0];
      }
    }
    return value;
  }

  /** Writes the trial point, from which the mean subgradient expects this gain. Null where it points nowhere. */
  private move(gain: number): { shares: number[]; weights: number[] } | null {
    const { prices, trial, direction, metric, slopes, shares } = this;
    const { slack } = this.layout.network;
    let norm = 0;
    for (let node = 0; node < prices.length; node++) {
      const blocked = prices[node] === 0 && slack[node] * direction[node] < 0;
      if (!blocked) norm += metric[node] * direction[node] * direction[node];
    }
    const turn = T.kappa ?? 4;
    if (shares.length > 1) {
      const level = slopes.reduce((sum, slope, k) => sum + slope * shares[k], 0);
      const moving = slopes.filter((slope, k) => shares[k] > 0 || slope > level);
      const mean = moving.reduce((sum, slope) => sum + slope, 0) / moving.length;
      norm += turn * moving.reduce((sum, slope) => sum + (slope - mean) ** 2, 0);
    }
    if (norm < 1e-18) return null;
    const length = gain / norm;
    for (let node = 0; node < prices.length; node++)
      trial[node] = prices[node] + length * metric[node] * direction[node];
    let moved = { shares, weights: this.weights };
    if (shares.length > 1) {
      const next = ontoSimplex(shares.map((share, k) => share + length * turn * slopes[k]));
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

/** The nearest point whose parts are at least 0 and add up to 1 (Michelot, 1986). */
function ontoSimplex(point: number[]): number[] {
  for (let kept = point; ;) {
    const shift = (kept.reduce((sum, part) => sum + part, 0) - 1) / kept.length;
    const above = kept.filter((part) => part > shift);
    if (above.length === kept.length || above.length === 0)
      return point.map((part) => Math.max(0, part - shift));
    kept = above;
  }
}
