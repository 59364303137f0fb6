import { describe, expect, test } from "@jest/globals";
import { startAddin } from "../../preview/host/node-addin";
import { onData, refusal, start } from "./support";

describe("sheets", () => {
  test("names follow Excel's rules, whatever their case", async () => {
    const { host } = await start();
    const add = (name) => refusal((_, { workbook }) => workbook.worksheets.add(name));
    for (const name of ["x".repeat(32), ..."/\\?*:[]", "'a", "a'", "HISTORY"])
      expect(await add(name)).toBe("InvalidArgument");
    expect(await add("dATA")).toBe("ItemAlreadyExists");
    expect(await refusal((sheet) => (sheet.name = "other"))).toBe("ItemAlreadyExists");
    expect([await add("O'Hare"), await add("x".repeat(31)), await add(undefined)]).toEqual(
      Array(3).fill("no error"),
    );
    expect(host.sheetNames()).toEqual(["Data", "Other", "O'Hare", "x".repeat(31), "Sheet5"]);
    expect(host.user.activeSheet).toBe("Data");
  });

  test("they can be renamed, moved, hidden and deleted, at the cost of undo, but one stays visible", async () => {
    const { host, addin } = await start();
    await onData((sheet) => sheet.set({ position: 1, showGridlines: false }));
    expect([host.sheetNames(), host.sheet("Data").showGridlines, addin.session.undoCleared]).toEqual([
      ["Other", "Data"],
      false,
      1,
    ]);
    await onData((sheet) => (sheet.visibility = "Hidden"));
    expect([host.user.activeSheet, addin.session.undoCleared]).toEqual(["Other", 2]);
    expect(await refusal((sheet) => sheet.activate())).toBe("InvalidOperation");
    expect(await refusal((_, { workbook }) => workbook.worksheets.getItem("Other").delete())).toBe(
      "InvalidOperation",
    );
    await onData((sheet) => sheet.delete());
    expect(host.sheetNames()).toEqual(["Other"]);
  });

  test("a sheet that the add-in holds survives renaming, but not deleting", async () => {
    const { host } = await start();
    const run = Excel.run(async (context) => {
      const sheet = context.workbook.worksheets.getItem("Data");
      await context.sync();
      host.user.renameSheet("Data", "Costs");
      sheet.getRange("A1").values = [[1]];
      await context.sync();
      expect(host.value("Costs!A1")).toBe(1);
      host.user.deleteSheet("Costs");
      sheet.load("name");
      await context.sync();
    });
    await expect(run).rejects.toMatchObject({ code: "ItemNotFound" });
  });

  test("each person has their own selection, and several areas are no range", async () => {
    const { host } = await start();
    const user = host.join();
    const second = await startAddin(host, { user });
    const selected = async () =>
      (await onData((_, { workbook }) => workbook.getSelectedRange().load("address"))).address;
    user.select("Other!B2:C3");
    expect([await selected(), await second.run(selected)]).toEqual(["Data!A1", "Other!B2:C3"]);
    await second.run(() => onData((sheet) => sheet.getRange("D4").select()));
    expect([host.user.selection, user.selection]).toEqual(["Data!A1", "Data!D4"]);
    host.user.select("A1", "C1");
    await expect(selected()).rejects.toMatchObject({ code: "InvalidSelection" });
  });
});

describe("protection", () => {
  const write = (sheet) => (sheet.getRange("A1").values = [[1]]);
  const format = (sheet) => (sheet.getRange("A1").format.font.bold = true);
  const add = (_, { workbook }) => workbook.worksheets.add();
  const read = (sheet) => sheet.getRange("A1").load("values");
  const outcomes = async () => [
    await refusal(write),
    await refusal(format),
    await refusal(add),
    await refusal(read),
  ];
  const [denied, allowed] = ["AccessDenied", "no error"];

  test("of a sheet guards its locked cells and all its formats", async () => {
    const { host } = await start();
    host.user.protectSheet("Data");
    expect(await outcomes()).toEqual([denied, denied, allowed, allowed]);
    host.user.protectSheet("Data", false);
    host.user.format("A1", { locked: false });
    await onData((sheet) => sheet.protection.protect());
    expect(await outcomes()).toEqual([allowed, denied, allowed, allowed]);
  });

  test("of the workbook guards its sheets, not their cells", async () => {
    (await start()).host.user.protectWorkbook();
    expect(await outcomes()).toEqual([allowed, allowed, denied, allowed]);
    expect((await onData((_, { workbook }) => workbook.protection.load("protected"))).protected).toBe(true);
  });

  test("a read-only workbook can only be read", async () => {
    (await start()).host.workbook.readOnly = true;
    expect(await outcomes()).toEqual([denied, denied, denied, allowed]);
  });
});

describe("defined names", () => {
  test("the workbook's and a sheet's are listed apart, and the sheet's comes first in its formulas", async () => {
    const { host } = await start();
    host.user.type("B2", 5);
    const lists = await onData((sheet, { workbook }) => {
      workbook.names.add("rate", sheet.getRange("B2"));
      sheet.names.add("Rate", "=7");
      return [workbook.names, sheet.names].map((names) => names.load("items/name,items/formula"));
    });
    expect(lists.map((names) => names.toJSON().items)).toEqual([
      [{ name: "rate", formula: "=Data!$B$2" }],
      [{ name: "Rate", formula: "=7" }],
    ]);
    host.user.type("Data!A1", "=rate");
    host.user.type("Other!A1", "=rate");
    expect([host.value("Data!A1"), host.value("Other!A1")]).toEqual([7, 5]);
    await onData((sheet) => sheet.names.getItem("rate").delete());
    expect(host.value("Data!A1")).toBe(5);
  });

  test("one that could pass for a cell is refused", async () => {
    await start();
    for (const name of ["A1", "R1C1", "r", "two words", "1st"]) {
      expect(await refusal((sheet) => sheet.names.add(name, "=1"))).toBe("InvalidArgument");
    }
  });
});
