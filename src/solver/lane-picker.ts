import { STILL, type Flow } from "./flow";
import { beyondRounding, type Prices } from "./prices";

/** Looks at every lane, and picks the few at each site whose change would cost least. */
export class LanePicker {
  /** How many lanes each site puts forward. */
  private picks = 0;
  private lane = new Int32Array(0);
  private change = new Float64Array(0);
  /** The change that a lane must beat to be picked by a site. */
  private readonly bar: Float64Array;

  constructor(private readonly flow: Flow) {
    this.bar = new Float64Array(flow.network.siteCount);
  }

  /** Every site's first pick, then every site's second, and so on. A lane may stand twice. */
  pick(cost: Float64Array, prices: Prices, picks: number): Int32Array {
    const { firstLane, sourceCount, siteCount } = this.flow.network;
    if (picks !== this.picks) {
      this.picks = picks;
      this.lane = new Int32Array(siteCount * picks);
      this.change = new Float64Array(siteCount * picks);
    }
    this.change.fill(Infinity);
    this.bar.fill(Infinity);
    for (let source = 0; source < sourceCount; source++) {
      const first = firstLane[source];
      const end = firstLane[source + 1];
      // Each source starts elsewhere, lest all pick the same destinations among equal costs.
      const start = first + Math.floor(((end - first) * source) / sourceCount);
      this.scan(source, start, end, cost, prices);
      this.scan(source, first, start, cost, prices);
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

  private scan(
    source: number,
    start: number,
    end: number,
    cost: Float64Array,
    { coarse, fine }: Prices,
  ): void {
    const { bar } = this;
    const { freedom } = this.flow;
    const { destination, sourceCount } = this.flow.network;
    const ownCoarse = coarse[source];
    const ownFine = fine[source];
    let ownBar = bar[source];
    for (let lane = start; lane < end; lane++) {
      const site = sourceCount + destination[lane];
      const rough = freedom[lane] * (cost[lane] + (ownCoarse - coarse[site]) + (ownFine - fine[site]));
      if ((rough >= ownBar && rough >= bar[site]) || freedom[lane] === STILL) continue;
      const change = beyondRounding(rough, cost[lane]);
      if (change < bar[site]) this.keep(site, lane, change);
      if (change < ownBar) {
        this.keep(source, lane, change);
        ownBar = bar[source];
      }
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
