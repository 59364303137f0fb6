import { SheetBuilder } from "../report/sheet-builder";
import type { NetworkSetup } from "../read/setup";
import type { LayOut } from "./lay-out";
import { CO2, COORDINATES, COST, COST_AND_CO2, EUROS, laneList, siteList, WHOLE } from "./network-tables";

// The figures are invented. Rail is dearer and cleaner than a truck, which sets the two objectives against each other.
export const MILL_SITES: [
  name: string,
  supply: string | number | null,
  demand: string | number | null,
  ...(number | null)[],
][] = [
  ["Rouen", 450, null, null, null, 49.44, 1.1],
  ["Linz", "[340,400,420]", null, null, null, 48.31, 14.29],
  ["Zaragoza", 350, null, null, null, 41.65, -0.89],
  ["Cologne", null, null, 450, 6, 50.94, 6.96],
  ["Lyon", null, null, 400, 5, 45.76, 4.84],
  ["Verona", null, null, 320, 4, 45.44, 10.99],
  ["Amsterdam", null, 120, null, null, 52.37, 4.9],
  ["Berlin", null, "[130,160,190]", null, null, 52.52, 13.4],
  ["Paris", null, "[180,210,260]", null, null, 48.86, 2.35],
  ["Munich", null, 110, null, null, 48.14, 11.58],
  ["Marseille", null, 90, null, null, 43.3, 5.37],
  ["Milan", null, 140, null, null, 45.46, 9.19],
  ["Rome", null, "[100,130,160]", null, null, 41.9, 12.5],
];

export const MILL_LANES: [
  from: string,
  to: string,
  carrier: string,
  cost: string | number,
  co2: number,
  capacity: number | null,
][] = [
  ["Rouen", "Cologne", "Truck", 37, 35, null],
  ["Rouen", "Cologne", "Rail", 49, 11, 120],
  ["Rouen", "Lyon", "Truck", 40, 38, null],
  ["Rouen", "Lyon", "Rail", 52, 12, 150],
  ["Linz", "Cologne", "Truck", "[44,47,54]", 47, null],
  ["Linz", "Cologne", "Rail", 57, 15, 150],
  ["Linz", "Verona", "Truck", 34, 31, null],
  ["Linz", "Verona", "Rail", 47, 10, 250],
  ["Zaragoza", "Lyon", "Truck", "[48,51,58]", 50, null],
  ["Zaragoza", "Lyon", "Rail", 59, 16, 200],
  ["Zaragoza", "Verona", "Truck", "[75,78,85]", 81, null],
  ["Cologne", "Amsterdam", "Truck", 27, 20, null],
  ["Cologne", "Berlin", "Truck", 50, 45, null],
  ["Cologne", "Berlin", "Rail", 64, 13, 100],
  ["Cologne", "Paris", "Truck", 43, 38, null],
  ["Cologne", "Munich", "Truck", 48, 43, null],
  ["Lyon", "Paris", "Truck", 42, 37, null],
  ["Lyon", "Paris", "Rail", 59, 11, 100],
  ["Lyon", "Marseille", "Truck", 32, 26, null],
  ["Lyon", "Milan", "Truck", 38, 32, null],
  ["Lyon", "Rome", "Truck", 74, 70, null],
  ["Verona", "Berlin", "Truck", 79, 76, null],
  ["Verona", "Munich", "Truck", 35, 28, null],
  ["Verona", "Milan", "Truck", 20, 13, null],
  ["Verona", "Rome", "Truck", 44, 39, null],
  ["Verona", "Rome", "Rail", 60, 11, 100],
];

export const layOutPaperMills: LayOut<NetworkSetup> = (sheetName) => {
  const sheet = new SheetBuilder("Paper mills");
  sheet.title("Paper mills: through depots, by truck or by rail");
  sheet.prose(
    "Three mills ship paper through three depots to seven cities. Amounts are tonnes a week; costs and CO2 are for each tonne. [340,400,420] is low, likely and high. Change any shaded cell and solve again.",
  );
  sheet.prose(
    "A lane that is not listed is closed, and a blank capacity is no limit. The figures are invented.",
    "muted",
  );
  const sites = siteList(
    sheet,
    sheetName,
    [
      { role: "supply", heading: "Supply", format: WHOLE },
      { role: "demand", heading: "Demand", format: WHOLE },
      { role: "capacity", heading: "Capacity", format: WHOLE },
      { role: "values", objective: COST, heading: "Handling cost", format: EUROS },
      ...COORDINATES,
    ],
    MILL_SITES,
  );
  const lanes = laneList(
    sheet,
    sheetName,
    ["From", "To", "Carrier"],
    [...COST_AND_CO2, { role: "capacity", heading: "Capacity", format: WHOLE }],
    MILL_LANES,
  );
  const objectives = [COST, CO2].map((name) => ({ name, sense: "min" as const }));
  return {
    report: sheet.finish(),
    setup: { kind: "network", name: "Paper mills", tables: [lanes, sites], objectives, options: {} },
  };
};
