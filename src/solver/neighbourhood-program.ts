import { goalProgram, type Goal } from "./goal";
import type { LinearProgram, Row, Term } from "./linear-program";
import { headOf, tailOf, type Flows, type Network } from "./network";
import { MAGNIFY } from "./tolerances";

/** A part of the plans: the listed arcs may differ from a base plan by `lower` to `upper`; no other may. */
export interface Neighbourhood {
  /** The base plan's values. */
  values: number[];
  arcs: { arc: number; lower: number; upper: number }[];
}

/** The flow on each arc in use, and on each slack arc. */
export function withSlacks(network: Network, { arcs, amounts }: Flows): Map<number, number> {
  const flows = new Map<number, number>();
  const surplus = network.balance.slice();
  arcs.forEach((arc, k) => {
    flows.set(arc, amounts[k]);
    surplus[network.tail[arc]] -= amounts[k];
    surplus[network.head[arc]] += amounts[k];
  });
  surplus.forEach((left, node) => flows.set(network.arcCount + node, left * network.slack[node]));
  return flows;
}

/** The terms as small whole multiples of the least among them, if that is what they are. */
function inSteps(terms: Term[]): Term[] | null {
  const step = terms.reduce((least, [, coefficient]) => Math.min(least, Math.abs(coefficient)), Infinity);
  const steps = terms.map(([column, coefficient]): Term => [column, Math.round(coefficient / step)]);
  const fits = steps.every(
    ([, count], k) => Math.abs(count) <= 20 && Math.abs(terms[k][1] / step - count) < 1e-12,
  );
  return fits && steps.length > 0 ? steps : null;
}

/**
 * The goal over the plans of a neighbourhood. `rate` is what a unit on an arc adds to value p.
 * Columns: the goal's unknowns, magnified, then the change on each arc.
 * Rows: the goal's, one that defines each x, and one for each node that an arc touches.
 */
export function neighbourhoodProgram(
  network: Network,
  rate: (p: number, arc: number) => number,
  goal: Goal,
  { values, arcs }: Neighbourhood,
  whole: boolean,
): LinearProgram {
  const program = goalProgram(goal, MAGNIFY);
  const first = program.columns.length;
  const nodeRows = new Map<number, Row>();
  const touch = (node: number, term: Term): void => {
    if (node === network.nodeCount) return;
    const row = nodeRows.get(node) ?? { terms: [], lower: 0, upper: 0 };
    row.terms.push(term);
    nodeRows.set(node, row);
  };
  arcs.forEach(({ arc, lower, upper }, k) => {
    program.columns.push({ cost: 0, lower, upper, whole });
    touch(tailOf(network, arc), [first + k, 1]);
    touch(headOf(network, arc), [first + k, -1]);
  });
  goal.scales.forEach(({ origin, unit }, p) => {
    const terms: Term[] = [[p, 1]];
    arcs.forEach(({ arc }, k) => {
      const own = arc < network.arcCount ? rate(p, arc) : 0;
      if (own !== 0) terms.push([first + k, (-own * MAGNIFY) / unit]);
    });
    const base = ((values[p] - origin) * MAGNIFY) / unit;
    program.rows.push({ terms, lower: base, upper: base });
    // Where an objective moves in coarse steps, branching on their count settles what branching on lanes cannot.
    const steps = whole && inSteps(terms.slice(1));
    if (!steps) return;
    program.rows.push({ terms: [[program.columns.length, -1], ...steps], lower: 0, upper: 0 });
    program.columns.push({ cost: 0, lower: -Infinity, upper: Infinity, whole });
  });
  return { columns: program.columns, rows: [...program.rows, ...nodeRows.values()] };
}
