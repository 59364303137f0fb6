import { expect, test } from "@jest/globals";
import { strFromU8, unzipSync } from "fflate";
import { Host } from "../../preview/host/host";
import { areaText } from "../../preview/host/workbook/sheet";
import { blankHost, onData, start } from "./support";

test("cells, formulas and names are the same after saving and opening", async () => {
  const host = blankHost();
  host.user.type("A1", [
    [1.25, "'007", "'=Depot", "<b> & ", true, "#N/A", "1/2/2003 10:30"],
    ["=A1*2", "=FORMULATEXT(A2)", "=NCPA.DEFUZZ(A1)", "=SUM(LEN(A1:C1))", "={1,2;3,4}"],
  ]);
  host.user.renameSheet("Other", "O'Hare & co");
  host.user.defineName("costs", "=Data!$A$1:$B$2");
  host.user.defineName("solver_num", "=2", "O'Hare & co");
  const bytes = await host.save();
  expect((await Host.open(bytes)).toBook()).toEqual(host.toBook());
  const xml = strFromU8(unzipSync(bytes)["xl/worksheets/sheet1.xml"]);
  for (const spelling of [
    "_xlfn.FORMULATEXT(",
    "_xldudf_NCPA_DEFUZZ(",
    't="array" ref="D2"',
    't="array" ref="E2:F3"',
  ]) {
    expect(xml).toContain(spelling);
  }
});

test("so are formats, protection and charts", async () => {
  const { host } = await start();
  await onData((sheet, { workbook }) => {
    const range = sheet.getRange("B2:C2");
    range.merge();
    range.numberFormat = [["@"]];
    range.format.set({
      columnWidth: 105,
      rowHeight: 30,
      wrapText: true,
      verticalAlignment: "Center",
      fill: { color: "#FFCC00" },
      font: { bold: true },
    });
    range.format.borders.getItem("EdgeTop").color = "#112233";
    sheet.getRange("A5").rowHidden = true;
    sheet.showGridlines = false;
    const chart = sheet.charts.add("BarStacked", sheet.getRange("E1:E3"), "Columns");
    chart.title.text = "A < B";
    chart.axes.valueAxis.maximum = 1;
    chart.series.getItemAt(0).format.fill.setSolidColor("#123456");
    sheet.protection.protect();
    workbook.worksheets.getItem("Other").visibility = "Hidden";
    workbook.protection.protect();
  });
  const opened = await Host.open(await host.save());
  const look = (from) => {
    const {
      merges,
      columnWidths,
      rowHeights,
      hiddenRows,
      showGridlines,
      protected: locked,
    } = from.sheet("Data");
    const others = [from.sheet("Other").visibility, from.workbook.protected];
    return [from.style("B2"), merges, columnWidths, rowHeights, hiddenRows, showGridlines, locked, others];
  };
  expect(look(opened)).toEqual(look(host));
  const [chart] = opened.sheet("Data").charts;
  expect(chart).toMatchObject({
    chartType: "BarStacked",
    title: { text: "A < B" },
    valueAxis: { maximum: 1 },
    width: 360,
  });
  expect(chart.series.map(({ fill, values }) => [fill, areaText(values)])).toEqual([
    ["#123456", "Data!E1:E3"],
  ]);
});

test("a file from another writer gives its errors and its dates", async () => {
  const cells = async (name) =>
    (await Host.open(`test/fixtures/sheets/${name}.xlsx`)).toBook().sheets[0].rows.flat(2);
  expect(await cells("error-cell")).toContainEqual({ error: expect.stringMatching(/^#/) });
  expect(await cells("date-for-triple")).toContainEqual({ date: expect.any(Number) });
});
