import type { MethodDefinition } from "./method";

/** Zimmermann's fuzzy compromise: maximise α. */
export const fuzzy: MethodDefinition = {
  score: { alpha: 1 },
  memberships: ["truth"],
  orderings: [],
  relaxations: [],
};
