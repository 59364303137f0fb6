import { expect, test } from "@jest/globals";
import type { Report } from "../../src/report/report";
import { SheetBuilder, type ChartSpec } from "../../src/report/sheet-builder";
import { expectNothingCovered, sheetOf, valuesIn } from "./support";

const SENTENCE = "A sentence of some sixty characters, which is here to wrap. ";

function heightOf({ formats }: Report, row: number) {
  return formats.findLast(({ box, style }) => style.rowHeight && row >= box.top && row < box.top + box.height)
    ?.style.rowHeight;
}

function barsOf(sheet: SheetBuilder, count: number): ChartSpec {
  const table = sheet.table({
    columns: ["Name", "Size"],
    rows: Array.from({ length: count }, (_, k) => [`N${k}`, k]),
  });
  const series = { name: "Size", values: table.column(1), categories: table.column(0), color: "#000000" };
  return { type: "barClustered", title: "Sizes", series: [series] };
}

test("a table gives back where its cells stand, and fills short rows", () => {
  const sheet = new SheetBuilder("Test");
  sheet.title("Title");
  const table = sheet.table({
    columns: ["Name", "A", "B"],
    rows: [
      ["x", 1, 2],
      ["y", 3],
    ],
    totals: [["Total"]],
  });
  table.set(2, 1, 4);
  const report = sheet.finish();
  expect(report.blocks[1].rows.map((row) => row.length)).toEqual([3, 3, 3, 3]);
  const boxes = [table.header, table.column(1), table.row(0), table.cell(2, 1)];
  expect(boxes.map((box) => valuesIn(sheetOf(report), box))).toEqual([
    ["Name", "A", "B"],
    [1, 3],
    [1, 2],
    [4],
  ]);
});

test("columns grow for long numbers and names, and beyond a point the rows grow instead", () => {
  const sheet = new SheetBuilder("Test");
  const { body } = sheet.table({
    columns: ["Name", "Size"],
    rows: [
      [SENTENCE.repeat(2), 123456789012345],
      ["Short", 1],
    ],
  });
  const report = sheet.finish();
  expect(report.columnWidths[0]).toBeLessThan(50);
  expect(report.columnWidths[1]).toBeGreaterThan("123,456,789,012,345".length);
  expect(heightOf(report, body.top)).toBeGreaterThanOrEqual(3 * 15);
  expect(heightOf(report, body.top + 1)).toBeLessThan(2 * 15);
});

test("prose gets the height that it needs, up to Excel's limit, and widens nothing", () => {
  const sheet = new SheetBuilder("Test");
  for (const count of [1, 8, 500]) sheet.prose(SENTENCE.repeat(count));
  const { body } = sheet.table({
    columns: ["Name", { head: "Why", prose: true }],
    rows: [["x", SENTENCE.repeat(4)]],
  });
  const report = sheet.finish();
  expect([0, 1, 2, body.top].map((row) => Math.floor(heightOf(report, row)! / 14.6))).toEqual([1, 4, 28, 3]);
  expect(report.columnWidths).toEqual(new SheetBuilder("Empty").finish().columnWidths);
  expectNothingCovered(report);
});

test("sentences beside a table wider than the page still get columns with widths", () => {
  const sheet = new SheetBuilder("Test");
  sheet.table({ columns: [..."ABCDEFGHIJKLMNOP", { head: "Why", prose: true }], rows: [] });
  expect(
    sheet
      .finish()
      .columnWidths.slice(16)
      .reduce((a, b) => a + b),
  ).toBeGreaterThan(50);
});

test("charts take rows of their own, share the page evenly, and grow with their bars", () => {
  const sheet = new SheetBuilder("Test");
  const band = sheet.band();
  const [few, many] = [barsOf(sheet, 3), barsOf(sheet, 40)];
  sheet.charts([few, few], band);
  sheet.charts([many]);
  sheet.prose("After");
  const report = sheet.finish();
  expectNothingCovered(report);
  const [left, right, whole] = report.charts.map(({ place }) => place);
  expect([right.top, right.left, left.width + right.width]).toEqual([left.top, left.width, whole.width]);
  expect(whole.height).toBeGreaterThan(40);
});
