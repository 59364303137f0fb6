export interface Membership {
  truth: number;
  indeterminacy: number;
  falsity: number;
}

function clip(degree: number): number {
  return Math.min(1, Math.max(0, degree));
}

/** How a value is judged between its best and its worst, in either sense. Equal bounds leave nothing to judge. */
export function membership(value: number, best: number, worst: number, s: number, t: number): Membership {
  const x = best === worst ? 0 : (value - best) / (worst - best);
  return { truth: clip(1 - x), indeterminacy: clip(1 - x / s), falsity: clip((x - t) / (1 - t)) };
}
