import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { createModel, deleteModel, listModels, updateModel } from "../../src/excel/models";
import { areaAddress } from "../../src/cells/address";
import { setupAreas, type Setup } from "../../src/read/setup";
import { isDeleted } from "../../src/stored/reference";
import { startAddin } from "../../preview/host/node-addin";
import {
  anotherPage,
  area,
  AWKWARD_NAMES,
  beside,
  COST,
  depots,
  depotSetup,
  faultOf,
  open,
  rowOf,
  TIME,
} from "./support";

async function saved(setup = depotSetup()) {
  const opened = await open(depots());
  return { ...opened, id: (await createModel(setup)).id };
}

async function only() {
  const models = await listModels();
  expect(models).toHaveLength(1);
  return models[0];
}

async function addresses() {
  return setupAreas((await only()).setup)
    .map((range) => areaAddress(range).replace("Data!", ""))
    .join(" ");
}

const withOptions = (options: Setup["options"]) => (setup: Setup) => ({
  ...setup,
  options: { ...setup.options, ...options },
});
const withObjective = (name: string) => (setup: Setup) => ({
  ...setup,
  objectives: [...setup.objectives, { ...TIME, name }],
});

describe("a saved model", () => {
  test("comes back as it was, and reads plainly on its sheet", async () => {
    const { host, user } = await saved();
    expect(await only()).toMatchObject({
      sheet: "Model Depots",
      setup: depotSetup(),
      faults: [],
      notices: [],
    });
    expect(host.value(beside(host, "Demand rule"))).toBe("at least");
    expect(host.value(beside(host, "Values", 1).replace("!B", "!G"))).toBe("Data!$B$7:$D$8");
    expect(user.activeSheet).toBe("Data");
  });

  test("may be unfinished, and is filled in step by step", async () => {
    const { id } = await saved({ name: "Depots", supply: [], demand: [], objectives: [], options: {} });
    const { supply, demand } = depotSetup();
    expect((await only()).faults).toEqual([]);
    await Promise.all([
      updateModel(id, (setup) => ({ ...setup, objectives: [COST] })),
      updateModel(id, (setup) => ({ ...setup, supply, demand })),
      updateModel(id, withObjective("Time")),
    ]);
    expect((await only()).setup).toEqual(depotSetup());
  });

  test("keeps awkward names of models, objectives and sheets", async () => {
    const { user, id } = await saved(depotSetup(AWKWARD_NAMES.map((name) => ({ ...COST, name }))));
    for (const name of ["=Depot", "007", "O'Hare (#REF!)"]) {
      const sheet = name.startsWith("=") ? "Data" : (await only()).setup.supply[0].values.sheet;
      user.renameSheet(sheet, name);
      const { setup, faults } = await updateModel(id, (old) => ({
        ...old,
        name,
        capacity: old.objectives[0].values,
      }));
      expect([setup.name, setup.capacity?.values.sheet, faults]).toEqual([name, name, []]);
      expect(setup.objectives.map((objective) => objective.name)).toEqual(AWKWARD_NAMES);
    }
  });

  test("has a name of its own among several, a copied sheet included", async () => {
    const { user, id } = await saved();
    const second = await createModel(depotSetup([COST]));
    expect(second.setup.name).toBe("Depots 2");
    expect((await updateModel(second.id, (setup) => ({ ...setup, name: "DEPOTS" }))).setup.name).toBe(
      "DEPOTS 2",
    );
    await deleteModel(second.id);
    user.copySheet("Model Depots");
    expect((await listModels()).map(({ setup }) => setup.name).sort()).toEqual([
      "Depots (Model Depots (2))",
      "Depots (Model Depots)",
    ]);
    await deleteModel(id);
    expect((await only()).setup.name).toBe("Depots");
    expect((await faultOf(updateModel(id, (setup) => setup))).code).toBe("model-gone");
  });

  test("reads back as given after any run of changes", async () => {
    const { id } = await saved();
    const table = fc.constantFrom(COST.values, TIME.values, {
      layout: "list" as const,
      values: area("Data!K2:K9"),
    });
    const objective = fc.record(
      {
        name: fc.constantFrom("A", "B", "C", "D"),
        sense: fc.constantFrom("min", "max"),
        s: fc.constantFrom(0.5, 1),
        t: fc.constant(0),
        best: fc.integer(),
        values: table,
        low: table,
        survival: table,
      },
      { requiredKeys: ["name", "sense", "s", "t", "values"] },
    );
    const sites = fc.array(fc.constantFrom(...depotSetup().supply, { values: area("Data!H1:H2") }), {
      maxLength: 3,
    });
    const parts = fc.record({
      supply: sites,
      demand: sites,
      capacity: fc.option(table, { nil: undefined }),
      objectives: fc.uniqueArray(objective, { selector: ({ name }) => name }),
    });
    for (const part of fc.sample(parts, { seed: 4, numRuns: 25 })) {
      const setup = { ...depotSetup(), ...part };
      const { setup: read, faults } = await updateModel(id, () => setup);
      expect([read, faults]).toEqual([setup, []]);
    }
  });
});

