import { describe, expect, test } from "@jest/globals";
import { ownSheetMark } from "../../src/cells/own-sheet";
import { proposeModels } from "../../src/read/detect";
import { bookFrom, detected, figuresOf, matrixOf, refusals } from "./books";

const FREIGHT = [
  [4, 7, 9],
  [8, 3, 5],
];
const CO2 = [
  [9, 2, 3],
  [2, 7, 8],
];
const AMOUNTS = { supply: [120, 95], demand: [80, 70, 55] };

const TABLEAU = `
|North|East|South|Supply
Köln|4|7|9|120
Lyon|8|3|5|95
Demand|80|70|55`;

const codes = ({ notices }) => notices.map(({ code }) => code);
const names = ({ model }) => model.objectives.map(({ name }) => name);

describe("one table of costs", () => {
  test.each(
    Object.entries({
      plain: TABLEAU,
      "transposed, in capitals": "|KÖLN|LYON|DEMAND\nNORTH|4|8|80\nEAST|7|3|70\nSOUTH|9|5|55\nSUPPLY|120|95",
      "least and most amounts":
        "|N|E|S|Min supply|Max supply\nA|4|7|9|10|120\nB|8|3|5|20|95\nMax demand|99|99|99\nMin demand|80|70|55",
      "the sites' own costs before the margins":
        "|N|E|S|Production cost|Capacity\nA|4|7|9|2|120\nB|8|3|5|3|95\nShortage cost|20|21|22\nDemand|80|70|55",
      "another language": "|Pohjoinen|Itä|Etelä|Tarjonta\nKöln|4|7|9|120\nLyon|8|3|5|95\nKysyntä|80|70|55",
      "another language, with a corner total":
        "|P|I|E|Tarjonta\nKöln|4|7|9|120\nLyon|8|3|5|95\nKysyntä|80|70|55|215",
      "another language, with the total cost under it":
        "|P|I|E|Tarjonta\nKöln|4|7|9|120\nLyon|8|3|5|95\nKysyntä|80|70|55\nYhteensä|1230",
      "one heading known": "|North|East|South|Supply\nKöln|4|7|9|120\nLyon|8|3|5|95\nWanted|80|70|55",
      "margins without headings": "|North|East|South\nKöln|4|7|9|120\nLyon|8|3|5|95\n|80|70|55",
      "no names at all": "4|7|9|120\n8|3|5|95\n80|70|55",
      "no names, under a title": "Costs\n4|7|9|120\n8|3|5|95\n80|70|55|205",
      "no names, but headings": "||||Supply\n|4|7|9|120\n|8|3|5|95\nDemand|80|70|55",
      "no names, with spacers": "4|7|9||120\n8|3|5||95\n\n80|70|55",
      "only the rows named": "Köln|4|7|9|120\nLyon|8|3|5|95\nDemand|80|70|55",
      "only the columns named": "North|East|South|Supply\n4|7|9|120\n8|3|5|95\n80|70|55",
      "years across": "|2025|2026|2027|Supply\nKöln|4|7|9|120\nLyon|8|3|5|95\nDemand|80|70|55",
      "codes on both sides": "Plant|310|205|470|Supply\n17|4|7|9|120\n12|8|3|5|95\nDemand|80|70|55",
      "numbered, without a word": "|1|2|3\n1|4|7|9|120\n2|8|3|5|95\n|80|70|55",
      "codes under a banner":
        "|Destinations\nPlant|101|102|103|Supply\nKöln|4|7|9|120\nLyon|8|3|5|95\nDemand|80|70|55",
      "names that are also marks": "|X|Y|Z|Supply\nM|4|7|9|120\nN|8|3|5|95\nDemand|80|70|55",
      "names that Excel would change": "|007|+44|1-2|Supply\n=Depot|4|7|9|120\n<b>|8|3|5|95\nDemand|80|70|55",
      "names like headings":
        "|Demand 1|Demand 2|Demand 3|Supply\nSupply A|4|7|9|120\nSupply B|8|3|5|95\nDemand|80|70|55",
      "a town called Stock": "|North|Stock|South|Supply\nKöln|4|7|9|120\nLyon|8|3|5|95\nDemand|80|70|55",
      "margins called Total": "|North|East|South|Total\nKöln|4|7|9|120\nLyon|8|3|5|95\nTotal|80|70|55",
      "margins with units of time":
        "|Köln|Lyon|Demand per day\nNorth|4|8|80\nEast|7|3|70\nSouth|9|5|55\nSupply (t/day)|120|95",
      "a ruled line":
        "|North|East|South|Supply\nKöln|4|7|9|120\nLyon|8|3|5|95\n|---|---|---|---\nDemand|80|70|55",
      "a corner total": `${TABLEAU}|215`,
      "a corner with both totals": `${TABLEAU}|205 / 215`,
      "totals after the margins":
        "|North|East|South|Supply|Total\nKöln|4|7|9|120|20\nLyon|8|3|5|95|16\nDemand|80|70|55\nTotal|12|10|14",
      "totals before the margins":
        "|North|East|South|Total|Supply\nKöln|4|7|9|20|120\nLyon|8|3|5|16|95\nTotal|12|10|14|36|215\nDemand|80|70|55|205",
      "spacers before the margins":
        "|North|East|South||Supply\nKöln|4|7|9||120\nLyon|8|3|5||95\n\nDemand|80|70|55",
      "spacers in another language": "|P|I|E||Tarjonta\nKöln|4|7|9||120\nLyon|8|3|5||95\n\nKysyntä|80|70|55",
      "every other row blank": TABLEAU.replaceAll("\n", "\n\n"),
      "a blank column after the names":
        "||North|East|South|Supply\nKöln||4|7|9|120\nLyon||8|3|5|95\nDemand||80|70|55",
      "margins first": "|Supply|North|East|South\nDemand||80|70|55\nKöln|120|4|7|9\nLyon|95|8|3|5",
      "notes at the right and below":
        "|North|East|South|Supply|Notes\nKöln|4|7|9|120|new rates\nLyon|8|3|5|95\nDemand|80|70|55\nNote: rates of May\nFuel price|1.8",
      "notes before the supply":
        "|North|East|South|Notes|Supply\nKöln|4|7|9|new|120\nLyon|8|3|5|old|95\nDemand|80|70|55",
      "a row of units":
        "|North|East|South|Supply\n|€/t|€/t|€/t|t\nKöln|4|7|9|120\nLyon|8|3|5|95\nDemand|80|70|55",
      "a column of countries":
        "Plant|Country|North|East|South|Supply\nKöln|EU|4|7|9|120\nLyon|EU|8|3|5|95\nDemand||80|70|55",
      "numbered rows":
        "No|Plant|North|East|South|Supply\n1|Köln|4|7|9|120\n2|Lyon|8|3|5|95\n|Demand|80|70|55",
      "parameters above": `Fuel|1.8\nTrucks|12\n${TABLEAU}`,
      transposed: "|Köln|Lyon|Demand\nNorth|4|8|80\nEast|7|3|70\nSouth|9|5|55\nSupply|120|95",
      "transposed, told by the corner":
        "To \\ From|Köln|Lyon\nNorth|4|8|80\nEast|7|3|70\nSouth|9|5|55\n|120|95",
      "sites in tables below":
        "|North|East|South\nKöln|4|7|9\nLyon|8|3|5\n\nPlant|Supply||Region|Demand\nLyon|95||East|70\nKöln|120||North|80\nTotal|215||South|55",
      "sites right beside it, in another order":
        "|North|East|South|Plant|Supply\nKöln|4|7|9|Lyon|95\nLyon|8|3|5|Köln|120\nDemand|80|70|55",
      "demand in a row of its own":
        "|North|East|South|Supply\nKöln|4|7|9|120\nLyon|8|3|5|95\n\n\n|South|North|East\nDemand|55|80|70",
      "transposed, with tables of sites":
        "|Köln|Lyon\nNorth|4|8\nEast|7|3\nSouth|9|5\n\nSite|Stock\nKöln|120\nLyon|95\nSite|Needed\nNorth|80\nEast|70\nSouth|55",
    }),
  )("%s", (_, text) => {
    expect(figuresOf(detected(text).model)).toEqual({ ...AMOUNTS, tables: [FREIGHT] });
  });

  test("one source", () => {
    const { model } = detected("|North|East|Supply\nKöln|4|7|200\nDemand|80|70");
    expect(figuresOf(model)).toEqual({ supply: [200], demand: [80, 70], tables: [[[4, 7]]] });
  });

  test("one destination", () => {
    const { model } = detected("|North|Supply\nKöln|4|120\nLyon|8|95\nDemand|150");
    expect(figuresOf(model)).toEqual({ supply: [120, 95], demand: [150], tables: [[[4], [8]]] });
  });

  test("closed lanes in the corners do not shrink it", () => {
    const { model } = detected("|North|East|South|Supply\nKöln||7|x|120\nLyon|-|3||95\nDemand|0|70|0");
    expect(figuresOf(model).tables).toEqual([
      [
        [null, 7, null],
        [null, 3, null],
      ],
    ]);
  });

  test("a closed last lane is no corner of margins when the sites have tables", () => {
    const { model } = detected({
      Costs: "|North|East|South\nKöln|4|7|9\nLyon|8|3",
      Sites: "Plant|Supply||Region|Demand\nKöln|120||North|80\nLyon|95||East|70\n|||South|55",
    });
    expect(figuresOf(model)).toEqual({
      ...AMOUNTS,
      tables: [
        [
          [4, 7, 9],
          [8, 3, null],
        ],
      ],
    });
  });

  test("margins that were told by their place are owned up to", () => {
    expect(codes(detected("4|7|9|120\n8|3|5|95\n80|70|55"))).toEqual([
      "guessed-amounts",
      "guessed-amounts",
      "unnamed-sites",
    ]);
    expect(codes(detected(TABLEAU))).toEqual([]);
  });

  test("a second column of supplies is named as unused, and asked about", () => {
    const { unused, questions } = detected(
      "|North|East|South|Supply|Stock\nKöln|4|7|9|120|500\nLyon|8|3|5|95|700\nDemand|80|70|55",
    );
    expect(unused).toMatchObject([{ range: "Sheet1!F2:F3", weighty: true }]);
    expect(questions).toMatchObject([{ cell: "Sheet1!F2:F3" }]);
  });
});

