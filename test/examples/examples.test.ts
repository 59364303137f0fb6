import { readFileSync } from "node:fs";
import { describe, expect, test } from "@jest/globals";
import { unzipSync } from "fflate";
import { writeXlsx } from "../../src/files/write-xlsx";
import { openEngine } from "../../src/methods/engine";
import { modelFromProblem } from "../../src/model/from-problem";
import { InputError } from "../../src/model/notice";
import type { Solution } from "../../src/model/result";
import type { Book } from "../../src/cells/book";
import { bookFromReports, EXAMPLES, templateReport, templateSetup } from "../../src/examples";
import { VACCINES } from "../../src/examples/vaccines";
import { DEPOT_LANES, DEPOT_SITES } from "../../src/examples/new-depots";
import { MILL_LANES, MILL_SITES } from "../../src/examples/paper-mills";
import { proposeModels } from "../../src/read/detect";
import { openModel } from "../../src/read/open-book";
import { readModel } from "../../src/read/read-model";
import type { AnySetup } from "../../src/read/setup";
import { blended, leastOfEverySet, rawProgram } from "../solver/decisions/second-opinion";
import { readBook } from "../support/read-book";
import { highsSolve } from "../support/highs";
import { networkProgram } from "../support/network-program";
import { beside, expectNothingCovered, fixtureCase, near, recalculated, rowOf } from "../report/support";

async function solvedValues(book: Book, setup: AnySetup): Promise<number[]> {
  const engine = await openEngine(await openModel(book, setup));
  return (engine.solve() as Solution).objectives.map(({ value }) => value);
}

/** A network example as a raw problem, for HiGHS. */
function rawNetwork(sites, lanes) {
  const crisp = (cell) =>
    typeof cell === "string"
      ? JSON.parse(cell).reduce((sum, point, k) => sum + point * [0.25, 0.5, 0.25][k], 0)
      : cell;
  const filled = (row) =>
    Object.fromEntries(Object.entries(row).flatMap(([key, cell]) => (cell === null ? [] : [[key, cell]])));
  return {
    sites: sites.map(({ supply, demand, ...site }) =>
      filled({ ...site, supply: crisp(supply), demand: crisp(demand) }),
    ),
    lanes: lanes.map(({ cost, co2, ...lane }) =>
      filled({ ...lane, values: { Cost: crisp(cost), CO2: co2 } }),
    ),
    objectives: [{ name: "Cost" }, { name: "CO2" }],
  };
}

/** The compromise, by trying every set of open depots: the least distance from the best, and then the least sum. */
function depotValues(problem): number[] {
  const program = rawProgram(problem);
  const [cost, co2] = program.objectives;
  const least = (costs, more = {}) => leastOfEverySet({ ...program, ...more }, program.opens, costs)!;
  const [[bestCost, worstCo2], [bestCo2, worstCost]] = [least([cost, co2]), least([co2, cost])];
  const [best, spans] = [
    [bestCost, bestCo2],
    [worstCost - bestCost, worstCo2 - bestCo2],
  ];
  const far = program.columns.length;
  const rows = program.objectives.map((terms, p) => ({
    terms: [...terms, [far, -spans[p]]],
    lower: -Infinity,
    upper: best[p],
  }));
  const sum = blended(
    program.objectives,
    spans.map((span) => 1 / span),
  );
  const more = { columns: [...program.columns, { lower: 0, upper: 1 }], rows: [...program.rows, ...rows] };
  return least([[[far, 1]], sum, cost, co2], more).slice(2);
}

/** The seafood example typed out anew as matrices of crisp numbers, for HiGHS. */
function seafoodValues(): number[] {
  const hours = [
    [18, 28, null, 36, 30],
    [24, 16, 34, 29, null],
    [null, 19, 7, 23, 38],
  ];
  const profit = [
    [29.75, 43.5, null, 57, 34.5],
    [27, 37.75, 59, 51.25, null],
    [null, 40.75, 24.75, 48.75, 49],
  ];
  const values = profit.map((row, i) => row.map((q, j) => q && q * Math.exp(-((hours[i][j]! / 72) ** 2))));
  const model = modelFromProblem({
    supply: [335, 255, 285],
    demand: [120, 180, 150, 110, 70],
    capacity: [
      [null, 120, null, 80, 150],
      [100, null, 90, 70, null],
      [null, 110, 160, 100, 60],
    ],
    objectives: [{ sense: "max", values }, { values: hours }],
  });
  return highsSolve(model).values!;
}

const EXPECTED = {
  vaccines: [410.3046, 4080.4908, 122.4884],
  seafood: seafoodValues(),
  canneries: [153.675],
  "paper-mills": highsSolve(
    networkProgram(
      rawNetwork(
        MILL_SITES.map(([name, supply, demand, capacity, Cost]) => ({
          name,
          supply,
          demand,
          capacity,
          values: Cost && { Cost },
        })),
        MILL_LANES.map(([from, to, mode, cost, co2, capacity]) => ({ from, to, mode, cost, co2, capacity })),
      ),
    ),
  ).values,
  "new-depots": depotValues(
    rawNetwork(
      DEPOT_SITES.map(([name, supply, demand, capacity, Cost]) => ({
        name,
        supply,
        demand,
        capacity,
        fixed: Cost && { Cost },
      })),
      DEPOT_LANES.map(([from, to, cost, co2]) => ({ from, to, cost, co2 })),
    ),
  ),
};

