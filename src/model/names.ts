const SIMPLE = /^\w*$/;

/** A name without stray spaces. */
export function tidyName(name: string): string {
  if (SIMPLE.test(name)) return name;
  return name
    .replace(/[\u200b\ufeff]/g, "")
    .replace(/\s+/g, " ")
    .trim();
}

/** Names that differ only in case, stray spaces or a closing colon have the same key. */
export function nameKey(name: string): string {
  if (SIMPLE.test(name)) return name.toLowerCase();
  return tidyName(name)
    .replace(/(?<=.) ?:$/, "")
    .normalize("NFC")
    .toLowerCase();
}

export type Side = "source" | "destination";

/** S1, S2, … or D1, D2, … */
export function defaultNames(side: Side, count: number): string[] {
  return Array.from({ length: count }, (_, k) => `${side === "source" ? "S" : "D"}${k + 1}`);
}

export function objectiveName(name: string | null | undefined, position: number): string {
  return name?.trim() || `Objective ${position + 1}`;
}
