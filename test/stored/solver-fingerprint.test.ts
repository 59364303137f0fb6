import { expect, test } from "@jest/globals";
import { findModels } from "../../src/read/open-book";
import { inputTasks } from "../../src/worker/input-tasks";
import { Workbench } from "../../src/worker/workbench";
import { readBook } from "../support/read-book";

// Saved results hold these, so another value here would make every one of them read "out of date".
test.each([
  ["flat-lp", "efea19bd0dc31128"],
  ["two-legs", "1cc17878176ff05b"],
])("the Solver model of %s keeps the fingerprint that results were saved with", async (name, saved) => {
  const bench = new Workbench(() => {});
  bench.book = await readBook(`test/fixtures/solver/${name}.xlsx`);
  const [{ setup }] = await findModels(bench.book);
  expect((await inputTasks.solverInputs(bench, { setup })).fingerprint).toBe(saved);
});
