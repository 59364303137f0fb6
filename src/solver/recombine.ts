import { solveContracted } from "./contract";
import type { Glpk } from "./glpk";
import type { Goal } from "./goal";
import { neighbourhoodProgram, withSlacks } from "./neighbourhood-program";
import { capacityOf, lowerOf, toFlows, type Flows, type Network } from "./network";
import { tidy } from "./plan";
import { MAGNIFY } from "./tolerances";

/** With more arcs than this, GLPK takes longer than the rounds of decomposition that it would save. */
const MOST_ARCS = 2000;

/**
 * The goal's best flows among those that differ from the first plan only where some of the plans do. That is far
 * more than their mixes, so it ends a decomposition whose master has many rows in a few rounds. Null where they
 * differ too much, or GLPK finds no optimum. `values` are the first plan's.
 */
export function recombine(
  glpk: Glpk,
  network: Network,
  rate: (p: number, arc: number) => number,
  goal: Goal,
  plans: Flows[],
  values: number[],
): { flows: Flows; unknowns: number[]; multipliers: number[] } | null {
  const [base, ...others] = plans.map((flows) => withSlacks(network, flows));
  const differing = new Set<number>();
  for (const other of others) {
    for (const [one, two] of [
      [base, other],
      [other, base],
    ])
      one.forEach(
        (amount, arc) =>
          Math.abs(amount - (two.get(arc) ?? 0)) > 1e-9 * Math.abs(amount) + 1e-12 && differing.add(arc),
      );
    if (differing.size > MOST_ARCS) return null;
  }
  const arcs = [...differing].map((arc) => {
    const flow = base.get(arc) ?? 0;
    return {
      arc,
      lower: Math.min(0, lowerOf(network, arc) - flow),
      upper: Math.max(0, capacityOf(network, arc) - flow),
    };
  });
  const solution = solveContracted(
    glpk,
    neighbourhoodProgram(network, rate, goal, { values, arcs }, false),
    goal.rows.length + goal.scales.length,
  );
  if (solution.status !== "optimal") return null;
  arcs.forEach(({ arc }, k) => {
    const [flow, change] = [base.get(arc) ?? 0, solution.values[goal.cost.length + k]];
    base.set(arc, flow + change > 1e-11 * flow + 1e-12 ? flow + change : 0);
  });
  const used = [...base.keys()].filter((arc) => arc < network.arcCount && base.get(arc)! > 0);
  return {
    flows: toFlows(used, (arc) => tidy(base.get(arc)!)),
    unknowns: solution.values.slice(0, goal.cost.length).map((value) => value / MAGNIFY),
    multipliers: goal.rows.map((_, row) => Math.max(0, -solution.duals[row] / MAGNIFY)),
  };
}
