import { afterAll, afterEach, expect, test } from "@jest/globals";
import { fixture } from "../../analysis/support";
import { denseProblem } from "../../support/problems";
import { closeBrowser, closePanes } from "../support/pane";
import { audit, exploreProblem, exploreVaccines, pictured, run, start, unfoldAll, write } from "./explore";

const RUN_AT_ONCE = [
  "Compare methods",
  "Sensitivity",
  "Strictness curves",
  "Trade-offs",
  "Low and high totals",
  "Prices",
  "Export the model",
];

afterEach(closePanes);
afterAll(closeBrowser);

test("by keyboard alone: into every analysis, to a sheet, and back to the same place in the list", async () => {
  const { host, pane } = await exploreProblem(fixture("aneja-nair"));
  const { keyboard } = pane.page;
  const focused = () =>
    pane.page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent);
  async function tabTo(name: string, key = "Tab") {
    for (let presses = 0; presses < 30 && !(await focused()).startsWith(name); presses++)
      await keyboard.press(key);
    expect(await focused()).toContain(name);
  }
  await pane.see("Question the plan");
  await tabTo("Trade-offs");
  // The read is held up, so that the page can be seen at work.
  const held = new Promise<() => void>((resolve) => {
    pane.pane.session.beforeSync = () => new Promise<void>((release) => resolve(release));
  });
  await keyboard.press("Enter");
  const release = await held;
  pane.pane.session.beforeSync = undefined;
  await pane.button("Cancel").waitFor();
  await audit(pane, "progress");
  release();
  await pane.hear(/^Trade-offs: /);
  expect(await focused()).toBe("Trade-offs");
  await keyboard.press("Tab");
  await keyboard.press("ArrowRight");
  expect((await pane.rows("Totals at point 2")).map((row) => row[1])).toEqual(["156", "200"]);
  await tabTo("Write to a sheet");
  await keyboard.press("Enter");
  await pane.hear(/^Written to the sheet/);
  expect([await focused(), host.user.activeSheet]).toEqual(["Write to a sheet", "NCPA Trade-offs"]);
  await audit(pane, "front-two");
  await tabTo("All analyses", "Shift+Tab");
  await keyboard.press("Enter");
  await pane.see("Question the plan");
  expect(await focused()).toMatch(/^Trade-offs/);

  host.user.type("Data!J2", [[5, 3, 0, 0], [6, 0, 0, 13], [0, 0, 14, 3]]); // prettier-ignore
  host.user.select("Data!J2:M4");
  for (const title of [...RUN_AT_ONCE.filter((title) => title !== "Trade-offs"), "Check my plan"]) {
    await tabTo(title);
    await keyboard.press("Enter");
    await pane.page.locator("h2:focus", { hasText: title }).waitFor();
    if (title === "Check my plan") {
      await tabTo("Check selection");
      await keyboard.press("Enter");
    }
    await pane.hear(new RegExp(`^${title}: `));
    await tabTo("Write to a sheet");
    await tabTo("All analyses", "Shift+Tab");
    await keyboard.press("Enter");
    await pane.page.locator("li button:focus", { hasText: title }).waitFor();
  }
});

test("a co-author's edit marks the analysis out of date; then no plan, a bad cell and a protected workbook each show a way on", async () => {
  const { host, pane } = await exploreProblem({ supply: [30, 40], demand: [20, 25], objectives: [{ values: [[1, 2], [5, 3]] }] }); // prettier-ignore
  for (const title of RUN_AT_ONCE) {
    await run(pane, title);
    await audit(pane, `one-objective-${title}`);
  }
  await run(pane, "Prices");
  await pane.unfold("One unit more or less of supply");
  // One more unit at S1 replaces one from S2 on the way to D2: 2 − 3.
  expect((await pane.rows("Change in Cost 1"))[0]).toEqual(["S1", "-1", "+1"]);
  const sheets = host.sheetNames();
  host.join().type("Data!D4", 1);
  await pane.see(/^Out of date/);
  await pane.hear("This analysis is out of date.");
  await audit(pane, "out-of-date");
  await pane.click("Run again");
  await pane.see("There is no plan to analyse");
  await audit(pane, "no-plan");
  host.user.type("Data!D4", "plenty");
  await pane.click("Run again");
  await pane.see(/"plenty" is not a number/);
  host.user.type("Data!D4", 40);
  await pane.click("Try again");
  host.user.protectWorkbook();
  await pane.click("Write to a sheet");
  await pane.see(/structure is protected/);
  expect(host.sheetNames()).toEqual(sheets);
  host.user.protectWorkbook(false);
  expect((await write(pane, host, "Try again")).cells).toContain("One unit more");
});

test("at 200 × 200 an analysis shows progress, stops on Cancel, and stays legible", async () => {
  const { pane } = await exploreProblem(denseProblem(200, "map"));
  pane.page.setDefaultTimeout(100_000);
  await start(pane, "Sensitivity");
  await pane.see(/^Run \d+ of \d+/);

  const ended = pane.page.workers()[0].waitForEvent("close");
  await pane.click("Cancel");
  await ended;
  await pane.button("Run").waitFor();
  await audit(pane, "large-cancelled");

  for (const title of ["Compare methods", "Sensitivity", "Trade-offs", "Prices", "Export the model"]) {
    await run(pane, title);
    await unfoldAll(pane);
    await audit(pane, `large-${title}`);
  }
  await run(pane, "Strictness curves");
  const before = await pictured(pane);
  await pane.page.getByRole("slider", { name: /^Tolerance/ }).fill("0.3");
  await pane.see("The plan with the earlier settings");
  await pane.click("Solve with these settings");
  await pane.see("The plan with these settings");
  const planAt = (text: string) => Number(/plan is at ([\d,.]+):/.exec(text)[1].replaceAll(",", ""));
  expect(planAt(await pictured(pane))).toBeLessThan(planAt(before));
}, 300_000);

test.each([
  ["dark", { theme: "black", locale: "de-DE" }, "4.080,49", "306,041"],
  ["contrast", { browser: { forcedColors: "active", colorScheme: "dark" } }, "4,080.49", "306.041"],
] as const)(
  "every analysis passes in the %s theme",
  async (name, options, labour, low) => {
    const { host, pane } = await exploreVaccines(options);
    await pane.see("Question the plan");
    await audit(pane, `${name}-menu`);
    for (const title of RUN_AT_ONCE) {
      await run(pane, title);
      if (title === "Compare methods") await pane.see(labour);
      if (title === "Low and high totals") await pane.see(`lies between ${low} and`);
      await audit(pane, `${name}-${title}`);
    }
    await start(pane, "Check my plan");
    host.user.type("Vaccines!J7", [[22, 7, 0, 0], [0, 15, 11, 0], [0, 0, 18, 14], [0, 0, 0, 19]]); // prettier-ignore
    host.user.select("Vaccines!J7:M10");
    await pane.click("Check selection");
    await pane.see("1 rule broken");
    await audit(pane, `${name}-check`);
  },
  200_000,
);
