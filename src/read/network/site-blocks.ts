import type { SiteRole } from "../../model/column-registry";
import type { Findings } from "../../model/findings";
import { quote } from "../../model/wording";
import type { Book } from "../../cells/book";
import { sameArea } from "../areas";
import type { Key, LaneBlock, NetworkSetup, SiteBlock } from "../setup";
import {
  dropRepeats,
  isFilled,
  kindOf,
  targetsWithProduct,
  usedColumns,
  type ColumnReader,
  type Matched,
} from "./columns";
import { fillDown, idsOf, locateName, readKey, refuseUnnamed } from "./keys";
import type { End, SiteList } from "./site-list";

/** What the readers of a network's tables share. */
export interface Reading {
  book: Book;
  setup: NetworkSetup;
  sites: SiteList;
  columns: ColumnReader;
  findings: Findings;
}

/** Where the ends of lanes are apart: which of them a column speaks of. */
function endsOf(block: SiteBlock, role: SiteRole, apart?: boolean): End[] {
  if (!apart || block.end) return [block.end ?? "from"];
  const sides = (roles: string[]): End[] =>
    (["from", "to"] as const).filter((_, k) => roles.includes(k ? "demand" : "supply"));
  return (
    [sides([role]), sides(block.columns.map((column) => column.role))].find((ends) => ends.length > 0) ?? [
      "from",
      "to",
    ]
  );
}

function isEndOfList(names: Key, { from, to }: LaneBlock): boolean {
  if (typeof names === "string" || typeof from === "string" || typeof to === "string") return false;
  return from.width === 1 && to.width === 1 && (sameArea(names, from) || sameArea(names, to));
}

/** A table's columns, with the numbers of their sites' names as targets. */
export function readSiteBlock(
  block: SiteBlock,
  { book, setup, sites, columns, findings }: Reading,
): Matched<SiteRole>[] {
  const used = usedColumns(block);
  // Beside a list of lanes, or of products, a site's name comes on many rows.
  const isInList = setup.tables.some((table) => table.of === "lanes" && isEndOfList(block.names, table));
  const isLong = used.some(({ product }) => typeof product === "object");
  return used.flatMap((column) => {
    const ends = endsOf(block, column.role, setup.apart);
    return columns.read(block, column).flatMap((read) =>
      ends.map((end) => {
        const grid = { ...read.grid, isSpacer: () => true };
        const key = readKey(book, block.names, sites.ends[end], column.values);
        if (isInList || isLong)
          fillDown(
            key,
            (line) => isInList || key.ids.length !== grid.height * grid.width || isFilled(grid, line),
          );
        const ids = idsOf(key, grid, findings);
        refuseUnnamed(key, ids, grid, "site", findings);
        const adds = block.adds && kindOf(block, column.role).byProduct === "named";
        const matched = { ...read, grid, targets: targetsWithProduct(read, ids), adds };
        const { names } = sites.ends[end];
        if (!block.adds && !isInList && (read.products || !isLong)) {
          dropRepeats(matched, names.length, Math.max(1, columns.productNames.length), (cell, first) =>
            findings.refuse(() => ({
              code: "duplicate-name",
              message: `${quote(names[matched.targets[first]])} already stands at ${locateName(key, grid, first)}. Keep one of the two, or give each site a name of its own.`,
              cell: locateName(key, grid, cell),
            })),
          );
        }
        sites.addColumn(matched, ends.length > 1);
        return matched;
      }),
    );
  });
}
