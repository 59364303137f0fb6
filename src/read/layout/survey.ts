import { MAX_SEARCHED_CELLS } from "../../model/limits";
import { InputError } from "../../model/notice";
import { formatCount } from "../../model/wording";
import type { Sheet } from "../../cells/book";
import type { Block } from "./block";
import { Cells, isFree, TEXT } from "./cells";
import { listAt } from "./lists";
import { SiteSearch } from "./site-tables";
import { findTableaux } from "./tableaux";
import { wishTableAt, type WishTable } from "./wishes";

function checkExtent(sheets: Sheet[]): void {
  const extent = sheets.reduce(
    (sum, { rows }) => rows.reduce((cells, row) => cells + (row?.length ?? 0), sum),
    0,
  );
  if (extent <= MAX_SEARCHED_CELLS) return;
  const message = `The sheets span ${formatCount(extent)} cells; at most ${formatCount(MAX_SEARCHED_CELLS)} are searched for tables. Clear stray cells far to the right, or pick the ranges yourself.`;
  throw new InputError([{ code: "too-many-cells", message }]);
}

export interface Survey {
  blocks: Block[];
  search: SiteSearch;
  searched: Cells[];
  wishes: WishTable[];
}

/** The lane lists of a sheet, and its tables of rules and scenarios, which would pass for such. Their cells are taken. */
function findLists(cells: Cells, search: SiteSearch, wishes: WishTable[]): Block[] {
  const lists: Block[] = [];
  cells.forEachFree((row, column, kind) => {
    if (kind !== TEXT || isFree(cells.rows.kind(row, column - 1))) return;
    const found = wishTableAt(cells, row, column) ?? listAt(cells, row, column, search);
    if (!found) return;
    if ("kind" in found) wishes.push(found);
    else lists.push(found);
    cells.take(found.area);
  });
  return lists;
}

/** Every tableau and lane list of some sheets, in reading order, and the means to look for their sites. */
export function survey(sheets: Sheet[]): Survey {
  checkExtent(sheets);
  const all = sheets.map((sheet) => new Cells(sheet));
  const wishes: WishTable[] = [];
  const knownNames = new Set<string>();
  const trial = new SiteSearch(all);
  const blocks = all.flatMap((cells) =>
    [...findLists(cells, trial, wishes), ...findTableaux(cells, knownNames)].sort(
      (a, b) => a.area.top - b.area.top,
    ),
  );
  return { blocks, search: new SiteSearch(all), searched: all, wishes };
}
