import { afterAll, afterEach, expect, test } from "@jest/globals";
import { Host } from "../../../preview/host/host";
import { closeBrowser, closePanes } from "../support/pane";
import { drive, hostWith, resultSheets, SMALL, SOLVED } from "./driver";

afterEach(closePanes);
afterAll(closeBrowser);

async function ready() {
  const host = hostWith(SMALL);
  const user = await drive(host);
  await user.adoptTables();
  await user.see("Total supply 70");
  return { host, user, context: user.page.context() };
}

async function recovers(user, host) {
  await user.click("Try again");
  await user.see(SOLVED);
  await user.expectValues([85]);
  expect(resultSheets(host)).toHaveLength(1);
}

test("a cell in edit mode stops a solve, with a way on", async () => {
  const { host, user } = await ready();
  host.user.editCell();
  await user.click("Solve");
  await user.see("Press Enter or Esc in the sheet");
  host.user.editCell(false);
  await recovers(user, host);
});

test("a pane that opens during an edit carries on by itself afterwards, in the right locale", async () => {
  const { host, user: first } = await ready();
  await first.pane.close();
  host.user.type("Data!D3", 30.5);
  const user = await drive(host, {
    locale: "de-DE",
    prepare: ({ session }) => (session.beforeSync = (number) => number === 1 && host.user.editCell()),
  });
  await user.see("Press Enter or Esc in the sheet");
  host.user.editCell(false);
  await user.see("Total supply 70,5");
});

test.each([
  ["protected", (host, on) => host.user.protectWorkbook(on), "Protect Workbook"],
  ["read-only", (host, on) => (host.workbook.readOnly = on), "read-only"],
])("a %s workbook still shows the plan", async (_, block, words) => {
  const { host, user } = await ready();
  block(host, true);
  await user.solve();
  await user.see("Solved, but no result sheet was written");
  await user.see(words);
  await user.expectValues([85]);
  expect(resultSheets(host)).toEqual([]);
  block(host, false);
  await user.click("Solve again");
  await user.see("The full report is on the sheet");
});

test("a saved model in a read-only workbook meets its shortage in a copy that is never written", async () => {
  const { host, user } = await ready();
  host.user.type("Data!C5", 60);
  host.workbook.readOnly = true;
  const before = host.toBook();
  await user.click("Solve");
  await user.click("Deliver as much as possible");
  await user.click("Solve without saving");
  await user.see("10 of 80 is not delivered");
  await user.expectValues([20 * 1 + 10 * 2 + 40 * 3]);
  expect(host.toBook()).toEqual(before);
});

test("a setting that a protected sheet refuses is taken back, and saved on trying again", async () => {
  const { host, user } = await ready();
  host.user.protectSheet(host.sheetNames()[1]);
  await user.unfold("Settings");
  await user.choose("Supply rule", "Exactly");
  await user.see("Unprotect Sheet");
  await user.see("Defaults, which suit most models");
  host.user.protectSheet(host.sheetNames()[1], false);
  await user.click("Try again");
  await user.see("Supply rule: exactly");
  await user.solve();
  await user.expectValues([30 * 1 + 40 * 3]);
});

test("WebAssembly that does not load is fetched again", async () => {
  const { host, user, context } = await ready();
  await context.route("**/*.wasm", (route) => route.abort());
  await user.click("Solve");
  await user.see("could not load its solver");
  await context.unroute("**/*.wasm");
  await recovers(user, host);
});

test("a worker that dies is replaced", async () => {
  const { host, user } = await ready();
  // It dies before it can answer the solve, and not in a look at the cells that may still be under way.
  await user.page.workers()[0].evaluate(`{
    const answer = self.postMessage;
    self.postMessage = (message) => (message.value?.answer?.report ? close() : answer(message));
  }`);
  await user.click("Solve");
  await user.see("The solver stopped unexpectedly");
  await recovers(user, host);
});

test("Cancel does not wait for the solver, and the next solve works", async () => {
  const { host, user, context } = await ready();
  // The solver is kept waiting for its WebAssembly. The second half of the double click lands on Cancel.
  const held = new Promise((resolve) => context.route("**/*.wasm", resolve, { times: 1 }));
  await user.button("Solve").dblclick({ position: { x: 290, y: 10 } });
  await held;
  await user.page.getByRole("progressbar").waitFor();
  const ended = user.page.workers()[0].waitForEvent("close");
  await user.click("Cancel");
  await user.hear("Cancelled.");
  await ended;
  expect(resultSheets(host)).toEqual([]);
  await user.solve();
  await user.expectValues([85]);
});

test("parts of the pane that do not load are fetched again", async () => {
  const user = await drive(new Host());
  for (const chunk of ["examples", "analyses"])
    await user.page.route(`**/${chunk}.*.js`, (route) => route.abort(), { times: 1 });
  await user.click(/^Vaccines example/);
  await user.see("Part of the add-in could not be loaded.");
  await user.click("Try again");
  await user.click("Explore");
  await user.see("Could not load the analyses");
  await user.click("Try again");
  await user.see("Question the plan");
  expect(user.pane.errors).toEqual([]);
});

test("without office.js the page says so", async () => {
  const { page } = await drive(new Host());
  await page.route("**/office.js", (route) => route.abort());
  await page.reload();
  expect(await page.getByRole("status").textContent()).toMatch("office.js could not be loaded");
});

test("an office.js that never starts is not waited for in silence", async () => {
  const { page } = await drive(new Host());
  await page.clock.install();
  // Its loader arrives, but the part for Excel does not.
  await page.route(/\/excel-[^/]*\.js/i, () => {});
  await page.reload({ waitUntil: "domcontentloaded" });
  await page.getByText("Starting NCPA for Excel…").waitFor();
  await page.clock.runFor(15_000);
  expect(await page.getByRole("status").textContent()).toMatch("Excel has not yet answered");
});

test("a pane that a formula started, closed, reads nothing until it is opened", async () => {
  const { host, user: first } = await ready();
  await first.pane.close();
  let batches = 0;
  const user = await drive(host, {
    hidden: true,
    prepare: ({ session }) => (session.beforeSync = () => void batches++),
  });
  await user.page.waitForFunction(() => new Promise((resolve) => requestIdleCallback(() => resolve(true))));
  expect([await user.page.innerText("main"), user.page.workers()]).toEqual(["Starting NCPA for Excel…", []]);
  // Its one request is to be told when it is shown.
  expect(batches).toBeLessThanOrEqual(1);
  await user.page.mouse.move(20, 20);
  await user.see("Total supply 70");
});

test("under manual calculation a stale cost is brought up to date before it is solved", async () => {
  const host = hostWith(SMALL);
  host.user.type("H9", 1);
  host.user.type("B3", "=H9");
  await host.calculated();
  host.workbook.calculationMode = "Manual";
  const user = await drive(host);
  await user.click(/^Find my tables/);
  await user.see("Total supply 70");
  await user.click("Adjust first");
  await user.button("Model").waitFor();
  host.user.type("Data!H9", 2);
  await user.solve();
  await user.expectValues([85 + 20]);
  await user.see(/manual/i);
});
