import type { Formulation } from "./formulation";
import { goalProgram, type Goal } from "./goal";
import type { LinearProgram, Row, Term } from "./linear-program";
import { headOf, tailOf } from "./network";

/** A part of the plans: the listed arcs may differ from a base plan by `lower` to `upper`; no other may. */
export interface Neighbourhood {
  /** The base plan's objective values. */
  values: number[];
  arcs: { arc: number; lower: number; upper: number }[];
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
 * The goal over the whole plans of a neighbourhood. Columns: the goal's unknowns, then the change on each arc.
 * Rows: the goal's, one that defines each x, and one for each site that an arc touches.
 */
export function neighbourhoodProgram(
  { network, costs }: Formulation,
  goal: Goal,
  { values, arcs }: Neighbourhood,
  magnify: number,
): LinearProgram {
  const program = goalProgram(goal, magnify);
  const first = program.columns.length;
  const siteRows = new Map<number, Row>();
  const touch = (node: number, term: Term): void => {
    if (node === network.nodeCount) return;
    const row = siteRows.get(node) ?? { terms: [], lower: 0, upper: 0 };
    row.terms.push(term);
    siteRows.set(node, row);
  };
  arcs.forEach(({ arc, lower, upper }, k) => {
    program.columns.push({ cost: 0, lower, upper, whole: true });
    touch(tailOf(network, arc), [first + k, 1]);
    touch(headOf(network, arc), [first + k, -1]);
  });
  goal.scales.forEach(({ origin, unit }, p) => {
    const coefficients = costs[p];
    const terms: Term[] = [[p, 1]];
    arcs.forEach(({ arc }, k) => {
      if (arc < network.arcCount && coefficients[arc] !== 0) {
        terms.push([first + k, (-coefficients[arc] * magnify) / unit]);
      }
    });
    const base = ((values[p] - origin) * magnify) / unit;
    program.rows.push({ terms, lower: base, upper: base });
    // Where an objective moves in coarse steps, branching on their count settles what branching on lanes cannot.
    const steps = inSteps(terms.slice(1));
    if (!steps) return;
    program.rows.push({ terms: [[program.columns.length, -1], ...steps], lower: 0, upper: 0 });
    program.columns.push({ cost: 0, lower: -Infinity, upper: Infinity, whole: true });
  });
  return { columns: program.columns, rows: [...program.rows, ...siteRows.values()] };
}
