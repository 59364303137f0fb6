import { AT_UPPER, AT_LOWER, BASIC, type Flow } from "./flow";
import { ARTIFICIAL, rangeOf, tailOf } from "./network";
import { DRIFT } from "./tolerances";
import { doubtAbout } from "./potentials";
import type { CandidateList } from "./candidate-list";

/** A cycle of arcs without a capacity, whose costs add up to less than 0. */
export class UnboundedRay extends Error {
  constructor(readonly arcs: number[]) {
    super("The cost falls without end.");
  }
}

/** The steps of the network simplex, taken among the arcs of a candidate list. */
export class Pivots {
  /** How far each node's price has moved since the candidate list was costed. */
  private readonly shift: Float64Array;
  private cursor = 0;

  constructor(
    private readonly flow: Flow,
    private readonly list: CandidateList,
  ) {
    this.shift = new Float64Array(flow.network.nodeCount + 1);
  }

  /** Pivots until no listed arc gains more than `tolerance`, or more than rounding has left in doubt. */
  run(cost: Float64Array, tolerance: number): void {
    const { list, shift } = this;
    shift.fill(0);
    this.cursor = 0;
    const block = Math.ceil(Math.sqrt(list.count));
    // The bound only sends a long run back for exact prices; the caller goes on from there.
    for (let left = 20 * list.count; left > 0; left--) {
      const entry = this.choose(block, tolerance);
      if (entry < 0) return;
      const change = list.cost[entry] + shift[list.from[entry]] - shift[list.to[entry]];
      tolerance = Math.max(tolerance, -change * DRIFT) + 2 * doubtAbout(cost[list.arc[entry]]);
      this.pivot(entry, change);
    }
  }

  /** The best entry of the next block that has a gain, or −1. */
  private choose(block: number, tolerance: number): number {
    const { shift } = this;
    const { from, to, cost, count } = this.list;
    let best = -tolerance;
    let chosen = -1;
    let entry = this.cursor;
    for (let unseen = count; unseen > 0 && chosen < 0;) {
      if (entry >= count) entry = 0;
      const end = Math.min(entry + block, count);
      unseen -= end - entry;
      for (; entry < end; entry++) {
        const change = cost[entry] + shift[from[entry]] - shift[to[entry]];
        if (change < best) {
          best = change;
          chosen = entry;
        }
      }
    }
    this.cursor = entry;
    return chosen;
  }

  /** Sends as much as fits round the cycle apex → from → to → apex, and swaps the entry for the arc that blocks. */
  private pivot(entry: number, change: number): void {
    const { list } = this;
    const { tree, network, state } = this.flow;
    const { parent, size, residualUp, residualDown } = tree;
    const arc = list.arc[entry];
    const from = list.from[entry];
    const to = list.to[entry];

    // Of the arcs that block, the last in the cycle's direction leaves: that keeps the tree strongly feasible.
    let downResidual = Infinity;
    let downBlock = -1;
    let upResidual = Infinity;
    let upBlock = -1;
    let apex = from;
    for (let other = to; apex !== other;) {
      if (size[apex] < size[other]) {
        if (residualDown[apex] < downResidual) downResidual = residualDown[(downBlock = apex)];
        apex = parent[apex];
      } else {
        if (residualUp[other] <= upResidual) upResidual = residualUp[(upBlock = other)];
        other = parent[other];
      }
    }
    const capacity = rangeOf(network, arc);
    const amount = Math.min(downResidual, capacity, upResidual);
    if (amount === Infinity)
      throw new UnboundedRay([...this.pathUp(from, apex).reverse(), arc, ...this.pathUp(to, apex)]);
    if (amount > 0) {
      this.sendUp(from, apex, -amount);
      this.sendUp(to, apex, amount);
    }

    if (upResidual === amount) {
      this.release(entry, upBlock, parent[upBlock], upBlock);
      tree.rehang(upBlock, to, from, apex);
      this.hold(to, arc, amount, capacity - amount, change);
    } else if (capacity === amount) {
      state[arc] = -state[arc];
      list.set(entry, arc, to, from, -list.cost[entry]);
    } else {
      this.release(entry, downBlock, downBlock, parent[downBlock]);
      tree.rehang(downBlock, from, to, apex);
      this.hold(from, arc, capacity - amount, amount, -change);
    }
  }

  private pathUp(start: number, apex: number): number[] {
    const { parent, arc } = this.flow.tree;
    const arcs: number[] = [];
    for (let node = start; node !== apex; node = parent[node]) arcs.push(arc[node]);
    return arcs;
  }

  private sendUp(start: number, apex: number, amount: number): void {
    const { parent, residualUp, residualDown } = this.flow.tree;
    for (let node = start; node !== apex; node = parent[node]) {
      residualUp[node] -= amount;
      residualDown[node] += amount;
    }
  }

  /** Puts the tree's arc at `node`, which now has room only from `from` to `to`, in the list's place `entry`. */
  private release(entry: number, node: number, from: number, to: number): void {
    const { tree, network, state } = this.flow;
    const arc = tree.arc[node];
    if (arc === ARTIFICIAL) {
      this.list.set(entry, arc, from, to, Infinity);
    } else {
      state[arc] = tailOf(network, arc) === from ? AT_LOWER : AT_UPPER;
      this.list.set(entry, arc, from, to, this.shift[to] - this.shift[from]);
    }
  }

  /** Makes `arc` the tree's arc at `node`, and moves the prices of its subtree by `move`. */
  private hold(node: number, arc: number, residualUp: number, residualDown: number, move: number): void {
    const { shift } = this;
    const { tree, state } = this.flow;
    const { next } = tree;
    state[arc] = BASIC;
    tree.arc[node] = arc;
    tree.residualUp[node] = residualUp;
    tree.residualDown[node] = residualDown;
    // Only differences count, so the smaller side of the tree moves.
    const inside = tree.size[node];
    const outside = shift.length - inside;
    const step = inside <= outside ? move : -move;
    let at = inside <= outside ? node : next[tree.last[node]];
    for (let left = Math.min(inside, outside); left > 0; left--, at = next[at]) shift[at] += step;
  }
}
