import { afterEach, describe, expect, jest, test } from "@jest/globals";
import { Host } from "../../preview/host/host";
import { describeFault } from "../../src/excel/faults";
import { findTables, inspectModel, solveModel, type SolvedModel } from "../../src/excel/flows";
import { createModel, deleteModel, listModels, updateModel } from "../../src/excel/models";
import { listResults } from "../../src/excel/results";
import { writeReport } from "../../src/excel/write-report";
import "../support/web-worker";
import { anotherPage, area, beside, COST, depots, depotSetup, faultOf, open, plainReport } from "./support";

// The ways in which Excel is harsher than its API suggests.

afterEach(() => void jest.useRealTimers());

async function leastCost(host = depots()) {
  const opened = await open(host);
  return { ...opened, id: (await createModel(depotSetup([COST]))).id };
}

function cost({ outcome }: SolvedModel) {
  return outcome.status === "infeasible" ? null : outcome.objectives[0].value;
}

async function states(host: Host, sheet?: string) {
  const [{ state }] = await listResults((await listModels())[0]);
  return [host.value(`'${sheet}'!A3`), state];
}

describe("under manual calculation", () => {
  /** North to Ayr costs G1, which has gone from 1 to 2 since the last F9. So the best plan costs 55 + 10. */
  async function stale() {
    const host = depots();
    host.user.type("G1", 1);
    host.user.type("B2", "=G1");
    const opened = await leastCost(host);
    host.workbook.calculationMode = "Manual";
    host.user.type("Data!G1", 2);
    return opened;
  }

  test("a solve calculates first and says so, and its sheet is calculated too", async () => {
    const { host, id } = await stale();
    const solved = await solveModel(id);
    expect(cost(solved)).toBe(65);
    expect(solved.outcome.notices.map(({ code }) => code)).toContain("manual-calculation");
    expect(await states(host, solved.sheet)).toEqual(["", "current"]);
    const before = host.toBook();
    host.user.calculate();
    expect(host.toBook()).toEqual(before);
  });

  test("a setting that is a formula is brought up to date as well", async () => {
    const { host, user, id } = await stale();
    user.type("Data!G2", false);
    user.type(beside(host, "Whole units"), "=Data!G2");
    user.type("Data!G2", true);
    expect((await solveModel(id)).overview.options.wholeUnits).toBe(true);
  });

  test("finding tables calculates; the pane's own looks do not", async () => {
    const { host, id } = await stale();
    await inspectModel(id);
    expect(host.value("Data!B2")).toBe(1);
    await findTables();
    expect(host.value("Data!B2")).toBe(2);
  });
});

test.each(["R1_Costs", "C2C"])("a sheet named %s is quoted in every formula", async (name) => {
  const { host, user, id } = await leastCost();
  user.renameSheet("Data", name);
  const { sheet } = await solveModel(id);
  const formulas = host
    .toBook()
    .sheets.find((other) => other.name === sheet)!
    .formulas!.flat();
  expect(formulas.filter((formula) => formula!.includes(`'${name}'!`))).not.toEqual([]);
  expect(formulas.filter((formula) => formula!.includes(`${name}!`))).toEqual([]);
});

