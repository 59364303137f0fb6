import { describe, expect, test } from "@jest/globals";
import ExcelJS from "exceljs";
import { readBook } from "../support/read-book";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, linkSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { dirname } from "node:path";
import { text } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import { execute, NCPA, ncpa, ncpaJson, valuesOf } from "./support/ncpa";
import { near } from "./support/near";
import { scratchFolder } from "./support/scratch";

const { folder, path, write } = scratchFolder();
const CASES = "test/fixtures/cases";
const VACCINES = `${CASES}/vaccines.json`;
const PAPER = "test/fixtures/sheets/pasted-from-paper.xlsx";

describe("output", () => {
  test("the text says what was found, then gives the objectives and the plan", async () => {
    const { status, stdout, stderr } = await ncpa("solve", PAPER);
    expect([status, stderr]).toEqual([0, ""]);
    expect(stdout).toMatch(
      /^Found 4 sources, 4 destinations and 16 open lanes.\n {2}Minimise Transport cost: Sheet1!B3:E6/,
    );
    expect(stdout).toMatch(/410\.3046[^]*4,080\.4908[^]*122\.4884[^]*22\.00[^]*0\.676175/);
  });

  test("--out writes a result workbook, beside the JSON", async () => {
    const { json } = await ncpaJson("solve", PAPER, "--out", path("result.xlsx"));
    expect(json.found).toMatchObject({ saved: false, supply: "Sheet1!F3:F6", demand: "Sheet1!B7:E7" });
    const cells = (await readBook(path("result.xlsx"))).sheets[0].rows.flat();
    expect(cells).toEqual(expect.arrayContaining(near([410.30465, 4080.4908, 122.48836]) as unknown[]));
  });

  test("no plan gives status 1 and the reason, and writes nothing", async () => {
    const { status, stdout } = await ncpa(
      "solve",
      `${CASES}/vaccines-short-supply.json`,
      "--out",
      path("none.xlsx"),
    );
    expect([status, existsSync(path("none.xlsx"))]).toEqual([1, false]);
    expect(stdout).toMatch(/^Infeasible\..*107[^]*Nothing was written/);
  });

  test("a name cannot steer the terminal", async () => {
    const problem = { sources: ["a\x1b[2J"], supply: [1], demand: [2], objectives: [{ values: [[1]] }] };
    const { stdout } = await ncpa("solve", write("escape.json", JSON.stringify(problem)));
    expect(stdout).toContain("a\\u001b[2J");
  });

  describe("through a pipe", () => {
    const sources = Array.from({ length: 400 }, (_, k) => `${k} ${"ü".repeat(2000)}`);
    const problem = {
      sources,
      supply: sources.map(() => 1),
      demand: [400],
      objectives: [{ values: sources.map(() => [1]) }],
    };
    const start = () =>
      spawn(process.execPath, [NCPA, "solve", write("long.json", JSON.stringify(problem)), "--json"]);

    test("a large answer reaches a slow reader whole", async () => {
      const child = start();
      await once(child.stdout, "readable");
      await setTimeout(300);
      expect(JSON.parse(await text(child.stdout)).sources).toEqual(sources);
    });

    test("a reader that leaves early causes no complaint", async () => {
      const child = start();
      child.stdout.once("data", () => child.stdout.destroy());
      expect(await Promise.all([text(child.stderr), once(child, "close")])).toEqual(["", [0, null]]);
    });
  });
});

describe("settings", () => {
  test.each([
    ["vaccines-strict-safety", VACCINES, ["--s", "safety COST=0.25"]],
    ["vaccines-strict-safety", PAPER, ["--s", ",,0.25"]],
    ["vaccines-narrow-bands", VACCINES, ["--s", "0.2"]],
    ["vaccines-loss", PAPER, ["--probability", "loss"]],
    ["vaccines-whole-units", VACCINES, ["--whole-units", "--time-limit", "60"]],
    [
      "vaccines-paper-bounds",
      VACCINES,
      ["--best", "1=372.32", "--best", "3=74.3", "--worst", "489.8,4436.15,143.74"],
    ],
    ["vaccines", `${CASES}/vaccines-whole-units.json`, ["--no-whole-units"]],
  ])("%s follows from %s %j", async (name, file, flags) => {
    const { values, score } = JSON.parse(readFileSync(`${CASES}/${name}.expected.json`, "utf8"));
    const { json } = await ncpaJson("solve", file, ...flags);
    expect([valuesOf(json), json.score]).toEqual(near([values, score]));
  });

  test("the method, the threshold and a choice of objectives", async () => {
    const { json } = await ncpaJson("solve", VACCINES, "--method", "intuitionistic", "--t", "0.5");
    expect([json.beta, json.gamma]).toEqual([null, 0]);
    expect(valuesOf((await ncpaJson("solve", PAPER, "--objective", "Labour cost")).json)).toEqual(
      near([3894]),
    );
  });

  test("an objective that is chosen twice counts once", async () => {
    const { json } = await ncpaJson("solve", VACCINES, "--objective", "2", "--objective", "labour cost");
    expect(valuesOf(json)).toEqual(near([3894]));
  });

  test("the sense and the rules", async () => {
    const file = write(
      "small.json",
      JSON.stringify({ supply: [10], demand: [2, 3], objectives: [{ values: [[1, 4]] }] }),
    );
    const plan = async (...flags: string[]) => (await ncpaJson("solve", file, ...flags)).json.plan;
    expect(await plan("--supply", "exactly")).toEqual([[7, 3]]);
    expect(await plan("--sense", "max")).toEqual([[2, 8]]);
    expect(await plan("--sense", "max", "--demand", "at-most")).toEqual([[2, 3]]);
  });
});

