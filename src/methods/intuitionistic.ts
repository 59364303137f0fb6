import type { MethodDefinition } from "./method";

/** Angelov's intuitionistic compromise: maximise α − γ. */
export const intuitionistic: MethodDefinition = {
  score: { alpha: 1, gamma: -1 },
  memberships: ["truth", "falsity"],
  orderings: ["order"],
  relaxations: [["order"]],
};
