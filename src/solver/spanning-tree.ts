import { ARTIFICIAL } from "./network";

/**
 * The basis of the network simplex: a tree that hangs from the root, with each arc kept at its lower end.
 * `next` and `previous` thread the nodes in preorder, so a subtree is the run from its top to its `last`.
 */
export class SpanningTree {
  readonly parent: Int32Array;
  readonly arc: Int32Array;
  /** How much more can flow from a node to its parent, and from the parent to it. */
  readonly residualUp: Float64Array;
  readonly residualDown: Float64Array;
  readonly size: Int32Array;
  readonly next: Int32Array;
  readonly previous: Int32Array;
  readonly last: Int32Array;

  constructor(readonly root: number) {
    const count = root + 1;
    this.parent = new Int32Array(count).fill(-1);
    this.arc = new Int32Array(count).fill(ARTIFICIAL);
    this.residualUp = new Float64Array(count);
    this.residualDown = new Float64Array(count);
    this.size = new Int32Array(count);
    this.next = new Int32Array(count);
    this.previous = new Int32Array(count);
    this.last = new Int32Array(count);
  }

  /** The nodes, each after its parent. */
  preorder(): Int32Array {
    const order = new Int32Array(this.root);
    for (let k = 0, node = this.next[this.root]; k < order.length; k++, node = this.next[node])
      order[k] = node;
    return order;
  }

  /** Builds the thread from `parent` alone; `order` has each node after its parent. */
  thread(order: Int32Array): void {
    const { parent, size, next, last, root } = this;
    size.fill(1);
    for (let node = 0; node <= root; node++) last[node] = node;
    this.link(root, root);
    for (let k = order.length - 1; k >= 0; k--) {
      const node = order[k];
      const above = parent[node];
      if (last[above] === above) last[above] = last[node];
      else this.link(last[node], next[above]);
      this.link(above, node);
      size[above] += size[node];
    }
    this.link(last[root], root);
  }

  /**
   * Cuts off the subtree of `top`, turns it so that its member `hook` comes on top, and hangs it from `anchor`.
   * `apex` is the nearest common ancestor of hook and anchor. The caller then sets the arc at `hook`.
   */
  rehang(top: number, hook: number, anchor: number, apex: number): void {
    const { parent, size, next, previous, last } = this;
    const moved = size[top];
    const oldEnd = last[top];
    this.link(previous[top], next[oldEnd]);
    for (let node = parent[top]; node >= 0 && last[node] === oldEnd; node = parent[node]) {
      last[node] = previous[top];
    }
    for (let node = parent[top]; node !== apex; node = parent[node]) size[node] -= moved;

    const end = this.rethread(top, hook);
    this.reversePath(top, hook, end);

    parent[hook] = anchor;
    this.link(end, next[anchor]);
    this.link(anchor, hook);
    for (let node = anchor; node >= 0 && last[node] === anchor; node = parent[node]) last[node] = end;
    for (let node = anchor; node !== apex; node = parent[node]) size[node] += moved;
  }

  /** Threads the subtree as seen from `hook`: its own run, then what is left of each ancestor's. Gives its end. */
  private rethread(top: number, hook: number): number {
    const { parent, next, previous, last } = this;
    let end = last[hook];
    let before = previous[hook];
    let after = next[end];
    for (let child = hook; child !== top; child = parent[child]) {
      const node = parent[child];
      const beforeNode = previous[node];
      this.link(end, node);
      if (last[node] === last[child]) {
        end = before;
      } else {
        this.link(before, after);
        end = last[node];
        after = next[end];
      }
      before = beforeNode;
    }
    return end;
  }

  /** Makes each node from `top` down to `hook` the child of the one that was below it. */
  private reversePath(top: number, hook: number, end: number): void {
    const { parent, arc, residualUp, residualDown, size, last } = this;
    const moved = size[top];
    let below = -1;
    let belowArc = 0;
    let belowUp = 0;
    let belowDown = 0;
    let belowSize = 0;
    for (let node = hook; below !== top;) {
      const above = parent[node];
      const ownArc = arc[node];
      const ownUp = residualUp[node];
      const ownDown = residualDown[node];
      const ownSize = size[node];
      parent[node] = below;
      arc[node] = belowArc;
      residualUp[node] = belowDown;
      residualDown[node] = belowUp;
      size[node] = moved - belowSize;
      last[node] = end;
      below = node;
      belowArc = ownArc;
      belowUp = ownUp;
      belowDown = ownDown;
      belowSize = ownSize;
      node = above;
    }
  }

  private link(first: number, second: number): void {
    this.next[first] = second;
    this.previous[second] = first;
  }
}
