import { expect } from "@jest/globals";

/** Matches a number, or nested lists of them, to six significant digits. */
export function near(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(near);
  if (typeof value !== "number") return value;
  return expect.closeTo(value, 6 - Math.log10(Math.max(Math.abs(value), 1)));
}
