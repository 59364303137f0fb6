import type { Shipments } from "../model/result";
import { Flow, STILL, type Basis } from "./flow";
import { ARTIFICIAL, headOf, tailOf, type Network } from "./network";
import { Pivots, stats } from "./pivots";
import { priceTree, reducedCost, zeroPrices, type Prices } from "./prices";
import { COST_ROUNDING, Shortlist } from "./shortlist";
import { SolverError } from "./solver-error";

/** Writes each lane's cost into the array, and gives a bound on their size. */
export type Costing = (cost: Float64Array) => number;

export interface Corner {
  shipments: Shipments;
  basis: Basis;
  /** They prove the plan best for the first costing. */
  prices: Prices;
}

/** A gain below this share of a typical cost is rounding. */
const GAIN_TOLERANCE = 1e-12;
/** Ties are judged more widely than gains, so that no true tie is missed. */
const TIE_FACTOR = 10;

/**
 * Finds cheapest plans. It prices the tree exactly, lists the most promising lanes, pivots among those, and
 * repeats until a look at all lanes finds no gain.
 */
export class NetworkSimplex {
  private readonly flow: Flow;
  private readonly list: Shortlist;
  private readonly pivots: Pivots;
  private readonly cost: Float64Array;

  constructor(network: Network) {
    this.flow = new Flow(network);
    this.list = new Shortlist(this.flow);
    this.pivots = new Pivots(this.flow, this.list);
    this.cost = new Float64Array(network.laneCount);
  }

  /** The cheapest plan by the first costing, with ties broken by the others in turn; null if there is no plan. */
  minimise([first, ...tieBreakers]: Costing[], start: Basis = this.flow.emptyBasis()): Corner | null {
    const { flow } = this;
    flow.restart(start);
    const optimum = this.descend(first);
    const frozen: Int8Array[] = [];
    let latest = optimum;
    for (const costing of tieBreakers) {
      frozen.push(flow.freedom.slice());
      if (!this.freezeAllButTies(latest.prices, latest.tolerance, frozen[frozen.length - 1])) break;
      latest = this.descend(costing);
    }
    if (flow.network.capacity) for (const freedom of frozen) this.thaw(freedom);
    const basis = flow.basis();
    const shipments = flow.shipments(basis);
    return shipments && { shipments, basis, prices: optimum.prices };
  }

  private descend(costing: Costing): { prices: Prices; tolerance: number } {
    const { flow, cost } = this;
    const { siteCount } = flow.network;
    // Dearer than any path through the network, so artificial arcs stay in use only if no plan exists.
    const penalty = (siteCount + 1) * costing(cost) || 1;
    const prices = zeroPrices(siteCount + 1);
    stats.rounds++;
    for (let left = 1000 + 10 * siteCount; left > 0; left--) {
      priceTree(flow, cost, penalty, prices);
      const tolerance = GAIN_TOLERANCE * this.typicalCost() + 1e-29 * penalty;
      stats.scans++;
      if (!this.list.refill(cost, prices, tolerance)) return { prices, tolerance };
      this.pivots.run(tolerance);
    }
    throw new SolverError("The search for the cheapest plan did not settle.");
  }

  /** A median of the costs being paid, which a few huge ones do not move. */
  private typicalCost(): number {
    const { tree, network } = this.flow;
    const paid: number[] = [];
    const stride = Math.ceil(network.siteCount / 64);
    for (let site = 0; site < network.siteCount; site += stride) {
      const arc = tree.arc[site];
      if (arc === ARTIFICIAL || arc >= network.laneCount || this.cost[arc] === 0) continue;
      if (tree.roomDown[site] > 0) paid.push(Math.abs(this.cost[arc]));
    }
    return Float64Array.from(paid).sort()[(paid.length - 1) >> 1] ?? 0;
  }

  /** Fixes every arc whose change would cost something, and leaves only those in `frozen`. False if no tie is left. */
  private freezeAllButTies(prices: Prices, tolerance: number, frozen: Int8Array): boolean {
    const { network, freedom } = this.flow;
    let tied = false;
    for (let arc = 0; arc < freedom.length; arc++) {
      if (freedom[arc] === STILL) continue;
      const cost = arc < network.laneCount ? this.cost[arc] : 0;
      const change = Math.abs(reducedCost(prices, cost, tailOf(network, arc), headOf(network, arc)));
      if (change > TIE_FACTOR * (tolerance + COST_ROUNDING * Math.abs(cost))) {
        freedom[arc] = STILL;
      } else {
        frozen[arc] = STILL;
        tied = true;
      }
    }
    return tied;
  }

  private thaw(frozen: Int8Array): void {
    const { freedom } = this.flow;
    for (let arc = 0; arc < frozen.length; arc++) if (frozen[arc] !== STILL) freedom[arc] = frozen[arc];
  }
}
