import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { modelFromProblem } from "../../src/model/from-problem";
import { InputError } from "../../src/model/notice";
import { faultsOf, refusals } from "../read/books";
import { plainly, slotNames } from "./plainly";

/** A plant, a depot and a customer. Each change is merged into the entry of its path. */
function network(changes = {}) {
  const problem = {
    sites: [{ name: "Leeds", supply: 50 }, { name: "Hub" }, { name: "York", demand: 30 }],
    lanes: [
      { from: "Hub", to: "York", mode: "Van", values: { Cost: 3 } },
      { from: "Leeds", to: "Hub", values: { Cost: 2 } },
    ],
    objectives: [{ name: "Cost" }],
  };
  for (const [path, change] of Object.entries(changes)) {
    const [list, k] = path.split(".");
    if (k === undefined) problem[list] = change;
    else problem[list][k] = { ...problem[list][k], ...(change as object) };
  }
  return problem;
}

const TWO_PRODUCTS = {
  products: ["Pens", "Ink"],
  "sites.0": { supply: { Pens: 50, ink: 5 } },
  "sites.2": { demand: { Pens: 30 } },
};

test("every field reaches the model", () => {
  const model = modelFromProblem({
    products: ["Pens", "Ink"],
    sites: [
      {
        name: "Leeds",
        supply: { Pens: "[40,50,80]", Ink: 9 },
        values: { Cost: { Ink: 4 } },
        latitude: 53.8,
        longitude: -1.5,
      },
      {
        name: "Hub",
        capacity: 70,
        minimum: 1,
        minimumIfUsed: 5,
        values: { CO2: 0.5 },
        fixed: { Cost: 0 },
        open: true,
      },
      { name: "York", demand: { Pens: 30, Ink: 0 }, shortage: { Cost: { Pens: 99 } }, singleSource: true },
    ],
    lanes: [
      { from: "hub ", to: "York", mode: "Van", values: { Cost: "(3;0.5)" }, capacity: 20, minimum: 2 },
      { from: "Hub", to: "York", mode: "Rail", values: { Cost: { Pens: 1 }, CO2: 7 }, minimumIfUsed: 8 },
      { from: "Leeds", to: "York", values: { Cost: null } },
      { from: "Leeds", to: "Hub", fixed: { CO2: 6 }, capacity: null },
    ],
    objectives: [
      { name: "Cost", weight: 2 },
      { name: "CO2", limit: 400 },
    ],
    options: { maxOpen: 1, demand: "mostPossible" },
  });
  const inbound = { "Leeds → Hub Pens": 0, "Leeds → Hub Ink": 0 };
  expect(plainly(model)).toEqual({
    supply: { "Leeds Pens": 55, "Leeds Ink": 9 },
    demand: { "York Pens": 30, "York Ink": 0 },
    siteCapacity: { Hub: 70 },
    siteMinimum: { Hub: 1 },
    siteMinimumIfUsed: { Hub: 5 },
    open: { Hub: 1 },
    singleSource: { York: 1 },
    latitude: { Leeds: 53.8 },
    longitude: { Leeds: -1.5 },
    laneCapacity: { "Hub → York by Van": 20 },
    laneMinimum: { "Hub → York by Van": 2 },
    laneMinimumIfUsed: { "Hub → York by Rail": 8 },
    Cost: {
      lanes: {
        ...inbound,
        "Hub → York by Van Pens": 4.5,
        "Hub → York by Van Ink": 4.5,
        "Hub → York by Rail Pens": 1,
      },
      sites: { "Leeds Ink": 4 },
      shortage: { "York Pens": 99 },
      siteFixed: { Hub: 0 },
    },
    CO2: {
      lanes: {
        ...inbound,
        "Hub → York by Van Pens": 0,
        "Hub → York by Van Ink": 0,
        "Hub → York by Rail Pens": 7,
      },
      sites: { "Hub Pens": 0.5, "Hub Ink": 0.5 },
      laneFixed: { "Leeds → Hub": 6 },
    },
  });
  expect([...model.lanes.from, ...model.lanes.mode]).toEqual([0, 1, 1, -1, 0, 1]);
  expect(model.objectives[1].rates.crisp[5]).toBe(0);
  expect(model.objectives).toMatchObject([{ weight: 2 }, { limit: 400 }]);
  expect(model).toMatchObject({
    tableau: null,
    notices: [],
    options: { maxOpen: 1, demand: "mostPossible" },
  });
});

