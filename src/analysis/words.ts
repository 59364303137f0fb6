import type { Model } from "../model/model";
import type { Method } from "../model/problem";
import type { LaneName } from "./types";

export const METHOD_LABELS: Record<Method, string> = {
  neutrosophic: "Neutrosophic (NCPA)",
  intuitionistic: "Intuitionistic",
  fuzzy: "Fuzzy",
};

/** A number for a sentence: six significant digits, but never fewer than its whole part has. */
export function figure(value: number): string {
  return String(Math.abs(value) >= 1e6 ? Math.round(value) : Number(value.toPrecision(6)));
}

export function laneName({ sources, destinations, lanes }: Model, lane: number): LaneName {
  return { source: sources[lanes.source[lane]], destination: destinations[lanes.destination[lane]] };
}

export function objectiveNames(model: Model): string[] {
  return model.objectives.map(({ name }) => name);
}
