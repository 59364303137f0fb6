import { afterEach, expect, test } from "@jest/globals";
import { readFileSync } from "node:fs";
import { Host } from "../../preview/host/host";
import { closeAddins, startAddin } from "../../preview/host/node-addin";

afterEach(closeAddins);

test("a co-author renames the sheet", async () => {
  const host = new Host();
  const { session } = await startAddin(host);
  session.beforeSync = () => host.join().renameSheet("Sheet1", "Costs");
  const name = await Excel.run(async (context) => {
    const sheet = context.workbook.worksheets.getActiveWorksheet().load("name");
    await context.sync();
    return sheet.name;
  });
  expect([name, session.syncs]).toEqual(["Costs", 1]);
});

test("the examples in the page on testing are tests that run", () => {
  const read = (path) => readFileSync(path, "utf8");
  const [inNode, inBrowser, ...others] = read("docs/testing.md").match(/^test\(.*?^}\);$/gms);
  expect(read("test/host/manual.test.ts")).toContain(inNode);
  expect(read("test/e2e/harness.test.ts")).toContain(inBrowser);
  expect(others).toEqual([]);
});
