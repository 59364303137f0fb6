import { readFileSync } from "node:fs";
import { describe, expect, test } from "@jest/globals";
import { Engine } from "../../src/methods/engine";
import { bookFromReports, EXAMPLES, templateReport } from "../../src/examples";
import { proposeModels } from "../../src/read/detect";
import { loadGlpk } from "../../src/solver/glpk";
import { readBook } from "../support/read-book";
import { detected, faultsOf } from "./books";

const FOLDER = "test/fixtures/sheets";
const SAMPLES = Object.entries(JSON.parse(readFileSync(`${FOLDER}/expected.json`, "utf8")));

describe("the sample workbooks", () => {
  test.each(SAMPLES.filter(([, { values }]) => values))("%s is solved", async (file, { values }) => {
    const { model, proposals } = detected(await readBook(`${FOLDER}/${file}`));
    const { objectives } = new Engine(await loadGlpk(), model).solve();
    expect(objectives.map(({ value }) => value)).toEqual(values.map((value) => expect.closeTo(value, 3)));
    expect(proposals).toHaveLength(1);
  });

  test.each(SAMPLES.filter(([, { refusedAt }]) => refusedAt))(
    "%s is refused",
    async (file, { refusedAt }) => {
      const book = await readBook(`${FOLDER}/${file}`);
      expect(faultsOf(() => detected(book))[0].cell.split("!")[1]).toBe(refusedAt);
    },
  );
});

describe("the product's own sheets of data", () => {
  test.each(EXAMPLES.slice(0, 3).map((example) => [example.id, example]))(
    "the %s example is found as it was laid out",
    (_, example) => {
      const book = bookFromReports([example.build()]);
      expect(proposeModels(book).map(({ setup }) => setup)).toEqual([example.setup(book.sheets[0].name)]);
    },
  );

  test("a blank template is found, and refused at its blank amounts", () => {
    const faults = faultsOf(() => detected(bookFromReports([templateReport(2, 3, 2)])));
    expect(faults.map(({ code }) => code)).toEqual(new Array(5).fill("blank"));
  });
});
