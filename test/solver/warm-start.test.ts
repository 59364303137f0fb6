import { expect, test } from "@jest/globals";
import { modelFromProblem } from "../../src/model/from-problem";
import { formulate } from "../../src/solver/formulate";
import { toFlows } from "../../src/solver/network";
import { isPoorStart } from "../../src/solver/warm-start";

const sites = [...Array(40).keys()];
const table = (cost) => sites.map((i) => sites.map((j) => cost(i, j)));
const ones = sites.map(() => 1);
const diagonal = toFlows(
  sites.map((i) => i * sites.length + i),
  () => 1,
);

// By the rearrangement inequality the diagonal is the best plan for −i · j, and the worst for i · j.
test.each([
  ["the best plan", (i, j) => -i * j, false],
  ["the best plan, on lanes that their sites make dear", (i, j) => 1e4 * (i + j) - i * j, false],
  ["one of equal plans", (i, j) => 0.1 * i + 0.3 * j, false],
  ["the worst plan", (i, j) => i * j, true],
])("%s is a poor start or not", (_, cost, poor) => {
  const model = modelFromProblem({ supply: ones, demand: ones, objectives: [{ values: table(cost) }] });
  expect(isPoorStart(formulate(model), diagonal, [1])).toBe(poor);
});
