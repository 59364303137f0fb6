// Part of the independent check: it reads the model alone, and runs none of the solver's code.
import { productCount, type Model } from "../model/model";
import type { Shipments } from "../model/result";
import { inRuns, RUN } from "../model/runs";
import { hasSupply, pricesShortage } from "../model/site-use";
import type { Formulation } from "../solver/formulation";
import type { Plan } from "../solver/plan";
import type { Potentials } from "../solver/potentials";
import {
  ceiling,
  demand,
  demandRange,
  floor,
  includes,
  movementsOf,
  ruleTotal,
  sumOver,
  type Movements,
} from "./check-plan";

/** Which price belongs to what. Like the prices it is not trusted: a wrong one only makes the bound weak. */
export type Layout = Pick<Formulation, "nodes" | "allowance">;

/** A relative error below this is the rounding of the input itself. */
const ROUNDING = 1e-11;

/**
 * The dual bound: the most by which any plan could undercut this one in the weighted sum of the objectives.
 * With each balance and each shared bound priced in, every amount is free within its own bounds, and saves at most
 * its margin times its room. That holds for any prices; good ones make it zero. It is summed from these terms,
 * since the difference of two totals would be lost beside a large price.
 */
export function possibleSaving(
  model: Model,
  plan: Plan,
  weights: number[],
  prices: Potentials,
  layout: Layout,
): number {
  const bound = new DualBound(model, plan, [...weights], prices, layout);
  return bound.ofRows + bound.ofLanes() + bound.ofSites();
}

class DualBound {
  readonly ofRows: number;
  private readonly products: number;
  private readonly moved: Movements;
  private readonly shipments: Shipments;
  /** What the shared bounds add to a unit on a lane, on a rule's slots, and at a site. */
  private readonly onLane = new Map<number, number>();
  private readonly onRule: [slots: Int32Array, weight: number][] = [];
  private readonly atSite = new Map<number, number>();
  private readonly meanCost: number;
  /** No amount of a best plan need be larger. */
  private readonly most: number;

  constructor(
    private readonly model: Model,
    { shipments, values }: Plan,
    private readonly weights: number[],
    private readonly prices: Potentials,
    private readonly layout: Layout,
  ) {
    this.products = productCount(model);
    this.shipments = shipments;
    const moved = (this.moved = movementsOf(model, shipments));
    this.ofRows = this.priceRows(values);
    const paid = shipments.amounts.reduce(
      (sum, amount, k) => sum + amount * this.size(shipments.lanes[k]),
      0,
    );
    this.meanCost = paid / (moved.shipped || 1);
    this.most = model.sites.supply.crisp.reduce(
      (sum, supply) => sum + (supply || 0),
      model.tableau ? 0 : moved.shipped,
    );
  }

  private priceRows(values: number[]): number {
    const { model, moved, products } = this;
    let saving = 0;
    for (const { kind, index, weight } of this.prices.rows ?? []) {
      let [total, lower, upper] = [0, -Infinity, Infinity];
      if (kind === "limit") {
        const { sense, limit = NaN } = model.objectives[index];
        [total, lower, upper] = [
          values[index],
          sense === "max" ? limit : lower,
          sense === "max" ? upper : limit,
        ];
        this.weights[index] += weight;
      } else if (kind === "rule") {
        const { slots, atLeast, atMost } = model.rules[index];
        [total, lower, upper] = [ruleTotal(slots, this.shipments), atLeast, atMost];
        this.onRule.push([slots, weight]);
      } else {
        const [own, added] = kind === "site" ? [model.sites, this.atSite] : [model.lanes, this.onLane];
        total =
          kind === "site" ? sumOver(moved.volume, index * products, products) : (moved.loads.get(index) ?? 0);
        [lower, upper] = [own.minimum?.crisp[index] ?? 0, own.capacity?.crisp[index] ?? Infinity];
        added.set(index, (added.get(index) ?? 0) + weight);
      }
      const room = weight > 0 ? upper - total : total - lower;
      demand(Number.isFinite(room), "its proof leans on a bound that the model lacks");
      saving += Math.abs(weight) * beyondRounding(room, Math.abs(total));
    }
    return saving;
  }

