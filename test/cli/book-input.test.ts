import { describe, expect, test } from "@jest/globals";
import { writeXlsx } from "../../src/files/write-xlsx";
import type { Report, ReportCell } from "../../src/report/report";
import type { Setup } from "../../src/read/setup";
import { modelReport } from "../../src/stored/model-report";
import { ncpa, ncpaJson, valuesOf } from "./support/ncpa";
import { scratchFolder } from "./support/scratch";

const { write } = scratchFolder();

function sheet(name: string, ...rows: ReportCell[][]): Report {
  return {
    name,
    blocks: [{ top: 0, left: 0, rows }],
    formats: [],
    columnWidths: [],
    charts: [],
    gridlines: true,
  };
}

/** At least cost: 4 × 1 + 6 × 2 = 16. At most, with demands met exactly: 4 × 3 + 6 × 5 = 42. */
const SPRING = sheet(
  "Spring",
  [null, "X", "Y", "Supply"],
  ["A", 1, 5, 10],
  ["B", 3, 2, 10],
  ["Demand", 4, 6, null],
);
/** At least cost: 1 × 7 + 2 × 6 = 19. */
const AUTUMN = sheet(
  "Autumn",
  [null, "V", "W", "Supply"],
  ["C", 7, 9, 30],
  ["D", 8, 6, 20],
  ["Demand", 1, 2, null],
);

function springModel(name: string, sense: "min" | "max"): Report {
  const area = (top: number, left: number, height: number, width: number) => ({
    sheet: "Spring",
    top,
    left,
    height,
    width,
  });
  const setup: Setup = {
    name,
    supply: [{ values: area(1, 3, 2, 1) }],
    demand: [{ values: area(3, 1, 1, 2) }],
    objectives: [{ name: "Money", sense, values: { layout: "tableau", values: area(1, 1, 2, 2) } }],
    options: { demand: "exactly" },
  };
  return modelReport(setup);
}

const solved = async (...args: string[]) => (await ncpaJson("solve", ...args)).json;

describe("a workbook with two problems", () => {
  const file = write("seasons.xlsx", writeXlsx([SPRING, AUTUMN]));

  test("the first is solved, and the other is pointed out", async () => {
    const result = await solved(file);
    expect(valuesOf(result)).toEqual([16]);
    expect(result.notices[0]).toMatchObject({
      code: "other-models",
      message: expect.stringContaining("--model"),
    });
  });

  test("--sheet and --model choose", async () => {
    expect(valuesOf(await solved(file, "--sheet", "autumn"))).toEqual([19]);
    expect(valuesOf(await solved(file, "--model", "2"))).toEqual([19]);
    const { status, stderr } = await ncpa("solve", file, "--sheet", "Winter");
    expect([status, stderr]).toEqual([
      2,
      '--sheet: There is no sheet "Winter". Choose "Spring" or "Autumn".\n',
    ]);
  });
});

test("a sheet without supply and demand takes them from the rest of the workbook", async () => {
  const carbon = sheet("Carbon", [null, "X", "Y"], ["B", 2.5, 8], ["A", 9, 0.5]);
  const result = await solved(write("carbon.xlsx", writeXlsx([SPRING, carbon])), "--sheet", "Carbon");
  expect(valuesOf(result)).toEqual([4 * 2.5 + 6 * 0.5]);
});

describe("saved models", () => {
  test("one wins over detection, and flags win over it", async () => {
    const file = write("saved.xlsx", writeXlsx([AUTUMN, SPRING, springModel("Revenue", "max")]));
    const result = await solved(file);
    expect([valuesOf(result), result.found.model, result.found.saved]).toEqual([[42], "Revenue", true]);
    expect(valuesOf(await solved(file, "--sense", "min"))).toEqual([16]);
    expect(valuesOf(await solved(file, "--sheet", "Autumn"))).toEqual([19]);
  });

  test("of several, one must be chosen", async () => {
    const file = write(
      "two.xlsx",
      writeXlsx([SPRING, springModel("Cheap", "min"), springModel("Dear", "max")]),
    );
    const { status, stderr } = await ncpa("solve", file);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/"Cheap" and "Dear".*--model/)]);
    expect(valuesOf(await solved(file, "--model", "dear"))).toEqual([42]);
    expect(valuesOf(await solved(file, "--sheet", "Model Cheap"))).toEqual([16]);
  });

  test("one whose ranges are gone is refused, not replaced by another table", async () => {
    const file = write("broken.xlsx", writeXlsx([AUTUMN, springModel("Revenue", "max")]));
    expect(await ncpa("solve", file)).toMatchObject({ status: 2, stderr: expect.stringContaining("Spring") });
  });
});
