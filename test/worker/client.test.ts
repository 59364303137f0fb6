import { expect, test } from "@jest/globals";
import { InputError } from "../../src/model/notice";
import { WorkerClient } from "../../src/worker/client";
import { WorkerError } from "../../src/worker/worker-error";
import { denseProblem } from "../support/problems";
import { tableauBook } from "../support/tableau-book";
import { workers } from "../support/web-worker";

// The cheapest plan costs 20 × 1 + 10 × 2 + 15 × 3 = 85.
const SMALL = { supply: [30, 40], demand: [20, 25], objectives: [{ values: [[1, 2], [5, 3]] }] }; // prettier-ignore
const small = tableauBook(SMALL);
const slow = tableauBook({ ...denseProblem(60, "random"), options: { wholeUnits: true, timeLimit: 600 } });

const client = new WorkerClient();
const solve = ({ book, setup }, control?) => client.run("solveToReport", book, { setup }, control);
const cost = async () => (await solve(small)).outcome.objectives[0].value;

/** Starts a long analysis, and resolves once the worker is at it. */
async function busy(signal?) {
  let answer;
  await new Promise((onProgress) => {
    answer = client.run(
      "analyse",
      slow.book,
      { setup: slow.setup, request: { kind: "sensitivity" } },
      { signal, onProgress },
    );
  });
  return { answer };
}

test("a worker starts when first needed, and gives the used lanes, an overview and the report", async () => {
  expect(workers).toHaveLength(0);
  const { overview, outcome, report } = await solve(small);
  expect(overview).toMatchObject({
    sites: ["S1", "S2", "D1", "D2"],
    openLanes: 4,
    totalSupply: 70,
    totalDemand: 45,
  });
  expect(outcome.flows).toEqual([
    { from: 0, to: 2, amount: 20 },
    { from: 0, to: 3, amount: 10 },
    { from: 1, to: 3, amount: 15 },
  ]);
  expect(JSON.stringify(report)).toContain("SUMPRODUCT");
});

test("bad input comes back as an InputError with every fault, and the worker lives on", async () => {
  const bad = tableauBook({ ...SMALL, supply: ["lots", -1] });
  const error = await solve(bad).catch((error) => error);
  expect(error).toBeInstanceOf(InputError);
  expect(error.faults.map(({ cell }) => cell)).toEqual(["Data!D3", "Data!D4"]);
  expect(await client.run("inspect", bad.book, { setup: bad.setup })).toEqual({
    overview: null,
    faults: error.faults,
  });
  expect([await cost(), workers.length]).toEqual([85, 1]);
});

test("a solve gives the same plan whatever ran before, and follows a change in the data", async () => {
  const tied = {
    supply: [5, 5, 5],
    demand: [4, 4, 4],
    objectives: [1, 2].map((k) => ({ values: [0, 1, 2].map((i) => [0, 1, 2].map((j) => (i + k * j) % 2)) })),
  };
  const { outcome } = await solve(tableauBook(tied));
  await cost();
  const { book, setup } = tableauBook(tied);
  for (const kind of ["front", "prices", "sensitivity"] as const)
    await client.run("analyse", book, { setup, request: { kind } });
  expect((await solve(tableauBook(tied))).outcome).toEqual(outcome);
  expect((await solve(tableauBook({ ...SMALL, demand: [20, 26] }))).outcome.objectives[0].value).toBe(88);
});

test("cancelling a task that waits leaves the worker alone; cancelling the one in hand spares those behind it", async () => {
  const [running, waiting] = [new AbortController(), new AbortController()];
  const { answer } = await busy(running.signal);
  const worker = workers.at(-1);
  const [dropped, kept] = [solve(small, { signal: waiting.signal }), cost()];
  waiting.abort();
  await expect(dropped).rejects.toBe(waiting.signal.reason);
  expect(worker.terminated).toBe(false);
  running.abort();
  expect(worker.terminated).toBe(true);
  await expect(answer).rejects.toBe(running.signal.reason);
  expect(await kept).toBe(85);
  await expect(solve(small, { signal: running.signal })).rejects.toBe(running.signal.reason);
});

test("a crash is told in plain words, and the next task works", async () => {
  const { answer } = await busy();
  workers.at(-1).raise("error", { message: "out of memory" });
  await expect(answer).rejects.toMatchObject({
    kind: "crash",
    message: expect.stringMatching(/Try again/),
    detail: "out of memory",
  });
  expect(await cost()).toBe(85);
});

test("a fault of our own ends the worker, since its state is in doubt", async () => {
  const worker = workers.at(-1);
  const error = await client
    .run("analyse", small.book, { setup: small.setup, request: { kind: "none" } } as never)
    .catch((error) => error);
  expect(error).toBeInstanceOf(WorkerError);
  expect([error.kind, worker.terminated, await cost()]).toEqual(["fault", true, 85]);
});
