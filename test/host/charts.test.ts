import { expect, test } from "@jest/globals";
import { areaText } from "../../preview/host/workbook/sheet";
import { onData, refusal, start } from "./support";

const TABLE = [
  ["", "Cost", "Time"],
  ["Pune", 1, 2],
  ["Agra", 3, 4],
];

function series(host) {
  return host
    .sheet("Data")
    .charts[0].series.map(({ name, values, categories }) => [
      name,
      ...[values, categories].map((area) => area && areaText(area)),
    ]);
}

test("a new chart brings series of its own, which stay until they are deleted", async () => {
  const { host } = await start();
  host.user.type("A1", TABLE);
  await onData((sheet) =>
    sheet.charts
      .add("ColumnClustered", sheet.getRange("A1:C3"), "Columns")
      .series.add("Ours")
      .setValues(sheet.getRange("B2:C2")),
  );
  expect(series(host)).toEqual([
    ["Cost", "Data!B2:B3", "Data!A2:A3"],
    ["Time", "Data!C2:C3", "Data!A2:A3"],
    ["Ours", "Data!B2:C2", null],
  ]);
  host.user.insert("1:1");
  expect(series(host)[2][1]).toBe("Data!B3:C3");
});

test("series are found by index, so deleting them from the first on goes wrong", async () => {
  const { host } = await start();
  host.user.type("A1", TABLE);
  const run = Excel.run(async (context) => {
    const sheet = context.workbook.worksheets.getItem("Data");
    const list = sheet.charts.add("BarStacked", sheet.getRange("A1:C3"), "Rows").series.load("items/name");
    await context.sync();
    expect(list.items.map(({ name }) => name)).toEqual(["Pune", "Agra"]);
    for (const item of list.items) item.delete();
  });
  await expect(run).rejects.toMatchObject({ code: "InvalidArgument" });
});

test("a chart is placed over cells, in points", async () => {
  const { host } = await start();
  await onData((sheet) => {
    sheet.getRange("A1").format.columnWidth = 100;
    const chart = sheet.charts.add("XYScatter", sheet.getRange("A1:A2"), "Columns");
    chart.setPosition("B3", "D12");
    chart.axes.valueAxis.title.text = "Cost";
  });
  const valueAxis = { title: { text: "Cost", visible: true } };
  expect(host.sheet("Data").charts).toMatchObject([
    { top: 30, left: 100, width: 144, height: 150, valueAxis },
  ]);
});

test("a series takes one row or column, and only the settings of its type", async () => {
  await start();
  const added = (sheet) =>
    sheet.charts.add("ColumnClustered", sheet.getRange("A1:A2"), "Columns").series.add("x");
  expect(await refusal((sheet) => added(sheet).setValues(sheet.getRange("A1:B2")))).toBe("InvalidArgument");
  expect(await refusal((sheet) => (added(sheet).markerSize = 8))).toBe("InvalidOperation");
});

test("leaving the series to Excel's guess fails the test", async () => {
  const { addin } = await start();
  expect(await refusal((sheet) => sheet.charts.add("BarClustered", sheet.getRange("A1:B2"), "Auto"))).toBe(
    "NotImplemented",
  );
  expect(() => addin.close()).toThrow(/Auto/);
});