describe("its ranges", () => {
  test("follow inserted rows and columns, and a moved table", async () => {
    const { user } = await saved();
    user.insert("Data!1:2");
    user.insert("Data!C:C");
    user.move("Data!A8:E10", "Data!J20");
    expect(await addresses()).toBe("F4:F5 A4:A5 B6:E6 B3:E3 B4:E5 A4:A5 B3:E3 K21:N22 J21:J22 K20:N20");
  });

  test("take in a source added after the last, and a destination before the first", async () => {
    const { user } = await saved();
    user.insert("Data!9:9");
    user.type("Data!A9", [["West", 1, 1, 1]]);
    user.insert("Data!4:4");
    user.type("Data!A4", [["West", 1, 1, 1, 9]]);
    user.insert("Data!B:B");
    user.type("Data!B1", [["Hull"], [2], [2], [2], [4], [], ["Hull"], [3], [3], [3]]);
    expect(await addresses()).toBe("F2:F4 A2:A4 B5:E5 B1:E1 B2:E4 A2:A4 B1:E1 B8:E10 A8:A10 B7:E7");
    expect((await only()).notices.map(({ code, cell }) => `${code} ${cell}`).sort()).toEqual(
      ["A10", "A4", "B1", "B7"].map((cell) => `table-grew Data!${cell}`),
    );
  });

  test("take in a source before the first, and leave it out when picked again", async () => {
    const { user, id } = await saved(depotSetup([COST]));
    user.insert("Data!2:2");
    user.type("Data!A2", [["West", 1, 1, 1, 9]]);
    expect(await addresses()).toBe("E2:E4 A2:A4 B5:D5 B1:D1 B2:D4 A2:A4 B1:D1");
    const supply = [{ values: area("Data!E3:E4"), names: area("Data!A3:A4") }];
    expect((await updateModel(id, (setup) => ({ ...setup, supply }))).setup.supply).toEqual(supply);
  });

  test.each([
    [[null]],
    [["Total", 6, 6, 9, 40]],
    [["Summe", 6, 6, 9, 40]],
    [["Prices as of May"]],
    [[null, 1, 1, 1, 1]],
  ])("do not take in the inserted row %j", async (row) => {
    const { user } = await saved(depotSetup([COST]));
    user.insert("Data!4:4");
    user.type("Data!A4", [row]);
    expect(await addresses()).toBe("E2:E3 A2:A3 B5:D5 B1:D1 B2:D3 A2:A3 B1:D1");
    expect((await only()).notices).toEqual([]);
  });

  test("bring a notice of a row typed below a list, but not of a tableau's corner total", async () => {
    const { user, id } = await saved(depotSetup([COST]));
    user.type("Data!E4", 40);
    user.type("Data!H1", [
      ["North", 20],
      ["South", 20],
      ["West", 5],
    ]);
    expect((await only()).notices).toEqual([]);
    const supply = [{ values: area("Data!I1:I2"), names: area("Data!H1:H2") }];
    const { setup, notices } = await updateModel(id, (old) => ({ ...old, supply }));
    expect(setup.supply).toEqual(supply);
    expect(notices).toMatchObject([{ code: "data-beyond-table", cell: "Data!H3" }]);
  });

  test("are reported by name when deleted, and can be picked again", async () => {
    const { host, user, id } = await saved();
    user.delete("Data!7:8");
    const { setup, faults } = await only();
    expect(faults[0]).toEqual({
      code: "deleted-range",
      message: 'The range that held the values of "Time" was deleted. Undo that, or pick it again.',
      cell: beside(host, "Values", 1),
    });
    expect(isDeleted(setup.objectives[1].values.values)).toBe(true);
    expect((await updateModel(id, withOptions({ method: "fuzzy" }))).faults).toEqual(faults);
    const objectives = [COST, { ...COST, name: "Time" }];
    expect((await updateModel(id, (old) => ({ ...old, objectives }))).faults).toEqual([]);
    user.deleteSheet("Data");
    expect((await only()).faults.map(({ code }) => code)).toEqual(new Array(10).fill("deleted-range"));
  });

  test("are not saved on a sheet that has gone since they were picked", async () => {
    const { host, user } = await open(depots());
    user.renameSheet("Data", "Other");
    expect((await faultOf(createModel(depotSetup()))).code).toBe("gone");
    expect(host.sheetNames()).toEqual(["Other"]);
  });
});

