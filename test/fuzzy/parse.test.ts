import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { spell } from "../../src/fuzzy/fuzzy-number";
import { allReadings } from "../../src/fuzzy/grammar";
import { habitsShown, parseText } from "../../src/fuzzy/parse";
import { scan } from "../../src/fuzzy/scan";

const RUNS = { seed: 4, numRuns: 5000 };

/** A text as it is read among other cells: its plain spelling, or those of its rival readings. */
function read(text, ...others) {
  const parsed = parseText(text, () => others.reduce((habits, other) => habits | habitsShown(other), 0));
  return typeof parsed === "string" ? parsed : Array.isArray(parsed) ? parsed.map(spell) : spell(parsed);
}

describe("spellings", () => {
  test.each([
    [
      "12.5",
      [
        "12.5",
        " 12.5\u00a0",
        "12,5",
        "$12.50",
        "12,5 €",
        "€ 12,5",
        "R$ 12,50",
        "Rs. 12.5",
        "+12.5",
        "1.25E+1",
        "１２．５",
        "[12.5]",
      ],
    ],
    ["-3", ["-3", "−3", "– 3", "-$3", "$-3"]],
    ["1234.5", ["1,234.5", "1.234,5", "1 234,5", "1\u202f234.5", "1'234.5", "$1,234.50"]],
    ["1200000", ["1,200,000", "1.200.000", "1 200 000", "12,00,000"]],
    ["0.123", ["0,123", "0.123", ".123", "12.3%"]],
    [
      "[25,29,33]",
      [
        "(25,29,33)",
        "[25, 29, 33]",
        "<25,29,33>",
        "25,29,33",
        "25 29 33",
        "(25;29;33)",
        "（２５，２９，３３）",
        "( 25 , 29 , 33 )",
        "(25,29, 33)",
        "($25, $29, $33)",
        "(25,29,33",
      ],
    ],
    ["[100,200,300]", ["(100,200,300)", "100,200,300", "100 200 300", "100, 200, 300"]],
    ["[1.5,1.7,2.1]", ["(1,5; 1,7; 2,1)", "(1,5, 1,7, 2,1)", "1,5 1,7 2,1"]],
    [
      "(1.5, 1.7, 2.1; 0.2)",
      [
        "(1.5,1.7,2.1;0.2)",
        "(1.5,1.7,2.1);0.2",
        "((1.5,1.7,2.1);0.2)",
        "(1.5,1.7,2.1;20%)",
        "(1,5; 1,7; 2,1; 0,2)",
        "(1.5,1.7,2.1;0,2)",
        "[1.5,1.7,2.1;0.2]",
      ],
    ],
    ["[20,28,30,38]", ["(20,28,30,38)", "[20, 28, 30, 38]", "(20; 28; 30; 38)"]],
    ["(20, 28, 30, 38; 0.9)", ["(20,28,30,38;0.9)", "(20; 28; 30; 38; 0,9)"]],
    ["[4,6]", ["[4,6]", "[4, 6]", "[4;6]", "(4,6)"]],
    ["(12; 0.9)", ["(12;0.9)", "(12; 0,9)", "[12;0.9]", "12;90%"]],
    ["dash", ["-", "--", "—", "–", "x", "X", "n/a", "N/A", "."]],
    ["endless", ["M", "∞"]],
    ["blank", ["", "  "]],
    [
      "unreadable",
      [
        "soon",
        "TRUE",
        "#N/A",
        "<5",
        "5>",
        "4-6",
        "1/2/3",
        "12 kg",
        "10²",
        "0x10",
        "4 6",
        "$ -",
        "(1,2,3,4,5)",
        "(1,,3)",
        "()",
        "1.2.3",
      ],
    ],
  ])("of %s", (expected, texts) => {
    expect(texts.map((text) => [text, read(text)])).toEqual(texts.map((text) => [text, expected]));
  });
});

