import { AT_UPPER, BASIC, type Flow } from "./flow";
import type { Network } from "./network";
import { beyondRounding, coarseError, reducedCost, type Potentials } from "./potentials";

/** Arcs that share their tail, and stand a stride apart. */
interface Run {
  first: number;
  count: number;
}

function runsOf({ tail, arcCount, stride = 1 }: Network): Run[] {
  const runs: Run[] = [];
  for (let layer = 0; layer < stride; layer++) {
    for (let first = layer; first < arcCount;) {
      const end = endOfRun(tail, first, stride);
      runs.push({ first, count: (end - first) / stride });
      first = end;
    }
  }
  return runs;
}

function endOfRun(tail: Int32Array, first: number, stride: number): number {
  const node = tail[first];
  let end = first;
  while (end < tail.length && tail[end] === node) end += stride;
  return end;
}

/** The pricing pass: it looks at every arc, and makes candidates of the few at each node that would cost least. */
export class Pricing {
  /** How many candidates each node puts forward. */
  private places = 0;
  /** The first arc at its capacity, or −1. Often only sites are full, and their arcs come last. */
  private firstFull = -1;
  private arc = new Int32Array(0);
  private reduced = new Float64Array(0);
  /** The reduced cost that an arc must beat to be a node's candidate. */
  private readonly bar: Float64Array;
  private readonly runs: Run[];
  /** Scratch space: the arcs of one run that deserve a closer look. */
  private readonly sifted: Int32Array;

  constructor(private readonly flow: Flow) {
    this.bar = new Float64Array(flow.network.nodeCount);
    this.runs = runsOf(flow.network);
    this.sifted = new Int32Array(this.runs.reduce((most, { count }) => Math.max(most, count), 0));
  }

  /**
   * Every node's first candidate, then every node's second, and so on. An arc may stand twice. Arcs whose reduced
   * cost is `limit` or more may be passed over.
   */
  pass(cost: Float64Array, potentials: Potentials, places: number, limit: number): Int32Array {
    const { tail, nodeCount, stride = 1 } = this.flow.network;
    if (places !== this.places) {
      this.places = places;
      this.arc = new Int32Array(nodeCount * places);
      this.reduced = new Float64Array(nodeCount * places);
    }
    this.reduced.fill(Infinity);
    this.bar.fill(Infinity);
    const { coarse } = potentials;
    const reach = limit + coarseError(potentials);
    const { runs } = this;
    this.firstFull = this.flow.network.capacity ? this.flow.state.indexOf(AT_UPPER) : -1;
    for (let run = 0; run < runs.length; run++) {
      const { first, count } = runs[run];
      // Each run starts elsewhere, lest all choose the same heads among equal costs.
      const start = first + stride * Math.floor((count * run) / runs.length);
      const below = reach - coarse[tail[first]];
      const found = this.sift(start, first + stride * count, stride, 0, cost, coarse, below);
      this.offer(tail[first], this.sift(first, start, stride, found, cost, coarse, below), cost, potentials);
    }
    return this.byRank();
  }

  /**
   * The last candidates, if they hold every arc that is `near`, which must go by the size of the reduced cost.
   * They do when no tail has filled its places with such arcs.
   */
  allWithin(near: (arc: number) => boolean): Int32Array | null {
    const { arc, bar, places } = this;
    for (const { first } of this.runs) {
      const node = this.flow.network.tail[first];
      if (bar[node] < Infinity && near(arc[(node + 1) * places - 1])) return null;
    }
    return this.byRank();
  }

  /**
   * Adds to the `count` sifted arcs those that are full, or whose cost less their head's potential is `below`.
   * Much of a large solve's time goes here, so it goes by the coarse potentials alone and calls nothing.
   */
  private sift(
    start: number,
    end: number,
    stride: number,
    count: number,
    cost: Float64Array,
    potential: Float64Array,
    below: number,
  ): number {
    const { sifted } = this;
    const { state } = this.flow;
    const { head } = this.flow.network;
    const capped = this.firstFull >= 0 && this.firstFull < end;
    if (stride === 1 && !capped) {
      for (let arc = start; arc < end; arc++)
        if (cost[arc] - potential[head[arc]] < below) sifted[count++] = arc;
      return count;
    }
    for (let arc = start; arc < end; arc += stride) {
      if (cost[arc] - potential[head[arc]] < below || (capped && state[arc] === AT_UPPER))
        sifted[count++] = arc;
    }
    return count;
  }

  /** Offers the sifted arcs to the nodes at their ends. */
  private offer(from: number, count: number, cost: Float64Array, potentials: Potentials): void {
    const { bar, sifted } = this;
    const { state } = this.flow;
    const { head } = this.flow.network;
    for (let k = 0; k < count; k++) {
      const arc = sifted[k];
      const to = head[arc];
      const rough = state[arc] * reducedCost(potentials, cost[arc], from, to);
      if ((rough >= bar[from] && rough >= bar[to]) || state[arc] === BASIC) continue;
      const reduced = beyondRounding(rough, cost[arc]);
      if (reduced < bar[to]) this.keep(to, arc, reduced);
      if (reduced < bar[from]) this.keep(from, arc, reduced);
    }
  }

  private keep(node: number, newArc: number, newCost: number): void {
    const { arc, reduced, places } = this;
    const first = node * places;
    let place = first + places - 1;
    for (; place > first && reduced[place - 1] > newCost; place--) {
      reduced[place] = reduced[place - 1];
      arc[place] = arc[place - 1];
    }
    reduced[place] = newCost;
    arc[place] = newArc;
    this.bar[node] = reduced[first + places - 1];
  }

  private byRank(): Int32Array {
    const { arc, reduced, places } = this;
    const candidates = new Int32Array(arc.length);
    let count = 0;
    for (let rank = 0; rank < places; rank++) {
      for (let place = rank; place < arc.length; place += places) {
        if (reduced[place] < Infinity) candidates[count++] = arc[place];
      }
    }
    return candidates.subarray(0, count);
  }
}
