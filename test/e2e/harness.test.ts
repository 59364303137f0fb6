import { afterAll, afterEach, expect, test } from "@jest/globals";
import { readFileSync } from "node:fs";
import { Host } from "../../preview/host/host";
import { closeBrowser, closePanes, openPane } from "./support/pane";

afterEach(closePanes);
afterAll(closeBrowser);

test("the page sees the locale, the theme and the requirement set that it was given", async () => {
  const { page } = await openPane(new Host(), { theme: "black", locale: "de-DE", path: "/tools/ncpa/" });
  const seen = await page.evaluate(() =>
    Excel.run(async (context) => {
      const application = context.application.load("decimalSeparator");
      await context.sync();
      const { displayLanguage, officeTheme, requirements } = Office.context;
      const sets = ["1.12", "1.13"].map((version) => requirements.isSetSupported("ExcelApi", version));
      return [
        displayLanguage,
        application.decimalSeparator,
        officeTheme.bodyBackgroundColor,
        sets,
        innerWidth,
      ];
    }),
  );
  expect(seen).toEqual(["de-DE", ",", "#262626", [true, false], 350]);
});

test("requests to other origins are refused and recorded, and so are the page's errors", async () => {
  const other = await openPane(new Host());
  const elsewhere = new URL("functions.json", other.page.url()).href;
  const open = await openPane(new Host(), { browser: { bypassCSP: true } });
  const guarded = await openPane(new Host());
  const reach = ({ page }) =>
    page.evaluate(
      (url) =>
        fetch(url, { mode: "no-cors" }).then(
          () => true,
          () => false,
        ),
      elsewhere,
    );
  expect([await reach(other), await reach(open), await reach(guarded)]).toEqual([true, false, false]);
  expect([other.blocked, open.blocked]).toEqual([[], [elsewhere]]);
  expect(guarded.errors.join()).toMatch(/Content Security Policy/);

  const thrown = other.page.waitForEvent("pageerror");
  await other.page.evaluate(() => void Promise.reject(new Error("Nobody caught this.")));
  await thrown;
  expect(other.errors).toEqual(["Nobody caught this."]);
});

test("a formula reaches the add-in", async () => {
  const host = new Host();
  const pane = await openPane(host, { theme: "black", locale: "de-DE" });
  host.user.type("A1", "=NCPA.DEFUZZ(25,29,37)");
  await host.calculated();
  expect(host.value("A1")).toBe(30);
  expect([pane.errors, pane.blocked]).toEqual([[], []]);
});

test("the formulas of the checklist for real Excel give what it says", async () => {
  const page = readFileSync("docs/excel-checklist.md", "utf8");
  const host = await Host.open("assets/examples/vaccines.xlsx");
  const pane = await openPane(host);
  const steps = page.matchAll(/^\| \d+ \| ([A-Z]\d+) \| (.*?) \| (.*?) \|/gm);
  const follow = async () => {
    const [, cell, typed, expected] = steps.next().value;
    host.user.type(cell, /`(.*)`/.exec(typed)?.[1] ?? null);
    await host.calculated();
    return expected;
  };
  expect([await follow(), host.spill("J2")]).toEqual([expect.stringMatching(/^28, .* empty/), [[28], [""]]]);
  expect([await follow(), host.value("K7")]).toEqual([
    expect.stringContaining("22 in K7"),
    expect.closeTo(22, 6),
  ]);
  expect([await follow(), host.value("K7") || 0]).toEqual(["K7 ships nothing", 0]);
  expect(await follow()).toMatch(/#VALUE!.* J7.* C15/);
  expect(host.value("J7")).toEqual({ error: "#VALUE!", message: expect.stringContaining("C15") });
  expect([await follow(), host.value("K7")]).toEqual(["The plan is back", expect.closeTo(22, 6)]);
  await pane.close();
  expect(host.value("J7")).toEqual({ error: "#NAME?" });
});
