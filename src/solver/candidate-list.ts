import { AT_UPPER, AT_LOWER, BASIC, type Flow } from "./flow";
import { headOf, tailOf } from "./network";
import { doubtAbout, reducedCost, type Potentials } from "./potentials";

/**
 * The arcs outside the tree that the simplex may pivot on.
 * An entry points the way that its arc's flow can change, and costs the most that a unit that way might add:
 * a gain that is only rounding could undo a true one, for ever.
 */
export class CandidateList {
  count = 0;
  arc = new Int32Array(0);
  from = new Int32Array(0);
  to = new Int32Array(0);
  cost = new Float64Array(0);

  constructor(private readonly flow: Flow) {}

  /** Lists the given arcs, each once, and gives the greatest gain among them. */
  fill(groups: Int32Array[], cost: Float64Array, potentials: Potentials): number {
    this.reserve(groups.reduce((sum, { length }) => sum + length, 0));
    this.count = 0;
    for (const arcs of groups) this.add(arcs, cost, potentials);
    const { network, state } = this.flow;
    let gain = 0;
    for (let entry = 0; entry < this.count; entry++) {
      state[this.arc[entry]] = this.from[entry] === tailOf(network, this.arc[entry]) ? AT_LOWER : AT_UPPER;
      if (-this.cost[entry] > gain) gain = -this.cost[entry];
    }
    return gain;
  }

  set(entry: number, arc: number, from: number, to: number, change: number): void {
    this.arc[entry] = arc;
    this.from[entry] = from;
    this.to[entry] = to;
    this.cost[entry] = change;
  }

  /** A listed arc is held BASIC until the list is whole, so that it cannot be listed again. */
  private add(arcs: Int32Array, cost: Float64Array, potentials: Potentials): void {
    const { network, state } = this.flow;
    for (let k = 0; k < arcs.length; k++) {
      const arc = arcs[k];
      const way = state[arc];
      if (way === BASIC) continue;
      const tail = tailOf(network, arc);
      const head = headOf(network, arc);
      const change = way * reducedCost(potentials, cost[arc], tail, head) + doubtAbout(cost[arc]);
      this.set(this.count++, arc, way === AT_LOWER ? tail : head, way === AT_LOWER ? head : tail, change);
      state[arc] = BASIC;
    }
  }

  private reserve(room: number): void {
    if (room <= this.arc.length) return;
    this.arc = new Int32Array(room);
    this.from = new Int32Array(room);
    this.to = new Int32Array(room);
    this.cost = new Float64Array(room);
  }
}
