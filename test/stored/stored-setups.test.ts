import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { parseBox } from "../../src/cells/address";
import type { CellValue } from "../../src/cells/book";
import { bookFromReports } from "../../src/examples";
import { modelReport } from "../../src/stored/model-report";
import { storedSetups } from "../../src/stored/stored-setups";
import { COST, depotSetup } from "../excel/support";

/** The model after typing into its sheet, each time in a column of the first row with a label. */
function typed(...edits: [label: string, column: string, cell: CellValue][]) {
  const book = bookFromReports([modelReport(depotSetup())]);
  const { rows, formulas = [] } = book.sheets[0];
  const cells = edits.map(([label, column, cell]) => {
    const row = rows.findIndex((cells) => cells?.[0] === label);
    const { left } = parseBox(`${column}1`)!;
    rows[row][left] = cell;
    (formulas[row] ??= [])[left] = typeof cell === "string" && cell.startsWith("=") ? cell : undefined;
    return `'Model Depots'!${column}${row + 1}`;
  });
  return { ...storedSetups(book)[0], cells };
}

test("settings are understood however they are spelt, and a blank is the default", () => {
  const { setup, faults } = typed(
    ["Demand rule", "B", " AtMost "],
    ["Whole units", "B", true],
    ["Aim", "B", "Maximize"],
    ["Tolerance (s)", "B", null],
    ["Model", "B", 2025],
    ["Method", "A", "method:"],
  );
  expect(faults).toEqual([]);
  expect(setup).toMatchObject({ name: "2025", options: { demand: "atMost", wholeUnits: true } });
  expect(setup.objectives[0]).toEqual({ ...COST, sense: "max" });
});

test.each<[string, string, CellValue, string]>([
  ["Method", "B", "best", 'Type "neutrosophic", "intuitionistic" or "fuzzy".'],
  ["Whole units", "B", -1, 'Type "yes" or "no".'],
  ["Time limit", "B", 0, "seconds above 0"],
  ["Tolerance (s)", "B", 0, "above 0 and at most 1"],
  ["Tolerance (s)", "B", "0,5", 'cannot be "0,5"'],
  ["Concern threshold (t)", "B", 1, "from 0 to below 1"],
  ["Best", "B", { error: "#DIV/0!" }, "cannot be #DIV/0!"],
  ["Worst", "B", { date: 45_000 }, "cannot be a date"],
  ["Values", "E", "sideways", '"tableau", "transposed" or "list"'],
  ["Values", "B", null, 'No range is given for the values of "Cost"'],
  ["Values", "B", "Data!B2:D3", "type a formula such as"],
  ["Supply", "B", "=ROWS([Other.xlsx]Data!A1:A2)", "one range of this workbook"],
  ["Supply", "B", "=ROWS(Data!A1:A2)+ROWS(Data!A1:A2)", "one range of this workbook"],
  ["Supply", "C", "=ROWS(Data!#REF!)", "the sources' names beside the supply was deleted"],
  ["Demand", "B", "=ROWS(#REF!$B$4:$D$4)", "the demand was deleted"],
  ["Method", "A", "Metod", 'If this is the row for "Method"'],
])("%s, column %s: %j is refused at its cell", (label, column, cell, message) => {
  const { faults, cells } = typed([label, column, cell]);
  expect(faults).toMatchObject([{ cell: cells[0], message: expect.stringContaining(message) }]);
});

test("all faults are given together, those between settings too", () => {
  const { faults, cells } = typed(
    ["Method", "B", 1],
    ["Best", "B", 9],
    ["Worst", "B", 8],
    ["Low", "A", "High"],
  );
  expect(faults.map(({ code }) => code).sort()).toEqual([
    "bad-setting",
    "best-not-better",
    "repeated-setting",
  ]);
  expect(faults.at(-1)?.cell).toBe(cells[1]);
});

test("whatever is typed, the sheet gives a setup, and faults that name cells", () => {
  const label = fc.constantFrom("Model", "Method", "Supply", "Objective", "Best", "Values", "Survival");
  const cell = fc.oneof(
    fc.string(),
    fc.double(),
    fc.constantFrom(null, "Objective", "Worst", "=ROWS(A1)", "=ROWS(Data!A:A)", "=ROWS(X!1:1)"),
  );
  const edits = fc.uniqueArray(fc.tuple(label, fc.constantFrom(..."ABCDEF"), cell), {
    selector: ([text]) => text,
  });
  const reads = fc.property(edits, (made) =>
    typed(...made).faults.every(({ cell }) => /^'Model Depots'![A-F]\d+$/.test(cell!)),
  );
  fc.assert(reads, { seed: 2, numRuns: 300 });
});
