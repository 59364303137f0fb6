import { afterAll, beforeAll, expect, test } from "@jest/globals";
import { drive, hostWith, type Driver } from "../pane/driver";
import { closeBrowser } from "../support/pane";
import { audit, pictured, run, start, unfoldAll, write } from "./explore";

/** The plan sends 60 through Near and 40 through Far, for 390 and 50 of charges. */
const ROWS = [
  ["Site", "Supply", "Capacity", "Demand", "Fixed cost"],
  ["Plant", 130],
  ["Near", null, 60, null, 20],
  ["Far", null, 70, null, 30],
  ["Spare", null, 120, null, 200],
  ["East", null, null, "[60,80]"],
  ["West", null, null, 30],
  [],
  ["From", "To", "Carrier", "Cost"],
  ["Plant", "Near", "Road", "[0,2]"],
  ["Plant", "Near", "Rail", 9],
  ["Plant", "Far", "Rail", 4],
  ["Plant", "Spare", "Rail", 4],
  ...["Near", "Far", "Spare"].flatMap((depot) => [
    [depot, "East", "Road", 2],
    [depot, "West", "Road", 1],
  ]),
];
const TOTALS = "Totals, and how they change";

let host;
let pane: Driver;

beforeAll(async () => {
  host = hostWith(ROWS);
  pane = await drive(host);
  await pane.findAndSolve();
});
afterAll(closeBrowser);

test("from a result, three clicks ask each what-if, and no cell of the user's changes", async () => {
  const cells = host.toBook().sheets[0].rows;
  await pane.click("What if…");
  await pane.click("Demand up 10%");
  await pane.see('"Demand up 10%" adds 57 to Cost (13%).');
  await pane.click("Close a site…");
  await pane.click("Far");
  await pane.see('"Far closed" adds 170 to Cost');
  await pane.click("A carrier 5% dearer…");
  await pane.click("Rail");
  await pane.see('"Rail 5% dearer" adds 8 to Cost');
  await audit(pane, "what-if");
  await pane.click("Another change…");
  await pane.choose("What", "Supply");
  await pane.type("Change in %", "-50");
  await pane.click("Try it");
  await pane.see('"Supply down 50%" leaves 35 undelivered');
  expect((await pane.rows(TOTALS)).map(([name, cost]) => [name, cost]).slice(0, 3)).toEqual([
    ["As it stands", "440"],
    ["Demand up 10%", "497+57"],
    ["Far closed", "610+170"],
  ]);
  await unfoldAll(pane);
  await pane.choose("Scenario", "Far closed");
  await pane.see("Brought into use: Spare");
  await audit(pane, "scenarios");

  const { rows, charts } = await write(pane, host);
  expect(rows.find((row) => row?.[0] === "Cost").slice(1, 5)).toEqual(
    [440, 497, 610, 448].map((value) => expect.closeTo(value, 6)),
  );
  expect(charts).toHaveLength(2);
  expect((await write(pane, host, "Write this plan to a sheet")).cells.join()).toContain(
    "the model with Far closed",
  );
  expect(host.sheetNames()).toEqual(expect.arrayContaining(["NCPA Scenarios", "Plan - Far closed"]));
  expect(host.toBook().sheets[0].rows).toEqual(cells);
});

test("scenarios that are kept stand on the model sheet, and are there the next time", async () => {
  await pane.click("Keep in the model");
  const modelSheet = () => host.toBook().sheets.find(({ rows }) => /^NCPA model/.test(rows[0]?.[0]));
  await host.workbook.until(() => modelSheet().rows.flat().includes("Rail 5% dearer"));
  await run(pane, "What if");
  expect(await pane.rows(TOTALS)).toHaveLength(5);
});

test("risk gives the chance that the plan holds, a histogram, and what safer plans cost", async () => {
  await pane.click(/^Result/);
  await pane.click("How sure is this?");
  await pane.see(
    "The chance that this plan holds at every site is 50%. Most likely to break it: the demand of East (50%).",
  );
  expect(await pictured(pane)).toMatch(/^Nine times in ten, Cost lies between 38\d.* and 49\d/);
  expect((await pane.rows(TOTALS))[2]).toEqual(["Service level 90%", "488+48", "90%"]);
  await unfoldAll(pane);
  await audit(pane, "risk");
  expect((await write(pane, host)).charts).toHaveLength(1);
});

test("each count of depots has its plan, and outages come the worst first", async () => {
  await run(pane, "How many depots");
  expect(await pictured(pane)).toBe("With 1 open, 770. With 2 open, 440. With 3 open, 640.");
  await unfoldAll(pane);
  await pane.choose("Count", "1 open site");
  await pane.see("Open: Spare");
  await audit(pane, "depots");
  expect((await write(pane, host, "Write this plan to a sheet")).cells).toContain(770);
  expect((await write(pane, host)).charts).toHaveLength(1);

  await run(pane, "Outages");
  expect((await pane.rows(TOTALS)).map(([name]) => name)).toEqual([
    "As it stands",
    "Without Plant",
    "Without Near",
    "Without Far",
  ]);
  await unfoldAll(pane);
  await audit(pane, "outages");
});

test("prices name the full depot, and a selected list of shipments is checked", async () => {
  await run(pane, "Prices");
  await pane.see(/more capacity is worth most at Near, where a unit saves 3/);
  await unfoldAll(pane);
  await audit(pane, "network prices");
  await run(pane, "Sensitivity");
  await pane.see("10% more demand adds 57 to Cost (13%).");
  await audit(pane, "network sensitivity");

  const plan = [
    ["From", "To", "Amount"],
    ["Plant", "Far", 100],
    ["Far", "East", 70],
    ["Far", "West", 30],
  ];
  host.user.type("Data!H1", plan);
  host.user.select("Data!H1:J4");
  await start(pane, "Check my plan");
  await pane.click("Check selection");
  await pane.see("Far handles 100, which is 30 more than its capacity of 70.");
  await audit(pane, "network check");
});

test("a service level is set from the risk's own table", async () => {
  await run(pane, "Risk");
  await pane.click("Plan for 90%");
  await pane.click("Model");
  await pane.solve();
  await pane.expectValues([488]);
});
