import type { Notice } from "../model/notice";
import { cellAddress, columnLetters, SHEET_COLUMNS, SHEET_ROWS } from "../cells/address";
import type { Area, Book, CellValue } from "../cells/book";

import { overlaps } from "../read/areas";
import { marginRole } from "../read/layout/words";
import { setupAreas, type Key, type LaneBlock, type SiteBlock } from "../read/setup";
import { forEachFilled } from "./fingerprint";
import { COLUMN, leadingRange } from "./lines";
import type { SheetReading, StoredTable } from "./read-sheet";
import { isDeleted } from "./reference";

// Excel stretches a reference over rows inserted inside it, but not over those inserted just before its first row
// or after its last, which is where people add a source. The table's border is stretched, and so shows them.

const ROWS = { start: "top", length: "height", across: "width", limit: SHEET_ROWS } as const;
const COLUMNS = { start: "left", length: "width", across: "height", limit: SHEET_COLUMNS } as const;
type Axis = typeof ROWS | typeof COLUMNS;

/** A way in which a table can grow, with the names that must grow too. */
interface Direction {
  axis: Axis;
  values: Area;
  names: Area[];
  /** A network's further columns, and its modes. */
  others?: Area[];
  /** Set where a row with anything in it is data, as in a table of rules. */
  isHeaded?: boolean;
}

/** The range that a table's border surrounds. */
export function grownRange(table: StoredTable["table"]): Area | undefined {
  return "columns" in table ? leadingRange(table) : "values" in table ? table.values : table;
}

function areasAmong(keys: (Key | undefined)[]): Area[] {
  return keys.filter((key) => typeof key === "object");
}

/** A network's table grows only where all its ranges lie side by side, so that they can all grow alike. */
function blockDirections(block: LaneBlock | SiteBlock): Direction[] {
  const values = leadingRange(block);
  if (!values || isDeleted(values)) return [];
  const keys = areasAmong([
    ...(block.of === "lanes" ? [block.from, block.to] : [block.names]),
    ...block.columns.map(({ product }) => product),
  ]);
  const mode = areasAmong([block.of === "lanes" ? block.mode : undefined]);
  const ranges = block.columns
    .flatMap((column) => areasAmong([column.values, column.low, column.high]))
    .filter((area) => area !== values && !isDeleted(area));
  return [ROWS, COLUMNS].flatMap((axis) => {
    const isLevel = (area: Area): boolean =>
      area.sheet === values.sheet &&
      area[axis.start] === values[axis.start] &&
      area[axis.length] === values[axis.length];
    const runsAlong = (key: Area): boolean => key[axis.length] > 1 || isLevel(key);
    const [names, others] = [keys.filter(runsAlong), [...mode.filter(runsAlong), ...ranges]];
    return names.length > 0 && [...names, ...others].every(isLevel) ? { axis, values, names, others } : [];
  });
}

function directions({ table }: StoredTable): Direction[] {
  if ("columns" in table) return blockDirections(table);
  if (!("values" in table))
    return isDeleted(table) ? [] : [{ axis: ROWS, values: table, names: [], isHeaded: true }];
  const { values } = table;
  const along = (axis: Axis, ...given: (Area | undefined)[]): Direction[] => {
    const names = given.filter((area) => area !== undefined);
    const beside = (area: Area): boolean =>
      area.sheet === values.sheet &&
      area[axis.start] === values[axis.start] &&
      area[axis.length] === values[axis.length] &&
      area[axis.across] === 1;
    return !isDeleted(values) && names.every(beside) ? [{ axis, values, names }] : [];
  };
  if (!("layout" in table)) {
    if (values.height * values.width === 1 && !table.names) return [];
    return [ROWS, COLUMNS].flatMap((axis) => (values[axis.across] === 1 ? along(axis, table.names) : []));
  }
  const { layout, sources, destinations } = table;
  if (layout === "list") return along(ROWS, sources, destinations);
  const [down, across] = layout === "tableau" ? [sources, destinations] : [destinations, sources];
  return [...along(ROWS, down), ...along(COLUMNS, across)];
}

function isTableau({ table }: StoredTable): boolean {
  if (!("of" in table)) return "layout" in table && table.layout !== "list";
  return table.of === "lanes" && areasAmong([table.from, table.to]).some(({ width }) => width > 1);
}

function end(area: Area, axis: Axis): number {
  return area[axis.start] + area[axis.length];
}

function hull(a: Area, b: Area): Area {
  const [top, left] = [Math.min(a.top, b.top), Math.min(a.left, b.left)];
  const [bottom, right] = [ROWS, COLUMNS].map((axis) => Math.max(end(a, axis), end(b, axis)));
  return { sheet: a.sheet, top, left, height: bottom - top, width: right - left };
}

