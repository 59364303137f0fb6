import { expect, test } from "@jest/globals";
import { areaAddress, quoteSheet } from "../../src/cells/address";
import type { Sheet } from "../../src/cells/book";
import { callsIn, isTyped, rangesIn, soleCall } from "../../src/cells/formula-parts";
import { formatAt, noteFormat } from "../../src/cells/number-formats";

test("a sheet's name is quoted where it could pass for a cell, or begins like one", () => {
  const risky = ["R1_Costs", "C2C", "RC1x", "R", "rc", "AB12", "True", "Q3 plan", "2025"];
  expect(risky.map(quoteSheet)).toEqual(risky.map((name) => `'${name}'`));
  expect(["Rates", "Costs_1", "O'Hare"].map(quoteSheet)).toEqual(["Rates", "Costs_1", "'O''Hare'"]);
});

test("the ranges of a formula leave out text, names and other workbooks", () => {
  const ranges = rangesIn(`=LOG10($B$2)+'a!b'!C1:D2&"E5"+Tax_Q1+[1]Old!A1`, "Data");
  expect(ranges.map((range) => areaAddress(range))).toEqual(["Data!B2", "'a!b'!C1:D2"]);
});

test("a call's arguments end at its own commas", () => {
  expect(callsIn(`=1+if(sum((A1,B1)),{1,2},",",)+NOW()`)).toEqual([
    { name: "IF", arguments: ["sum((A1,B1))", "{1,2}", '","', ""], isAll: false },
    { name: "SUM", arguments: ["(A1,B1)"], isAll: false },
    { name: "NOW", arguments: [], isAll: false },
  ]);
  expect(["=+SUM(A1)", "=SUM(A1)+SUM(B1)"].map((formula) => soleCall(formula)?.name)).toEqual([
    "SUM",
    undefined,
  ]);
  expect(["-5%", "{1,2}", "{1}*A1", "A1"].map(isTyped)).toEqual([true, true, false, false]);
});

test("number formats hold though ranges are read out of order", () => {
  const sheet: Sheet = { name: "Data", rows: [] };
  for (const [row, format] of [
    [5, "0%"],
    [1, "0.0"],
    [9, "0.0"],
    [10, "General"],
  ] as const)
    noteFormat(sheet, row, 0, format);
  expect([1, 5, 9, 10].map((row) => formatAt(sheet, row, 0))).toEqual(["0.0", "0%", "0.0", undefined]);
});