describe("a spelling with two readings", () => {
  test.each([
    ["1,234", [], ["1234", "1.234"]],
    ["1,234", ["4.5"], "1234"],
    ["1,234", ["1,200,000"], "1234"],
    ["1,234", ["4,5"], "1.234"],
    ["1,234", ["4,5", "4.5"], ["1234", "1.234"]],
    ["1,234", ["(25,29,33)", "2,345"], ["1234", "1.234"]],
    ["1.234", [], "1.234"],
    ["1.234", ["4,5"], "1234"],
    ["1.234", ["4,5", "4.5"], ["1.234", "1234"]],
    ["(0,1; 0,2; 0,3; 0,9)", [], ["(0.1, 0.2, 0.3; 0.9)", "[0.1,0.2,0.3,0.9]"]],
    ["(0,1; 0,2; 0,3; 0,9)", ["(1; 2; 3; 0,5)"], "(0.1, 0.2, 0.3; 0.9)"],
    ["(0,1; 0,2; 0,3; 0,9)", ["(1; 2; 3; 4)"], "[0.1,0.2,0.3,0.9]"],
    ["(6; 6,5; 7; 1,3)", ["(1; 2; 3; 0,5)"], "(6, 6.5, 7; 1.3)"],
    ["1,234,567", [], ["1234567", "[1,234,567]"]],
    ["100,200,300", ["1,200,000"], "100200300"],
    ["(100)", [], ["100", "-100"]],
    ["[4,6]", ["4,5"], "[4,6]"],
  ])("%s beside %j", (text, others, expected) => {
    expect(read(text, ...others)).toEqual(expected);
  });
});

describe("any text", () => {
  const pieces = fc.constantFrom(..."0123456789,,..;; -%()[]<e€", "100", "234", "0.5", "0,5", ", ", "; ");
  const noise = fc.array(pieces, { maxLength: 14 }).map((chosen) => chosen.join(""));
  const numeral = fc.constantFrom(
    "0",
    "1",
    "7",
    "25",
    "100",
    "234",
    "-4",
    "0.5",
    "0,5",
    "1.234",
    "1,234",
    "12,75",
    "0.30000000000000004",
  );
  const lists = fc
    .tuple(
      fc.constantFrom("", "()", "[]"),
      numeral,
      fc.array(fc.tuple(fc.constantFrom(",", ", ", ";", "; "), numeral), { maxLength: 4 }),
    )
    .map(
      ([brackets, first, rest]) => (brackets[0] ?? "") + first + rest.flat().join("") + (brackets[1] ?? ""),
    );

  test("is read, or refused, without a throw", () => {
    fc.assert(
      fc.property(fc.oneof(noise, lists, fc.string({ unit: "binary" })), fc.nat(63), (text, habits) => {
        const parsed = parseText(text, () => habits);
        const readings = typeof parsed === "string" ? [] : [parsed].flat();
        return readings.every(
          ({ points }) => points.length >= 1 && points.length <= 4 && !points.some(Number.isNaN),
        );
      }),
      RUNS,
    );
  });

  test("that the quick scanner is sure of has that one reading in the full grammar", () => {
    let scanned = 0;
    fc.assert(
      fc.property(fc.oneof(noise, lists, lists), (text) => {
        const quick = scan(text);
        if (!quick || quick.doubtful) return;
        scanned++;
        expect(allReadings(text).map(spell)).toEqual([spell(quick)]);
      }),
      RUNS,
    );
    expect(scanned).toBeGreaterThan(300);
  });

  test("that a message suggests is read back as it was meant", () => {
    const point = fc.integer({ min: -9999, max: 99999 }).map((k) => k / 100);
    const chance = fc.option(
      fc.nat(100).map((k) => k / 100),
      { nil: undefined },
    );
    fc.assert(
      fc.property(fc.array(point, { minLength: 1, maxLength: 4 }), chance, (points, given) => {
        const text = spell({ points, chance: given });
        expect(read(text)).toBe(text);
      }),
      { ...RUNS, numRuns: 1000 },
    );
  });
});
