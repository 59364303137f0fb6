import { describe, expect, test } from "@jest/globals";
import { readdirSync, readFileSync } from "node:fs";
import { ncpa, ncpaJson, valuesOf } from "./support/ncpa";
import { near } from "./support/near";

const CASES = "test/fixtures/cases";
const SHEETS = "test/fixtures/sheets";
const readJson = (path: string) => JSON.parse(readFileSync(path, "utf8"));

describe("every problem gives its expected result", () => {
  test.each(readdirSync(CASES).filter((name) => !name.includes(".expected.")))("%s", async (name) => {
    const expected = readJson(`${CASES}/${name.replace(".json", ".expected.json")}`);
    const { status, json } = await ncpaJson("solve", `${CASES}/${name}`);
    expect([status, json.status]).toEqual([expected.status === "infeasible" ? 1 : 0, expected.status]);
    const actual = { ...json, values: json.objectives && valuesOf(json) };
    for (const key of ["values", "payoff", "score", "alpha", "beta", "gamma", "relaxed"]) {
      if (key in expected) expect({ [key]: actual[key] }).toEqual({ [key]: near(expected[key]) });
    }
  });
});

describe("every sheet gives its expected values, or is refused at its cell", () => {
  const expectations = readJson(`${SHEETS}/expected.json`);
  test.each(readdirSync(SHEETS).filter((name) => name !== "expected.json"))("%s", async (name) => {
    const { values, refusedAt } = expectations[name];
    const { status, stdout, stderr } = await ncpa("solve", `${SHEETS}/${name}`, "--json");
    if (refusedAt) {
      expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
      expect(stderr).toContain(`!${refusedAt}: `);
    } else {
      expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
      expect(valuesOf(JSON.parse(stdout))).toEqual(near(values));
    }
  });
});
