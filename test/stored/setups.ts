import fc from "fast-check";
import { COLUMNS } from "../../src/model/column-registry";
import { DEFAULT_OPTIONS } from "../../src/model/problem";
import type { AnySetup } from "../../src/read/setup";

// Setups of every kind, as the model sheet gives them back: with the first format's defaults filled in.

const some = (fields, requiredKeys = []) => fc.record(fields, { requiredKeys, noNullPrototype: true });
const all = (fields) => some(fields, Object.keys(fields));
const few = (item, minLength = 0) => fc.array(item, { minLength, maxLength: 3 });

const text = fc.constantFrom("Leeds", "=Van", "007", "Lanes", "O'Hare");
const area = all({
  sheet: fc.constantFrom("Data", "Q3 plan"),
  top: fc.nat(3),
  left: fc.nat(3),
  height: fc.constantFrom(1, 4),
  width: fc.constantFrom(1, 2),
});
const key = fc.oneof(area, text);

const objectives = (more, requiredKeys = []) =>
  few(
    some(
      {
        sense: fc.constantFrom("min", "max"),
        s: fc.constantFrom(0.9, 0.5),
        t: fc.constant(0.3),
        best: fc.nat(9),
        weight: fc.constantFrom(2, 0.5),
        limit: fc.nat(9),
        ...more,
      },
      ["sense", "s", "t", ...requiredKeys],
    ),
  ).map((list) => list.map((objective, p) => ({ ...objective, name: `Goal ${p}` })));

const options = some({
  method: fc.constant("fuzzy"),
  demand: fc.constantFrom("exactly", "fairShare"),
  maxOpen: fc.nat(3),
  serviceLevel: fc.constant(0.9),
}).map((given) => ({ ...DEFAULT_OPTIONS, ...given }));

const change = some(
  {
    what: fc.constantFrom("demand", "closed"),
    site: text,
    times: fc.constant(1.1),
    set: fc.constantFrom(4, "[1,2]"),
  },
  ["what"],
);
const wishes = {
  rules: few(some({ name: text, from: text, mode: text, atMost: fc.nat(9) }, ["atMost"]), 1),
  scenarios: few(few(change), 1).map((lists) => lists.map((changes, k) => ({ name: `Case ${k}`, changes }))),
  ruleTable: area,
  scenarioTable: area,
};

const laneTable = some({ layout: fc.constantFrom("tableau", "list"), values: area, sources: area }, [
  "layout",
  "values",
]);
const siteTables = few(some({ values: area, names: area }, ["values"]));
const name = fc.constantFrom("Depots", "Plan B");
const tableau = {
  name,
  supply: siteTables,
  demand: siteTables,
  objectives: objectives({ values: laneTable, survival: laneTable }, ["values"]),
  options,
};

const columns = (of) =>
  few(
    fc.oneof(
      some(
        {
          role: fc.constantFrom(...Object.keys(COLUMNS[of])),
          values: area,
          heading: text,
          low: area,
          objective: text,
          negated: fc.constant(true),
          product: key,
        },
        ["role", "values"],
      ),
      some({ role: fc.constant("unused"), values: area, weighty: fc.constant(true) }, ["role", "values"]),
    ),
  );
const block = fc.oneof(
  some({ of: fc.constant("lanes"), from: key, to: key, mode: key, columns: columns("lanes") }, [
    "of",
    "from",
    "to",
    "columns",
  ]),
  some(
    {
      of: fc.constant("sites"),
      names: key,
      end: fc.constant("to"),
      adds: fc.constant(true),
      columns: columns("sites"),
    },
    ["of", "names", "columns"],
  ),
);
const network = {
  kind: fc.constant("network"),
  name,
  tables: few(block),
  objectives: objectives({}),
  options,
};

/** A tableau with nothing that came after the first format. */
export const firstSetups = all(tableau).map((setup) => ({
  ...setup,
  objectives: setup.objectives.map((objective) => ({ ...objective, weight: undefined, limit: undefined })),
  options: DEFAULT_OPTIONS,
})) as fc.Arbitrary<AnySetup>;

export const setups = fc.oneof(
  firstSetups,
  some({ ...tableau, ...wishes }, Object.keys(tableau)),
  some(
    { ...network, ...wishes, apart: fc.constant(true), assumed: fc.constant("oneEach"), distances: text },
    Object.keys(network),
  ),
  all({
    kind: fc.constant("solver"),
    name,
    sheet: fc.constantFrom("Data", "O'Hare"),
    objectives: objectives({ cell: area }),
    options: fc.constant({ method: "fuzzy", timeLimit: 5 }),
  }),
) as fc.Arbitrary<AnySetup>;

/** A setup without the addresses at which its rules and changes were read, and with its tables of lanes first. */
export function bare(setup: AnySetup): AnySetup {
  const copy = JSON.parse(
    JSON.stringify(setup, (field, value) =>
      field === "cell" && typeof value === "string" ? undefined : value,
    ),
  );
  copy.tables?.sort((a, b) => a.of.localeCompare(b.of));
  return copy;
}
