import { boxAddress } from "../cells/address";
import type { Box } from "../cells/book";
import { defuzzify, spell } from "../fuzzy/fuzzy-number";
import { survivalCost } from "../fuzzy/survival";
import type { SolverSetup } from "../read/setup";
import type { Report, ReportCell } from "../report/report";
import { SheetBuilder } from "../report/sheet-builder";
import { STYLES } from "../report/theme";

const GOODS = [
  {
    name: "Loaves",
    price: [52, 56, 58],
    cost: [20, 22, 26],
    fresh: 0.95,
    oven: 40,
    flour: 12,
    gas: 6,
    most: 40,
    trays: 30,
  },
  {
    name: "Rolls",
    price: [40, 45, 48],
    cost: [16, 18, 20],
    fresh: 0.9,
    oven: 20,
    flour: 8,
    gas: 2,
    most: 50,
    trays: 30,
  },
  {
    name: "Pies",
    price: [90, 105, 112],
    cost: [44, 48, 56],
    fresh: 0.8,
    oven: 50,
    flour: 5,
    gas: 11,
    most: 25,
    trays: 10,
  },
  {
    name: "Cakes",
    price: [95, 120, 130],
    cost: [50, 54, 62],
    fresh: 0.7,
    oven: 60,
    flour: 4,
    gas: 14,
    most: 20,
    trays: 5,
  },
];
const LIMITS = { oven: 3000, flour: 720, trays: 70 };

type Good = (typeof GOODS)[number];

const price = (good: Good): number => defuzzify(good.price);
const cost = (good: Good): number => survivalCost(defuzzify(good.cost), good.fresh);

/** A model for Excel's Solver, whose fuzzy data come in through NCPA's functions. */
export function layOutBakery(sheetName: string): { report: Report; setup: SolverSetup } {
  const sheet = new SheetBuilder("Bakery");
  sheet.title("Bakery: a Solver model with a second objective");
  sheet.prose(
    "Solver's own settings on this sheet ask for the most profit in whole trays. NCPA solves that model, and weighs the gas burnt against it. Prices and costs are known roughly: low, likely and high. The figures are made up.",
  );
  const heads = (title: string, names = GOODS.map(({ name }) => name)): void => {
    sheet.gap();
    const box = sheet.put([[title, ...names]]);
    sheet.format(box, STYLES.header);
    sheet.format({ ...box, left: 1, width: names.length }, { align: "right" });
  };
  const line = (
    label: string,
    of: (good: Good, k: number) => ReportCell,
    numberFormat: string,
    typed = true,
  ): Box => {
    const box = { ...sheet.put([[label, ...GOODS.map(of)]]), left: 1, width: GOODS.length };
    sheet.format(box, { ...(typed && STYLES.input), numberFormat, align: "right" });
    return box;
  };
  const cell = (box: Box, k: number): string => boxAddress({ ...box, left: box.left + k, width: 1 });

  heads("For each tray");
  const prices = line("Price", (good) => spell({ points: good.price }), "@");
  const costs = line("Cost", (good) => spell({ points: good.cost }), "@");
  const fresh = line("Chance to arrive fresh", (good) => good.fresh, "0%");
  const oven = line("Oven minutes", (good) => good.oven, "General");
  const flour = line("Flour, kg", (good) => good.flour, "General");
  const gas = line("Gas, kWh", (good) => good.gas, "General");
  const worked = (label: string, formula: (k: number) => string, value: (good: Good) => number): Box =>
    line(label, (good, k) => ({ formula: formula(k), value: value(good) }), "0.00", false);
  const expected = worked("Expected price", (k) => `=NCPA.DEFUZZ(${cell(prices, k)})`, price);
  const withLosses = worked(
    "Cost with losses",
    (k) => `=NCPA.SURVIVALCOST(${cell(costs, k)},${cell(fresh, k)})`,
    cost,
  );

  heads("Plan");
  const trays = line("Trays", (good) => good.trays, "General");
  const most = line("Most that sell", (good) => good.most, "General");

  heads("Totals", ["This plan", "Limit"]);
  const total = (label: string, rates: string, of: (good: Good) => number, limit?: number): Box => {
    const formula = rates ? `=SUMPRODUCT(${rates},${boxAddress(trays)})` : `=SUM(${boxAddress(trays)})`;
    const value = GOODS.reduce((sum, good) => sum + of(good) * good.trays, 0);
    const box = { ...sheet.put([[label, { formula, value }, limit ?? null]]), left: 1, width: 1 };
    sheet.format(box, { numberFormat: "#,##0" });
    if (limit) sheet.format({ ...box, left: 2 }, { ...STYLES.input, numberFormat: "#,##0" });
    return box;
  };
  const profit = total(
    "Profit",
    `${boxAddress(expected)}-${boxAddress(withLosses)}`,
    (good) => price(good) - cost(good),
  );
  const burnt = total("Gas burnt, kWh", boxAddress(gas), (good) => good.gas);
  const limited = [
    [total("Oven time", boxAddress(oven), (good) => good.oven, LIMITS.oven), "1"],
    [total("Flour used", boxAddress(flour), (good) => good.flour, LIMITS.flour), "1"],
    [total("Trays promised", "", () => 1, LIMITS.trays), "3"],
  ] as const;
  [24, 14, 14, 14, 14].forEach((width, column) => sheet.widen(column, width));

  // Solver's relations are 1 for "at most", 3 for "at least" and 4 for "integer". Its type 1 is "maximise".
  const constraints = [
    ...limited.map(([box, relation]) => [box, relation, { ...box, left: 2 }]),
    [trays, "1", most],
    [trays, "4", '"integer"'],
  ];
  const saved: Record<string, Box | string> = {
    adj: trays,
    opt: profit,
    typ: "1",
    val: "0",
    neg: "1",
    eng: "2",
  };
  saved.num = String(constraints.length);
  constraints.forEach((parts, k) =>
    ["lhs", "rel", "rhs"].forEach((part, j) => (saved[`${part}${k + 1}`] = parts[j])),
  );
  const names = Object.entries(saved).map(([name, refersTo]) => ({ name: `solver_${name}`, refersTo }));
  const objectives: SolverSetup["objectives"] = [
    { name: "Profit", sense: "max" },
    { name: "Gas burnt, kWh", sense: "min", cell: { sheet: sheetName, ...burnt } },
  ];
  return {
    report: { ...sheet.finish(), ...{ names } },
    setup: { kind: "solver", name: "Bakery", sheet: sheetName, objectives, options: {} },
  };
}
