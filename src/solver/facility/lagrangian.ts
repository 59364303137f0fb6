import { ArcList } from "./arc-list";
import type { Layout } from "./layout";
import { CLOSED, FREE, OPEN, SitePicker } from "./site-picker";

/** An arc joins the core when its reduced cost is below this share of a typical price. */
const T = (globalThis as unknown as { T: Record<string, number> }).T ?? {};

/**
 * The Lagrangian relaxation of the balances at customers and plants (Cornuéjols, Sridharan and Thizy, 1991).
 * It is searched on a core of the spokes, those that have been near to gainful; only `verify` gives a bound.
 */
export class Lagrangian {
  /** By star, what opening it adds at the last multipliers. */
  readonly values: Float64Array;
  /** By node, what leaves less what arrives and less its balance, in the last solution. */
  readonly excess: Float64Array;
  /** The objectives' values in the last solution; kept up only while `measuring`. */
  readonly measures: Float64Array;
  readonly picker: SitePicker;
  measuring = false;
  /** How many entries have been scanned, as a clock that is the same on every machine. */
  work = 0;
  /** The part of the last value that no choice of sites changes. */
  base = 0;
  private core: ArcList;
  private readonly inCore: Uint8Array;
  /** The spokes that each star would use, in runs that end at `ends`. */
  private readonly taken: Int32Array;
  private readonly gains: Float64Array;
  private readonly ends: Int32Array;
  /** By star: what its last spoke carries, and its cheapest feed. */
  private readonly lastAmounts: Float64Array;
  private readonly feed: Int32Array;
  private readonly feedPrices: Float64Array;

  constructor(private readonly layout: Layout) {
    const { stars, spokes, network, rates, choices, capacities, covers, least, most } = layout;
    [this.values, this.lastAmounts, this.feedPrices] = [0, 1, 2].map(() => new Float64Array(stars.length));
    this.feed = new Int32Array(stars.length);
    this.ends = new Int32Array(stars.length + 1);
    this.excess = new Float64Array(network.nodeCount);
    this.measures = new Float64Array(rates.costs.length);
    this.picker = new SitePicker(capacities.subarray(0, choices.length), covers, least, most);
    this.inCore = new Uint8Array(spokes.arc.length);
    this.taken = new Int32Array(spokes.arc.length);
    this.gains = new Float64Array(spokes.arc.length);
    this.core = new ArcList(
      stars.map(() => []),
      rates,
    );
  }

  /** At least the relaxation's value, and equal to it if no spoke outside the core is gainful. */
  estimate(weights: number[], prices: Float64Array, states: Uint8Array): number {
    const { values, picker, layout } = this;
    const { choices, stars, charges } = layout;
    this.core.weigh(weights);
    layout.feeds.weigh(weights);
    let base = this.flowLoose(weights, prices);
    for (let star = 0; star < stars.length; star++) {
      if (star < choices.length && states[star] === CLOSED) {
        this.ends[star + 1] = this.ends[star];
        continue;
      }
      let value = this.fill(star, prices);
      if (star >= choices.length) base += value;
      else for (let p = 0; p < weights.length; p++) value += weights[p] * charges[p][star];
      values[star] = value;
    }
    this.base = base;
    const picked = picker.pick(values, states);
    for (let star = 0; star < stars.length; star++) {
      if (star >= choices.length || picker.picked[star] === 1) this.send(star);
    }
    return base + picked;
  }

  /** Widens the core until `estimate` is exact at these multipliers. True if that changed the estimate. */
  verify(weights: number[], prices: Float64Array, states: Uint8Array, typicalPrice: number): boolean {
    const { inCore, layout } = this;
    const { spokes, stars, choices } = layout;
    const { start, head, cost } = spokes;
    spokes.weigh(weights);
    layout.feeds.weigh(weights);
    const margin = (T.near ?? 0.03) * typicalPrice;
    const near: number[] = [];
    let missed = false;
    for (let star = 0; star < stars.length; star++) {
      if (star < choices.length && states[star] === CLOSED) continue;
      const least = margin - this.cheapestFeed(star, prices);
      const end = start[star + 1];
      for (let k = start[star]; k < end; k++) {
        const reduced = cost[k] - prices[head[k]];
        if (reduced >= least || inCore[k] === 1) continue;
        near.push(k);
        missed ||= reduced < least - margin;
      }
      this.work += end - start[star];
    }
    if (!missed) return false;
    for (const k of near) inCore[k] = 1;
    const groups = stars.map((star, s) => star.spokes.filter((_, k) => inCore[start[s] + k] === 1));
    this.core = new ArcList(groups, layout.rates);
    return true;
  }

  /** Starts the core afresh, for when the multipliers have left the places that it grew in. */
  forget(): void {
    this.inCore.fill(0);
    this.core = new ArcList(
      this.layout.stars.map(() => []),
      this.layout.rates,
    );
  }

  /** The value at the last multipliers if a free site is decided against the last pick. */
  against(site: number, picked: number, states: Uint8Array): number {
    states[site] = picked === 1 ? CLOSED : OPEN;
    const value = this.base + this.picker.pick(this.values, states);
    states[site] = FREE;
    return value;
  }

