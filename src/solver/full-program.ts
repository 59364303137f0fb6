import type { Formulation } from "./formulation";
import type { Column, LinearProgram, Row, Term } from "./linear-program";
import { capacityOf, lowerOf } from "./network";

/** The feasible flows. It has a column for each arc, a row for each node, and then the side rows but for limits. */
export function flowProgram({ model, network, sideRows }: Formulation): LinearProgram {
  const columns: Column[] = [];
  const rows = Array.from(network.balance, (balance, node): Row => ({
    terms: [],
    lower: network.slack[node] > 0 ? -Infinity : balance,
    upper: network.slack[node] < 0 ? Infinity : balance,
  }));
  const whole = model.options.wholeUnits;
  for (let arc = 0; arc < network.arcCount; arc++) {
    columns.push({ cost: 0, lower: lowerOf(network, arc), upper: capacityOf(network, arc), whole });
    rows[network.tail[arc]].terms.push([arc, 1]);
    rows[network.head[arc]].terms.push([arc, -1]);
  }
  for (const { kind, arcs, lower, upper } of sideRows)
    if (kind !== "limit") rows.push({ terms: Array.from(arcs, (arc): Term => [arc, 1]), lower, upper });
  return { columns, rows };
}
