import { describe, expect, test } from "@jest/globals";
import ExcelJS from "exceljs";
import { strFromU8, unzipSync } from "fflate";
import { SaxesParser } from "saxes";
import { writeXlsx } from "../../src/files/write-xlsx";
import { InputError } from "../../src/model/notice";
import type { Chart, Report } from "../../src/report/report";
import { resultReport } from "../../src/report/result-report";
import { SheetBuilder } from "../../src/report/sheet-builder";
import { plainReport } from "../excel/support";
import { AWKWARD_NAMES, fixtureCase, sheetOf, solved } from "../report/support";

async function readBack(...reports: Report[]) {
  return (await new ExcelJS.Workbook().xlsx.load(writeXlsx(reports).slice().buffer)).worksheets;
}

/** Every element of every part, by a strict parser: `path` is the names from the root down. */
function elementsOf(...reports: Report[]) {
  const all: { part: string; path: string; attributes: Record<string, string>; text: string }[] = [];
  for (const [part, bytes] of Object.entries(unzipSync(writeXlsx(reports)))) {
    const open: typeof all = [];
    const parser = new SaxesParser();
    parser.on("opentag", ({ name, attributes }) => {
      open.push({
        part,
        path: `${open.at(-1)?.path ?? ""}/${name}`,
        attributes: { ...attributes },
        text: "",
      });
      all.push(open.at(-1)!);
    });
    parser.on("text", (text) => open.length > 0 && (open.at(-1)!.text += text));
    parser.on("closetag", () => open.pop());
    parser.write(strFromU8(bytes)).close();
  }
  const find = (end: string) => all.filter(({ path }) => path.endsWith(`/${end}`));
  return {
    all,
    find,
    said: (end: string) => find(end).map(({ attributes, text }) => attributes.val ?? text),
  };
}

const { model, solution } = solved(fixtureCase("vaccines"));
const vaccines = resultReport(model, solution);

test("another reader finds each value of a result, and each formula with its value", async () => {
  const [written] = await readBack(vaccines);
  const { rows, formulas } = sheetOf(vaccines);
  rows.forEach((cells, r) =>
    cells.forEach((value, c) => {
      const { formula, result, value: constant } = written.getCell(r + 1, c + 1);
      expect([formula && `=${formula}`, formula ? result : constant]).toEqual([formulas![r]?.[c], value]);
    }),
  );
  expect(written.views[0].showGridLines).toBe(false);
});

test("text stays text, and is marked to stay so when edited", async () => {
  const texts = [
    ...AWKWARD_NAMES,
    "  spaced  ",
    'a & "b"\nc',
    "_x0041_",
    "bell\u0007",
    "cr\r",
    "half\ud83d",
    "🚚",
  ];
  const [sheet] = await readBack(plainReport([texts]));
  expect(texts.map((_, c) => sheet.getCell(1, c + 1).value)).toEqual(texts);
  const { find } = elementsOf(plainReport([["=Depot", "007", "Depot"]]));
  const quoted = find("c").map(
    ({ attributes }) => find("cellXfs/xf")[Number(attributes.s)].attributes.quotePrefix,
  );
  expect(quoted).toEqual(["1", "1", undefined]);
});

test("what a cell cannot hold does not damage the file", async () => {
  const [sheet] = await readBack(plainReport([[NaN, -Infinity, true, "x".repeat(40_000), 1e-7]]));
  expect((sheet.getRow(1).values as unknown[]).slice(1)).toEqual([
    { error: "#NUM!" },
    { error: "#NUM!" },
    true,
    "x".repeat(32_767),
    1e-7,
  ]);
});

test("functions get the names that they have in a file, outside quotation marks", () => {
  const formulas = ["=NCPA.SURVIVAL(A2,3)", `=FORMULATEXT('FORMULATEXT(1)'!A1)&"NCPA.SOLVE("`];
  expect(elementsOf(plainReport([formulas.map((formula) => ({ formula, value: "" }))])).said("f")).toEqual([
    "_xldudf_NCPA_SURVIVAL(A2,3)",
    `_xlfn.FORMULATEXT('FORMULATEXT(1)'!A1)&"NCPA.SOLVE("`,
  ]);
});

test("a later format refines an earlier one, and lines keep to the edges of their box", async () => {
  const whole = { top: 0, left: 0, height: 2, width: 2 };
  const formats: Report["formats"] = [
    { box: whole, style: { bold: true, fill: "#112233", numberFormat: '0.0 "<kg>"', lineBelow: "#445566" } },
    {
      box: { ...whole, height: 1, width: 1 },
      style: { bold: false, size: 8, align: "left", indent: 1, wrap: true },
    },
    { box: { top: 2, left: 0, height: 2, width: 3 }, style: { mergeAcross: true, rowHeight: 40 } },
    { box: { top: 4, left: 0, height: 1, width: 1 }, style: { hidden: true, grid: "#778899" } },
  ];
  const [sheet] = await readBack(plainReport([[1, 2]], { formats, columnWidths: [20, 9] }));
  const [a1, b2] = [sheet.getCell("A1"), sheet.getCell("B2")];
  expect([a1.font.bold, a1.font.size, a1.border.bottom]).toEqual([undefined, 8, undefined]);
  expect(a1.alignment).toMatchObject({ horizontal: "left", indent: 1, wrapText: true });
  expect(b2.style).toMatchObject({
    font: { bold: true },
    fill: { fgColor: { argb: "FF112233" } },
    border: { bottom: { color: { argb: "FF445566" } } },
    numFmt: '0.0 "<kg>"',
  });
  expect(sheet.model.merges).toEqual(["A3:C3", "A4:C4"]);
  expect([sheet.getRow(4).height, sheet.getRow(5).hidden]).toEqual([40, true]);
  expect(Object.keys(sheet.getCell("A5").border)).toEqual(["left", "right", "top", "bottom"]);
  expect(Math.floor(sheet.getColumn(1).width!)).toBe(20);
});

