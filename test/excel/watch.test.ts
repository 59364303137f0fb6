import { expect, test } from "@jest/globals";
import { setTimeout as sleep } from "node:timers/promises";
import { createModel } from "../../src/excel/models";
import { touchesModel, type WorkbookChange } from "../../src/excel/watch";
import { anotherPage, beside, depots, depotSetup, open } from "./support";

async function watching(excelApi = "1.12", editing = false) {
  const opened = await open(depots(), { excelApi });
  const model = await createModel(depotSetup());
  opened.user.addSheet("Notes");
  await sleep(20);
  opened.user.editCell(editing);
  const { watchWorkbook } = await anotherPage(() => import("../../src/excel/watch"));
  const heard: WorkbookChange[] = [];
  let wake = () => {};
  const stop = watchWorkbook((change) => {
    heard.push(change);
    wake();
  });
  await sleep(50);
  const next = () => new Promise<WorkbookChange>((resolve) => (wake = () => resolve(heard.at(-1)!)));
  return { ...opened, other: opened.host.join(), model, heard, next, stop, watchWorkbook };
}

test("a co-author's edits are heard once, and nothing is sent to Excel in answer", async () => {
  const { other, session, model, heard, next, stop } = await watching();
  const syncs = session.syncs;
  for (const cost of [2, 3, 4]) other.type("Data!B2", cost);
  const change = await next();
  expect([heard.length, change.remote, touchesModel(change, model), session.syncs]).toEqual([
    1,
    true,
    true,
    syncs,
  ]);
  stop();
});

test("settings, sorting, deleted sheets and new values of formulas touch a model; other sheets do not", async () => {
  const { host, user, model, next, stop } = await watching();
  const touches = async (act: () => void) => {
    act();
    return touchesModel(await next(), model);
  };
  expect(await touches(() => user.type("Notes!A1", 1))).toBe(false);
  expect(await touches(() => user.type(beside(host, "Method"), "fuzzy"))).toBe(true);
  expect(await touches(() => user.sort("Data!A2:E3", 0, true))).toBe(true);
  expect(await touches(() => user.type("Data!B2", "=Notes!A1"))).toBe(true);
  expect(await touches(() => user.type("Notes!A1", 2))).toBe(true);
  expect(await touches(() => user.deleteSheet("Data"))).toBe(true);
  stop();
});

test("a renamed sheet is heard where Excel tells of it", async () => {
  const { host, user, next, stop } = await watching("1.17");
  user.renameSheet("Notes", "Memo");
  expect(await next()).toEqual({ sheetIds: [host.sheet("Memo").id], remote: false });
  stop();
});

test("a watch that began in edit mode starts later, and is silent once stopped", async () => {
  const { user, session, heard, next, stop } = await watching("1.12", true);
  user.editCell(false);
  await new Promise((resolve) => (session.beforeSync = resolve));
  await sleep(50);
  user.type("Data!B2", 5);
  await next();
  stop();
  user.type("Data!B2", 6);
  await sleep(400);
  expect(heard).toHaveLength(1);
});

test("stopping one watch silences neither another, nor one that starts at once", async () => {
  const { user, session, next, stop, watchWorkbook } = await watching();
  watchWorkbook(() => {})();
  await sleep(50);
  user.type("Data!B2", 5);
  expect((await next()).remote).toBe(false);

  stop();
  await new Promise((resolve) => (session.beforeSync = resolve));
  const heard = new Promise<WorkbookChange>((resolve) => watchWorkbook(resolve));
  const typing = setInterval(() => user.type("Data!B2", Math.random()), 400);
  expect((await heard).sheetIds).toContain(user.sheet("Data").id);
  clearInterval(typing);
});

test("a closed pane hears nothing until it is opened, and then hears all at once", async () => {
  const { host, user, other, session, heard, next, stop } = await watching();
  session.showPane(false);
  other.type("Data!B2", 5);
  await sleep(400);
  user.type("Notes!A1", 1);
  await sleep(400);
  expect(heard).toEqual([]);
  session.showPane(true);
  expect(await next()).toEqual({ sheetIds: [host.sheet("Data").id, host.sheet("Notes").id], remote: true });
  stop();
});
