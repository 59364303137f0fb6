import type { Bounds } from "../../methods/bounds";
import type { AnyModel } from "../../model/linear-model";
import type { Notice } from "../../model/notice";
import { signOf } from "../../model/sense";
import { counted, listed } from "../../model/wording";
import type { PriceList, SitePrice } from "../types";
import { figure, laneLabel, withProduct } from "../words";

export const WHOLE_UNITS = [
  "A model in whole units has no prices.",
  "Its best value moves in jumps, so there is no rate for each unit. Allow fractions to see the prices of the same network, or run the sensitivity analysis.",
];

/** How a model's prices were come by. */
export interface Caveats {
  /** Its yes/no decisions, or its whole numbers, were held. */
  decided: boolean;
  /** The solver's multipliers were not held against other ones. */
  trusted: boolean;
  /** Demand goes short under "mostPossible" or "fairShare". */
  short?: boolean;
  /** How many amounts have no price, for want of time. */
  leftOut?: number;
}

export function explainPrices(model: AnyModel, lists: PriceList[], { decided, short }: Caveats): string[] {
  const findings = lists.map(({ label, objective, sources, capacities, constraints, lanes }, p) => {
    const sign = objective === null ? -1 : signOf(model.objectives[p]);
    const worth = (gain: number): string =>
      `${sign > 0 ? "saves" : "adds"} ${figure(gain)}${objective === null ? " to the score" : ""}`;
    const dearest = (what: string, prices: SitePrice[], easing: (price: SitePrice) => number): string[] => {
      const best = prices.reduce((most, price) => (easing(price) > easing(most) ? price : most), prices[0]);
      const gain = best ? easing(best) : 0;
      return gain > 0
        ? [`${what} is worth most at ${withProduct(best.name, best.product)}, where a unit ${worth(gain)}`]
        : [];
    };
    const more = (price: SitePrice): number => -sign * (price.more ?? 0);
    if (constraints) {
      const either = (price: SitePrice): number => Math.max(more(price), -sign * (price.less ?? 0));
      return `${label}: ${dearest("more room", constraints, either)[0] ?? "more room in one constraint would not help"}.`;
    }
    const told = [
      ...dearest("more supply", sources, more),
      ...dearest("more capacity", capacities ?? [], more),
    ];
    const none = short
      ? "more supply would deliver more, and save nothing"
      : "more supply would not help at any source";
    const supply = `${label}: ${told.join("; ") || none}.`;
    const [lane] = objective === null ? [] : lanes[0].nearest;
    if (!lane) return supply;
    const need =
      lane.margin === 0
        ? "is already as good"
        : `must get ${figure(lane.margin)} ${sign > 0 ? "cheaper" : "more profitable"}`;
    return `${supply} The nearest unused lane, ${laneLabel(lane)}, ${need}.`;
  });
  const held =
    model.kind === "linear"
      ? "the whole-number cells stay as in the plan"
      : "the chosen sites and lanes stay as they are";
  return [
    [
      "A price is the change for each unit, and holds while the change is small.",
      ...(decided ? [`These prices hold while ${held}.`] : []),
      ...(short ? ["Not all demand is met, so a price includes the cost of delivering more, or less."] : []),
    ].join(" "),
    ...findings,
  ];
}

export function priceNotices(
  bounds: Bounds[],
  lists: PriceList[],
  { decided, trusted, leftOut }: Caveats,
): Notice[] {
  const sites = lists.flatMap((list) => [
    ...list.sources,
    ...list.destinations,
    ...(list.capacities ?? []),
    ...(list.constraints ?? []),
  ]);
  const bounded = lists.filter(({ exactMargins }) => !exactMargins).map(({ label }) => label);
  const withCompromise = lists.some(({ objective }) => objective === null);
  const notices: Notice[] = [];
  const say = (code: string, message: string): number => notices.push({ code, message });
  if (decided) {
    say(
      "prices-for-chosen-sites",
      "Every yes/no decision is held as the plan made it, also for each objective alone. A larger change may make another choice better.",
    );
  }
  if (trusted) {
    say(
      "prices-not-checked",
      "So many constraints bind that these are the solver's own dual values. If the plan is degenerate, a unit more or less may turn out worse than they say.",
    );
  }
  if (leftOut) {
    const reason = "With demand unmet, each price takes two more solves.";
    say(
      "prices-left-out",
      `${reason} The smallest ${counted(leftOut, "amount")} are left out; try a scenario for one of them.`,
    );
  }
  if (withCompromise) {
    const held = bounds.some((own) => own.held)
      ? " A held objective may not get worse at all, which can make a change impossible."
      : "";
    say(
      "bounds-held",
      `The compromise's prices are changes in its score while every best and worst value stays as it is.${held}`,
    );
  }
  if (sites.some(({ oneSided }) => oneSided)) {
    say(
      "one-sided-prices",
      "Some prices are one-sided: the plan is degenerate, so a unit more and a unit less take different routes and are not worth the same.",
    );
  }
  if (sites.some(({ more, less }) => more === null || less === null)) {
    say(
      "impossible-change",
      "Where a change is impossible, no plan could follow it unless another amount changed too.",
    );
  }
  if (bounded.length > 0) {
    say(
      "margins-are-bounds",
      `${listed(bounded)}: degeneracy makes the lanes' margins lower bounds. A lane must get at least that much better.`,
    );
  }
  return notices;
}
