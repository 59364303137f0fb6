import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { numbersFor } from "../../../src/taskpane/shared/numbers";

const english = numbersFor({ name: "en-US" });
const german = numbersFor({ name: "de-DE" });

describe("showing", () => {
  test.each([
    [4080.4908, "4,080.49", "4.080,49"],
    [0.034036, "0.03404", "0,03404"],
    [-0, "0", "0"],
    [1e-9, "1E-9", "1E-9"],
    [1234567890.125, "1,234,567,890.13", "1.234.567.890,13"],
  ])("%d", (value, inEnglish, inGerman) => {
    expect([english.number(value), german.number(value)]).toEqual([inEnglish, inGerman]);
  });

  test("rounding noise below zero has no sign", () => {
    expect(english.number(-1e-12, 3)).toBe("0");
  });

  test("separators set in Excel overrule the language's", () => {
    const swiss = numbersFor({ name: "de-DE", decimalSeparator: ".", thousandsSeparator: "'" });
    expect(swiss.number(1234567.5)).toBe("1'234'567.5");
    expect(swiss.parse("1'234.5")).toBe(1234.5);
  });

  test.each(["", "not a language", "x"])("the unusable tag %j falls back", (name) => {
    expect(numbersFor({ name }).count(7)).toBe("7");
  });
});

describe("reading", () => {
  test.each([
    ["0.5", 0.5, 0.5],
    ["0,5", null, 0.5],
    ["1,500", 1500, 1.5],
    ["1.500", 1.5, null],
    ["1.500,25", null, 1500.25],
    ["1,500.25", 1500.25, null],
    [" −3 ", -3, -3],
    ["1e3", 1000, 1000],
    ["1e999", null, null],
    ["0x10", null, null],
    ["", null, null],
  ])("%j", (text, inEnglish, inGerman) => {
    expect([english.parse(text), german.parse(text)]).toEqual([inEnglish, inGerman]);
  });

  test.each(["en-US", "de-DE", "fr-FR", "hi-IN", "ar-EG"])(
    "in %s a field reads back what it shows",
    (name) => {
      const { editable, parse } = numbersFor({ name });
      const finite = fc
        .double({ noNaN: true, noDefaultInfinity: true })
        .filter((value) => !Object.is(value, -0));
      fc.assert(
        fc.property(finite, (value) => parse(editable(value)) === value),
        { seed: 1 },
      );
    },
  );
});
