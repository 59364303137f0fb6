import { expect, test } from "@jest/globals";
import { readFileSync } from "node:fs";
import { ncpa, ncpaJson, valuesOf } from "./support/ncpa";
import { near } from "./support/near";
import { scratchFolder } from "./support/scratch";

const { path } = scratchFolder();
/** Small and large units, at margins of 17 and 26: cutting is 2 and 5 of 430 (D5), packing 3 and 2 of 370 (D6). */
const FILE = "test/fixtures/solver/constant-term.xlsx";

test("the text names the model, compares the sheet's plan, and prices the constraints", async () => {
  const { stdout } = await ncpa("solve", FILE, "--out", path("cells.csv"));
  expect(stdout).toMatch(/^The Solver model on the sheet "Model" has 2 changing cells and 2 constraints\./);
  expect(stdout).toMatch(/Your sheet has 1,564/);
  // The prices y solve 2y₁ + 3y₂ = 0.8 · 17 and 5y₁ + 2y₂ = 0.8 · 26.
  expect(stdout).toMatch(/^Cutting +Model!D5 +430 +≤ +430 +0 +3\.20 +Binds$/m);
  expect(readFileSync(path("cells.csv"), "utf8")).toMatch(
    /^Cell,Name,Value\r\nModel!B3,.*,90\r\nModel!C3,.*,50\r\n$/,
  );
});

test("cells are added as objectives in the order given, and take settings by their labels", async () => {
  const { json } = await ncpaJson(
    "solve",
    FILE,
    "--maximise",
    "Large=C3",
    "--minimise",
    "model!D5",
    "--limit",
    "Cutting=100",
    "--weight",
    "1,0,0",
  );
  expect(json.objectives.map(({ name }) => name).slice(1)).toEqual(["Large", "Cutting"]);
  // With 100 to cut, small units earn more: 50 of them.
  expect(valuesOf(json)).toEqual(near([(50 * 17 - 875) * 0.8, 0, 100]));
});

test("a Solver model that is a tableau has a tableau's fields", async () => {
  const { json } = await ncpaJson("solve", "test/fixtures/solver/solver-closed-lane.xlsx");
  expect(json.plan).toHaveLength(4);
  expect(json.found).toMatchObject({
    solver: "Lines",
    supply: "Lines!E3:E6",
    demand: "Lines!B7:D7",
    objectives: [{ values: "Lines!B3:D6" }],
  });
});

test("a table of rates that is added is no longer called unused", async () => {
  const file = "test/fixtures/solver/modes.xlsx";
  const [{ range }] = (await ncpaJson("solve", file)).json.found.unused;
  const { json } = await ncpaJson("solve", file, "--minimise", range);
  expect([json.objectives.length, json.found.unused]).toEqual([2, []]);
  expect(json.notices.map(({ code }) => code)).not.toContain("unused");
});

test("--sense turns the target round", async () => {
  expect(valuesOf((await ncpaJson("solve", FILE, "--sense", "min")).json)).toEqual(near([-875 * 0.8]));
});

test.each([
  [["--minimise", "the cost"], /--minimise takes a cell/],
  [["--maximise", "Other!B2"], /no sheet "Other"/],
  [["--demand", "exactly"], /Demand rule/],
  [["--role", "Margin=unused"], /read from Solver's settings/],
])("%j is refused", async (flags, message) => {
  expect(await ncpa("solve", FILE, ...flags)).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
});