describe("several objectives", () => {
  const second = "|North|East|South\nKöln|9|2|3\nLyon|2|7|8";
  test.each(
    Object.entries({
      stacked: `Freight${TABLEAU}\n\nCO2\n${second}`,
      "stacked without a gap": `Freight${TABLEAU}\nCO2\n${second}`,
      "titles in the corners, no gap": `Freight${TABLEAU.trim()}\nCO2${second}`,
      "numeric names, no gap":
        "Freight|1|2|3\nKöln|4|7|9|120\nLyon|8|3|5|95\n|80|70|55\nCO2|1|2|3\nKöln|9|2|3\nLyon|2|7|8",
      "side by side":
        "Freight||||||CO2\n|North|East|South|Supply|||North|East|South\nKöln|4|7|9|120||Köln|9|2|3\nLyon|8|3|5|95||Lyon|2|7|8\nDemand|80|70|55",
      "side by side without a gap":
        "Freight|North|East|South|Supply|CO2|North|East|South\nKöln|4|7|9|120|Köln|9|2|3\nLyon|8|3|5|95|Lyon|2|7|8\nDemand|80|70|55",
      "on sheets of their own": { Freight: TABLEAU, CO2: second },
      "under one heading on each sheet": { Freight: `Acme Ltd\n${TABLEAU}`, CO2: `Acme Ltd\n\n${second}` },
      "side by side, each with margins":
        "Freight|North|East|South|Supply|CO2|North|East|South|Supply\nKöln|4|7|9|120|Köln|9|2|3|120\nLyon|8|3|5|95|Lyon|2|7|8|95\nDemand|80|70|55||Demand|80|70|55",
      "margins only on the second":
        "Freight\n|North|East|South\nKöln|4|7|9\nLyon|8|3|5\n\nCO2\n|North|East|South|Supply\nKöln|9|2|3|120\nLyon|2|7|8|95\nDemand|80|70|55",
      "in another order, case and spacing": `Freight${TABLEAU}\n\nCO2\n|SOUTH|north|East\nlyon|8|2|7\nKÖLN|3|9|2`,
      "the second transposed": `Freight${TABLEAU}\n\nCO2\n|Köln|Lyon\nNorth|9|2\nEast|2|7\nSouth|3|8`,
      "the second without names": `Freight${TABLEAU}\n\nCO2\n|9|2|3\n|2|7|8`,
      "neither with names": "Freight\n4|7|9|120\n8|3|5|95\n80|70|55\nCO2\n9|2|3\n2|7|8",
      "the second with blank margins": `Freight${TABLEAU}\n\nCO2\n|North|East|South|Supply\nKöln|9|2|3\nLyon|2|7|8\nDemand`,
      "numbered titles and banners":
        "Table 1: Freight\n||To\n||North|East|South|Supply\nFrom|Köln|4|7|9|120\n|Lyon|8|3|5|95\n|Demand|80|70|55\n\nTable 2: CO2\n||To\n||North|East|South\nFrom|Köln|9|2|3\n|Lyon|2|7|8",
    }),
  )("%s", (_, sheets) => {
    const found = detected(sheets);
    expect(figuresOf(found.model)).toEqual({ ...AMOUNTS, tables: [FREIGHT, CO2] });
    expect(names(found)).toEqual(["Freight", "CO2"]);
    expect(found.proposals).toHaveLength(1);
  });

  test("a later table's closed last lane is no corner of margins", () => {
    const { model } = detected(`${TABLEAU}\n\n|North|East|South\nKöln|9|2|3\nLyon|2|7`);
    expect(figuresOf(model).tables[1]).toEqual([
      [9, 2, 3],
      [2, 7, null],
    ]);
  });

  test.each(["Profit per ton", "Revenue", "Service level (max)", "Gewinn"])(
    "%s is maximised, visibly",
    (title) => {
      const found = detected(`Freight${TABLEAU}\n\n${title}\n${second}`);
      expect(found.model.objectives.map(({ sense }) => sense)).toEqual(["min", "max"]);
      expect(codes(found)).toEqual(["maximised"]);
    },
  );

  test("a sheet's heading does not turn its first cost into a profit", () => {
    expect(detected(`Profit planning\n\nFreight${TABLEAU}`).setup.objectives).toMatchObject([
      { name: "Freight", sense: "min" },
    ]);
  });
});

