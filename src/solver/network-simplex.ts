import { steps } from "../model/lane-index";
import type { Shipments } from "../model/result";
import type { Costing } from "./blend";
import { Flow, STILL, type Basis } from "./flow";
import { LanePicker } from "./lane-picker";
import { ARTIFICIAL, headOf, tailOf, type Network } from "./network";
import { Pivots } from "./pivots";
import { beyondRounding, priceTree, reducedCost, type Prices } from "./prices";
import { Shortlist } from "./shortlist";
import { SolverError } from "./solver-error";

export interface Corner {
  shipments: Shipments;
  basis: Basis;
}

interface Optimum {
  prices: Prices;
  tolerance: number;
  /** Of the changes worth a look. It lies above any that could count as a tie. */
  limit: number;
}

/** A gain below this share of a typical cost is rounding. */
const GAIN_TOLERANCE = 1e-12;
/** Ties are judged more widely than gains, so that no true tie is missed. */
const TIE_FACTOR = 10;
/** The picks of this many looks at all lanes are kept for `improve`. */
const KEPT_LOOKS = 2;
/** How many lanes each site puts forward at a look. */
const FIRST_PICKS = 3;
const MOST_PICKS = 12;
const LOOKS_A_DOUBLING = 4;
/** A lane is put forward only if it is dearer than the prices allow by less than this share of a typical cost. */
const NEAR_SHARE = 0.5;
/** The prices keep costs apart that differ by up to this factor. */
const WIDEST_SPAN = 1e14;

/**
 * Finds cheapest plans. It prices the tree exactly, lists the most promising lanes, pivots among those, and
 * repeats until a look at all lanes finds no gain.
 */
export class NetworkSimplex {
  private readonly flow: Flow;
  private readonly picker: LanePicker;
  private readonly list: Shortlist;
  private readonly pivots: Pivots;
  /** By arc; the slack arcs' stay 0. */
  private readonly cost: Float64Array;
  private readonly slackArcs: Int32Array;
  private readonly marks: Uint8Array;
  private readonly sample = new Float64Array(32);
  private recentPicks: Int32Array[] = [];

  constructor(network: Network) {
    const { laneCount, siteCount } = network;
    this.flow = new Flow(network);
    this.picker = new LanePicker(this.flow);
    this.list = new Shortlist(this.flow);
    this.pivots = new Pivots(this.flow, this.list);
    this.cost = new Float64Array(laneCount + siteCount);
    this.slackArcs = new Int32Array(siteCount).map((_, site) => laneCount + site);
    this.marks = new Uint8Array(laneCount + siteCount);
  }

  /**
   * The cheapest plan by the first costing, with the prices that prove it, and with ties broken by the other
   * costings in turn. Null if there is no plan.
   */
  minimise(
    [first, ...tieBreakers]: Costing[],
    start = this.flow.emptyBasis(),
  ): (Corner & { prices: Prices }) | null {
    this.flow.restart(start);
    const optimum = this.descend(first);
    let latest = optimum;
    let tied: Int32Array | undefined;
    for (const costing of tieBreakers) {
      tied = this.ties(latest, tied);
      if (tied.every((arc) => this.flow.freedom[arc] === STILL)) break;
      latest = this.descend(costing, tied);
    }
    const corner = this.corner();
    return corner && { ...corner, prices: optimum.prices };
  }

  /** A plan at least as cheap as `start`, found quickly among the lanes that have lately looked promising. */
  improve(costing: Costing, start: Basis): Corner | null {
    this.flow.restart(start);
    const among = this.union([...this.recentPicks, this.slackArcs, this.flow.tree.arc]);
    this.pivot([among], this.price(this.setCosts(costing, among)));
    return this.corner();
  }

  private corner(): Corner | null {
    const basis = this.flow.basis();
    const shipments = this.flow.shipments(basis);
    return shipments && { shipments, basis };
  }

  /** Pivots to the optimum among all arcs, or among some, which must include the tree's. */
  private descend(costing: Costing, among?: Int32Array): Optimum {
    const ceiling = this.setCosts(costing, among);
    const optimum = this.settle(ceiling, among);
    if (ceiling === costing.largest || !this.pays(ceiling)) return optimum;
    costing.write(this.cost, among);
    return this.settle(costing.largest, among);
  }

