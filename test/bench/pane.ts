import type { Problem } from "../../src/model/problem";
import { closeBrowser, openPane } from "../e2e/support/pane";
import { Host } from "../../preview/host/host";
import { tableauBook } from "../support/tableau-book";
import { duration } from "./measure";

// Runs in the page: notes when each step of the progress bar begins, and each time the page is blocked.
const WATCH = `{
  const log = (window.benchLog = { steps: [], blocks: [0] });
  document.addEventListener("click", () => log.steps.push(["Reading the workbook", performance.now()]), true);
  new MutationObserver(() => {
    const step = document.querySelector("footer [role=progressbar]")?.ariaLabel ?? "";
    if (log.steps.length && step !== log.steps.at(-1)[0]) log.steps.push([step, performance.now()]);
  }).observe(document.body, { subtree: true, childList: true, attributes: true });
  new PerformanceObserver((list) => log.blocks.push(...list.getEntries().map((task) => task.duration)))
    .observe({ type: "longtask" });
}`;

/** From a click on Solve to the finished result sheet, in a browser with the real office.js and the test host. */
export async function timePane(problem: Problem, expected: number[]): Promise<string> {
  const host = Host.fromBook(tableauBook(problem).book);
  try {
    const { page, session } = await openPane(host);
    page.setDefaultTimeout(300_000);
    await page.getByRole("button", { name: /^Find my tables/ }).click();
    await page.getByRole("button", { name: "Adjust first" }).click();
    await page.getByText(`${problem.supply.length} sources`).first().waitFor();
    await page.getByRole("progressbar").waitFor({ state: "hidden" });
    await page.waitForTimeout(2000);
    await page.evaluate(WATCH);
    const { syncs, hostMilliseconds, bytesSent, bytesReceived } = session;
    await page.getByRole("button", { name: "Solve", exact: true }).click();
    await page.getByRole("button", { name: "Solve again" }).waitFor();
    const { steps, blocks } = await page.evaluate<{ steps: [string, number][]; blocks: number[] }>(
      "benchLog",
    );

    const written = host.toBook().sheets.at(-1)!.rows.flat();
    const found = (value: number) => written.some((cell) => Math.abs(Number(cell) / value - 1) < 1e-8);
    if (!expected.every(found)) throw new Error("The result sheet lacks the expected values.");
    const spent = new Map<string, number>();
    steps.slice(0, -1).forEach(([step, start], k) => {
      const stage = /^(Finding|Balancing|Checking the plan)/.test(step) ? "Solving" : step;
      spent.set(stage, (spent.get(stage) ?? 0) + steps[k + 1][1] - start);
    });
    return [
      `${duration(steps.at(-1)![1] - steps[0][1])} in ${session.syncs - syncs} syncs`,
      `${((session.bytesSent + session.bytesReceived - bytesSent - bytesReceived) / 1e6).toFixed(1)} MB`,
      ...[...spent].map(([step, ms]) => `${step} ${duration(ms)}`),
      `inside the test host ${duration(session.hostMilliseconds - hostMilliseconds)}`,
      `longest block of the page ${duration(Math.max(...blocks))}`,
    ].join("; ");
  } finally {
    await closeBrowser();
  }
}
