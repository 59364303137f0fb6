import type { NamedPlan } from "./named-plan";

export interface Heat {
  sources: string[];
  destinations: string[];
  /** How many neighbouring sites share a row, or a column. */
  sourcesEach: number;
  destinationsEach: number;
  rows: number;
  columns: number;
  cells: { row: number; column: number; amount: number }[];
  largest: number;
}

/** Sums a tableau's plan into at most `most` rows and columns, so that a square stays large enough to see. */
export function heatLayout({ sites, tableau, flows }: NamedPlan, most: number): Heat {
  const [sources, destinations] = [sites.slice(0, tableau?.sourceCount), sites.slice(tableau?.sourceCount)];
  const sourcesEach = Math.ceil(sources.length / most);
  const destinationsEach = Math.ceil(destinations.length / most);
  const columns = Math.ceil(destinations.length / destinationsEach);
  const sums = new Map<number, number>();
  for (const { from, to, amount } of flows) {
    const key =
      Math.floor(from / sourcesEach) * columns + Math.floor((to - sources.length) / destinationsEach);
    sums.set(key, (sums.get(key) ?? 0) + amount);
  }
  return {
    sources,
    destinations,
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
