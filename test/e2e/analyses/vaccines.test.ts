import { afterAll, beforeAll, expect, test } from "@jest/globals";
import { readFile } from "node:fs/promises";
import { highs } from "../../support/highs";
import { expectedValues, type Driver } from "../pane/driver";
import { closeBrowser } from "../support/pane";
import { audit, exploreVaccines, pictured, run, start, unfoldAll, write } from "./explore";

const BASE = ["410.3", "4,080.49", "122.49"];
const near = (value: number) => expect.closeTo(value, 3);

let host;
let pane: Driver;

beforeAll(async () => {
  ({ host, pane } = await exploreVaccines({
    browser: { permissions: ["clipboard-read", "clipboard-write"] },
  }));
});
afterAll(closeBrowser);

test("compare sets the methods side by side, and writes the plan of one", async () => {
  await pane.see("Question the plan");
  await audit(pane, "menu");
  await run(pane, "Compare methods");
  const rows = await pane.rows("Each method's totals");
  expect(rows.slice(0, 3).map((row) => row.slice(1))).toEqual([BASE, BASE, BASE]);
  expect(rows.at(-1)).toEqual(["Best for Safety cost", "410.1", "4,469.9", "101.97"]);
  expect(await pictured(pane)).toContain("Neutrosophic (NCPA), 67.6%");
  await unfoldAll(pane);
  await pane.choose("Method", "Best for Labour cost");
  await pane.page.locator("figcaption", { hasText: "Best for Labour cost" }).waitFor();
  await audit(pane, "compare");
  expect((await write(pane, host, "Write this plan to a sheet")).cells).toContainEqual(near(489.74));
  expect((await write(pane, host)).charts.length).toBeGreaterThan(0);
});

test("sensitivity draws a tornado for the chosen objective, and lists runs without a plan", async () => {
  await run(pane, "Sensitivity");
  await pane.choose("Objective", "Labour cost");
  expect(await pictured(pane)).toMatch(/^How far Labour cost moves.*Every demand/);
  await unfoldAll(pane);
  await audit(pane, "sensitivity");
  const more = pane.button(/^Show more/).first();
  while (await more.isVisible()) await more.click();
  // A tenth less than 115 does not meet a demand of 107.
  expect(await pane.rows("Change in Labour cost")).toContainEqual([
    expect.stringMatching(/^Every supply, -10%/),
    "No plan",
    "",
  ]);
  expect((await write(pane, host)).charts).toHaveLength(3);
});

test("the front is walked by keyboard, and the chosen point's plan is written", async () => {
  await run(pane, "Trade-offs");
  const slider = pane.page.getByRole("slider");
  await slider.press("End");
  await slider.press("Home");
  expect((await pane.rows("Totals at point 1"))[0]).toEqual(["Transport cost", "372.26", "-38.04"]);
  await pane.choose("Up", "Safety cost");
  expect(await pictured(pane)).toMatch(/Safety cost runs from 101.97 .* compromise is at 410.3 and 122.49/);
  await unfoldAll(pane);
  await audit(pane, "front");
  expect((await write(pane, host, "Write this plan to a sheet")).cells).toContainEqual(near(372.2625));
  expect((await write(pane, host)).charts.length).toBeGreaterThan(0);
});

test("totals and prices have a picture and a sheet", async () => {
  await run(pane, "Low and high totals");
  expect(await pictured(pane)).toMatch(/^Transport cost is likely/);
  await pane.see("If limits turn out at their worst");
  await audit(pane, "totals");
  expect((await write(pane, host)).charts).toHaveLength(3);

  await run(pane, "Prices");
  expect(await pictured(pane)).toMatch(/^The change in Transport cost for one more unit/);
  await unfoldAll(pane);
  await audit(pane, "prices");
  await pane.page.getByRole("combobox", { name: "Prices for" }).selectOption({ index: 3 });
  expect(await pictured(pane)).toMatch(/^The change in the score/);
  await audit(pane, "prices-compromise");
  expect((await write(pane, host)).charts).toHaveLength(4);
});

