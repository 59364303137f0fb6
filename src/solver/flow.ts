import { ARTIFICIAL, lowerOf, rangeOf, tailOf, toFlows, type Flows, type Network } from "./network";
import { SpanningTree } from "./spanning-tree";
import { BALANCE_ROUNDING } from "./tolerances";

/** A basic solution in a form small enough to keep. The simplex can start from it again. */
export interface Basis {
  /** The nodes, each after its parent. */
  order: Int32Array;
  parent: Int32Array;
  arc: Int32Array;
  /** The arcs outside the tree that carry their capacity. */
  full: number[];
}

/** An arc's state, as the sign of the way that its flow may change. One whose bounds meet counts as BASIC. */
export const AT_LOWER = 1;
export const AT_UPPER = -1;
export const BASIC = 0;

/** A basic flow through a network: a tree, and every other arc at one of its bounds. */
export class Flow {
  readonly tree: SpanningTree;
  readonly state: Int8Array;
  private readonly emptyState: Int8Array;
  /** The arcs whose lower bound is above 0. */
  private readonly floored: number[] = [];
  /** Whether some lower bound lies above its capacity. */
  private readonly crossed: boolean = false;
  /** Scratch space: the amount on each arc. */
  private readonly carried: Float64Array;

  constructor(readonly network: Network) {
    const { arcCount, nodeCount, lower, capacity } = network;
    this.tree = new SpanningTree(nodeCount);
    this.emptyState = new Int8Array(arcCount + nodeCount);
    this.state = new Int8Array(arcCount + nodeCount);
    this.carried = new Float64Array(arcCount);
    this.emptyState.fill(AT_LOWER);
    for (let arc = capacity || lower ? 0 : arcCount; arc < arcCount + nodeCount; arc++) {
      const range = rangeOf(network, arc);
      if (range <= 0) this.emptyState[arc] = BASIC;
      if (range < 0) this.crossed = true;
      if (lowerOf(network, arc) > 0) this.floored.push(arc);
    }
  }

  /** Nothing shipped: every node hangs from the root by its slack arc. */
  emptyBasis(): Basis {
    const { nodeCount, arcCount } = this.network;
    const order = new Int32Array(nodeCount).map((_, node) => node);
    const parent = new Int32Array(nodeCount).fill(nodeCount);
    return { order, parent, arc: order.map((node) => arcCount + node), full: [] };
  }

  basis(): Basis {
    const { tree, state, network } = this;
    const full: number[] = [];
    if (network.capacity) {
      for (let arc = state.indexOf(AT_UPPER); arc >= 0; arc = state.indexOf(AT_UPPER, arc + 1))
        full.push(arc);
    }
    return { order: tree.preorder(), parent: tree.parent.slice(), arc: tree.arc.slice(), full };
  }

  /**
   * Takes up a basis, which may be one for other amounts. Where an arc cannot carry what the subtree below it
   * needs, an artificial arc takes over. Every node can then send more to the root: the tree is strongly
   * feasible (Cunningham, 1976), which is what keeps the simplex from cycling.
   */
  restart(basis: Basis): void {
    const { tree, state, network } = this;
    state.set(this.emptyState);
    const full = basis.full.filter((arc) => state[arc] === AT_LOWER && rangeOf(network, arc) < Infinity);
    for (const arc of full) state[arc] = AT_UPPER;
    const hang = (node: number, parent: number, arc: number, up: number, down: number): void => {
      tree.parent[node] = parent;
      tree.arc[node] = arc;
      tree.residualUp[node] = up;
      tree.residualDown[node] = down;
    };
    this.sendUp({ ...basis, full }, (node, surplus) => {
      const arc = basis.arc[node];
      let sent = 0;
      if (arc !== ARTIFICIAL) {
        const range = Math.max(0, rangeOf(network, arc));
        const [least, most] = tailOf(network, arc) === node ? [0, range] : [-range, 0];
        if (surplus >= least && surplus < most) {
          state[arc] = BASIC;
          hang(node, basis.parent[node], arc, most - surplus, surplus - least);
          return surplus;
        }
        sent = Math.min(Math.max(surplus, least), most);
        if (sent !== 0) state[arc] = AT_UPPER;
      }
      const rest = surplus - sent;
      if (rest >= 0) hang(node, tree.root, ARTIFICIAL, Infinity, rest);
      else hang(node, tree.root, ARTIFICIAL, -rest, Infinity);
      return sent;
    });
    tree.thread(basis.order);
  }

  /**
   * The basis's flows, worked out afresh so that no rounding from the pivots stays. They are a plan only if no
   * node is left with a surplus, or with a deficit, which is a negative one.
   */
  flows(basis: Basis): { flows: Flows; feasible: boolean; stranded: Map<number, number> } {
    const { network, carried } = this;
    const used = [...this.floored];
    for (const arc of used) carried[arc] = lowerOf(network, arc);
    const carry = (arc: number, above: number): void => {
      const lower = lowerOf(network, arc);
      if (lower === 0) used.push(arc);
      carried[arc] = above >= rangeOf(network, arc) ? network.capacity![arc] : lower + above;
    };
    for (const arc of basis.full) carry(arc, Infinity);
    const stranded = new Map<number, number>();
    this.sendUp(basis, (node, surplus) => {
      const arc = basis.arc[node];
      if (arc === ARTIFICIAL) {
        if (surplus !== 0) stranded.set(node, surplus);
      } else if (arc < network.arcCount) {
        const amount = network.tail[arc] === node ? surplus : -surplus;
        if (amount > 0) carry(arc, amount);
      }
      return surplus;
    });
    const feasible = stranded.size === 0 && !this.crossed;
    return { flows: toFlows(used, (arc) => carried[arc]), feasible, stranded };
  }

  /** Visits the nodes from the leaves up with their subtree's surplus; `send` says how much goes to the parent. */
  private sendUp({ order, parent, full }: Basis, send: (node: number, surplus: number) => number): void {
    const { network } = this;
    const surplus = new Float64Array(network.nodeCount + 1);
    surplus.set(network.balance);
    const turnover = new Float64Array(surplus.length);
    const move = (arc: number, amount: number): void => {
      surplus[network.tail[arc]] -= amount;
      surplus[network.head[arc]] += amount;
      turnover[network.tail[arc]] += amount;
      turnover[network.head[arc]] += amount;
    };
    for (const arc of this.floored) move(arc, lowerOf(network, arc));
    for (const arc of full) move(arc, rangeOf(network, arc));
    for (let k = order.length - 1; k >= 0; k--) {
      const node = order[k];
      turnover[node] += Math.abs(network.balance[node]);
      const left = Math.abs(surplus[node]) <= BALANCE_ROUNDING * turnover[node] ? 0 : surplus[node];
      surplus[parent[node]] += send(node, left);
      turnover[parent[node]] += turnover[node];
    }
  }
}
