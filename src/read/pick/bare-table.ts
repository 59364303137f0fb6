import type { Area, Book } from "../../cells/book";
import type { LaneTable, SiteTable } from "../setup";
import { sheetOf } from "../areas";
import { inTurn, turnTable, type Pair } from "../layout/block";
import { Cells, type View } from "../layout/cells";
import { titlesOf } from "../layout/titles";
import { marginRole } from "../layout/words";
import { cropped, isBlankLine, namesFor } from "./selection";

/** A table of lanes, with what else its selection held. */
export interface PickedLanes {
  table: LaneTable;
  title?: string;
  supply?: SiteTable;
  demand?: SiteTable;
}

/** What is known beforehand: the layout, if the user gave it, and the numbers of sites. */
export interface PickHints {
  layout?: LaneTable["layout"];
  size?: { sources: number; destinations: number };
}

const [ROWS_ABOVE, COLUMNS_BEFORE] = [6, 3];

/** Whether so many rows and columns are the known sites, either way round. */
export function hasSize([down, across]: Pair<number>, { size }: PickHints): boolean {
  return [false, true].some((turned) => {
    const [sources, destinations] = inTurn([down, across], turned);
    return sources === size?.sources && destinations === size.destinations;
  });
}

function cellsAround(book: Book, area: Area): Cells {
  return new Cells(cropped(sheetOf(book, area), area, ROWS_ABOVE, COLUMNS_BEFORE));
}

function namesBefore(view: View, line: number, first: number, count: number): Area | undefined {
  return namesFor(view, line - (isBlankLine(view, line - 1, first, count) ? 2 : 1), line, first, count);
}

/** A range of values exactly as it is, with the names and the title that stand beside it. */
export function tableAround(book: Book, values: Area, cells = cellsAround(book, values)): PickedLanes {
  const { top, left, height, width } = values;
  const sources = namesBefore(cells.columns, left, top, height);
  const destinations = namesBefore(cells.rows, top, left, width);
  const corner = { top: destinations?.top ?? top - 1, left: sources?.left ?? left - 1 };
  const [title] = titlesOf(cells, { ...corner, height: height + 1, width: width + 1 }, false);
  const table = {
    layout: "tableau" as const,
    values,
    ...(sources && { sources }),
    ...(destinations && { destinations }),
  };
  return { table, ...(title && { title }) };
}

/** Values without their names. The last row and column are margins if their labels, or the known size, say so. */
export function bareTable(book: Book, area: Area, hints: PickHints): PickedLanes {
  const { top, left, height, width } = area;
  const [bottom, right] = [top + height - 1, left + width - 1];
  const cells = cellsAround(book, area);
  const roles = [cells.rows.name(top - 1, right), cells.rows.name(bottom, left - 1)].map(marginRole);
  const [exact, bySize] = [0, 1].map((margins) => hasSize([height - margins, width - margins], hints));
  const [hasRight, hasBelow] = [width, height].map(
    (count, k) => !exact && count > 1 && (bySize || roles[k] !== null),
  );
  const values = { ...area, height: height - Number(hasBelow), width: width - Number(hasRight) };
  const { table, title } = tableAround(book, values, cells);

  const { layout, size } = hints;
  const fitsOnlyTurned = (exact || bySize) && values.height !== size?.sources;
  const turned = layout
    ? layout === "transposed"
    : roles[0] === "demand" || roles[1] === "supply" || fitsOnlyTurned;
  const margin = (strip: Area, names: Area | undefined): SiteTable => ({
    values: strip,
    ...(names && { names }),
  });
  const [supply, demand] = inTurn(
    [
      hasRight && roles[0] !== "total" && margin({ ...values, left: right, width: 1 }, table.sources),
      hasBelow && roles[1] !== "total" && margin({ ...values, top: bottom, height: 1 }, table.destinations),
    ],
    turned,
  );
  return {
    table: turnTable(table, turned),
    ...(title && { title }),
    ...(supply && { supply }),
    ...(demand && { demand }),
  };
}
