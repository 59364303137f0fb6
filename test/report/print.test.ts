import { expect, test } from "@jest/globals";
import ExcelJS from "exceljs";
import { writeXlsx } from "../../src/files/write-xlsx";
import { printLayout } from "../../src/report/print";
import type { Report } from "../../src/report/report";
import { resultReport } from "../../src/report/result-report";
import { fixtureCase, ring, rowOf, sheetOf, solved } from "./support";

function reportOf(problem, modelName: string): Report {
  const { model, solution } = solved(problem);
  return resultReport(model, solution, { modelName });
}

const short = reportOf(fixtureCase("vaccines"), "Q3");
const long = reportOf(ring(Array.from({ length: 200 }, (_, k) => `Site ${k}`)), "O'Hare");

test("another reader finds each sheet one page wide, with a repeated row and a filter", async () => {
  const workbook = await new ExcelJS.Workbook().xlsx.load(Buffer.from(writeXlsx([short, long])) as never);
  const [first, second] = [short, long].map((report) => rowOf(sheetOf(report), "From") + 1);
  const settings = workbook.worksheets.map(({ name, pageSetup, autoFilter }) => ({
    name,
    autoFilter,
    ...pageSetup,
  }));
  const wide = { fitToPage: true, fitToWidth: 1, fitToHeight: 0 };
  expect(settings).toMatchObject([
    { name: "Plan - Q3", ...wide, printTitlesRow: "2:2", autoFilter: `A${first}:I${first + 8}` },
    {
      name: "Plan - O'Hare",
      ...wide,
      printTitlesRow: `${second}:${second}`,
      autoFilter: `A${second}:E${second + 200}`,
    },
  ]);
});

test("no page starts inside a table or a chart", () => {
  const { breaks } = printLayout(short);
  const parts = [
    ...short.blocks.map(({ top, rows }) => ({ top, height: rows.length })),
    ...short.charts.map(({ place }) => place),
  ];
  expect(breaks.length).toBeGreaterThan(0);
  expect(parts.filter(({ top, height }) => breaks.some((row) => row > top && row < top + height))).toEqual(
    [],
  );
});

test("no table follows the one whose header is repeated", () => {
  const tables = long.blocks.filter(({ role }) => role === "table");
  expect(tables.at(-1)!.top).toBe(long.repeatedRow);
});
