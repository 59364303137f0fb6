// From cells or JSON to a model, in processor time. `npm run bench -- reading [CHECKOUT]` also times the
// tableaux in a checkout of the first release, in turn with ours.
import assert from "node:assert/strict";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { modelFromProblem } from "../../src/model/from-problem";
import { readModel } from "../../src/read/read-model";
import { depotNetwork } from "../support/networks";
import { denseProblem } from "../support/problems";
import { tableauBook } from "../support/tableau-book";

const [checkout] = process.argv.slice(2);
const load = (path: string) => import(pathToFileURL(join(checkout, path)).href);
const ours = { modelFromProblem, readModel };
const theirs = checkout && {
  ...(await load("src/model/from-problem.ts")),
  ...(await load("src/sheets/read/read-model.ts")),
};

const sum = (values) => values.reduce((total, value) => total + (value ?? 0), 0);

/** The least of three times for each reader. Each model must hold the given total of its first objective's values. */
function report(title: string, total: number, read, readers = [ours, theirs].filter(Boolean)): void {
  const times = readers.map(() => Infinity);
  let lanes = 0;
  for (let run = 0; run < 3; run++) {
    readers.forEach((reader, k) => {
      globalThis.gc?.();
      const start = process.cpuUsage();
      const { coefficients } = read(reader).objectives[0];
      const { user, system } = process.cpuUsage(start);
      assert.ok(Math.abs(sum(coefficients) - total) <= 1e-9 * total, `${title}: the values differ`);
      times[k] = Math.min(times[k], (user + system) / 1000);
      lanes = coefficients.length;
    });
  }
  const ratio =
    times.length > 1
      ? `, ${(times[0] / times[1]).toFixed(2)} of the release's ${times[1].toFixed(0)} ms`
      : "";
  console.log(`${title}, ${lanes} lanes: ${times[0].toFixed(0)} ms${ratio}`);
}

const column = (left: number, height: number, sheet = "Lanes") => ({ sheet, top: 0, left, height, width: 1 });

function tableaux(): void {
  const problem = denseProblem(1000, "random");
  const totalOf = ({ objectives }) => sum(objectives[0].values.map(sum));
  report("Tableau in JSON", totalOf(problem), (reader) => reader.modelFromProblem(problem));
  const { book, setup } = tableauBook(problem);
  report("Tableau in cells", totalOf(problem), (reader) => reader.readModel(book, setup));

  const lanes = problem.objectives[0].values.flatMap((row, i) =>
    row.map((_, j) => [`S${i + 1}`, `D${j + 1}`, ...problem.objectives.map(({ values }) => values[i][j])]),
  );
  const listed = { ...book, sheets: [...book.sheets, { name: "Lanes", rows: lanes }] };
  const [sources, destinations] = [0, 1].map((left) => column(left, lanes.length));
  const objectives = setup.objectives.map((objective, p) => ({
    ...objective,
    values: { layout: "list", values: column(2 + p, lanes.length), sources, destinations },
  }));
  const names = setup.objectives[0].values;
  const amounts = {
    supply: [{ ...setup.supply[0], names: names.sources }],
    demand: [{ ...setup.demand[0], names: names.destinations }],
  };
  report("Tableau as a list in cells", totalOf(problem), (reader) =>
    reader.readModel(listed, { ...setup, ...amounts, objectives }),
  );

  problem.objectives[0].values.forEach((row, i) =>
    row.forEach((_, j) => (i + j) % 5 === 0 && (row[j] = null)),
  );
  report("Tableau in JSON, a fifth closed", totalOf(problem), (reader) => reader.modelFromProblem(problem));
}

function network(customers: number): void {
  const problem = depotNetwork(20, 100, customers);
  const total = sum(problem.lanes.map(({ values }) => values.Cost));
  report("Network in JSON", total, () => modelFromProblem(problem), [ours]);
  if (problem.lanes.length > 1_048_000) return;
  const sheets = [
    {
      name: "Lanes",
      rows: problem.lanes.map(({ from, to, values }) => [from, to, ...Object.values(values)]),
    },
    {
      name: "Sites",
      rows: problem.sites.map(({ name, supply, demand, capacity }) => [name, supply, demand, capacity]),
    },
  ];
  const [lanes, sites] = sheets.map(
    ({ name, rows }) =>
      (left: number) =>
        column(left, rows.length, name),
  );
  const tables = [
    {
      of: "lanes",
      from: lanes(0),
      to: lanes(1),
      columns: problem.objectives.map(({ name }, p) => ({
        role: "values",
        objective: name,
        values: lanes(2 + p),
      })),
    },
    {
      of: "sites",
      names: sites(0),
      columns: ["supply", "demand", "capacity"].map((role, k) => ({ role, values: sites(1 + k) })),
    },
  ];
  const setup = { kind: "network", name: "", tables, objectives: problem.objectives, options: {} };
  report("Network in cells", total, () => readModel({ sheets, names: [] }, setup), [ours]);
}

tableaux();
for (const customers of [2000, 10_000, 20_000]) network(customers);
