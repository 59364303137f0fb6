import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { uniqueSheetName, uniqueSheetNames } from "../../src/report/sheet-name";

test.each([
  ["Result", [], "Result"],
  ["Result", ["RESULT", "result (2)"], "Result (3)"],
  ["Q3/Q4: [draft]?", [], "Q3 Q4 draft"],
  ["'O'Hare'", [], "O'Hare"],
  ["history", [], "history (2)"],
  ["***", [], "Sheet"],
  ["x".repeat(40), ["x".repeat(31)], `${"x".repeat(27)} (2)`],
  [`${"x".repeat(30)}🚚`, [], "x".repeat(30)],
])("%j beside %j becomes %j", (wish, taken, name) => {
  expect(uniqueSheetName(wish, taken)).toBe(name);
});

test("any wishes give names that Excel allows, no two alike", () => {
  const wish = fc.string({ unit: fc.constantFrom(..."aA' /\\?*:[]\n\u0000🚚é"), maxLength: 60, size: "max" });
  const allowed = fc.property(wish, (text) => {
    const names = uniqueSheetNames([text, text.toUpperCase(), text]);
    expect(new Set(names.map((name) => name.toLowerCase())).size).toBe(3);
    for (const name of names) {
      expect(name).toMatch(/^(?!')[^/\\?*:[\]]{1,31}(?<!')$/);
      expect(name).not.toMatch(/[\p{Control}\p{Surrogate}]/u);
    }
  });
  fc.assert(allowed, { seed: 1 });
});
