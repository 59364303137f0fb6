import { sankey, type SankeyLink, type SankeyNode } from "d3-sankey";
import type { Flow } from "../../worker/answers";

/** A column with more sites than this shows only its largest, and the rest as one. */
export const MOST_NAMES = 15;
const LARGEST = 7;
/** A site with less of its column would be a hairline. */
const LEAST_SHARE = 0.02;

/** The picture is this wide, whatever the pane's width; its heights are pixels. */
export const WIDTH = 100;
const BAR = 3;
/** Room for a label of two lines, and the bars' mean height in the longest column. */
const LABEL = 32;
const MEAN_BAR = 14;

interface Stop {
  sites: number[];
  column: number;
}
type Link = { series: number };

export type Bar = Stop & Record<"x0" | "x1" | "y0" | "y1" | "value", number>;
/** `y0` and `y1` are the middles of its two ends. */
export type Ribbon = Link &
  Record<"source" | "target", Bar> &
  Record<"y0" | "y1" | "width" | "value", number>;

export interface FlowLayout {
  height: number;
  lastColumn: number;
  bars: Bar[];
  ribbons: Ribbon[];
  /** The flows that run back to an earlier column, which such a picture cannot show. */
  backward: Flow[];
}

/** Each site's column: the most lanes on any way to it, not counting one that closes a loop. Ends stand last. */
function columnsOf(flows: Flow[]): Map<number, number> {
  const next = new Map<number, number[]>();
  for (const { from, to } of flows) {
    if (!next.has(from)) next.set(from, []);
    next.get(from)!.push(to);
  }
  const [seen, finished] = [new Set<number>(), new Array<number>()];
  function visit(site: number): void {
    if (seen.has(site)) return;
    seen.add(site);
    next.get(site)?.forEach(visit);
    finished.push(site);
  }
  [...next.keys()].forEach(visit);

  const columns = new Map<number, number>();
  let last = 0;
  for (const site of finished.reverse()) {
    const column = columns.get(site) ?? 0;
    columns.set(site, column);
    seen.delete(site);
    last = Math.max(last, column);
    for (const to of next.get(site) ?? [])
      if (seen.has(to)) columns.set(to, Math.max(columns.get(to) ?? 0, column + 1));
  }
  for (const site of columns.keys()) if (!next.has(site)) columns.set(site, last);
  return columns;
}

function stopsOf(flows: Flow[], columns: Map<number, number>): Stop[][] {
  const sizes = new Map<number, number>();
  for (const { from, to, amount } of flows)
    for (const site of [from, to]) sizes.set(site, (sizes.get(site) ?? 0) + amount);
  const members: number[][] = [];
  for (const site of [...sizes.keys()].sort((a, b) => a - b)) (members[columns.get(site)!] ??= []).push(site);
  return members.map((sites, column) => {
    if (sites.length <= MOST_NAMES) return sites.map((site) => ({ sites: [site], column }));
    sites.sort((a, b) => sizes.get(b)! - sizes.get(a)!);
    const least = LEAST_SHARE * sites.reduce((sum, site) => sum + sizes.get(site)!, 0);
    const largest = sites.slice(0, LARGEST).filter((site) => sizes.get(site)! >= least);
    return [...largest.map((site) => [site]), sites.slice(largest.length)].map((sites) => ({
      sites,
      column,
    }));
  });
}

/** Lays out the sites in columns, with room for their names, and ribbons as wide as their amounts. */
export function flowLayout(flows: Flow[], seriesOf: (flow: Flow, from: number[]) => number): FlowLayout {
  const columns = columnsOf(flows);
  const isForward = ({ from, to }: Flow): boolean => columns.get(from)! < columns.get(to)!;
  const forward = flows.filter(isForward);
  const stops = stopsOf(forward, columns);
  const nodes = stops.flat();
  const nodeOf = new Map(nodes.flatMap(({ sites }, node) => sites.map((site) => [site, node])));

  const links = new Map<string, SankeyLink<Stop, Link>>();
  for (const flow of forward) {
    const [source, target] = [nodeOf.get(flow.from)!, nodeOf.get(flow.to)!];
    const series = seriesOf(flow, nodes[source].sites);
    const key = `${source} ${target} ${series}`;
    links.set(key, { source, target, series, value: (links.get(key)?.value ?? 0) + flow.amount });
  }

  const longest = Math.max(...stops.map(({ length }) => length));
  const height = longest * (LABEL + MEAN_BAR) + MEAN_BAR;
  const graph = sankey<Stop, Link>()
    .nodeAlign(({ column }: SankeyNode<Stop, Link>) => column)
    .nodeWidth(BAR)
    .nodePadding(LABEL)
    .extent([
      [0, LABEL / 2 + 2],
      [WIDTH, height - LABEL / 2],
    ])({ nodes, links: [...links.values()] });
  return {
    height,
    lastColumn: stops.length - 1,
    bars: graph.nodes as Bar[],
    ribbons: graph.links as Ribbon[],
    backward: flows.filter((flow) => !isForward(flow)),
  };
}
