import { expect, test } from "@jest/globals";
import { Host } from "../../preview/host/host";
import type { Failure } from "../../preview/host/session";
import { cellAddress } from "../../src/cells/address";
import type { Book } from "../../src/cells/book";
import { describeFault } from "../../src/excel/faults";
import { analyseModel, findTables, solveModel, writeAnalysis } from "../../src/excel/flows";
import { createModel, listModels, updateModel } from "../../src/excel/models";
import { putPicture } from "../../src/excel/put-picture";
import { listEarlier, putPlan, restore } from "../../src/excel/put-plan";
import { listResults } from "../../src/excel/results";
import "../support/web-worker";
import { open } from "./support";

// Each flow is run once whole, and then again with each of its syncs failing in turn.

type Opened = Awaited<ReturnType<typeof open>>;

async function opening(file: string) {
  const opened = await open(await Host.open(`test/fixtures/${file}`));
  const own = opened.host.toBook();
  const [{ setup }] = await findTables();
  return { ...opened, own, setup, id: (await createModel(setup)).id };
}

function expectUntouched(host: Host, own: Book) {
  const { sheets, names } = host.toBook();
  expect({ sheets: sheets.slice(0, own.sheets.length), names }).toEqual(own);
}

/** A batch that only reads fails in one way. One that writes keeps none, half or all of its actions. */
async function failEach(
  { host, user, session }: Opened,
  flow: () => Promise<unknown>,
  check: (outcome: { answer?: unknown; error?: unknown }) => unknown,
  prepare?: () => unknown,
) {
  const kept = host.sheetNames().length;
  const reset = async () => {
    for (const name of host.sheetNames().slice(kept)) user.deleteSheet(name);
    await prepare?.();
  };
  await reset();
  const failures: [number, Failure["after"]][] = [];
  const start = session.syncs;
  session.beforeSync = (number, { Actions }) => {
    const writes = Actions.some(({ ActionType, Name }) => ActionType === 4 || Name === "Delete");
    for (const after of writes ? ["nothing", "half", "all"] : ["half"])
      failures.push([number - start, after]);
  };
  const answer = await flow();
  session.beforeSync = undefined;
  await check({ answer });

  for (const [sync, after] of failures) {
    await reset();
    const due = session.syncs + sync;
    session.failSync(sync, { after });
    const outcome = await flow().then(
      (answer) => ({ answer }),
      (error) => ({ error }),
    );
    expect(session.syncs).toBeGreaterThanOrEqual(due);
    if ("error" in outcome) expect(describeFault(outcome.error).code).toBe("excel");
    await check(outcome);
  }
}

test.each([
  ["a network", "tables/depots-listed.xlsx", 8650],
  ["a Solver model", "solver/blend-both-sides.xlsx", 2786.36363636],
])("solving %s leaves a whole result or none", async (_, file, value) => {
  const opened = await opening(file);
  const { host, own, id } = opened;
  await failEach(
    opened,
    () => solveModel(id),
    ({ answer }) => {
      expectUntouched(host, own);
      if (answer) expect(answer.outcome.objectives[0].value).toBeCloseTo(value, 4);
      expect(host.sheetNames().slice(own.sheets.length + 1)).toEqual(answer?.sheet ? [answer.sheet] : []);
      if (answer?.sheet) expect(host.value(`'${answer.sheet}'!A3`)).toBe("");
    },
  );
});

test("saving a network leaves a whole model or none", async () => {
  const opened = await opening("tables/depots-listed.xlsx");
  const [first] = await listModels();
  await failEach(
    opened,
    () => createModel(opened.setup),
    async () => {
      expectUntouched(opened.host, opened.own);
      const models = await listModels();
      expect(opened.host.sheetNames()).toHaveLength(opened.own.sheets.length + models.length);
      for (const { setup, faults } of models)
        expect([setup.tables, faults]).toEqual([first.setup.tables, []]);
    },
  );
});