describe("refusals", () => {
  test.each([
    [[], /Usage: ncpa/],
    [["slove", VACCINES], /unknown command[^]*solve/],
    [["solve"], /missing required argument/],
    [["solve", VACCINES, "--metod", "fuzzy"], /unknown option/],
    [["solve", VACCINES, "--method", "guess"], /--method must be "neutrosophic".*not "guess"/],
    [["solve", VACCINES, "--time-limit", ""], /--time-limit must be a number of seconds/],
    [["solve", VACCINES, "--s", "1.5"], /--s must be a fraction/],
    [["solve", VACCINES, "--s", "0,5"], /--s has 2 values for 3 objectives/],
    [["solve", VACCINES, "--t", "Speed=0.5"], /no objective "Speed". Choose "Transport cost"/],
    [["solve", VACCINES, "--sheet", "Data"], /for workbooks/],
    [["solve", VACCINES, "--encoding", "klingon"], /Try utf-8/],
    [["solve", VACCINES, "--out", path("result.json")], /must end in .xlsx/],
    [["solve", VACCINES, "--out", path("absent/result.xlsx")], /no such file or folder/],
    [["solve", "absent.xlsx", "--json"], /^absent.xlsx: There is no such file/],
    [["solve", write("null.json", "null"), "--s", "0.5"], /must be an object/],
    [["solve", write("notes.csv", "Dear all,\nsee below")], /No table of costs was found/],
  ])("%j", async (args, message) => {
    const { status, stdout, stderr } = await ncpa(...args);
    expect({ status, stdout, stderr }).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringMatching(message),
    });
    expect(stderr).not.toMatch(/^\s+at /m);
  });

  test("a bad cell is named, and nothing is written", async () => {
    const { status, stderr } = await ncpa(
      "solve",
      "test/fixtures/sheets/error-cell.xlsx",
      "--out",
      path("bad.xlsx"),
    );
    expect([status, stderr, existsSync(path("bad.xlsx"))]).toEqual([
      2,
      expect.stringMatching(/D10: .*#N\/A/),
      false,
    ]);
  });

  test("the input is never written to, by any path or link", async () => {
    const original = readFileSync(PAPER);
    const input = write("input.xlsx", original);
    linkSync(input, path("hard.xlsx"));
    symlinkSync(folder, path("again"), "junction");
    for (const out of [input, `${folder}/./input.xlsx`, path("hard.xlsx"), path("again/input.xlsx")]) {
      const refusal = await ncpa("solve", input, "--out", out, "--overwrite");
      expect(refusal).toMatchObject({ status: 2, stderr: expect.stringContaining("never written to") });
    }
    expect((await ncpa("check", VACCINES, "--plan", input, "--out", input)).stderr).toContain(
      "never written to",
    );
    expect(readFileSync(input).equals(original)).toBe(true);
  });

  test("--out replaces its own files, and a user's only with --overwrite", async () => {
    const original = readFileSync(PAPER);
    for (const [command, name] of [
      ["solve", "mine.xlsx"],
      ["export", "mine.lp"],
    ]) {
      const out = write(name, original);
      const refusal = await ncpa(command, VACCINES, "--out", out);
      expect(refusal).toMatchObject({
        status: 2,
        stdout: "",
        stderr: expect.stringContaining("--overwrite"),
      });
      expect(readFileSync(out).equals(original)).toBe(true);

      expect((await ncpa(command, VACCINES, "--out", out, "--overwrite")).status).toBe(0);
      const first = readFileSync(out);
      expect((await ncpa(command, `${CASES}/dantzig.json`, "--out", out)).status).toBe(0);
      expect([first.equals(original), readFileSync(out).equals(first)]).toEqual([false, false]);
    }
  });

  test("a result that another program has saved again is the user's", async () => {
    const out = path("annotated.xlsx");
    await ncpa("solve", VACCINES, "--out", out);
    const workbook = await new ExcelJS.Workbook().xlsx.readFile(out);
    await workbook.xlsx.writeFile(out);
    expect((await ncpa("solve", VACCINES, "--out", out)).status).toBe(2);
  });

  test("a solver that cannot load is an internal fault, with no stack trace", async () => {
    cpSync(dirname(NCPA), path("broken"), { recursive: true });
    rmSync(path("broken/glpk.wasm"));
    const { status, stdout, stderr } = await execute(process.execPath, [
      path("broken/ncpa.mjs"),
      "solve",
      VACCINES,
      "--json",
    ]);
    expect([status, stdout, stderr]).toEqual([3, "", expect.stringContaining("solver could not be loaded")]);
    expect(stderr).not.toMatch(/^\s+at /m);
  });
});

test("--version and --help succeed", async () => {
  const { version } = JSON.parse(readFileSync("package.json", "utf8"));
  expect(await ncpa("--version")).toEqual({ status: 0, stdout: `${version}\n`, stderr: "" });
  expect(await ncpa("solve", "--help")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("--whole-units"),
  });
});
