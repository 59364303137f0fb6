import type { OnProgress } from "../../model/progress";
import { dot } from "../../solver/plan";
import type { Search } from "../search";
import type { Corners } from "./corners";
import { spreadOut, type Point } from "./spread";

/** How many corners are looked for, for each point that is wanted. */
const TRIES = 8;
/** The weights differ by up to so many powers of ten: the rim of a front needs very unequal ones. */
const DECADES = 2.5;

/** Many nondominated points of a front of three or more objectives, from which to choose `count`. */
export function samplePoints(
  search: Search,
  finder: Corners,
  ends: Point[],
  count: number,
  onProgress: OnProgress,
): Point[] {
  const { scales } = search;
  const tries = (finder.searched ? 2 : TRIES) * count;
  const found = Array.from({ length: tries }, (_, k) => {
    onProgress({ step: "Trying different weights", done: (0.9 * k) / tries });
    const weights = evenly(k, scales.length).map((u, p) => 10 ** (-DECADES * u) / Math.abs(scales[p].unit));
    return finder.at(weights) ?? [];
  }).flat();
  const corners = spreadOut(search, ends, found, 2 * count);
  if (corners.length === 2 * count || search.discrete) return corners;
  return [...corners, ...betweenCorners(search, corners, 2 * count, onProgress)];
}

/** A front with few corners has wide faces. A mixture of corners, improved as far as it goes, lies on one. */
function betweenCorners(search: Search, corners: Point[], count: number, onProgress: OnProgress): Point[] {
  return Array.from({ length: count }, (_, k): Point[] => {
    onProgress({ step: "Filling in between the corners", done: 0.9 + (0.1 * k) / count });
    const [a, b, ...picks] = evenly(k, 5);
    const shares = [Math.min(a, b), Math.abs(a - b), 1 - Math.max(a, b)];
    const mixed = picks.map((u) => corners[Math.floor(u * corners.length)].values);
    const found = search.noWorseThan(
      search.scales.map((_, p) =>
        dot(
          shares,
          mixed.map((values) => values[p]),
        ),
      ),
    );
    return found.status === "reached" ? [{ values: found.plan.values, weights: null }] : [];
  }).flat();
}

const PRIMES = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 67, 71];

/** The k-th of a sequence of points that fills the unit cube evenly, and is the same every time (Kronecker's). */
function evenly(k: number, dimensions: number): number[] {
  return PRIMES.slice(0, dimensions).map((prime) => (0.5 + k * Math.sqrt(prime)) % 1);
}