describe("tables that are no objective", () => {
  const grid = (title, first, second) => `\n\n${title}\n|North|East|South\nKöln|${first}\nLyon|${second}`;
  const solved = grid("", "80|0|30", "0|70|25");
  test.each(
    Object.entries({
      "an empty plan": TABLEAU + grid("", "", ""),
      "a plan of zeros": TABLEAU + grid("", "0|0|0", "0|0|0"),
      "Solver's starting values": TABLEAU + grid("Plan", "1|1|1", "1|1|1"),
      "a solved plan with no title or totals": TABLEAU + solved,
      "a solved plan before the costs": `${solved}\n${TABLEAU}`,
      "a plan for older demands": TABLEAU + grid("", "70||30", "|60|"),
      "a titled plan": TABLEAU + grid("Units shipped", "40|30|20", "30|30|20"),
      "a plan titled by its cost": TABLEAU + grid("Least cost plan", "80|0|30", "0|70|25"),
      "a plan with typed totals under the same headings": `|North|East|South|Supply\nKöln|80|0|30|110\nLyon|0|70|25|95\nDemand|80|70|55\n${TABLEAU}`,
      "an older plan with sums": `${TABLEAU}\n\n|North|East|South|Supply\nKöln|8|0|3|11{SUM(B7:D7)}\nLyon|0|7|2|9{SUM(B8:D8)}\nDemand|8{SUM(B7:B8)}|7|5`,
      "a plan whose sums were never saved": `${TABLEAU}\n\n|North|East|South|Supply\nKöln|80|0|30|#X{SUM(B7:D7)}\nLyon|0|70|25|#X\nDemand|#X{SUM(B7:B8)}|#X|#X`,
      "a textbook's plan, under banners":
        "Unit cost||Destination\n||North|East|South\nSource|Köln|4|7|9\n(plant)|Lyon|8|3|5\n\nShipments||Destination\n(trucks)||North|East|South|Total shipped||Supply\nSource|Köln|80|0|30|110{SUM(C8:E8)}|<=|120\n(plant)|Lyon|0|70|25|95|<=|95\n|Total received|80{SUM(C8:C9)}|70|55\n||=|=|=|||Total cost\n|Demand|80|70|55|||925",
      "a plan for numbered customers":
        "Unit cost|Customer 1|Customer 2|Customer 3\nFactory 1|4|7|9\nFactory 2|8|3|5\n\nShipments|Customer 1|Customer 2|Customer 3||Total out||Supply\nFactory 1|80|0|30||110|<=|120\nFactory 2|0|70|25||95|<=|95\n\nTotal in|80|70|55\n|=|=|=\nDemand|80|70|55",
      "a plan that holds the only margins":
        "Cost|North|East|South\nKöln|4|7|9\nLyon|8|3|5\n\n|North|East|South|Total||Supply\nKöln|80|0|30|110|<=|120\nLyon|0|70|25|95|<=|95\nTotal|80|70|55\n|=|=|=\nDemand|80|70|55",
    }),
  )("%s", (_, text) => {
    const found = detected(text);
    expect(figuresOf(found.model)).toEqual({ ...AMOUNTS, tables: [FREIGHT] });
    expect(codes(found)).toEqual(["left-out"]);
    expect(found.proposals).toHaveLength(1);
  });

  test("a sheet titled as a plan still has its costs", () => {
    expect(
      figuresOf(detected(`Shipping plan${TABLEAU}${grid("CO2", "9|2|3", "2|7|8")}`).model).tables,
    ).toEqual([FREIGHT, CO2]);
  });

  test("a sheet of ours", () => {
    const found = detected({
      Result: `${ownSheetMark("result")}${grid("Cost", "1|2|3", "4|5|6")}`,
      Data: TABLEAU,
    });
    expect(figuresOf(found.model).tables).toEqual([FREIGHT]);
  });

  test.each(["Lane capacity", "Max load", "Limits"])("%s", (title) => {
    const { model } = detected(TABLEAU + grid(title, "50||60", "|40|"));
    expect(matrixOf(model, model.lanes.capacity.crisp)).toEqual([
      [50, Infinity, 60],
      [Infinity, 40, Infinity],
    ]);
    expect(model.objectives).toHaveLength(1);
  });

  test.each([
    ["Freight (low)", "Freight (likely)", "Freight (high)"],
    ["Min freight", "Freight", "Max freight"],
    ["Low", "Freight", "High"],
    ["Freight: optimistic", "Most likely", "Pessimistic"],
  ])("%s, %s and %s are one objective", (low, likely, high) => {
    const found = detected(
      `${likely}${TABLEAU}${grid(high, "10|7|9", "8|3|5")}${grid(low, "2|7|9", "8|3|1")}`,
    );
    expect(figuresOf(found.model).tables).toEqual([
      [
        [5, 7, 9],
        [8, 3, 4],
      ],
    ]);
    expect(found.setup.objectives[0].sense).toBe("min");
  });

  test("a table of the lanes that are allowed is named as unused", () => {
    const found = detected(TABLEAU + grid("Route allowed", "1|0|1", "1|1|1"));
    expect(figuresOf(found.model).tables).toEqual([FREIGHT]);
    expect(found.unused).toMatchObject([{ heading: "Route allowed", weighty: true }]);
  });

  test("lower bounds are minimums", () => {
    const { model } = detected(TABLEAU + grid("Lower bounds", "1|0|2", "0|3|0"));
    expect([...model.lanes.minimum.crisp]).toEqual([1, 0, 2, 0, 3, 0]);
  });

  test("supplies and demands in three margins each are triples", () => {
    const { model, notices } = detected(`
|N|E|Supply low|Supply likely|Supply high
A|4|7|100|110|160
B|8|3|80|90|120
Demand low|60|70
Demand likely|70|70
Demand high|120|70`);
    expect(figuresOf(model)).toMatchObject({ supply: [120, 95], demand: [80, 70] });
    expect(notices).toEqual([]);
  });

  test("a table that multiplies the rates by a plan is no objective, on whichever sheet", () => {
    const { model } = detected({
      "Q1 rates": TABLEAU,
      Plan: grid("Shipments", "80|0|40", "0|70|15"),
      Bill: grid("Cost by lane", "320{'Q1 rates'!B2*Plan!$B$4}|0|360", "0|210|75"),
    });
    expect(model.objectives).toHaveLength(1);
  });

  test("Ψ goes to the objective that it names, or else to all", () => {
    const costs = `Freight${TABLEAU}${grid("CO2", "9|2|3", "2|7|8")}`;
    const firstLane = (title) =>
      detected(costs + grid(title, "0.5|1|1", "1|1|")).model.objectives.map(
        ({ coefficients }) => coefficients[0],
      );
    expect(firstLane("Ψ for freight")).toEqual([6, 9]);
    expect(firstLane("Survival probability")).toEqual([6, 13.5]);
  });

  test("a probability of loss sets that option", () => {
    const { model } = detected(TABLEAU + grid("Probability of loss", "25%|0|0", "0|0|0"));
    expect(model.objectives[0].coefficients[0]).toBe(5);
  });
});

