import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { modelFromProblem } from "../../src/model/from-problem";
import { InputError } from "../../src/model/notice";
import { faultsOf, refusals } from "../read/books";

/** One source, and a destination for each of the values. */
const problem = (values, changes = {}, objective = {}) => ({
  supply: [10],
  demand: values.map(() => 1),
  objectives: [{ values: [values], ...objective }],
  ...changes,
});
const coefficients = (given) => [...modelFromProblem(given).objectives[0].coefficients];
const CELL = "objectives[0].values[0]";

describe("coefficients", () => {
  test("each shape has its crisp value and its spread", () => {
    const { rates } = modelFromProblem(problem(["(2,3,8)", "(1,2,4,9)", "[4,6]", -7, "(5,9,1)"]))
      .objectives[0];
    expect([...rates.crisp]).toEqual([4, 4, 5, -7, 6]);
    expect(Object.values(rates.spread).map((points) => [...points])).toEqual([
      [2, 1, 4, -7, 1],
      [3, 3, 5, -7, 9],
      [8, 9, 6, -7, 9],
      [0, 1, 1, 0, 0],
    ]);
  });

  test.each([
    ["min", "survival", [12.5, 10]],
    ["max", "survival", [7.5, 10]],
    ["min", "loss", [17.5, 10]],
    ["max", "loss", [2.5, 10]],
  ])("of a %s objective, with chances of %s", (sense, probability, expected) => {
    expect(coefficients(problem(["(10;0.75)", 10], { options: { probability } }, { sense }))).toEqual(
      expected,
    );
  });

  test("a table of Ψ overrules a cell's own, with a notice", () => {
    const given = problem(["(10;0.75)", "(10;0.75)", 10], {}, { survival: [["50%", null, 0]] });
    expect(coefficients(given)).toEqual([15, 12.5, 20]);
    expect(modelFromProblem(given).notices).toMatchObject([{ code: "chance-overruled", cell: `${CELL}[0]` }]);
  });

  test("a lane closed in any objective is absent from all", () => {
    const objectives = [{ values: [[1, "x", 3, 4]] }, { values: [[null, 6, 7, 8]] }];
    const model = modelFromProblem(problem([1, 1, 1, 1], { objectives, capacity: [[1, "-", "∞", 5]] }));
    expect([...model.lanes.to]).toEqual([3, 4]);
    expect([...model.lanes.capacity.crisp]).toEqual([Infinity, 5]);
    expect(model.objectives.map((objective) => [...objective.coefficients])).toEqual([
      [3, 4],
      [7, 8],
    ]);
  });

  test("another table's decimal mark settles a supply", () => {
    expect(modelFromProblem(problem(["4,5"], { supply: ["1.200"] })).sites.supply.crisp[0]).toBe(1200);
  });
});

test("a dash as a capacity is no limit, with a notice", () => {
  const { lanes, notices } = modelFromProblem(problem([1, 2], { capacity: [["-", 4]] }));
  expect([...lanes.capacity.crisp]).toEqual([Infinity, 4]);
  expect(notices).toMatchObject([{ code: "dash-as-capacity", cell: "capacity[0][0]" }]);
});

test("like notices are folded into one", () => {
  const { notices } = modelFromProblem(problem(["(3,2,1)", "(3,2,1", "(5,4,3)", null, ""]));
  expect(notices.map(({ code, cell, message }) => [code, cell, message])).toEqual([
    ["out-of-order", `${CELL}[0]`, expect.stringContaining("2 more cells")],
    ["unclosed-bracket", `${CELL}[1]`, expect.not.stringContaining("more")],
    ["blank-lanes", `${CELL}[3]`, expect.stringMatching(/^2 blank cells/)],
  ]);
});

describe("a triple that Excel ran together", () => {
  test.each([
    [-100200300, "[100,200,300]"],
    [100200300, "[100,200,300]"],
    ["-80100120", "[80,100,120]"],
    [-100200300400, "[100,200,300,400]"],
  ])("%j is refused, and %s suggested", (value, cure) => {
    const faults = faultsOf(() => modelFromProblem(problem([value, 150, 1e9])));
    expect(faults).toMatchObject([{ code: "swallowed-triple", message: expect.stringContaining(cure) }]);
  });

  test.each([[[100200300, 98000000]], [[999999999, 5]], [[-1500000, 5]], [[1500750, 5]]])(
    "is not seen in %j",
    (values) => {
      expect(coefficients(problem(values))).toEqual(values);
    },
  );

  test("can be had as one number", () => {
    expect(coefficients(problem(["[100200300]", 5]))).toEqual([100200300, 5]);
  });
});

