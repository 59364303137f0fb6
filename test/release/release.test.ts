import { describe, expect, test } from "@jest/globals";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as library from "../../src";
import { listModels, updateModel } from "../../src/excel/models";
import { listResults } from "../../src/excel/results";
import { bookFromReports } from "../../src/examples";
import { modelReport } from "../../src/stored/model-report";
import { Host } from "../../preview/host/host";
import { DIST } from "../../scripts/paths.js";
import { ncpa, ncpaJson } from "../cli/support/ncpa";
import { beside, open } from "../excel/support";

// The fixtures were recorded from the first release, commit 12bfd14. They are never made again.
const FOLDER = "test/fixtures/release";
const recorded = (name: string) => JSON.parse(readFileSync(`${FOLDER}/${name}.json`, "utf8"));
const { flags, exports, types, functions } = recorded("interface");

/** Sentences may be reworded, and a lane's range widens with the runs that it spans. Only their types must stay. */
const FREE = /\.(?:message|reason|findings|steadyLanes\.\d+\.(?:least|most))$/;

/** Where an answer no longer says what the release's did. It may say more. */
function breaks(then: unknown, now: unknown, path = ""): string[] {
  const broken = [
    `${path}: ${JSON.stringify(then)?.slice(0, 80)} is now ${JSON.stringify(now)?.slice(0, 80)}`,
  ];
  if (typeof then !== typeof now || Array.isArray(then) !== Array.isArray(now)) return broken;
  if (FREE.test(path)) return [];
  if (typeof then === "number")
    return Math.abs(then - (now as number)) <= 1e-6 * Math.max(1, Math.abs(then)) ? [] : broken;
  if (typeof then !== "object" || then === null || now === null) return then === now ? [] : broken;
  if (Array.isArray(then) && Array.isArray(now)) {
    if (GROWING.test(path))
      return then.flatMap((old, k) =>
        now.some((item) => breaks(old, item).length === 0)
          ? []
          : `${path}[${k}] is gone: ${JSON.stringify(old).slice(0, 160)}`,
      );
    if (then.length !== now.length) return broken;
  }
  return Object.entries(then).flatMap(([key, value]) => breaks(value, now[key], `${path}.${key}`));
}

/** These lists may gain entries, in any order. */
const GROWING = /\.(?:notices|functions|runs|tornado\.\d+)$/;

test("the comparison sees a lost field, a changed number and a lost notice, and lets more be said", () => {
  const then = { plan: [[1, 2]], notices: [{ code: "a", message: "Old." }], gap: null };
  expect(
    breaks(then, { ...then, notices: [{ code: "b" }, { code: "a", message: "New." }], sites: [] }),
  ).toEqual([]);
  expect(breaks(then, { plan: [[1, 2.001]], notices: [] })).toHaveLength(3);
});

describe("a program written against the first release", () => {
  test.each(recorded("answers").map((answer) => [answer.args.join(" "), answer]))(
    "gets its answer to %s",
    async (_, { args, ...then }) => {
      expect(breaks(then, await ncpaJson(...args))).toEqual([]);
    },
  );

  test.each(Object.keys(flags))("finds the flags of %s", async (command) => {
    const { stdout } = await ncpa("help", command);
    const offered = [...stdout.matchAll(/^ {2}(?:-\w, )?(--[\w-]+)( <)?/gm)].map(
      ([, flag, value]) => flag + (value ? " <>" : ""),
    );
    expect(offered).toEqual(expect.arrayContaining(flags[command]));
  });

  test("finds the library's exports and types", async () => {
    expect(Object.keys(library)).toEqual(expect.arrayContaining(exports));
    const exported = readFileSync("src/index.ts", "utf8")
      .match(/^export [^;(]+/gm)!
      .join();
    expect(exported.match(/\w+/g)).toEqual(expect.arrayContaining(types));
    const [{ args, json }] = recorded("answers");
    const result = Object.fromEntries(Object.entries(json).filter(([field]) => field !== "found"));
    expect(breaks(result, await library.solve(JSON.parse(readFileSync(args[1], "utf8"))))).toEqual([]);
  });
});

describe("a workbook saved by the first release", () => {
  const states = async (model) => (await listResults(model)).map(({ state }) => state);

  test("finds its functions, with their arguments", () => {
    expect(breaks(functions, JSON.parse(readFileSync(join(DIST, "addin/functions.json"), "utf8")))).toEqual(
      [],
    );
  });

  test("opens whole, with its notes in column B, and its sheets are up to date", async () => {
    await open(await Host.open(`${FOLDER}/saved.xlsx`));
    const [model] = await listModels();
    expect([model.setup, model.faults, model.notices]).toEqual([recorded("saved-setup"), [], []]);
    expect(await states(model)).toEqual(["current", "current"]);
  });

  test("goes to the next format for an importance, says so in its old result, and comes back", async () => {
    const { host } = await open(await Host.open(`${FOLDER}/saved.xlsx`));
    const [{ id, sheet }] = await listModels();
    const weigh = (weight: number) =>
      updateModel(id, (setup) => ({
        ...setup,
        objectives: setup.objectives.map((objective, p) => (p ? objective : { ...objective, weight })),
      }));

    const weighed = await weigh(2);
    expect([host.text(`'${sheet}'!A1`), weighed.faults]).toEqual(["NCPA model sheet, format 2", []]);
    expect(weighed.setup.objectives[0]).toEqual({ ...recorded("saved-setup").objectives[0], weight: 2 });
    expect(host.text(beside(host, "Note: Limit", 0, sheet))).toBe("400");
    expect(host.text("Result!A3")).toMatch(/^Out of date/);

    const plain = await weigh(1);
    expect([host.text(`'${sheet}'!A1`), host.text("Result!A3")]).toEqual(["NCPA model sheet, format 1", ""]);
    expect(await states(plain)).toEqual(["current", "current"]);
  });

  test("is what is still written for such a model, so that the first release can read it", async () => {
    const saved = (await Host.open(`${FOLDER}/saved.xlsx`))
      .toBook()
      .sheets.find(({ name }) => name === "Model Vaccines")!;
    const [written] = bookFromReports([modelReport(recorded("saved-setup"))]).sheets;
    const lines = ({ rows, formulas }) =>
      rows.flatMap((cells, row) =>
        cells?.[0] && !/^(?:Checked by|Service level|Limit)$/.test(cells[0])
          ? [[0, 1, 2, 3, 4, 5].map((column) => formulas[row]?.[column] ?? cells[column] ?? null)]
          : [],
      );
    const withoutHints = (sheet) =>
      lines(sheet).map((cells) =>
        cells[3] === null && !String(cells[2]).startsWith("=") ? cells.slice(0, 2) : cells,
      );
    expect(withoutHints(written)).toEqual(withoutHints(saved));
  });
});
