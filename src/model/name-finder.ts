import { distance } from "fastest-levenshtein";
import { showCell } from "./cell-faults";
import { nameKey } from "./names";
import type { Notice } from "./notice";
import { listed, quote } from "./wording";

/** The name that a misspelt one most likely stands for. */
export function nearestName(name: string, names: Iterable<string>): string | undefined {
  const key = nameKey(name).slice(0, 100);
  let nearest: string | undefined;
  let least = Math.max(2, Math.floor(key.length / 3)) + 1;
  for (const other of names) {
    const otherKey = nameKey(other).slice(0, 100);
    if (Math.abs(otherKey.length - key.length) >= least) continue;
    const edits = distance(key, otherKey);
    if (edits < least && edits < Math.max(key.length, otherKey.length)) [nearest, least] = [other, edits];
  }
  return nearest;
}

/** " Did you mean "Leeds"?", or nothing. */
export function didYouMean(name: string, names: Iterable<string>): string {
  const nearest = nearestName(name, names);
  return nearest === undefined ? "" : ` Did you mean ${quote(nearest)}?`;
}

/** Finds sites, products, modes or objectives by name, whatever the case or the stray spaces. */
export class NameFinder {
  private readonly byKey = new Map<string, number[]>();
  /** A long list repeats few spellings. */
  private readonly bySpelling = new Map<unknown, number[]>();

  private readonly guesses = new Map<string | number, string>();

  constructor(
    private readonly names: string[],
    private readonly noun: string,
  ) {
    names.forEach((name, k) => this.byKey.set(nameKey(name), [...(this.byKey.get(nameKey(name)) ?? []), k]));
  }

  /** All of that name: a tableau's source and destination may share one. */
  findAll(name: unknown): number[] {
    let found = this.bySpelling.get(name);
    if (!found) {
      const isName = typeof name === "string" || typeof name === "number";
      this.bySpelling.set(name, (found = (isName && this.byKey.get(nameKey(String(name)))) || []));
    }
    return found;
  }

  /** −1 for an unknown name. */
  find(name: unknown): number {
    return this.findAll(name)[0] ?? -1;
  }

  /** The refusal of an unknown name. */
  unknown(name: unknown, cell: string | undefined): Notice {
    const { names, noun } = this;
    if (typeof name !== "string" && typeof name !== "number") {
      const found =
        name === undefined || name === null ? `The ${noun} is missing` : `${showCell(name)} is no name`;
      return { code: "missing-name", message: `${found}. Name the ${noun} in text.`, cell };
    }
    const choices =
      names.length > 0
        ? ` Use ${listed(names.filter(Boolean).map(quote), "or")}.`
        : ` The model has no ${noun}s.`;
    if (!this.guesses.has(name)) this.guesses.set(name, didYouMean(String(name), names));
    const message = `There is no ${noun} named ${quote(String(name))}.${this.guesses.get(name) || choices}`;
    return { code: "unknown-name", message, cell };
  }
}