test("a check finds the broken rules of the paper's plan, a better plan than a poor one, and a bad cell", async () => {
  async function check(plan) {
    host.user.type("Vaccines!J7", plan);
    host.user.select("Vaccines!J7:M10");
    await pane.click("Check selection");
  }
  await start(pane, "Check my plan");
  await audit(pane, "check-start");
  await check([[0, 13, 6, 3], [22, 0, 0, 0], [8, 15, 3, 0], [0, 0, 25, 7]]); // prettier-ignore
  await pane.see("2 rules broken");
  await pane.see(/Nashik.*32.*28/);
  await pane.see(/Rajkot.*10.*34/);
  await audit(pane, "check-broken");

  await check([[22, 7, null, null], [null, 15, 11, null], [null, null, 18, 14], [null, null, null, 20]]); // prettier-ignore
  await pane.see("A plan that is no worse in anything");
  // 22 × 54 + 7 × 35.2 + 15 × 40 + 11 × 32.4 + 18 × 34 + 14 × 46.8 + 20 × 45.5
  expect((await pane.rows("Totals"))[1].slice(0, 2)).toEqual(["Labour cost", "4,568"]);
  await unfoldAll(pane);
  await audit(pane, "check-better");
  expect((await write(pane, host)).cells).toContainEqual(near(4568));

  await check([[22, "some"]]);
  await pane.see("Vaccines!K7");
  await pane.gone("Your plan keeps every rule.");
  await audit(pane, "check-bad-cell");
});

test("the export downloads, copies and writes one text, which HiGHS solves to the same score", async () => {
  await run(pane, "Export the model");
  await audit(pane, "export");
  const [download] = await Promise.all([
    pane.page.waitForEvent("download"),
    pane.page.getByRole("link", { name: "Download" }).click(),
  ]);
  expect(download.suggestedFilename()).toBe("Vaccines.lp");
  const text = await readFile(await download.path(), "utf8");
  expect(Math.abs(highs.solve(text).ObjectiveValue)).toBeCloseTo(1.2823338, 6);

  await pane.page.evaluate(
    () => void (navigator.clipboard.writeText = () => Promise.reject(new Error("Not allowed"))),
  );
  await pane.click("Copy the text");
  await pane.see(/^Copied/);
  expect((await pane.page.evaluate(() => navigator.clipboard.readText())).replaceAll("\r", "")).toBe(text);
  const { rows } = await write(pane, host);
  expect(Array.from(rows, (row) => `${row?.[0] ?? ""}\n`).join("")).toContain(text);
});

test("the curves and the plan follow the settings, which change the model only when kept", async () => {
  const values = async () =>
    (await pane.rows("The plan with these settings")).map(([, value]) => Number(value.replace(",", "")));
  await run(pane, "Strictness curves");
  await audit(pane, "memberships");
  await pane.choose("Objective", "Safety cost");
  await pane.page.getByRole("slider", { name: /^Tolerance/ }).fill("0.25");
  // 101.97 + 0.25 × (165.3325 − 101.97)
  expect(await pictured(pane)).toContain("Comfort runs out at 117.81");
  await pane.page.getByRole("img", { name: /The plan is at 111.31/ }).waitFor();
  const strict = expectedValues("vaccines-strict-safety");
  expect(await values()).toEqual(strict.map((value) => expect.closeTo(value, 1)));
  expect((await write(pane, host)).cells).toContainEqual(near(strict[0]));

  await pane.type("Worst value", "100");
  await pane.see("The best value must be below the worst.");
  await pane.type("Worst value", "102");
  await pane.choose("Objective", "Labour cost");
  await pane.type("Worst value", "3900");
  await pane.see("These settings allow no plan");
  await audit(pane, "memberships-no-plan");
  await pane.click("Undo changes");
  await pane.page.getByRole("img", { name: /The plan is at 4,080.49/ }).waitFor();

  await pane.choose("Objective", "Safety cost");
  await pane.page.getByRole("slider", { name: /^Tolerance/ }).fill("0.25");
  await pane.click("Keep in the model");
  await pane.page.getByRole("img", { name: /The plan is at 434.6/ }).waitFor();
  await pane.click("Model");
  await pane.solve();
  await pane.expectValues(strict);
});
