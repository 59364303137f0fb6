import { describe, expect, test } from "@jest/globals";
import { describeFault } from "../../src/excel/faults";
import {
  analyseModel,
  findTables,
  insertModel,
  inspectModel,
  solveModel,
  writeAnalysis,
} from "../../src/excel/flows";
import { createModel, listModels } from "../../src/excel/models";
import { listResults } from "../../src/excel/results";
import { cellAddress } from "../../src/cells/address";
import { EXAMPLES } from "../../src/examples";
import type { Host } from "../../preview/host/host";
import { startAddin } from "../../preview/host/node-addin";
import { workers } from "../support/web-worker";
import { anotherPage, AWKWARD_NAMES, beside, COST, depots, depotSetup, faultOf, open } from "./support";

type Solved = Awaited<ReturnType<typeof solveModel>>;

function values({ outcome }: Solved) {
  return outcome.status === "infeasible"
    ? []
    : outcome.objectives.map(({ value }) => Number(value.toFixed(4)));
}

async function leastCost() {
  const opened = await open(depots());
  return { ...opened, id: (await createModel(depotSetup([COST]))).id };
}

function cellsOf(host: Host, sheet: string) {
  return host.toBook().sheets.find(({ name }) => name === sheet)!;
}

/** A result's cells, without the record in its first row, which holds the time. */
function bodyOf(host: Host, sheet: string) {
  return {
    rows: cellsOf(host, sheet).rows.slice(1),
    charts: host.sheet(sheet).charts.map(({ series }) => series.length),
  };
}

function resultSheets(host: Host) {
  return host
    .toBook()
    .sheets.flatMap(({ name, rows }) => (rows[0]?.[0] === "NCPA result sheet, format 1" ? [name] : []));
}

test("the vaccine example is inserted, solved and analysed, and its sheets are not taken for input", async () => {
  const { host, user } = await open();
  const [example] = EXAMPLES;
  const model = await insertModel(example.build(), example.setup);
  expect([user.activeSheet, model.faults, model.notices]).toEqual([
    model.setup.supply[0].values.sheet,
    [],
    [],
  ]);
  const solved = await solveModel(model.id);
  expect(values(solved)).toEqual([410.3046, 4080.4908, 122.4884]);
  expect(user.activeSheet).toBe(solved.sheet);

  const { inputs, analysis } = await analyseModel(model.setup.name, { kind: "compare" });
  const sheet = await writeAnalysis(inputs, analysis);
  expect(await listResults(model)).toMatchObject([
    { sheet, state: "current" },
    { sheet: solved.sheet, state: "current" },
  ]);
  expect((await findTables()).map(({ setup }) => setup.supply[0].values)).toEqual([
    model.setup.supply[0].values,
  ]);

  const { top, left, sheet: data } = model.setup.supply[0].values;
  user.type(cellAddress(data, top, left), 99);
  for (const name of [sheet, solved.sheet]) expect(host.value(`'${name}'!A3`)).toMatch(/^Out of date/);
});

test("a model that was found is inspected without another read", async () => {
  const { user, session } = await open(depots());
  user.type("Data!C2", "=1/0");
  const [found] = await findTables();
  const syncs = session.syncs;
  expect([(await found.inspect()).faults, session.syncs]).toMatchObject([[{ cell: "Data!C2" }], syncs]);
});

test("a solve reads afresh, in few syncs, and its progress never falls", async () => {
  const { host, session, id } = await leastCost();
  const [shares, syncs] = [[0], session.syncs];
  expect(values(await solveModel(id, { onProgress: ({ done }) => shares.push(done) }))).toEqual([55]);
  expect(session.syncs - syncs).toBeLessThanOrEqual(16);
  expect(shares).toEqual([...shares].sort((a, b) => a - b));
  host.join().type("Data!B2", 2);
  expect(values(await solveModel(id))).toEqual([65]);
});

test("a source inserted after the last takes part, and the result says so", async () => {
  const { host, user, id } = await leastCost();
  user.insert("Data!4:4");
  user.type("Data!A4", [["West", 9, 9, 1, 5]]);
  const solved = await solveModel(id);
  expect(values(solved)).toEqual([45]);
  expect(JSON.stringify(cellsOf(host, solved.sheet!))).toContain("Row 4 was inserted");
  expect(host.value(`'${solved.sheet}'!A3`)).toBeFalsy();
});

test("bad cells and settings are named, an infeasible model is explained, and nothing is written", async () => {
  const { host, user, id } = await leastCost();
  user.type("Data!C2", "soon");
  expect((await faultOf(solveModel(id))).notices).toMatchObject([{ cell: "Data!C2" }]);
  user.type(beside(host, "Method"), "best");
  expect((await inspectModel(id)).faults).toMatchObject([{ cell: beside(host, "Method") }]);
  user.clear(beside(host, "Method"));
  user.type("Data!C2", [[4, 3, 1]]);
  expect((await solveModel(id)).outcome.status).toBe("infeasible");
  expect(host.sheetNames()).toEqual(["Data", "Model Depots"]);
});

