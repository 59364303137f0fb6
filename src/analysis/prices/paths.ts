import { SolverError } from "../../solver/solver-error";
import type { ArcCosts } from "./residual";
import { shortestPaths, type Graph, type Paths } from "./shortest-paths";

/**
 * Shortest paths where the plan is optimal for the costs. It is so only to the solver's precision, so the
 * tolerance widens until the cycles that rounding made negative are gone. A cycle that `matters` is returned.
 */
export function settledPaths(
  graph: Graph,
  { cost, tolerance }: ArcCosts,
  from: number | "all",
  matters: (cycle: number[]) => boolean = () => false,
): Paths {
  for (let widening = 1; widening <= 1e7; widening *= 10) {
    const paths = shortestPaths(graph, cost, from, tolerance * widening);
    if (!paths.cycle || matters(paths.cycle)) return paths;
  }
  throw new SolverError("The prices failed their check, so they are not shown: the plan could be improved.");
}
