import type { Bounds } from "../../methods/bounds";
import type { Model } from "../../model/model";
import type { Notice } from "../../model/notice";
import { signOf } from "../../model/sense";
import { listed } from "../../model/wording";
import type { PriceList } from "../types";
import { figure } from "../words";

export const WHOLE_UNITS = [
  "A model in whole units has no prices.",
  "Its best value moves in jumps, so there is no rate for each unit. Allow fractions to see the prices of the same network, or run the sensitivity analysis.",
];

export function explainPrices(model: Model, lists: PriceList[]): string[] {
  const findings = lists.map(({ label, objective, sources, lanes }, p) => {
    const sign = objective === null ? -1 : signOf(model.objectives[p]);
    const gain = ({ more }: { more: number | null }): number => -sign * (more ?? 0);
    const best = sources.reduce((most, source) => (gain(source) > gain(most) ? source : most));
    const supply =
      gain(best) > 0
        ? `more supply is worth most at ${best.name}, where a unit ${sign > 0 ? "saves" : "adds"} ${figure(gain(best))}${objective === null ? " to the score" : ""}.`
        : "more supply would not help at any source.";
    const [lane] = objective === null ? [] : lanes[0].nearest;
    if (!lane) return `${label}: ${supply}`;
    const need =
      lane.margin === 0
        ? "is already as good"
        : `must get ${figure(lane.margin)} ${sign > 0 ? "cheaper" : "more profitable"}`;
    return `${label}: ${supply} The nearest unused lane, ${lane.source} → ${lane.destination}, ${need}.`;
  });
  return ["A price is the change for each unit, and holds while the change is small.", ...findings];
}

export function priceNotices(bounds: Bounds[], lists: PriceList[]): Notice[] {
  const sites = lists.flatMap(({ sources, destinations }) => [...sources, ...destinations]);
  const bounded = lists.filter(({ exactMargins }) => !exactMargins).map(({ label }) => label);
  const withCompromise = lists.some(({ objective }) => objective === null);
  const notices: Notice[] = [];
  const say = (code: string, message: string): number => notices.push({ code, message });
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
      "Where a change is impossible, no plan could follow it unless another supply or demand changed too.",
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
