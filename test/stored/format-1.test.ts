import { expect, test } from "@jest/globals";
import { readFileSync } from "node:fs";
import { createModel, listModels, updateModel } from "../../src/excel/models";
import { listResults } from "../../src/excel/results";
import { storedSetups } from "../../src/stored/stored-setups";
import { readBook } from "../support/read-book";
import { area, beside, COST, depots, depotSetup, open } from "../excel/support";
import { Host } from "../../preview/host/host";

// The file stands for the workbooks that people have saved. It is never made again: a new format gets a new file.
const FILE = "test/fixtures/stored/format-1.xlsx";

const list = (column: string) => ({
  layout: "list",
  values: area(`Data!${column}12:${column}17`),
  sources: area("Data!A12:A17"),
  destinations: area("Data!B12:B17"),
});

const SETUP = {
  ...depotSetup(),
  demand: [...depotSetup().demand, { values: area("Data!D7:D9"), names: area("Data!A7:A9") }],
  capacity: list("F"),
  objectives: [
    { ...COST, s: 0.8, t: 0.2, best: 50, worst: 120, low: list("C"), high: list("D"), survival: list("E") },
    {
      ...COST,
      name: "Profit",
      sense: "max",
      values: {
        layout: "transposed",
        values: area("Data!B7:C9"),
        sources: area("Data!B6:C6"),
        destinations: area("Data!A7:A9"),
      },
    },
  ],
  options: {
    method: "intuitionistic",
    wholeUnits: true,
    supply: "atMost",
    demand: "exactly",
    probability: "loss",
    timeLimit: 5,
  },
};

test("the command line reads a model of format 1", async () => {
  expect(storedSetups(await readBook(FILE))).toEqual([
    { sheet: "Model Depots", setup: SETUP, faults: [], notices: [] },
  ]);
});

test("the add-in reopens it, finds its result current, and can change it", async () => {
  await open(await Host.open(FILE));
  const [model] = await listModels();
  expect(model.setup).toEqual(SETUP);
  expect(await listResults(model)).toMatchObject([{ sheet: "Result", kind: "result", state: "current" }]);
  await updateModel(model.id, (setup) => ({ ...setup, capacity: undefined }));
  expect(await listResults(model)).toMatchObject([{ state: "outOfDate" }]);
});

test("the manual's labels, words and formula are those of the sheet", async () => {
  const page = readFileSync("docs/shared-workbooks.md", "utf8");
  const { host, user } = await open(depots());
  await createModel(depotSetup([COST]));
  const lines = [...page.split("\n### ")[0].matchAll(/^\| `(.+?)` +\|(.+?)\|(.+?)\|$/gm)];
  const labels = host
    .values("'Model Depots'!A6:A40")
    .flat()
    .filter((label) => label && label !== "Table");
  expect(lines.map(([, label]) => label)).toEqual(labels);
  const words = (text: string) => [...text.matchAll(/`(.+?)`/g)].map(([, word]) => word);
  for (const [, label, allowed, blank] of lines) {
    for (const word of words(blank)) expect(host.text(beside(host, label))).toBe(word);
    for (const word of words(allowed)) {
      user.type(beside(host, label), word);
      expect(storedSetups(host.toBook())[0].faults).toEqual([]);
    }
  }
  user.type(beside(host, "Capacity"), /`(=ROWS.+?)`/.exec(page)![1]);
  expect((await listModels())[0].setup.capacity?.values).toEqual(area("Data!B3:E6"));
});