test("a service level moves fuzzy demands up and fuzzy supplies down", () => {
  const given = network({
    "sites.0": { supply: "[20,40]" },
    "sites.2": { demand: "[20,30,40]" },
    options: { serviceLevel: 0.9 },
  });
  expect(plainly(modelFromProblem(given))).toMatchObject({
    supply: { Leeds: 22 },
    demand: { York: expect.closeTo(34.385, 3) },
  });
});

test("a fixed charge that names no objective is 0, and a penalty without a demand gets a notice", () => {
  const model = modelFromProblem(
    network({ "sites.1": { fixed: {}, shortage: { Cost: 4 } }, options: { minOpen: 1 } }),
  );
  expect(plainly(model).Cost.siteFixed).toEqual({ Hub: 0 });
  expect(model.notices).toMatchObject([{ code: "penalty-without-demand", cell: "sites[1].shortage.Cost" }]);
});

describe("rules and scenarios", () => {
  test("a rule matches the slots that pass all its filters", () => {
    const rules = [
      { to: ["York", "hub"], product: "Ink", atMost: 4 },
      { name: "Vans", mode: "van", atLeast: 1 },
    ];
    const model = modelFromProblem(network({ ...TWO_PRODUCTS, rules }));
    expect(model.rules.map(({ slots, ...rule }) => ({ ...rule, slots: slotNames(model, slots) }))).toEqual([
      {
        name: "At most 4 of Ink to York or hub",
        atLeast: -Infinity,
        atMost: 4,
        cell: "rules[0]",
        slots: ["Leeds → Hub Ink", "Hub → York by Van Ink"],
      },
      {
        name: "Vans",
        atLeast: 1,
        atMost: Infinity,
        cell: "rules[1]",
        slots: ["Hub → York by Van Pens", "Hub → York by Van Ink"],
      },
    ]);
  });

  test("in a tableau, a name that both sides have is the source after from and the destination after to", () => {
    const names = ["A", "B"];
    const objectives = [
      {
        values: [
          [1, 2],
          [3, 4],
        ],
      },
    ];
    const rules = [{ from: "B", to: "A", atMost: 1 }];
    const model = modelFromProblem({
      sources: names,
      destinations: names,
      supply: [5, 5],
      demand: [1, 1],
      objectives,
      rules,
    });
    expect([...model.rules[0].slots]).toEqual([2]);
  });

  test.each([
    [
      { what: "demand", times: 1.1 },
      { what: "demand", sites: [2], lanes: [], times: 1.1 },
    ],
    [
      { what: "Supply", site: "Leeds", set: "[10,30]" },
      {
        what: "supply",
        sites: [0],
        lanes: [],
        set: { crisp: 20, low: 10, likely: 20, high: 30, plateau: 10 },
      },
    ],
    [
      { what: "closed", site: "Hub" },
      { what: "closed", sites: [1], lanes: [] },
    ],
    [
      { what: "closed", mode: "Van" },
      { what: "closed", sites: [], lanes: [1] },
    ],
    [
      { what: "capacity", times: 2 },
      { what: "capacity", sites: [1], lanes: [], times: 2 },
    ],
    [
      { what: "capacity", from: "Leeds", set: 0 },
      { what: "capacity", sites: [], lanes: [0], set: { crisp: 0, low: 0, likely: 0, high: 0 } },
    ],
    [
      { what: "cost", site: "York", times: 1.05 },
      { what: { objective: 0 }, sites: [], lanes: [1], times: 1.05 },
    ],
  ])("the change %j", (change, expected) => {
    const model = modelFromProblem(
      network({ "sites.1": { capacity: 40 }, scenarios: [{ name: "If", changes: [change] }] }),
    );
    const [{ sites, lanes, ...rest }] = model.scenarios[0].changes;
    expect({ ...rest, sites: [...sites], lanes: [...lanes] }).toEqual(expected);
  });
});

