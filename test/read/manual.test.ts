import { readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { modelFromProblem } from "../../src/model/from-problem";
import * as limits from "../../src/model/limits";
import { detected, figuresOf, refusals } from "./books";

const PAGE = readFileSync("docs/input.md", "utf8");

/** The rows of the first table under a heading. */
function tableUnder(heading) {
  const [table] = /(?:^\|.*\n)+/m.exec(PAGE.slice(PAGE.indexOf(`# ${heading}\n`)));
  return table
    .trim()
    .split("\n")
    .slice(2)
    .map((line) =>
      line
        .split("|")
        .slice(1, -1)
        .map((cell) => cell.trim()),
    );
}

const typedIn = (cell) => [...cell.matchAll(/`([^`]+)`/g)].map((match) => match[1]);
const objectiveOf = (...values) =>
  modelFromProblem({ supply: [1], demand: values.map(() => 1), objectives: [{ values: [values] }] })
    .objectives[0];

test.each(tableUnder("Cells"))("%s is %s", (typed, _, crisp, chance) => {
  for (const text of typedIn(typed)) {
    const { rates, survival } = objectiveOf(text);
    expect([text, rates.crisp.join(), survival?.join() ?? ""]).toEqual([text, crisp, chance]);
  }
});

test.each(tableUnder("Spellings with two readings"))("%s beside %s is %s", (typed, beside, meaning) => {
  const read = (text) => objectiveOf(text, ...typedIn(beside)).coefficients[0];
  const [[text], [meant]] = [typedIn(typed), typedIn(meaning)];
  if (meant)
    expect(read(text)).toBe(meant.includes(",") ? objectiveOf(meant).coefficients[0] : Number(meant));
  else expect(refusals(() => read(text))).toEqual(["ambiguous objectives[0].values[0][0]"]);
});

test("the layouts shown are found", () => {
  const [tableaux, list] = [...PAGE.matchAll(/```text\n([^`]+)```/g)].map(
    (match) => detected(match[1]).model,
  );
  const amounts = { supply: [120, 95], demand: [80, 70] };
  expect(figuresOf(tableaux)).toEqual({
    ...amounts,
    tables: [
      [
        [4, 7],
        [8, 3],
      ],
      [
        [9, 5],
        [2, 6],
      ],
    ],
  });
  expect(figuresOf(list)).toEqual({
    ...amounts,
    tables: [
      [
        [4, 7],
        [8, null],
      ],
    ],
  });
  expect([...list.lanes.capacity.crisp]).toEqual([50, Infinity, Infinity]);
});

test("the limits shown are the product's", () => {
  const shown = tableUnder("Limits").map(([, limit]) => Number(limit.replaceAll(",", "")));
  expect(new Set(shown)).toEqual(new Set(Object.values(limits)));
});
