import { SheetBuilder } from "../report/sheet-builder";
import type { NetworkSetup } from "../read/setup";
import type { LayOut } from "./lay-out";
import { CO2, COORDINATES, COST, COST_AND_CO2, EUROS, laneList, siteList, WHOLE } from "./network-tables";

// The figures are invented. Each depot more costs its rent, and shortens the last leg, which emits the most.
export const DEPOT_SITES: [
  name: string,
  supply: number | null,
  demand: string | number | null,
  ...(number | null)[],
][] = [
  ["Ghent", 600, null, null, null, 51.05, 3.72],
  ["Poznań", 550, null, null, null, 52.41, 16.93],
  ["Dortmund", null, null, 420, 5200, 51.51, 7.47],
  ["Hanover", null, null, 600, 5600, 52.38, 9.73],
  ["Leipzig", null, null, 450, 3900, 51.34, 12.37],
  ["Frankfurt", null, null, 550, 6400, 50.11, 8.68],
  ["Nuremberg", null, null, 400, 4600, 49.45, 11.08],
  ["Hamburg", null, 140, null, null, 53.55, 9.99],
  ["Bremen", null, 60, null, null, 53.08, 8.8],
  ["Berlin", null, "[150,180,210]", null, null, 52.52, 13.4],
  ["Dresden", null, 70, null, null, 51.05, 13.74],
  ["Cologne", null, 160, null, null, 50.94, 6.96],
  ["Stuttgart", null, 110, null, null, 48.78, 9.18],
  ["Munich", null, "[120,150,180]", null, null, 48.14, 11.58],
];

export const DEPOT_LANES: [from: string, to: string, cost: number, co2: number][] = [
  ["Ghent", "Dortmund", 17, 7],
  ["Ghent", "Hanover", 24, 11],
  ["Ghent", "Leipzig", 31, 15],
  ["Ghent", "Frankfurt", 21, 9],
  ["Ghent", "Nuremberg", 29, 14],
  ["Poznań", "Hanover", 26, 12],
  ["Poznań", "Leipzig", 20, 8],
  ["Poznań", "Nuremberg", 28, 13],
  ["Dortmund", "Hamburg", 27, 39],
  ["Dortmund", "Bremen", 21, 27],
  ["Dortmund", "Cologne", 11, 10],
  ["Dortmund", "Stuttgart", 31, 45],
  ["Hanover", "Hamburg", 16, 18],
  ["Hanover", "Bremen", 13, 14],
  ["Hanover", "Berlin", 25, 34],
  ["Hanover", "Dresden", 29, 43],
  ["Hanover", "Cologne", 25, 34],
  ["Leipzig", "Hamburg", 28, 40],
  ["Leipzig", "Bremen", 29, 43],
  ["Leipzig", "Berlin", 17, 20],
  ["Leipzig", "Dresden", 14, 14],
  ["Leipzig", "Stuttgart", 33, 50],
  ["Leipzig", "Munich", 33, 50],
  ["Frankfurt", "Bremen", 31, 45],
  ["Frankfurt", "Dresden", 34, 51],
  ["Frankfurt", "Cologne", 17, 21],
  ["Frankfurt", "Stuttgart", 17, 21],
  ["Frankfurt", "Munich", 29, 42],
  ["Nuremberg", "Dresden", 25, 36],
  ["Nuremberg", "Cologne", 31, 46],
  ["Nuremberg", "Stuttgart", 18, 22],
  ["Nuremberg", "Munich", 17, 21],
];

export const layOutNewDepots: LayOut<NetworkSetup> = (sheetName) => {
  const sheet = new SheetBuilder("New depots");
  sheet.title("New depots: which of five to open");
  sheet.prose(
    "Two plants serve seven cities through depots that are yet to be chosen. A depot's fixed cost is paid only if it opens. More depots cost more, but shorten the last leg, which emits the most. Change any shaded cell and solve again.",
  );
  sheet.prose(
    "Amounts are pallets a week, and a lane's cost and CO2 are for each pallet. The figures are invented.",
    "muted",
  );
  const sites = siteList(
    sheet,
    sheetName,
    [
      { role: "supply", heading: "Supply", format: WHOLE },
      { role: "demand", heading: "Demand", format: WHOLE },
      { role: "capacity", heading: "Capacity", format: WHOLE },
      { role: "fixed", objective: COST, heading: "Fixed cost", format: EUROS },
      ...COORDINATES,
    ],
    DEPOT_SITES,
  );
  const lanes = laneList(sheet, sheetName, ["From", "To"], COST_AND_CO2, DEPOT_LANES);
  const objectives = [COST, CO2].map((name) => ({ name, sense: "min" as const }));
  return {
    report: sheet.finish(),
    setup: { kind: "network", name: "New depots", tables: [lanes, sites], objectives, options: {} },
  };
};
