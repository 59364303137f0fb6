import { readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { modelFromProblem } from "../../src/model/from-problem";
import * as limits from "../../src/model/limits";
import { COLUMNS } from "../../src/model/column-registry";
import { bookFromReports, EXAMPLES } from "../../src/examples";
import { readModel } from "../../src/read/read-model";
import { area, bookFrom, refusals } from "./books";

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

test("the columns shown are those of the registry", () => {
  const shown = [...PAGE.matchAll(/^\| Of a (?:lane|site) .*\n.*\n((?:\|.*\n)+)/gm)].map(([, rows]) =>
    rows
      .trim()
      .split("\n")
      .map((row) =>
        row
          .split("|")
          .slice(1, 3)
          .map((cell) => cell.trim()),
      ),
  );
  const declared = Object.values(COLUMNS).map((kinds) =>
    Object.entries(kinds).map(([key, { label, sheetsOnly }]) => [label, sheetsOnly ? "" : `\`${key}\``]),
  );
  expect(shown).toEqual(declared);
});

test("the rules and scenarios shown fit the example of the paper mills, in cells and in JSON", () => {
  const { build, setup } = EXAMPLES.find(({ id }) => id === "paper-mills");
  const [Rules, Cases] = [...PAGE.matchAll(/```text\n([^`]+)```/g)].map(([, text]) => text);
  const sheets = [...bookFromReports([build()]).sheets, ...bookFrom({ Rules, Cases }).sheets];
  const tables = { ruleTable: area("Rules!A1:G4"), scenarioTable: area("Cases!A1:I5") };
  const inJson = JSON.parse(/```json\n([^`]+)```/.exec(PAGE)[1]);
  const { rules, scenarios } = readModel({ sheets, names: [] }, { ...setup("Paper mills"), ...tables });
  expect(rules.map(({ slots }) => slots.length)).toEqual([8, 2, 4]);
  expect(scenarios.map(({ name, changes }) => [name, changes.length])).toEqual([
    ["Boom", 2],
    ["Fire", 1],
    ["Dearer rail", 1],
  ]);
  expect(
    readModel({ sheets, names: [] }, { ...setup("Paper mills"), ...inJson }).rules[1].slots,
  ).toHaveLength(8);
});

test("the limits shown are the product's", () => {
  const shown = tableUnder("Limits").map(([, limit]) => Number(limit.replaceAll(",", "")));
  expect(new Set(shown)).toEqual(new Set(Object.values(limits)));
});