describe("refusals", () => {
  test.each([
    ["text", problem(["soon"]), `not-a-number ${CELL}[0]`],
    ["TRUE", problem([true]), `not-a-number ${CELL}[0]`],
    ["NaN", problem([NaN]), `not-a-number ${CELL}[0]`],
    ["an endless number", problem(["1e999"]), `number-too-large ${CELL}[0]`],
    ["an error as text", problem(["#N/A"]), `error-value ${CELL}[0]`],
    ["a date as text", problem(["3/4/2005"]), `date ${CELL}[0]`],
    ["two readings", problem(["1,234"]), `ambiguous ${CELL}[0]`],
    ["a long cell", problem(["1".repeat(201)]), `cell-too-long ${CELL}[0]`],
    ["Ψ above 1", problem(["(4;6)"]), `chance-out-of-range ${CELL}[0]`],
    ["a closed supply", problem([1], { supply: ["-"] }), "not-a-number supply[0]"],
    ["a demand that may be negative", problem([1], { demand: ["(-1,5,9)"] }), "negative demand[0]"],
    ["a supply with Ψ", problem([1], { supply: ["(1,5,9;0.5)"] }), "misplaced-chance supply[0]"],
    ["a short row", problem([1], { demand: [1, 1] }), `wrong-shape ${CELL}`],
    ["too many names", problem([1], { sources: ["A", "B"] }), "wrong-shape sources"],
    [
      "a repeated name",
      problem([1, 2], { destinations: ["Oslo", " oslo"] }),
      "duplicate-name destinations[1]",
    ],
    ["an empty name", problem([1], { sources: [""] }), "missing-name sources[0]"],
    ["a misspelt key", problem([1], { capacities: [[1]] }), "bad-problem capacities"],
    ["a misspelt option", problem([1], { options: { wholeunits: true } }), "bad-problem options.wholeunits"],
    ["an unknown method", problem([1], { options: { method: "best" } }), "bad-problem options.method"],
    ["s of 0", problem([1], {}, { s: 0 }), "bad-problem objectives[0].s"],
    ["t of 1", problem([1], {}, { t: 1 }), "bad-problem objectives[0].t"],
    [
      "a least profit as the best",
      problem([1], {}, { sense: "max", best: 1, worst: 2 }),
      "best-not-better objectives[0].best",
    ],
    ["no objective", problem([1], { objectives: [] }), "bad-problem objectives"],
    [
      "21 objectives",
      problem([1], { objectives: new Array(21).fill({ values: [[1]] }) }),
      "too-many-objectives objectives",
    ],
    ["too many lanes", problem([1], { supply: new Array(2001), demand: new Array(2000) }), "too-many-lanes"],
    ["no object", [], "bad-problem"],
  ])("%s", (_, given, expected) => {
    expect(refusals(() => modelFromProblem(given))).toEqual([expected]);
  });

  test("a refusal shows both readings", () => {
    expect(() => modelFromProblem(problem(["1,234"]))).toThrow("the number 1234 or the number 1.234");
  });

  test("faults past a thousand are counted, not listed", () => {
    const faults = faultsOf(() => modelFromProblem(problem(new Array(3500).fill("?"))));
    expect(faults).toHaveLength(1001);
    expect(faults[1000].message).toMatch(/^2,500 more faults/);
  });

  test("any value, anywhere in a problem, gives a model or an InputError", () => {
    const places = [
      (value) => value,
      (value) => problem([value, 2]),
      ...["sources", "supply", "demand", "capacity", "objectives", "options"].map(
        (key) => (value) => problem([1], { [key]: value }),
      ),
      ...["name", "values", "survival", "s", "best"].map(
        (key) => (value) => problem([1], {}, { [key]: value }),
      ),
    ];
    const nested = fc
      .anything({ maxDepth: 2, withNullPrototype: true })
      .chain((value) => fc.constantFrom(value, [value], [[value]]));
    fc.assert(
      fc.property(fc.constantFrom(...places), nested, (place, value) => {
        try {
          return coefficients(place(value)).every(Number.isFinite);
        } catch (error) {
          return error instanceof InputError;
        }
      }),
      { seed: 9, numRuns: 2000 },
    );
  });
});
