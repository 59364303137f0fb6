import { expect, test } from "@jest/globals";
import { pickBlocks } from "../../src/read/pick";
import { readModel } from "../../src/read/read-model";
import { listColumns, withBlocks, withoutBlock } from "../../src/read/roles";
import { area, bookFrom, refusals, summaryOf } from "./books";

const EMPTY = {
  setup: { kind: "network", name: "", tables: [], objectives: [], options: {} },
  notices: [],
  unused: [],
  questions: [],
};

function picked(sheets, picks) {
  const book = bookFrom(sheets);
  const proposal = picks
    .map((pick) => pick.split(" "))
    .reduce((all, [of, address]) => withBlocks(all, pickBlocks(book, area(address), of, all.setup)), EMPTY);
  return { book, proposal, roles: listColumns(proposal).map(({ role }) => role) };
}

const NETWORK = {
  lanes: ["H → X: 5", "H → Y: 6", "J → X: 7", "J → Y: 8", "P → H: 1", "P → J: 2", "Q → H: 3", "Q → J: 4"],
  sites: ["H: capacity 30", "J: capacity 35", "P: supply 40", "Q: supply 50", "X: demand 20", "Y: demand 25"],
};
const LIST = "P|H|1\nP|J|2\nQ|H|3\nQ|J|4\nH|X|5\nH|Y|6\nJ|X|7\nJ|Y|8";

test.each([
  [
    "a tableau for each leg, with its margins",
    "Inbound|H|J|Supply\nP|1|2|40\nQ|3|4|50\n\nOutbound cost|X|Y|Capacity\nH|5|6|30\nJ|7|8|35\nDemand|20|25",
    ["lanes A1:D3", "lanes A5:D8"],
  ],
  [
    "values alone",
    "Cost|H|J|Supply\nP|1|2|40\nQ|3|4|50\n\nCost|X|Y|Capacity\nH|5|6|30\nJ|7|8|35\nDemand|20|25",
    ["lanes B2:C3", "lanes B6:C7", "sites D2:D3", "sites D6:D7", "sites B8:C8"],
  ],
  [
    "a list and tables of sites in a language that is not known",
    `Mistä|Mihin|Rahti\n${LIST}\n\nTehdas|Tonnia\nP|40\nQ|50\n\nKauppa|Tonnia\nX|20\nY|25\n\nVarasto|Tonnia\nH|30\nJ|35`,
    ["lanes A1:C9", "sites A11:B13", "sites A15:B17", "sites A19:B21"],
  ],
  [
    "one table of all sites, lying on its side",
    `From|To|Cost\n${LIST}\n\n|P|Q|H|J|X|Y\nSupply|40|50\nThroughput|||30|35\nDemand|||||20|25`,
    ["lanes A1:C9", "sites A11:G14"],
  ],
])("%s", (_, sheet, picks) => {
  const { book, proposal } = picked(sheet, picks);
  expect(summaryOf(readModel(book, proposal.setup))).toEqual(NETWORK);
});

test("each column gets a role, and a second table for the same lanes is a new objective", () => {
  const sheet =
    "From|To|Mode|Cost|Max load|Score\nP|X|Rail|1|5|9\nP|X|Road|2|6|9\n\nSite|Supply|Fixed cost\nP|9|70\nQ|8|60";
  expect(picked(sheet, ["lanes A1:F3", "sites A5:C7"]).roles).toEqual([
    "minimise",
    "capacity",
    "unused",
    "supply",
    "fixed:Cost",
  ]);
  const two = picked("Cost|X|Y\nP|1|2\nQ|3|4\n\nCO2|X|Y\nP|5|6\nQ|7|8", ["lanes A1:C3", "lanes A5:C7"]);
  expect(two.proposal.setup.objectives.map(({ name }) => name)).toEqual(["Cost", "CO2"]);
  expect(withoutBlock(two.proposal, 0).setup.objectives.map(({ name }) => name)).toEqual(["CO2"]);
});

test("cells that are picked again are read once", () => {
  expect(picked("Cost|X|Y\nP|1|2\nQ|3|4", ["lanes A1:C3", "lanes B2:C3"]).roles).toEqual(["minimise"]);
});

test.each(["lanes A1:B2", "sites A1:A2"])("%s without names is refused", (pick) => {
  expect(refusals(() => picked("1|2\n3|4", [pick]))).toEqual([`bad-selection ${pick.slice(6)}`]);
});
