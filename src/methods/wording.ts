const MOST_NAMES = 8;

/** A number in a sentence: enough digits to act on, and none that are only rounding. */
export function figure(value: number): string {
  return String(Number(value.toPrecision(10)));
}

/** "A", "A and B", "A, B and C"; a long list ends in a count. */
export function listed(names: string[]): string {
  const shown =
    names.length > MOST_NAMES + 1
      ? [...names.slice(0, MOST_NAMES), `${names.length - MOST_NAMES} more`]
      : names;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}`;
}
