import { productCount, type Model } from "../../model/model";
import { InputError } from "../../model/notice";
import type { Shipments } from "../../model/result";
import { siteUse, type SiteUse } from "../../model/site-use";
import type { LaneName, PlanEntry } from "../types";
import { laneNameOf } from "../words";

/** One amount of a user's plan, between two sites. */
export interface Move {
  from: number;
  to: number;
  product: number;
  amount: number;
  name: LaneName;
  /** Its lane slot in the model; −1 where the lane is closed. */
  slot: number;
}

export interface OwnPlan {
  moves: Move[];
  /** The moves on open lanes. */
  shipments: Shipments;
  /** What all the moves do at the sites, those on closed lanes too. */
  use: SiteUse;
}

function misfit(): InputError {
  const message =
    "The plan does not fit the model: it needs a number for each of its sources and destinations.";
  return new InputError([{ code: "plan-misfit", message }]);
}

/** The lane with these ends and this mode, or −1. A plan that names no mode means the pair's only lane. */
function laneOf({ lanes }: Model, from: number, to: number, mode: number): number {
  let [first, last] = [0, lanes.from.length];
  while (first < last) {
    const middle = (first + last) >>> 1;
    if ((lanes.from[middle] - from || lanes.to[middle] - to) < 0) first = middle + 1;
    else last = middle;
  }
  for (; lanes.from[last] === from && lanes.to[last] === to; last++) {
    if ((lanes.mode?.[last] ?? -1) === mode) return last;
  }
  return mode < 0 && last === first + 1 ? first : -1;
}

/**
 * Shipments do not say how much a site makes for its own demand, nor which idle sites are open. Where the plan
 * agrees with `solved` in what they do say, it is taken to agree in that too.
 */
function useOf(seen: Model, shipments: Shipments, solved?: SiteUse): SiteUse {
  const own = siteUse(seen, shipments);
  if (!solved) return own;
  const products = productCount(seen);
  const isIdle = (site: number): boolean =>
    solved.open[site] === 1 &&
    solved.volume.subarray(site * products, (site + 1) * products).every((amount) => amount === 0);
  const sent = ({ supplied, delivered }: SiteUse, slot: number): number => supplied[slot] - delivered[slot];
  const supplied = own.supplied.map((amount, slot) =>
    Math.abs(sent(own, slot) - sent(solved, slot)) <= 1e-9 * (amount + solved.supplied[slot])
      ? solved.supplied[slot]
      : amount,
  );
  const open = own.open.every((used, site) => used <= solved.open[site])
    ? own.open.map((used, site) => used || Number(isIdle(site)))
    : own.open;
  return siteUse(seen, { ...shipments, supplied, open });
}

/** One move for each lane and product, in the order of the lanes, and none that is zero. */
export function ownPlan(model: Model, entries: PlanEntry[], solved?: SiteUse): OwnPlan {
  const products = productCount(model);
  const { names } = model.sites;
  const merged = new Map<string, Omit<Move, "name"> & { mode: number }>();
  for (const { source: from, destination, amount, mode = -1, product = 0 } of entries) {
    const to = destination + (model.tableau?.sourceCount ?? 0);
    const fits =
      names[from] !== undefined && names[to] !== undefined && destination >= 0 && product < products;
    if (!fits || from >= (model.tableau?.sourceCount ?? Infinity) || !Number.isFinite(amount)) throw misfit();
    const lane = laneOf(model, from, to, mode);
    const slot = lane < 0 || model.lanes.barred?.[lane * products + product] ? -1 : lane * products + product;
    const key = String(slot < 0 ? [from, to, mode, product] : slot);
    const sum = amount + (merged.get(key)?.amount ?? 0);
    merged.set(key, { from, to, mode: model.lanes.mode?.[lane] ?? mode, product, slot, amount: sum });
  }
  // Excel's Solver leaves dust such as −3e-15 in the cells that it means to be empty.
  const dust = 1e-12 * entries.reduce((most, { amount }) => Math.max(most, Math.abs(amount)), 0);
  const kept = [...merged.values()]
    .filter(({ amount }) => Math.abs(amount) > dust)
    .sort((a, b) => a.from - b.from || a.to - b.to || a.slot - b.slot);

  // The model as the user saw it: one lane for each move.
  const [from, to, mode] = (["from", "to", "mode"] as const).map((key) =>
    Int32Array.from(kept, (move) => move[key]),
  );
  const seen = { ...model, lanes: { ...model.lanes, from, to, mode } };
  const slots = Int32Array.from(kept, ({ product }, k) => k * products + product);
  const open = kept.filter(({ slot }) => slot >= 0);
  return {
    moves: kept.map((move, k) => ({ ...move, name: laneNameOf(seen, slots[k]) })),
    shipments: {
      lanes: Int32Array.from(open, ({ slot }) => slot),
      amounts: Float64Array.from(open, ({ amount }) => amount),
    },
    use: useOf(seen, { lanes: slots, amounts: Float64Array.from(kept, ({ amount }) => amount) }, solved),
  };
}