test("awkward names come out as typed, and no formula needs the add-in", async () => {
  const { host, user, id } = await leastCost();
  user.renameSheet("Data", "O'Hare <b>");
  for (let k = 0; k < AWKWARD_NAMES.length; k += 4) {
    const names = AWKWARD_NAMES.slice(k, k + 4);
    ["A2", "A3", "B1", "C1"].forEach((cell, n) => user.type(`'O''Hare <b>'!${cell}`, `'${names[n]}`));
    const { sheet } = await solveModel(id);
    const { rows, formulas } = cellsOf(host, sheet!);
    const shown = rows.filter((_, row) => !host.sheet(sheet!).hiddenRows.has(row));
    expect(shown.flat()).toEqual(expect.arrayContaining(names));
    expect(JSON.stringify(rows)).not.toContain('"error"');
    expect(JSON.stringify(formulas)).not.toContain("NCPA.");
    expect(host.value(`'${sheet}'!A3`)).toBeFalsy();
  }
});

test("two people who solve at once get two whole sheets", async () => {
  const { host, session, id } = await leastCost();
  const other = await startAddin(host, { user: host.join() });
  const theirs = await anotherPage(() => import("../../src/excel/flows"));
  // Both have chosen the same name before either adds its sheet.
  let release: (() => void) | undefined;
  let met = false;
  session.beforeSync = other.session.beforeSync = (_, request) => {
    if (met || !JSON.stringify(request).includes("Being written")) return;
    met = release !== undefined;
    return release ? release() : new Promise<void>((resolve) => (release = resolve));
  };
  const [a, b] = await Promise.all([solveModel(id), other.run(() => theirs.solveModel(id))]);
  expect(resultSheets(host).sort()).toEqual([a.sheet, b.sheet].sort());
  expect(a.sheet).not.toBe(b.sheet);
  expect(bodyOf(host, a.sheet!)).toEqual(bodyOf(host, b.sheet!));
  expect((await listResults((await listModels())[0])).map(({ state }) => state)).toEqual([
    "current",
    "current",
  ]);
});

describe("a solve that fails", () => {
  test.each(["nothing", "half", "all", "edit mode", "Cancel"] as const)(
    "at each sync in turn (%s) does no harm",
    async (how) => {
      const { host, user, session, id } = await leastCost();
      const [own, start] = [host.toBook().sheets, session.syncs];
      const first = (await solveModel(id)).sheet!;
      const [whole, syncs] = [bodyOf(host, first), session.syncs - start];
      let faults = 0;

      for (let sync = 1; sync <= syncs; sync++) {
        for (const name of host.sheetNames().slice(own.length)) user.deleteSheet(name);
        const [at, controller] = [session.syncs + sync, new AbortController()];
        if (how === "edit mode") session.beforeSync = (number) => number === at && user.editCell();
        else if (how === "Cancel") session.beforeSync = (number) => number === at && controller.abort();
        else session.failSync(sync, { after: how });
        const { sheet, writeFault } = await solveModel(id, { signal: controller.signal }).catch((error) => ({
          sheet: undefined,
          writeFault: error,
        }));
        user.editCell(false);

        if (!sheet) {
          faults++;
          expect(describeFault(writeFault).code).toBe(
            { "edit mode": "edit-mode", Cancel: "cancelled" }[how as string] ?? "excel",
          );
        }
        expect(host.toBook().sheets.slice(0, own.length)).toEqual(own);
        expect(resultSheets(host)).toEqual(sheet ? [sheet] : []);

        expect(values(await solveModel(id))).toEqual([55]);
        const added = host.sheetNames().slice(own.length);
        expect(added).toHaveLength(sheet ? 2 : 1);
        for (const name of added) expect(bodyOf(host, name)).toEqual(whole);
      }
      // Once the sheet is whole, a failure to show it is no fault.
      expect(faults).toBeGreaterThanOrEqual(syncs - 3);
    },
  );

  test("leaves a sheet that says it is unfinished, if it cannot remove it", async () => {
    const { host, user, session, id } = await leastCost();
    session.beforeSync = () =>
      host.sheetNames().length === 3 && host.workbook.sheets[2].charts.length > 0 && user.editCell();
    await solveModel(id);
    expect(host.value(`'${host.sheetNames()[2]}'!A3`)).toMatch(/^Unfinished/);
  });

  test("only in writing still gives the plan", async () => {
    const { host, id } = await leastCost();
    host.workbook.readOnly = true;
    const solved = await solveModel(id);
    expect([values(solved), solved.sheet, describeFault(solved.writeFault).code]).toEqual([
      [55],
      undefined,
      "read-only",
    ]);
  });

  test("as its data sheet is deleted, at any sync, names the loss or marks the result", async () => {
    for (let sync = 1; sync <= 14; sync++) {
      const { host, user, session, addin, id } = await leastCost();
      const at = session.syncs + sync;
      session.beforeSync = (number) => number === at && user.deleteSheet("Data");
      const { sheet, writeFault } = await solveModel(id).catch((error) => ({
        sheet: undefined,
        writeFault: error,
      }));
      if (sheet) expect(host.value(`'${sheet}'!A3`)).toMatch(/^Out of date/);
      else expect(JSON.stringify(describeFault(writeFault))).toContain("was deleted");
      expect(resultSheets(host)).toEqual(sheet ? [sheet] : []);
      addin.close();
    }
  });

  test("as its worker crashes says so, and the next one works", async () => {
    const { host, id } = await leastCost();
    const crash = ({ step }: { step: string }) =>
      step === "Reading the tables" &&
      workers.forEach((worker) => worker.raise("error", { message: "out of memory" }));
    expect(await faultOf(solveModel(id, { onProgress: crash }))).toMatchObject({
      code: "solver",
      message: expect.stringContaining("Try again"),
    });
    expect(resultSheets(host)).toEqual([]);
    expect(values(await solveModel(id))).toEqual([55]);
  });
});
