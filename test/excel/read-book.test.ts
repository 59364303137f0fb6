import { expect, jest, test } from "@jest/globals";
import { readAreas, readWorkbook } from "../../src/excel/read-book";
import { cellAt } from "../../src/cells/book";
import { Host } from "../../preview/host/host";
import { area, depots, faultOf, open } from "./support";

function gridHost(height: number, width: number, cell: (row: number, column: number) => string | number) {
  const rows = Array.from({ length: height }, (_, r) => Array.from({ length: width }, (_, c) => cell(r, c)));
  return { rows, host: Host.fromBook({ sheets: [{ name: "Data", rows }], names: [] }) };
}

test("errors, dates, truth values and text that looks like them are told apart", async () => {
  const { user } = await open();
  user.type("B2", [[1.5, "=1/0", "'#N/A", "1/2/2003", true, null, "'=Depot", "=B2*2", 0]]);
  const { sheets } = (await readWorkbook()).book;
  const cells = Array.from({ length: 9 }, (_, k) => cellAt(sheets[0], 1, k + 1));
  expect(cells).toEqual([1.5, { error: "#DIV/0!" }, "#N/A", { date: 37623 }, true, null, "=Depot", 3, 0]);
  expect(Object.entries(sheets[0].formulas![1])).toEqual([
    ["2", "=1/0"],
    ["8", "=B2*2"],
  ]);
});

test("the search reads names of either scope, and no sheet of ours", async () => {
  const { user } = await open(depots());
  user.defineName("Costs", "=Data!$B$2:$D$3");
  user.defineName("solver_adj", "=Data!$B$7:$D$8", "Data");
  for (const kind of ["model", "result", "analysis", "unfinished"]) {
    user.type(`${user.addSheet(kind)}!A1`, `NCPA ${kind} sheet, format 1`);
  }
  user.addSheet("Empty");
  const { book } = await readWorkbook();
  expect(book.sheets.map(({ name }) => name)).toEqual(["Data", "Empty"]);
  expect(book.names).toEqual([
    { name: "Costs", formula: "=Data!$B$2:$D$3" },
    { name: "solver_adj", formula: "=Data!$B$7:$D$8", sheet: "Data" },
  ]);
});

test("a sheet whose cells spread too far is left unread, with a notice", async () => {
  const { user, session } = await open(depots());
  user.type(`${user.addSheet("Stray")}!A1`, 1);
  user.type("Stray!ZZ900000", 1);
  const { book, skipped } = await readWorkbook();
  expect(book.sheets.map(({ name }) => name)).toEqual(["Data"]);
  expect(skipped).toMatchObject([{ code: "sheet-too-large", cell: "Stray!A1:ZZ900000" }]);
  const { notices } = await faultOf(readAreas([area("Stray!A:ZZ")]));
  expect(notices).toMatchObject([{ code: "too-large" }]);
  expect(session.bytesReceived).toBeLessThan(20_000);
});

test("only the areas asked for are read, whole columns as far as they are used", async () => {
  await open(depots());
  const { sheets } = await readAreas([
    area("Data!E:E"),
    area("Data!B2"),
    area("Data!B2"),
    area("Data!X9:Y12"),
  ]);
  expect(sheets[0].rows.map((row) => ({ ...row }))).toEqual([{ 4: "Supply" }, { 1: 1, 4: 20 }, { 4: 20 }]);
});

test("a used range as wide as the sheet is read", async () => {
  const { user } = await open();
  user.type("A1", 1);
  user.type("XFD2", 2);
  const [sheet] = (await readWorkbook()).book.sheets;
  expect([cellAt(sheet, 0, 0), cellAt(sheet, 1, 16_383)]).toEqual([1, 2]);
});

test("a table of 400 × 400 takes few syncs, and progress rises", async () => {
  const { rows, host } = gridHost(400, 400, (r, c) => r + c / 7);
  const { session } = await open(host);
  const shares: number[] = [];
  const book = await readAreas([area("Data!A1:OJ400")], { onProgress: ({ done }) => shares.push(done) });
  expect(JSON.stringify(book.sheets[0].rows) === JSON.stringify(rows)).toBe(true);
  expect(session.syncs).toBe(4);
  expect(shares).toEqual([0, 0.5]);
});

test("long text beyond the 5 MB limit is read in smaller pieces", async () => {
  const { rows, host } = gridHost(30, 20, (r, c) => `${r},${c}`.padEnd(20_000, "é"));
  const { session } = await open(host);
  const book = await readAreas([area("Data!A:T")]);
  expect(JSON.stringify(book.sheets[0].rows) === JSON.stringify(rows)).toBe(true);
  expect(session.syncs).toBeLessThan(20);
});

test("a cell that alone passes the limit is a plain fault", async () => {
  const { session } = await open(gridHost(3, 3, (r, c) => (r === 1 && c === 1 ? "x".repeat(9000) : 1)).host);
  session.payloadLimit = 5000;
  expect((await faultOf(readAreas([area("Data!A1:C3")]))).code).toBe("payload");
});

test("Cancel stops a read at its next piece", async () => {
  const { session } = await open(gridHost(500, 400, () => 1).host);
  const controller = new AbortController();
  session.beforeSync = (number) => number === 3 && controller.abort();
  expect((await faultOf(readAreas([area("Data!A:OJ")], { signal: controller.signal }))).code).toBe(
    "cancelled",
  );
  expect(session.syncs).toBe(3);
});

test("a sheet that is deleted during the search, or renamed during a read, does no harm", async () => {
  const { user, session } = await open(depots());
  user.addSheet("Scratch");
  session.beforeSync = (number) => number === 2 && user.deleteSheet("Scratch");
  expect((await readWorkbook()).book.sheets).toHaveLength(1);
  const third = session.syncs + 3;
  session.beforeSync = (number) => number === third && user.renameSheet("Data", "Other");
  expect((await readAreas([area("Data!A1")])).sheets).toEqual([{ name: "Data", rows: [["Cost"]] }]);
});

test("a patient read waits for the cell being edited; another says what to do", async () => {
  const { user, session } = await open(depots());
  user.editCell();
  expect((await faultOf(readAreas([area("Data!B2")]))).message).toContain("Press Enter or Esc");
  session.beforeSync = () => void setTimeout(() => user.editCell(false), 20);
  expect(cellAt((await readAreas([area("Data!B2")], { patient: true })).sheets[0], 1, 1)).toBe(1);
});

test("a read that Excel never answers ends after a minute, and the next one works", async () => {
  const { session } = await open(depots());
  jest.useFakeTimers();
  try {
    session.beforeSync = () => new Promise(() => {});
    const fault = faultOf(readAreas([area("Data!B2")], { patient: true }));
    await jest.advanceTimersByTimeAsync(60_000);
    expect((await fault).code).toBe("no-answer");
  } finally {
    jest.useRealTimers();
  }
  session.beforeSync = undefined;
  expect(cellAt((await readAreas([area("Data!B2")])).sheets[0], 1, 1)).toBe(1);
});
