import type { Options } from "../../model/problem";
import type { Overview } from "../../worker/answers";

/** Settings that put something right, and the words on the button that solves with them. */
export interface Cure {
  label: string;
  options: Options;
}

/** The rules for too little supply, but for the one in force. Fair shares cannot go with yes/no decisions. */
export function shortageCures({ options, traits }: Overview): Cure[] {
  const cures: Cure[] = [{ label: "Deliver as much as possible", options: { demand: "mostPossible" } }];
  if (!traits.yesNo) cures.push({ label: "Share it fairly", options: { demand: "fairShare" } });
  return cures.filter((cure) => cure.options.demand !== options.demand);
}

/** For a notice that leads a result, by its code. */
export function curesFor(code: string, overview: Overview): Cure[] {
  switch (code) {
    case "unmet-demand":
    case "nothing-shipped":
      return shortageCures(overview).slice(0, 1);
    case "above-demand":
      // A source that must ship everything would leave the surplus nowhere to go.
      return [{ label: "Deliver only what was ordered", options: { demand: "exactly", supply: "atMost" } }];
    case "fractional-shipments":
      return [{ label: "Solve in whole units", options: { wholeUnits: true } }];
    default:
      return [];
  }
}