  /**
   * Writes the costs, cut off at the ceiling that it returns. A cost such as 1e99 would drown the others even in
   * the prices' two parts, and a plan that avoids the lanes so cheapened is best for their true costs too.
   */
  private setCosts({ write, smallest, largest }: Costing, among?: Int32Array): number {
    const { cost } = this;
    write(cost, among);
    const ceiling = Math.min(largest, WIDEST_SPAN * smallest);
    if (ceiling < largest) for (const arc of among ?? cost.keys()) cost[arc] = Math.min(cost[arc], ceiling);
    return ceiling;
  }

  /** Whether the flow is no plan, or rests on a cost as large in size as `ceiling`. */
  private pays(ceiling: number): boolean {
    return this.corner()?.shipments.lanes.some((lane) => Math.abs(this.cost[lane]) >= ceiling) ?? true;
  }

  private settle(largest: number, among?: Int32Array): Optimum {
    const { siteCount } = this.flow.network;
    for (let look = 0; look < 1000 + 10 * siteCount; look++) {
      const optimum = this.price(largest);
      // Where a few picks do not settle it, many lanes are in use at each site, or the way is long.
      const picks = Math.min(FIRST_PICKS * 2 ** Math.floor(look / LOOKS_A_DOUBLING), MOST_PICKS);
      if (!this.pivot(among ? [among] : [this.look(optimum, picks), this.slackArcs], optimum)) return optimum;
    }
    throw new SolverError("The search for the cheapest plan did not settle.");
  }

  private price(largest: number): Optimum {
    const { siteCount } = this.flow.network;
    // Dearer than any path through the network, so artificial arcs stay in use only if no plan exists.
    const penalty = (siteCount + 1) * largest || 1;
    const prices = priceTree(this.flow, this.cost, penalty);
    const typical = this.typicalCost();
    const limit = typical > 0 ? Math.max(NEAR_SHARE * typical, GAIN_TOLERANCE * largest) : Infinity;
    return { prices, tolerance: GAIN_TOLERANCE * typical + 1e-29 * penalty, limit };
  }

  /** False when none of the arcs offers a gain. */
  private pivot(arcs: Int32Array[], { prices, tolerance }: Optimum): boolean {
    const gains = this.list.fill(arcs, this.cost, prices) > tolerance;
    if (gains) this.pivots.run(this.cost, tolerance);
    return gains;
  }

  private look({ prices, limit }: Optimum, picks: number): Int32Array {
    const picked = this.picker.pick(this.cost, prices, picks, limit);
    this.recentPicks = [picked, this.flow.tree.arc.slice(), ...this.recentPicks].slice(0, 2 * KEPT_LOOKS);
    return picked;
  }

  /** A median of the costs being paid, which a few huge ones do not move. */
  private typicalCost(): number {
    const { tree, network } = this.flow;
    const { sample } = this;
    const stride = Math.ceil(network.siteCount / sample.length);
    let count = 0;
    for (let site = 0; site < network.siteCount; site += stride) {
      const arc = tree.arc[site];
      if (arc !== ARTIFICIAL && this.cost[arc] !== 0 && tree.roomDown[site] > 0)
        sample[count++] = Math.abs(this.cost[arc]);
    }
    return count === 0 ? 0 : sample.fill(Infinity, count).sort()[(count - 1) >> 1];
  }

  /** The arcs whose flow can change at no cost, and the tree's. To break ties is to pivot among these alone. */
  private ties({ prices, tolerance }: Optimum, among?: Int32Array): Int32Array {
    const { cost } = this;
    const { network, tree } = this.flow;
    const isTied = (arc: number): boolean => {
      const change = reducedCost(prices, cost[arc], tailOf(network, arc), headOf(network, arc));
      return Math.abs(beyondRounding(change / TIE_FACTOR, cost[arc])) <= tolerance;
    };

    const seen = among
      ? [among]
      : [this.picker.allWithin(isTied) ?? steps(network.laneCount), this.slackArcs];
    return this.union([...seen.map((arcs) => arcs.filter(isTied)), tree.arc]);
  }

  private union(groups: Int32Array[]): Int32Array {
    const { marks } = this;
    const arcs = new Int32Array(groups.reduce((sum, { length }) => sum + length, 0));
    let count = 0;
    for (const group of groups) {
      for (let k = 0; k < group.length; k++) {
        if (group[k] === ARTIFICIAL || marks[group[k]]) continue;
        marks[group[k]] = 1;
        arcs[count++] = group[k];
      }
    }
    for (let k = 0; k < count; k++) marks[arcs[k]] = 0;
    return arcs.subarray(0, count);
  }
}
