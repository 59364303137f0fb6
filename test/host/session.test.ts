import { describe, expect, test } from "@jest/globals";
import { startAddin } from "../../preview/host/node-addin";
import { delivered, onData, refusal, start } from "./support";

function writeFour(sheet) {
  for (const column of [0, 1, 2, 3]) sheet.getCell(0, column).values = [[column]];
}

describe("batches", () => {
  test("a failed one keeps its earlier actions, and drops the later", async () => {
    const { host } = await start();
    const code = await refusal((sheet) => {
      sheet.getRange("A1").values = [["before"]];
      sheet.name = "not/legal";
      sheet.getRange("B1").values = [["after"]];
    });
    expect([code, host.values("A1:B1")]).toEqual(["InvalidArgument", [["before", null]]]);
  });

  test.each([
    ["nothing", [null, null, null, null]],
    ["half", [0, null, null, null]],
    ["all", [0, 1, 2, 3]],
  ])("the nth can be made to fail after %s of it", async (after, written) => {
    const { host, addin } = await start();
    addin.session.failSync(2, { after, code: "Timeout" });
    expect([await refusal((sheet) => sheet.getRange("A1").load("values")), await refusal(writeFour)]).toEqual(
      ["no error", "Timeout"],
    );
    expect(host.values("A1:D1")).toEqual([written]);
    expect([await refusal(writeFour), addin.session.syncs]).toEqual(["no error", 3]);
  });

  test("each waits for the hook before it", async () => {
    const { host, addin } = await start();
    addin.session.beforeSync = (number) => delivered().then(() => host.user.type("A1", number));
    const read = async () => (await onData((sheet) => sheet.getRange("A1").load("values"))).values[0][0];
    expect([await read(), await read()]).toEqual([1, 2]);
  });

  test("a request or a response over 5 MB is refused, counted in bytes", async () => {
    const { host, addin } = await start();
    // Two bytes a character: 200 cells are under the limit in characters, but over it in bytes.
    const column = (cells) => Array(cells).fill(["é".repeat(20_000)]);
    expect(await refusal((sheet) => (sheet.getRange("A1:A200").values = column(200)))).toBe(
      "RequestPayloadSizeLimitExceeded",
    );
    expect(host.value("A1")).toBeNull();
    host.user.type("A1", column(200));
    expect(await refusal((sheet) => sheet.getRange("A1:A200").load("values"))).toBe(
      "ResponsePayloadSizeLimitExceeded",
    );
    const before = addin.session.bytesReceived;
    expect(await refusal((sheet) => sheet.getRange("A1:A100").load("values"))).toBe("no error");
    expect((addin.session.bytesReceived - before) / 4e6).toBeCloseTo(1, 2);
  });

  test("while a cell is edited they fail, or wait if asked to, for that person only", async () => {
    const { host } = await start();
    const second = await startAddin(host, { user: host.join() });
    host.user.editCell();
    expect(await refusal(writeFour)).toBe("InvalidOperationInCellEditMode");
    expect(await second.run(() => refusal(writeFour))).toBe("no error");
    const patient = Excel.run(
      { delayForCellEdit: true },
      async ({ workbook }) => void workbook.worksheets.add("Late"),
    );
    await delivered();
    expect(host.sheetNames()).not.toContain("Late");
    host.user.editCell(false);
    await patient;
    expect(host.sheetNames()).toContain("Late");
  });
});

describe("what the host does not know", () => {
  test.each([
    ["a property", (sheet) => sheet.load("standardWidth")],
    ["a setting", (sheet) => (sheet.getRange("A1").format.shrinkToFit = true)],
    ["a method", (sheet) => sheet.getRange("A1").calculate()],
    ["an argument", (sheet) => sheet.protection.protect({}, "secret")],
    ["a load of everything", (sheet) => sheet.load()],
  ])("%s fails its batch, and the test as well", async (_, work) => {
    const { addin } = await start();
    expect(await refusal(work)).toBe("NotImplemented");
    expect(() => addin.close()).toThrow(/does not model/);
  });

  test("members newer than the declared requirement set are not there", async () => {
    await start();
    expect(await refusal((sheet) => sheet.getRange("A1").getMergedAreasOrNullObject())).toBe("ApiNotFound");
    expect(await refusal((_, { workbook }) => workbook.worksheets.onNameChanged.add(async () => {}))).toBe(
      "ApiNotFound",
    );
  });
});

describe("events", () => {
  async function listen(names, owner = (_, { workbook }) => workbook.worksheets) {
    const heard = [];
    const note = async ({ type, source, address, changeType, nameAfter }) =>
      void heard.push([type, source, address, changeType, nameAfter].filter(Boolean).join(" "));
    const handlers = await onData((...given) => names.map((name) => owner(...given)[name].add(note)));
    return { handlers, since: () => delivered().then(() => heard.splice(0)) };
  }

  test("an edit is Local to its author's add-in, and Remote to the others", async () => {
    const { host } = await start();
    const second = await startAddin(host, { user: host.join() });
    const [mine, theirs] = [await listen(["onChanged"]), await second.run(() => listen(["onChanged"]))];
    host.user.type("B2:C2", 1);
    await second.run(() => onData((sheet) => sheet.getRange("3:4").insert("Down")));
    expect(await mine.since()).toEqual([
      "WorksheetChanged Local B2:C2 RangeEdited",
      "WorksheetChanged Remote 3:4 RowInserted",
    ]);
    expect(await theirs.since()).toEqual([
      "WorksheetChanged Remote B2:C2 RangeEdited",
      "WorksheetChanged Local 3:4 RowInserted",
    ]);
  });

  test("a formula's new value, a sort and a new name are no change, but events of their own", async () => {
    const { host } = await start({ excelApi: "1.17" });
    host.user.type("Data!A1", [
      ["=Other!A1", 2],
      [null, 1],
    ]);
    const { since } = await listen(
      ["onChanged", "onCalculated", "onRowSorted", "onNameChanged"],
      (sheet) => sheet,
    );
    host.user.type("Other!A1", 5);
    host.user.sort("Data!B1:B2", 0);
    host.user.renameSheet("Data", "Costs");
    expect(await since()).toEqual([
      "WorksheetCalculated A1",
      "WorksheetRowSorted Local B1:B2",
      "WorksheetNameChanged Local Costs",
    ]);
  });

  test("everyone hears of new and deleted sheets, but only its maker of a selection", async () => {
    const { host } = await start();
    const { since } = await listen(["onAdded", "onDeleted", "onSelectionChanged", "onActivated"]);
    const other = host.join();
    other.select(`${other.addSheet()}!C3`);
    other.deleteSheet("Sheet3");
    host.user.select("Other!B2");
    expect(await since()).toEqual([
      "WorksheetAdded Remote",
      "WorksheetDeleted Remote",
      "WorksheetActivated",
      "WorksheetSelectionChanged B2",
    ]);
  });

  test("a removed handler hears no more", async () => {
    const { host } = await start();
    const { handlers, since } = await listen(["onChanged"]);
    await Excel.run(handlers[0].context, async () => handlers[0].remove());
    host.user.type("A1", 1);
    expect(await since()).toEqual([]);
  });
});
