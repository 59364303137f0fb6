import type { Summary } from "../../model/result";
import type { Solved } from "../../worker/answers";
import type { Numbers } from "../shared/numbers";
import { sayingFor } from "../shared/sentences";

export const NO_PLAN = "No plan is possible";

/** Rounded down, so that "at least" is true, and only the best itself is 100%. */
export function shareOfWay(truth: number, { percent }: Numbers): string {
  return percent(Math.floor(truth * 1000 + 1e-6) / 1000);
}

/** The outcome in a heading and a sentence. */
export function verdict(
  { status, objectives, alpha }: Summary,
  numbers: Numbers,
): { title: string; text: string } {
  const alone = objectives.length === 1;
  const closeness = alone
    ? ""
    : `Every objective gets at least ${shareOfWay(alpha, numbers)} of the way from its worst to its best.`;
  if (status === "feasible") {
    const doubt = "It keeps every rule, but time ran out before it was proved best.";
    return { title: "A good plan found", text: `${doubt} ${closeness}`.trim() };
  }
  return alone
    ? { title: "Best plan found", text: "It is proved that no plan does better." }
    : { title: "Best compromise found", text: closeness };
}

export function spokenOutcome({ outcome, overview }: Solved, numbers: Numbers): string {
  if (outcome.status === "infeasible") return `${NO_PLAN}. ${sayingFor(overview, numbers)(outcome.reason)}`;
  const { title, text } = verdict(outcome, numbers);
  const values = outcome.objectives.map(({ name, value }) => `${name}: ${numbers.number(value)}.`);
  return [`${title}.`, text, ...values].join(" ");
}
