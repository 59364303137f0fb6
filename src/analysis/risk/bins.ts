import type { Spread } from "../types";

export const BANDS = ["Lowest 5%", "Middle 90%", "Highest 5%"] as const;

/** A histogram's bins, each with its share in the three bands that the 5% and 95% points divide the draws into. */
export function bandedBins({
  histogram: { from, width, shares },
}: Spread): { middle: number; bands: number[] }[] {
  let before = 0;
  return shares.map((share, k) => {
    const within = (least: number, most: number): number =>
      Math.max(0, Math.min(before + share, most) - Math.max(before, least));
    const bands = [within(0, 0.05), within(0.05, 0.95), within(0.95, 1)];
    before += share;
    return { middle: Number((from + (k + 0.5) * width).toPrecision(12)), bands };
  });
}
