import { describe, expect, test } from "@jest/globals";
import { parseXlsx } from "../../src/files/xlsx/read-xlsx";
import { filler } from "../../src/files/xlsx/stored-formula";
import { cellAt, UNCALCULATED } from "../../src/cells/book";
import { formatAt } from "../../src/cells/number-formats";
import { rawParts, rawXlsx, zipParts, type RawWorkbook } from "../cli/support/raw-xlsx";

const read = (bytes: Buffer) => parseXlsx("book.xlsx", bytes);

async function firstRow(cells: string, rest: Partial<RawWorkbook> = {}) {
  const book = await read(rawXlsx({ sheets: { Data: `<row>${cells}</row>` }, ...rest }));
  return Array.from(book.sheets[0].rows[0] ?? [], (cell) => cell ?? null);
}

describe("values", () => {
  test("numbers, booleans, errors and blanks", async () => {
    const cells = `<c><v>1.5E-3</v></c><c t="b"><v>1</v></c><c s="1"/><c t="e"><v>#DIV/0!</v></c><c><v>0</v></c>`;
    expect(await firstRow(cells)).toEqual([0.0015, true, null, { error: "#DIV/0!" }, 0]);
  });

  test("shared, rich and inline text stays as typed", async () => {
    const strings =
      `<si><t>007</t></si><si><r><t xml:space="preserve">New </t></r><r><rPr><b/></rPr><t>York</t></r></si>` +
      `<si><t>東京</t><rPh sb="0" eb="2"><t>トウキョウ</t></rPh></si><si><t/></si>`;
    const shared = [0, 1, 2, 3].map((k) => `<c t="s"><v>${k}</v></c>`).join("");
    const inline = ["&lt;b&gt; &amp;lt;", "&#128666;&#xE9;", "a_x000D_b _x005F_x0041_", "<![CDATA[&amp;]]>"]
      .map((text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`)
      .join("");
    expect(await firstRow(shared + inline, { strings })).toEqual([
      ...["007", "New York", "東京", null],
      ...["<b> &lt;", "🚚é", "a\rb _x0041_", "&amp;"],
    ]);
  });

  test("a date is known by its format, and a duration is a number", async () => {
    const custom = ["d/m/yy", "0.0&quot; days&quot;", "[Red]#,##0 [$USD]", "[h]:mm", "[>100]0.00E+00"];
    const styles =
      `<numFmts>${custom.map((code, k) => `<numFmt numFmtId="${164 + k}" formatCode="${code}"/>`).join("")}</numFmts>` +
      `<cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>` +
      `<cellXfs>${[0, 14, 10, 164, 165, 166, 167, 168].map((id) => `<xf numFmtId="${id}"/>`).join("")}</cellXfs>` +
      `<dxfs><dxf><numFmt numFmtId="165" formatCode="yyyy"/></dxf></dxfs>`;
    const cells = [0, 1, 2, 3, 4, 5, 6, 7].map((style) => `<c s="${style}"><v>9</v></c>`).join("");
    const date = { date: 9 };
    expect(await firstRow(cells, { styles })).toEqual([9, date, 9, date, 9, 9, 9, 9]);
    const workbook = `<workbookPr date1904="1"/>`;
    expect(await firstRow(`<c s="1"><v>0</v></c>`, { styles, workbook })).toEqual([{ date: 1462 }]);
    expect(await firstRow(`<c t="d"><v>2005-03-04T12:00:00</v></c>`)).toEqual([{ date: 38415.5 }]);
  });

  test("cells go where their addresses say", async () => {
    const xml = `<row r="3"><c r="AB3"><v>1</v></c><c><v>2</v></c></row><row><c><v>3</v></c></row>
      <row r="1048576"><c r="XFD1048576"><v>4</v></c></row>`;
    const [sheet] = (await read(rawXlsx({ sheets: { Data: xml } }))).sheets;
    const places = [
      [2, 27],
      [2, 28],
      [3, 0],
      [1_048_575, 16_383],
    ];
    expect(places.map(([row, column]) => cellAt(sheet, row, column))).toEqual([1, 2, 3, 4]);
  });

  test("prefixed elements, UTF-16 parts and part names in another case", async () => {
    const parts = rawParts({ sheets: { Data: "" } });
    delete parts["xl/sheet0.xml"];
    const xml = `\ufeff<x:worksheet><x:sheetData><x:row><x:c t="str"><x:v>Köln</x:v></x:c></x:row></x:sheetData></x:worksheet>`;
    const book = await read(zipParts({ ...parts, "XL/Sheet0.xml": Buffer.from(xml, "utf16le") }));
    expect(book.sheets[0].rows).toEqual([["Köln"]]);
  });

  test("a part reads the same wherever its pieces are cut", async () => {
    const cell = (k: number) => `<c t="inlineStr" note="a>b"><is><t>${"ü".repeat(k % 7)}€${k}</t></is></c>`;
    const numbers = Array.from({ length: 16_000 }, (_, k) => k);
    expect(await firstRow(numbers.map(cell).join(""))).toEqual(
      numbers.map((k) => `${"ü".repeat(k % 7)}€${k}`),
    );
  });
});

describe("formulas", () => {
  test("come with their values, and shared ones are written out", async () => {
    const xml = `<row><c><f t="shared" ref="A1:B2" si="0">C1*$C$1&amp;"C1"</f><v>1</v></c>
      <c><f>_xldudf_NCPA_DEFUZZ(_xlfn.SORT(D:D))</f><v>2</v></c></row><row><c r="B2"><f t="shared" si="0"/><v>3</v></c></row>`;
    const [sheet] = (await read(rawXlsx({ sheets: { Data: xml } }))).sheets;
    expect(sheet.rows).toEqual([
      [1, 2],
      [undefined, 3],
    ]);
    expect(sheet.formulas).toEqual([
      ['=C1*$C$1&"C1"', "=NCPA.DEFUZZ(SORT(D:D))"],
      [undefined, '=D2*$C$1&"C1"'],
    ]);
  });

  test.each([
    ["=SUM(B2:$E2,B$2)", "=SUM(D3:$E3,D$2)"],
    ["='A1 b'!A1+Q1!Z9+LOG10(A1)+1E5", "='A1 b'!C2+Q1!AB10+LOG10(C2)+1E5"],
    ["=SUM(A:B,2:3,Lanes[Q1],TAX_Q1,ZZZ1)", "=SUM(C:D,3:4,Lanes[Q1],TAX_Q1,ZZZ1)"],
    ["=XFD1", "=#REF!"],
  ])("%s filled one down and two across is %s", (formula, shifted) => {
    expect(filler(formula)(1, 2)).toBe(shifted);
  });

  test("one with no saved value is no blank, but one that gives empty text is", async () => {
    const cells = `<c><f>1+1</f></c><c><f>1+1</f><v/></c><c t="str"><f>""</f><v></v></c><c><f>1-1</f><v>0</v></c>`;
    expect(await firstRow(cells)).toEqual([UNCALCULATED, UNCALCULATED, null, 0]);
  });

  test("zeros saved in place of every value are no costs", async () => {
    const workbook = `<calcPr fullCalcOnLoad="1"/>`;
    const zero = `<c><f>2*3</f><v>0</v></c><c><v>0</v></c>`;
    expect(await firstRow(zero, { workbook })).toEqual([UNCALCULATED, 0]);
    const real = `<c><f>2</f><v>2</v></c><c><f>C1-2</f><v>0</v></c><c><f>A1+B1</f><v>0</v></c><c><f>NEW(1)</f><v>0</v></c>`;
    expect(await firstRow(zero + real, { workbook })).toEqual([
      UNCALCULATED,
      0,
      2,
      0,
      UNCALCULATED,
      UNCALCULATED,
    ]);
    expect(await firstRow(zero + real)).toEqual([0, 0, 2, 0, 0, 0]);
  });
});

test("array formulas, tables, formats, other workbooks' values and manual calculation are read", async () => {
  const cells = `<c s="1"><f t="array" ref="A1:B1">[1]Rates!A1*{1,2}</f><v>4</v></c><c><v>8</v></c>`;
  const parts = rawParts({
    sheets: { Data: `<row>${cells}</row>` },
    styles: `<cellXfs><xf numFmtId="0"/><xf numFmtId="10"/></cellXfs>`,
    workbook: `<externalReferences><externalReference r:id="link"/></externalReferences><calcPr calcMode="manual"/>`,
  });
  const relationship = (id: string, type: string) =>
    `<Relationship Id="${id}" Type="a/${type}" Target="${id}.xml"/>`;
  const rels = "xl/_rels/workbook.xml.rels";
  const book = await read(
    zipParts({
      ...parts,
      [rels]: parts[rels].replace("</", `${relationship("link", "externalLink")}</`),
      "xl/_rels/sheet0.xml.rels": `<Relationships>${relationship("lanes", "table")}</Relationships>`,
      "xl/lanes.xml": `<table displayName="Lanes" ref="D1:D9" totalsRowCount="1"><tableColumn name="R&amp;D"/></table>`,
      "xl/link.xml": `<externalBook><sheetName val="Old"/><sheetName val="Rates"/>
        <sheetData sheetId="1"><row r="1"><cell r="A1"><v>4</v></cell></row></sheetData></externalBook>`,
    }),
  );
  expect(book).toMatchObject({
    sheets: [{ arrays: [{ top: 0, left: 0, height: 1, width: 2 }] }],
    tables: [
      {
        name: "Lanes",
        sheet: "Data",
        left: 3,
        height: 9,
        columns: ["R&D"],
        hasHeadings: true,
        hasTotals: true,
      },
    ],
    linked: [{ name: "[1]Rates", rows: [[4]] }],
    manualCalculation: true,
  });
  expect([0, 1].map((column) => formatAt(book.sheets[0], 0, column))).toEqual(["0.00%", undefined]);
});

test("names keep their scope, which counts chart sheets, and hidden ones are read", async () => {
  const workbook = `<definedNames><definedName name="Rate">'R&amp;D'!$A$1</definedName>
    <definedName name="solver_adj" localSheetId="1" hidden="1">'R&amp;D'!$B$2:$C$3</definedName></definedNames>`;
  const book = await read(rawXlsx({ sheets: { Chart: null, "R&amp;D": "" }, workbook }));
  expect(book.sheets.map(({ name }) => name)).toEqual(["R&D"]);
  expect(book.names).toEqual([
    { name: "Rate", formula: "='R&D'!$A$1" },
    { name: "solver_adj", formula: "='R&D'!$B$2:$C$3", sheet: "R&D" },
  ]);
});

describe("refusals", () => {
  const parts = rawParts({ sheets: { Data: "<row><c><v>12345</v></c></row>" } });

  /** The workbook with another unpacked size declared for its sheet. */
  function declaring(size: number) {
    const bytes = zipParts(parts);
    bytes.writeUInt32LE(size, bytes.lastIndexOf("xl/sheet0.xml") - 22);
    return bytes;
  }

  test.each([
    ["a truncated file", () => zipParts(parts).subarray(0, 700), /damaged: its end is missing/],
    [
      "a declared size past the limit",
      () => declaring(2 ** 31),
      /unpacks to 2,049 MB; the limit is 1,024 MB/,
    ],
    ["a part larger than declared", () => declaring(10), /sheet0.xml cannot be unpacked/],
    [
      "a changed digit",
      () => Buffer.from(zipParts(parts, 0).toString("latin1").replace("12345", "12346"), "latin1"),
      /checksum/,
    ],
    ["another kind of archive", () => zipParts({ "content.xml": "<a/>" }), /not an .xlsx workbook/],
    [
      "unclosed XML",
      () => zipParts({ ...parts, "xl/sheet0.xml": "<worksheet><sheetData>" }),
      /not well-formed/,
    ],
    ["endless text", () => rawXlsx({ sheets: { Data: "x".repeat(2e6) } }), /not well-formed/],
    [
      "endless nesting",
      () => rawXlsx({ sheets: { Data: "<a>".repeat(300) + "</a>".repeat(300) } }),
      /not well-formed/,
    ],
    [
      "a missing string",
      () => rawXlsx({ sheets: { Data: `<c r="B2" t="s"><v>4</v></c>` } }),
      /Data!B2 is unreadable/,
    ],
    [
      "a cell off the sheet",
      () => rawXlsx({ sheets: { Data: `<c r="XFE1"><v>4</v></c>` } }),
      /no valid address/,
    ],
    [
      "few cells that span too many",
      () =>
        rawXlsx({
          sheets: {
            Data: Array.from({ length: 2000 }, (_, k) => `<c r="XFD${k + 1}"><v>1</v></c>`).join(""),
          },
        }),
      /more than 30,000,000 cells/,
    ],
  ])("%s", async (_, bytes, message) => {
    await expect(read(bytes())).rejects.toMatchObject({
      name: "InputError",
      message: expect.stringMatching(message),
    });
  });
});
