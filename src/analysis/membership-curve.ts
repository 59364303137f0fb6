import { membership } from "../methods/membership";
import type { CurvePoint } from "./types";

/** How far the curves run on past best and worst, as a share of the range, to show that they level off. */
const MARGIN = 0.1;

/** The corners of T, I and F by ascending value. Straight lines join them; equal bounds give none. */
export function membershipCurve(best: number, worst: number, s: number, t: number): CurvePoint[] {
  if (best === worst) return [];
  return [...new Set([-MARGIN, 0, t, s, 1, 1 + MARGIN])]
    .map((x) => ({ value: best + x * (worst - best), ...membership(x, 0, 1, s, t) }))
    .sort((a, b) => a.value - b.value);
}
