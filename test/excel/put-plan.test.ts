import { describe, expect, test } from "@jest/globals";
import { Host } from "../../preview/host/host";
import { listEarlier, putPlan, restore } from "../../src/excel/put-plan";
import { readWorkbook } from "../../src/excel/read-book";
import { repeatedFormulas } from "../../src/excel/read-solver";
import type { LinearModel } from "../../src/model/linear-model";
import { findModels, openModel } from "../../src/read/open-book";
import type { CellPlan } from "../../src/read/solver/sheet-model";
import { sheetOfText, solverBook } from "../support/solver-book";
import "../support/web-worker";
import { area, faultOf, open } from "./support";

// The changing cells hold one of each thing that a cell can: a number, a formula, a blank, text and a truth.
const SHEET = `
|Tables|Chairs|Stools
Make|5|=2+3|
Buy|0|0|0
Margin|30|20|10
Profit|=SUMPRODUCT(B2:D2,B4:D4)+SUM(B3:C3)`;

const PLAN: CellPlan = {
  blocks: [
    { area: area("Model!B2:D2"), values: [[6, 8, 1]] },
    { area: area("Model!B3:C3"), values: [[0, 2]] },
  ],
  target: { cell: area("Model!B5"), value: 352 },
};

async function workshop() {
  const book = solverBook(SHEET, { adj: "B2:D2,B3:C3", opt: "B5", typ: 1 });
  book.sheets[0].rows[2].splice(1, 2, '=007 "x"', true);
  const opened = await open(Host.fromBook(book));
  return { ...opened, before: opened.host.toBook() };
}

test("a plan goes into the changing cells and nowhere else, and a co-author can restore them", async () => {
  const { host, before } = await workshop();
  expect(await putPlan("Model", PLAN)).toEqual({ state: "done" });
  const after = host.toBook();
  expect(host.values("Model!B2:D3")).toEqual([
    [6, 8, 1],
    [0, 2, 0],
  ]);
  expect([0, 3].map((row) => after.sheets[0].rows[row])).toEqual(
    [0, 3].map((row) => before.sheets[0].rows[row]),
  );
  expect([after.names, host.formula("Model!B5")]).toEqual([before.names, before.sheets[0].formulas![4][1]]);

  await open(host, { user: host.join() });
  const [earlier] = await listEarlier("Model");
  expect(await restore(earlier)).toEqual({ state: "done" });
  expect(host.toBook()).toEqual(before);
});

test("earlier values in format 1 are restored to where their cells have moved", async () => {
  const kept = `
NCPA analysis sheet, format 1
Earlier values of the changing cells, format 1
2026-03-01T09:30:00.000Z
Any words

Model!B2:D2|=ROWS(Model!$B$2:$D$2)|1|3
1.5|"007"|`;
  const book = solverBook(SHEET, { adj: "B2:D2", opt: "B5" });
  const { host, user } = await open(
    Host.fromBook({ ...book, sheets: [...book.sheets, sheetOfText("Kept", kept)] }),
  );
  user.type("Model!D2", 4);
  user.insert("Model!1:1");
  user.renameSheet("Model", "Shop");
  const [earlier] = await listEarlier("Shop");
  expect(earlier).toMatchObject({ sheet: "Kept", time: Date.UTC(2026, 2, 1, 9, 30) });

  user.type("Kept!A2", "Earlier values of the changing cells, format 2");
  expect((await faultOf(restore((await listEarlier("Shop"))[0]))).notices[0].message).toMatch(
    /later release/,
  );
  user.type("Kept!A2", "Earlier values of the changing cells, format 1");
  await restore(earlier);
  expect(host.values("Shop!B3:D3")).toEqual([[1.5, "007", null]]);
});

test("Excel's target is held against ours", async () => {
  const { user } = await workshop();
  user.type("Model!B4", 31);
  expect(await putPlan("Model", PLAN)).toEqual({ state: "differs", shown: 358 });
});

test.each<[string, (user: Host["user"]) => void]>([
  ["cells-moved", (user) => user.insert("Model!1:1")],
  ["protected", (user) => user.protectSheet("Model")],
  ["hidden-rows", (user) => user.filterOut("Model!3:3")],
])("nothing is written where %s", async (code, change) => {
  const { host, user } = await workshop();
  change(user);
  const before = host.toBook();
  expect((await faultOf(putPlan("Model", PLAN))).notices[0].code).toBe(code);
  expect(host.toBook()).toEqual(before);
});

test("a range that has grown is not restored", async () => {
  const { user } = await workshop();
  await putPlan("Model", PLAN);
  user.insert("Model!C:C");
  expect((await faultOf(restore((await listEarlier("Model"))[0]))).notices[0].code).toBe("cannot-restore");
});

describe("a Solver model from Excel", () => {
  test("is followed through tables, spills and array formulas of the older kind", async () => {
    const text = "Item|Rate|Units\nAsh|2|1\nBeech|3|10";
    const book = solverBook(text, { adj: "C2:C3", opt: "J1" });
    const { user } = await open(Host.fromBook(book));
    user.addTable("Wood", "Model!A1:C3");
    user.type("Model!E1", "=Wood[Rate]*Wood[Units]");
    user.typeArray("Model!G1:H1", "=TRANSPOSE(C2:C3)*100");
    user.type("Model!J1", "=E2+H1+SUM(E1#)*1000");
    const read = (await readWorkbook()).book;
    const [{ setup }] = await findModels(read);
    const { objectives } = (await openModel(read, setup)) as LinearModel;
    expect([...objectives[0].form.coefficients]).toEqual([2000, 3103]);
  });

  test("takes no column of a table for an array formula", () => {
    const sheet = sheetOfText("Model", "=[@Rate]|=A9:B9|=A9:B9\n=[@Rate]|=A9:B9|=A9:B9\n|=A9:B9");
    expect(repeatedFormulas(sheet)).toEqual([{ top: 0, left: 1, height: 2, width: 2 }]);
  });
});