describe("faults are refused where they stand", () => {
  const cells = ["B2", "C2", "D2", "E2", "B3", "C3", "D3", "E3", "B4", "C4", "D4"];
  test.each(["tbd", { error: "#REF!" }, { date: 45000 }, true])("%j in any cell", (bad) => {
    for (const address of cells) {
      const book = bookFrom(TABLEAU);
      book.sheets[0].rows[address[1] - 1][address.charCodeAt(0) - 65] = bad;
      expect(refusals(() => detected(book)).map((fault) => fault.split(" ")[1])).toEqual([address]);
    }
  });

  test.each([
    [
      "a row of text",
      "|North|East|Supply\nKöln|4|7|120\nLyon|tbd|tbd|95\nDemand|80|70",
      ["not-a-number B3", "not-a-number C3"],
    ],
    ["a blank supply", "|North|East|Supply\nKöln|4|7|120\nLyon|8|3\nDemand|80|70", ["blank D3"]],
    [
      "a missing name",
      "|North||South|Supply\nKöln|4|7|9|120\nLyon|8|3|5|95\nDemand|80|70|55",
      ["missing-name C1"],
    ],
    ["a repeated name", TABLEAU.replace("Lyon", "köln"), ["duplicate-name A3"]],
    ["a misspelt name", `${TABLEAU}\n\n|North|East|South\nKöln|9|2|3\nLion|2|7|8`, ["unknown-name A8"]],
    ["a missing column", `${TABLEAU}\n\n|North|East\nKöln|9|2\nLyon|2|7`, ["missing-site B6:C6"]],
    [
      "a subtotal",
      "|N|E|Supply\nA|4|7|120\nB|8|3|95\nSubtotal|12|10|215\nC|1|2|30\nDemand|80|70",
      ["total-as-site A4"],
    ],
    [
      "a table torn in two",
      `|N|E|Supply\nA|4|7|120\nB|8|3|95${"\n".repeat(7)}C|1|2|30\nDemand|80|70`,
      ["unfinished"],
    ],
    ["no demands", "|North|East|Supply\nKöln|4|7|120\nLyon|8|3|95", ["unfinished"]],
  ])("%s", (_, text, expected) => {
    expect(refusals(() => detected(text))).toEqual(expected);
  });
});

