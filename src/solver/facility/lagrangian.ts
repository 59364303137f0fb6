import { steps } from "../../model/lane-order";
import { ArcList } from "./arc-list";
import type { Layout } from "./layout";
import { CLOSED, FREE, OPEN, SitePicker, sortBy } from "./site-picker";

/** An arc joins the core when its reduced cost is below this share of a typical price. */
const NEARLY_GAINFUL = 0.03;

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
  /** The part of the last value that no choice of sites changes. */
  private base = 0;
  private core: ArcList;
  private readonly inCore: Uint8Array;
  /** The spokes that each star would use, in runs that end at `ends`. */
  private readonly taken: Int32Array;
  private readonly gains: Float64Array;
  private readonly ends: Int32Array;
  /** By star, what its last spoke carries. */
  private readonly lastAmounts: Float64Array;
  /** Each star's feeds, the cheapest first; and by feed, the price that it asks. */
  private readonly feedOrder: Int32Array;
  private readonly feedPrices: Float64Array;

  constructor(private readonly layout: Layout) {
    const { stars, spokes, network, rates, choices, capacities, covers, least, most } = layout;
    [this.values, this.lastAmounts] = [0, 1].map(() => new Float64Array(stars.length));
    this.feedOrder = steps(layout.feeds.arc.length);
    this.feedPrices = new Float64Array(this.feedOrder.length);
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
    const margin = NEARLY_GAINFUL * typicalPrice;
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
    const { feedOrder, feedPrices } = this;
    const { start, tail, cost } = this.layout.feeds;
    for (let k = start[star]; k < start[star + 1]; k++) feedPrices[k] = cost[k] + prices[tail[k]];
    sortBy(feedOrder, feedPrices, start[star], start[star + 1]);
    return start[star] < start[star + 1] ? feedPrices[feedOrder[start[star]]] : Infinity;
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
    let value = 0;
    let load = 0;
    for (let k = first; k < end; k++) {
      load += most[taken[k]];
      value += gains[k] * most[taken[k]];
    }
    const { feeds, capacities } = this.layout;
    let volume = Math.min(load, capacities[star]);
    if (volume > 0 && volume > feeds.most[this.feedOrder[feeds.start[star]]]) {
      volume = this.gainfulVolume(star, first, end, volume);
      return this.trim(star, first, end, volume) + this.surcharge(star, volume);
    }
    if (volume < load) return this.trim(star, first, end, volume);
    this.ends[star + 1] = end;
    if (end > first) this.lastAmounts[star] = most[taken[end - 1]];
    return value;
  }

  /** How much is worth carrying, up to `limit`, where the cheapest feed is too narrow and the next cost more. */
  private gainfulVolume(star: number, first: number, end: number, limit: number): number {
    const { taken, gains, feedOrder, feedPrices } = this;
    const { start, most } = this.layout.feeds;
    const cheapest = feedPrices[feedOrder[start[star]]];
    let volume = most[feedOrder[start[star]]];
    for (let f = start[star] + 1; f < start[star + 1] && volume < limit; f++) {
      const dearer = feedPrices[feedOrder[f]] - cheapest;
      let load = 0;
      for (let k = first; k < end; k++) if (gains[k] + dearer < 0) load += this.core.most[taken[k]];
      if (load <= volume) break;
      volume = Math.min(load, volume + most[feedOrder[f]], limit);
    }
    return volume;
  }

  /** What a volume costs beyond the cheapest feed's price. */
  private surcharge(star: number, volume: number): number {
    const { feedOrder, feedPrices } = this;
    const { start, most } = this.layout.feeds;
    let sum = 0;
    for (let f = start[star]; f < start[star + 1] && volume > 0; volume -= most[feedOrder[f++]])
      sum +=
        Math.min(volume, most[feedOrder[f]]) *
        (feedPrices[feedOrder[f]] - feedPrices[feedOrder[start[star]]]);
    return sum;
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
    const { feeds } = layout;
    for (let f = feeds.start[star]; f < feeds.start[star + 1] && volume > 0; f++) {
      const feed = this.feedOrder[f];
      const amount = Math.min(volume, feeds.most[feed]);
      excess[feeds.tail[feed]] += amount;
      volume -= amount;
      if (this.measuring)
        for (let p = 0; p < measures.length; p++) measures[p] += amount * feeds.rates[p][feed];
    }
    if (!this.measuring) return;
    for (let p = 0; p < measures.length; p++) {
      const own = rates[p];
      let sum = star < layout.choices.length ? layout.charges[p][star] : 0;
      for (let k = first; k < last; k++) sum += own[taken[k]] * most[taken[k]];
      measures[p] += last < first ? sum : sum + own[taken[last]] * this.lastAmounts[star];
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
    return value;
  }
}
