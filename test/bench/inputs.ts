import { writeXlsx } from "../../src/files/write-xlsx";
import type { Problem } from "../../src/model/problem";
import { denseProblem, seeded, type Costs } from "../support/problems";
import { tableauBook } from "../support/tableau-book";

export function asFiles(problem: Problem): [name: string, contents: string | Uint8Array][] {
  const { rows } = tableauBook(problem).book.sheets[0];
  const width = problem.demand.length + 2;
  const cells = rows.map((row) => Array.from({ length: width }, (_, j) => (row[j] ?? null) as number | null));
  const blocks = [{ top: 0, left: 0, rows: cells }];
  return [
    ["problem.json", JSON.stringify(problem)],
    ["problem.csv", cells.map((row) => row.join()).join("\n")],
    [
      "problem.xlsx",
      writeXlsx([{ name: "Data", blocks, formats: [], columnWidths: [], charts: [], gridlines: true }]),
    ],
  ];
}

/** Sites on a ring, each source with lanes to the next 20 destinations. */
export function laneList(size: number, costs: Costs): string {
  const random = seeded(size);
  const sites = Array.from({ length: size }, (_, k) => ({ k, amount: 10 + Math.floor(90 * random()) }));
  const cost = (step: number) =>
    (costs === "map" ? (1 + step) * (0.5 + random()) : 1 + 99 * random()).toFixed(2);
  const lanes = sites.flatMap(({ k }) =>
    Array.from(
      { length: 20 },
      (_, step) => `S${k},D${(k + step) % size},${cost(step)},${cost(step)},${cost(step)}`,
    ),
  );
  return [
    ["From,To,Cost,Time,Emissions", ...lanes],
    ["Source,Supply", ...sites.map(({ k, amount }) => `S${k},${amount + 5}`)],
    ["Destination,Demand", ...sites.map(({ k, amount }) => `D${k},${amount}`)],
  ]
    .map((table) => table.join("\n"))
    .join("\n\n");
}

/** The shapes that suit the decomposition least. */
export function hardProblems(costs: Costs): Record<string, Problem> {
  const square = denseProblem(200, costs);
  const objectives = [1, 2, 3, 4, 5, 6, 7].flatMap((seed) => denseProblem(50, costs, seed).objectives);
  // Fifty rows of the square table, laid end to end, make one long row.
  const demand = square.demand.slice(0, 50).flatMap(() => square.demand);
  const third = (1.1 * demand.reduce((sum: number, amount) => sum + Number(amount), 0)) / 3;
  return {
    "200 × 200, every capacity 1": {
      ...square,
      capacity: square.supply.map(() => square.demand.map(() => 1)),
    },
    "50 × 50, 20 objectives": {
      ...denseProblem(50, costs),
      objectives: objectives.slice(0, 20).map(({ values }) => ({ values })),
    },
    "3 × 10,000": {
      supply: [third, third, third],
      demand,
      objectives: square.objectives.map(({ values }) => ({
        values: [0, 50, 100].map((first) => values.slice(first, first + 50).flat()),
      })),
    },
  };
}