describe("several problems in one book", () => {
  const other = "|Oslo|Bern|Supply\nRiga|1|2|30\nGraz|3|4|40\nDemand|25|35";
  test.each([
    ["other sites", `${TABLEAU}\n\n${other}`],
    [
      "the same names with other amounts",
      { A: TABLEAU, B: "|North|East|South|Supply\nKöln|1|2|3|30\nLyon|3|4|5|40\nDemand|25|35|5" },
    ],
  ])("%s", (_, sheets) => {
    const found = detected(sheets);
    expect(figuresOf(found.model)).toEqual({ ...AMOUNTS, tables: [FREIGHT] });
    expect(codes(found)).toEqual(["other-table"]);
    expect(new Set(found.proposals.map(({ setup }) => setup.name)).size).toBe(2);
  });

  test("a jumble of cells is given up on, and the table on another sheet still found", () => {
    const jumble = Array.from({ length: 300 }, (_, i) =>
      Array.from({ length: 300 }, (_, j) => ((i + j) % 2 ? null : 5)),
    );
    const book = bookFrom(TABLEAU);
    const found = detected({ ...book, sheets: [{ name: "Jumble", rows: jumble }, ...book.sheets] });
    expect(figuresOf(found.model).tables).toEqual([FREIGHT]);
    expect(codes(found)).toContain("search-cut-short");
  });

  test("a book without tables gives no proposal", () => {
    expect(proposeModels(bookFrom("Minutes of the meeting\nPresent|Ann|Bo\n\nBudget|1200"))).toEqual([]);
  });
});
