import { expect, test } from "@jest/globals";
import { withObjective } from "../../../src/taskpane/model/edits";

const setupOf = (...names) => ({
  objectives: names.map((name) => ({ name, values: { layout: "tableau" } })),
});

test("an edit finds its objective after a co-author has removed one ahead of it", () => {
  const renamed = withObjective(setupOf("Time", "Risk"), "Time", 1, (old) => [{ ...old, name: "Hours" }]);
  expect(renamed).toEqual(setupOf("Hours", "Risk"));
});

test("removing an objective that a co-author has removed already takes no other", () => {
  expect(withObjective(setupOf("Cost", "Risk"), "Time", 1, () => [])).toEqual(setupOf("Cost", "Risk"));
});