describe("charts", () => {
  const column = (left: number) => ({ top: 0, left, height: 3, width: 1 });
  const series = { name: "=<b>", categories: column(0), values: column(1), color: "#123456" };
  const place = { top: 4, left: 1, height: 10, width: 5 };
  const charted = (chart: Partial<Chart>) => {
    const charts = [
      { type: "columnStacked" as const, title: "A & B\u0001", series: [series], place, ...chart },
    ];
    const rows = [
      ["007", 1.5],
      ["<b>", "×"],
      ["O'Hare", { formula: "=1+2", value: 3 }],
    ];
    return elementsOf(plainReport(rows, { name: "O'Hare", charts }));
  };

  test("refer to their cells, keep a copy of the values, and have a place and a text alternative", () => {
    const { said, find } = charted({ description: 'Three "bars"' });
    expect(said("c:f")).toEqual(["'O''Hare'!$A$1:$A$3", "'O''Hare'!$B$1:$B$3"]);
    expect(said("c:v")).toEqual(["=<b>", "007", "<b>", "O'Hare", "1.5", "3"]);
    expect(find("c:numCache/c:pt").map(({ attributes }) => attributes.idx)).toEqual(["0", "2"]);
    expect([said("a:t"), said("c:grouping"), said("c:overlap")]).toEqual([
      ["A & B\uFFFD"],
      ["stacked"],
      ["100"],
    ]);
    expect([said("xdr:row"), said("xdr:col")]).toEqual([
      ["4", "14"],
      ["1", "6"],
    ]);
    expect(find("xdr:cNvPr")[0].attributes.descr).toBe('Three "bars"');
  });

  test("of bars run from the top, with their labels clear of negative bars", () => {
    const { said } = charted({ type: "barClustered" });
    expect(said("c:catAx/c:scaling/c:orientation")).toEqual(["maxMin"]);
    expect(said("c:catAx/c:tickLblPos")).toEqual(["low"]);
  });

  test("of points have two value axes with the ends asked for, and lines without markers", () => {
    const both = [series, { ...series, line: true }];
    const { said } = charted({ type: "scatter", series: both, categoryRange: [3, 4], valueRange: [0, 1] });
    expect([said("c:valAx/c:scaling/c:min"), said("c:valAx/c:scaling/c:max")]).toEqual([
      ["3", "0"],
      ["4", "1"],
    ]);
    expect([said("c:symbol"), said("c:legendPos")]).toEqual([["circle", "none"], ["b"]]);
  });
});

test("several sheets get names of their own, and every part is typed and reached", () => {
  const { all, find, said } = elementsOf(vaccines, vaccines, plainReport([[1]], { name: 'a/"b"' }));
  expect(find("sheet").map(({ attributes }) => attributes.name)).toEqual(["Plan", "Plan (2)", 'a "b"']);
  expect(said("c:f").at(-1)).toMatch(/^'Plan \(2\)'!/);
  const parts = [...new Set(all.map(({ part }) => `/${part}`))]
    .filter((part) => /^\/xl.*xml$/.test(part))
    .sort();
  const reached = find("Relationship").map(
    ({ part, attributes }) => new URL(`../${attributes.Target}`, `file:///${part}`).pathname,
  );
  expect(parts.filter((part) => part.includes("/charts/"))).toHaveLength(4);
  expect(reached.sort()).toEqual(parts);
  expect(
    find("Override")
      .map(({ attributes }) => attributes.PartName)
      .sort(),
  ).toEqual(parts);
});

test("printed pages break between sections", () => {
  const sheet = new SheetBuilder("Test");
  const tables = [1, 2, 3].map(() => sheet.table({ columns: ["Name"], rows: new Array(40).fill(["x"]) }));
  const breaks = elementsOf(sheet.finish()).find("brk");
  expect(breaks.map(({ attributes }) => Number(attributes.id))).toEqual([
    tables[1].header.top,
    tables[2].header.top,
  ]);
});

test("a report with more rows than a sheet is refused, with a way on", () => {
  const tooLong = plainReport([], { blocks: [{ top: 1_048_575, left: 0, rows: [[1], [2]] }] });
  expect(() => writeXlsx([tooLong])).toThrow(InputError);
  expect(() => writeXlsx([tooLong])).toThrow(/1,048,577 rows.*--json/);
});
