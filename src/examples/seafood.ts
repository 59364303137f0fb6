import { boxAddress } from "../cells/address";
import type { Area, Box } from "../cells/book";
import { SheetBuilder } from "../report/sheet-builder";
import type { Table } from "../report/table";
import { STYLES } from "../report/theme";
import type { LaneTable, Setup, SiteTable } from "../read/setup";
import type { LayOut } from "./lay-out";

const [PROFIT, SURVIVAL, HOURS, CAPACITY] = [2, 3, 4, 5];

// The figures are invented. Far markets pay more, which sets the two objectives against each other.
const LANES: [from: string, to: string, profit: string, hours: number, capacity: number | null][] = [
  ["Bergen", "Hamburg", "[26,30,33]", 18, null],
  ["Bergen", "Paris", "[38,44,48]", 28, 120],
  ["Bergen", "Milan", "[48,58,64]", 36, 80],
  ["Bergen", "Warsaw", "[30,34,40]", 30, 150],
  ["Peterhead", "Hamburg", "[24,27,30]", 24, 100],
  ["Peterhead", "Paris", "[33,38,42]", 16, null],
  ["Peterhead", "Madrid", "[50,60,66]", 34, 90],
  ["Peterhead", "Milan", "[44,52,57]", 29, 70],
  ["Vigo", "Paris", "[36,41,45]", 19, 110],
  ["Vigo", "Madrid", "[22,25,27]", 7, 160],
  ["Vigo", "Milan", "[42,49,55]", 23, 100],
  ["Vigo", "Warsaw", "[40,50,56]", 38, 60],
];
const SUPPLY = { Bergen: "[300,340,360]", Peterhead: "[220,260,280]", Vigo: "[260,280,320]" };
const DEMAND = { Hamburg: 120, Paris: 180, Madrid: 150, Milan: 110, Warsaw: 70 };
const [SHELF_LIFE, SHAPE] = [72, 2];

const NUMBER_INPUT = { ...STYLES.input, numberFormat: "General" };

function laneList(sheet: SheetBuilder, spoilage: Box): Table {
  const [scale, shape] = [0, 1].map((k) =>
    boxAddress({ ...spoilage, top: spoilage.top + k, height: 1 }, true),
  );
  sheet.heading("Lanes");
  const list = sheet.table({
    columns: [
      "From",
      "To",
      { head: "Profit", align: "right" },
      { head: "Profit survival Ψ", format: "0.000" },
      "Transit hours",
      "Capacity",
    ],
    rows: LANES.map(([from, to, profit, hours, capacity]) => [from, to, profit, null, hours, capacity]),
  });
  LANES.forEach(([, , , hours], k) => {
    const formula = `=NCPA.SURVIVAL(${boxAddress(list.cell(k, HOURS))},${scale},${shape})`;
    list.set(k, SURVIVAL, { formula, value: Math.exp(-((hours / SHELF_LIFE) ** SHAPE)) });
  });
  sheet.format(list.column(PROFIT), STYLES.input);
  sheet.format(list.column(HOURS, 2), NUMBER_INPUT);
  return list;
}

function siteList(
  sheet: SheetBuilder,
  site: string,
  head: string,
  amounts: Record<string, string | number>,
): Table {
  sheet.gap();
  const table = sheet.table({ columns: [site, { head, align: "right" }], rows: Object.entries(amounts) });
  const fuzzy = Object.values(amounts).some((amount) => typeof amount === "string");
  sheet.format(table.column(1), fuzzy ? STYLES.input : NUMBER_INPUT);
  return table;
}

export const layOutSeafood: LayOut = (sheetName) => {
  const sheet = new SheetBuilder("Seafood");
  sheet.title("Seafood: fresh fish from three harbours");
  sheet.prose(
    "Far markets pay more for a crate, but fish spoils on the way. NCPA.SURVIVAL turns each lane's hours into Ψ, the chance that a crate arrives fit to sell. Change any shaded cell and solve again.",
  );
  sheet.prose(
    "A lane that is not listed is closed, and a blank capacity is no limit. The figures are invented.",
    "muted",
  );
  sheet.gap();
  const spoilage = sheet.facts([
    {
      label: "Shelf life (hours)",
      value: SHELF_LIFE,
      note: "After so long, 37% of the crates are still good.",
    },
    {
      label: "Shape of the decay",
      value: SHAPE,
      note: "Above 1, fish spoils slowly at first and then faster.",
    },
  ]);
  sheet.format(spoilage, NUMBER_INPUT);
  const list = laneList(sheet, spoilage);
  const supply = siteList(sheet, "Harbour", "Supply", SUPPLY);
  const demand = siteList(sheet, "Market", "Demand", DEMAND);

  const area = (table: Table, column: number): Area => ({ sheet: sheetName, ...table.column(column) });
  const sites = (table: Table): SiteTable[] => [{ values: area(table, 1), names: area(table, 0) }];
  const lanes = (column: number): LaneTable => ({
    layout: "list",
    values: area(list, column),
    sources: area(list, 0),
    destinations: area(list, 1),
  });
  const setup: Setup = {
    name: "Seafood",
    supply: sites(supply),
    demand: sites(demand),
    capacity: lanes(CAPACITY),
    objectives: [
      { name: "Profit", sense: "max", values: lanes(PROFIT), survival: lanes(SURVIVAL) },
      { name: "Transit hours", sense: "min", values: lanes(HOURS) },
    ],
    options: {},
  };
  return { report: sheet.finish(), setup };
};
