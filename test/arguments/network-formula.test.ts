import { describe, expect, test } from "@jest/globals";
import { readNetworkFormula } from "../../src/arguments/network-formula";
import { networkSpill } from "../../src/arguments/network-spill";
import { readModel } from "../../src/read/read-model";
import { plainly } from "../model/plainly";
import { bookFrom, faultsOf } from "../read/books";

const SITES = "Site|Supply|Demand\nLeeds|50|\nHub||\nYork||30";
const LANES = "From|To|Cost\nLeeds|Hub|2\nHub|York|3";

/** A table with more columns, each given as its cells from the heading down. */
const beside = (table: string, ...columns: string[]) =>
  table
    .split("\n")
    .map((line, row) => [line, ...columns.map((column) => column.split("|")[row] ?? "")].join("|"))
    .join("\n");

function ask(Sites = SITES, Lanes = LANES, Options?: string) {
  const book = bookFrom({ Sites, Lanes, ...(Options && { Options }) });
  const areas = book.sheets.map(({ name, rows }) => ({
    sheet: name,
    top: 0,
    left: 0,
    height: rows.length,
    width: rows[0].length,
  }));
  const asked = readNetworkFormula(book, areas);
  return { ...asked, model: readModel(book, asked.setup) };
}

test("every column is known by its heading", () => {
  const sites = beside(
    SITES,
    "Throughput (t)||40",
    "Handling cost per t||1",
    "Cost|4",
    "Fixed CO2||7",
    "Opening cost||9",
    "Shortage penalty|||99",
    "Must be open||yes",
    "singleSource|||yes",
    "Lat|53",
    "Notes|new",
  );
  const lanes = beside(
    LANES,
    "Carrier|Van|Van",
    "CO2 (kg)|5|6",
    "Max load|45",
    "Minimum order||10",
    "Min|1",
    "Fixed charge (CO2)|8",
    "Lane id|L1|L2",
  );
  const { model } = ask(sites, lanes);
  const [inbound, outbound] = ["Leeds → Hub by Van", "Hub → York by Van"];
  expect(plainly(model)).toEqual({
    supply: { Leeds: 50 },
    demand: { York: 30 },
    siteCapacity: { Hub: 40 },
    open: { Hub: 1 },
    singleSource: { York: 1 },
    latitude: { Leeds: 53 },
    laneCapacity: { [inbound]: 45 },
    laneMinimum: { [inbound]: 1 },
    laneMinimumIfUsed: { [outbound]: 10 },
    Cost: {
      lanes: { [inbound]: 2, [outbound]: 3 },
      sites: { Leeds: 4, Hub: 1 },
      siteFixed: { Hub: 9 },
      shortage: { York: 99 },
    },
    "CO2 (kg)": {
      lanes: { [inbound]: 5, [outbound]: 6 },
      siteFixed: { Hub: 7 },
      laneFixed: { [inbound]: 8 },
    },
  });
  const shipments = { lanes: Int32Array.of(0, 1), amounts: Float64Array.of(25, 25) };
  expect(networkSpill(model, shipments, {})).toEqual([
    ["Lane id", "From", "To", "Mode", "Amount"],
    ["L1", "Leeds", "Hub", "Van", 25],
    ["L2", "Hub", "York", "Van", 25],
  ]);
  expect(networkSpill(model, shipments, { show: "sites", labels: false })).toEqual([
    ["Leeds", 25, 0, 0, "yes"],
    ["Hub", 25, 0, 0, "yes"],
    ["York", 25, 25, 5, "yes"],
  ]);
});

test("costs count against a profit, and prices for it", () => {
  const { model, notices } = ask(
    beside(SITES, "Handling||1", "Price|||20", "Fixed cost||9"),
    LANES.replace("Cost", "Profit"),
  );
  expect(plainly(model).Profit).toEqual({
    lanes: { "Leeds → Hub": 2, "Hub → York": 3 },
    sites: { Hub: -1, York: 20 },
    siteFixed: { Hub: -9 },
  });
  expect(notices).toMatchObject([{ code: "maximised" }]);
});

test("low, likely and high columns make one objective, which a column of Ψ weighs", () => {
  const { model } = ask(SITES, beside(LANES, "Cost (low)|1|3", "High cost|7|3", "Survival|50%"));
  expect(model.objectives.map(({ name, coefficients }) => [name, ...coefficients])).toEqual([
    ["Cost", 3 * 1.5, 3],
  ]);
});

test("a column of products serves the columns that differ by product", () => {
  const { model } = ask(
    "Site|Product|Supply|Demand|Capacity\nA|Pens|5||8\nA|Ink|6||8\nB|Ink||2|",
    "From|To|Cost\nA|B|1",
  );
  expect(plainly(model)).toMatchObject({
    supply: { "A Pens": 5, "A Ink": 6 },
    demand: { "B Ink": 2 },
    siteCapacity: { A: 8 },
  });
});

test("the options name objectives, weigh them, and choose what is shown", () => {
  const { model, display } = ask(
    SITES,
    beside(LANES, "Z2|1|1"),
    "objectives=Z2,Cost; weight=2,1; limit=,400; service level=90%; demand=fairShare; sites",
  );
  expect(model.objectives).toMatchObject([
    { name: "Z2", weight: 2 },
    { name: "Cost", limit: 400 },
  ]);
  expect([model.options, display]).toMatchObject([
    { serviceLevel: 0.9, demand: "fairShare" },
    { show: "sites" },
  ]);
});

describe("refusals", () => {
  test.each([
    [[SITES, beside(LANES, "Capcity|1")], "Lanes!D1", 'Did you mean "capacity"?'],
    [[SITES, beside(LANES, "Fuel surcharge %|1")], "Lanes!D1", "objectives=Cost,Fuel surcharge %"],
    [[SITES, beside(LANES, "Fixed time|1")], "Lanes!D1", "no known heading"],
    [[beside(SITES, "Audit score|1")], "Sites!D1", "no known heading"],
    [[beside(SITES, "|1")], "Sites!D1", "no heading"],
    [[beside(SITES, "Supply (ink)|1")], "Sites!D1", '"Product"'],
    [[beside(SITES, "Capacity low|1")], "Sites!D1", "likely"],
    [[SITES, LANES.replace("To", "Notes")], "Lanes!A1:C3", 'headed "To"'],
    [[SITES, LANES, "objectives=Cost,Time"], "Options!A1", 'values for "Time"'],
    [[SITES, LANES, "show=map"], "Options!A1", '"shipments", "sites"'],
    [[SITES, LANES, "weight=-1"], "Options!A1", "0 or more"],
    [[SITES, LANES.replace("Hub|York", "Hub|Yrok")], "Lanes!B3", 'Did you mean "York"?'],
    [["Site|Supply"], "Sites!A1:B1", "row of headings"],
  ])("%j", (tables, cell, words) => {
    expect(faultsOf(() => ask(...tables))).toMatchObject([{ cell, message: expect.stringContaining(words) }]);
  });
});
