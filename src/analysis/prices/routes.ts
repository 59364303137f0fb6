import { settledPaths } from "./paths";
import type { ArcCosts, Residual } from "./residual";
import { graphOf, shortestPaths, type Graph } from "./shortest-paths";

/** The most arcs to search, summed over all starts: about a few seconds' work. */
const MOST_WORK = 1.5e8;

interface EntryCosts {
  /** For each lane, what the first unit added to it costs; Infinity where none can be added. */
  costs: Float64Array;
  /** False when they are reduced costs only, which under degeneracy may be too low. */
  exact: boolean;
}

/**
 * The cheapest ways through a residual network. In reduced costs a way is free within a part that two-way arcs join,
 * so only the parts need searching, and a plan that is not degenerate has just one.
 */
export class Routes {
  private readonly potential: Float64Array;
  private readonly reduced: Float64Array;
  private readonly partOf: Int32Array;
  private readonly parts: number[][];
  private readonly between: Graph;
  private readonly bridgeCosts: Float64Array;
  private readonly fromRoot: Float64Array;
  private readonly toRoot: Float64Array;

  constructor(
    private readonly residual: Residual,
    arcs: ArcCosts,
  ) {
    const { graph, reversed, root } = residual;
    const { tail, head } = graph;
    const potential = (this.potential = settledPaths(graph, arcs, "all").distance);
    this.reduced = arcs.cost.map((own, arc) => {
      const value = own + potential[tail[arc]] - potential[head[arc]];
      return value > 100 * arcs.tolerance ? value : 0;
    });
    const { partOf, parts } = twoWayParts(residual);
    [this.partOf, this.parts] = [partOf, parts];
    const bridges = Int32Array.from(tail.keys()).filter((arc) => partOf[tail[arc]] !== partOf[head[arc]]);
    this.between = graphOf(
      parts.length,
      bridges.map((arc) => partOf[tail[arc]]),
      bridges.map((arc) => partOf[head[arc]]),
    );
    this.bridgeCosts = Float64Array.from(bridges, (arc) => this.reduced[arc]);
    [this.fromRoot, this.toRoot] = [graph, reversed].map((way) => settledPaths(way, arcs, root).distance);
  }

  /** Infinity where there is no way. */
  cost(from: number, to: number): number {
    if (from === this.residual.root) return this.fromRoot[to];
    if (to === this.residual.root) return this.toRoot[from];
    return this.fromPart(this.partOf[from])[this.partOf[to]] + this.potential[to] - this.potential[from];
  }

  /** The cost of the cheapest cycle through each lane: its reduced cost, and the way back from its head to its tail. */
  entryCosts(slots: number): EntryCosts {
    const { graph, reversed, original, sign } = this.residual;
    const { parts, partOf, reduced } = this;
    const exact = parts.length * (this.bridgeCosts.length + parts.length) <= MOST_WORK;
    const costs = new Float64Array(slots).fill(Infinity);
    parts.forEach((nodes, part) => {
      const back = exact ? this.fromPart(part) : null;
      for (const node of nodes) {
        for (const arc of reversed.leaving.subarray(reversed.first[node], reversed.first[node + 1])) {
          if (sign[arc] > 0 && original[arc] < slots)
            costs[original[arc]] = reduced[arc] + (back?.[partOf[graph.tail[arc]]] ?? 0);
        }
      }
    });
    return { costs, exact };
  }

  private fromPart(part: number): Float64Array {
    return shortestPaths(this.between, this.bridgeCosts, part, 0).distance;
  }
}

function twoWayParts({ graph, original, sign }: Residual): { partOf: Int32Array; parts: number[][] } {
  const { nodes, tail, head, first, leaving } = graph;
  const opposes = (arc: number, other: number): boolean =>
    tail[other] === head[arc] &&
    head[other] === tail[arc] &&
    original[other] === original[arc] &&
    sign[other] + sign[arc] === 0;
  const partOf = new Int32Array(nodes).fill(-1);
  const parts: number[][] = [];
  for (let start = 0; start < nodes; start++) {
    if (partOf[start] >= 0) continue;
    const part = [start];
    partOf[start] = parts.length;
    for (const node of part) {
      for (const arc of leaving.subarray(first[node], first[node + 1])) {
        if (partOf[head[arc]] >= 0 || !(opposes(arc, arc - 1) || opposes(arc, arc + 1))) continue;
        partOf[head[arc]] = parts.length;
        part.push(head[arc]);
      }
    }
    parts.push(part);
  }
  return { partOf, parts };
}
