import type { Area } from "../../cells/book";
import type { Wishes } from "../setup";
import { isRulesHeader, isScenariosHeader } from "../wish-tables";
import { isFree, TEXT, type Cells } from "./cells";
import { runEnd } from "./lines";

export interface WishTable {
  kind: keyof Pick<Wishes, "ruleTable" | "scenarioTable">;
  area: Area;
}

/** The table of rules or of scenarios whose header starts at this cell. */
export function wishTableAt(cells: Cells, top: number, left: number): WishTable | null {
  const { rows, sheet } = cells;
  if (rows.kind(top, left + 1) !== TEXT) return null;
  const headings = sheet.rows[top].slice(left, runEnd(rows, top, left) + 1);
  const kind = isRulesHeader(headings) ? "ruleTable" : isScenariosHeader(headings) ? "scenarioTable" : null;
  if (!kind) return null;
  let height = 1;
  while (headings.some((_, k) => isFree(rows.kind(top + height, left + k)))) height++;
  return { kind, area: cells.area({ top, left, height, width: headings.length }) };
}
