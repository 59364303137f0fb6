import { describe, expect, test } from "@jest/globals";
import { readFileSync } from "node:fs";
import { inspectModel } from "../../src/excel/flows";
import { listModels, updateModel } from "../../src/excel/models";
import { listResults } from "../../src/excel/results";
import { samples } from "../../src/stored/lines";
import { storedSetups } from "../../src/stored/stored-setups";
import { Host } from "../../preview/host/host";
import { beside, open, rowOf } from "../excel/support";
import { readBook } from "../support/read-book";
import "../support/web-worker";

// The file stands for the workbooks that people have saved. It is never made again: a new format gets a new file.
const FILE = "test/fixtures/stored/format-2.xlsx";
const SETUPS = JSON.parse(readFileSync("test/fixtures/stored/format-2.json", "utf8"));
const SHEET = "Model Paper mills";

async function opened() {
  const { host, user } = await open(await Host.open(FILE));
  const network = async () => (await listModels())[0];
  const at = (label: string, column = "B", nth = 0) =>
    beside(host, label, nth, SHEET).replace("!B", `!${column}`);
  return { host, user, network, at, status: () => host.text("'Plan - Paper mills'!A3") };
}

test("the command line reads a network and a Solver model of format 2", async () => {
  const stored = storedSetups(await readBook(FILE));
  expect(stored.map(({ setup, faults, notices }) => [setup, faults, notices])).toEqual(
    SETUPS.map((setup) => [setup, [], []]),
  );
});

test("the add-in reopens them, and finds the network's result current", async () => {
  await opened();
  const models = await listModels();
  expect(models.map(({ setup }) => setup)).toEqual(SETUPS);
  expect(await listResults(models[0])).toMatchObject([{ state: "current" }]);
});

test.each([
  ["an importance", "Importance", "B", 3],
  ["a range's role", "Capacity", "A", "Minimum"],
  ["a range's objective", "Value per unit", "C", "CO2 (kg)"],
  ["a rule's bound", "Rule", "G", 301],
  ["a change", "Change", "I", 1.2],
])(
  "the result sheet says by itself that it is out of date once someone changes %s",
  async (_, label, column, typed) => {
    const { user, at, status } = await opened();
    expect(status()).toBe("");
    user.type(at(label, column), typed);
    expect(status()).toMatch(/^Out of date/);
  },
);

describe("a network's tables", () => {
  test("follow their cells, and Solver's model its sheet", async () => {
    const { host, user, network } = await opened();
    user.insert("'Paper mills'!1:2");
    user.delete("Bakery!1:1");
    user.renameSheet("Bakery", "O'Hare");
    const [, solver] = await listModels();
    expect([solver.setup.sheet, solver.faults]).toEqual(["O'Hare", []]);
    expect((await network()).setup.tables[0].from.top).toBe(SETUPS[0].tables[0].from.top + 2);
    expect([await listResults(await network()), host.text("'Plan - Paper mills'!A3")]).toMatchObject([
      [{ state: "current" }],
      "",
    ]);
  });

  test("take in a lane that is inserted at their edge, and keep it through an edit", async () => {
    const { user, network, status } = await opened();
    user.insert("'Paper mills'!49:49");
    user.type("'Paper mills'!A49:E49", [["Lyon", "Munich", "Truck", 50, 50]]);
    const grown = await network();
    expect(grown.notices).toMatchObject([{ code: "table-grew", cell: "'Paper mills'!A49" }]);
    expect(status()).toMatch(/^Out of date/);
    const edited = await updateModel(grown.id, (setup) => {
      setup.tables[0].columns[2].role = "unused";
      return setup;
    });
    expect([edited.notices, (await inspectModel(edited.id)).overview.openLanes]).toEqual([[], 27]);
  });

  test("name a range that was deleted, unless it was not used", async () => {
    const { user, network, at } = await opened();
    user.delete("'Paper mills'!G:G");
    expect((await network()).faults).toEqual([]);
    user.delete("'Paper mills'!C:C");
    expect((await network()).faults.map(({ code, cell }) => [code, cell])).toEqual([
      ["deleted-range", at("Mode")],
      ["deleted-range", at("Demand")],
    ]);
  });
});

test.each([
  ["Importance", "B", -1, "0 or more"],
  ["Importance", "A", "Importanse", 'the row for "Importance"'],
  ["Service level", "B", 90, "from 0.5 to 1"],
  ["Capacity", "A", "Throughput", "is not a setting here"],
  ["From", "B", "", 'has no "From"'],
  ["Rule", "A", "", 'the row for "Rule"'],
  ["Rule", "G", "lots", '"lots" is not a number'],
  ["Rule", "E", "Rial", 'Did you mean "Rail"?'],
  ["Change", "C", "demnd", 'Did you mean "demand"?'],
  ["Change", "I", -1, "For 10% less"],
])("%s, column %s: %j is refused at its cell", async (label, column, typed, words) => {
  const { user, network, at } = await opened();
  const cell = at(label, column);
  user.type(cell, typed);
  expect((await inspectModel((await network()).id)).faults).toMatchObject([
    { cell, message: expect.stringContaining(words) },
  ]);
});

test("a rule that a co-author types in a new row holds", async () => {
  const { user, network, at, status } = await opened();
  const cell = at("Rule", "A");
  user.insert(rowOf(cell));
  user.type(cell, [["Rule", "", "Linz", "", "", "", "", 350]]);
  expect((await network()).setup.rules).toMatchObject([{ from: "Linz", atMost: 350 }, { mode: "Rail" }]);
  expect(status()).toMatch(/^Out of date/);
});

test("the manual has every label", () => {
  const page = readFileSync("docs/shared-workbooks.md", "utf8");
  const lines = ([undefined, "network", "solver"] as const).flatMap(samples).flatMap((part) => part.lines);
  expect(
    lines.map(({ label }) => label).filter((label) => label !== "Table" && !page.includes(`\`${label}\``)),
  ).toEqual([]);
});
