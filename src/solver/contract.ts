import type { Glpk } from "./glpk";
import type { Column, LinearProgram, ProgramSolution, Row, Term } from "./linear-program";

/**
 * Solves a program whose rows from `firstNode` on are balances of 0. Most nodes have just two arcs, which must then
 * change together; these series arcs become one column, and their node goes. Duals come for the earlier rows only.
 */
export function solveContracted(
  glpk: Glpk,
  { columns, rows }: LinearProgram,
  firstNode: number,
): ProgramSolution {
  /** Each column is ± another, or stands for itself. */
  const links = columns.map((_, column): Term => [column, 1]);
  const rootOf = ([column, factor]: Term): Term => {
    for (; links[column][0] !== column; column = links[column][0]) factor *= links[column][1];
    return [column, factor];
  };
  const kept = rows.filter(({ terms }, row) => {
    if (row < firstNode || terms.length !== 2) return true;
    const [[first, one], [second, other]] = terms.map(rootOf);
    if (first === second) return one + other !== 0;
    links[second] = [first, -one * other];
    return false;
  });
  const places = new Map<number, number>();
  const merged: Column[] = [];
  const terms = columns.map(({ cost, lower, upper }, column): Term => {
    const [root, sign] = rootOf([column, 1]);
    if (!places.has(root)) places.set(root, merged.push({ cost: 0, lower: -Infinity, upper: Infinity }) - 1);
    const own = merged[places.get(root)!];
    own.cost += sign * cost;
    own.lower = Math.max(own.lower, sign > 0 ? lower : -upper);
    own.upper = Math.min(own.upper, sign > 0 ? upper : -lower);
    return [places.get(root)!, sign];
  });
  const gathered = kept.map((row): Row => {
    const [sums, sizes] = [new Map<number, number>(), new Map<number, number>()];
    for (const [column, factor] of row.terms) {
      const [place, sign] = terms[column];
      sums.set(place, (sums.get(place) ?? 0) + sign * factor);
      sizes.set(place, Math.max(sizes.get(place) ?? 0, Math.abs(factor)));
    }
    return { ...row, terms: [...sums].filter(([place, sum]) => Math.abs(sum) > 1e-13 * sizes.get(place)!) };
  });
  const solution = glpk.solve({ columns: merged, rows: gathered });
  if (solution.status !== "optimal") return solution;
  return { ...solution, values: terms.map(([place, sign]) => sign * solution.values[place]) };
}
