import { formatCount, listed } from "../../model/wording";
import type { Findings, Risk } from "../types";
import { variantFinding } from "../variants/explain";
import { figure, percent, spanText, withProduct } from "../words";

const CERTAIN = [
  "No cell of this model is fuzzy and no lane has a chance of survival Ψ, so there is nothing to be unsure of.",
  "To say how unsure a figure is, type its low, likely and high values in its cell, such as [20,30,40], or a range, such as [20,40]. Any cost, supply, demand or capacity may be typed so.",
];

export function explainRisk(risk: Omit<Risk, keyof Findings>, fuzzyLimits: boolean): string[] {
  const { uncertain, objectives, sites, lanes, holds, base, serviceLevels, draws, seed } = risk;
  if (!uncertain) return CERTAIN;
  const spans = objectives.map(({ name, value, p5, p95, deviation }) =>
    deviation > 0
      ? `Nine times in ten, ${name} lies between ${spanText(p5, p95).join(" and ")}.`
      : `${name} is ${figure(value)}: nothing in it is unsure.`,
  );
  const worst = [...sites, ...lanes].sort((a, b) => b.chance - a.chance).slice(0, 3);
  const culprits = worst.map(
    ({ name, product, cause, chance }) =>
      `the ${cause} of ${withProduct(name, product)} (${percent(chance)})`,
  );
  const verdict =
    holds < 1
      ? `The chance that this plan holds at every site is ${percent(holds)}. Most likely to break it: ${listed(culprits)}.`
      : fuzzyLimits
        ? "This plan holds however the supplies, demands and capacities turn out."
        : "No supply, demand or capacity is fuzzy, so the plan holds.";
  const names = objectives.map(({ name }) => name);
  return [
    ...(fuzzyLimits || holds < 1 ? [verdict, ...spans] : [...spans, verdict]),
    ...serviceLevels.map((plan) => {
      const subject = `Planning for ${percent(plan.level)} at each site`;
      return plan.figures ? variantFinding(subject, names, base, plan) : `${subject} leaves no plan.`;
    }),
    `The plan is kept as it is, and all figures are drawn independently, ${formatCount(draws)} times from the seed ${seed}. If they all move together, the totals go towards their low and high ends.`,
  ];
}
