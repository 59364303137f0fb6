import { describe, expect, test } from "@jest/globals";
import { detected, figuresOf, matrixOf } from "./books";

const [AT_MOST, EXACTLY, AT_LEAST, WHOLE] = [1, 2, 3, 4];
const EXPECTED = {
  supply: [120, 95],
  demand: [80, 70, 55],
  tables: [
    [
      [4, 7, 9],
      [8, 3, 5],
    ],
  ],
};

// The amounts stand away from every name, so only Solver's names can tell what they are.
const SHEET = `
Unit|North|East|South
Köln|4|7|9
Lyon|8|3|5

|North|East|South
Köln|1|2|3|6{SUM(B6:D6)}
Lyon|4|5|6|15{SUM(B7:D7)}
|5{SUM(B6:B7)}|7{SUM(C6:C7)}|9{SUM(D6:D7)}



0{SUMPRODUCT($B$2:$D$3,Plan)}||||||||120||80|70|55
||||||||95
|||||||||||||||60|60|60
|||||||||||||||50|80|50`;

function solverNames(constraints, settings = {}) {
  const all = { adj: "$B$6:$D$7", opt: "$A$12", typ: 2, num: constraints.length, ...settings };
  constraints.forEach(([left, relation, right], k) =>
    Object.assign(all, { [`lhs${k + 1}`]: left, [`rel${k + 1}`]: relation, [`rhs${k + 1}`]: right }),
  );
  const names = Object.entries(all).map(([name, value]) => ({
    name: `solver_${name}`,
    sheet: "Sheet1",
    formula: `=${/^\$?[A-Z]\$?\d/.test(value) ? "Sheet1!" : ""}${value}`,
  }));
  return [...names, { name: "Plan", formula: "=Sheet1!$B$6:$D$7" }];
}

const SUPPLY = ["E6:E7", AT_MOST, "I12:I13"];
const DEMAND = ["B8:D8", EXACTLY, "K12:M12"];

describe("a model for Excel's Solver", () => {
  test.each([
    ["as ranges", [SUPPLY, DEMAND, ["Plan", AT_LEAST, 0]]],
    ["the other way round", [DEMAND, ["I12:I13", AT_LEAST, "E6:E7"]]],
    ["cell by cell", [["E7", AT_MOST, "I13"], DEMAND, ["E6", AT_MOST, "I12"]]],
  ])("with its constraints %s gives the ranges and rules", (_, constraints) => {
    const { model, notices, proposals } = detected(SHEET, solverNames(constraints));
    expect(figuresOf(model)).toEqual(EXPECTED);
    expect(model.sources).toEqual(["Köln", "Lyon"]);
    expect(model.options).toMatchObject({ supply: "atMost", demand: "exactly", wholeUnits: false });
    expect(notices[0]).toMatchObject({ code: "solver-model", cell: "Sheet1!B6:D7" });
    expect(notices.map(({ code }) => code)).not.toContain("solver-constraint");
    expect(proposals).toHaveLength(1);
  });

  test("gives the sense, whole units and capacities", () => {
    const constraints = [SUPPLY, DEMAND, ["Plan", WHOLE, "integer"], ["Plan", AT_MOST, "P14:R15"]];
    const { model } = detected(SHEET, solverNames(constraints, { typ: 1 }));
    expect(model.objectives.map(({ sense }) => sense)).toEqual(["max"]);
    expect(model.options.wholeUnits).toBe(true);
    expect(matrixOf(model, model.lanes.capacity.crisp)).toEqual([
      [60, 60, 60],
      [50, 80, 50],
    ]);
  });

  test("a block of numbers that Solver does not use is no second objective", () => {
    expect(detected(SHEET, solverNames([SUPPLY, DEMAND])).model.objectives).toHaveLength(1);
  });

  test("names above solver_num are stale", () => {
    const { model } = detected(SHEET, solverNames([SUPPLY, DEMAND, ["Plan", WHOLE, "integer"]], { num: 2 }));
    expect(model.options.wholeUnits).toBe(false);
  });

  test("rows that must get at least their amounts are the destinations", () => {
    const { model } = detected(
      SHEET,
      solverNames([
        ["E6:E7", AT_LEAST, "I12:I13"],
        ["B8:D8", AT_MOST, "K12:M12"],
      ]),
    );
    expect(figuresOf(model)).toEqual({
      supply: [80, 70, 55],
      demand: [120, 95],
      tables: [
        [
          [4, 8],
          [7, 3],
          [9, 5],
        ],
      ],
    });
  });

  test("a constraint of another kind is left out with a notice", () => {
    const { notices } = detected(SHEET, solverNames([SUPPLY, DEMAND, ["B6", AT_LEAST, 10]]));
    expect(notices).toContainEqual(expect.objectContaining({ code: "solver-constraint", cell: "Sheet1!B6" }));
  });

  test("finds the costs through a sum of products, and the names beside the plan", () => {
    const sheet = `
Plants|Total|North|East|South
Köln|3{SUM(C2:E2)}|1|1|1
Lyon|3|1|1|1
Totals||2{C2+C3}|2|2
|Demands|80|70|55
Plants|Supply|Costs from each plant
Köln|120|4|7|9
Lyon|95|8|3|5

Shipping|36{SUM(C10:E10)}|12{C2*C7+C3*C8}|10|14`;
    const constraints = [
      ["B2:B3", AT_MOST, "B7:B8"],
      ["C4:E4", AT_LEAST, "C5:E5"],
    ];
    const { model } = detected(sheet, solverNames(constraints, { adj: "C2:E3", opt: "B10" }));
    expect(figuresOf(model)).toEqual(EXPECTED);
    expect([model.sources, model.destinations]).toEqual([
      ["Köln", "Lyon"],
      ["North", "East", "South"],
    ]);
  });

  test("over a lane list gives the rules", () => {
    const sheet = `
From|To|Margin|x||Plant|Out|Supply
A|N|4|5||A|9{SUMIF(A2:A4,F2,D2:D4)}|20
A|E|7|4||B|3|30
B|E|3|3||Shop|In|Demand
|||||N|5{SUMIF(B2:B4,F5,D2:D4)}|8
|||||E|7|9

0{SUMPRODUCT(C2:C4,D2:D4)}`;
    const constraints = [
      ["G2:G3", EXACTLY, "H2:H3"],
      ["G5:G6", AT_MOST, "H5:H6"],
    ];
    const { model } = detected(sheet, solverNames(constraints, { adj: "D2:D4", opt: "A8", typ: 1 }));
    expect(figuresOf(model)).toEqual({
      supply: [20, 30],
      demand: [8, 9],
      tables: [
        [
          [4, 7],
          [null, 3],
        ],
      ],
    });
    expect(model.options).toMatchObject({ supply: "exactly", demand: "atMost" });
  });

  test("of something else, or with a deleted range, changes nothing", () => {
    const tableau = "|N|E|Supply\nA|1|2|30\nB|3|4|40\nDemand|25|35";
    for (const adj of ["H1:H3", "#REF!"]) {
      expect(detected(tableau, solverNames([["J1", AT_MOST, 5]], { adj, typ: 1 }))).toEqual(
        detected(tableau),
      );
    }
  });
});
