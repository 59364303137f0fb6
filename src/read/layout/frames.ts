import type { Box } from "../../cells/book";
import { BLANK, isFree, isValue, MARK, NUMBER, TEXT, type Cells, type View } from "./cells";
import { allDiffer, isNumericHeader, nameLikeness, runEnd, scanLines, type Line } from "./lines";
import { marginRole } from "./words";

/** A rectangle of values with the headings of its rows and columns. Its margins are not yet told apart. */
export interface Frame {
  cells: Cells;
  /** The rows, then the columns. */
  lines: [Line[], Line[]];
  /** The column that holds the rows' headings, then the row that holds the columns'. */
  headings: [number, number];
}

type Corner = Pick<Box, "top" | "left">;

const MOST_FRAMES = 500;

export function frameBox({ lines: [rows, columns], headings: [left, top] }: Frame): Box {
  return {
    top,
    left,
    height: rows[rows.length - 1].at - top + 1,
    width: columns[columns.length - 1].at - left + 1,
  };
}

/** Titles and notes just past a table have a heading and nothing else. */
function withoutEmptyEnd(lines: Line[]): Line[] {
  const last = lines.findLastIndex(({ empty, role }) => !empty || role !== null);
  return last < 0 ? lines : lines.slice(0, last + 1);
}

/** Where the nearest headings repeat, as units or countries do, the names are those one step further out. */
function withNames(view: View, lines: Line[], headings: number): [Line[], number] {
  const sites = lines.filter(({ role, heading }) => !role && heading !== "");
  const outer = sites.map(({ at }) => view.name(at, headings - 1));
  const better = !allDiffer(sites.map(({ heading }) => heading)) && !outer.includes("") && allDiffer(outer);
  if (!better) return [lines, headings];
  const renamed = lines.map((line) => {
    const heading = view.name(line.at, headings - 1) || line.heading;
    return { ...line, heading, role: line.role ?? marginRole(heading) };
  });
  return [renamed, headings - 1];
}

/** Rows and columns bound each other, so each is scanned within the other in turn. */
function scanFrame(cells: Cells, first: Box, left: number, top: number): Frame | null {
  const scanRows = (last: number): Line[] =>
    withoutEmptyEnd(
      scanLines(cells.rows, { start: first.top, first: first.left, last, headings: left, header: top }),
    );
  const scanColumns = (last: number): Line[] =>
    withoutEmptyEnd(
      scanLines(cells.columns, { start: first.left, first: first.top, last, headings: top, header: left }),
    );
  let rows = scanRows(first.left + first.width - 1);
  const columns = rows.length > 0 ? scanColumns(rows[rows.length - 1].at) : [];
  if (columns.length > 0) rows = scanRows(columns[columns.length - 1].at);
  if (columns.length === 0 || rows.length === 0) return null;
  const [namedRows, labels] = withNames(cells.rows, rows, left);
  const [namedColumns, header] = withNames(cells.columns, columns, top);
  return { cells, lines: [namedRows, namedColumns], headings: [labels, header] };
}

/** Whether the first cells of a line are text rather than values. One text among values is a bad cell. */
function startsWithText(view: View, line: number, first: number): boolean {
  if (view.kind(line, first) !== TEXT) return false;
  const [second, third] = [1, 2].map((step) => view.kind(line, first + step));
  return second === TEXT || !(isValue(second) || isValue(third) || (second === MARK && third !== TEXT));
}

