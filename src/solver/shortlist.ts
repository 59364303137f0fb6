import { RISES, STILL, type Flow } from "./flow";
import { headOf, tailOf } from "./network";
import { reducedCost, type Prices } from "./prices";

/** How many lanes each site puts forward. */
const PICKS = Number(globalThis.process?.env.PICKS ?? 5);
/** A reduced cost is known only to this share of the lane's own cost. */
export const COST_ROUNDING = 2e-15;

/**
 * The arcs that the simplex tries between two looks at all lanes: each site's most promising few.
 * An entry points the way that its arc's flow can change, and costs what a unit that way would add.
 */
export class Shortlist {
  count = 0;
  readonly arc: Int32Array;
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly cost: Float64Array;
  private readonly pickedLane: Int32Array;
  private readonly pickedCost: Float64Array;
  /** The cost that a lane must beat to be picked by a site. */
  private readonly bar: Float64Array;

  constructor(private readonly flow: Flow) {
    const { siteCount } = flow.network;
    const room = siteCount * (PICKS + 1);
    this.arc = new Int32Array(room);
    this.from = new Int32Array(room);
    this.to = new Int32Array(room);
    this.cost = new Float64Array(room);
    this.pickedLane = new Int32Array(siteCount * PICKS);
    this.pickedCost = new Float64Array(siteCount * PICKS);
    this.bar = new Float64Array(siteCount);
  }

  /** Looks at every arc and lists the best. False when none would gain more than `tolerance`: the flow is optimal. */
  refill(cost: Float64Array, prices: Prices, tolerance: number): boolean {
    const { firstLane, sourceCount } = this.flow.network;
    this.pickedCost.fill(Infinity);
    this.bar.fill(Infinity);
    for (let source = 0; source < sourceCount; source++) {
      const first = firstLane[source];
      const end = firstLane[source + 1];
      // Each source starts elsewhere, lest all pick the same destinations among equal costs.
      const start = first + Math.floor(((end - first) * source) / sourceCount);
      this.scan(source, start, end, cost, prices);
      this.scan(source, first, start, cost, prices);
    }
    this.collect(prices);
    for (let k = 0; k < this.count; k++) if (this.cost[k] < -tolerance) return true;
    return false;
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
      let change = freedom[lane] * (cost[lane] + (ownCoarse - coarse[site]) + (ownFine - fine[site]));
      if ((change >= ownBar && change >= bar[site]) || freedom[lane] === STILL) continue;
      if (Math.abs(change) <= COST_ROUNDING * Math.abs(cost[lane])) change = 0;
      if (change < bar[site]) this.pick(site, lane, change);
      if (change < ownBar) {
        this.pick(source, lane, change);
        ownBar = bar[source];
      }
    }
  }

  private pick(site: number, lane: number, change: number): void {
    const { pickedLane, pickedCost } = this;
    const first = site * PICKS;
    let place = first + PICKS - 1;
    for (; place > first && pickedCost[place - 1] > change; place--) {
      pickedCost[place] = pickedCost[place - 1];
      pickedLane[place] = pickedLane[place - 1];
    }
    pickedCost[place] = change;
    pickedLane[place] = lane;
    this.bar[site] = pickedCost[first + PICKS - 1];
  }

  private collect(prices: Prices): void {
    const { network, freedom } = this.flow;
    const { siteCount, laneCount } = network;
    this.count = 0;
    for (let rank = 0; rank < PICKS; rank++) {
      for (let site = 0; site < siteCount; site++) {
        const place = site * PICKS + rank;
        if (this.pickedCost[place] < Infinity) this.add(this.pickedLane[place], this.pickedCost[place]);
      }
    }
    for (let arc = laneCount; arc < laneCount + siteCount; arc++) {
      this.add(arc, reducedCost(prices, 0, tailOf(network, arc), headOf(network, arc)));
    }
    for (let k = 0; k < this.count; k++) {
      freedom[this.arc[k]] = this.from[k] === tailOf(network, this.arc[k]) ? RISES : -RISES;
    }
  }

  /** Lists an arc, and holds it STILL until the list is whole, so that both its ends cannot list it. */
  private add(arc: number, change: number): void {
    const { network, freedom } = this.flow;
    if (freedom[arc] === STILL) return;
    const tail = tailOf(network, arc);
    const head = headOf(network, arc);
    this.set(
      this.count++,
      arc,
      freedom[arc] === RISES ? tail : head,
      freedom[arc] === RISES ? head : tail,
      change,
    );
    freedom[arc] = STILL;
  }

  set(entry: number, arc: number, from: number, to: number, change: number): void {
    this.arc[entry] = arc;
    this.from[entry] = from;
    this.to[entry] = to;
    this.cost[entry] = change;
  }
}
