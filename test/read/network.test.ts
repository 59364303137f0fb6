import { describe, expect, test } from "@jest/globals";
import { tableauOf } from "../../src/model/model";
import { noteFormat } from "../../src/cells/number-formats";
import { readModel } from "../../src/read/read-model";
import type { NetworkSetup } from "../../src/read/setup";
import { isRulesHeader, isScenariosHeader } from "../../src/read/wish-tables";
import { plainly, slotNames } from "../model/plainly";
import { area, bookFrom, faultsOf, refusals } from "./books";

const key = (text) => (/^[A-Z]\d|!/.test(text) ? area(text) : text);
const column = (role, address, more = {}) => ({ role, values: area(address), ...more });
const lanes = (from, to, columns, mode?) => ({
  of: "lanes",
  from: key(from),
  to: key(to),
  columns,
  ...(mode && { mode: key(mode) }),
});
const sites = (names, columns, more = {}) => ({ of: "sites", names: key(names), columns, ...more });
const objectives = (...names) => names.map((name) => ({ name, sense: "min" }));
const setupOf = (tables, more = {}) =>
  ({
    kind: "network",
    name: "Test",
    tables,
    objectives: objectives("Cost"),
    options: {},
    ...more,
  }) as NetworkSetup;
const read = (text, tables, more = {}) => readModel(bookFrom(text), setupOf(tables, more));
const codes = ({ notices }) => notices.map(({ code, cell }) => `${code} ${cell.replace("Sheet1!", "")}`);

/** Lanes in A to D, sites in F to I. */
const chain = (edit = (text) => text) =>
  edit(`
Leeds|Hub|2|||York|0|30|
Hub|York|3|||Hub|0|0|40
Leeds|York|9|||Leeds|50|0|`);
const CHAIN = [
  lanes("A1:A3", "B1:B3", [column("values", "C1:C3"), column("minimum", "D1:D3")]),
  sites("F1:F3", [column("supply", "G1:G3"), column("demand", "H1:H3"), column("capacity", "I1:I3")]),
];

