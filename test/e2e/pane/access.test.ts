import { afterAll, afterEach, describe, expect, test } from "@jest/globals";
import { Host } from "../../../preview/host/host";
import { denseProblem } from "../../support/problems";
import { tableauBook } from "../../support/tableau-book";
import { closeBrowser, closePanes } from "../support/pane";
import { drive, hostWith, largeTableau, SMALL, SOLVED } from "./driver";
import { expectSound } from "./inspect-page";

afterEach(closePanes);
afterAll(closeBrowser);

const LOOKS = [
  { look: "light", options: { theme: "colorful" } },
  { look: "dark", options: { theme: "black", viewport: { width: 560, height: 720 } } },
  { look: "contrast", options: { theme: "white", browser: { forcedColors: "active", colorScheme: "dark" } } },
];

describe.each(LOOKS)("in the $look theme, every state fits and passes axe-core", ({ look, options }) => {
  async function tour(host) {
    const user = await drive(host, options);
    const check = async (state, words) => {
      await user.see(words);
      await expectSound(user.page, `${look}-${state}`);
    };
    return { user, check };
  }

  test("from the start to a result", async () => {
    const host = new Host();
    const { user, check } = await tour(host);
    await check("start", "Who should ship");
    await user.click(/^Find my tables/);
    await check("none-found", "No tables found");
    await user.click(/^Start from a blank template/);
    await user.type("Sources", "0");
    await check("template", "Give a whole number");
    await user.click("Back");
    await user.insertVaccines();
    await check("model", "16 open lanes");

    const objective = await user.unfold("Safety cost");
    await user.click("Adjust Figures for each lane");
    await user.unfold("Be stricter on this objective", objective);
    await user.unfold("Uncertainty in other tables", objective);
    await user.type("Tolerance (s)", "much");
    for (const fold of ["Supply, demand and capacity", "Notes on your cells", "Settings", "This model"])
      await user.unfold(fold);
    await user.click("Delete model");
    await check("unfolded", "Delete this model for everyone?");
    await user.click("Keep it");
    await user.type("Tolerance (s)", "0.9");

    const held = new Promise((resolve) => user.page.context().route("**/*.wasm", resolve));
    await user.click("Result");
    await user.click("Solve");
    const wasm = await held;
    await check("solving", "This model has no result sheet.");
    await wasm.continue();
    await check("result", SOLVED);

    host.user.type("Vaccines!F7", 1);
    for (const fold of ["Shipments", "How it was judged", "Results in this workbook"])
      await user.unfold(fold);
    await user.page.getByRole("listitem").getByText("Out of date").waitFor();
    await check("out-of-date", "have changed since");
    await user.click("Solve again");
    await check("infeasible", "No plan is possible");
    await user.click("Explore");
    await check("explore", "Question the plan");
  });

  test("with the user's own tables", async () => {
    const host = hostWith(largeTableau(60));
    host.user.type("C2:C8", "soon");
    const { user, check } = await tour(host);
    await user.click(/^Find my tables/);
    await check("bad-cells", "things to mend");
    host.user.type("C2:C8", 9);
    await check("found", "3,600 open lanes");
    await user.click("Solve");
    await check("heat-map", "Sources run down");

    await user.click("Model");
    await user.click("New model");
    await user.click(/^Pick ranges by hand/);
    await user.see("In the sheet, select a table");
    host.user.editCell();
    await user.click("Add objective from selection");
    await check("by-hand", "Press Enter or Esc");
  });

  test("with several models, a search that runs out of time, and a fault in drawing", async () => {
    const { book } = tableauBook(denseProblem(12, "random"));
    const host = Host.fromBook({ ...book, sheets: [...book.sheets, { name: "Small", rows: SMALL }] });
    const { user, check } = await tour(host);
    await user.click(/^Find my tables/);
    await user.see("144 open lanes");
    await check("several-found", "2 models were found");
    await user.click("Adjust first");
    await user.unfold("Settings");
    await user.page.getByLabel("Ship whole units only").check();
    await user.type("Time limit", "0.001");
    await user.solve();
    await check("good-plan", "A good plan found");

    await user.button("Model").evaluate((button) => {
      const { prototype } = Intl.NumberFormat;
      const { formatToParts } = prototype;
      window.mend = () => void (prototype.formatToParts = formatToParts);
      prototype.formatToParts = null;
      button.click();
    });
    await check("not-drawn", "This page could not be shown");
    await user.page.evaluate("mend()");
    await user.click("Try again");
    await user.see("144 open lanes");
  });
});

test("the pane is dark under Office's dark themes only, whatever the system prefers", async () => {
  const schemes = {};
  for (const [theme, colorScheme] of Object.entries({
    colorful: "dark",
    white: "dark",
    darkGray: "light",
    black: "light",
  })) {
    const user = await drive(new Host(), { theme, browser: { colorScheme } });
    schemes[theme] = await user.page
      .locator(".fui-FluentProvider")
      .evaluate((root) => getComputedStyle(root).backgroundColor);
    await user.pane.close();
  }
  const [light, dark] = ["rgb(255, 255, 255)", "rgb(41, 41, 41)"];
  expect(schemes).toEqual({ colorful: light, white: light, darkGray: dark, black: dark });
});

test("the keyboard alone gets from tables to a result, and the focus is never lost", async () => {
  const user = await drive(hostWith(SMALL));
  const { keyboard } = user.page;
  const focused = () =>
    user.page.evaluate(() =>
      document.activeElement === document.body ? "" : document.activeElement.textContent,
    );
  const focusOn = (text) => user.page.locator(":focus", { hasText: text }).waitFor();
  async function tabTo(text) {
    for (let presses = 0; presses < 25 && !(await focused()).startsWith(text); presses++)
      await keyboard.press("Tab");
    await focusOn(text);
  }
  async function press(text) {
    await tabTo(text);
    await keyboard.press("Enter");
  }

  await user.see("Who should ship");
  expect(await focused()).toBe("");
  await press("Find my tables");
  await focusOn("Are these your tables?");
  await press("Adjust first");
  await user.page.locator("nav").waitFor();
  await user.page.locator("h2:focus").waitFor();
  await press("Settings");
  await tabTo("At mostExactly");
  await keyboard.press("ArrowDown");
  await user.see("Supply rule: exactly");

  const held = new Promise((resolve) => user.page.context().route("**/*.wasm", resolve, { times: 1 }));
  await press("Solve");
  await held;
  await focusOn("Cancel");
  await user.hear(/^(Reading|Loading|Starting|Solving)/);
  await keyboard.press("Enter");
  await focusOn("Solve");
  await keyboard.press("Enter");
  await focusOn("Best plan found");
  await user.expectValues([30 * 1 + 40 * 3]);
});
