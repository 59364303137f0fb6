import { expect, test } from "@jest/globals";
import { numbersFor } from "../../src/taskpane/shared/numbers";
import { wishWords } from "../../src/taskpane/wishes/words";

const [cost, co2, labour] = ["Cost", "CO2", "Labour cost"].map((name) => ({ name, sense: "min" }));
const profit = { name: "Profit", sense: "max" };

test.each([
  ["An even balance", [{ ...cost, weight: 3 }, { ...co2, weight: 3 }]],
  ["A balance in which Cost counts 2 times as much", [cost, { ...co2, weight: 0.5 }]],
  ["A balance in which CO2 does not count", [cost, { ...co2, weight: 0 }, profit]],
  ["The cheapest plan with CO2 at most 400,000", [cost, { ...co2, weight: 0, limit: 4e5 }]],
  ["The lowest Cost", [cost, { ...labour, weight: 0 }]],
  ["The lowest CO2 with Profit at least 90", [co2, { ...profit, weight: 0, limit: 90 }]],
  ["The highest Profit", [profit]],
])("%s", (words, objectives) => {
  expect(wishWords(objectives, numbersFor({ name: "en-US" }))).toBe(words);
}); // prettier-ignore
