import { describe, expect, test } from "@jest/globals";
import { tableauOf } from "../../src/model/model";
import { readModel } from "../../src/read/read-model";
import { readNumbers } from "../../src/read/read-numbers";
import { area, bookFrom, detected, faultsOf, figuresOf, refusals } from "./books";

const BOOK = bookFrom("4|7||120\n8|3||95\n\n80|70\n\n1|2\n3|\n\n9|9\n9|9");
const table = (address) => ({ layout: "tableau", values: area(address) });
const setup = (changes = {}, objective = {}) => ({
  name: "Test",
  supply: [{ values: area("D1:D2") }],
  demand: [{ values: area("A4:B4") }],
  objectives: [{ name: "Cost", sense: "min", values: table("A1:B2"), ...objective }],
  options: {},
  ...changes,
});

describe("a setup", () => {
  test("without names matches by position", () => {
    const model = readModel(BOOK, setup());
    expect(figuresOf(model)).toEqual({
      supply: [120, 95],
      demand: [80, 70],
      tables: [
        [
          [4, 7],
          [8, 3],
        ],
      ],
    });
    expect(Object.values(tableauOf(model))).toEqual([
      ["S1", "S2"],
      ["D1", "D2"],
    ]);
  });

  test("with whole columns is cut to the used range", () => {
    const book = bookFrom({ Sheet1: "4|7||120\n8|3||95", Other: "80|70" });
    const whole = setup(
      { supply: [{ values: area("D:D") }], demand: [{ values: area("Other!1:1") }] },
      { values: table("A:B") },
    );
    expect(figuresOf(readModel(book, whole))).toEqual(figuresOf(readModel(BOOK, setup())));
  });

  test.each([
    [
      "nothing picked",
      setup({ supply: [], demand: [], objectives: [] }),
      ["unfinished", "unfinished", "unfinished"],
    ],
    ["low without high", setup({}, { low: table("A6:B7") }), ["unfinished"]],
    ["a sheet that is gone", setup({}, { values: table("Gone!A1:B2") }), ["missing-sheet"]],
    ["a table of the wrong size", setup({}, { values: table("A1:A2") }), ["wrong-shape A1:A2"]],
    [
      "a gap in the low table",
      setup({}, { low: table("A6:B7"), high: table("A9:B10") }),
      ["incomplete-triple B7"],
    ],
    [
      "bad settings",
      setup({ options: { timeLimit: -1 } }, { s: 0, t: 1 }),
      ["bad-setting", "bad-setting", "bad-setting"],
    ],
    ["a best that is worse", setup({}, { best: 9, worst: 5 }), ["best-not-better"]],
    ["too many lanes", setup({}, { values: table("A1:ZZ9000") }), ["too-many-lanes A1:ZZ9000"]],
  ])("with %s is refused", (_, given, expected) => {
    expect(refusals(() => readModel(BOOK, given))).toEqual(expected);
  });
});

test("every bad cell is reported at once, with its content and a cure", () => {
  const faults = faultsOf(() => detected("|N|E|Supply\nA|soon|#DIV/0!|-5\nB|(1,2,3;1.3)|4|40\nDemand||35"));
  expect(faults.map(({ cell, message }) => [cell, message])).toEqual([
    ["Sheet1!D2", expect.stringMatching(/^-5 .*Type the supply/)],
    ["Sheet1!B4", expect.stringMatching(/blank.*Type the demand/)],
    ["Sheet1!B2", expect.stringMatching(/^"soon" .*- to close the lane/)],
    ["Sheet1!C2", expect.stringMatching(/#DIV\/0!.*Mend/)],
    ["Sheet1!B3", expect.stringMatching(/1\.3 .*from 0 to 1/)],
  ]);
});

test("blank rows that only space a table are not counted as closed lanes", () => {
  const { model } = detected("|N|E|Supply\nA|1||30\n\nB|3|4|40\nDemand|25|35");
  expect(model.notices).toMatchObject([
    { code: "blank-lanes", cell: "Sheet1!C2", message: expect.stringMatching(/^1 blank/) },
  ]);
});

test("ranges of numbers are read by the same rules", () => {
  const book = bookFrom("(1;2;7;0,5)|x|1,234|4,5\n20%||1|1.2");
  const [numbers, chances] = readNumbers(book, [
    { area: area("A1:D1"), role: "number" },
    { area: area("A2:C2"), role: "chance" },
  ]);
  expect([...numbers.chance]).toEqual([0.5, NaN, NaN, NaN]);
  expect([...chances.crisp]).toEqual([0.2, NaN, 1]);
  expect([...numbers.crisp]).toEqual([3, NaN, 1.234, 4.5]);
  expect(refusals(() => readNumbers(book, [{ area: area("A2:D2"), role: "chance" }]))).toEqual([
    "chance-out-of-range D2",
  ]);
});
