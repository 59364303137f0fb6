import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { detected, summaryOf } from "./books";

// One network is laid out in many ways. What is read is held against the figures that were laid out.

const NAMES = [
  [
    ["Leeds", "Derby", "Hull", "York"],
    ["Crewe", "Rugby", "Luton"],
    ["Bath", "Ely", "Wells", "Truro", "Ripon"],
  ],
  [1, 2, 3].map((k) => [1, 2, 3, 4, 5].map((n) => `${["Plant", "DC", "Store"][k - 1]} ${n}`)),
  [
    ["P1", "P2", "P3", "P4"],
    ["W1", "W2", "W3"],
    ["C1", "C2", "C3", "C4", "C5"],
  ],
];
const WORDS = {
  ends: [
    ["From", "To"],
    ["Origin", "Destination"],
    ["Ship from", "Ship to"],
    ["Von", "Nach"],
  ],
  cost: ["Cost", "Freight rate", "Cost per ton", "Kosten", "Unit cost ($)"],
  supply: ["Supply", "Capacity", "Available (t)", "Output", "Angebot"],
  capacity: ["Capacity", "Throughput", "Max throughput", "Limit"],
  demand: ["Demand", "Requirement", "Orders", "Bedarf", "Demand (t)"],
  value: ["Handling cost", "Unit cost", "Variable cost"],
  fixed: ["Fixed cost", "Opening cost", "Rent"],
  stray: ["Audit score", "Staff", "Year built"],
};

const transpose = (rows) => rows[0].map((_, column) => rows.map((row) => row[column]));