describe.each(EXAMPLES.filter(({ id }) => id !== "bakery"))("the example $id", ({ id, build, setup }) => {
  test("solves by its own setup, under any name", async () => {
    const book = bookFromReports([{ ...build(), name: "O'Hare (2)" }]);
    expect(await solvedValues(book, setup("O'Hare (2)"))).toEqual(near(EXPECTED[id]));
    expectNothingCovered(build());
  });

  test("is found in its workbook without help", async () => {
    const book = await readBook(`assets/examples/${id}.xlsx`);
    const [{ setup: found }] = proposeModels(book);
    const goals = ({ objectives }: AnySetup) => objectives.map(({ name, sense }) => ({ name, sense }));
    expect(goals(found)).toEqual(goals(setup("")));
    expect(await solvedValues(book, found)).toEqual(near(EXPECTED[id]));
  });
});

test.each(EXAMPLES)(
  "the example $id has a workbook that is in step with it (npm run examples)",
  ({ id, build }) => {
    const parts = (bytes: Uint8Array) =>
      Object.entries(unzipSync(bytes)).map(([path, content]) => [path, Buffer.from(content).toString()]);
    expect(parts(readFileSync(`assets/examples/${id}.xlsx`))).toEqual(parts(writeXlsx([build()])));
  },
);

test("the bakery is a Solver model with two objectives, in its workbook too", async () => {
  const { build, setup } = EXAMPLES.find(({ id }) => id === "bakery")!;
  const books = [bookFromReports([build()]), await readBook("assets/examples/bakery.xlsx")];
  for (const book of books) {
    const model = await openModel(book, setup("Bakery"));
    expect(model).toMatchObject({ kind: "linear", objectives: [{ sense: "max" }, { sense: "min" }] });
    expect(model.variables.map(({ name }) => name)).toEqual(
      ["Loaves", "Rolls", "Pies", "Cakes"].map((good) => expect.stringContaining(good)),
    );
  }
});

test("the vaccines are the paper's, as JSON too", () => {
  expect(VACCINES).toEqual(fixtureCase("vaccines"));
  expect(JSON.parse(readFileSync("assets/examples/vaccines.json", "utf8"))).toEqual(VACCINES);
});

test("the seafood's Ψ is a live formula over the hours, the shelf life and the shape", () => {
  const [sheet] = bookFromReports([EXAMPLES[1].build()]).sheets;
  const [row, life] = [rowOf(sheet, "Bergen"), rowOf(sheet, "Shelf life (hours)")];
  expect(sheet.formulas![row][3]).toBe(`=NCPA.SURVIVAL(E${row + 1},$B$${life + 1},$B$${life + 2})`);
  expect(beside(sheet, "Bergen").slice(2)).toEqual([Math.exp(-1 / 16), 18]);
});

describe("the template", () => {
  const report = templateReport(2, 3, 2);
  const setup = templateSetup(2, 3, 2, report.name);
  const inputs = [...setup.supply, ...setup.demand, ...setup.objectives.map(({ values }) => values)].map(
    ({ values }) => values,
  );

  test("formats every cell to type in as text", () => {
    const asText = report.formats
      .filter(({ style }) => style.numberFormat === "@")
      .map(({ box }) => ({ ...box, sheet: report.name }));
    expect(asText).toEqual(expect.arrayContaining(inputs));
  });

  test("is refused while blank", () => {
    expect(() => readModel(bookFromReports([report]), setup)).toThrow(InputError);
  });

  test("solves once filled in, with a site renamed in the first table alone", async () => {
    const [sheet] = bookFromReports([report]).sheets;
    const { supply, demand, objectives } = fixtureCase("dantzig");
    const typed = [supply, demand, objectives[0].values.flat(), new Array(6).fill("[1,3]")];
    inputs.forEach(({ top, left, width }, k) =>
      typed[k].forEach(
        (value, at) => (sheet.rows[top + Math.floor(at / width)][left + (at % width)] = String(value)),
      ),
    );
    sheet.rows[rowOf(sheet, "Source 1")][0] = "007";
    const book = { sheets: [recalculated(sheet)], names: [] };
    expect(readModel(book, setup).sites.names.slice(0, 2)).toEqual(["007", "Source 2"]);
    expect(await solvedValues(book, setup)).toEqual(near([153.675, 1800]));
    expect(await solvedValues(book, proposeModels(book)[0].setup)).toEqual(near([153.675, 1800]));
  });

  test.each([
    [0, 3, 1, "sources, from 1 to 1000"],
    [3, 2.5, 1, "whole number of destinations"],
    [3, 3, 21, "objectives, from 1 to 20"],
    [NaN, 3, 1, "sources"],
    [1000, 1000, 2, "at most 1,000,000 cells"],
  ])("of %d × %d × %d is refused", (m, n, p, message) => {
    expect(() => templateReport(m, n, p)).toThrow(message);
  });
});
