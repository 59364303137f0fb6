import { afterAll, afterEach, expect, test } from "@jest/globals";
import { closeBrowser, closePanes } from "../support/pane";
import { drive, hostWith, SMALL } from "./driver";

afterEach(closePanes);
afterAll(closeBrowser);

async function byHand(rows) {
  const host = hostWith(rows);
  const user = await drive(host);
  await user.click(/^Pick ranges by hand/);
  await user.see("In the sheet, select a table");
  return {
    host,
    user,
    async add(address) {
      host.user.select(`Data!${address}`);
      await user.click("Add objective from selection");
    },
    async pick(label, address, within?) {
      host.user.select(`Data!${address}`);
      await user.click(`Use selection for ${label}`, within);
      await user.hear(`${label}: `);
    },
  };
}

test("a tableau with its margins takes three clicks to a result", async () => {
  const { user, add } = await byHand(SMALL);
  await add("A1:D5");
  await user.see("Total supply 70");
  await user.solve();
  expect(user.clicks).toBe(3);
  await user.expectValues([85]);
});

test("a transposed table without names, with supply and demand elsewhere", async () => {
  const { user, add, pick } = await byHand([
    [1, 5, null, null, 30, null, 20],
    [2, 3, null, null, 40, null, 25],
  ]);
  await add("A1:B2");
  await user.see("select the supplies");
  await pick("Supply", "E1:E2");
  await user.see("select the demands");
  await pick("Demand", "G1:G2");
  await user.unfold("Objective 1");
  await user.click("Adjust Figures for each lane");
  await user.choose("Layout", "Destinations down, sources across");
  await user.solve();
  await user.expectValues([85]);
});

test("turning a table with unheaded margins turns its supply and demand with it", async () => {
  const { user, add } = await byHand([
    [null, "Lyon", "Graz", "Tonnes"],
    ["Rome", 1, 5, 20],
    ["Oslo", 2, 3, 25],
    ["Tonnes", 30, 40],
  ]);
  await add("A1:D4");
  await user.unfold("Objective 1");
  await user.click("Adjust Figures for each lane");
  await user.choose("Layout", "Destinations down, sources across");
  await user.see("Total supply 70");
  await user.solve();
  await user.expectValues([85]);
});

test("a lane list with capacity, Ψ, and low and high columns", async () => {
  const { user, add, pick } = await byHand([
    ["From", "To", "Cost", "Least", "Most", "Arrives", "Room", null, "Plant", "Has", null, "Shop", "Wants"],
    ["Lyon", "Rome", 1, 1, 5, 0.5, 5, null, "Graz", 40, null, "Oslo", 25],
    ["Graz", "Rome", 5, 5, 5, 1, null, null, "Lyon", 30, null, "Rome", 20],
    ["Graz", "Oslo", 3, 3, 3, 1],
  ]);
  await add("A1:C4");
  await pick("Supply", "I1:J3");
  await pick("Demand", "L1:M3");
  await pick("Lane capacity", "G1:G4");
  await user.unfold("Uncertainty in other tables", await user.unfold("Cost"));
  await pick("Low figures", "D1:D4");
  await pick("High figures", "E1:E4");
  await pick("Chance of survival (Ψ)", "F1:F4");
  await user.see("3 open lanes · 1 closed · 1 with a capacity");
  await user.solve();
  // Lyon to Rome costs (1 + 2 × 1 + 5) / 4 × (2 − 0.5) = 3, and is full.
  await user.expectValues([5 * 3 + 15 * 5 + 25 * 3]);

  await user.click("Model");
  await user.click("Clear Lane capacity");
  await user.solve();
  await user.expectValues([20 * 3 + 25 * 3]);
});

test("objectives are added, renamed, turned to maximise and removed", async () => {
  const { user, add } = await byHand([
    ...SMALL,
    [],
    ["Cost"],
    [null, "Rome", "Oslo"],
    ["Graz", 4, 1],
    ["Lyon", 1, 2],
  ]);
  await add("A1:D5");
  await user.see("Total supply 70");
  await add("A7:C10");
  const second = await user.unfold("Cost 2");
  await user.type("Name", "cost", second);
  await user.see("That name is taken.");
  await user.choose("Goal", "Maximise", second);
  await user.type("Name", "=Gain", second);
  await user.click("Remove objective", await user.unfold("Cost"));
  await user.gone("Minimise");
  await user.solve();
  await user.see("=Gain");
  await user.expectValues([40 * 4 + 30 * 2]);
});

test("an empty selection is refused, and trying again takes the new one", async () => {
  const { host, user, add } = await byHand(SMALL);
  await add("K20");
  await user.see("The selected cells are empty.");
  host.user.select("Data!A:D");
  await user.click("Try again");
  await user.see("Total supply 70");
});
