// How long a formula keeps the page busy when its arguments are whole columns, and when they are bounded.
import assert from "node:assert/strict";
import { Host } from "../../preview/host/host";
import { closeBrowser, openPane } from "../e2e/support/pane";

const host = new Host();
// prettier-ignore
host.user.type("A1", [
  ["From", "To", "Cost", null, "Mill", 9, null, "Ayr", 4],
  ["Mill", "Ayr", 1, null, null, null, null, "Bath", 5],
  ["Mill", "Bath", 2],
]);
host.user.addSheet("Out");
const { page } = await openPane(host);
const browser = await page.context().newCDPSession(page);
await browser.send("Performance.enable", { timeDomain: "threadTicks" });

async function busySeconds(): Promise<number> {
  const { metrics } = await browser.send("Performance.getMetrics");
  return metrics.find(({ name }) => name === "TaskDuration")!.value;
}

async function time(demand: string, lanes: string): Promise<number> {
  const before = await busySeconds();
  host.user.type("Out!A1", `=NCPA.OBJECTIVES(Sheet1!E1:F1,Sheet1!${demand},,Sheet1!${lanes})`);
  await host.calculated();
  assert.equal(host.value("Out!B2"), 4 * 1 + 5 * 2);
  return (await busySeconds()) - before;
}

try {
  await time("H1:I2", "A1:C3");
  for (const [demand, lanes] of [
    ["H1:I2", "A1:C3"],
    ["H:I", "A:C"],
  ])
    // prettier-ignore
    console.log(`${demand} and ${lanes}: the page was busy for ${(await time(demand, lanes)).toFixed(2)} s`);
} finally {
  await closeBrowser();
}