test("an edit of rules and scenarios leaves the model as it was, or as it was meant", async () => {
  const opened = await opening("tables/depots-listed.xlsx");
  const { overview } = await solveModel(opened.id);
  const [a, b] = overview.sites;
  const before = { rules: [{ name: "First", from: a, atMost: 900 }], scenarios: undefined };
  const after = {
    rules: [{ name: "New", from: b, atLeast: 10 }, ...before.rules],
    scenarios: [{ name: "More", changes: [{ what: "demand", times: 1.1 }] }],
  };
  const set = (wishes: object) => updateModel(opened.id, (setup) => ({ ...setup, ...wishes }));
  const meaning = ({ setup, faults }) =>
    JSON.stringify([setup, faults], (key, part) => (key === "cell" ? undefined : part));
  const states = [meaning(await set(after)), meaning(await set(before))];
  expect(states[0]).not.toBe(states[1]);
  await failEach(
    opened,
    () => set(after),
    async () => {
      expectUntouched(opened.host, opened.own);
      expect(states).toContain(meaning((await listModels())[0]));
    },
    () => set(before),
  );
});

test("writing an analysis leaves a whole sheet or none", async () => {
  const opened = await opening("tables/depots-listed.xlsx");
  const { inputs, analysis } = await analyseModel(opened.id, { kind: "outages" });
  await failEach(
    opened,
    () => writeAnalysis(inputs, analysis),
    async ({ answer }) => {
      expectUntouched(opened.host, opened.own);
      expect(opened.host.sheetNames().slice(opened.own.sheets.length + 1)).toEqual(answer ? [answer] : []);
    },
  );
});

test("putting a picture touches no cell, and leaves no sheet without it", async () => {
  const opened = await opening("tables/depots-listed.xlsx");
  const picture = {
    title: "Map",
    description: "",
    png: "iVBORw0KGgoAAAANSUhEUgAAAAQAAAAICAYAAAA=",
    width: 4,
    height: 8,
  };
  await failEach(
    opened,
    () => putPicture(picture),
    () => {
      expectUntouched(opened.host, opened.own);
      const added = opened.host.workbook.sheets.slice(opened.own.sheets.length + 1);
      expect(added.filter(({ shapes }) => shapes.length !== 1)).toEqual([]);
    },
  );
});

/** A Solver model with several changing ranges, which hold a formula, text, a blank and numbers. */
async function withPlan() {
  const opened = await opening("solver/several-areas.xlsx");
  const { host, user, id, setup } = opened;
  const { cellPlan } = (await solveModel(id)).outcome;
  const cells = cellPlan.blocks.flatMap(({ area: { top, left, height, width } }) =>
    Array.from({ length: height * width }, (_, k) => [top + Math.floor(k / width), left + (k % width)]),
  );
  const addresses = cells.map(([row, column]) => cellAddress(setup.sheet, row, column));
  const typeOwn = () =>
    addresses.forEach((cell, k) => user.type(cell, k < 3 ? [null, "'007", "=1+2"][k] : k));
  typeOwn();
  const { sheets, names } = host.toBook();
  const own = { sheets: sheets.slice(0, opened.own.sheets.length), names };
  const putBack = async () => {
    const [earlier] = await listEarlier(setup.sheet);
    if (earlier) expect(await restore(earlier)).toEqual({ state: "done" });
    expectUntouched(host, own);
  };
  return { opened, put: () => putPlan(setup.sheet, cellPlan), putBack, sheet: setup.sheet, id };
}

test("after putting a plan in the cells, however far it got, Restore gives back every one", async () => {
  const { opened, put, putBack } = await withPlan();
  const states = new Set();
  await failEach(opened, put, ({ answer }) => (states.add(answer?.state), putBack()));
  expect(states).toEqual(new Set(["done", "stopped", undefined]));
});

test("a Restore that fails can be made again", async () => {
  const { opened, put, putBack, sheet } = await withPlan();
  await failEach(opened, async () => restore((await listEarlier(sheet))[0]), putBack, put);
});

test("a plan in the cells leaves its result current, and a change of data does not", async () => {
  const { host, user, id, setup } = await opening("solver/blend-both-sides.xlsx");
  const { outcome, sheet } = await solveModel(id);
  const states = async () => [
    String(host.value(`'${sheet}'!A3`)).slice(0, 11),
    (await listResults((await listModels())[0]))[0].state,
  ];
  await putPlan(setup.sheet, outcome.cellPlan);
  expect(await states()).toEqual(["", "current"]);
  user.type("Model!C5", 96);
  expect(await states()).toEqual(["Out of date", "outOfDate"]);
});
