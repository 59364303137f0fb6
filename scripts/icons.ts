// Draws the PNG icons that Office needs from assets/icons/icon.svg.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { findBrowser } from "../test/e2e/support/find-browser";
import { ROOT } from "./paths.js";

const folder = join(ROOT, "assets/icons");
const browser = await chromium.launch({ executablePath: findBrowser() });
const page = await browser.newPage();
await page.setContent(`<body style="margin:0">${readFileSync(join(folder, "icon.svg"), "utf8")}</body>`);
for (const size of [16, 32, 64, 80, 128]) {
  await page.setViewportSize({ width: size, height: size });
  await page.screenshot({ path: join(folder, `icon-${size}.png`), omitBackground: true });
}
await browser.close();
