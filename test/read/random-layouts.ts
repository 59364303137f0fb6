import fc from "fast-check";

export const TITLES = ["Freight", "Lead time", "Wear"];
const NAMINGS = {
  towns: [
    ["Köln", "Lyon", "Graz", "Riga", "Oslo"],
    ["North", "East", "South", "West", "Centre"],
  ],
  letters: [
    ["A", "B", "C", "D", "E"],
    ["V", "W", "X", "Y", "Z"],
  ],
  numbered: [1, 2].map((side) => [1, 2, 3, 4, 5].map((k) => `${side === 1 ? "Plant" : "Store"} ${k}`)),
  years: [
    ["Köln", "Lyon", "Graz", "Riga", "Oslo"],
    [2024, 2025, 2026, 2027, 2028],
  ],
  codes: [
    [101, 102, 103, 104, 105],
    [7010, 7020, 7030, 7040, 7050],
  ],
};
const HEADINGS = [
  ["Supply", "Demand"],
  ["Capacity (t)", "Requirements:"],
  ["Angebot", "Bedarf"],
  ["Tarjonta", "Kysyntä"],
  [null, null],
];

const transpose = (rows) => rows[0].map((_, column) => rows.map((row) => row[column]));

export const layouts = fc
  .tuple(fc.integer({ min: 2, max: 5 }), fc.integer({ min: 2, max: 5 }), fc.integer({ min: 1, max: 3 }))
  .chain(([m, n, count]) => {
    const several = (item, length) => fc.array(item, { minLength: length, maxLength: length });
    const cost = fc.oneof(
      { weight: 12, arbitrary: fc.integer({ min: 1, max: 60 }).map((k) => k + 0.25) },
      fc.constant(null),
    );
    return fc.record({
      supply: several(fc.integer({ min: 300, max: 400 }), m),
      demand: several(fc.integer({ min: 70, max: 99 }), n),
      tables: several(several(several(cost, n), m), count),
      naming: fc.constantFrom(...Object.keys(NAMINGS)),
      headings: fc.constantFrom(...HEADINGS),
      closed: fc.constantFrom("-", "x", "M", "n/a", null),
      arrangement: fc.constantFrom("down", "across", "sheets"),
      gap: fc.nat(3),
      offset: fc.tuple(fc.nat(3), fc.nat(3)),
      titleInCorner: fc.boolean(),
      repeatMargins: fc.boolean(),
      reverseLater: fc.boolean(),
      cornerTotal: fc.boolean(),
      transposed: fc.boolean(),
      asText: fc.boolean(),
    });
  })
  // A row or column of nothing but blanks cannot be told from empty space.
  .filter(({ tables }) =>
    tables.every((table) => [...table, ...transpose(table)].every((line) => line.some(Boolean))),
  );

function tableCells(layout, p) {
  const { supply, demand, tables, headings, closed } = layout;
  const [sources, destinations] = NAMINGS[layout.naming];
  const margins = p === 0 || layout.repeatMargins;
  const spelt = (cost) =>
    cost === null ? closed : layout.asText ? `(${cost - 1},${cost},${cost + 1})` : cost;
  const body = tables[p].map((row, i) => [sources[i], ...row.map(spelt), ...(margins ? [supply[i]] : [])]);
  const total = layout.cornerTotal ? supply.reduce((sum, amount) => sum + amount) : null;
  const rows = [
    [
      layout.titleInCorner ? TITLES[p] : null,
      ...destinations.slice(0, demand.length),
      ...(margins ? [headings[0]] : []),
    ],
    ...(p > 0 && layout.reverseLater ? body.toReversed() : body),
    ...(margins ? [[headings[1], ...demand, total]] : []),
  ];
  // Without known headings, nothing says that a table is transposed.
  const turned = layout.transposed && HEADINGS.indexOf(headings) < 3 ? transpose(rows) : rows;
  return layout.titleInCorner ? turned : [[TITLES[p]], ...turned];
}

export function bookOf(layout) {
  const sheets = [];
  let [top, left] = layout.offset;
  layout.tables.forEach((_, p) => {
    if (p === 0 || layout.arrangement === "sheets") sheets.push({ name: `Sheet${p + 1}`, rows: [] });
    const cells = tableCells(layout, p);
    cells.forEach((line, row) =>
      line.forEach((cell, column) => ((sheets.at(-1).rows[top + row] ??= [])[left + column] = cell)),
    );
    if (layout.arrangement === "down") top += cells.length + layout.gap;
    if (layout.arrangement === "across") left += cells[1].length + layout.gap;
  });
  return { sheets, names: [] };
}

/** What reading a layout must give: a lane closed in one table is closed in all. */
export function figuresIn({ supply, demand, tables }) {
  const isOpen = (i, j) => tables.every((table) => table[i][j] !== null);
  const open = tables.map((table) =>
    table.map((row, i) => row.map((cost, j) => (isOpen(i, j) ? cost : null))),
  );
  return { supply, demand, tables: open };
}
