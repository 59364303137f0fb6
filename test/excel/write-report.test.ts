import { describe, expect, test } from "@jest/globals";
import { writeReport } from "../../src/excel/write-report";
import type { Chart } from "../../src/report/report";
import { AWKWARD_NAMES, depots, faultOf, open, plainReport } from "./support";

const MARK = "NCPA result sheet, format 1";
const box = (top: number, left: number, height = 1, width = 1) => ({ top, left, height, width });

test("text stays text and formulas stay formulas, in cells formatted as text too", async () => {
  const { host } = await open();
  const rows = [...AWKWARD_NAMES.map((name) => [name, name]), [{ formula: "=1+2", value: 3 }, 0.5]];
  const formats = [{ box: box(0, 0, rows.length), style: { numberFormat: "@" } }];
  await writeReport(plainReport(rows, { formats }));
  expect(host.values(`Plan!A1:B${rows.length}`)).toEqual([...rows.slice(0, -1), [3, 0.5]]);
});

test("nothing of the unfinished mark is left where the report has no cells", async () => {
  const { host } = await open();
  await writeReport(plainReport([[null, "x"]]));
  expect(host.values("Plan!A1:B2")).toEqual([
    [null, "x"],
    [null, null],
  ]);
});

test("formats and column widths are applied", async () => {
  const { host } = await open();
  const style = { bold: true, fill: "#E8EFF7", numberFormat: "0.00" };
  const formats = [
    { box: box(0, 0, 1, 2), style },
    { box: box(1, 0), style: { hidden: true } },
  ];
  await writeReport(
    plainReport(
      [
        [1, 2],
        [3, 4],
      ],
      { formats, columnWidths: [20, 20, 9], gridlines: false },
    ),
  );
  expect(host.style("Plan!B1")).toMatchObject(style);
  expect(host.text("Plan!B1")).toBe("2.00");
  expect([...host.sheet("Plan").hiddenRows.keys()]).toEqual([1]);
  // Excel's standard column, of 8.43 characters, is 64 pixels or 48 points.
  expect([0, 1, 2].map((column) => host.sheet("Plan").columnWidths.get(column))).toEqual([
    108.75, 108.75, 51,
  ]);
});

test.each(["columnStacked", "barClustered", "scatter"] as const)(
  "a %s chart has just the series given",
  async (type) => {
    const { host } = await open();
    const series = ["=Depot", "007"].map((name, k) => ({
      name,
      values: box(0, k + 1, 3),
      categories: box(0, 0, 3),
      color: "#1F4E79",
      line: k === 1,
    }));
    const chart: Chart = {
      type,
      title: "=Total",
      valueTitle: "<b>",
      valueRange: [0, 9],
      series,
      place: box(4, 0, 10, 5),
    };
    await writeReport(
      plainReport(
        [
          [1, 2, 3],
          [4, 5, 6],
          [7, 8, 9],
        ],
        { charts: [chart] },
      ),
    );
    const [made] = host.sheet("Plan").charts;
    expect(made.title.text).toBe("\u200B=Total");
    expect(made.valueAxis).toMatchObject({ title: { text: "<b>" }, minimum: 0, maximum: 9 });
    expect(made.series.map(({ name, values, categories }) => [name, values?.box, categories?.box])).toEqual([
      ["\u200B=Depot", box(0, 1, 3), box(0, 0, 3)],
      ["007", box(0, 2, 3), box(0, 0, 3)],
    ]);
    // The last of its looks: a refusal of any would not fail the write.
    const lasts = { columnStacked: { overlap: 100 }, barClustered: { gapWidth: 60 } };
    expect(made.series[1]).toMatchObject(lasts[type] ?? { line: { color: "#1F4E79" } });
  },
);

test.each([
  ["GapWidth", ["Sheet1", "Plan"]],
  ["SetValues", ["Sheet1"]],
])("when Excel refuses a chart's %s, the sheets are %j", async (member, sheets) => {
  const { host, session } = await open();
  session.beforeSync = (_, { Actions }) => {
    const after = Actions.findIndex(({ Name }) => Name === member);
    if (after >= 0) session.failSync(0, { after, code: "InvalidArgument" });
  };
  const series = [{ name: "Sent", values: box(1, 1), categories: box(1, 0), color: "#1F4E79" }];
  const charts: Chart[] = [{ type: "barClustered", title: "Total", series, place: box(4, 0, 10, 5) }];
  const report = plainReport([[MARK, null], ["Ayr", 2]], { charts }); // prettier-ignore
  const made = await writeReport(report).then(({ name }) => host.sheet(name).charts[0], () => undefined); // prettier-ignore
  expect(host.sheetNames()).toEqual(sheets);
  expect(made?.series.map(({ name, gapWidth }) => [name, gapWidth])).toEqual(
    sheets[1] && [["Sent", undefined]],
  );
});