describe("with another workbook in front", () => {
  test("a result waits, says why, and is written when the user is back", async () => {
    const { host, user, id } = await leastCost();
    user.turnAway();
    const onProgress = ({ step }) => /Another workbook is in front/.test(step) && user.turnAway(false);
    const { sheet } = await solveModel(id, { onProgress });
    expect(await states(host, sheet)).toEqual(["", "current"]);
  });

  test("the wait can be cancelled", async () => {
    const { host, user, id } = await leastCost();
    user.turnAway();
    const controller = new AbortController();
    const onProgress = ({ step }) => /Another workbook/.test(step) && controller.abort();
    expect((await faultOf(solveModel(id, { onProgress, signal: controller.signal }))).code).toBe("cancelled");
    expect(host.sheetNames()).toHaveLength(2);
  });

  test("a sheet that was begun is finished, and set up for print", async () => {
    const { host, user, session } = await open();
    session.beforeSync = () => user.turnAway(host.sheetNames().includes("Plan"));
    await writeReport(plainReport([["Title"], [1]], { gridlines: false }));
    expect(host.values("Plan!A1:A2")).toEqual([["Title"], [1]]);
    expect(host.sheet("Plan").print.zoom).toEqual({ horizontalFitToPages: 1, verticalFitToPages: 0 });
  });

  test("saving or deleting a model names the cause", async () => {
    const { user, id } = await leastCost();
    user.turnAway();
    expect((await faultOf(createModel(depotSetup()))).code).toBe("inactive");
    expect((await faultOf(deleteModel(id))).code).toBe("inactive");
  });
});

describe("a sync that Excel never answers", () => {
  const rename = (id: string, name: string) => updateModel(id, (setup) => ({ ...setup, name }));

  test.each([
    ["an edit", (id: string) => rename(id, "Lost")],
    ["saving a model", () => createModel(depotSetup())],
    ["deleting a model", deleteModel],
  ])("at any point of %s holds up nothing for more than a minute", async (_, act) => {
    const { host, user, session, id } = await leastCost();
    const another = async () => {
      for (const name of host.sheetNames().slice(2)) user.deleteSheet(name);
      return (await createModel(depotSetup())).id;
    };
    const [first, start] = [await another(), session.syncs];
    await act(first);
    const syncs = session.syncs - start;
    jest.useFakeTimers({ doNotFake: ["nextTick", "performance", "setImmediate", "queueMicrotask"] });
    for (let sync = 1; sync <= syncs; sync++) {
      const [other] = await Promise.all([another(), jest.advanceTimersByTimeAsync(1000)]);
      const at = session.syncs + sync;
      session.beforeSync = (number) => number === at && new Promise(() => {});
      let name: string | undefined;
      void act(other).catch((error) => expect(describeFault(error).code).toBe("no-answer"));
      void rename(id, `Try ${sync}`).then(({ setup }) => (name = setup.name));
      await jest.advanceTimersByTimeAsync(61_000);
      expect(name).toBe(`Try ${sync}`);
    }
  });
});

test("any number of reads at once stay within Office's queue of 50", async () => {
  await leastCost();
  const lists = await Promise.all(Array.from({ length: 70 }, listModels));
  expect(lists.map(({ length }) => length)).toEqual(new Array(70).fill(1));
});

test("a page that a formula started waits for its pane to be opened", async () => {
  const { session } = await open(depots(), { hidden: true });
  const { paneShown } = await anotherPage(() => import("../../src/excel/visibility"));
  let shown = false;
  const showing = paneShown(await Office.onReady()).then(() => (shown = true));
  await listModels();
  await listModels();
  expect(shown).toBe(false);
  session.showPane(true);
  await showing;
});

test("sites that are Geography cells match by name, and the result is current", async () => {
  const host = depots();
  // The supplies stand apart, in the other order: by position, South would have the 5.
  host.user.type("G2", [["South", 25], ["North", 5]]); // prettier-ignore
  for (const names of ["A2:A3", "G2:G3"]) host.user.link(names);
  await open(host);
  const setup = depotSetup([COST]);
  setup.supply = [{ values: area("Data!H2:H3"), names: area("Data!G2:G3") }];
  const solved = await solveModel((await createModel(setup)).id);
  // North sends its 5 to Ayr at 1; South 5 to Ayr at 5, 15 to Bath at 2 and 5 to Cork at 6.
  expect([cost(solved), solved.overview.sites.slice(0, 2).sort()]).toEqual([90, ["North", "South"]]);
  expect(await states(host, solved.sheet)).toEqual(["", "current"]);
  host.user.type("Data!G2", "=1/0");
  expect((await states(host, solved.sheet))[1]).toBe("outOfDate");
});

