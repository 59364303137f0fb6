import { listed } from "../../model/wording";
import type { NamedObjective } from "../../read/setup";
import type { Numbers } from "../shared/numbers";

export function weightOf({ weight = 1 }: NamedObjective): number {
  return weight;
}

export function boundWords({ name, sense }: NamedObjective): string {
  return `${name} ${sense === "min" ? "at most" : "at least"}`;
}

/** "The cheapest plan", where that can mean only this objective; else "The lowest CO2". */
export function bestFor(objective: NamedObjective, all: NamedObjective[]): string {
  const costs = all.filter(({ name, sense }) => sense === "min" && /cost|freight|[€$£]/i.test(name));
  if (costs.length === 1 && costs[0] === objective) return "The cheapest plan";
  return `The ${objective.sense === "min" ? "lowest" : "highest"} ${objective.name}`;
}

/** The one objective that counts, if the others have no importance. */
export function soleObjective(objectives: NamedObjective[]): NamedObjective | undefined {
  const counting = objectives.filter(weightOf);
  return counting.length === 1 ? counting[0] : undefined;
}

/** What is asked of the objectives, as a planner would say it. */
export function wishWords(objectives: NamedObjective[], { number }: Numbers): string {
  const sole = soleObjective(objectives);
  const least = Math.min(...objectives.map(weightOf).filter(Boolean));
  const favoured = objectives.flatMap((objective) => {
    const times = weightOf(objective) / least;
    return times === 1
      ? []
      : `${objective.name} ${times ? `counts ${number(times)} times as much` : "does not count"}`;
  });
  const balance = favoured.length > 0 ? `A balance in which ${listed(favoured)}` : "An even balance";
  const limits = objectives.flatMap((objective) =>
    objective.limit === undefined ? [] : `${boundWords(objective)} ${number(objective.limit)}`,
  );
  return (sole ? bestFor(sole, objectives) : balance) + (limits.length > 0 ? ` with ${listed(limits)}` : "");
}
