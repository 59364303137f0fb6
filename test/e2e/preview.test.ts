import { afterAll, afterEach, expect, test } from "@jest/globals";
import axe from "axe-core";
import { request } from "node:http";
import { Host } from "../../preview/host/host";
import { startPreview } from "../../preview/server";
import { newPage, quitBrowser } from "./support/browser";

const opened = [];

afterEach(async () => {
  for (const resource of opened.splice(0).reverse()) await resource.close();
});
afterAll(quitBrowser);

async function openPreview(options = {}) {
  const server = await startPreview(options);
  const watched = await newPage(new URL(server.url).origin, { viewport: { width: 1366, height: 768 } });
  const { page } = watched;
  opened.push(server, page.context());
  await page.goto(server.url);
  const cell = (address) => page.locator(`[data-cell="${address}"]`);
  return {
    ...watched,
    url: server.url,
    pane: page.frameLocator("iframe"),
    cell,
    shows: (address, text) => cell(address).getByText(text, { exact: true }).waitFor(),
    selected: (address) => page.locator(`[aria-label="Address"][value="${address}"]`).waitFor(),
    status: (text) => page.getByRole("status").getByText(text).waitFor(),
    goTo: async (address) => {
      await page.getByLabel("Address").fill(address);
      await page.keyboard.press("Enter");
    },
    enter: async (text) => {
      await page.keyboard.type(text);
      await page.keyboard.press("Enter");
    },
  };
}

test("the example is solved in the real pane, drawn, and downloaded, all from one origin", async () => {
  const { page, pane, url, requests, errors } = await openPreview({
    workbook: "assets/examples/vaccines.xlsx",
  });
  await page.getByRole("heading", { name: /not Excel/ }).waitFor();
  await pane.getByRole("button", { name: /^Find my tables/ }).click();
  await pane.getByRole("button", { name: "Solve", exact: true }).click();
  await page.getByRole("application").getByText("4,080.49").first().waitFor();
  await page.getByRole("application").hover();
  await page.mouse.wheel(0, 500);
  await page
    .getByRole("img", { name: /^Chart: / })
    .first()
    .waitFor();

  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() =>
    window.axe.run({ exclude: ["iframe", ".cell"] }, { iframes: false }),
  );
  expect(violations.map(({ id }) => id)).toEqual([]);

  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByText("Download .xlsx").click(),
  ]);
  expect(download.suggestedFilename()).toBe("vaccines.xlsx");
  const saved = await Host.open(await download.path());
  expect(saved.sheet(saved.sheetNames().at(-1)).charts).toHaveLength(2);
  expect(saved.toBook().sheets.at(-1).rows.flat()).toContainEqual(expect.closeTo(410.3046, 4));
  expect([errors, requests.filter((address) => !address.startsWith(url))]).toEqual([[], []]);
});

test("cells are edited and selected by keyboard and mouse, and formulas reach the add-in", async () => {
  const { page, cell, shows, selected, status, goTo, enter, errors } = await openPreview();
  await goTo("B2");
  for (const text of ["[25,29,37]", "<b>", "=NCPA.DEFUZZ(B2)", "=B4*2", "=NCPA.DEFUZZ(B3)"])
    await enter(text);
  await shows("B3", "<b>");
  await shows("B5", "60");
  await shows("B6", "#VALUE!");
  await page.keyboard.press("ArrowUp");
  await status(/"<b>"/);
  await page.keyboard.press("Control+Shift+ArrowUp");
  await selected("B2:B6");

  await cell("B3").dragTo(cell("B5"));
  await selected("B3:B5");
  await page.locator(".rows").getByText("1", { exact: true }).click();
  await page.getByRole("button", { name: "Insert rows" }).click();
  await shows("B6", "60");

  await cell("B3").dblclick();
  await page.getByLabel("Cell", { exact: true }).fill("7");
  await cell("B6").click();
  await shows("B6", "14");
  await page.locator('[aria-label="Formula"][value="=B5*2"]').waitFor();
  await page.keyboard.type("lost");
  await page.keyboard.press("Escape");
  await enter("=1+");
  await status(/is not a formula/);
  expect([await cell("B6").textContent(), errors]).toEqual(["14", []]);
});

test("cells are pasted, and sheets are added, renamed, switched and deleted", async () => {
  const { page, shows, selected, goTo } = await openPreview();
  const tab = (name, current) =>
    page.locator(`nav [aria-current="${current}"]`).getByText(name, { exact: true });
  page.on("dialog", (dialog) => dialog.accept("Costs"));
  await goTo("B2");
  await selected("B2");
  await page.getByRole("application").evaluate((grid) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", 'Pune\t1\r\n"O""Hare"\t=C2+1\r\n');
    grid.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  });
  await shows("B3", 'O"Hare');
  await page.getByRole("button", { name: "Rename sheet" }).click();
  await page.getByRole("button", { name: "Add a sheet" }).click();
  await tab("Costs", false).click();
  await shows("C3", "2");
  await tab("Costs", true).waitFor();
  await page.getByRole("button", { name: "Delete sheet" }).click();
  await tab("Sheet2", true).waitFor();
  expect(await page.locator("nav [aria-current]").allTextContents()).toEqual(["Sheet2"]);
});

test("a large workbook can be opened and is drawn a window at a time; a bad file loses nothing", async () => {
  const { page, cell, shows, status, goTo, enter } = await openPreview();
  const choose = (name, bytes) =>
    page.locator("input[type=file]").setInputFiles({ name, mimeType: "", buffer: Buffer.from(bytes) });
  await goTo("A1");
  await enter("mine");
  await shows("A1", "mine");
  await choose("notes.xlsx", "not a workbook");
  await status("notes.xlsx could not be opened");
  expect(await cell("A1").textContent()).toBe("mine");

  const rows = Array.from({ length: 1000 }, (_, row) =>
    Array.from({ length: 20 }, (_, column) => row * 100 + column),
  );
  await choose("large.xlsx", await Host.fromBook({ sheets: [{ name: "Lanes", rows }], names: [] }).save());
  await shows("B2", "101");
  await goTo("T1000");
  await shows("T1000", "99919");
  expect(await page.locator(".cell").count()).toBeLessThan(2000);
});

test("only the preview's own page is answered", async () => {
  const server = await startPreview();
  opened.push(server);
  const { host, port, origin } = new URL(server.url);
  const status = (path, headers = {}, method = "GET") =>
    new Promise((resolve, reject) => {
      const options = { host: "127.0.0.1", port, path, method, headers };
      request(options, (response) => resolve(response.resume().statusCode))
        .on("error", reject)
        .end();
    });
  expect(host).toMatch(/^127\.0\.0\.1:/);
  expect(await status("/download", { origin, "sec-fetch-site": "same-origin" })).toBe(200);
  expect(await status("/", { "sec-fetch-site": "cross-site" })).toBe(200);
  expect(await status("/download", { "sec-fetch-site": "cross-site" })).toBe(403);
  expect(await status("/download", { host: `other.invalid:${port}` })).toBe(403);
  expect(await status("/order", { origin: "https://other.invalid" }, "POST")).toBe(403);
  expect(await status("/office-js/../package.json")).toBe(404);
  expect(await status("/order", {}, "POST")).toBe(400);
});
