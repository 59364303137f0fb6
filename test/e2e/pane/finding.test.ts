import { readFileSync } from "node:fs";
import { afterAll, afterEach, expect, test } from "@jest/globals";
import { Host } from "../../../preview/host/host";
import { closeBrowser, closePanes } from "../support/pane";
import { drive, hostFrom, hostWith, largeTableau, resultSheets, SHEETS, SMALL, SOLVED } from "./driver";

afterEach(closePanes);
afterAll(closeBrowser);

const FILES = Object.entries(JSON.parse(readFileSync(`${SHEETS}expected.json`, "utf8"))).map(
  ([file, expected]) => ({ file, ...expected }),
);

test.each(FILES.filter(({ values }) => values))(
  "$file is found and solved in two clicks",
  async ({ file, values }) => {
    const host = await hostFrom(SHEETS + file);
    const before = host.toBook().sheets;
    const user = await drive(host);
    await user.click(/^Find my tables/);
    await user.see(/^\d+ sources$/);
    expect(host.toBook().sheets).toEqual(before);
    await user.click("Solve");
    await user.see(SOLVED);
    expect(user.clicks).toBe(2);
    await user.expectValues(values);
    expect(host.toBook().sheets.slice(0, before.length)).toEqual(before);
    expect(resultSheets(host)).toHaveLength(1);
  },
);

test.each(FILES.filter(({ refusedAt }) => refusedAt))(
  "$file is refused at $refusedAt, which a click selects",
  async ({ file, refusedAt }) => {
    const host = await hostFrom(SHEETS + file);
    const before = host.toBook();
    const user = await drive(host);
    await user.click(/^Find my tables/);
    await user.see("to mend before solving");
    await user.click(new RegExp(`!${refusedAt}$`));
    await host.workbook.until(() => host.user.selection.endsWith(`!${refusedAt}`));
    expect(await user.button("Solve").isDisabled()).toBe(true);
    expect(host.toBook()).toEqual(before);
  },
);

test("every bad cell is listed, and leaves the list when it is mended", async () => {
  const host = hostWith(largeTableau(8));
  const user = await drive(host);
  await user.adoptTables();
  host.user.type("Data!C2:C8", "soon");
  await user.see("7 things to mend");
  await user.click("Solve");
  await user.hear("Not solved: 7 things to mend.");
  await user.click("Show 2 more");
  expect(await user.button(/^Data!C\d$/).allTextContents()).toEqual(
    [2, 3, 4, 5, 6, 7, 8].map((row) => `Data!C${row}`),
  );
  expect(resultSheets(host)).toEqual([]);

  host.user.type("Data!C2:C8", 5);
  await user.see("64 open lanes");
  await user.gone(/mend/);
});

test("a title that says profit proposes to maximise, visibly, and the proposal follows its cells", async () => {
  const host = hostWith([["Profit"], ...SMALL.slice(1)]);
  const user = await drive(host);
  await user.click(/^Find my tables/);
  await user.see("Data!B3:C4");
  expect(await user.chosen("Role of Profit")).toBe("An objective to maximise");
  host.join().insert("Data!1:2");
  await user.see("Data!B5:C6");
  host.user.type("Data!A1:D7", "");
  await user.see("No tables found");
});

test("of several models, the one that was chosen is shown and solved, whatever comes before it", async () => {
  const sheets = [
    { name: "West", rows: [] },
    { name: "North", rows: largeTableau(4) },
    { name: "South", rows: SMALL },
  ];
  const host = Host.fromBook({ sheets, names: [] });
  const user = await drive(host);
  await user.click(/^Find my tables/);
  await user.see("16 open lanes");
  await user.choose("2 models were found", "2. South");
  expect(await user.page.innerText("main")).not.toContain("16 open lanes");
  await user.see("4 open lanes");
  host.join().type("West!A1", [["Time", "Bari", "Nice", "Supply"], ["Kiel", 1, 2, 9], ["Linz", 2, 1, 9], ["Demand", 4, 5, ""]]); // prettier-ignore
  await user.see("3 models were found");
  expect(await user.chosen("3 models were found")).toBe("3. South");
  await user.click("Solve");
  await user.see(SOLVED);
  await user.expectValues([85]);
});

test("a workbook without tables offers the other ways", async () => {
  const user = await drive(hostWith([["Shopping list"]]));
  await user.click(/^Find my tables/);
  await user.see("No tables found");
  await user.click(/^Pick ranges by hand/);
  await user.see("In the sheet, select a table");
});
