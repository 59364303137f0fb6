import { CLOSED, OPEN } from "./site-picker";

/** The decision that made a node, and how far it moved the site from its openness. */
export interface Branch {
  site: number;
  state: number;
  distance: number;
}

function total(values: Float64Array): number {
  return values.reduce((sum, value) => sum + value, 0);
}

/** What closing and opening each site has added to the bound so far, for a unit of distance. */
export class PseudoCosts {
  private readonly gains: Float64Array[];
  private readonly distances: Float64Array[];
  /** Until a site has been branched on, its gain is taken to go with its capacity. */
  private readonly sizes: Float64Array;

  constructor(capacities: Float64Array) {
    [this.gains, this.distances] = [0, 1].map(() => [CLOSED, OPEN].map(() => capacities.map(() => 0)));
    const mean = total(capacities) / capacities.length;
    this.sizes = capacities.map((capacity) => capacity / mean || 0);
  }

  learn({ site, state, distance }: Branch, gain: number): void {
    if (!Number.isFinite(gain)) return;
    this.gains[state][site] += gain;
    this.distances[state][site] += Math.max(distance, 0.05);
  }

  /** The site whose two branches promise the greatest product of gains. */
  choose(candidates: number[], openness: Float64Array): number {
    const { gains, distances, sizes } = this;
    const means = gains.map((own, state) => total(own) / total(distances[state]) || 1);
    const promise = (site: number, state: number): number =>
      ((gains[state][site] + means[state] * sizes[site]) / (distances[state][site] + 1)) *
      Math.max(1e-3, Math.abs(state - openness[site]));
    const scores = candidates.map((site) => promise(site, CLOSED) * promise(site, OPEN));
    return candidates[scores.indexOf(Math.max(...scores))];
  }
}