describe("saving a change", () => {
  test("keeps notes beside, between and below the lines", async () => {
    const { host, user, id } = await saved();
    const aim = beside(host, "Aim");
    user.insert(rowOf(aim));
    user.type(aim.replace("!B", "!A"), [["Ask Finance", "about this"]]);
    const notes = [
      aim,
      beside(host, "Values").replace("!B", "!H"),
      beside(host, "Best").replace("!B", "!C"),
      "'Model Depots'!B70",
    ];
    for (const note of notes.slice(1)) user.type(note, "about this");
    await updateModel(id, (setup) => ({ ...setup, objectives: [setup.objectives[1]] }));
    const { setup, faults } = await updateModel(id, withObjective("Risk"));
    expect([setup.objectives, faults]).toEqual([[TIME, { ...TIME, name: "Risk" }], []]);
    expect(notes.map((note) => host.value(note))).toEqual(notes.map(() => "about this"));
  });

  test.each([1, 2, 3, 4, 5, 6])("keeps what a co-author types before sync %d", async (sync) => {
    const { host, session, id } = await saved();
    const at = session.syncs + sync;
    session.beforeSync = (number) => number === at && host.join().type(beside(host, "Tolerance (s)", 1), 0.5);
    const { setup } = await updateModel(id, (old) =>
      withOptions({ method: "fuzzy" })({ ...old, objectives: old.objectives.slice(1) }),
    );
    expect(setup).toMatchObject({ options: { method: "fuzzy" }, objectives: [{ name: "Time", s: 0.5 }] });
  });

  test("starts again when a co-author inserts a row after the reading", async () => {
    const { host, session, id } = await saved();
    const [at, method] = [session.syncs + 5, beside(host, "Method")];
    session.beforeSync = (number) => {
      if (number !== at) return;
      host.user.insert(rowOf(method));
      host.user.type(method, "a note");
    };
    expect((await updateModel(id, withOptions({ method: "fuzzy" }))).setup.options.method).toBe("fuzzy");
    expect(host.value(method)).toBe("a note");
  });

  test("keeps both objectives when two people add one at once", async () => {
    const { host, session, id } = await saved();
    const other = await startAddin(host, { user: host.join() });
    // Each page has its own queue of changes, so the other person needs modules of their own.
    const theirs = await anotherPage(() => import("../../src/excel/models"));
    const at = session.syncs + 6;
    session.beforeSync = (number) =>
      number === at && other.run(() => theirs.updateModel(id, withObjective("Theirs")));
    const { setup, faults } = await updateModel(id, withObjective("Ours"));
    expect([setup.objectives.map(({ name }) => name), faults]).toEqual([
      ["Cost", "Time", "Ours", "Theirs"],
      [],
    ]);
  });

  test("brings back a line that was deleted", async () => {
    const { host, user, id } = await saved();
    user.delete(rowOf(beside(host, "Method")));
    user.delete(rowOf(beside(host, "Low")));
    const objectives = [{ ...COST, low: TIME.values }, TIME];
    const { setup } = await updateModel(id, (old) =>
      withOptions({ method: "fuzzy" })({ ...old, objectives }),
    );
    expect(setup).toEqual(withOptions({ method: "fuzzy" })(depotSetup(objectives)));
  });

  test("is refused by a protected sheet or a newer format, which stay as they are", async () => {
    const { host, user, id } = await saved();
    user.type("'Model Depots'!A1", "NCPA model sheet, format 3");
    const before = host.toBook();
    expect((await only()).faults).toMatchObject([{ code: "newer-format" }]);
    expect((await faultOf(updateModel(id, () => depotSetup([COST])))).notices[0].message).toContain(
      "newer release",
    );
    expect((await faultOf(deleteModel(id))).notices[0].code).toBe("newer-format");
    expect(host.toBook()).toEqual(before);

    user.type("'Model Depots'!A1", "NCPA model sheet, format 1");
    user.protectSheet("Model Depots");
    expect((await faultOf(updateModel(id, withOptions({ method: "fuzzy" })))).message).toContain(
      "Unprotect Sheet",
    );
    expect((await only()).setup).toEqual(depotSetup());
  });
});
