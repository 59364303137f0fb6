import type { Area } from "../cells/book";
import type { SheetBuilder } from "../report/sheet-builder";
import { STYLES } from "../report/theme";
import type { Column, LaneBlock, LaneRole, SiteBlock, SiteRole } from "../read/setup";

/** A column of figures, with its number format. */
export type Figures<Role> = Pick<Column<Role>, "role" | "objective"> & { heading: string; format: string };
type Row = (string | number | null)[];

/** Lays out a headed list with its names first. Gives the ranges of the names, and the columns of figures. */
function list<Role>(
  sheet: SheetBuilder,
  sheetName: string,
  names: string[],
  figures: Figures<Role>[],
  rows: Row[],
): [Area[], Column<Role>[]] {
  const table = sheet.table({
    columns: [
      ...names,
      ...figures.map(({ heading, format }) => ({ head: heading, format, align: "right" as const })),
    ],
    rows,
  });
  const area = (column: number): Area => ({ sheet: sheetName, ...table.column(column) });
  const columns = figures.map(({ format, ...column }, k) => {
    sheet.format(table.column(names.length + k), { ...STYLES.input, numberFormat: format });
    return { ...column, values: area(names.length + k) };
  });
  return [names.map((_, k) => area(k)), columns];
}

export function siteList(
  sheet: SheetBuilder,
  sheetName: string,
  figures: Figures<SiteRole>[],
  rows: Row[],
): SiteBlock {
  sheet.heading("Sites");
  const [[names], columns] = list(sheet, sheetName, ["Site"], figures, rows);
  return { of: "sites", names, columns };
}

/** `names` head the two ends and, if there is one, the mode. */
export function laneList(
  sheet: SheetBuilder,
  sheetName: string,
  names: string[],
  figures: Figures<LaneRole>[],
  rows: Row[],
): LaneBlock {
  sheet.heading("Lanes");
  const [[from, to, mode], columns] = list(sheet, sheetName, names, figures, rows);
  return { of: "lanes", from, to, ...(mode && { mode }), columns };
}

export const EUROS = '"€"#,##0';
export const WHOLE = "#,##0";
export const [COST, CO2] = ["Cost", "CO2 (kg)"];

export const COORDINATES: Figures<SiteRole>[] = [
  { role: "latitude", heading: "Latitude", format: "0.00" },
  { role: "longitude", heading: "Longitude", format: "0.00" },
];

export const COST_AND_CO2: Figures<LaneRole>[] = [
  { role: "values", objective: COST, heading: COST, format: EUROS },
  { role: "values", objective: CO2, heading: CO2, format: WHOLE },
];
