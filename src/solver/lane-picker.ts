import { FALLS, STILL, type Flow } from "./flow";
import { beyondRounding, coarseError, reducedCost, type Prices } from "./prices";

/** Looks at every lane, and picks the few at each site whose change would cost least. */
export class LanePicker {
  /** How many lanes each site puts forward. */
  private picks = 0;
  private lane = new Int32Array(0);
  private change = new Float64Array(0);
  /** The change that a lane must beat to be picked by a site. */
  private readonly bar: Float64Array;
  /** Scratch space: the lanes of one source that deserve a closer look. */
  private readonly sifted: Int32Array;

  constructor(private readonly flow: Flow) {
    const { siteCount, sourceCount } = flow.network;
    this.bar = new Float64Array(siteCount);
    this.sifted = new Int32Array(siteCount - sourceCount);
  }

  /**
   * Every site's first pick, then every site's second, and so on. A lane may stand twice. Lanes whose change would
   * cost `limit` or more may be passed over.
   */
  pick(cost: Float64Array, prices: Prices, picks: number, limit: number): Int32Array {
    const { firstLane, sourceCount, siteCount } = this.flow.network;
    if (picks !== this.picks) {
      this.picks = picks;
      this.lane = new Int32Array(siteCount * picks);
      this.change = new Float64Array(siteCount * picks);
    }
    this.change.fill(Infinity);
    this.bar.fill(Infinity);
    const atDestination = prices.coarse.subarray(sourceCount);
    const reach = limit + coarseError(prices);
    for (let source = 0; source < sourceCount; source++) {
      const first = firstLane[source];
      const end = firstLane[source + 1];
      // Each source starts elsewhere, lest all pick the same destinations among equal costs.
      const start = first + Math.floor(((end - first) * source) / sourceCount);
      const below = reach - prices.coarse[source];
      const count = this.sift(start, end, 0, cost, atDestination, below);
      this.offer(source, this.sift(first, start, count, cost, atDestination, below), cost, prices);
    }
    return this.byRank();
  }

  /**
   * The last picks, if they hold every lane that is `near`, which must go by the size of the change. They do when
   * no source has filled its places with such lanes.
   */
  allWithin(near: (lane: number) => boolean): Int32Array | null {
    const { lane, bar, picks } = this;
    for (let source = 0; source < this.flow.network.sourceCount; source++) {
      if (bar[source] < Infinity && near(lane[(source + 1) * picks - 1])) return null;
    }
    return this.byRank();
  }

  /**
   * Adds to the `count` sifted lanes those that are full, or whose cost less their destination's price is `below`.
   * Much of a large solve's time goes here, so it goes by the coarse prices alone and calls nothing.
   */
  private sift(
    start: number,
    end: number,
    count: number,
    cost: Float64Array,
    price: Float64Array,
    below: number,
  ): number {
    const { sifted } = this;
    const { freedom } = this.flow;
    const { destination, capacity } = this.flow.network;
    const capped = capacity !== null;
    for (let lane = start; lane < end; lane++) {
      if (cost[lane] - price[destination[lane]] < below || (capped && freedom[lane] === FALLS))
        sifted[count++] = lane;
    }
    return count;
  }

  /** Offers the sifted lanes to the sites at their ends. */
  private offer(source: number, count: number, cost: Float64Array, prices: Prices): void {
    const { bar, sifted } = this;
    const { freedom } = this.flow;
    const { destination, sourceCount } = this.flow.network;
    for (let k = 0; k < count; k++) {
      const lane = sifted[k];
      const site = sourceCount + destination[lane];
      const rough = freedom[lane] * reducedCost(prices, cost[lane], source, site);
      if ((rough >= bar[source] && rough >= bar[site]) || freedom[lane] === STILL) continue;
      const change = beyondRounding(rough, cost[lane]);
      if (change < bar[site]) this.keep(site, lane, change);
      if (change < bar[source]) this.keep(source, lane, change);
    }
  }

  private keep(site: number, newLane: number, newChange: number): void {
    const { lane, change, picks } = this;
    const first = site * picks;
    let place = first + picks - 1;
    for (; place > first && change[place - 1] > newChange; place--) {
      change[place] = change[place - 1];
      lane[place] = lane[place - 1];
    }
    change[place] = newChange;
    lane[place] = newLane;
    this.bar[site] = change[first + picks - 1];
  }

  private byRank(): Int32Array {
    const { lane, change, picks } = this;
    const picked = new Int32Array(lane.length);
    let count = 0;
    for (let rank = 0; rank < picks; rank++) {
      for (let place = rank; place < lane.length; place += picks) {
        if (change[place] < Infinity) picked[count++] = lane[place];
      }
    }
    return picked.subarray(0, count);
  }
}
