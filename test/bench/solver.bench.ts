// How fast Solver models are read: `npm run bench -- solver`. Times are the processor's, and medians.
import { boxAddress, columnLetters } from "../../src/cells/address";
import type { Book } from "../../src/cells/book";
import { writeXlsx } from "../../src/files/write-xlsx";
import { parseXlsx } from "../../src/files/xlsx/read-xlsx";
import { openEngine } from "../../src/methods/engine";
import type { Model } from "../../src/model/model";
import { findModels, openModel } from "../../src/read/open-book";
import type { Report, ReportCell } from "../../src/report/report";
import { seeded } from "../support/problems";
import { solverNames } from "../support/solver-book";
import { duration } from "./measure";

const RUNS = 7;

/** The jobs take turns, so that a busy machine slows them alike. */
async function medians<T>(jobs: (() => Promise<T>)[]): Promise<{ ms: number; answer: T }[]> {
  const runs = jobs.map((): { ms: number; answer: T }[] => []);
  for (let run = 0; run < RUNS; run++) {
    for (const [k, job] of jobs.entries()) {
      const start = process.cpuUsage();
      const answer = await job();
      const { user, system } = process.cpuUsage(start);
      runs[k].push({ ms: (user + system) / 1000, answer });
    }
  }
  return runs.map((all) => all.sort((a, b) => a.ms - b.ms)[RUNS >> 1]);
}

function report(name: string, ours: number, other: number, most: number): void {
  console.log(
    `${name}: ${duration(ours)} against ${duration(other)}, ${(ours / other).toFixed(1)}× (at most ${most}×)`,
  );
  if (ours > most * other) process.exitCode = 1;
}

function shippingFiles(size: number): Buffer[] {
  const random = seeded(size);
  const sites = Array.from({ length: size }, (_, k) => k);
  const heads = sites.map((j) => `Shop ${j + 1}`);
  const tableau: ReportCell[][] = [
    ["Cost", ...heads, "Supply"],
    ...sites.map((i) => [`Plant ${i + 1}`, ...sites.map(() => Math.round(100 + 9900 * random()) / 100), 110]),
    ["Demand", ...sites.map(() => 100), null],
  ];
  const plan = { top: size + 4, left: 1, height: size, width: size };
  const sum = (box: typeof plan) => ({ formula: `=SUM(${boxAddress(box)})`, value: 100 });
  const value = sites.reduce((total, i) => total + 100 * (tableau[i + 1][i + 1] as number), 0);
  const below: ReportCell[][] = [
    ["Plan", ...heads, "Sent"],
    ...sites.map((i) => [
      `Plant ${i + 1}`,
      ...sites.map((j) => (i === j ? 100 : 0)),
      sum({ ...plan, top: plan.top + i, height: 1 }),
    ]),
    ["Received", ...sites.map((j) => sum({ ...plan, left: 1 + j, width: 1 })), null],
  ];
  const target = [
    ["Total", { formula: `=SUMPRODUCT(${boxAddress({ ...plan, top: 1 })},${boxAddress(plan)})`, value }],
  ];
  const [column, row] = [
    { ...plan, left: size + 1, width: 1 },
    { ...plan, top: 2 * size + 4, height: 1 },
  ];
  const names = Object.entries({
    ...{ adj: plan, opt: { top: 2 * size + 6, left: 1, height: 1, width: 1 }, typ: "2", num: "2" },
    ...{
      lhs1: column,
      rel1: "1",
      rhs1: { ...column, top: 1 },
      lhs2: row,
      rel2: "3",
      rhs2: { ...row, top: size + 1 },
    },
  }).map(([name, refersTo]) => ({ name: `solver_${name}`, refersTo }));
  const plain: Report = {
    name: "Data",
    blocks: [{ top: 0, left: 0, rows: tableau }],
    formats: [],
    columnWidths: [],
    charts: [],
    gridlines: true,
  };
  const blocks = [
    ...plain.blocks,
    { top: size + 3, left: 0, rows: below },
    { top: 2 * size + 6, left: 0, rows: target },
  ];
  return [{ ...plain, blocks, names }, plain].map((each) => Buffer.from(writeXlsx([each])));
}

async function fileToAnswer(bytes: Buffer): Promise<[string | undefined, number]> {
  const book = await parseXlsx("model.xlsx", bytes);
  const [{ setup }] = await findModels(book);
  const outcome = (await openEngine(await openModel(book, setup))).solve();
  return [setup.kind, outcome.status === "optimal" ? outcome.objectives[0].value : NaN];
}

/** Sites on a ring, each with lanes to the next ten, and each lane carrying 1. */
function balanceBook(siteCount: number): Book {
  const count = 10 * siteCount;
  const [from, to, flow, cost] = [0, 1, 2, 3].map(
    (k) => `$${columnLetters(k)}$1:$${columnLetters(k)}$${count}`,
  );
  const rows = Array.from({ length: count }, (_, k): (string | number | null)[] => {
    const site = Math.floor(k / 10);
    return [`Site ${site}`, `Site ${(site + 1 + (k % 10)) % siteCount}`, 1, 1 + (k % 7)];
  });
  const formulas = Array.from({ length: siteCount }, (_, k) => {
    rows[k].push(null, `Site ${k}`, 0, k % 2 ? 5 : -5);
    return Object.assign([], { 6: `=SUMIF(${from},F${k + 1},${flow})-SUMIF(${to},F${k + 1},${flow})` });
  });
  rows[0][9] = rows.reduce((sum, row) => sum + (row[3] as number), 0);
  Object.assign(formulas[0], { 9: `=SUMPRODUCT(${flow},${cost})` });
  const names = solverNames({ adj: `C1:C${count}`, opt: "J1" }, [`G1:G${siteCount} = H1:H${siteCount}`]);
  return { sheets: [{ name: "Model", rows, formulas }], names };
}

const [withFormulas, without] = await medians(shippingFiles(200).map((bytes) => () => fileToAnswer(bytes)));
if (withFormulas.answer[0] !== "solver" || !(Math.abs(withFormulas.answer[1] / without.answer[1] - 1) < 1e-9))
  throw new Error(`The answers differ: ${withFormulas.answer} and ${without.answer}`);
report(
  "200 × 200 in SUMPRODUCT and SUM, against the plain tableau, file to answer",
  withFormulas.ms,
  without.ms,
  3,
);

const [large, small] = await medians(
  [2000, 200].map(balanceBook).map((book) => async () => {
    const objectives = [{ name: "Cost", sense: "min" as const }];
    return (await openModel(book, {
      kind: "solver",
      name: "",
      sheet: "Model",
      objectives,
      options: {},
    })) as Model;
  }),
);
const { sites, lanes } = large.answer;
const steps = Array.from(lanes.from, (from, lane) =>
  [from, lanes.to[lane]].map((site) => parseInt(sites.names[site].slice(5))),
);
if (steps.length !== 20_000 || steps.some(([from, to]) => (to - from + 2000) % 2000 > 10))
  throw new Error("The lanes were misread.");
report("20,000 lanes balanced by SUMIF, against 2,000, reading", large.ms, small.ms, 15);
