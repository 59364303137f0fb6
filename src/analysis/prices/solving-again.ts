// Prices by solving again with one amount moved a little, for where no one set of multipliers tells them.
import type { Engine } from "../../methods/engine";
import type { AnyModel } from "../../model/linear-model";
import type { Goal } from "../../solver/goal";
import type { PriceList, SitePrice } from "../types";

/** An amount of the model, and its price in each list. */
export interface Doubted {
  amount: number;
  /** Whether it may fall below 0. */
  signed?: boolean;
  prices: SitePrice[];
  moved(by: number): AnyModel;
}

/** The step, as a share of the amount; and how exact an optimum is, as a share of its size. */
const STEP = 1e-4;
const PRECISION = 1e-10;

/** How many amounts are priced so in a model of so many lanes or cells: it takes two solves each. */
export function mostDoubted(size: number): number {
  return Math.min(300, Math.max(10, Math.floor(500_000 / size)));
}

/** Each objective's best, and the goal's score. Null where there is no plan. */
function optima(engine: Engine<AnyModel>, model: AnyModel, goal: Goal | null): (number | null)[] {
  const variant = engine.variant(model);
  const { payoff } = variant.workings();
  if (!payoff) return [];
  const compromise = goal && variant.planner.reach(goal);
  return [
    ...payoff.map(({ plan }, p) => plan.values[p]),
    compromise?.status === "reached" ? -compromise.cost : null,
  ];
}

/** Puts the right prices in place of those in doubt. */
export function solveAgain(
  engine: Engine<AnyModel>,
  goal: Goal | null,
  lists: PriceList[],
  doubted: Doubted[],
  onProgress: (done: number) => void,
): void {
  const base = doubted.length > 0 ? optima(engine, engine.model, goal) : [];
  doubted.forEach(({ amount, signed, prices, moved }, k) => {
    onProgress(k / doubted.length);
    const step = STEP * (Math.abs(amount) || 1);
    const sides = [step, -step].map((by) =>
      signed || amount + by >= 0 ? optima(engine, moved(by), goal) : [],
    );
    prices.forEach((price, l) => {
      const size = lists[l].objective === null ? 10 : Math.abs(base[l]!) || 1;
      const grain = 10 ** Math.ceil(Math.log10((PRECISION * size) / step));
      const [more, less] = [price.more, price.less].map((known, side) => {
        const value = sides[side][l] ?? null;
        if (value === null) return null;
        const rate = (value - base[l]!) / step;
        if (known !== null && Math.abs(rate - known) <= grain) return known;
        return Number((grain * Math.round(rate / grain)).toPrecision(12)) + 0;
      });
      const kinked =
        more === null || less === null
          ? more !== less
          : Math.abs(more + less) > 2 * grain + 1e-3 * Math.abs(more);
      Object.assign(price, { more, less, oneSided: kinked && (signed || amount > 0) });
    });
  });
}
