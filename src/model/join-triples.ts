import { defuzzifyTriple } from "../fuzzy/fuzzy-number";
import type { Findings } from "./findings";
import type { Estimates } from "./model";
import { alsoIn } from "./number-table";

/** Triples from their low, likely and high values. `locate` gives the cell of a likely one. */
export function joinTriples(
  [a, b, c]: Float64Array[],
  locate: (k: number) => string,
  findings: Findings,
): Estimates {
  const noteDisorder = findings.tally((k: number, count) => ({
    code: "out-of-order",
    message: `The low, likely and high values ${a[k]}, ${b[k]} and ${c[k]} do not rise. They were used as typed.${alsoIn(count)}`,
    cell: locate(k),
  }));
  const [crisp, low, high] = [0, 1, 2].map(() => new Float64Array(b.length));
  for (let k = 0; k < b.length; k++) {
    if (a[k] > b[k] || b[k] > c[k]) noteDisorder(k);
    crisp[k] = defuzzifyTriple(a[k], b[k], c[k]);
    low[k] = Math.min(a[k], b[k], c[k]);
    high[k] = Math.max(a[k], b[k], c[k]);
  }
  return { crisp, spread: { low, likely: b, high } };
}
