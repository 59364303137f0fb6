import type { Spread } from "../types";

const BINS = 20;
/** A lost load can lie far out. The outer bins take in so large a share of the draws at each end. */
const TAIL = 0.001;

function quantile(sorted: Float64Array, share: number): number {
  const place = share * (sorted.length - 1);
  const below = Math.floor(place);
  return sorted[below] + (place - below) * (sorted[Math.ceil(place)] - sorted[below]);
}

/** The least of 1, 2, 2.5 and 5 times a power of ten that is no less than `size`. */
function roundStep(size: number): number {
  const unit = 10 ** Math.floor(Math.log10(size));
  return unit * ([1, 2, 2.5, 5].find((step) => step * unit >= size) ?? 10);
}

function histogramOf(sorted: Float64Array): Spread["histogram"] {
  const [least, most] = [quantile(sorted, TAIL), quantile(sorted, 1 - TAIL)];
  if (!(most > least)) return { from: least, width: 0, shares: [] };
  const width = roundStep((most - least) / BINS);
  const from = width * Math.floor(least / width);
  const counts = new Array<number>(Math.floor((most - from) / width) + 1).fill(0);
  for (const total of sorted)
    counts[Math.min(Math.max(Math.floor((total - from) / width), 0), counts.length - 1)]++;
  return { from, width, shares: counts.map((count) => count / sorted.length) };
}

export function spreadOf(sorted: Float64Array): Omit<Spread, "name" | "value" | "low" | "high"> {
  const p50 = quantile(sorted, 0.5);
  // Summed about the middle, so that a total that is certain has itself as its mean.
  const mean = p50 + sorted.reduce((sum, total) => sum + (total - p50), 0) / sorted.length;
  const variance = sorted.reduce((sum, total) => sum + (total - mean) ** 2, 0) / (sorted.length - 1);
  const [p5, p95] = [quantile(sorted, 0.05), quantile(sorted, 0.95)];
  return { mean, deviation: Math.sqrt(variance), p5, p50, p95, histogram: histogramOf(sorted) };
}
