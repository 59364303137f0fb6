import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { InputError } from "../../src/model/notice";
import { proposeModels } from "../../src/read/detect";
import { pickLaneTable, pickSiteTable } from "../../src/read/pick";
import { readModel } from "../../src/read/read-model";
import { detected, figuresOf } from "./books";
import { bookOf, figuresIn, layouts, TITLES } from "./random-layouts";

const RUNS = { seed: 20, numRuns: 200 };

test("tableaux are read as they were laid out, whatever the layout", () => {
  fc.assert(
    fc.property(layouts, (layout) => {
      const { model } = detected(bookOf(layout));
      expect(figuresOf(model)).toEqual(figuresIn(layout));
      expect(model.objectives.map(({ name }) => name)).toEqual(TITLES.slice(0, layout.tables.length));
    }),
    RUNS,
  );
});

const anyCell = fc.oneof(
  { weight: 4, arbitrary: fc.integer({ min: -1, max: 9 }) },
  { weight: 3, arbitrary: fc.constant(null) },
  {
    weight: 4,
    arbitrary: fc.constantFrom(
      "A",
      "B",
      "C",
      "x",
      "-",
      "From",
      "To",
      "Supply",
      "Demand",
      "Total",
      "Low",
      "Ψ",
      "Capacity",
      "<=",
      "1,234",
      "(1,2,3",
    ),
  },
  fc.oneof(fc.string(), fc.double(), fc.constantFrom(true, undefined, { error: "#N/A" }, { date: 45000 })),
);

/** Runs a call that may give a value or a refusal, and nothing else. */
function valueOrRefusal(call) {
  try {
    return call();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    expect(error.message).not.toMatch(/undefined|\[object/);
    return null;
  }
}

test("any cells give a sound model or a refusal", () => {
  const noise = fc
    .array(fc.array(anyCell, { maxLength: 8 }), { maxLength: 9 })
    .map((rows) => ({ sheets: [{ name: "Sheet1", rows }], names: [] }));
  const damaged = fc
    .tuple(layouts, fc.array(fc.tuple(fc.nat(12), fc.nat(9), anyCell), { maxLength: 4 }))
    .map(([layout, edits]) => {
      const book = bookOf(layout);
      for (const [row, column, cell] of edits) (book.sheets[0].rows[row] ??= [])[column] = cell;
      return book;
    });
  const selections = fc.record({
    sheet: fc.constant("Sheet1"),
    top: fc.nat(4),
    left: fc.nat(4),
    height: fc.integer({ min: 1, max: 7 }),
    width: fc.integer({ min: 1, max: 7 }),
  });
  let models = 0;
  fc.assert(
    fc.property(fc.oneof(noise, damaged), selections, (book, selection) => {
      const picked = valueOrRefusal(() => ({
        name: "",
        supply: [pickSiteTable(book, selection)],
        demand: [pickSiteTable(book, { ...selection, height: 1 })],
        objectives: [{ name: "Cost", sense: "min", values: pickLaneTable(book, selection).table }],
        options: {},
      }));
      for (const setup of [
        ...proposeModels(book).map((proposal) => proposal.setup),
        ...(picked ? [picked] : []),
      ]) {
        const model = valueOrRefusal(() => readModel(book, setup));
        if (!model) continue;
        models++;
        const numbers = model.objectives.map(({ coefficients }) => coefficients);
        expect(numbers.every((values) => values.every(Number.isFinite))).toBe(true);
      }
    }),
    { ...RUNS, numRuns: 500 },
  );
  expect(models).toBeGreaterThan(60);
});