describe("sites", () => {
  test("in one table, a 0 is no supply or demand, and plants come before depots and customers", () => {
    const model = read(chain(), CHAIN);
    expect(plainly(model)).toEqual({
      supply: { Leeds: 50 },
      demand: { York: 30 },
      siteCapacity: { Hub: 40 },
      Cost: { lanes: { "Leeds → Hub": 2, "Hub → York": 3, "Leeds → York": 9 } },
    });
    expect(model).toMatchObject({ sites: { names: ["Leeds", "Hub", "York"] }, tableau: null, notices: [] });
  });

  test("a depot may stand in the lanes alone, and names match in any case or width", () => {
    const model = read("Ｌｅｅｄｓ|Hub|2||Leeds|50\nHub |york|3||York|-30", [
      lanes("A1:A2", "B1:B2", [column("values", "C1:C2")]),
      sites("E1:E2", [column("net", "F1:F2")]),
    ]);
    expect(plainly(model)).toEqual({
      supply: { Leeds: 50 },
      demand: { York: 30 },
      Cost: { lanes: { "Leeds → Hub": 2, "Hub → York": 3 } },
    });
  });

  test("orders add up, and a supply repeats down a list", () => {
    const model = read("A|X|2|50||X|4\n|Y|3|||Y|1\nB|X|1|7||X|[1,2,3]\nB|Y|1|7", [
      lanes("A1:A4", "B1:B4", [column("values", "C1:C4")]),
      sites("A1:A4", [column("supply", "D1:D4")]),
      sites("F1:F3", [column("demand", "G1:G3")], { adds: true }),
    ]);
    expect(plainly(model)).toMatchObject({ supply: { A: 50, B: 7 }, demand: { X: 6, Y: 1 } });
    expect([...model.sites.demand.spread.high]).toEqual([NaN, NaN, 7, 1]);
    expect(tableauOf(model)).toEqual({ sources: ["A", "B"], destinations: ["X", "Y"] });
    expect(codes(model)).toEqual(["source-repeated A2"]);
  });

  test("a customer who has no order needs nothing, but a misspelt one is still refused", () => {
    const tables = [
      lanes("Plant", "A1:A2", [column("values", "B1:B2")]),
      sites("Plant", [column("supply", "E1")]),
      sites("D1", [column("demand", "E1")], { adds: true }),
    ];
    const model = read("Store 12|2||Store 12|4\nStore 13|1", tables);
    expect([plainly(model).demand, codes(model)]).toEqual([{ "Store 12": 4 }, ["dead-end A2"]]);
    expect(refusals(() => read("Store 12|2||Store 12|4\nStroe 12|1", tables))).toEqual(["unknown-name A2"]);
  });

  test("a plant and a market of one name stay apart, when asked", () => {
    const text = "|A|B|\nA|0|4|5\nB|3|0|6\n|7|2";
    const tables = [
      lanes("A2:A3", "B1:C1", [column("values", "B2:C3")]),
      sites("A2:A3", [column("supply", "D2:D3")]),
      sites("B1:C1", [column("demand", "B4:C4")]),
    ];
    const [apart, joined] = [read(text, tables, { apart: true }), read(text, tables)];
    expect(tableauOf(apart)).toEqual({ sources: ["A", "B"], destinations: ["A", "B"] });
    expect([...apart.objectives[0].coefficients]).toEqual([0, 4, 3, 0]);
    expect(plainly(joined)).toEqual({
      supply: { A: 5, B: 6 },
      demand: { A: 7, B: 2 },
      Cost: { lanes: { "A → B": 4, "B → A": 3 } },
    });
    expect(codes(joined)).toEqual(["supply-at-depot A2"]);
  });

  test.each([
    ["oneEach", [], { supply: { A: 1, B: 1 }, demand: { X: 1, Y: 1 } }],
    ["unlimitedSupply", [sites("B1:C1", [column("demand", "B4:C4")])], { supply: { A: 9, B: 9 } }],
  ])("amounts may be assumed: %s", (assumed, more, expected) => {
    const tables = [lanes("A2:A3", "B1:C1", [column("values", "B2:C3")]), ...more];
    expect(plainly(read("|X|Y\nA|1|4\nB|3|2\n|7|2", tables, { assumed }))).toMatchObject(expected);
  });

  test("coordinates alone give lanes in km", () => {
    const columns = ["supply", "demand", "latitude", "longitude"].map((role, k) =>
      column(role, `${"BCDE"[k]}1:${"BCDE"[k]}3`),
    );
    const model = read("Pole||5|90|0\nGulf|9||0|0\nEast||2|0|45", [sites("A1:A3", columns)], {
      distances: "Cost",
    });
    const quarter = (Math.PI * 6371) / 2;
    expect(plainly(model).Cost.lanes).toEqual({
      "Gulf → Pole": expect.closeTo(quarter, 6),
      "Gulf → East": expect.closeTo(quarter / 2, 6),
    });
  });

  test("yes and no are read in the user's words, and turned under a heading such as Closed", () => {
    const tables = (negated) => [
      ...CHAIN,
      sites("A5:A7", [column("open", "B5:B7", { negated }), column("singleSource", "C5:C7")]),
    ];
    const text = `${chain()}\n\nLeeds|open|no\nHub|Yes|\nYork|-|x`;
    expect(plainly(read(text, tables(false)))).toMatchObject({
      open: { Leeds: 1, Hub: 1 },
      singleSource: { York: 1 },
    });
    expect(plainly(read(text, tables(true))).open).toEqual({ Leeds: 1, Hub: 0 });
  });
});

