import { readFileSync } from "node:fs";
import { afterAll, afterEach, expect, test } from "@jest/globals";
import { closeBrowser, closePanes } from "../support/pane";
import { drive, hostFrom, hostWith, resultSheets, TABLES } from "./driver";
import { expectSound } from "./inspect-page";
import { DEPOTS, scattered } from "./sample-networks";

afterEach(closePanes);
afterAll(closeBrowser);

const EXPECTED = JSON.parse(readFileSync(`${TABLES}expected.json`, "utf8"));

test.each([
  "depots-listed.xlsx",
  "depots-unlisted.xlsx",
  "one-site-table.xlsx",
  "two-legs.xlsx",
  "two-tableaux.xlsx",
  "production-cost.xlsx",
  "shortage-penalty.xlsx",
  "minimum-loads.csv",
  "modes.csv",
  "products.xlsx",
])("%s is found and solved in two clicks", async (file) => {
  const host = await hostFrom(TABLES + file);
  const before = host.toBook().sheets;
  const user = await drive(host);
  await user.findAndSolve();
  await user.expectValues(EXPECTED[file].values);
  expect([user.clicks, resultSheets(host).length]).toEqual([2, 1]);
  expect(host.toBook().sheets.slice(0, before.length)).toEqual(before);
});

test("a read-only workbook's network shows its flows and its depots' use, and a shortage is met at one press", async () => {
  const host = hostWith(DEPOTS);
  host.workbook.readOnly = true;
  const user = await drive(host);
  await user.click(/^Find my tables/);
  await user.see("2 depots");
  await expectSound(user.page, "network-found");
  await user.solve();
  await user.expectValues([240]);
  await user.see("Handling 30 · Transport 210");
  expect(await user.items("Use of the depots")).toEqual(["Hub Full 30 of 30 (100%)", "Yard 20 of 80 (25%)"]);
  const picture = user.page.getByRole("img", { name: /^5 lanes in use\. The largest shipment is 30/ });
  expect(await picture.locator("[title^=Hub], [title^=Yard]").allTextContents()).toEqual(["Hub30", "Yard20"]);
  expect(await user.page.innerText("main")).not.toMatch(/α|judged|Worst/);
  await expectSound(user.page, "network-result");

  // Lyon reaches only Hub, so 30 + 40 is the most that can arrive.
  host.workbook.readOnly = false;
  host.user.type("Data!F6:F7", 70);
  host.workbook.readOnly = true;
  await user.click("Solve again");
  await user.see("No plan is possible");
  await expectSound(user.page, "network-short");
  await user.solve("Share it fairly");
  await user.see(/70 of 140 is not delivered/);
  expect(await user.items("Who goes short")).toEqual(["Rome 35 of 70 (50%)", "Oslo 35 of 70 (50%)"]);
  await user.expectValues([30 * 4 + 40 * 6]);
  expect(host.sheetNames()).toEqual(["Data"]);
});

test("a network is picked by hand, whatever its headings, and each column is given its role", async () => {
  const host = hostWith(DEPOTS);
  host.user.type("I1:J1", [["Col X", "Col Y"]]);
  const user = await drive(host, { theme: "black" });
  await user.click(/^Pick ranges by hand/);
  await user.click("Pick them as a network");
  for (const [kind, address, group] of [
    ["lanes", "A1:C8", "Lanes 1"],
    ["sites", "E1:F3", "Sites 1"],
    ["sites", "E5:F7", "Sites 2"],
    ["sites", "H1:J3", "Sites 3"],
  ]) {
    host.user.select(`Data!${address}`);
    await user.click(`Add ${kind} from selection`);
    await user.page.getByRole("group", { name: group }).waitFor();
  }
  await user.choose("Role of Col X", "Capacity");
  await user.choose("Role of Col Y", "Value per unit (Cost)");
  await user.type("Name", "Freight", await user.unfold("Cost"));
  await user.click("Adjust Lanes 1");
  await expectSound(user.page, "network-by-hand");
  await user.solve();
  await user.expectValues([240]);

  await user.click("Model");
  await user.click("Remove Sites 3");
  await user.solve();
  // Without its limit and its charge, Hub takes all of Lyon's 40 at 3 and 10 of Graz's at 5.
  await user.expectValues([40 * 3 + 10 * 5]);
});

test("2,000 customers are drawn on a map, with no request beyond our own site, and the map goes on a sheet", async () => {
  const host = scattered({ depots: 12, customers: 2000, reach: 2, plenty: 0.97 });
  const user = await drive(host, { browser: { forcedColors: "active", colorScheme: "dark" } });
  await user.click(/^Find my tables/);
  await user.click("Solve");
  await user.solve("Deliver as much as possible");
  const map = user.page.getByRole("img", { name: /^A map of 2,015 sites.* Demand is unmet at \d+ sites/ });
  await expect(
    map.evaluate((canvas: HTMLCanvasElement) => {
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      return new Set(new Uint32Array(data.buffer)).size;
    }),
  ).resolves.toBeGreaterThan(1000);
  await user.see(/^1,9\d\d sites$/);
  await expectSound(user.page, "map");

  await user.click("Put the map on a sheet");
  await user.hear("The map is on the sheet");
  expect([...host.sheet(host.user.activeSheet).shapes.values()]).toHaveLength(1);
  expect([user.pane.errors, user.pane.blocked]).toEqual([[], []]);
});

test("the result of a choice of depots begins with those to open, and their number is a setting", async () => {
  const user = await drive(await hostFrom(`${TABLES}fixed-cost.csv`));
  await user.findAndSolve();
  await user.expectValues(EXPECTED["fixed-cost.csv"].values);
  expect((await user.page.innerText("main")).replace(/\s+/g, " ")).toMatch(
    /Open 2 of 3 Shed R .*Fixed charge: 1,300 Shed P .*Close 1: Shed Q Cost per pallet 4,590 Fixed 2,800/,
  );
  await expectSound(user.page, "depots-result");
  await user.click("Model");
  await user.unfold("Settings");
  await user.type("Fewest open sites", "3");
  await user.solve();
  await user.expectValues([1500 + 2100 + 1300 + 90 * 2 + 120 * 2 + 110 * 3 + 140 * 2 + 100 * 4]);
});

test("a search shows its best plan as it goes, and can be stopped with it", async () => {
  const host = scattered({ depots: 50, customers: 300, reach: 15, charges: true });
  const user = await drive(host);
  await user.adoptTables();
  await user.unfold("Settings");
  await user.type("Time limit", "600");
  // The search is held as soon as it has a plan, so that no machine is quick enough to finish it.
  await user.page.workers()[0].evaluate(`{
    const tell = self.postMessage;
    self.postMessage = (message) => { tell(message); while (message.progress?.search); };
  }`);
  await user.click("Solve");
  await user.see("Best so far: Cost");
  const shown = Number((await user.page.locator("footer strong").innerText()).replaceAll(",", ""));
  await expectSound(user.page, "searching");
  await user.solve("Stop and keep the best");
  await user.see("A good plan found");
  await user.see(/^Open \d+ of 50$/);
  await user.expectValues([shown]);
  expect(resultSheets(host)).toHaveLength(1);
});
