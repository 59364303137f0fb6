import { expect, test } from "@jest/globals";
import { modelFromProblem } from "../../src/model/from-problem";
import { InputError } from "../../src/model/notice";
import { readModel } from "../../src/read/read-model";
import { plainly } from "../model/plainly";
import { awkwardNetwork } from "../support/networks";
import { seeded } from "../support/problems";

// One network, laid out in tables at random, must give the model that its JSON gives.

type Fact = { role: string; objective?: string; product?: string; cell: unknown; row: object };

/** Every number of some sites or lanes. A bare rate is spelt out for each product, as a sheet would have it. */
function factsOf(rows, products = [undefined]): Fact[] {
  const byProduct = (cell) =>
    products.flatMap((product) =>
      typeof cell === "object" && !(product in cell) ? [] : [{ product, cell: cell[product] ?? cell }],
    );
  return rows.flatMap((row) =>
    Object.entries(row).flatMap(([role, given]) => {
      if (["name", "from", "to", "mode"].includes(role)) return [];
      if (role === "supply" || role === "demand")
        return byProduct(given).map((fact) => ({ ...fact, role, row }));
      if (role !== "values" && role !== "shortage") return { role, cell: given, row };
      return Object.entries(given).flatMap(([objective, cell]) =>
        byProduct(cell).map((fact) => ({ ...fact, role, objective, row })),
      );
    }),
  );
}

function layOut(problem, random: () => number) {
  const shuffled = (things) =>
    things
      .map((thing) => [random(), thing])
      .sort(([a], [b]) => a - b)
      .map(([, thing]) => thing);
  const sheets = [];
  /** Puts some lines on a sheet of their own, at random turned, and gives a way to name its parts. */
  const put = (lines: unknown[][], mayTurn: boolean) => {
    const [name, turned] = [`T${sheets.length}`, mayTurn && random() < 0.5];
    sheets.push({ name, rows: turned ? lines[0].map((_, k) => lines.map((line) => line[k])) : lines });
    return (top, left, height, width) =>
      turned
        ? { sheet: name, top: left, left: top, height: width, width: height }
        : { sheet: name, top, left, height, width };
  };
  const groups = (facts: Fact[], key) =>
    shuffled([...new Set(facts.map(key))].map((id) => facts.filter((fact) => key(fact) === id)));
  const spell = (name) => (name && random() < 0.2 ? ` ${name} ` : name);

  function list(of: "sites" | "lanes", facts: Fact[]) {
    const [{ role, objective, product }] = facts;
    const keys =
      of === "sites"
        ? { names: "name" }
        : { from: "from", to: "to", ...(facts.some(({ row }) => row["mode"]) && { mode: "mode" }) };
    const at = put(
      shuffled(facts).map(({ row, cell, product }) => [
        cell,
        product,
        ...Object.values(keys).map((key) => spell(row[key])),
      ]),
      of === "sites",
    );
    const column = (left) => at(0, left, facts.length, 1);
    const names = Object.fromEntries(Object.keys(keys).map((key, k) => [key, column(2 + k)]));
    return { of, ...names, columns: [{ role, objective, values: column(0), product: product && column(1) }] };
  }

  function grid(facts: Fact[]) {
    const [{ role, objective, product, row: first }] = facts;
    const [starts, ends] = ["from", "to"].map((end) =>
      shuffled([...new Set(facts.map(({ row }) => row[end]))]),
    );
    const cellOf = (from, to) =>
      facts.find(({ row }) => row["from"] === from && row["to"] === to)?.cell ?? "-";
    const at = put(
      [[null, ...ends], ...starts.map((from) => [from, ...ends.map((to) => cellOf(from, to))])],
      true,
    );
    const columns = [{ role, objective, product, values: at(1, 1, starts.length, ends.length) }];
    return {
      of: "lanes",
      from: at(1, 0, starts.length, 1),
      to: at(0, 1, 1, ends.length),
      mode: first["mode"],
      columns,
    };
  }

  const meaning = ({ role, objective }) => `${role} ${objective}`;
  const tables = [
    ...groups(factsOf(problem.sites, problem.products), meaning).map((facts) => list("sites", facts)),
    ...groups(factsOf(problem.lanes, problem.products), meaning).flatMap((facts) =>
      random() < 0.5
        ? list("lanes", facts)
        : groups(facts, ({ product, row }) => `${product} ${row.mode}`).map(grid),
    ),
  ];
  return {
    book: { sheets, names: [] },
    setup: {
      kind: "network",
      name: "",
      tables: shuffled(tables),
      objectives: problem.objectives,
      options: problem.options,
    },
  };
}

/** Leaves out what a workbook says otherwise: amounts of 0, and sites or products that stand in no table. */
function forSheets(problem) {
  const positive = (amount) =>
    typeof amount === "object"
      ? Object.fromEntries(Object.entries(amount).map(([key, cell]) => [key, cell || 1]))
      : amount || 1;
  const sites = problem.sites.map((site) => ({
    ...site,
    capacity: site.capacity ?? 999,
    ...Object.fromEntries(
      ["supply", "demand"].flatMap((role) => (role in site ? [[role, positive(site[role])]] : [])),
    ),
  }));
  if (problem.products)
    sites[0].supply = {
      ...Object.fromEntries(problem.products.map((product) => [product, 5])),
      ...sites[0].supply,
    };
  return { ...problem, sites, options: { ...problem.options, demand: "mostPossible" } };
}

test("seeded layouts of a network give the model of its JSON", () => {
  const seeds = Number(process.env.NCPA_SEEDS ?? 150);
  let compared = 0;
  for (let seed = 1; seed <= seeds; seed++) {
    const problem = forSheets(awkwardNetwork(seed));
    let expected;
    try {
      expected = plainly(modelFromProblem(problem));
    } catch (error) {
      if (error instanceof InputError) continue;
      throw error;
    }
    const { book, setup } = layOut(problem, seeded(seed));
    expect({ seed, ...plainly(readModel(book, setup)) }).toEqual({ seed, ...expected });
    compared++;
  }
  expect(compared).toBeGreaterThan(0.8 * seeds);
});
