import { expect } from "@jest/globals";
import axe from "axe-core";
import { join } from "node:path";
import type { Page } from "playwright-core";

/** Controls under the corner where Office draws its menu, and anything that makes the pane scroll sideways. */
function misfits(): string[] {
  const inCorner = [...document.querySelectorAll("header button")].filter((control) => {
    const { right, top } = control.getBoundingClientRect();
    return right > innerWidth - 34 && top < 32;
  });
  const main = document.querySelector("main")!;
  const { scrollWidth, scrollHeight } = document.documentElement;
  return [
    ...inCorner.map(({ textContent }) => `${textContent} is in the corner`),
    ...(main.getBoundingClientRect().top < 32 ? ["the page is in the corner"] : []),
    ...(main.scrollWidth > main.clientWidth ? ["the page scrolls sideways"] : []),
    ...(scrollWidth > innerWidth || scrollHeight > innerHeight ? ["the frame scrolls"] : []),
  ];
}

/**
 * Holds one state of the pane to its size and to axe-core, which sees it stretched so that nothing is scrolled out
 * of sight. With NCPA_SCREENSHOTS set to a folder, it leaves a picture of both there.
 */
export async function expectSound(page: Page, state: string): Promise<void> {
  const folder = process.env.NCPA_SCREENSHOTS;
  const size = page.viewportSize()!;
  // Half-way through a button's fade, its text and its background are alike.
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.mouse.move(0, 0);
  const unfit = await page.evaluate(misfits);
  if (folder) await page.screenshot({ path: join(folder, `${state}.png`) });

  const hidden = await page.locator("main").evaluate((main) => main.scrollHeight - main.clientHeight);
  await page.setViewportSize({ ...size, height: size.height + hidden });
  if (folder) await page.screenshot({ path: join(folder, `${state}-whole.png`) });
  if (!(await page.evaluate("'axe' in window"))) await page.evaluate(axe.source);
  const { violations, passes } = await page.evaluate<axe.AxeResults>(
    "axe.run({ resultTypes: ['violations'] })",
  );
  await page.setViewportSize(size);

  const breaches = violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.failureSummary} ${node.html}`),
  );
  expect({ state, faults: [...unfit, ...breaches] }).toEqual({ state, faults: [] });
  expect(passes.length).toBeGreaterThan(0);
}
