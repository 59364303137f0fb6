import { MAX_SEARCHED_CELLS } from "../../model/limits";
import { InputError } from "../../model/notice";
import { formatCount } from "../../model/wording";
import type { Sheet } from "../../cells/book";
import type { Block } from "./block";
import { Cells } from "./cells";
import { findLists } from "./lists";
import { SiteSearch } from "./site-tables";
import { findTableaux } from "./tableaux";
import { findWishTables, type WishTable } from "./wishes";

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

/** Every tableau and lane list of some sheets, in reading order, and the means to look for their sites. */
export function survey(sheets: Sheet[]): Survey {
  checkExtent(sheets);
  const all = sheets.map((sheet) => new Cells(sheet));
  const wishes = all.flatMap(findWishTables);
  const knownNames = new Set<string>();
  const trial = new SiteSearch(all);
  const blocks = all.flatMap((cells) =>
    [...findLists(cells, trial), ...findTableaux(cells, knownNames)].sort((a, b) => a.area.top - b.area.top),
  );
  return { blocks, search: new SiteSearch(all), searched: all, wishes };
}
