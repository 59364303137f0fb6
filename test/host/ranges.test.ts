import { describe, expect, test } from "@jest/globals";
import { onData, refusal, start } from "./support";

describe("writing", () => {
  test("text is read as Excel reads it", async () => {
    const { host } = await start();
    const cases = [
      ["007", 7],
      ["+44", 44],
      ["-5", -5],
      ["20%", 0.2],
      ["1e3", 1000],
      ["(100,200,300)", -100200300],
      ["100,200,300", 100200300],
      ["1/2/3", 37623],
      ["true", true],
      ["#N/A", { error: "#N/A" }],
      ["=Depot", { error: "#NAME?" }],
      ["-Depot", { error: "#NAME?" }],
      ["+1+2", 3],
      ["1234567890123456789", 1234567890123450000],
      ...["(25,29,33)", "25,29,33", "[100,200,300]", "-", "--", "<b>", "O'Hare"].map((text) => [text, text]),
      ...["007", "=Depot", "1-2", "'quoted"].map((text) => [`'${text}`, text]),
    ];
    await onData(
      (sheet) => (sheet.getRangeByIndexes(0, 0, cases.length, 1).values = cases.map(([typed]) => [typed])),
    );
    expect(host.values(`A1:A${cases.length}`).flat()).toEqual(cases.map(([, value]) => value));
    expect(host.text("A8")).toBe("1/2/2003");
  });

  test("a cell formatted as text keeps everything as text, formulas and numbers too", async () => {
    const { host } = await start();
    await onData((sheet) => {
      sheet.getRange("A1:D1").numberFormat = [["@"]];
      sheet.getRange("A1:D1").formulas = [["007", "=1+1", "1-2", 5]];
    });
    expect(host.values("A1:D1")).toEqual([["007", "=1+1", "1-2", "5"]]);
  });

  test("null, NaN, Infinity and undefined leave a cell as it is, and an empty string clears it", async () => {
    const { host } = await start();
    host.user.type("A1", [[1, 2, 3, 4, 5]]);
    await onData((sheet) => (sheet.getRange("A1:E1").values = [[null, NaN, Infinity, undefined, ""]]));
    expect(host.values("A1:E1")).toEqual([[1, 2, 3, 4, null]]);
  });

  test("what Excel refuses is refused", async () => {
    await start();
    const refused = [
      ["A1:B2", [[1, 2, 3]]],
      ["A1:B2", [[1, 2], [3]]],
      ["A1", null],
      ["A:B", [["x"]]],
      ["A1", [["=1+"]]],
      ["A1", [[`="${"x".repeat(256)}"`]]],
      ["A1", [[`=1${"+1".repeat(4100)}`]]],
      ["A1", [["x".repeat(32768)]]],
      ["A1,B2", [[1]]],
    ];
    for (const [address, values] of refused) {
      expect(await refusal((sheet) => (sheet.getRange(address).values = values))).toBe("InvalidArgument");
    }
    expect(await refusal((sheet) => sheet.getRangeByIndexes(0, 0, 0, 1))).toBe("InvalidArgument");
    expect(await refusal((sheet) => sheet.getRangeByIndexes(0, 16383, 1, 2))).toBe("InvalidArgument");
    expect(await refusal((sheet) => (sheet.getRange("A1").format.rowHeight = 410))).toBe("InvalidArgument");
    expect(await refusal((sheet) => (sheet.getRange("A1").format.fill.color = null))).toBe("InvalidArgument");
  });

  test("an array that office.js sends in pieces arrives whole", async () => {
    const { host } = await start();
    const rows = Array.from({ length: 100 }, (_, i) => Array.from({ length: 50 }, (_, j) => i * 50 + j));
    await onData((sheet) => (sheet.getRange("B2:AY101").values = rows));
    expect(host.values("B2:AY101")).toEqual(rows);
    expect(await refusal((sheet) => (sheet.getRange("B2:AY102").values = rows))).toBe("InvalidArgument");
  });

  test("under a filter the data are misplaced", async () => {
    const { host } = await start();
    host.user.filterOut("2:2");
    await onData((sheet) => (sheet.getRange("A1:A4").values = [[1], [2], [3], [4]]));
    expect(host.values("A1:A4").flat()).toEqual([1, null, 1, 2]);
  });

  test("merging keeps only the first cell of each block", async () => {
    const { host } = await start();
    host.user.type("A1", [
      [1, 2],
      [3, 4],
    ]);
    await onData((sheet) => sheet.getRange("A1:B2").merge(true));
    expect(host.values("A1:B2")).toEqual([
      [1, null],
      [3, null],
    ]);
  });
});

