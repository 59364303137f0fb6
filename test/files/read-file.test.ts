import { describe, expect, test } from "@jest/globals";
import { readFileSync, truncateSync } from "node:fs";
import { MAX_FILE_BYTES } from "../../src/files/limits";
import { readFile } from "../../src/files/read-file";
import { readBook } from "../support/read-book";
import { scratchFolder } from "../cli/support/scratch";

const { folder, path, write } = scratchFolder();
const utf16 = (text: string) => Buffer.from(text, "utf16le");

describe("encodings", () => {
  const text = '{"name":"Köln – 5 €"}';

  test.each([
    ["UTF-8", Buffer.from(text)],
    ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
    ["UTF-16LE with a mark", utf16(`\ufeff${text}`)],
    ["UTF-16BE with a mark", utf16(`\ufeff${text}`).swap16()],
    ["UTF-16LE without one", utf16(text)],
    ["UTF-16BE without one", utf16(text).swap16()],
  ])("%s", async (_, bytes) => {
    expect(await readFile(write("a.json", bytes))).toEqual({ json: { name: "Köln – 5 €" }, notices: [] });
  });

  test("other text is Windows-1252, with a notice, unless an encoding is named", async () => {
    const file = write("a.csv", Buffer.from("K\xf6ln \x96 \x80", "latin1"));
    expect(await readFile(file)).toMatchObject({
      book: { sheets: [{ rows: [["Köln – €"]] }] },
      notices: [{ code: "encoding-assumed" }],
    });
    const russian = write("b.csv", Buffer.from([0xd3, 0xf4, 0xe0]));
    expect(await readFile(russian, { encoding: "windows-1251" })).toMatchObject({
      book: { sheets: [{ rows: [["Уфа"]] }] },
      notices: [],
    });
  });
});

test("a file is known by its contents when its name does not tell", async () => {
  const book = await readBook(write("renamed.csv", readFileSync("test/fixtures/sheets/clean.xlsx")));
  expect(book.sheets[0].rows[0]).toEqual(["Freight"]);
  expect(await readFile(write("problem", ' {"a":1}'))).toMatchObject({ json: { a: 1 } });
});

const COMPOUND = Buffer.from("d0cf11e0a1b11ae1", "hex");

test.each([
  ["empty.csv", "", /empty.csv: The file is empty/],
  ["old.xls", COMPOUND, /Excel 97-2003.*save it as/],
  ["locked.xlsx", Buffer.concat([COMPOUND, utf16("EncryptedPackage")]), /encrypted.*without the password/],
  ["page.xlsx", "<html></html>", /not an .xlsx workbook/],
  ["picture.csv", Buffer.from("89504e470d0a1a0a0000000d", "hex"), /not text/],
  ["cut.csv", Buffer.from("fffe410042", "hex"), /not valid utf-16le/],
  [
    "stray.csv",
    Buffer.concat([Buffer.from("Köln,Genève\nN"), Buffer.of(0xee)]),
    /stray.csv:2: .*not valid utf-8/,
  ],
  ["comma.json", '{\n  "supply": [1, 2,]\n}', /comma.json:2:19: .*comma too many/],
  ["bare.json", '{"supply": [(1,2,3)]}', /bare.json:1:13: .*double quotes/],
  ["comment.json", "// costs\n{}", /comment.json:1:1: .*no comments/],
  ["cut.json", '{"supply": [1, 2', /ends before the data do/],
  ["deep.json", "[".repeat(200_000), /nested too deeply/],
])("%s is refused with its cause", async (name, contents, message) => {
  await expect(readFile(write(name, contents))).rejects.toMatchObject({
    name: "InputError",
    message: expect.stringMatching(message),
  });
});

test("a missing file, a folder and a file past the limit are refused", async () => {
  await expect(readFile(path("none.csv"))).rejects.toThrow(/none.csv: There is no such file/);
  await expect(readFile(folder)).rejects.toThrow(/is a folder/);
  truncateSync(write("huge.csv", "a"), MAX_FILE_BYTES + 1);
  await expect(readFile(path("huge.csv"))).rejects.toThrow(/larger than 256 MB/);
});
