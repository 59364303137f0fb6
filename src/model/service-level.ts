import type { Estimates, Model } from "./model";

/**
 * The chance that a draw is at most `value`. A draw takes a height h in [0, 1], and then a point of the interval
 * that the fuzzy number spans at that height; this is the integral over h of the share of it below `value`.
 */
function shareBelow(value: number, low: number, topLow: number, topHigh: number, high: number): number {
  if (value > topHigh) return 1 - shareBelow(-value, -high, -topHigh, -topLow, -low);
  const [above, rise, width] = [value - low, topLow - low, high - low];
  const narrowing = rise + high - topHigh;
  if (narrowing <= 1e-9 * width) return above / width;
  const reach = above < rise ? above / rise : 1;
  const rest = 1 - (narrowing * reach) / width;
  const curve = rest > 0 ? ((rise * width) / narrowing - above) * Math.log(rest) : 0;
  return (rise * reach + curve) / narrowing;
}

/** Points stay as typed, which may be out of order. */
function cornersOf(low: number, likely: number, high: number, plateau: number): number[] {
  return [low, likely - plateau, likely + plateau, high].sort((a, b) => a - b);
}

/** The chance that a draw of entry k lies below `value`. */
export function chanceBelow({ crisp, spread }: Estimates, k: number, value: number): number {
  if (!spread || !(spread.low[k] !== spread.high[k])) return Number(crisp[k] < value);
  const [least, topLow, topHigh, most] = cornersOf(
    spread.low[k],
    spread.likely[k],
    spread.high[k],
    spread.plateau?.[k] ?? 0,
  );
  return value <= least ? 0 : value >= most ? 1 : shareBelow(value, least, topLow, topHigh, most);
}

/** The value that a draw of the fuzzy number stays below with the given chance. `plateau` is half its top. */
export function quantile(chance: number, low: number, likely: number, high: number, plateau = 0): number {
  const [least, topLow, topHigh, most] = cornersOf(low, likely, high, plateau);
  if (chance <= 0 || chance >= 1 || least === most) return chance <= 0 ? least : most;
  let [below, above] = [least, most];
  for (let step = 0; step < 52; step++) {
    const middle = (below + above) / 2;
    if (shareBelow(middle, least, topLow, topHigh, most) < chance) below = middle;
    else above = middle;
  }
  return Number(above.toPrecision(12));
}

/**
 * The model planned for its service level: that quantile of each fuzzy demand, and the opposite one of each supply
 * and capacity. It works from the spreads, so it may be applied again with another level.
 */
export function atServiceLevel(model: Model): Model {
  const { sites, lanes, options } = model;
  const level = options.serviceLevel;
  if (level === undefined) return model;
  const planned = (estimates: Estimates, chance: number): Estimates => {
    const { spread } = estimates;
    if (!spread) return estimates;
    const crisp = estimates.crisp.map((own, k) => {
      const [low, likely, high] = [spread.low[k], spread.likely[k], spread.high[k]];
      if (!Number.isFinite(own) || !(low !== high)) return own;
      return quantile(chance, low, likely, high, spread.plateau?.[k]);
    });
    return crisp.every((value, k) => Object.is(value, estimates.crisp[k])) ? estimates : { crisp, spread };
  };
  const [high, low] = [level, 1 - level];
  const capacity = lanes.capacity && planned(lanes.capacity, low);
  return {
    ...model,
    sites: {
      ...sites,
      supply: planned(sites.supply, low),
      demand: planned(sites.demand, high),
      capacity: sites.capacity && planned(sites.capacity, low),
    },
    lanes: capacity === lanes.capacity ? lanes : { ...lanes, capacity },
  };
}
