import { parseStructRef } from "@borgar/fx";
import { between, bottom, intersection, type Box } from "./box";
import type { Area, Sheet } from "./sheet";
import { plainText } from "./value";
import { sameName, type Workbook } from "./workbook";

/** An Excel table. Its box includes its rows of headings and totals. */
export interface Table extends Area {
  name: string;
  showHeaders: boolean;
  showTotals: boolean;
  /** The columns' names, where no row shows them. */
  columns?: string[];
}

export function columnNames({ sheet, box, showHeaders, columns }: Table): string[] {
  return showHeaders ? sheet.read({ ...box, height: 1 })[0].map(plainText) : (columns ?? []);
}

function section({ box, showHeaders, showTotals }: Table, name: string, row: number): Box | null {
  const data = { ...box, top: box.top + +showHeaders, height: box.height - +showHeaders - +showTotals };
  if (name === "all") return box;
  if (name === "headers") return showHeaders ? { ...box, height: 1 } : null;
  if (name === "totals") return showTotals ? { ...box, top: bottom(box), height: 1 } : null;
  return name === "data" ? data : intersection(data, { ...box, top: row, height: 1 });
}

/** The cells at `Lanes[Cost]` or `[@Cost]`, for a formula in a cell; null if there are none. */
export function tableArea(
  workbook: Workbook,
  reference: string,
  home: { sheet: Sheet; box: Box },
): Area | null {
  const { table: name, sections = [], columns = [] } = parseStructRef(reference) ?? {};
  const table = workbook.tables.find((table) =>
    name ? sameName(table.name, name) : table.sheet === home.sheet && intersection(table.box, home.box),
  );
  if (!table) return null;
  const rows = (sections.length > 0 ? sections : ["data"]).map((part) => section(table, part, home.box.top));
  const names = columnNames(table);
  const places =
    columns.length > 0
      ? columns.map((column) => names.findIndex((other) => sameName(other, column)))
      : [0, table.box.width - 1];
  if (!rows.every((box) => box !== null) || places.includes(-1)) return null;
  const { min, max } = Math;
  const [left, right] = [min(...places), max(...places)].map((place) => table.box.left + place);
  return {
    sheet: table.sheet,
    box: between(min(...rows.map(({ top }) => top)), left, max(...rows.map(bottom)), right),
  };
}
