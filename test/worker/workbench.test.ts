import { expect, test } from "@jest/globals";
import { Workbench } from "../../src/worker/workbench";
import { denseProblem } from "../support/problems";
import { tableauBook } from "../support/tableau-book";

test("the engine is kept for equal data in another book, and dropped for any change", async () => {
  const bench = new Workbench(() => {});
  const problem = denseProblem(3, "random");
  const engineFor = (changes) => {
    const { book, setup } = tableauBook({ ...problem, ...changes });
    bench.book = book;
    return bench.engine(setup);
  };
  const [first, ...others] = problem.objectives;
  for (const changes of [
    { supply: problem.supply.with(2, 999) },
    { options: { method: "fuzzy" } },
    { objectives: [{ ...first, worst: 1e6 }, ...others] },
    { objectives: [{ ...first, values: first.values.with(0, [1, null, 3]) }, ...others] },
  ]) {
    const engine = await engineFor({});
    expect([(await engineFor({})) === engine, (await engineFor(changes)) === engine]).toEqual([true, false]);
  }
});