function layOut(seed) {
  const draws = fc.sample(fc.noBias(fc.nat(1e6)), { seed, numRuns: 700 });
  const below = (count) => draws.pop() % count;
  const chance = () => below(2) === 0;
  const pick = (items) => items[below(items.length)];
  const shuffled = (items) =>
    items
      .map((item) => [below(1e6), item])
      .sort((a, b) => a[0] - b[0])
      .map(([, item]) => item);
  const word = Object.fromEntries(Object.entries(WORDS).map(([key, words]) => [key, pick(words)]));

  const [plants, depots, shops] = pick(NAMES).map((names, k) => names.slice(0, 2 + below(k === 1 ? 2 : 3)));
  const tiers = chance() ? [plants, depots, shops] : [plants, shops];
  const titles = chance() ? [word.cost] : [word.cost, "CO2"];
  const extra = pick([null, "value", "fixed"]);
  const fields = tiers.map((tier, k) => [
    tier === plants ? "supply" : tier === shops ? "demand" : "capacity",
    ...(extra && k === tiers.length - 2 ? [extra] : []),
  ]);
  const figure = { supply: 300, capacity: 400, demand: 60, value: 1, fixed: 2000, stray: 700 };
  const sites = new Map(
    tiers.flatMap((tier, k) =>
      tier.map((name) => [
        name,
        Object.fromEntries(fields[k].map((field) => [field, figure[field] + below(40)])),
      ]),
    ),
  );
  const legs = tiers
    .slice(1)
    .map((to, k) =>
      tiers[k].flatMap((from) =>
        to.map((name) => ({ from, to: name, values: titles.map(() => 1.25 + below(50)) })),
      ),
    );

  const expected = {
    lanes: legs
      .flat()
      .map(({ from, to, values }) => `${from} → ${to}: ${values.join(", ")}`)
      .sort(),
    sites: [...sites]
      .map(
        ([name, own]) =>
          `${name}: ${Object.entries(own)
            .map(([field, number]) => `${field} ${number}`)
            .join(" ")}`,
      )
      .sort(),
  };
  const strayTier = below(2 * tiers.length);
  fields[strayTier]?.push("stray");
  const cellOf = (name, field) =>
    sites.get(name)[field] ?? (field === "stray" ? figure.stray + below(900) : null);

  const tables = [];
  const inMargins = new Set();
  const form = pick(["list", "lists", "tableaux"]);
  for (const lanes of form === "list" ? [legs.flat()] : form === "lists" ? legs : []) {
    const rows = [
      [...word.ends, ...titles],
      ...shuffled(lanes).map(({ from, to, values }) => [from, to, ...values]),
    ];
    tables.push(chance() ? rows : rows.map(([from, to, ...values]) => [...values, to, from]));
  }
  for (const [k, lanes] of form === "tableaux" ? legs.entries() : []) {
    titles.forEach((title, p) => {
      const [down, across] = [k, k + 1].map((tier) => shuffled(tiers[tier]));
      const [right, under] = [k, k + 1].map((tier) =>
        p === 0 && !inMargins.has(tier) && chance() && inMargins.add(tier) ? fields[tier] : [],
      );
      const rate = (from, to) => lanes.find((lane) => lane.from === from && lane.to === to).values[p];
      const rows = [
        [title, ...across, ...right.map((field) => word[field])],
        ...down.map((from) => [
          from,
          ...across.map((to) => rate(from, to)),
          ...right.map((field) => cellOf(from, field)),
        ]),
        ...under.map((field) => [
          word[field],
          ...across.map((to) => cellOf(to, field)),
          ...right.map(() => null),
        ]),
      ];
      tables.push(chance() ? rows : transpose(rows));
    });
  }
  const left = [...tiers.keys()].filter((k) => !inMargins.has(k));
  for (const group of left.length > 1 && below(3) === 0 ? [left] : left.map((k) => [k])) {
    const own = shuffled([...new Set(group.flatMap((k) => fields[k]))]);
    const headings = [...new Set(own.map((field) => word[field]))];
    const rowOf = (name, k) =>
      headings.map(
        (heading) =>
          own
            .filter((field) => word[field] === heading && fields[k].includes(field))
            .map((field) => cellOf(name, field))[0] ?? null,
      );
    const body = group.flatMap((k) => tiers[k].map((name) => [name, ...rowOf(name, k)]));
    const rows = [["Site", ...headings], ...(chance() ? body : shuffled(body))];
    tables.push(pick([rows, rows, transpose(rows), rows.map((row) => row.toReversed())]));
  }

  const sheets = [];
  const [arrangement, gap] = [pick(["down", "across", "sheets"]), 1 + below(3)];
  let [top, start] = [below(4), below(4)];
  shuffled(tables).forEach((rows, k) => {
    if (k === 0 || arrangement === "sheets") sheets.push({ name: `Sheet${k + 1}`, rows: [] });
    rows.forEach((row, i) =>
      row.forEach((cell, j) => ((sheets.at(-1).rows[top + i] ??= [])[start + j] = cell)),
    );
    if (arrangement === "down") top += rows.length + gap;
    if (arrangement === "across") start += rows[0].length + gap;
  });
  return { book: { sheets, names: [] }, expected, stray: fields[strayTier] && word.stray };
}

/** The objectives may come in either order. */
function costFirst(model) {
  return {
    ...model,
    objectives: model.objectives.toSorted((a, b) => (a.name === "CO2") - (b.name === "CO2")),
  };
}

test("a network is read as it was laid out, and its stray column is named", () => {
  const misread = [];
  for (let seed = 1; seed <= Number(process.env.NCPA_SEEDS ?? 150); seed++) {
    const { book, expected, stray } = layOut(seed);
    try {
      const { model, unused } = detected(book);
      expect(summaryOf(costFirst(model))).toEqual(expected);
      expect([...new Set(unused.map(({ heading }) => heading))]).toEqual(stray ? [stray] : []);
    } catch (error) {
      const shown = book.sheets.map(({ rows }) => Array.from(rows, (row) => row?.join("|")).join("\n"));
      misread.push(`Seed ${seed}: ${error.message}\n${shown.join("\n@@")}`);
    }
  }
  expect(`${misread.length} misread.\n${misread.slice(0, 6).join("\n\n")}`).toBe("0 misread.\n");
});
