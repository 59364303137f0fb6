import type { MethodDefinition } from "./method";

/** The neutrosophic compromise (NCPA): maximise α + β − γ. */
export const neutrosophic: MethodDefinition = {
  score: { alpha: 1, beta: 1, gamma: -1 },
  memberships: ["truth", "indeterminacy", "falsity"],
  orderings: ["beta", "order"],
  relaxations: [["order"], ["indeterminacy"], ["indeterminacy", "order"]],
};