describe("lanes", () => {
  const ENDS = [sites("Plant", [column("supply", "A9")]), sites("York", [column("demand", "B9")])];
  const withEnds = (text) => `${text}${"\n".repeat(8 - text.split("\n").length)}\n50|30`;

  test("a tableau for each leg; a leg that lacks an objective adds nothing to it", () => {
    const model = read(
      withEnds("|H1|H2\nPlant|1|2\n\n|York||York\nH1|3||7\nH2|4||8"),
      [
        lanes("A2", "B1:C1", [column("values", "B2:C2", { objective: "Cost" })]),
        lanes("A5:A6", "B4", [column("values", "B5:B6", { objective: "Cost" })]),
        lanes("A5:A6", "D4", [column("values", "D5:D6", { objective: "CO2" })]),
        ...ENDS,
      ],
      { objectives: objectives("Cost", "CO2") },
    );
    expect(plainly(model).CO2.lanes).toEqual({
      "Plant → H1": 0,
      "Plant → H2": 0,
      "H1 → York": 7,
      "H2 → York": 8,
    });
    expect(codes(model)).toEqual(["no-values B2"]);
  });

  test("a lane that one objective's list leaves out is closed, and not free", () => {
    const model = read(
      withEnds("Van|1||Van|7\nRail|2"),
      [
        lanes("Plant", "York", [column("values", "B1:B2", { objective: "Cost" })], "A1:A2"),
        lanes("Plant", "York", [column("values", "E1", { objective: "CO2" })], "D1"),
        ...ENDS,
      ],
      { objectives: objectives("Cost", "CO2") },
    );
    expect(plainly(model).Cost.lanes).toEqual({ "Plant → York by Van": 1 });
    expect(codes(model)).toEqual(["blank-lanes B2"]);
  });

  test("a table without modes holds for each mode", () => {
    const model = read(
      withEnds("Van|1|L1||120|25\nRail|2|L2"),
      [
        lanes(
          "Plant",
          "York",
          [column("values", "B1:B2", { objective: "Cost" }), column("id", "C1:C2")],
          "A1:A2",
        ),
        lanes("Plant", "York", [column("values", "E1", { objective: "Km" }), column("capacity", "F1")]),
        ...ENDS,
      ],
      { objectives: objectives("Cost", "Km") },
    );
    const both = (value) => ({ "Plant → York by Van": value, "Plant → York by Rail": value });
    expect(plainly(model)).toMatchObject({ Km: { lanes: both(120) }, laneCapacity: both(25) });
    expect(model.lanes.ids).toEqual(["L1", "L2"]);
    expect(codes(model)).toEqual(["for-every-mode E1"]);
  });

  test("parts add up, a cost turns round in a profit, and low, likely and high make a triple that Ψ weighs", () => {
    const columns = [
      column("values", "C1:C3", { low: area("B1:B3"), high: area("D1:D3") }),
      column("values", "E1:E3", { negated: true }),
      column("survival", "F1:F3"),
    ];
    const model = read(
      withEnds("Van|8|10|16|[1,2,7]|50%\nRail|4|4|4||\nBarge||||3"),
      [lanes("Plant", "York", columns, "A1:A3"), ...ENDS],
      {
        objectives: [{ name: "Profit", sense: "max" }],
      },
    );
    expect(plainly(model).Profit.lanes).toEqual({
      "Plant → York by Van": (11 - 3) / 2,
      "Plant → York by Rail": 4,
    });
    expect(Object.values(model.objectives[0].rates.spread).map(([first]) => first)).toEqual([
      8 - 7,
      10 - 2,
      16 - 1,
    ]);
    expect(codes(model)).toEqual(["blank-lanes C3"]);
  });

  test("titles and gaps among the rows are passed over, and an unused column is named", () => {
    const columns = [
      column("values", "C1:C4"),
      column("unused", "D1:D4", { heading: "Toll", weighty: true }),
    ];
    const model = read(withEnds("North region\nPlant|York|2|1\n\nPlant|Plant|0"), [
      lanes("A1:A4", "B1:B4", columns),
      sites("", [column("unused", "F1")]),
      ...ENDS,
    ]);
    expect(model.sites.names).toEqual(["Plant", "York"]);
    expect(codes(model)).toEqual(["unused-cost D1:D4", "unused F1"]);
    expect(model.notices[0].message).toMatch(/^"Toll"/);
  });

  test("products come down a column, across the top, or as one name", () => {
    const model = read("A|Pens|5||X|Pens|Ink\n|Ink|6|||1|2\n\nA|X|Pens|3|9\nA|X|Ink|-|9\nA|X|8", [
      sites("A1:A2", [column("supply", "C1:C2", { product: area("B1:B2") })]),
      sites("E1", [column("demand", "F2:G2", { product: area("F1:G1") })]),
      lanes(
        "A4:A5",
        "B4:B5",
        [column("values", "D4:D5", { product: area("C4:C5") }), column("capacity", "E4:E5")],
        "Van",
      ),
      lanes("A6", "B6", [column("values", "C6", { product: "ink" })], "Post"),
    ]);
    expect(plainly(model)).toEqual({
      supply: { "A Pens": 5, "A Ink": 6 },
      demand: { "X Pens": 1, "X Ink": 2 },
      laneCapacity: { "A → X by Van": 9 },
      Cost: { lanes: { "A → X by Van Pens": 3, "A → X by Post Ink": 8 } },
    });
  });
});