function stretch(area: Area, axis: Axis, from: number, to: number): Area {
  return { ...area, [axis.start]: from, [axis.length]: to - from };
}

/** How far the table could reach if all that was inserted at its edges belonged to it. */
function reach({ axis, values }: Direction, border: Area | undefined): [from: number, to: number] {
  const [from, to] = [values[axis.start], end(values, axis)];
  const surrounds = (other: Axis): boolean =>
    border?.sheet === values.sheet &&
    border[other.start] <= values[other.start] &&
    end(border, other) >= end(values, other);
  // A table that was moved by itself has left its border behind.
  if (!border || !surrounds(ROWS) || !surrounds(COLUMNS)) return [from, to];
  return [Math.min(from, border[axis.start] + 1), Math.max(to, end(border, axis) - 1)];
}

/** The cells that `followEdges` looks at. */
export function edgeAreas({ tables }: SheetReading): Area[] {
  return tables.flatMap((table) =>
    directions(table).flatMap((direction) => {
      const { axis, values, names, others = [] } = direction;
      const [from, to] = reach(direction, table.border);
      return [values, ...names, ...others].flatMap((area) => [
        stretch(area, axis, from, values[axis.start]),
        stretch(area, axis, end(values, axis), Math.min(to + 1, axis.limit)),
      ]);
    }),
  );
}

function filledCells(book: Book, area: Area): CellValue[] {
  const cells: CellValue[] = [];
  forEachFilled(book, area, (cell) => cells.push(cell));
  return cells;
}

function startsWithNumber(cell: CellValue): boolean {
  return typeof cell === "number" || (typeof cell === "string" && /^\P{L}*\d/u.test(cell));
}

/** Whether a row or column beside a table looks like one more of its own: named, with numbers, and not a total or a margin. */
function holdsData(book: Book, taken: Area[], direction: Direction, index: number): boolean {
  const { axis, values, names, others = [], isHeaded } = direction;
  const [lines, labels] = [[values, ...others], names].map((areas) =>
    areas.map((area) => stretch(area, axis, index, index + 1)),
  );
  const isName = ([cell]: CellValue[]): boolean => cell !== undefined && marginRole(String(cell)) === null;
  const cells = lines.flatMap((line) => filledCells(book, line));
  return (
    !taken.some((area) => overlaps(area, labels.reduce(hull, lines[0]))) &&
    labels.every((label) => isName(filledCells(book, label))) &&
    (isHeaded ? index > values.top && cells.length > 0 : cells.some(startsWithNumber))
  );
}

function lineNotice(code: string, { axis, values, names }: Direction, index: number, what: string): Notice {
  const { sheet, top, left } = stretch(names[0] ?? values, axis, index, index + 1);
  const line = axis === ROWS ? `Row ${index + 1}` : `Column ${columnLetters(index)}`;
  return { code, message: `${line} ${what}`, cell: cellAddress(sheet, top, left) };
}

/**
 * Stretches the setup's tables, in place, over the data that was inserted at their edges. Gives a notice for each
 * such edge, and for data just beyond a table that nothing shows to be its own.
 */
export function followEdges(book: Book, modelSheet: string, { setup, tables }: SheetReading): Notice[] {
  const taken = setupAreas(setup).map((area) => ({ ...area }));
  const notices: Notice[] = [];
  for (const table of tables) {
    // Both directions are judged on the table as it is stored, and only then applied.
    const growths = directions(table).map((direction) => {
      const { axis, values, names } = direction;
      const isData = (index: number): boolean => holdsData(book, taken, direction, index);
      let [from, to] = reach(direction, table.border);
      while (from < values[axis.start] && !isData(from)) from++;
      while (to > end(values, axis) && !isData(to - 1)) to--;

      const border = cellAddress(modelSheet, table.row, COLUMN.border);
      const joined = `was inserted at the edge of ${table.title}, and counts as part of it. To leave it out, pick the range again, or clear ${border}.`;
      if (from < values[axis.start]) notices.push(lineNotice("table-grew", direction, from, joined));
      if (to > end(values, axis)) notices.push(lineNotice("table-grew", direction, to - 1, joined));
      // Beyond a tableau stand its margins. A site that is missing from it is missing from the supply or demand too.
      if ((names.length > 0 || direction.isHeaded) && !isTableau(table) && isData(to)) {
        const left = `lies just beyond ${table.title}, and is not part of the model. If it should be, pick the range again.`;
        notices.push(lineNotice("data-beyond-table", direction, to, left));
      }
      return { ...direction, from, to };
    });
    for (const { axis, values, names, others = [], from, to } of growths) {
      for (const area of [values, ...names, ...others]) Object.assign(area, stretch(area, axis, from, to));
    }
  }
  return notices.filter(
    ({ code, cell }, k) => notices.findIndex((other) => other.code === code && other.cell === cell) === k,
  );
}
