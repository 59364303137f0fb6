import { expect, test } from "@jest/globals";
import { withObjective, withObjectiveName } from "../../../src/taskpane/model/edits";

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

test("renaming a network's objective takes its columns and its distances along, and no other's", () => {
  const network = (name) => ({
    kind: "network",
    objectives: [{ name }, { name: "CO2" }],
    tables: [{ columns: [{ objective: name }, { objective: "CO2" }, { role: "supply" }] }],
    distances: name,
  });
  expect(withObjectiveName(network("km"), "km", "Distance")).toEqual(network("Distance"));
});

test("scenarios follow an objective that is renamed, and lose their changes of one that is removed", () => {
  const scenarios = (...whats) => whats.map((what) => ({ name: "If", changes: [{ what, times: 2 }] }));
  const setup = { ...setupOf("Cost", "Time"), scenarios: scenarios("cost", "demand") };
  expect([
    withObjective(setup, "Cost", 0, (old) => [{ ...old, name: "Freight" }]).scenarios,
    withObjectiveName({ ...setup, kind: "network", tables: [] }, "Cost", "Freight").scenarios,
    withObjective(setup, "Cost", 0, () => []).scenarios,
  ]).toEqual([scenarios("Freight", "demand"), scenarios("Freight", "demand"), scenarios("demand")]);
});
