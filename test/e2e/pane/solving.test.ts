import { afterAll, afterEach, expect, test } from "@jest/globals";
import { Host } from "../../../preview/host/host";
import { closeBrowser, closePanes } from "../support/pane";
import { drive, expectedValues, hostWith, largeTableau, resultSheets, SMALL, SOLVED } from "./driver";

afterEach(closePanes);
afterAll(closeBrowser);

test("two clicks solve the vaccine example, and nothing heavy loads before it is needed", async () => {
  const host = new Host();
  const user = await drive(host);
  const own = () => user.pane.requests.filter((url) => url.startsWith("http://127.0.0.1"));
  await user.see("Who should ship what to whom?");
  expect(own().map((url) => new URL(url).pathname)).toEqual(["/taskpane.html", "/taskpane.js"]);
  expect(host.sheetNames()).toEqual(["Sheet1"]);

  await user.insertVaccines();
  expect(own().filter((url) => url.endsWith(".wasm"))).toEqual([]);
  await user.solve();
  expect(user.clicks).toBe(2);
  await user.hear(/Best compromise found.*67\.6%.*Transport cost: 410\.3\./);
  await user.see("α = 0.676175");
  await user.expectValues([410.3046, 4080.4908, 122.4884]);
  expect(resultSheets(host)).toEqual([host.user.activeSheet]);
  expect(own().filter((url) => /\/(chart|analyses|map|highs|solver-sheets)\./.test(url))).toEqual([]);
});

test("settings reach the solver, also one that is still being typed at the click", async () => {
  const user = await drive(new Host());
  await user.insertVaccines();
  await user.unfold("Settings");
  await user.see("All three methods give the same plan");
  await user.page.getByLabel("Ship whole units only").check();
  await user.solve();
  await user.expectValues(expectedValues("vaccines-whole-units"));

  await user.click("Model");
  await user.page.getByLabel("Ship whole units only").uncheck();
  await user.unfold("Be stricter on this objective", await user.unfold("Safety cost"));
  await user.type("Tolerance (s)", "1.5");
  await user.see("Type a fraction above 0 and at most 1.");
  await user.click("Solve again");
  await user.page.locator("input[aria-invalid]:focus").waitFor();
  await user.page.getByRole("textbox", { name: "Tolerance (s)" }).fill("0.25");
  await user.solve();
  await user.expectValues(expectedValues("vaccines-strict-safety"));
  await user.click("Model");
  await user.gone("All three methods give the same plan");
});

test("the other examples solve, as two models that are switched, renamed and deleted", async () => {
  const host = new Host();
  const user = await drive(host);
  await user.click(/^Canneries example/);
  await user.unfold("This model");
  await user.type("Name of this model", "Dantzig");
  await user.click("New model");
  await user.click(/^Seafood example/);
  await user.see("Maximise");
  await host.calculated();
  await user.solve();

  await user.click("Model");
  await user.choose("Model", "Dantzig");
  await user.solve();
  await user.see("Best plan found");
  await user.expectValues(expectedValues("dantzig"));

  await user.click("Model");
  await user.unfold("This model");
  await user.type("Name of this model", "SEAFOOD");
  await user.see("That name is taken.");
  const before = host.sheetNames();
  await user.click("Delete model");
  await user.click("Yes, delete it");
  await user.see("Maximise");
  await host.workbook.until(() => host.sheetNames().length < before.length);
  expect(host.sheetNames()).toEqual(before.filter((name) => name !== "Model Canneries"));
});

test("a template of the chosen size lists its empty cells, and solves once they are filled", async () => {
  const host = new Host();
  const user = await drive(host);
  await user.click(/^Start from a blank template/);
  await user.type("Sources", "0");
  await user.see("Give a whole number of sources");
  await user.page.getByLabel("Sources").fill("2");
  await user.page.getByLabel("Destinations").fill("2");
  await user.page.getByLabel("Objectives").fill("1");
  await user.click("Try again");
  await user.see("4 cells to fill in");

  await user.unfold("Objective 1");
  await user.click(/^'Shipping data'!B\d+:C\d+$/);
  await host.workbook.until(() => host.user.selection.includes(":"));
  host.user.type(
    host.user.selection,
    SMALL.slice(2).map((row) => row.slice(1)),
  );
  await user.see("Total demand 45");
  await user.solve();
  await user.expectValues([85]);
});

test("an impossible model says why, writes nothing, and solves with the setting that it names", async () => {
  const host = hostWith(SMALL);
  host.user.type("C5", 60);
  const user = await drive(host);
  await user.adoptTables();
  await user.click("Solve");
  await user.see("No plan is possible");
  await user.see(/\b80\b.*\b70\b/);
  expect(resultSheets(host)).toEqual([]);
  host.user.type("C5", 25);
  await user.see("Out of date");
  host.user.type("C5", 60);
  await user.gone("Out of date");

  await user.click("Model");
  await user.unfold("Settings");
  await user.choose("Supply rule", "Exactly");
  await user.choose("Demand rule", "At most");
  await user.solve();
  await user.expectValues([20 * 1 + 10 * 2 + 40 * 3]);
});

test("names stay text", async () => {
  const names = ["=Depot", "+44", "1-2", "007", "<b>", "O'Hare"];
  const user = await drive(
    hostWith([
      ["<i>Cost</i>"],
      [null, ...names.slice(3), "Supply"],
      [names[0], 1, 9, 9, 30],
      [names[1], 9, 1, 9, 20],
      [names[2], 9, 9, 1, 10],
      ["Demand", 30, 20, 10],
    ]),
  );
  await user.adoptTables();
  await user.solve();
  await user.see("<i>Cost</i>");
  await user.unfold("Shipments");
  expect(await user.rows("Largest first")).toEqual([
    ["=Depot", "007", "30"],
    ["+44", "<b>", "20"],
    ["1-2", "O'Hare", "10"],
  ]);
  expect(await user.page.locator("main b, main i").count()).toBe(0);
});

test("numbers are shown and read in the user's locale", async () => {
  const user = await drive(new Host(), { locale: "de-DE" });
  await user.insertVaccines();
  await user.unfold("Be stricter on this objective", await user.unfold("Safety cost"));
  expect(await user.page.getByLabel("Tolerance (s)").inputValue()).toBe("0,9");
  await user.type("Tolerance (s)", "0,25");
  await user.solve();
  await user.see("4.199,62");
  await user.see("α = 0,469326");
});

test("a large plan is a heat map, which a name narrows to flows", async () => {
  const user = await drive(hostWith(largeTableau(100)));
  await user.click(/^Find my tables/);
  await user.click("Solve");
  await user.see(SOLVED);
  await user.expectValues([1000]);
  await user.see("A square sums up to 4 × 4 neighbouring lanes.");
  await user.page.getByRole("img", { name: /^1,000 shipped on 100 lanes/ }).waitFor();
  await user.page.getByRole("searchbox").fill("plant 2");
  await user.page.getByRole("img", { name: /^10 shipped on 1 lane\..* from Plant 2 to Shop 8\./ }).waitFor();
});