const changed = (change) => ({ scenarios: [{ name: "If", changes: [change] }] });
const CHANGE = "scenarios[0].changes[0]";

describe("refusals", () => {
  test.each([
    [{ "lanes.0": { to: "Yrok" } }, "unknown-name lanes[0].to", 'Did you mean "York"?'],
    [{ "lanes.0": { to: undefined } }, "missing-name lanes[0].to", "missing"],
    [{ "lanes.0": { values: { Cost: 3, cost: 4 } } }, "bad-problem lanes[0].values.Cost", "twice"],
    [{ "lanes.0": { to: "Hub" } }, "lane-to-itself lanes[0]", "itself"],
    [{ "lanes.2": { from: "Hub", to: "York", mode: "van" } }, "duplicate-lane lanes[2]", "lanes[0]"],
    [{ "lanes.0": { capcity: 1 } }, "bad-problem lanes[0].capcity", 'Did you mean "capacity"?'],
    [{ "lanes.0": { values: 3 } }, "bad-problem lanes[0].values", '{ "Cost": 12 }'],
    [{ "lanes.0": { values: { Costs: 3 } } }, "unknown-name lanes[0].values.Costs", 'Did you mean "Cost"?'],
    [{ "lanes.0": { values: { Cost: "dear" } } }, "not-a-number lanes[0].values.Cost", '"dear"'],
    [{ "lanes.0": { values: { Cost: { Pens: 3 } } } }, "bad-problem lanes[0].values.Cost", '"products"'],
    [
      { "lanes.0": { minimum: 9, capacity: 8 } },
      "minimum-above-capacity lanes[0].minimum",
      "Hub → York by Van",
    ],
    [
      { "lanes.0": { minimum: 9, values: { Cost: null } } },
      "minimum-on-closed-lane lanes[0].minimum",
      "closed",
    ],
    [{ "lanes.0": { values: { Cost: null } } }, "unreachable sites[2].demand", '"York" needs 30'],
    [{ "sites.1": { minimum: 9, capacity: 8 } }, "minimum-above-capacity sites[1].minimum", '"Hub"'],
    [{ "sites.1": { minimum: -1 } }, "negative sites[1].minimum", "below 0"],
    [{ "sites.1": { values: { Cost: "(3;0.5)" } } }, "misplaced-chance sites[1].values.Cost", "Ψ"],
    [{ "sites.1": { open: "maybe" } }, "not-yes-or-no sites[1].open", '"maybe"'],
    [{ "sites.1": { latitude: 91 } }, "bad-coordinate sites[1].latitude", "-90 to 90"],
    [{ "sites.3": { name: "hub" } }, "duplicate-name sites[3].name", "Two sites"],
    [{ "sites.2": { open: false } }, "closed-with-demand sites[2].open", "forced closed"],
    [{ ...TWO_PRODUCTS, "sites.2": { demand: 30 } }, "bad-problem sites[2].demand", "name its products"],
    [{ ...TWO_PRODUCTS, "sites.2": { demand: { Pen: 30 } } }, "unknown-name sites[2].demand.Pen", '"Pens"'],
    [{ ...TWO_PRODUCTS, "sites.1": { capacity: { Pens: 3 } } }, "bad-problem sites[1].capacity", "together"],
    [
      { ...TWO_PRODUCTS, "lanes.0": { values: { Cost: { Ink: 3 } } } },
      "unreachable sites[2].demand.Pens",
      '30 of "Pens"',
    ],
    [
      { "sites.1": { fixed: { Cost: 5 } }, options: { demand: "fairShare" } },
      "fair-share-with-decisions options.demand",
      "fixed charges",
    ],
    [{ options: { minOpen: 1 } }, "nothing-to-open options.minOpen", "fixed charge"],
    [{ options: { maxOpen: 1.5 } }, "bad-problem options.maxOpen", "whole number"],
    [{ options: { serviceLevel: 90 } }, "bad-problem options.serviceLevel", "from 0.5 to 1"],
    [{ "objectives.0": { weight: -1 } }, "bad-problem objectives[0].weight", "0 or more"],
    [{ "objectives.0": { weight: 0 } }, "no-weight objectives[0].weight", "at least one"],
    [{ rules: [{ from: "York", atMost: 1 }] }, "matches-nothing rules[0]", "no open lane"],
    [{ rules: [{ mode: "Vans", atMost: 1 }] }, "unknown-name rules[0].mode", 'Did you mean "Van"?'],
    [{ rules: [{ from: "Leeds" }] }, "bad-rule rules[0]", "no bound"],
    [{ rules: [{ atLeast: 2, atMost: 1 }] }, "bad-rule rules[0].atLeast", "Change one"],
    [{ rules: [{ site: "Hub", atMost: 1 }] }, "bad-problem rules[0].site", "not a known key"],
    [changed({ what: "demnad", times: 2 }), `unknown-name ${CHANGE}.what`, 'Did you mean "demand"?'],
    [changed({ what: "demand", site: "Hub", times: 2 }), `matches-nothing ${CHANGE}`, "has a demand"],
    [changed({ what: "demand", mode: "Van", times: 2 }), `bad-change ${CHANGE}.mode`, "Leave it out"],
    [changed({ what: "demand" }), `bad-change ${CHANGE}`, '"times"'],
    [changed({ what: "demand", times: -1 }), `bad-change ${CHANGE}.times`, "0.9"],
    [changed({ what: "demand", set: -1 }), `negative ${CHANGE}.set`, "below 0"],
    [changed({ what: "closed", site: "Hub", times: 0 }), `bad-change ${CHANGE}.times`, "no number"],
    [
      {
        scenarios: [
          { name: "A", changes: [] },
          { name: "a", changes: [] },
        ],
      },
      "duplicate-name scenarios[1].name",
      "Two scenarios",
    ],
  ])("%j", (changes, expected, words) => {
    const read = () => modelFromProblem(network(changes));
    expect(refusals(read)).toEqual([expected]);
    expect(faultsOf(read)[0].message).toContain(words);
  });

  test.each([
    [{ options: { demand: "mostPossible" } }],
    [{ options: { demand: "atMost" } }],
    [{ "sites.2": { shortage: { Cost: 9 } } }],
    [{ "sites.2": { demand: 0 } }],
  ])("a customer needs no path under %j", (changes) => {
    expect(modelFromProblem(network({ lanes: [], ...changes })).lanes.from).toHaveLength(0);
  });

  test("any value, anywhere in a network, gives a model or an InputError", () => {
    const keys = {
      "sites.0": ["name", "supply", "capacity", "values", "fixed", "open", "latitude"],
      "lanes.0": ["from", "mode", "values", "minimum", "fixed"],
    };
    const places = [
      ...["products", "sites", "lanes", "rules", "scenarios"].map((key) => (value) => ({ [key]: value })),
      ...Object.entries(keys).flatMap(([path, own]) =>
        own.map((key) => (value) => ({ [path]: { [key]: value } })),
      ),
      (value) => ({ "lanes.0": { values: { Cost: value } } }),
      ...["from", "name", "atMost"].map((key) => (value) => ({ rules: [{ atLeast: 0, [key]: value }] })),
      ...["what", "site", "set"].map((key) => (value) => changed({ what: "demand", set: 1, [key]: value })),
    ];
    const nested = fc
      .anything({ maxDepth: 2, withNullPrototype: true })
      .chain((value) => fc.constantFrom(value, [value]));
    fc.assert(
      fc.property(fc.constantFrom(...places), nested, (place, value) => {
        try {
          return modelFromProblem(network(place(value))).objectives[0].coefficients.every(Number.isFinite);
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
        }
      }),
      { seed: 9, numRuns: Number(process.env.NCPA_SEEDS ?? 1500) },
    );
  });
});
