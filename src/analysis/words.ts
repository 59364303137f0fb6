import type { Model } from "../model/model";
import type { LaneName } from "./types";

/** A number for a sentence: six significant digits, so rounding noise never shows. */
export function figure(value: number): string {
  return String(Number(value.toPrecision(6)));
}

export function listed(items: string[]): string {
  return new Intl.ListFormat("en-GB").format(items);
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function laneName({ sources, destinations, lanes }: Model, lane: number): LaneName {
  return { source: sources[lanes.source[lane]], destination: destinations[lanes.destination[lane]] };
}

export function objectiveNames(model: Model): string[] {
  return model.objectives.map(({ name }) => name);
}
