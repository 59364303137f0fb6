import { describe, expect, test } from "@jest/globals";
import { readFileSync } from "node:fs";
import { readOwnSheetMark } from "../../src/cells/own-sheet";
import { readBook } from "../support/read-book";
import { highs } from "../support/highs";
import { ncpa, ncpaJson, valuesOf } from "./support/ncpa";
import { near } from "./support/near";
import { scratchFolder } from "./support/scratch";

const { path, write } = scratchFolder();
const VACCINES = "test/fixtures/cases/vaccines.json";
const ANEJA_NAIR = "test/fixtures/cases/aneja-nair.json";
const SHORT = "test/fixtures/cases/vaccines-short-supply.json";
const COMPROMISE = [410.30465, 4080.4908, 122.48836];

test.each(["compare", "sensitivity", "memberships", "front", "totals", "prices"])(
  "%s prints tables and writes a sheet, and gives status 1 when there is no plan",
  async (command) => {
    const out = path(`${command}.xlsx`);
    const [result, none] = await Promise.all([
      ncpa(command, VACCINES, "--out", out),
      ncpaJson(command, SHORT),
    ]);
    expect(result).toEqual({ status: 0, stdout: expect.stringContaining("Labour cost"), stderr: "" });
    expect(readOwnSheetMark((await readBook(out)).sheets[0])?.kind).toBe("analysis");
    expect(none).toMatchObject({ status: 1, json: { status: "infeasible" } });
  },
);

test("compare gives a result for each method", async () => {
  const { methods } = (await ncpaJson("compare", VACCINES)).json;
  const first = methods.slice(0, 3);
  expect(first.map(({ method }) => method)).toEqual(["neutrosophic", "intuitionistic", "fuzzy"]);
  expect(first.map(valuesOf)).toEqual(near([COMPROMISE, COMPROMISE, COMPROMISE]));
});

test("front gives Aneja and Nair's points, fewer on request, and the plan of one", async () => {
  const points = async (...flags: string[]) =>
    (await ncpaJson("front", ANEJA_NAIR, ...flags)).json.points.map(({ values }) => values);
  expect(await points()).toEqual([
    [143, 265],
    [156, 200],
    [176, 175],
    [186, 171],
    [208, 167],
  ]);
  expect(await points("--points", "2")).toEqual([
    [143, 265],
    [208, 167],
  ]);
  expect(valuesOf((await ncpaJson("front", ANEJA_NAIR, "--point", "3")).json)).toEqual([176, 175]);
  expect(await ncpa("front", ANEJA_NAIR, "--point", "6")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("5 points"),
  });
});

describe("check", () => {
  const MODEL = ",X,Y,Supply\nA,1,5,10\nB,3,2,8\nDemand,4,6,\n";
  const model = write("model.csv", MODEL);
  const check = async (plan: string, file = model) => {
    const { status, json } = await ncpaJson("check", file, "--plan", plan);
    expect(status).toBe(0);
    return json;
  };
  const DEAR = { feasible: true, violations: [], values: [6 * 5 + 4 * 3], dominated: true };

  test.each([
    ["a JSON matrix", "plan.json", "[[0,6],[4,0]]"],
    ["a table in another order", "table.csv", ",Y,X\nB,,4\nA,6,\n"],
    ["a bare table", "bare.csv", "0,6\n4,0\n"],
    ["a list", "list.csv", "From,To,Quantity\nA,Y,6\nB,X,4\n"],
  ])("takes %s", async (_, name, contents) => {
    expect(await check(write(name, contents))).toMatchObject(DEAR);
  });

  test("takes a plan that stands beside the model", async () => {
    const both = write("both.csv", `${MODEL}\nPlan,X,Y\nA,0,6\nB,4,0\n`);
    expect(await check(both, both)).toMatchObject(DEAR);
  });

  test("takes what solve prints and writes", async () => {
    const { stdout } = await ncpa("solve", model, "--json", "--out", path("result.xlsx"));
    for (const plan of [write("result.json", stdout), path("result.xlsx")]) {
      expect(await check(plan)).toMatchObject({ feasible: true, values: [16], dominated: false });
    }
  });

  test("takes the plan of a point of the front", async () => {
    await ncpa("front", ANEJA_NAIR, "--point", "3", "--out", path("point.xlsx"));
    expect(await check(path("point.xlsx"), ANEJA_NAIR)).toMatchObject({ feasible: true, values: [176, 175] });
  });

  test("reports what a plan breaks with status 0, and refuses one of the wrong shape", async () => {
    const { feasible, violations } = await check(write("broken.json", "[[0,0],[3,6]]"));
    expect([feasible, violations]).toMatchObject([
      false,
      [
        { kind: "supply", source: "B", amount: 9, limit: 8 },
        { kind: "demand", destination: "X", amount: 3, limit: 4 },
      ],
    ]);
    expect((await ncpa("check", model, "--plan", write("short.json", "[[1,2]]"))).status).toBe(2);
  });
});

test("export gives a file that HiGHS solves to the same score, printed, written or in JSON", async () => {
  const { status, stdout } = await ncpa("export", VACCINES);
  expect([status, Math.abs(highs.solve(stdout).ObjectiveValue)]).toEqual([0, near(1.2823338)]);
  await ncpa("export", VACCINES, "--out", path("model.lp"));
  expect(readFileSync(path("model.lp"), "utf8")).toBe(stdout);
  expect((await ncpaJson("export", VACCINES)).json.lp).toBe(stdout);
  const none = await ncpa("export", SHORT);
  expect([none.status, highs.solve(none.stdout).Status]).toEqual([1, "Infeasible"]);
});