test("a taken name is never written to, whatever its case", async () => {
  const { host, user } = await open();
  user.type(`${user.addSheet("PLAN")}!A1`, "mine");
  expect((await writeReport(plainReport([[MARK]]))).name).toBe("Plan (2)");
  expect(host.value("PLAN!A1")).toBe("mine");
});

test("a name that a co-author takes at the last moment is left to them", async () => {
  const { host, session } = await open();
  const other = host.join();
  session.beforeSync = (number) =>
    number === 2 && other.type(`${other.addSheet("Plan")}!A1`, "NCPA unfinished sheet, format 1");
  expect((await writeReport(plainReport([[MARK]]))).name).toBe("Plan (2)");
  expect(host.sheetNames()).toEqual(["Sheet1", "Plan", "Plan (2)"]);
});

test.each([5_000_000, 300_000])(
  "a large report is written in pieces under a limit of %d bytes",
  async (limit) => {
    const { host, session } = await open();
    session.payloadLimit = limit;
    const rows = Array.from({ length: 3000 }, (_, r) => [`${r}`.padEnd(r < 1500 ? 4000 : 9, "x"), r / 3]);
    const formats = rows.slice(0, 600).map((_, r) => ({ box: box(r, 0), style: { bold: true, size: 9 } }));
    await writeReport(plainReport(rows, { formats }));
    expect(JSON.stringify(host.values("Plan!A1:B3000")) === JSON.stringify(rows)).toBe(true);
    expect(host.style("Plan!A600").bold).toBe(true);
    expect(session.syncs).toBeLessThan(limit === 5_000_000 ? 10 : 80);
  },
);

describe("a write that cannot finish", () => {
  const report = plainReport([[MARK], ["Plan"], [1]]);

  test("is marked unfinished until its last batch, and leaves Undo alone", async () => {
    const { host, session } = await open();
    const marks = new Set();
    session.beforeSync = () => host.sheetNames().includes("Plan") && marks.add(host.value("Plan!A1"));
    await writeReport(report);
    expect([...marks, host.value("Plan!A1")]).toEqual(["NCPA unfinished sheet, format 1", MARK]);
    expect(session.undoCleared).toBe(0);
  });

  test.each([1, 2, 3])("is removed when cancelled during sync %d", async (sync) => {
    const { host, session } = await open();
    const controller = new AbortController();
    session.beforeSync = (number) => number === sync && controller.abort();
    expect((await faultOf(writeReport(report, { signal: controller.signal }))).code).toBe("cancelled");
    expect(host.sheetNames()).toEqual(["Sheet1"]);
  });

  test("stays marked while a cell is being edited, and goes with the next write", async () => {
    const { host, user, session } = await open();
    session.beforeSync = (number) => number === 4 && user.editCell();
    expect((await faultOf(writeReport(report))).code).toBe("edit-mode");
    expect(host.value("Plan!A1")).toBe("NCPA unfinished sheet, format 1");
    user.editCell(false);
    await writeReport(report);
    expect(host.sheetNames()).toEqual(["Sheet1", "Plan"]);
    expect(host.value("Plan!A1")).toBe(MARK);
  });

  test("says so when its sheet is deleted", async () => {
    const { user, session } = await open();
    session.beforeSync = (number) => number === 3 && user.deleteSheet("Plan");
    expect((await faultOf(writeReport(report))).code).toBe("new-sheet-gone");
  });

  test("is refused at once by a protected or read-only workbook", async () => {
    const { host, user } = await open(depots());
    user.protectWorkbook();
    expect((await faultOf(writeReport(report))).message).toContain("Protect Workbook");
    host.workbook.readOnly = true;
    expect((await faultOf(writeReport(report))).message).toContain("save a copy");
    expect(host.sheetNames()).toEqual(["Data"]);
  });
});
