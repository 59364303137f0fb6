import { dayOfSerial, showCell } from "./cell-faults";
import type { Findings } from "./findings";
import { quote } from "./wording";

const SIMPLE = /^\w*$/;

/** A name without stray spaces. */
function tidyName(name: string): string {
  if (SIMPLE.test(name)) return name;
  return name
    .replace(/[\u200b\ufeff]/g, "")
    .replace(/\s+/g, " ")
    .trim();
}

/** Names that differ only in case, the width of their letters, stray spaces or a closing colon have the same key. */
export function nameKey(name: string): string {
  if (SIMPLE.test(name)) return name.toLowerCase();
  return tidyName(name.normalize("NFKC"))
    .replace(/(.) ?:$/, "$1")
    .trimEnd()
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

/** A cell as a name; empty if it is blank or an error. */
export function nameOf(value: unknown): string {
  if (typeof value === "string") return tidyName(value);
  if (typeof value === "number") return String(value);
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  return typeof value === "object" && value !== null && "date" in value ? dayOfSerial(value.date) : "";
}

/** The names in a JSON list. One that is missing or repeated is refused. */
export function distinctNames(
  names: unknown[],
  noun: string,
  locate: (k: number) => string,
  findings: Findings,
): string[] {
  const seen = new Set<string>();
  return Array.from(names, (name, k) => {
    const text = typeof name === "string" || typeof name === "number" ? String(name) : "";
    const key = nameKey(text);
    const refuse = (code: string, message: string): void =>
      findings.refuse(() => ({ code, message, cell: locate(k) }));
    if (key === "")
      refuse(
        "missing-name",
        `${name === undefined ? "There" : showCell(name)} is no name. Name the ${noun} in text.`,
      );
    else if (seen.has(key))
      refuse("duplicate-name", `Two ${noun}s are named ${quote(text)}. Give each a name of its own.`);
    seen.add(key);
    return text;
  });
}

/** Whether a title calls the last number in its cells a height, as that of a generalised fuzzy number. */
export function saysHeight(title: string): boolean {
  return /\bheights?\b/i.test(title);
}
