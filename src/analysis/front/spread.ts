import { SAME, type Search } from "../search";
import type { FrontPoint } from "../types";

export type Point = Omit<FrontPoint, "compromise">;

/** Up to `count` different points: those of `first`, and then each time the one farthest from all taken so far. */
export function spreadOut(search: Search, first: Point[], others: Point[], count: number): Point[] {
  const candidates = [...first, ...others];
  const gaps = candidates.map(() => Infinity);
  const taken: Point[] = [];
  const take = (k: number): void => {
    taken.push(candidates[k]);
    candidates.forEach(({ values }, other) => {
      gaps[other] = Math.min(gaps[other], search.distance(values, candidates[k].values));
    });
  };
  for (const k of first.keys()) if (taken.length < count && gaps[k] > SAME) take(k);
  while (taken.length < count) {
    const farthest = gaps.reduce((best, gap, k) => (gap > gaps[best] ? k : best), 0);
    if (gaps[farthest] <= SAME) break;
    take(farthest);
  }
  return taken;
}
