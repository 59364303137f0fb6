import { describe, expect, test } from "@jest/globals";
import { readInputs } from "../../src/excel/inputs";
import { createModel, listModels, updateModel } from "../../src/excel/models";
import { listResults, writeResult } from "../../src/excel/results";
import { SheetBuilder } from "../../src/report/sheet-builder";
import type { Setup } from "../../src/read/setup";
import { sumCheck } from "../../src/stored/area-checks";
import { Host } from "../../preview/host/host";
import type { User } from "../../preview/host/user";
import { area, beside, COST, depots, depotSetup, faultOf, open, rowOf, TIME } from "./support";

function report(kind: "result" | "analysis" = "result") {
  const sheet = new SheetBuilder("Plan", kind);
  sheet.title("A plan");
  return sheet.finish();
}

/** Writes a result, with `meanwhile` done between reading the inputs and writing. */
async function written(host = depots(), setup = depotSetup(), meanwhile?: Act) {
  const opened = await open(host);
  const { id } = await createModel(setup);
  const inputs = await readInputs(id);
  await meanwhile?.(host.join(), host, id);
  await writeResult(report(), inputs);
  return { ...opened, id };
}

/** What the sheet itself says, and what the pane does. */
async function states(host: Host) {
  const [{ state }] = await listResults((await listModels())[0]);
  return [String(host.value("Plan!A3") ?? "").split(":")[0], state];
}

const CURRENT = ["", "current"];
const OUT_OF_DATE = ["Out of date", "outOfDate"];

type Act = (user: User, host: Host, id: string) => unknown;
const change =
  (part: Partial<Setup>): Act =>
  (_, __, id) =>
    updateModel(id, (setup) => ({ ...setup, ...part }));

const CHANGES: [string, Act][] = [
  ["a cost changes in its ninth digit", (user) => user.type("Data!B2", 1.00000001)],
  ["two costs change places", (user) => user.type("Data!B2", [[4, 1]])],
  ["a lane is closed", (user) => user.clear("Data!D8")],
  ["a name changes its case", (user) => user.type("Data!A2", "NORTH")],
  ["a cell shows an error", (user) => user.type("Data!E2", "=1/0")],
  ["a row is inserted in a table", (user) => user.insert("Data!3:3")],
  [
    "a source is added after the last",
    (user) => [user.insert("Data!4:4"), user.type("Data!A4", [["West", 1, 1, 1, 9]])],
  ],
  ["a destination is deleted", (user) => user.delete("Data!C:C")],
  ["a setting is typed in", (user, host) => user.type(beside(host, "Best", 1), 0)],
  ["an option is chosen", change({ options: { method: "fuzzy" } })],
  ["an objective is added", change({ objectives: [COST, TIME, { ...TIME, name: "Risk" }] })],
  ["an objective is removed", change({ objectives: [COST] })],
  ["another range of the same size is picked", change({ objectives: [COST, { ...COST, name: "Time" }] })],
  ["capacities are added", change({ capacity: TIME.values })],
];

const HARMLESS: [string, Act][] = [
  [
    "rows and columns are inserted before the tables",
    (user) => [user.insert("Data!6:6"), user.insert("Data!A:A")],
  ],
  ["a table is moved", (user) => user.move("Data!A6:D8", "Data!K20")],
  [
    "sheets are renamed",
    (user) => [user.renameSheet("Data", "O'Hare 1-2"), user.renameSheet("Model Depots", "007")],
  ],
  [
    "notes are added",
    (user, host) => [
      user.type("Data!H1", "note"),
      user.insert(rowOf(beside(host, "Aim"))),
      user.type("'Model Depots'!J9", 1),
    ],
  ],
  ["the model is renamed", change({ name: "Other" })],
  ["a change is undone", (user) => [user.type("Data!B2", 9), user.type("Data!B2", 1)]],
];

describe.each([
  [CHANGES, OUT_OF_DATE],
  [HARMLESS, CURRENT],
])("a result", (acts, expected) => {
  test.each(acts)(`is ${expected[1]} after %s`, async (_, act) => {
    const { host, id } = await written();
    expect(await states(host)).toEqual(CURRENT);
    await act(host.join(), host, id);
    expect(await states(host)).toEqual(expected);
  });

  test.each(acts)(`is ${expected[1]} if, during the solve, %s`, async (_, act) => {
    const { host } = await written(depots(), depotSetup(), act);
    expect(await states(host)).toEqual(expected);
  });
});

