export interface Flow {
  source: number;
  destination: number;
  amount: number;
}

/** A plan by its used lanes, whose ends are indices into the names. */
export interface NamedPlan {
  sources: string[];
  destinations: string[];
  flows: Flow[];
}

/** A site in the picture of flows: its row, and the bar in the middle of it. In pixels from the top. */
export interface Site {
  index: number;
  total: number;
  top: number;
  height: number;
  barTop: number;
  barHeight: number;
}

export interface Ribbon extends Flow {
  from: number;
  to: number;
  width: number;
}

const ROW = 34;
const GAP = 6;

function totals(flows: Flow[], end: "source" | "destination"): [index: number, total: number][] {
  const sums = new Map<number, number>();
  for (const flow of flows) sums.set(flow[end], (sums.get(flow[end]) ?? 0) + flow.amount);
  return [...sums].sort(([a], [b]) => a - b);
}

function stack(sums: [number, number][], scale: number, height: number): Site[] {
  const spare = (height - stackHeight(sums, scale)) / sums.length;
  let next = 0;
  return sums.map(([index, total]) => {
    const top = next;
    const barHeight = total * scale;
    const rowHeight = Math.max(ROW, barHeight + GAP) + spare;
    next += rowHeight;
    return { index, total, top, height: rowHeight, barTop: top + (rowHeight - barHeight) / 2, barHeight };
  });
}

function stackHeight(sums: [number, number][], scale: number): number {
  return sums.reduce((sum, [, total]) => sum + Math.max(ROW, total * scale + GAP), 0);
}

/** Lays out the sites that ship or receive, each with room for its name, and ribbons as wide as their amounts. */
export function flowLayout(flows: Flow[]): {
  height: number;
  sources: Site[];
  destinations: Site[];
  ribbons: Ribbon[];
} {
  const sent = totals(flows, "source");
  const received = totals(flows, "destination");
  const whole = sent.reduce((sum, [, total]) => sum + total, 0);
  const scale = (Math.max(sent.length, received.length) * (ROW - 2 * GAP)) / whole;
  const height = Math.max(stackHeight(sent, scale), stackHeight(received, scale));
  const sources = stack(sent, scale, height);
  const destinations = stack(received, scale, height);

  const [leaving, arriving] = [sources, destinations].map(
    (sites) => new Map(sites.map(({ index, barTop }) => [index, barTop])),
  );
  const ribbons = [...flows]
    .sort((a, b) => a.source - b.source || a.destination - b.destination)
    .map((flow) => {
      const width = flow.amount * scale;
      const from = leaving.get(flow.source)!;
      const to = arriving.get(flow.destination)!;
      leaving.set(flow.source, from + width);
      arriving.set(flow.destination, to + width);
      return { ...flow, from, to, width };
    });
  return { height, sources, destinations, ribbons };
}

export interface Heat {
  /** How many neighbouring sites share a row, or a column. */
  sourcesEach: number;
  destinationsEach: number;
  rows: number;
  columns: number;
  cells: { row: number; column: number; amount: number }[];
  largest: number;
}

/** Sums the plan into at most `most` rows and columns, so that a square stays large enough to see. */
export function heatLayout({ sources, destinations, flows }: NamedPlan, most: number): Heat {
  const sourcesEach = Math.ceil(sources.length / most);
  const destinationsEach = Math.ceil(destinations.length / most);
  const columns = Math.ceil(destinations.length / destinationsEach);
  const sums = new Map<number, number>();
  for (const { source, destination, amount } of flows) {
    const key = Math.floor(source / sourcesEach) * columns + Math.floor(destination / destinationsEach);
    sums.set(key, (sums.get(key) ?? 0) + amount);
  }
  return {
    sourcesEach,
    destinationsEach,
    rows: Math.ceil(sources.length / sourcesEach),
    columns,
    cells: [...sums].map(([key, amount]) => ({
      row: Math.floor(key / columns),
      column: key % columns,
      amount,
    })),
    largest: Math.max(0, ...sums.values()),
  };
}