/** Whether what stands above and at the left of a first value are the names of a table's columns and rows. */
function areNames({ rows, columns }: Cells, first: Corner, names: Corner, known: Set<string>): boolean {
  const { top, left } = first;
  const { top: header, left: labels } = names;
  if (!isFree(rows.kind(top, labels))) return false;
  if (startsWithText(rows, top, left) || startsWithText(columns, left, top)) return false;
  // A lone word at the left of several rows is a banner.
  const unlabelled = (row: number): boolean =>
    rows.kind(row, labels) === BLANK && isValue(rows.kind(row, left));
  if (unlabelled(top + 1) && unlabelled(top + 2)) return false;
  // Nor is the last heading of the table at the left a name.
  const [before, under] = [labels - 1, labels].map((column) => rows.kind(top + 1, column));
  const headsFigures = (isValue(under) || under === TEXT) && (isValue(before) || before === MARK);
  const isHeading = isValue(under) || marginRole(rows.name(top, labels)) !== null;
  if (rows.kind(top, labels - 1) !== BLANK && headsFigures && isHeading) return false;

  const down = nameLikeness(columns, labels, top, left, known);
  if (down === 0 || down * nameLikeness(rows, header, left, top, known) < 2) return false;
  // Under a banner, a header of years or codes looks like the first row of values.
  return !isNumericHeader(rows, top, {
    start: top,
    first: left,
    last: runEnd(rows, top, left),
    headings: labels,
    header,
  });
}

/** The table whose header starts at this cell. A blank row or column may part the names from the values. */
function namedFrame(cells: Cells, header: number, left: number, known: Set<string>): Frame | null {
  const { rows, columns } = cells;
  const isBare = (view: View, line: number, at: number): boolean =>
    view.kind(line, at) === BLANK && view.kind(line, at + 1) === BLANK;
  const top = header + (isBare(rows, header + 1, left - 1) ? 2 : 1);
  const labels = left - (rows.kind(header, left - 1) === BLANK && isBare(columns, left - 1, top) ? 2 : 1);
  if (!areNames(cells, { top, left }, { top: header, left: labels }, known)) return null;

  // The header may run on into the table beside it.
  const end = runEnd(rows, header, left);
  let right = left;
  while (right < end && !startsWithText(columns, right + 1, top)) right++;
  const frame = scanFrame(cells, { top, left, height: 1, width: right - left + 1 }, labels, header);
  if (!frame) return null;
  const isEmpty = frame.lines[0].every(({ empty }) => empty);
  const isFamiliar = frame.lines.flat().every(({ heading, role }) => !role && known.has(heading));
  return isEmpty && !isFamiliar && frame.lines.some((lines) => lines.length < 2) ? null : frame;
}

function hasValue(view: View, line: number, first: number, length: number): boolean {
  for (let at = first; at < first + length; at++) {
    const kind = view.kind(line, at);
    if (isValue(kind) || (kind === MARK && !/\p{L}/u.test(view.name(line, at)))) return true;
  }
  return false;
}

/** The rectangle of values that touches a cell. */
function blockAround({ rows, columns }: Cells, top: number, left: number): Box {
  let [height, width] = [1, 1];
  for (let grown = true; grown;) {
    const size = height + width;
    while (hasValue(columns, left + width, top, height)) width++;
    while (hasValue(rows, top + height, left, width)) height++;
    for (; hasValue(columns, left - 1, top, height); left--) width++;
    for (; hasValue(rows, top - 1, left, width); top--) height++;
    grown = height + width > size;
  }
  return { top, left, height, width };
}

/** The rectangular tables of a sheet: first those with names on both sides, then blocks of bare numbers.
 * `known` gathers their headings, by which numeric names are recognised in later tables. */
export function findFrames(cells: Cells, known: Set<string>): Frame[] {
  const frames: Frame[] = [];
  const keep = (frame: Frame | null): void => {
    if (!frame) return;
    frames.push(frame);
    for (const { heading } of frame.lines.flat()) known.add(heading);
    cells.take(frameBox(frame));
  };
  cells.forEachFree((row, column) => {
    if (frames.length < MOST_FRAMES) keep(namedFrame(cells, row, column, known));
  });
  cells.forEachFree((row, column, kind) => {
    if (kind !== NUMBER || frames.length >= MOST_FRAMES) return;
    const block = blockAround(cells, row, column);
    if (block.height * block.width > 1) keep(scanFrame(cells, block, block.left - 1, block.top - 1));
    cells.take(block);
  });
  return frames.sort((a, b) => a.headings[1] - b.headings[1] || a.headings[0] - b.headings[0]);
}
