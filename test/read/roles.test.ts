import { describe, expect, test } from "@jest/globals";
import { proposeModels } from "../../src/read/detect";
import { readModel } from "../../src/read/read-model";
import { listColumns, setupToSave, withAnswer, withProposedAnswers, withRole } from "../../src/read/roles";
import { bookFrom, detected, refusals, summaryOf } from "./books";

function proposed(sheet) {
  const book = bookFrom(sheet);
  const [proposal] = proposeModels(book);
  return { proposal, read: ({ setup }) => summaryOf(readModel(book, setup)) };
}

const TABLEAU = "Cost|Nes|Oby|Supply|Audit score\nPax|1|2|40|7\nQua|3|4|50|8\nDemand|20|25";
const SCORE = "Sheet1!E2:E3";

describe("a column's role", () => {
  const { proposal, read } = proposed(TABLEAU);

  test("is listed, and is among its choices", () => {
    const columns = listColumns(proposal);
    expect(columns.map(({ heading, role }) => `${heading}: ${role}`)).toEqual([
      "Cost: minimise",
      "Supply: supply",
      "Audit score: unused",
      "Demand: demand",
    ]);
    for (const { role, choices } of columns) expect(choices.map(({ id }) => id)).toContain(role);
  });

  test.each([
    ["fixed", "Pax: supply 40 fixed 7"],
    ["values:Cost", "Pax: supply 40 value 7"],
    ["capacity", "Pax: supply 40 capacity 7"],
    ["minimise", "Pax: supply 40 value 7"],
  ])("may become %s, and be taken back", (role, expected) => {
    const changed = withRole(proposal, SCORE, role);
    expect([read(changed).sites[2], changed.unused]).toEqual([expected, []]);
    expect(withRole(changed, SCORE, "unused").setup).toEqual(proposal.setup);
  });

  test("may be ignored, which ends the word of it", () => {
    const changed = withRole(proposal, SCORE, "ignored");
    expect([changed.unused, setupToSave(changed)]).toEqual([[], proposal.setup]);
  });

  test("is given up by the column that had it", () => {
    const changed = withRole(proposal, SCORE, "supply");
    expect([changed.setup.kind, read(changed).sites[2]]).toEqual([undefined, "Pax: supply 7"]);
    expect(changed.unused).toMatchObject([{ heading: "Supply", weighty: true }]);
  });

  test("of a charge turns round with its objective", () => {
    const changed = withRole(withRole(proposal, SCORE, "fixed"), "Sheet1!B2:C3", "maximise");
    expect(read(changed).sites[2]).toBe("Pax: supply 40 fixed -7");
    expect(changed.questions.map(({ id }) => id)).toEqual(["above-demand"]);
  });

  test("keeps the settings that were made meanwhile, and changes nothing in place", () => {
    const set = { ...proposal, setup: { ...proposal.setup, options: { wholeUnits: true } } };
    const before = structuredClone(set);
    expect(withRole(set, SCORE, "fixed").setup.options).toEqual({ wholeUnits: true });
    expect(set).toEqual(before);
  });

  test("is refused where it cannot be had", () => {
    expect(refusals(() => withRole(proposal, SCORE, "survival"))).toEqual(["bad-role E2:E3"]);
    expect(refusals(() => withRole(proposal, "Sheet1!Z1", "unused"))).toEqual(["bad-role Z1"]);
  });

  test("outlives the proposal where it is unused", () => {
    expect(setupToSave(proposal).tables.flatMap(({ columns }) => columns.map(({ role }) => role))).toContain(
      "unused",
    );
    expect(
      setupToSave(proposed(TABLEAU.replace(/\|(?:Audit score|7|8)$/gm, "")).proposal).kind,
    ).toBeUndefined();
  });

  test("can be changed in a saved tableau too", () => {
    const saved = { setup: proposal.setup, notices: [], unused: [], questions: [] };
    expect(withRole(saved, "Sheet1!B2:C3", "maximise").setup).toEqual({
      ...proposal.setup,
      objectives: [{ ...proposal.setup.objectives[0], sense: "max" }],
    });
  });
});

describe("questions", () => {
  test.each([
    [40, "exactly"],
    [4, "atMost"],
  ])("with a profit and a supply of %d, customers are proposed to get %s their orders", (supply, demand) => {
    const { proposal } = proposed(`Profit|Nes|Oby|Supply\nPax|1|2|${supply}\nQua|3|4|9\nDemand|20|25`);
    expect(proposal.setup.options).toEqual({});
    expect(withProposedAnswers(proposal).setup.options).toEqual({ demand });
  });

  test("a second cost may be an objective, a part of the first, another carrier's or nothing", () => {
    const { proposal, read } = proposed(
      "From|To|Freight|Handling fee|Supply|Demand\nPax|Nes|1|5|9|2\nPax|Oby|2|7|9|3",
    );
    const [{ id, answers }] = proposal.questions;
    expect(
      answers.map((_, k) => read(withAnswer(proposal, id, k)).lanes.filter((lane) => lane.includes("Nes"))),
    ).toEqual([
      ["Pax → Nes: 1, 5"],
      ["Pax → Nes: 6"],
      ["Pax → Nes by Handling fee: 5", "Pax → Nes: 1"],
      ["Pax → Nes: 1"],
    ]);
    expect(withRole(proposal, id, "unused").questions[0].chosen).toBe(3);
    expect(withAnswer(withAnswer(proposal, id, 2), id, 0).setup).toEqual(proposal.setup);
  });

  const APART = ["Bern: demand 2", "Bern: supply 6", "Oslo: demand 1", "Oslo: supply 5"];
  const JOINED = ["Bern: supply 6 demand 2", "Oslo: supply 5 demand 1"];
  test.each([
    ["separate tables", "Town|Demand||Town|Supply\nOslo|1||Oslo|5\nBern|2||Bern|6", 0],
    ["one table", "Town|Demand|Supply\nOslo|1|5\nBern|2|6", 1],
  ])("towns with a supply and a demand in %s may be one site or two", (_, sites, chosen) => {
    const { proposal, read } = proposed(`From|To|Km\nOslo|Bern|4\nBern|Oslo|7\n\n${sites}`);
    expect(proposal.questions).toMatchObject([{ id: "same-names", chosen }]);
    expect([0, 1].map((k) => read(withAnswer(proposal, "same-names", k)).sites)).toEqual([APART, JOINED]);
  });

  test("a service share is offered as an objective to maximise", () => {
    const found = detected("From|To|Cost|On-time %|Supply|Demand\nPax|Nes|1|91|9|2\nPax|Oby|2|97|9|3");
    expect(withAnswer(found, found.questions[0].id, 1).setup.objectives).toMatchObject([
      { sense: "min" },
      { name: "On-time %", sense: "max" },
    ]);
  });
});