  private cheapestFeed(star: number, prices: Float64Array): number {
    const { start, tail, cost } = this.layout.feeds;
    let least = Infinity;
    for (let k = start[star]; k < start[star + 1]; k++) {
      const price = cost[k] + prices[tail[k]];
      if (price >= least) continue;
      least = price;
      this.feed[star] = k;
    }
    return (this.feedPrices[star] = least);
  }

  /** Solves a star's knapsack, and gives its value. */
  private fill(star: number, prices: Float64Array): number {
    const { taken, gains } = this;
    const { start, head, cost, most } = this.core;
    const price = this.cheapestFeed(star, prices);
    const first = this.ends[star];
    const stop = start[star + 1];
    let end = first;
    for (let k = start[star]; k < stop; k++) {
      const reduced = cost[k] - prices[head[k]] + price;
      taken[end] = k;
      gains[end] = reduced;
      // Without a branch, since the sign is hard to foresee.
      end += +(reduced < 0);
    }
    this.work += stop - start[star] + 10;
    let value = 0;
    let load = 0;
    for (let k = first; k < end; k++) {
      load += most[taken[k]];
      value += gains[k] * most[taken[k]];
    }
    const capacity = this.layout.capacities[star];
    if (load > capacity) return this.trim(star, first, end, capacity);
    this.ends[star + 1] = end;
    if (end > first) this.lastAmounts[star] = most[taken[end - 1]];
    return value;
  }

  /** Keeps the most gainful spokes that fit, by weighted selection (Balas and Zemel, 1980). */
  private trim(star: number, low: number, high: number, room: number): number {
    const { taken, gains } = this;
    const { most } = this.core;
    let value = 0;
    for (;;) {
      const middle = (low + high) >> 1;
      const pivot = gains[middle];
      const pivotEntry = taken[middle];
      gains[middle] = gains[high - 1];
      taken[middle] = taken[high - 1];
      let split = low;
      let load = 0;
      let gain = 0;
      for (let k = low; k < high - 1; k++) {
        const own = gains[k];
        if (own >= pivot) continue;
        const entry = taken[k];
        gains[k] = gains[split];
        taken[k] = taken[split];
        gains[split] = own;
        taken[split++] = entry;
        load += most[entry];
        gain += own * most[entry];
      }
      gains[high - 1] = gains[split];
      taken[high - 1] = taken[split];
      gains[split] = pivot;
      taken[split] = pivotEntry;
      if (load >= room && split > low) {
        high = split;
        continue;
      }
      const amount = Math.min(most[pivotEntry], room - load);
      value += gain + pivot * amount;
      room -= load + amount;
      low = split + 1;
      if (room > 0 && low < high) continue;
      this.ends[star + 1] = low;
      this.lastAmounts[star] = amount;
      return value;
    }
  }

  /** Adds an open star's flows to the excess and the measures. */
  private send(star: number): void {
    const { taken, excess, measures, layout } = this;
    const { head, most, rates } = this.core;
    const first = this.ends[star];
    const last = this.ends[star + 1] - 1;
    let volume = 0;
    for (let k = first; k <= last; k++) {
      const amount = k < last ? most[taken[k]] : this.lastAmounts[star];
      excess[head[taken[k]]] -= amount;
      volume += amount;
    }
    if (volume > 0) excess[layout.feeds.tail[this.feed[star]]] += volume;
    if (!this.measuring) return;
    for (let p = 0; p < measures.length; p++) {
      const own = rates[p];
      let sum = star < layout.choices.length ? layout.charges[p][star] : 0;
      for (let k = first; k < last; k++) sum += own[taken[k]] * most[taken[k]];
      if (volume > 0)
        sum += own[taken[last]] * this.lastAmounts[star] + volume * layout.feeds.rates[p][this.feed[star]];
      measures[p] += sum;
    }
  }

  /** Starts the excess and the measures with the arcs outside the stars, and gives the value so far. */
  private flowLoose(weights: number[], prices: Float64Array): number {
    const { excess, measures } = this;
    const { loose, network, constants } = this.layout;
    const { balance, lower } = network;
    let value = 0;
    for (let node = 0; node < excess.length; node++) {
      excess[node] = -balance[node];
      value -= prices[node] * balance[node];
    }
    for (let p = 0; p < weights.length; p++) value += weights[p] * (measures[p] = constants[p]);
    loose.weigh(weights);
    const { arc, tail, head, cost, most, rates } = loose;
    for (let k = 0; k < arc.length; k++) {
      const reduced = cost[k] + prices[tail[k]] - prices[head[k]];
      const amount = reduced < 0 ? most[k] : lower === null ? 0 : lower[arc[k]];
      if (amount === 0) continue;
      value += reduced * amount;
      excess[tail[k]] += amount;
      excess[head[k]] -= amount;
      if (this.measuring) for (let p = 0; p < measures.length; p++) measures[p] += rates[p][k] * amount;
    }
    this.work += arc.length + 2 * excess.length;
    return value;
  }
}
