import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { InputError } from "../../src/model/notice";
import { readFormula } from "../../src/arguments/read-formula";
import { laneBetween } from "../../src/model/lane-order";
import { readModel } from "../../src/read/read-model";
import { given, refusal } from "./arguments";

// prettier-ignore
const [SUPPLY, DEMAND, COST, TIME] = [[[30], [40]], [[20, 25, 5]], [[1, 2, 3], [4, 5, 6]], [[9, 8, 7], [6, 5, 4]]];
// prettier-ignore
const [NAMED_SUPPLY, NAMED_DEMAND] = [[["Lyon", 30], ["Graz", 40]], [["Rome", "Oslo", "Bern"], [20, 25, 5]]];

function read(...values) {
  const [book, areas] = given(...values);
  const { setup, ...rest } = readFormula(book, areas);
  return { ...readModel(book, setup), ...rest };
}

const withOptions = (options) => read(SUPPLY, DEMAND, options, COST, TIME);
const coefficients = ({ objectives }) => objectives.map((objective) => [...objective.coefficients]);

describe("options", () => {
  const everything = {
    options: {
      method: "fuzzy",
      wholeUnits: true,
      supply: "exactly",
      demand: "atMost",
      probability: "loss",
      timeLimit: 2,
    },
    objectives: [
      { name: "007", sense: "min", s: 0.9, t: 0, best: 1 },
      { name: "Net gain", sense: "max", s: 0.25, t: 0.3, worst: -5 },
    ],
    display: { labels: false, layout: "list", points: 7 },
  };
  // prettier-ignore
  const range = [
    ["Method", "Fuzzy", null], ["Whole units", true, null], ["supply", "exactly", null], ["Demand rule", "atMost", null],
    [null, null, null], ["probability", "loss", null], ["time_limit", "2", null], ["names", "007", "Net gain"],
    ["sense", null, "maximise"], ["s", null, 0.25], ["t", 0, null], ["best", 1, null], ["worst", null, -5],
    ["labels", "no", null], ["layout", "list", null], ["points", 7, null],
  ];

  test.each([
    [
      "text",
      "fuzzy; whole units; supply=exactly, demand = at most; probability=loss; timeLimit=2; names=007,Net gain; sense=min,max; s=,25%; t=0,; best=1,; worst=,-5; labels=no; layout=list; points=7",
    ],
    ["a range", range],
    ["a range with its names on top", [0, 1, 2].map((column) => range.map((row) => row[column]))],
  ])("%s reaches every setting", (_, options) => {
    expect(withOptions(options)).toMatchObject(everything);
  });

  test.each([["s=0.5"], [[["s", 0.5]]], [[["s"], [0.5]]], [[["s=0.5"], [null], ["fuzzy"]]]])(
    "one s in %j holds for all",
    (options) => {
      expect(withOptions(options).objectives.map(({ s }) => s)).toEqual([0.5, 0.5]);
    },
  );

  test.each([[null], [[[null]]], [" "], [[["t", null]]]])("%j leaves the defaults", (options) => {
    expect(withOptions(options).objectives[0]).toMatchObject({ s: 0.9, t: 0.3 });
  });

  // prettier-ignore
  test.each([
    ["methd=fuzzy", /^arg_3!A1: "methd" is not an option. The options are method, /],
    [[["s", 0.5], ["tol", 1]], /^arg_3!A2: "tol" is not an option/],
    [[["s", 0.5], [null, 1]], /^arg_3!A2: An option's name is missing/],
    [[["method", "fast"]], /^arg_3!B1: "method" must be "neutrosophic", .* not "fast"/],
    [[["s", 0.5, 1.5]], /^arg_3!C1: "s" must be a fraction above 0/],
    [[["t", { date: 3 }]], /^arg_3!B1: .* not a date/],
    [[["t", { error: "#N/A" }]], /^arg_3!B1: .* not the error #N\/A/],
    ["s=0.5; s=0.6", /given twice/],
    ["s=0.5,0.5,0.5", /a value for each objective, 2 in all, but has 3/],
    ["best=4", /a value for each objective, 2 in all, but has 1/],
    ["best=4,000", /"best" must be a number.* not "000"/],
    ["timeLimit=2,5", /takes one value/],
    ["points=1", /2 or more/],
    [COST, /The third argument is for options/],
  ])("%j is refused", (options, message) => {
    expect(refusal(() => withOptions(options))).toEqual([expect.stringMatching(message)]);
  });

  test("any text gives a model or a refusal", () => {
    const piece = fc.constantFrom(
      "s",
      "t",
      "names",
      "best",
      "=",
      ",",
      ";",
      " ",
      "0.5",
      "1e999",
      "__proto__",
      "fuzzy",
      "\n",
    );
    const text = fc.array(piece, { maxLength: 12 }).map((pieces) => pieces.join(""));
    const outcome = (options) => {
      try {
        return withOptions(options).objectives.every(({ s, t }) => s > 0 && s <= 1 && t >= 0 && t < 1);
      } catch (error) {
        return error instanceof InputError;
      }
    };
    fc.assert(fc.property(text, outcome), { seed: 1, numRuns: 500 });
  });
});

describe("tables", () => {
  test("words say what a table holds", () => {
    const half = [[0.5, null, 1], [1, 1, 1]]; // prettier-ignore
    const limits = [[7, null, 0], [null, null, null]]; // prettier-ignore
    const model = read(
      SUPPLY,
      DEMAND,
      null,
      COST,
      "Ψ",
      half,
      "capacity",
      limits,
      "Profit",
      TIME,
      "low",
      COST,
      "high",
      TIME,
    );
    expect(model.objectives.map(({ sense }) => sense)).toEqual(["min", "max"]);
    expect(coefficients(model)).toEqual([[1.5, 2, 3, 4, 5, 6], [7, 6.5, 6, 5.5, 5, 4.5]]); // prettier-ignore
    expect([...model.lanes.capacity.crisp]).toEqual([7, Infinity, 0, Infinity, Infinity, Infinity]);
  });

  test("tables with names match by name, and a title names the objective", () => {
    // prettier-ignore
    const model = read(NAMED_SUPPLY, NAMED_DEMAND, null, COST, [
      ["Profit", null, null, null], [null, "Bern", "Rome", "Oslo"], ["Graz", 1, 2, 3], ["Lyon", 4, 5, 6],
    ]);
    const lane = laneBetween(
      model.lanes,
      model.sites.names.indexOf("Lyon"),
      model.sites.names.indexOf("Rome"),
    );
    expect(coefficients(model).map((row) => row[lane])).toEqual([1, 5]);
    expect(model.sites.supply.crisp[model.sites.names.indexOf("Lyon")]).toBe(30);
    expect(model.objectives[1]).toMatchObject({ name: "Profit", sense: "max" });
    expect(model.notices.map(({ code }) => code)).toEqual(["maximised"]);
  });

  test("a table that fits only the other way round is transposed", () => {
    const model = read(SUPPLY, DEMAND, null, [[1, 4], [2, 5], [3, 6]]); // prettier-ignore
    expect([coefficients(model), model.display.layout]).toEqual([[[1, 2, 3, 4, 5, 6]], "transposed"]);
  });

  test("every column of a lane list counts", () => {
    // prettier-ignore
    const model = read(NAMED_SUPPLY, NAMED_DEMAND, null, [
      ["From", "To", "Cost", "Hours", "Capacity"],
      ["Lyon", "Rome", 1, 9, 10], ["Lyon", "Oslo", 2, 8, null], ["Graz", "Rome", 3, 7, null], ["Graz", "Bern", 4, 6, null],
    ]);
    expect(model.objectives.map(({ name }) => name)).toEqual(["Cost", "Hours"]);
    expect(coefficients(model)).toEqual([[1, 2, 3, 4], [9, 8, 7, 6]]); // prettier-ignore
    expect([model.lanes.capacity.crisp[0], model.display.layout]).toEqual([10, "list"]);
  });

  // prettier-ignore
  test.each([
    ["no table", [SUPPLY, DEMAND, null], /Give the supplies, the demands and a table/],
    ["a bad first supply", [[["lots"], [40]], DEMAND, null, COST], /^arg_1!A1: "lots" is not a number/],
    ["a blank demand", [SUPPLY, [[20, 25, null]], null, COST], /^arg_2!C1: The cell is blank/],
    ["a column of text", [SUPPLY, DEMAND, null, [["a", 2, 3], ["b", 5, 6]]], /^arg_4!A1: "a" is not a number/],
    ["a table of another size", [SUPPLY, DEMAND, null, [[1, 2], [3, 4]]], /^arg_4!A1:B2: .*2 destinations/],
    ["supply and demand cut short", [[[30]], [[20, 25]], null, COST], /Make them agree/],
    ["Ψ before any objective", [SUPPLY, DEMAND, null, "survival", COST], /^arg_5!A1:C2: .* objective before it/],
    ["a word without its table", [SUPPLY, DEMAND, null, COST, "max"], /^arg_5!A1: "max" must be followed/],
    ["two capacities", [SUPPLY, DEMAND, null, COST, "capacity", COST, "capacity", COST], /second "capacity"/],
    ["an unknown word", [SUPPLY, DEMAND, null, COST, "limits", COST], /^arg_5!A1: "limits" is no table.*"capacity"/],
  ])("%s is refused", (_, values, message) => {
    expect(refusal(() => read(...values))[0]).toMatch(message);
  });
});
