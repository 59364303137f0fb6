import type { Flow } from "./flow";
import type { RowSubject } from "./formulation";
import { ARTIFICIAL } from "./network";

/**
 * The node potentials: a price at each node, 0 at the root, such that goods gain exactly an arc's cost along the arcs in use.
 * Each is the sum `coarse + fine`: one double would lose the ordinary costs beside a cost such as 1e9.
 */
export interface Potentials {
  coarse: Float64Array;
  fine: Float64Array;
  /** The side rows that bind. */
  rows?: RowPrice[];
}

/** What a side row adds to the cost of each unit in its sum: positive at its upper bound, negative at its lower. */
export interface RowPrice extends RowSubject {
  weight: number;
}

export function zeroPotentials(nodeCount: number): Potentials {
  return { coarse: new Float64Array(nodeCount), fine: new Float64Array(nodeCount) };
}

/** What a unit sent from `tail` to `head` at `cost` adds to the total, once the plan has made room for it. */
export function reducedCost({ coarse, fine }: Potentials, cost: number, tail: number, head: number): number {
  return cost + (coarse[tail] - coarse[head]) + (fine[tail] - fine[head]);
}

/** How far out a reduced cost near 0 may be that is worked out from the coarse potentials alone. */
export function coarseError({ coarse, fine }: Potentials): number {
  let error = 0;
  for (let node = 0; node < coarse.length; node++)
    error = Math.max(error, 2 * Math.abs(fine[node]) + 1e-15 * Math.abs(coarse[node]));
  return 2 * error;
}

/** How far rounding may have put out the reduced cost of an arc with this cost. */
export function doubtAbout(cost: number): number {
  return 2e-15 * Math.abs(cost);
}

/** A reduced cost, or 0 if it is no more than the rounding of the arc's own cost. */
export function beyondRounding(change: number, cost: number): number {
  return Math.abs(change) <= doubtAbout(cost) ? 0 : change;
}

/** The potentials that give every arc of the tree a reduced cost of zero. An artificial arc costs `penalty`. */
export function treePotentials({ tree, network }: Flow, cost: Float64Array, penalty: number): Potentials {
  const { coarse, fine } = zeroPotentials(tree.root + 1);
  for (let node = tree.next[tree.root]; node !== tree.root; node = tree.next[node]) {
    const arc = tree.arc[node];
    let step = 0;
    if (arc === ARTIFICIAL) step = tree.residualUp[node] === Infinity ? -penalty : penalty;
    else if (arc < network.arcCount) step = network.tail[arc] === node ? -cost[arc] : cost[arc];
    // Knuth's two-sum: what the addition rounds away goes to the fine part.
    const base = coarse[tree.parent[node]];
    const sum = base + step;
    const taken = sum - base;
    coarse[node] = sum;
    fine[node] = fine[tree.parent[node]] + (base - (sum - taken) + (step - taken));
  }
  return { coarse, fine };
}