describe("refusals", () => {
  test.each([
    ["a misspelt customer", ["Hub|York", "Hub|Yrok"], "unknown-name B2", 'Did you mean "York"?'],
    ["a misspelt depot in the lanes", ["Hub|York", "Hbu|York"], "unknown-name A2", 'Did you mean "Hub"?'],
    ["a misspelt depot among the sites", ["Hub|0", "Hubb|0"], "unknown-name F2", 'Did you mean "Hub"?'],
    ["a lane given twice", ["Leeds|York", "Leeds|Hub"], "duplicate-lane A3", "already listed at Sheet1!A1"],
    ["a site given twice", ["Hub|0", "York|0"], "duplicate-name F2", "already stands at Sheet1!F1"],
    ["a value without a site", ["Leeds|York", "Leeds|"], "missing-name B3", "missing"],
    ["a total among the sites", ["Hub|0|0|40", "Total|50|30"], "total-as-site F2", "Move totals"],
    ["a blank supply", ["50|0", "|0"], "blank G3", "Type the supply"],
    ["a blank demand", ["0|30", "0|"], "blank H1", "Type the demand"],
    ["a minimum on a closed lane", ["9|", "x|4"], "minimum-on-closed-lane D3", "closed"],
    [
      "two units",
      [/\|(\d)\|\|\|/g, (_, rate) => `|${rate} €/${rate === "9" ? "kg" : "t"}|||`],
      "mixed-units C3",
      '"€/t" at Sheet1!C1',
    ],
    [
      "amounts in two units",
      [/30|50/g, (amount) => `${amount} ${amount === "30" ? "kg" : "t"}`],
      "mixed-units H1",
      '"t" at Sheet1!G3',
    ],
    ["a remark after one number", ["|9|", "|9 approx|"], "not-a-number C3", "9 approx"],
    ["an intuitionistic number", ["|9|", "|(8,9,10)(7,9,11)|"], "unread-form C3", "intuitionistic"],
    ["a pentagonal number", ["|9|", "|(7,8,9,10,11)|"], "unread-form C3", "pentagonal"],
  ])("%s", (_, [before, after], expected, words) => {
    const call = () =>
      read(
        chain((text) => text.replace(before, after)),
        CHAIN,
      );
    expect(refusals(call)).toEqual([expected]);
    expect(faultsOf(call)[0].message).toContain(words);
  });

  test.each([
    ["no lanes", [CHAIN[1]], ["unfinished"]],
    [
      "the same lanes in two tables",
      [...CHAIN, lanes("A1", "B1", [column("values", "C1")])],
      ["duplicate-lane C1"],
    ],
    ["names of another length", [...CHAIN, sites("F1:F2", [column("minimum", "G1:G3")])], ["wrong-shape F1"]],
    [
      "an unknown objective",
      [...CHAIN, sites("F2", [column("fixed", "I2", { objective: "Costs" })])],
      ["unknown-name I2"],
    ],
    [
      "low without high",
      [...CHAIN, sites("F2", [column("fixed", "I2", { low: area("H2") })])],
      ["wrong-shape I2"],
    ],
    ["two supplies that differ", [...CHAIN, sites("F3", [column("supply", "I2")])], ["amounts-disagree I2"]],
    [
      "a product that no site has",
      [...CHAIN, sites("F2", [column("values", "I2", { product: "Ink" })])],
      ["unknown-name I2"],
    ],
  ])("a setup with %s", (_, tables, expected) => {
    expect(refusals(() => read(chain(), tables))).toEqual(expected);
  });
});

