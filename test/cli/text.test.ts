import { expect, test } from "@jest/globals";
import stringWidth from "string-width";
import { reportText, resultText } from "../../src/cli/text";
import { SheetBuilder } from "../../src/report/sheet-builder";
import { fixtureCase, ring, solved } from "../report/support";
import { denseProblem } from "../support/problems";

function textOf(problem, width?: number): string {
  const { model, solution } = solved(problem);
  return resultText(model, solution, width);
}

test("a result shows the objectives, the degrees, the plan and the notices, and leaves the rest to the sheet", () => {
  const text = textOf(fixtureCase("vaccines"));
  expect(text).toMatch(/^Labour cost +Minimise +4,080\.4908$/m);
  expect(text).toMatch(/^Labour cost +4,080\.49 +3,894\.00 +4,469\.90 +0\.676 +0\.640 +0\.034$/m);
  expect(text).toMatch(/^Lowest closeness \(α\) +0\.676175 /m);
  expect(text).toMatch(/^Received +22\.00 +22\.00 +29\.00 +34\.00 +107\.00 +115\.00$/m);
  expect(text).toMatch(/^• .*2\.2,2\.4,2\.1/m);
  expect(text).not.toMatch(/format 1|per unit|Settings/);
});

test("a large total keeps every whole digit", () => {
  const text = textOf({ supply: [2e9], demand: [1_234_567_891], objectives: [{ values: [[1]] }] });
  expect(text).toMatch(/^S1 +D1 +1,234,567,891 /m);
});

test("a supply that stands for plenty spoils no other figure", () => {
  const text = textOf({ ...fixtureCase("dantzig"), supply: [350, 1e20] });
  expect(text).toMatch(/^San Diego .* 1\.000E\+20$/m);
  expect(text).toMatch(/^Demand +325 +300 +275 +900$/m);
});

test("a report is laid out by its formats, wide characters included", () => {
  const sheet = new SheetBuilder("Test", "analysis");
  sheet.title("Title");
  sheet.table({
    columns: ["Site", "Size", { head: "Share", format: "0.0%" }],
    rows: [
      ["東京", 1200.5, 0.25],
      ["Oslo", 3, 0.75],
    ],
    totals: [["Total", { formula: "=B5+B6", value: 1203.5 }]],
  });
  sheet.sheetOnly(() => sheet.prose("For the sheet"));
  expect(reportText(sheet.finish()).split("\n")).toEqual([
    "Title",
    "=====",
    "",
    "Site       Size  Share",
    "-----  --------  -----",
    "東京   1,200.50  25.0%",
    "Oslo       3.00  75.0%",
    "-----  --------  -----",
    "Total  1,203.50",
    "",
  ]);
});

test.each([40, 60, 80, 120])("a wide plan is split to fit %d columns, and loses no destination", (width) => {
  const destinations = Array.from({ length: 18 }, (_, j) => `Town${j}x`);
  const text = textOf({ ...denseProblem(18, "map"), destinations }, width);
  expect(text.split("\n").filter((line) => stringWidth(line) > width)).toEqual([]);
  for (const name of destinations) expect(text).toContain(name);
});

test("each part of a split table has all that names a row, and no row with nothing to say", () => {
  const sheet = new SheetBuilder("Test");
  const rows = [
    ["A", "X", "f".repeat(12), "g".repeat(12), "Late"],
    ["A", "Y", "h", "i"],
  ];
  const { body } = sheet.table({ columns: ["From", "To", "One", "Two", "Note"], rows });
  sheet.format(body, { lineAbove: "#000000" });
  expect(reportText(sheet.finish(), 40).split("\n").slice(3)).toEqual([
    "A     Y   h             i",
    "",
    "From  To  Note",
    "----  --  ----",
    "A     X   Late",
    "",
  ]);
});

test("a huge plan is cut short, says so, and keeps its totals", () => {
  const text = textOf(ring(Array.from({ length: 300 }, (_, k) => `Site ${k}`)));
  expect(text.split("\n").length).toBeLessThan(180);
  expect(text.match(/… and 260 more rows/g)).toHaveLength(3);
  expect(text).toMatch(/^Total +45,150 +45,150 +– +–$/m);
});

test("a flood of notices is cut short", () => {
  const { model, solution } = solved(fixtureCase("dantzig"));
  const notices = Array.from({ length: 100 }, (_, k) => ({ code: "test", message: `Notice ${k + 1}.` }));
  expect(resultText(model, { ...solution, notices })).toMatch(/Notice 40\.\n… and 60 more/);
});

test("control characters in names are spelt out", () => {
  const { model, solution } = solved(fixtureCase("dantzig"));
  const names = ["\u001b[2JGone\u009b", "Two\nlines\u202e", ...model.sites.names.slice(2)];
  const text = resultText({ ...model, sites: { ...model.sites, names } }, solution);
  expect(text).toContain("\\u001b[2JGone\\u009b");
  expect(text).toContain("Two\\u000alines\\u202e");
  expect(text.replaceAll("\n", "")).not.toMatch(/\p{Control}/u);
});
