import { readFileSync } from "node:fs";
import { expect } from "@jest/globals";
import { Engine } from "../../src/methods/engine";
import { modelFromProblem } from "../../src/model/from-problem";
import type { Problem } from "../../src/model/problem";
import type { Solution } from "../../src/model/result";
import type { Box, Sheet } from "../../src/cells/book";
import { bookFromReports } from "../../src/examples";
import type { Report } from "../../src/report/report";
import { loadGlpk } from "../../src/solver/glpk";
import { bookFromWorkbook, workbookFromBook } from "../../preview/host/files/book";

export const glpk = await loadGlpk();

export const AWKWARD_NAMES = [
  "=Depot",
  "+44",
  "1-2",
  "007",
  "7",
  "<b>",
  "O'Hare",
  "A*",
  "A?",
  "AB",
  "~*",
  "TRUE",
];

export function fixtureCase(name: string) {
  return JSON.parse(readFileSync(`test/fixtures/cases/${name}.json`, "utf8"));
}

export function solved(problem: Problem) {
  const model = modelFromProblem(problem);
  const outcome = new Engine(glpk, model).solve();
  if (outcome.status === "infeasible") throw new Error(outcome.reason);
  return { model, solution: outcome as Solution };
}

/** Each site has two open lanes, so the plan is a list. Source i ships i + 1 units to destination i. */
export function ring(names: string[]): Problem {
  const cost = (i: number, j: number) => (j === i ? 1 : j === (i + 1) % names.length ? 3 : "x");
  const amounts = names.map((_, i) => i + 1);
  const values = names.map((_, i) => names.map((_, j) => cost(i, j)));
  return {
    sources: names,
    destinations: names,
    supply: amounts,
    demand: amounts,
    objectives: [{ name: "Cost", values }],
  };
}

export function sheetOf(report: Report): Sheet {
  return bookFromReports([report]).sheets[0];
}

/** The sheet as the test host calculates it, which knows nothing of the values that the formulas bring. */
export function recalculated({ name, rows, formulas }: Sheet): Sheet {
  const constants = rows.map((cells, r) => cells.map((cell, c) => (formulas?.[r]?.[c] ? null : cell)));
  const workbook = workbookFromBook({ sheets: [{ name, rows: constants, formulas }], names: [] });
  workbook.calculator.calculate();
  return bookFromWorkbook(workbook).sheets[0];
}

export function expectFormulasToGiveTheirValues(sheet: Sheet): void {
  const fresh = recalculated(sheet);
  const wrong = sheet.formulas!.flatMap((cells, r) =>
    cells.flatMap((formula, c) => {
      const [stored, given] = [sheet.rows[r][c] as number, fresh.rows[r][c] as number];
      return stored === given || Math.abs(stored - given) <= 1e-7 * Math.max(1, Math.abs(stored))
        ? []
        : { formula, stored, given };
    }),
  );
  expect(sheet.formulas!.flat().length).toBeGreaterThan(0);
  expect(wrong).toEqual([]);
}

/** The number of the first row with this label in column A, after rows with each of the labels `below` in turn. */
export function rowOf({ rows }: Sheet, label: string, ...below: (string | undefined)[]): number {
  return [...below.filter(Boolean), label].reduce((start, wanted) => {
    const row = rows.findIndex((cells, r) => r >= start && cells?.[0] === wanted);
    if (row < 0) throw new Error(`No row has the label ${wanted}`);
    return row;
  }, 0);
}

/** What stands to the right of a label. */
export function beside(sheet: Sheet, label: string, ...below: string[]) {
  return sheet.rows[rowOf(sheet, label, ...below)].slice(1);
}

export function near(values: number[], digits = 3) {
  return values.map((value) => expect.closeTo(value, digits));
}

export function valuesIn({ rows }: Sheet, { top, left, height, width }: Box) {
  return Array.from(
    { length: height * width },
    (_, k) => rows[top + Math.floor(k / width)]?.[left + (k % width)],
  );
}

function overlap(a: Box, b: Box): boolean {
  const meet = (start: number, length: number, other: number, otherLength: number) =>
    start < other + otherLength && other < start + length;
  return meet(a.top, a.height, b.top, b.height) && meet(a.left, a.width, b.left, b.width);
}

/** No chart covers a cell or another chart, no cells collide, and no merge hides a value or meets another. */
export function expectNothingCovered(report: Report): void {
  const cells = report.blocks.map(({ top, left, rows }) => ({
    top,
    left,
    height: rows.length,
    width: rows[0].length,
  }));
  const merges = report.formats.filter(({ style }) => style.mergeAcross).map(({ box }) => box);
  for (const boxes of [[...cells, ...report.charts.map(({ place }) => place)], merges]) {
    expect(boxes.filter((box, k) => boxes.slice(0, k).some((other) => overlap(box, other)))).toEqual([]);
  }
  const sheet = sheetOf(report);
  const hidden = merges.flatMap((box) =>
    valuesIn(sheet, { ...box, left: box.left + 1, width: box.width - 1 }),
  );
  expect(hidden.filter((value) => value !== undefined)).toEqual([]);
}