describe("tables of rules and of scenarios", () => {
  const RULES = "Rule|From|To|At most|Notes\nDirect|Leeds|York|1,200.5|by law\n\n||Hub; York|9";
  const SCENARIOS =
    "Scenario|What|Site|Times|Set\nBoom|demand||110%\n|supply|Leeds||[50,70]\nFire|closed|Hub";
  const wish = (Rules = RULES, Cases = SCENARIOS) =>
    read({ Sheet1: chain(), Rules, Cases }, CHAIN, {
      ruleTable: area("Rules!A1:E4"),
      scenarioTable: area("Cases!A1:E4"),
    });

  test("are read by their headings", () => {
    const model = wish();
    expect(
      model.rules.map(({ name, atMost, cell, slots }) => [name, atMost, cell, slotNames(model, slots)]),
    ).toEqual([
      ["Direct", 1200.5, "Rules!A2", ["Leeds → York"]],
      ["At most 9 to Hub; York", 9, "Rules!A4", ["Leeds → Hub", "Leeds → York", "Hub → York"]],
    ]);
    expect(model.scenarios).toMatchObject([
      {
        name: "Boom",
        changes: [
          { what: "demand", times: 1.1 },
          { what: "supply", set: { crisp: 60 } },
        ],
      },
      { name: "Fire", changes: [{ what: "closed" }] },
    ]);
  });

  test("name the cell at fault", () => {
    expect(
      refusals(() => wish(RULES.replace("|Leeds", "|Leds"), SCENARIOS.replace("closed", "shut"))),
    ).toEqual(["unknown-name Rules!B2", "unknown-name Cases!B4"]);
    expect(refusals(() => wish(RULES.replace("Notes", "Via").replace("|9", "|nine")))).toEqual([
      "unknown-heading Rules!E1",
      "not-a-number Rules!D4",
    ]);
  });

  test("are told from other tables by their headings", () => {
    const headers = [
      "Carrier|At most",
      "Rule|From|Max",
      "From|To|Max",
      "From|To|At most|Cost",
      "Scenario|What|Times",
      "Scenario|Cost",
    ];
    const kinds = headers
      .map((header) => header.split("|"))
      .map((headings) => [isRulesHeader(headings), isScenariosHeader(headings)].indexOf(true));
    expect(kinds).toEqual([0, 0, -1, -1, 1, -1]);
  });
});

test.each([
  ["Cost (€/t)", "2", "#,##0.00", { format: "#,##0.00", unit: "€" }],
  ["Freight", "$2/kg", undefined, { unit: "$" }],
  ["Transit (days)", "2", undefined, { unit: "days", averaged: true }],
  ["On-time %", "0.9", "0%", { format: "0%", averaged: true }],
  ["Cost per day", "2", '0.0" €/t"', undefined],
  ["Distance (km)", "2", undefined, undefined],
])("an objective named %s, with a cell %s formatted %s, is shown as %j", (name, cell, format, display) => {
  const book = bookFrom(`${cell}|5`);
  if (format) noteFormat(book.sheets[0], 0, 0, format);
  const tables = [
    lanes("Plant", "York", [column("values", "A1")]),
    sites("Plant", [column("supply", "B1")]),
    sites("York", [column("demand", "B1")]),
  ];
  expect(readModel(book, setupOf(tables, { objectives: objectives(name) })).objectives[0].display).toEqual(
    display,
  );
});

test("a height is ignored where the heading calls it one", () => {
  const tables = (heading) => [
    lanes("Plant", "York", [column("values", "A1", { heading })]),
    sites("Plant", [column("supply", "B1")]),
    sites("York", [column("demand", "B1")]),
  ];
  const [height, chance] = ["Cost (a,b,c,d;w), w = height", "Cost"].map((heading) =>
    read("(4,6,7,11;0.6)|5", tables(heading)),
  );
  expect([height, chance].map(({ objectives }) => objectives[0].coefficients[0])).toEqual([7, 7 * 1.4]);
  expect(codes(height)).toEqual(["height-ignored A1"]);
});