test("dates count from 1904 where the workbook's do, and the result is current", async () => {
  const host = depots();
  host.workbook.date1904 = true;
  // 1 January 2024 is day 45,292 from 1900, and 1,462 fewer from 1904.
  host.user.type("B1", [[43_830, 43_831, 43_832]]);
  host.user.format("B1:D1", { numberFormat: "yyyy-mm-dd" });
  const solved = await solveModel((await leastCost(host)).id);
  expect(solved.overview.sites.slice(2)).toEqual(["2024-01-01", "2024-01-02", "2024-01-03"]);
  expect(await states(host, solved.sheet)).toEqual(["", "current"]);
});

test("Undo is never cleared unannounced: Cancel says so beforehand, and a failure afterwards", async () => {
  const { session } = await open();
  const report = plainReport([["Title"], [1]]);
  const controller = new AbortController();
  let step = "";
  const onProgress = (progress) => ((step = progress.step), controller.abort());
  await faultOf(writeReport(report, { signal: controller.signal, onProgress }));
  expect([session.undoCleared, step]).toEqual([1, expect.stringMatching(/Cancel.*Undo/)]);
  session.failSync(3);
  expect([(await faultOf(writeReport(report))).message, session.undoCleared]).toEqual([
    expect.stringContaining("cleared Excel's Undo"),
    2,
  ]);
});

test("a sheet prints one page wide with its heading repeated, and its list has filter buttons", async () => {
  const { host } = await open();
  const filter = { top: 1, left: 0, height: 2, width: 2 };
  const rows = [["Title", null], ["From", "To"], ["a", "b"]]; // prettier-ignore
  await writeReport(plainReport(rows, { filter, repeatedRow: 1, gridlines: false }));
  expect(host.sheet("Plan")).toMatchObject({
    filter,
    showGridlines: false,
    print: {
      zoom: { horizontalFitToPages: 1, verticalFitToPages: 0 },
      titleRows: { top: 1, height: 1 },
      margins: { left: expect.closeTo(43.2) },
      rightFooter: "&P / &N",
    },
  });
});

describe.each([
  ["read-only", (host: Host, on: boolean) => (host.workbook.readOnly = on)],
  ["workbook-protected", (host: Host, on: boolean) => host.user.protectWorkbook(on)],
])("a workbook that is %s", (cause, lock) => {
  afterEach(async () => {
    for (const { id } of await listModels()) await deleteModel(id);
  });

  async function locked() {
    const host = depots();
    lock(host, true);
    return { before: host.toBook(), ...(await leastCost(host)) };
  }

  test("is solved, and its model changed, with nothing written", async () => {
    const { host, before, id } = await locked();
    const solved = await solveModel(id);
    expect([cost(solved), describeFault(solved.writeFault).code]).toEqual([55, cause]);
    // At most: North sends 15 to Bath at 4, South 10 to Ayr at 5 and 5 to Cork at 6.
    await updateModel(id, (setup) => ({
      ...setup,
      objectives: [{ ...COST, sense: "max" }],
      options: { ...setup.options, demand: "exactly" },
    }));
    expect(cost(await solveModel(id))).toBe(140);
    expect(await listModels()).toMatchObject([{ unsaved: true, notices: [{ code: "unsaved-model" }] }]);
    expect(host.toBook()).toEqual(before);
  });

  test("gets its result sheet once it is unlocked, and is not solved from cells that have moved", async () => {
    const { host, user, id } = await locked();
    lock(host, false);
    const { sheet } = await solveModel(id);
    expect(host.value(`'${sheet}'!A3`)).toBe("");
    user.insert("Data!2:2");
    expect(host.value(`'${sheet}'!A3`)).toBe("");
    expect((await faultOf(solveModel(id))).notices).toMatchObject([{ code: "moved-cells" }]);
  });
});
