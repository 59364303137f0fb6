import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { readFileSync } from "node:fs";
import { decodeText } from "../../src/files/decode-text";
import { parseCsv } from "../../src/files/read-csv";
import { parseJson } from "../../src/files/read-json";
import { parseXlsx } from "../../src/files/xlsx/read-xlsx";
import { InputError } from "../../src/model/notice";
import { rawParts, zipParts } from "../cli/support/raw-xlsx";

const RUNS = { seed: 20_260_101, numRuns: 400 };

/** What reading gives, or null for a refusal. Any other error fails the test. */
async function orRefusal<T>(read: () => T | Promise<T>): Promise<T | null> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

const textOf = (...pieces: string[]) =>
  fc.string({ unit: fc.constantFrom(...pieces), maxLength: 40, size: "max" });
const place = (length: number) => fc.noBias(fc.nat(length - 1));

test("a workbook with changed bytes is read exactly as before, or refused", async () => {
  const original = readFileSync("test/fixtures/sheets/old-plan-below.xlsx");
  const expected = await parseXlsx("a.xlsx", original);
  const changes = fc.array(fc.tuple(place(original.length), fc.nat(255)), { minLength: 1, maxLength: 3 });
  const property = fc.asyncProperty(changes, async (list) => {
    const bytes = Buffer.from(original);
    for (const [at, value] of list) bytes[at] = value;
    expect([expected, null]).toContainEqual(await orRefusal(() => parseXlsx("a.xlsx", bytes)));
  });
  await fc.assert(property, RUNS);
});

test("a workbook with any XML gives finite numbers, or is refused", async () => {
  const parts = rawParts({
    sheets: {
      Data: `<row r="2"><c r="B2" s="0"><f t="shared" si="0">A1</f><v>1</v></c><c t="s"><v>0</v></c></row>`,
    },
    strings: "<si><t>a&amp;b</t></si>",
    styles: `<cellXfs><xf numFmtId="0"/></cellXfs>`,
    workbook: `<definedName name="a" localSheetId="0">1</definedName><calcPr fullCalcOnLoad="1"/>`,
  });
  const insert = fc.constantFrom(
    ...["", "<", ">", '"', "-", "9e999", "0.5", "&#99999999;", "__proto__", "<!--", "<![CDATA[", "\0"],
    ...[
      "<c/>",
      "<row/>",
      "<c><f/></c>",
      '<c><f t="shared" si="0"/></c>',
      '<c t="d"><v>x</v></c>',
      "<sheet/>",
    ],
  );
  const edit = fc.tuple(fc.constantFrom(...Object.keys(parts)), place(1000), fc.nat(3), insert);
  const property = fc.asyncProperty(edit, async ([name, spot, cut, text]) => {
    const at = spot % parts[name].length;
    const bytes = zipParts({
      ...parts,
      [name]: parts[name].slice(0, at) + text + parts[name].slice(at + cut),
    });
    const book = await orRefusal(() => parseXlsx("a.xlsx", bytes));
    const numbers = book?.sheets
      .flatMap(({ rows }) => rows.flat())
      .filter((cell) => typeof cell === "number");
    expect(numbers?.filter((cell) => !Number.isFinite(cell)) ?? []).toEqual([]);
  });
  await fc.assert(property, { ...RUNS, numRuns: 1000 });
});

test("any bytes and any text are a CSV sheet, or refused", async () => {
  const text = textOf(...',;\t|"() \n\r1.a#='.split(""), "sep=").map((value) => Buffer.from(value));
  const property = fc.asyncProperty(fc.oneof(text, fc.uint8Array()), async (bytes) => {
    const book = await orRefusal(() => parseCsv("a.csv", decodeText("a.csv", bytes).text).book);
    expect(book?.sheets.length ?? 1).toBe(1);
  });
  await fc.assert(property, { ...RUNS, numRuns: 2000 });
});

test("a table written as CSV comes back, whatever its names hold", () => {
  const name = textOf(...',;\t|"() \n1é'.split("")).map((text) => `a${text}z`);
  const table = fc.array(fc.tuple(name, fc.nat(), fc.nat()), { minLength: 1 });
  const property = fc.property(table, fc.constantFrom(",", ";", "\t", "|"), (rows, separator) => {
    const lines = rows.map(([text, ...numbers]) =>
      [`"${text.replaceAll('"', '""')}"`, ...numbers].join(separator),
    );
    expect(parseCsv("a.csv", lines.join("\r\n")).book.sheets[0].rows).toEqual(rows);
  });
  fc.assert(property, RUNS);
});

test("text that is not JSON is refused with a line and a column", async () => {
  const property = fc.asyncProperty(
    textOf(...'{}[],:"\\ \n1.e-a\u00a0\f'.split(""), "null"),
    async (text) => {
      const refusal = await parseJson("a.json", text).then(() => null, String);
      expect(refusal ?? "a.json:1:1: is JSON").toMatch(/a\.json:\d+:\d+: /);
    },
  );
  await fc.assert(property, RUNS);
});
