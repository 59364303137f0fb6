import { inOrder } from "./fuzzy-number";

/** No number smaller than this in size has three groups of digits. */
export const LEAST_SWALLOWED = 1e6;

/**
 * The points that Excel may have run together into this number: it takes 100,200,300 for thousands,
 * and round brackets for a minus sign. Null if the digits make no likely triple or trapezoid.
 */
export function swallowedPoints(value: number): number[] | null {
  const size = Math.abs(value);
  if (size < LEAST_SWALLOWED || size >= 1e12 || !Number.isInteger(size)) return null;
  const points: number[] = [];
  for (let rest = size; rest > 0; rest = Math.floor(rest / 1000)) {
    if (rest >= 1000 && rest % 1000 < 100) return null;
    points.unshift(rest % 1000);
  }
  if (isBigM(size)) return null;
  const close = Math.max(...points) <= 10 * Math.min(...points);
  return (value < 0 ? close || inOrder(points) : close && inOrder(points)) ? points : null;
}

/** Whether a size is one that people write to bar a lane, such as 1e9 or 99999999. */
export function isBigM(size: number): boolean {
  return (
    size >= LEAST_SWALLOWED && [size, size + 1].some((near) => near === 10 ** Math.round(Math.log10(near)))
  );
}
