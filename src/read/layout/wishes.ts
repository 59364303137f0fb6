import type { Area } from "../../cells/book";
import type { Wishes } from "../setup";
import { isRulesHeader, isScenariosHeader } from "../wish-tables";
import { isFree, TEXT, type Cells } from "./cells";
import { runEnd } from "./lines";

export interface WishTable {
  kind: keyof Pick<Wishes, "ruleTable" | "scenarioTable">;
  area: Area;
}

const TELLING = /^(?:rule|at ?least|at ?most|scenario|what|change)\b/i;

/** The headed tables of rules and of scenarios on a sheet. Their cells are taken, lest they pass for lanes. */
export function findWishTables(cells: Cells): WishTable[] {
  const { rows, sheet } = cells;
  const tables: WishTable[] = [];
  cells.forEachFree((top, column, kind) => {
    if (kind !== TEXT || !TELLING.test(sheet.rows[top][column] as string)) return;
    let left = column;
    while (isFree(rows.kind(top, left - 1))) left--;
    const headings = sheet.rows[top].slice(left, runEnd(rows, top, left) + 1);
    const isRules = isRulesHeader(headings);
    if (!isRules && !isScenariosHeader(headings)) return;
    let height = 1;
    while (headings.some((_, k) => isFree(rows.kind(top + height, left + k)))) height++;
    const area = cells.area({ top, left, height, width: headings.length });
    cells.take(area);
    tables.push({ kind: isRules ? "ruleTable" : "scenarioTable", area });
  });
  return tables;
}