  private size(slot: number): number {
    const { objectives } = this.model;
    let size = 0;
    for (let p = 0; p < objectives.length; p++)
      size += Math.abs(this.weights[p] * objectives[p].coefficients[slot]);
    return size;
  }

  private rise(from: number, to: number): number {
    const { coarse, fine } = this.prices;
    return coarse[to] - coarse[from] + (fine[to] - fine[from]);
  }

  /** What could be saved on one amount. `size` is that of the costs in its margin. */
  private saving(
    margin: number,
    size: number,
    amount: number,
    least: number,
    most: number,
    scale = amount,
  ): number {
    if (Math.abs(margin) <= ROUNDING * (this.meanCost + size)) return 0;
    return (
      Math.abs(margin) *
      beyondRounding(margin > 0 ? amount - least : Math.min(most, this.most) - amount, scale)
    );
  }

  ofLanes(): number {
    const { model, products, shipments, weights } = this;
    const { from, to, barred, capacity, minimum } = model.lanes;
    const { arrival } = this.layout.nodes;
    let saving = 0;
    const count = (slot: number, margin: number, amount: number): void => {
      if (Math.abs(margin) <= ROUNDING * this.meanCost) return;
      const lane = Math.floor(slot / products);
      if (barred?.[slot] || model.sites.open?.[to[lane]] === 0) return;
      const least = products > 1 ? 0 : floor(model, minimum?.crisp[lane] ?? 0);
      const ruled = model.rules.filter(({ slots }) => includes(slots, slot)).map(({ atMost }) => atMost);
      const supply = model.tableau ? model.sites.supply.crisp[from[lane]] : Infinity;
      const most = ceiling(model, Math.min(capacity?.crisp[lane] ?? Infinity, supply, ...ruled));
      saving += this.saving(margin, this.size(slot), amount, least, most);
    };
    const added = this.addedOnSlots();
    const margins = new Float64Array(RUN);
    const doubtful = new Int32Array(RUN);
    let next = 0;
    inRuns(from.length * products, (start, end) => {
      margins.fill(0);
      model.objectives.forEach(({ coefficients }, p) => {
        if (weights[p] !== 0) addWeighed(margins, coefficients, weights[p], start, end);
      });
      if (added) addWeighed(margins, added, 1, start, end);
      const found = addPrices(margins, doubtful, model, products, arrival, this.prices, start, end);
      for (; next < shipments.lanes.length && shipments.lanes[next] < end; next++) {
        const slot = shipments.lanes[next];
        count(slot, margins[slot - start], shipments.amounts[next]);
        margins[slot - start] = 0;
      }
      // An empty lane with a margin of 0 or more adds nothing, and that is nearly every lane.
      for (let k = 0; k < found; k++) count(doubtful[k], margins[doubtful[k] - start], 0);
    });
    return saving;
  }

  private addedOnSlots(): Float64Array | null {
    if (this.onRule.length + this.onLane.size === 0) return null;
    const added = new Float64Array(this.model.lanes.from.length * this.products);
    for (const [lane, weight] of this.onLane)
      added.fill(weight, lane * this.products, (lane + 1) * this.products);
    for (const [slots, weight] of this.onRule)
      for (let k = 0; k < slots.length; k++) added[slots[k]] += weight;
    return added;
  }

  private roomToExcuse(): number {
    const { unmet, last, shipped } = this.moved;
    const excusable = unmet.reduce((sum, _, slot) => {
      const { excused, fraction } = demandRange(this.model, slot);
      return sum + excused + Math.ceil(fraction);
    }, 0);
    const excused = sumOver(unmet, 0, unmet.length) + sumOver(last, 0, last.length);
    return beyondRounding(Math.min(this.layout.allowance?.total ?? Infinity, excusable) - excused, shipped);
  }

