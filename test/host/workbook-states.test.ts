import { expect, test } from "@jest/globals";
import { onData, refusal, start } from "./support";

test("under manual calculation a formula is calculated when entered, and then on demand", async () => {
  const { host } = await start();
  host.workbook.calculationMode = "Manual";
  host.user.type("Data!A1", [[2, "=A1*10"]]);
  host.user.type("Other!A1", "=Data!B1+1");
  host.user.type("Data!A1", 3);
  const shown = () => [host.value("Data!B1"), host.value("Other!A1")];
  expect(shown()).toEqual([20, 21]);
  await onData((sheet) => sheet.calculate(true));
  expect(shown()).toEqual([30, 21]);
  await onData((_, { application }) => application.calculate("Recalculate"));
  expect(shown()).toEqual([30, 31]);
});

test("with another workbook in front, the members that Microsoft lists fail, and cells can still be written", async () => {
  const { host } = await start();
  host.user.turnAway();
  expect([
    await refusal((_, { workbook }) => workbook.worksheets.add("New")),
    await refusal((sheet) => sheet.delete()),
    await refusal((sheet) => (sheet.showGridlines = false)),
    await refusal((_, { workbook }) => workbook.getActiveCell().load("address")),
    await refusal((sheet) => (sheet.getRange("A1").values = [[1]])),
  ]).toEqual(["GeneralException", "InvalidSelection", "GeneralException", "InvalidSelection", "no error"]);
});

test("the fifty-first pending batch fails", async () => {
  await start();
  const codes = await Promise.all(Array.from({ length: 51 }, () => refusal((sheet) => sheet.load("name"))));
  expect(codes).toEqual([...new Array(50).fill("no error"), "GeneralException"]);
});

test("a Geography cell is #VALUE!, and has its name as text", async () => {
  const { host } = await start();
  host.user.type("A1", "Lyon");
  host.user.link("A1");
  const cell = await onData((sheet) => sheet.getRange("A1").load("values,text"));
  expect([cell.values, cell.text]).toEqual([[["#VALUE!"]], [["Lyon"]]]);
});

test("tables are listed, calculated by name, and grow with inserted rows", async () => {
  const { host } = await start();
  host.user.type("A1", [["Cost", "Load", "Paid"], [2, 10], [3, 20]]); // prettier-ignore
  host.user.addTable("Lanes", "A1:C3");
  host.user.type("C2:C3", "=[@Cost]*Lanes[@Load]");
  host.user.type("E1", [["=SUM(Lanes[Paid])", "=SUM(Lanes[[Cost]:[Load]])", "=ROWS(Lanes)", "=Lanes[Nil]"]]);
  expect(host.values("E1:H1")).toEqual([[80, 35, 2, { error: "#REF!" }]]);
  host.user.insert("3:3");
  const tables = await onData((sheet) =>
    sheet.tables.load("items/name,items/showHeaders,items/columns/name"),
  );
  const range = await onData((sheet) => sheet.tables.getItem("Lanes").getRange().load("address"));
  expect([tables.items[0].columns.items.map(({ name }) => name), range.address]).toEqual([
    ["Cost", "Load", "Paid"],
    "Data!A1:C4",
  ]);
});

test("a fixed array shows its formula in every cell; a spill only in the first", async () => {
  const { host } = await start();
  host.user.type("A1", [[1, null, "=A1:A2*3"], [2]]); // prettier-ignore
  host.user.typeArray("B1:B3", "=A1:A2*2");
  const [cells, fixed, spilt] = await onData((sheet) => [
    sheet.getRange("B1:C3").load("values,formulas,hasSpill"),
    sheet.getRange("B1").getSpillingToRangeOrNullObject().load("address"),
    sheet.getRange("C1").getSpillingToRangeOrNullObject().load("address"),
  ]);
  expect(cells.values).toEqual([[2, 3], [4, 6], ["#N/A", ""]]); // prettier-ignore
  expect(cells.formulas).toEqual([["=A1:A2*2", "=A1:A2*3"], ["=A1:A2*2", ""], ["=A1:A2*2", ""]]); // prettier-ignore
  expect([cells.hasSpill, fixed.isNullObject, spilt.address]).toEqual([null, true, "Data!C1:C2"]);
});

test("an image takes its size from the file, and is refused as a data URL", async () => {
  const { host } = await start();
  const png = "iVBORw0KGgoAAAANSUhEUgAAAAQAAAAICAYAAAA=";
  await onData((sheet) => Object.assign(sheet.shapes.addImage(png), { name: "Map", top: 30 }));
  expect(host.sheet("Data").shapes).toMatchObject([{ name: "Map", top: 30, width: 3, height: 6 }]);
  expect(await refusal((sheet) => sheet.shapes.addImage(`data:image/png;base64,${png}`))).toBe(
    "InvalidArgument",
  );
});

test("the add-in is told its platform, and whether its pane is closed", async () => {
  await start({ platform: "web", hidden: true });
  expect(await Office.onReady()).toMatchObject({ addin: { visibilityMode: "Hidden" } });
  expect(Office.context.platform).toBe("OfficeOnline");
});
