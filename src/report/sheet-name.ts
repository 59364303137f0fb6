const LONGEST = 31;

/** At most `length` UTF-16 units, without half a character, an apostrophe or a space at the end. */
function cut(name: string, length: number): string {
  return name.slice(0, length).replace(/[\s'\p{Surrogate}]+$/u, "");
}

/** The name nearest to `wish` that Excel allows and that none of `taken` has, whatever the case. */
export function uniqueSheetName(wish: string, taken: Iterable<string>): string {
  const used = new Set(["History", ...taken].map((name) => name.toUpperCase()));
  const legal = wish
    .replace(/[\s/\\?*:[\]\p{Control}\p{Surrogate}\uFFFE\uFFFF]+/gu, " ")
    .replace(/^[ ']+/, "");
  const base = cut(legal, LONGEST) || "Sheet";
  let name = base;
  for (let copy = 2; used.has(name.toUpperCase()); copy++) {
    const suffix = ` (${copy})`;
    name = cut(base, LONGEST - suffix.length) + suffix;
  }
  return name;
}

/** The names of the sheets of a new workbook. */
export function uniqueSheetNames(wishes: string[]): string[] {
  return wishes.reduce<string[]>((names, wish) => [...names, uniqueSheetName(wish, names)], []);
}
