import { describe, expect, test } from "@jest/globals";
import { pickLaneTable, pickSiteTable } from "../../src/read/pick";
import { area, bookFrom, refusals } from "./books";

const BOOK = bookFrom({
  Sheet1: "Freight\n|North|East|South|Supply\nKöln||7|9|120\nLyon|8|3|5|95\nDemand|80|70|55|215",
  Turned: "|Köln|Lyon|Demand\nNorth|4|8|80\nEast|7|3|70\nSouth|9|5|55\nSupply|120|95",
  Lanes: "From|To|Freight|CO2\nKöln|North|4|9\nKöln|East|7|2\nLyon|East|3|7",
  Sites: "Plant|Tons\nKöln|120\nLyon|95\nTotal|215",
  Bare: "4|7|9|120\n8|3|5|95\n80|70|55",
});
const TABLE = {
  layout: "tableau",
  values: area("B3:D4"),
  sources: area("A3:A4"),
  destinations: area("B2:D2"),
};
const SUPPLY = { values: area("E3:E4"), names: area("A3:A4") };
const DEMAND = { values: area("B5:D5"), names: area("B2:D2") };

describe("a table of lanes", () => {
  test.each(["B3:D4", "A2:D4", "A1:D4", "A3:D4", "B2:D4"])("%s is the table alone", (address) => {
    expect(pickLaneTable(BOOK, area(address))).toEqual({ table: TABLE, title: "Freight" });
  });

  test.each(["B3:E5", "A2:E5", "A1:H9", "A:E", "1:5"])("%s holds its margins too", (address) => {
    expect(pickLaneTable(BOOK, area(address))).toEqual({
      table: TABLE,
      title: "Freight",
      supply: SUPPLY,
      demand: DEMAND,
    });
  });

  test.each([
    ["A1:D5", {}],
    ["B2:D5", {}],
    ["B2:C4", { layout: "transposed" }],
    ["B2:C4", { size: { sources: 2, destinations: 3 } }],
  ])("%s with the hints %j is transposed", (address, hints) => {
    expect(pickLaneTable(BOOK, area(`Turned!${address}`), hints).table).toEqual({
      layout: "transposed",
      values: area("Turned!B2:C4"),
      sources: area("Turned!B1:C1"),
      destinations: area("Turned!A2:A4"),
    });
  });

  test("bare numbers are all values, unless the known size leaves margins over", () => {
    const all = area("Bare!A1:D3");
    expect(pickLaneTable(BOOK, all)).toEqual({ table: { layout: "tableau", values: all } });
    expect(pickLaneTable(BOOK, all, { size: { sources: 2, destinations: 3 } })).toEqual({
      table: { layout: "tableau", values: area("Bare!A1:C2") },
      supply: { values: area("Bare!D1:D2") },
      demand: { values: area("Bare!A3:C3") },
    });
  });

  test.each([
    ["D2:D4", "D"],
    ["D:D", "D"],
    ["A1:C4", "C"],
    ["A2:C4", "C"],
  ])("%s is a list", (address, column) => {
    expect(pickLaneTable(BOOK, area(`Lanes!${address}`)).table).toEqual({
      layout: "list",
      values: area(`Lanes!${column}2:${column}4`),
      sources: area("Lanes!A2:A4"),
      destinations: area("Lanes!B2:B4"),
    });
  });

  test("two tables at once are refused", () => {
    const book = bookFrom("|N|E\nA|1|2\nB|3|4\n\n|N|E\nA|5|6\nB|7|8");
    expect(refusals(() => pickLaneTable(book, area("A1:C7")))).toEqual(["bad-selection A1:C7"]);
  });
});

describe("a table of sites", () => {
  const PLANTS = { values: area("Sites!B2:B3"), names: area("Sites!A2:A3") };
  test.each([
    ...["E3:E4", "E2:E4", "E2:E5"].map((address) => [address, SUPPLY]),
    ...["B5:D5", "A5:D5", "A5:E5"].map((address) => [address, DEMAND]),
    ...["B2:B3", "A2:B3", "A1:B4", "A:B", "B:B"].map((address) => [`Sites!${address}`, PLANTS]),
    ["Turned!A1:C2", { values: area("Turned!B2:C2"), names: area("Turned!B1:C1") }],
    ["Bare!D1:D2", { values: area("Bare!D1:D2") }],
  ])("%s", (address, expected) => {
    expect(pickSiteTable(BOOK, area(address))).toEqual(expected);
  });

  test("a whole tableau is refused", () => {
    expect(refusals(() => pickSiteTable(BOOK, area("A2:E5")))).toEqual(["bad-selection A2:E5"]);
  });
});
