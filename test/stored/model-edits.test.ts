import { expect, test } from "@jest/globals";
import fc from "fast-check";
import type { Sheet } from "../../src/cells/book";
import { bookFromReports } from "../../src/examples/book-from-reports";
import { shownValue, type Block } from "../../src/report/report";
import { settingsKey } from "../../src/stored/fingerprint";
import { modelEdits } from "../../src/stored/model-edits";
import { modelReport } from "../../src/stored/model-report";
import { readModelSheet } from "../../src/stored/read-sheet";
import { bare, firstSetups, setups } from "./setups";

const RUNS = { seed: 5, numRuns: Number(process.env.NCPA_SEEDS ?? 60) };

const sheetOf = (setup) => bookFromReports([modelReport(setup)]).sheets[0];

function write(sheet: Sheet, { top, left, rows }: Block): void {
  rows.forEach((cells, r) =>
    cells.forEach((cell, c) => {
      if (cell === null) return;
      (sheet.rows[top + r] ??= [])[left + c] = cell === "" ? null : shownValue(cell);
      (sheet.formulas[top + r] ??= [])[left + c] = typeof cell === "object" ? cell.formula : undefined;
    }),
  );
}

function edit(sheet: Sheet, after): void {
  const { cells, insertions } = modelEdits(sheet, readModelSheet(sheet).setup, after);
  for (const block of cells) write(sheet, block);
  for (const { top, height, blocks } of insertions) {
    for (const lines of [sheet.rows, sheet.formulas]) {
      lines.length = Math.max(lines.length, top);
      lines.splice(top, 0, ...Array.from({ length: height }, () => []));
    }
    for (const block of blocks) write(sheet, block);
  }
}

function expectToSay(sheet: Sheet, setup): void {
  const reading = readModelSheet(sheet);
  expect([reading.faults, bare(reading.setup)]).toEqual([[], bare(setup)]);
}

test("any setup is read back as it was written, with the same fingerprint, and needs no edit", () => {
  fc.assert(
    fc.property(setups, (setup) => {
      const sheet = sheetOf(setup);
      expectToSay(sheet, setup);
      const read = readModelSheet(sheet).setup;
      expect(settingsKey(read)).toBe(settingsKey(setup));
      expect(modelEdits(sheet, read, setup)).toEqual({ cells: [], vacated: [], insertions: [] });
    }),
    RUNS,
  );
});

test("any setup can be edited into any other, and people's notes stay notes", () => {
  fc.assert(
    fc.property(firstSetups, fc.array(setups, { maxLength: 3 }), (first, later) => {
      const sheet = sheetOf(first);
      for (const lines of [sheet.rows, sheet.formulas]) lines.splice(6, 0, [], [], []);
      write(sheet, {
        top: 6,
        left: 0,
        rows: [
          ["Service level", "ask Sales"],
          ["Sites", 12],
          ["Checked by", "the auditors"],
        ],
      });
      for (const setup of [...later, first]) {
        edit(sheet, setup);
        expectToSay(sheet, setup);
      }
      expect(sheet.rows[0][0]).toBe("NCPA model sheet, format 1");
      expect(sheet.rows.map((cells) => cells?.[1])).toEqual(
        expect.arrayContaining(["ask Sales", 12, "the auditors"]),
      );
    }),
    RUNS,
  );
});