test("no result is written for data that was deleted during the solve", async () => {
  const host = depots();
  const { notices } = await faultOf(written(host, depotSetup(), (user) => user.deleteSheet("Data")));
  expect(notices[0].message).toContain("the supply was deleted");
  expect(host.sheetNames()).toEqual(["Model Depots"]);
});

test("a result outlives its model and its data, out of date and with no error in sight", async () => {
  const { host, user } = await written();
  user.deleteSheet("Model Depots");
  user.deleteSheet("Data");
  expect(host.value("Plan!A3")).toMatch(/^Out of date/);
  expect(JSON.stringify(host.values("Plan!A1:H4"))).not.toContain("error");
});

test("each model lists its own sheets, the newest first, without writing", async () => {
  const { host, user, id } = await written();
  const second = await createModel(depotSetup([COST]));
  user.type("Data!B7", 9);
  await writeResult(report("analysis"), await readInputs(id));
  await writeResult(report(), await readInputs(second.id));
  user.renameSheet("Plan", "May");
  user.insert("'Plan (2)'!5:6");
  const before = host.toBook();
  expect(await listResults((await listModels())[0])).toMatchObject([
    { sheet: "Plan (2)", kind: "analysis", state: "current" },
    { sheet: "May", kind: "result", state: "outOfDate" },
  ]);
  expect(await listResults(second)).toMatchObject([{ sheet: "Plan (3)", state: "current" }]);
  expect(host.toBook()).toEqual(before);
});

describe("a table too large to copy", () => {
  function large(cell: (k: number) => number | string) {
    const rows = Array.from({ length: 112 }, (_, r) =>
      Array.from({ length: 112 }, (_, c) => cell(112 * r + c)),
    );
    const setup = {
      ...depotSetup([{ ...COST, values: { layout: "tableau", values: area("Data!A1:DG111") } }]),
      supply: [{ values: area("Data!DH1:DH111") }],
      demand: [{ values: area("Data!A112:DG112") }],
    };
    return written(Host.fromBook({ sheets: [{ name: "Data", rows }], names: [] }), setup);
  }

  test.each<[string, (k: number) => number | string, (number | string | null)[][]]>([
    [
      "whole numbers",
      (k) => k % 50,
      [
        [1, 0],
        [null, 1],
        [0, 2],
        ["x", 1],
      ],
    ],
    [
      "fractions",
      (k) => k / 7,
      [
        [0.01, 1 / 7],
        [1 / 7, 0],
      ],
    ],
    [
      "fuzzy numbers",
      (k) => `[${k % 9},9]`,
      [
        ["[1,9]", "[0,9]"],
        ["[9,0]", "[1,9]"],
        ["[0,9] ", "[1,9]"],
        ["[0.9]", "[1,9]"],
        ["[0,9]", "[1,é]"],
      ],
    ],
  ])("of %s shows each change by its sums", async (_, cell, edits) => {
    const { host, user } = await large(cell);
    expect(await states(host)).toEqual(CURRENT);
    expect(host.sheet("Plan").used(true)!.height).toBeLessThan(200);
    for (const edit of edits) {
      user.type("Data!A1", [edit]);
      expect(await states(host)).toEqual(OUT_OF_DATE);
    }
    user.type("Data!A1", [[cell(0), cell(1)]]);
    user.insert("Data!1:3");
    expect(await states(host)).toEqual(CURRENT);
  });

  test("of long texts, on a sheet with the longest name, has checks that fit into a formula", () => {
    const sheet = `a${"'".repeat(29)}z`;
    const then = { sheet, top: 0, left: 0, height: 1, width: 2 };
    const book = { sheets: [{ name: sheet, rows: [["x".repeat(99), 0.1]] }], names: [] };
    const now = { ...then, top: 1_000_000, left: 16_000 };
    expect(sumCheck(book, then, now).holds(then).length).toBeLessThan(8192 - "=IFERROR(IF(,0,1),1)".length);
  });

  test("is current though a formula in it gives empty text", async () => {
    const { host, user, id } = await large((k) => `[${k % 9},9]`);
    user.type("Data!C3", '=""');
    user.deleteSheet("Plan");
    await writeResult(report(), await readInputs(id));
    expect(await states(host)).toEqual(CURRENT);
  });

  test("is out of date in the pane after a change too small for its sums", async () => {
    const { host, user } = await large((k) => (k % 2 ? 1e9 : k / 7));
    user.type("Data!A1", 0.001);
    expect(await states(host)).toEqual(["", "outOfDate"]);
  });
});
