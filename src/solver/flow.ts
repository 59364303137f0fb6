import type { Shipments } from "../model/result";
import { ARTIFICIAL, capacityOf, tailOf, type Network } from "./network";
import { toShipments } from "./plan";
import { SpanningTree } from "./spanning-tree";

/** A corner of the feasible plans, small enough to keep. The simplex can start from it again. */
export interface Basis {
  /** The sites, each after its parent. */
  order: Int32Array;
  parent: Int32Array;
  arc: Int32Array;
  /** The lanes outside the tree that carry their capacity. */
  full: number[];
}

/** How an arc outside the tree may change. An arc in the tree, or one that is fixed, is STILL. */
export const RISES = 1;
export const FALLS = -1;
export const STILL = 0;

// Amounts typed to 15 digits cancel to within this share of their sum.
const ROUNDING = 1e-14;

/** A basic flow through a network: a tree, and every other arc either empty or full. */
export class Flow {
  readonly tree: SpanningTree;
  readonly freedom: Int8Array;
  private readonly emptyFreedom: Int8Array;
  /** Scratch space: the amount on each lane. */
  private readonly carried: Float64Array;

  constructor(readonly network: Network) {
    const { laneCount, siteCount, capacity } = network;
    this.tree = new SpanningTree(siteCount);
    this.emptyFreedom = new Int8Array(laneCount + siteCount).fill(RISES);
    for (let arc = capacity ? 0 : laneCount; arc < laneCount + siteCount; arc++) {
      if (capacityOf(network, arc) === 0) this.emptyFreedom[arc] = STILL;
    }
    this.freedom = this.emptyFreedom.slice();
    this.carried = new Float64Array(laneCount);
  }

  /** Nothing shipped: every site hangs from the root by its slack arc. */
  emptyBasis(): Basis {
    const { siteCount, laneCount } = this.network;
    const order = new Int32Array(siteCount).map((_, site) => site);
    const parent = new Int32Array(siteCount).fill(siteCount);
    return { order, parent, arc: order.map((site) => laneCount + site), full: [] };
  }

  basis(): Basis {
    const { tree, freedom, network } = this;
    const full: number[] = [];
    if (network.capacity) {
      for (let lane = freedom.indexOf(FALLS); lane >= 0; lane = freedom.indexOf(FALLS, lane + 1))
        full.push(lane);
    }
    return { order: tree.preorder(), parent: tree.parent.slice(), arc: tree.arc.slice(), full };
  }

  /**
   * Takes up a basis, which may be one for other amounts. Where an arc cannot carry what the subtree below it
   * needs, an artificial arc takes over. Every site can then send more to the root: the tree is strongly
   * feasible, which is what keeps the simplex from cycling.
   */
  restart(basis: Basis): void {
    const { tree, freedom, network } = this;
    freedom.set(this.emptyFreedom);
    const full = basis.full.filter((lane) => freedom[lane] === RISES && capacityOf(network, lane) < Infinity);
    for (const lane of full) freedom[lane] = FALLS;
    const hang = (site: number, parent: number, arc: number, roomUp: number, roomDown: number): void => {
      tree.parent[site] = parent;
      tree.arc[site] = arc;
      tree.roomUp[site] = roomUp;
      tree.roomDown[site] = roomDown;
    };
    this.sendUp({ ...basis, full }, (site, surplus) => {
      const arc = basis.arc[site];
      let sent = 0;
      if (arc !== ARTIFICIAL) {
        const capacity = capacityOf(network, arc);
        const [least, most] = tailOf(network, arc) === site ? [0, capacity] : [-capacity, 0];
        if (surplus >= least && surplus < most) {
          freedom[arc] = STILL;
          hang(site, basis.parent[site], arc, most - surplus, surplus - least);
          return surplus;
        }
        sent = Math.min(Math.max(surplus, least), most);
        if (sent !== 0) freedom[arc] = FALLS;
      }
      const rest = surplus - sent;
      if (rest >= 0) hang(site, tree.root, ARTIFICIAL, Infinity, rest);
      else hang(site, tree.root, ARTIFICIAL, -rest, Infinity);
      return sent;
    });
    tree.thread(basis.order);
  }

  /** The basis's plan, worked out afresh so that no rounding from the pivots stays; null if it is no real plan. */
  shipments(basis: Basis): Shipments | null {
    const { network } = this;
    const { carried } = this;
    const used = [...basis.full];
    for (const lane of used) carried[lane] = capacityOf(network, lane);
    let real = true;
    this.sendUp(basis, (site, surplus) => {
      const arc = basis.arc[site];
      const amount = site < network.sourceCount ? surplus : -surplus;
      if (arc === ARTIFICIAL) {
        real &&= surplus === 0;
      } else if (arc < network.laneCount && amount > 0) {
        used.push(arc);
        carried[arc] = Math.min(amount, capacityOf(network, arc));
      }
      return surplus;
    });
    return real ? toShipments(used, (lane) => carried[lane]) : null;
  }

  /** Visits the sites from the leaves up with their subtree's surplus; `send` says how much goes to the parent. */
  private sendUp({ order, parent, full }: Basis, send: (site: number, surplus: number) => number): void {
    const { network } = this;
    const surplus = new Float64Array(network.siteCount + 1);
    surplus.set(network.balance);
    const turnover = new Float64Array(surplus.length);
    for (const lane of full) {
      const amount = capacityOf(network, lane);
      const from = network.source[lane];
      const to = network.sourceCount + network.destination[lane];
      surplus[from] -= amount;
      surplus[to] += amount;
      turnover[from] += amount;
      turnover[to] += amount;
    }
    for (let k = order.length - 1; k >= 0; k--) {
      const site = order[k];
      turnover[site] += Math.abs(network.balance[site]);
      const left = Math.abs(surplus[site]) <= ROUNDING * turnover[site] ? 0 : surplus[site];
      surplus[parent[site]] += send(site, left);
      turnover[parent[site]] += turnover[site];
    }
  }
}
