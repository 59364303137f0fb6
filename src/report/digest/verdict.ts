import type { Criterion } from "../../model/model";
import type { Notice } from "../../model/notice";
import type { ObjectiveResult, Summary } from "../../model/result";
import { listed } from "../../model/wording";
import { figureText } from "../figures";

export interface Verdict {
  title: string;
  text: string;
}

export const NO_PLAN = "No plan is possible";

/** A bound on a distance, so it is rounded up: 0.00123 is "0.13%". */
export function gapText(share: number): string {
  const percent = Math.max(100 * share, 0.001);
  const scale = 10 ** Math.max(0, 1 - Math.floor(Math.log10(percent)));
  return `${figureText(Math.ceil(percent * scale - 1e-9) / scale)}%`;
}

/** Rounded down, so that "at least" is true, and only the best itself is 100%. */
export function shareOfWay(truth: number): number {
  return Math.floor(truth * 1000 + 1e-6) / 1000;
}

function doubt(counting: ObjectiveResult[], gap: number): string {
  const late = "It keeps every rule, but the search ended before it was proved best.";
  if (counting.length > 1)
    return gap > 0 ? `${late} No plan can score more than ${figureText(gap)} above it.` : late;
  const [{ value, bestBound }] = counting;
  if (bestBound === undefined || !Number.isFinite(bestBound)) return late;
  const distance = Math.abs(value - bestBound);
  const shown = distance < Math.abs(value) ? gapText(distance / Math.abs(value)) : figureText(distance);
  return `${late} It is at most ${shown} from the best possible.`;
}

/** What a notice of unused cells calls them: the heading that it quotes, or else their address. */
function unusedName({ message, cell }: Notice): string {
  return /"[^"]+"/.exec(message)?.[0] ?? cell ?? "some cells";
}

/** The outcome in a heading and a sentence or two. It claims no proof without naming a cost or limit left out. */
export function verdictOf(criteria: Criterion[], { status, objectives, gap, notices }: Summary): Verdict {
  const counting = objectives.filter((_, p) => criteria[p].weight !== 0);
  const all = counting.length === objectives.length;
  // With weights, α is no longer the lowest closeness.
  const closeness = Math.min(...counting.map(({ truth }) => truth));
  const alone = counting.length === 1;
  const proved = status === "optimal";
  const unused = [...new Set(notices.filter(({ code }) => code === "unused-cost").map(unusedName))];
  const short = notices.some(({ code }) => code === "unmet-demand");
  const sentences = [
    !proved && doubt(counting, gap),
    proved &&
      alone &&
      `It is proved that no plan does better${all ? "" : ` in ${counting[0].name}, within the limits and rules`}.`,
    !alone &&
      `Every objective${all ? "" : " that has any importance"} gets at least ${figureText(100 * shareOfWay(closeness))}% of the way from its worst to its best.`,
    unused.length > 0 && `That leaves ${listed(unused)} out of account.`,
  ];
  const found = !proved ? "A good plan found" : alone ? "Best plan found" : "Best compromise found";
  return {
    title: short ? `${found}, but not all is delivered` : found,
    text: sentences.filter(Boolean).join(" "),
  };
}
