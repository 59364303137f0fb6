import { fileURLToPath } from "node:url";
import { afterAll, afterEach, expect, test } from "@jest/globals";
import { Host } from "../../../preview/host/host";
import { closeBrowser, closePanes } from "../support/pane";
import { drive } from "./driver";

afterEach(closePanes);
afterAll(closeBrowser);

const sample = (name: string) =>
  Host.open(fileURLToPath(new URL(`../../fixtures/solver/${name}.xlsx`, import.meta.url)));

test("a Solver model is listed by its labels, solved, put in its cells and restored by a co-author", async () => {
  const host = await sample("inventory-chain");
  const before = host.toBook();
  const user = await drive(host);
  await user.click(/^Find my tables/);
  await user.see("has a Solver model");
  expect(await user.items("Changing cells")).toEqual(["Made Model!C3:G3"]);
  await user.click("Model!C3:G3", user.page.getByRole("list", { name: "Changing cells" }));
  await host.workbook.until(() => host.user.selection === "Model!C3:G3");

  await user.solve();
  await user.expectValues([6177.5]);
  expect(host.toBook().sheets[0]).toEqual(before.sheets[0]);
  await user.click("Put this plan in my cells");
  await user.see("agrees: 6,177.5");
  await user.button(/^Restore/).waitFor();
  expect(await user.page.getByText("Out of date").filter({ visible: true }).count()).toBe(0);

  const other = await drive(host, { user: host.join() });
  await other.button(/^Restore/).waitFor();
  await other.click(/^Restore/);
  await other.see("The earlier values are back");
  expect([host.toBook().sheets[0], host.toBook().names]).toEqual([before.sheets[0], before.names]);
});

test("an objective is added by pointing, and a network's plan goes into the cells too", async () => {
  const host = await sample("modes");
  const user = await drive(host);
  await user.click(/^Find my tables/);
  await user.see("has a Solver model");
  await user.click("Adjust first");
  host.user.select("Options!F10");
  await user.click("Minimise selection");
  await user.see("No changing cell feeds this cell");
  host.user.type("Options!A17:B17", [["Road bill", "=SUMPRODUCT(B3:D5,B10:D12)"]]);
  host.user.select("Options!B17");
  await user.click("Minimise selection");
  expect(await user.items("Further objectives")).toEqual(["Minimise Road bill Options!B17"]);
  await user.solve();
  await user.click("Put this plan in my cells");
  await user.see("The plan is in your cells");
  await user.expectValues([host.value("Options!B16"), host.value("Options!B17")] as number[]);
  expect(host.value("Options!B16")).toBeGreaterThan(1386);
});

test.each([
  ["array-formula", 6667.2222],
  ["binary-integer", 871],
])("%s gives %d", async (name, value) => {
  const user = await drive(await sample(name));
  await user.findAndSolve();
  await user.expectValues([value]);
});

test("a model that is not linear is refused at its cell", async () => {
  const user = await drive(await sample("if-refused"));
  await user.click(/^Find my tables/);
  await user.see("so the model is not linear");
  await user.button("Model!C6").waitFor();
  expect(await user.button("Solve").isDisabled()).toBe(true);
});