  ofSites(): number {
    const { model, moved, products, weights, layout } = this;
    const { sites, options } = model;
    const root = this.prices.coarse.length - 1;
    const weighed = (column: "siteValues" | "shortage", slot: number): number =>
      model.objectives.reduce(
        (sum, objective, p) => sum + weights[p] * (objective[column]?.crisp[slot] || 0),
        0,
      );
    const shortPrice = layout.nodes.short < 0 ? 0 : Math.max(0, this.rise(root, layout.nodes.short));
    let saving = shortPrice > 0 ? shortPrice * this.roomToExcuse() : 0;
    const term = (margin: number, size: number, amount: number, low: number, high: number): number =>
      this.saving(margin, Math.abs(size), amount, low, high, amount + 0.01 * moved.shipped);
    sites.names.forEach((_, site) => {
      const supplier = hasSupply(model, site);
      const least = products > 1 ? 0 : floor(model, sites.minimum?.crisp[site] ?? 0);
      const most = ceiling(model, sites.capacity?.crisp[site] ?? Infinity);
      for (let slot = site * products; slot < (site + 1) * products; slot++) {
        const rate = weighed("siteValues", slot) + (this.atSite.get(site) ?? 0);
        const price = this.rise(root, slot);
        const passing = -this.rise(layout.nodes.arrival[slot], slot);
        if (supplier) {
          const supply = (moved.open[site] && sites.supply.crisp[slot]) || 0;
          const low = Math.max(least, options.supply === "exactly" ? supply : 0);
          saving += term(
            rate - price,
            rate,
            moved.supplied[slot],
            low,
            Math.min(most, ceiling(model, supply)),
          );
          saving += term(passing, 0, moved.arriving[slot], 0, Infinity);
        } else saving += term(rate + passing, rate, moved.arriving[slot], least, most);

        // What is delivered and what is excused add up to one amount; the second has the margin between them.
        const range = demandRange(model, slot, layout.allowance);
        const [delivered, unmet, last] = [moved.delivered[slot], moved.unmet[slot], moved.last[slot]];
        const shortage = pricesShortage(model) ? weighed("shortage", slot) : 0;
        const [penalty, lastPenalty] = [shortPrice + shortage, shortPrice + range.fraction * shortage];
        const atSum = (sumPrice: number): number =>
          term(sumPrice, 0, delivered + unmet + last, range.least, range.most) +
          term(price - sumPrice, price, delivered, 0, range.most) +
          term(penalty - sumPrice, penalty, unmet, 0, range.excused) +
          term(
            lastPenalty - sumPrice,
            penalty,
            last,
            Math.ceil(range.fraction) * Number(options.demand === "exactly"),
            Math.ceil(range.fraction),
          );
        saving +=
          range.excused + range.fraction > 0
            ? Math.min(atSum(price), atSum(penalty), atSum(lastPenalty), atSum(0))
            : term(price, 0, delivered, range.least, range.most);
      }
    });
    return saving;
  }
}

function addWeighed(
  margins: Float64Array,
  values: Float64Array,
  weight: number,
  start: number,
  end: number,
): void {
  for (let slot = start; slot < end; slot++) margins[slot - start] += weight * values[slot];
}

/** Takes the rise in price along each lane from its margin. Lists and counts the slots left with less than 0, or NaN. */
function addPrices(
  margins: Float64Array,
  doubtful: Int32Array,
  { lanes: { from, to } }: Model,
  products: number,
  arrival: Int32Array,
  { coarse, fine }: Potentials,
  start: number,
  end: number,
): number {
  let found = 0;
  let lane = Math.floor(start / products);
  for (let slot = start, product = start % products; slot < end; slot++) {
    const tail = from[lane] * products + product;
    const head = arrival[to[lane] * products + product];
    const margin = margins[slot - start] + (coarse[tail] - coarse[head]) + (fine[tail] - fine[head]);
    margins[slot - start] = margin;
    doubtful[found] = slot;
    found += margin >= 0 ? 0 : 1;
    if (++product < products) continue;
    product = 0;
    lane++;
  }
  return found;
}

function beyondRounding(room: number, amount: number): number {
  return room > ROUNDING * amount ? room : 0;
}
