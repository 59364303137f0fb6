import { describe, expect, test } from "@jest/globals";
import { readdirSync, readFileSync } from "node:fs";
import { ncpa, ncpaJson, valuesOf } from "./support/ncpa";
import { near } from "./support/near";

const FIXTURES = "test/fixtures";
const readJson = (path: string) => JSON.parse(readFileSync(path, "utf8"));

function problemsIn(folder: string) {
  return readdirSync(`${FIXTURES}/${folder}`)
    .filter((name) => !name.includes(".expected."))
    .map((name) => {
      const file = `${FIXTURES}/${folder}/${name}`;
      return { name, file, expected: readJson(file.replace(".json", ".expected.json")) };
    });
}

describe("every problem gives its expected result", () => {
  test.each(problemsIn("cases"))("$name", async ({ file, expected }) => {
    const { status, json } = await ncpaJson("solve", file);
    expect([status, json.status]).toEqual([expected.status === "infeasible" ? 1 : 0, expected.status]);
    const actual = { ...json, values: json.objectives && valuesOf(json) };
    for (const key of ["values", "payoff", "score", "alpha", "beta", "gamma", "relaxed"]) {
      if (key in expected) expect({ [key]: actual[key] }).toEqual({ [key]: near(expected[key]) });
    }
  });
});

describe("every network gives its published answer", () => {
  const networks = problemsIn("networks");

  test.each(networks.filter(({ expected }) => !expected.front))("$name", async ({ file, expected }) => {
    const { json } = await ncpaJson("solve", file, "--time-limit", "60");
    expect([json.status, valuesOf(json)]).toEqual(["optimal", near([expected.value])]);
  });

  test.each(networks.filter(({ expected }) => expected.front))("$name", async ({ file, expected }) => {
    const { json: solved } = await ncpaJson("solve", file);
    const { json } = await ncpaJson("front", file);
    const points = json.points.map(({ values }) => values);
    for (const values of [valuesOf(solved), ...points]) expect(expected.front).toContainEqual(near(values));
    expect(points).toEqual(
      expect.arrayContaining(near([expected.front[0], expected.front.at(-1)]) as unknown[]),
    );
  });
});

describe.each(["sheets", "tables", "solver"])(
  "every file in %s gives its values, or is refused at its cell",
  (name) => {
    const folder = `${FIXTURES}/${name}`;
    const expectations = readJson(`${folder}/expected.json`);

    test.each(Object.keys(expectations))("%s", async (file) => {
      const { values, refusedAt, flags = [], with: second, notice, unused } = expectations[file];
      const files = [file, ...(second ? [second] : [])].map((one) => `${folder}/${one}`);
      const { status, stdout, stderr } = await ncpa("solve", ...files, ...flags, "--json");
      if (refusedAt) {
        expect({ status, stdout, stderr }).toEqual({
          status: 2,
          stdout: "",
          stderr: expect.stringContaining(`!${refusedAt}: `),
        });
        return;
      }
      expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
      const result = JSON.parse(stdout);
      expect(valuesOf(result)).toEqual(near(values));
      if (notice) expect(result.notices.map(({ code }) => code)).toContain(notice);
      if (unused) expect(result.found.unused).toContainEqual({ range: expect.any(String), heading: unused });
    });
  },
);
