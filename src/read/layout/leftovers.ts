import { nameKey } from "../../model/names";
import type { Area, Box } from "../../cells/book";
import { overlaps } from "../areas";
import type { FoundSites } from "../found-network";
import { isMatrix, numbersIn, sharedCount, type Block } from "./block";
import { BLANK, NUMBER, TAKEN, TEXT, type Cells } from "./cells";
import { isWeighty } from "./meanings";
import { isEmpty } from "./plans";
import { textsAbove } from "./titles";
import { marginRole, saysRule } from "./words";

// Whatever else stands near a model is named, so that nothing is left out unseen.

const MOST_LEFTOVERS = 12;
const MOST_BOXES = 200;

interface Leftover {
  area: Area;
  heading: string;
  why: string;
  weighty: boolean;
}

function grown(box: Box, row: number, column: number): Box {
  const [top, left] = [Math.min(box.top, row), Math.min(box.left, column)];
  return {
    top,
    left,
    height: Math.max(box.top + box.height, row + 1) - top,
    width: Math.max(box.left + box.width, column + 1) - left,
  };
}

/** The boxes around the typed numbers of a sheet that touch one another and lie in no known area. */
function strayBoxes(cells: Cells, known: Area[]): Box[] {
  const boxes: Box[] = [];
  cells.forEachOutside(known, (row, column, kind) => {
    if (kind % TAKEN !== NUMBER || cells.rows.formula(row, column)) return;
    const near = boxes.findLastIndex(
      ({ top, left, height, width }) => row <= top + height && column >= left - 1 && column <= left + width,
    );
    if (near >= 0) boxes[near] = grown(boxes[near], row, column);
    else if (boxes.length < MOST_BOXES) boxes.push({ top: row, left: column, height: 1, width: 1 });
  });
  return boxes;
}

/** The texts that label a box of numbers: before its rows, then over its columns. */
function labelsOf(cells: Cells, box: Box): string[] {
  const { rows, columns } = cells;
  const nearest = (view: Cells["rows"], line: number, from: number): string[] => {
    for (let at = from - 1; at >= Math.max(0, from - 3); at--) {
      const kind = view.kind(line, at) % TAKEN;
      if (kind !== BLANK)
        return kind === TEXT && /\p{L}/u.test(view.name(line, at)) ? [view.name(line, at)] : [];
    }
    return [];
  };
  const along = (count: number, label: (k: number) => string[]): string[] =>
    Array.from({ length: Math.min(count, 6) }, (_, k) => label(k)).flat();
  const before = along(box.height, (k) => nearest(rows, box.top + k, box.left));
  const above = along(box.width, (k) => nearest(columns, box.left + k, box.top));
  return box.height > 1 && box.width === 1 && above.length > 0
    ? [...above, ...before]
    : [...before, ...above];
}

function strayOf(cells: Cells, box: Box, sites: Set<string>): Leftover {
  const labels = labelsOf(cells, box);
  const isBound = [-1, -2].some(
    (by) =>
      /^'?[<>≤≥]=?$|^'?=$/.test(cells.rows.name(box.top, box.left + by)) ||
      /^'?[<>≤≥]=?$/.test(cells.rows.name(box.top + by, box.left)),
  );
  const telling = labels.find((label) => isWeighty(label) || saysRule(label));
  const heading =
    telling ??
    labels.find((label) => !sites.has(nameKey(label))) ??
    textsAbove(cells, box)[0] ??
    labels[0] ??
    "";
  return {
    area: cells.area(box),
    heading,
    why: "it stands apart from the model's tables",
    weighty: isBound || !!telling,
  };
}

/** The tables that share a model's names or its sheets, and the stray numbers on those. `known` need no word. */
export function leftovers(
  sheets: Cells[],
  blocks: Block[],
  known: Area[],
  own: Area[],
  sites: Set<string>,
): FoundSites[] {
  const near = sheets.filter(({ sheet }) => own.some((area) => area.sheet === sheet.name));
  const tables = blocks.filter((block) => {
    const isKin = block.keys.some((side) => side && 2 * sharedCount(side, sites) > side.size);
    const isNear = near.some(({ sheet }) => sheet.name === block.area.sheet);
    const isFree = block.measures.every(({ table }) => !known.some((area) => overlaps(area, table.values)));
    return block.keys.every(Boolean) && (isKin || (isMatrix(block) && isNear)) && isFree;
  });
  const isCopy = (cells: Cells, box: Box): boolean =>
    box.height * box.width > 1 &&
    own.some((area) => {
      const holder = sheets.find(({ sheet }) => sheet.name === area.sheet)!;
      return (
        area.height * area.width === box.height * box.width &&
        numbersIn(holder, area).join() === numbersIn(cells, cells.area(box)).join()
      );
    });
  const found: Leftover[] = [
    ...tables.flatMap(({ measures, keys }) =>
      measures
        .slice(0, 1)
        .filter((measure) => !isEmpty(measure))
        .map(({ titles: [heading = ""], table }) => {
          const isKin = keys.some((side) => sharedCount(side!, sites) > 0);
          const why = isKin
            ? "its sites do not fit the model's other tables"
            : "it has none of the model's sites";
          return { area: table.values, heading, why, weighty: isKin || isWeighty(heading) };
        }),
    ),
    ...near.flatMap((cells) =>
      strayBoxes(cells, [...known, ...tables.map(({ area }) => area)])
        .filter((box) => !isCopy(cells, box))
        .map((box) => strayOf(cells, box, sites))
        .filter(
          ({ heading, area }) =>
            marginRole(heading) !== "total" || saysRule(heading) || Math.min(area.height, area.width) > 1,
        ),
    ),
  ];
  found.sort((a, b) => Number(b.weighty) - Number(a.weighty));
  const more = found.length - MOST_LEFTOVERS;
  if (more > 0) found[MOST_LEFTOVERS - 1].why += `; nor are ${more} more ranges near the model`;
  return found.slice(0, MOST_LEFTOVERS).map(({ area, heading, why, weighty }) => ({
    of: "sites",
    names: "",
    columns: [
      { role: "unused", values: area, why, ...(heading && { heading }), ...(weighty && { weighty }) },
    ],
  }));
}