describe("reading", () => {
  test("a blank is an empty string, an error is text, and a date is a number", async () => {
    const { host } = await start();
    host.user.type("A1", [[null, "=1/0", "'#DIV/0!", "1/2/2003", true, "'=A1"]]);
    const range = await onData((sheet) =>
      sheet.getRange("A1:F1").load("values,valueTypes,formulas,numberFormat,text"),
    );
    expect(range.values).toEqual([["", "#DIV/0!", "#DIV/0!", 37623, true, "=A1"]]);
    expect(range.valueTypes).toEqual([["Empty", "Error", "String", "Double", "Boolean", "String"]]);
    expect(range.formulas).toEqual([["", "=1/0", "#DIV/0!", 37623, true, "=A1"]]);
    expect(range.numberFormat[0][3]).toBe("m/d/yyyy");
    expect(range.text).toEqual([["", "#DIV/0!", "#DIV/0!", "1/2/2003", "TRUE", "=A1"]]);
  });

  test("a whole column has an address but null for values", async () => {
    await start();
    const range = await onData((sheet) => sheet.getRange("C:C").load("values,address,rowCount"));
    expect([range.values, range.address, range.rowCount]).toEqual([null, "Data!C:C", 1048576]);
  });

  test("more than five million cells cannot be read", async () => {
    await start();
    expect(await refusal((sheet) => sheet.getRangeByIndexes(0, 0, 5001, 1000).load("values"))).toBe(
      "RangeExceedsLimit",
    );
  });

  test("the used range counts formats unless asked for values only", async () => {
    const { host } = await start();
    const used = (valuesOnly) =>
      onData((sheet) => sheet.getUsedRangeOrNullObject(valuesOnly).load("address"));
    expect((await used(true)).isNullObject).toBe(true);
    expect((await onData((sheet) => sheet.getUsedRange().load("address"))).address).toBe("Data!A1");
    host.user.type("B2:C3", 1);
    host.user.format("E9", { bold: true });
    expect([(await used(true)).address, (await used(false)).address]).toEqual(["Data!B2:C3", "Data!B2:E9"]);
  });

  test("ranges that do not meet have no intersection", async () => {
    await start();
    const meet = (other) =>
      onData((sheet) => sheet.getRange("B2:D4").getIntersectionOrNullObject(other).load("address"));
    expect((await meet("C:C")).address).toBe("Data!C2:C4");
    expect((await meet("F1")).isNullObject).toBe(true);
  });

  test("a format reads as null where cells differ", async () => {
    const { host } = await start();
    await onData((sheet) => {
      const { format } = sheet.getRange("A1:B2");
      format.font.bold = true;
      format.fill.color = "#ffcc00";
      format.borders.getItem("EdgeBottom").color = "#112233";
    });
    const bold = async (address) =>
      (await onData((sheet) => sheet.getRange(address).load("format/font/bold"))).format.font.bold;
    expect([await bold("A1:B2"), await bold("A1:C2"), await bold("C1")]).toEqual([true, null, false]);
    expect(host.style("B2")).toMatchObject({ fill: "#FFCC00", bottom: { color: "#112233" } });
    expect(host.style("B1").bottom).toBeUndefined();
  });

  test("a range that the add-in holds follows its cells", async () => {
    const { host } = await start();
    await Excel.run(async (context) => {
      const range = context.workbook.worksheets.getItem("Data").getRange("B2:B3");
      await context.sync();
      host.user.insert("1:2");
      range.load("address");
      await context.sync();
      expect(range.address).toBe("Data!B4:B5");
    });
  });
});
