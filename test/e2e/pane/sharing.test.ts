import { afterAll, afterEach, expect, test } from "@jest/globals";
import { Host } from "../../../preview/host/host";
import { closeBrowser, closePanes } from "../support/pane";
import { drive, expectedValues, hostWith, resultSheets, SMALL } from "./driver";

afterEach(closePanes);
afterAll(closeBrowser);

test("the model, its settings and the state of its results are there when the file is opened again", async () => {
  const host = new Host();
  const first = await drive(host);
  await first.insertVaccines();
  await first.unfold("Settings");
  await first.choose("Chances are of", "Loss");
  await first.solve();
  await first.pane.close();

  const reopened = await Host.open(await host.save());
  const user = await drive(reopened);
  await user.see("Chances are of: loss");
  await user.click("Result");
  await user.see("Up to date");
  reopened.user.type("Vaccines!F7", 40);
  await user.see("Out of date");
  await user.hear("The result is out of date.");
  reopened.user.type("Vaccines!F7", "(25,29,33)");
  await user.see("Up to date");
  await user.solve();
  await user.expectValues(expectedValues("vaccines-loss"));
});

test("a co-author's changes show in the other pane, which writes nothing", async () => {
  const host = hostWith(SMALL);
  const colleague = host.join();
  const [ann, bob] = [await drive(host), await drive(host, { user: colleague })];
  await ann.see("Who should ship");
  await bob.adoptTables();
  await ann.see("Total supply 70");
  await ann.solve();

  const written = [];
  host.workbook.listen(
    (change, author) => author === host.user.person && change.kind !== "settled" && written.push(change),
  );
  await bob.type("Name", "Freight", await bob.unfold("Cost"));
  await ann.see("Out of date");
  await ann.click("Model");
  await ann.see("Freight");
  colleague.type("Data!D3", 45);
  await ann.see("Total supply 85");
  colleague.insert("Data!1:2");
  await ann.see("Data!B5:C6");
  expect(written).toEqual([]);

  await Promise.all([ann.solve(), bob.solve()]);
  await Promise.all([ann, bob].map((user) => user.expectValues([20 * 1 + 25 * 2])));
  expect(resultSheets(host)).toHaveLength(3);
  expect(written).not.toEqual([]);
});

test("a cell that changes during the solve makes the result out of date", async () => {
  const host = hostWith(SMALL);
  const user = await drive(host);
  await user.adoptTables();
  await user.page.context().route("**/*.wasm", (route) => {
    host.join().type("Data!B3", 4);
    return route.continue();
  });
  await user.solve();
  await user.expectValues([85]);
  await user.see("Out of date");
});

test("a deleted range is named, and can be picked again; a deleted model leaves the pane", async () => {
  const host = hostWith([...SMALL, [], ["Lyon", 45], ["Graz", 5]]);
  const user = await drive(host);
  await user.click(/^Pick ranges by hand/);
  await user.see("In the sheet, select a table");
  host.user.select("Data!A1:D5");
  await user.click("Add objective from selection");
  await user.see("Total supply 70");
  host.join().delete("Data!D:D");
  await user.see(/supply.*deleted/i);
  await user.unfold("Supply, demand and capacity");
  await user.see("Deleted. Pick it again.");
  host.user.select("Data!A7:B8");
  await user.click("Use selection for Supply");
  await user.see("Total supply 50");

  host.join().deleteSheet(host.sheetNames()[1]);
  await user.see("Who should ship");
});
