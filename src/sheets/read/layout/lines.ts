import { nameKey } from "../../../model/names";
import { BLANK, isFree, isValue, MARK, NUMBER, TAKEN, TEXT, type View } from "./cells";
import { isFiller, marginRole, saysRemark, type MarginRole } from "./words";

/** A row or a column of a table. */
export interface Line {
  at: number;
  heading: string;
  role: MarginRole | null;
  /** Whether it holds nothing but its heading. */
  empty: boolean;
}

/** Where lines are looked for: their first, the stretch that each covers, and where their headings stand. */
export interface Reach {
  start: number;
  first: number;
  last: number;
  headings: number;
  /** The line that holds the names of the crossing lines. */
  header: number;
}

const WIDEST_GAP = 2;
const ENOUGH_VALUES = 8;
const RELATION = /^'?(?:[<>]?=|=[<>]|[<>≤≥≦≧])$/;

interface Census {
  values: number;
  marks: number;
  texts: string[];
  taken: boolean;
}

function censusOf(view: View, line: number, { first, last }: Reach, whole: boolean): Census {
  const census: Census = { values: 0, marks: 0, texts: [], taken: false };
  for (let at = first; at <= last && (whole || census.values < ENOUGH_VALUES); at++) {
    const kind = view.kind(line, at);
    if (kind >= TAKEN) census.taken = true;
    else if (isValue(kind)) census.values++;
    else if (kind === MARK) census.marks++;
    else if (kind === TEXT) census.texts.push(view.name(line, at));
  }
  return census;
}

export function allDiffer(names: string[]): boolean {
  return new Set(names.map(nameKey)).size === names.length;
}

/** The last of the free cells that follow one another along a line. */
export function runEnd(view: View, line: number, first: number): number {
  let last = first;
  while (isFree(view.kind(line, last + 1))) last++;
  return last;
}

/**
 * How sure it is that the cells along a line, from `first` on, are names: 2 sure, 1 only because the
 * corner before them is blank, 0 not. Years and site codes are names where their neighbours say so.
 */
export function nameLikeness(view: View, line: number, first: number): number {
  if (!isFree(view.kind(line, first))) return 0;
  if (view.kind(line, first) !== NUMBER) return 2;
  const corner = view.kind(line, first - 1) % TAKEN;
  if (corner === NUMBER || view.kind(line - 1, first) === NUMBER) return 0;
  const codes: number[] = [];
  const end = runEnd(view, line, first);
  let at = first;
  for (; at <= end && view.kind(line, at) === NUMBER; at++) {
    if (!/^\+?\d+$/.test(view.name(line, at))) return 0;
    codes.push(view.number(line, at));
  }
  if (new Set(codes).size < codes.length) return 0;
  const headsValues =
    at <= end && (isValue(view.kind(line + 1, at)) || marginRole(view.name(line, at)) !== null);
  const counts = codes.length > 2 && codes.every((code, k) => code === codes[0] + k);
  const cornerName = view.name(line, first - 1);
  if (headsValues || counts || (corner !== BLANK && isFiller(cornerName) && !/\d|\b[A-Z]$/.test(cornerName)))
    return 2;
  return corner !== BLANK ? 0 : codes.every((code, k) => k === 0 || code > codes[k - 1]) ? 2 : 1;
}

/** Whether a line with numbers in it is the header of the next table. */
function isNumericHeader(view: View, line: number, reach: Reach, { texts }: Census): boolean {
  const { first, last, header } = reach;
  if (texts.some((text) => ["supply", "demand"].includes(marginRole(text) ?? ""))) return true;
  if (first === last || view.kind(header, first) === BLANK) return false;
  for (let at = first; at <= last; at++) {
    if (view.kind(header, at) === NUMBER && view.name(line, at) !== view.name(header, at)) return false;
  }
  return view.kind(header, first) === NUMBER && view.name(line, first + 1) === view.name(header, first + 1);
}

/** Whether a line without numbers is still a line of the table: all closed, or all mistyped alike. */
function isWordyLine(heading: string, { marks, texts }: Census): boolean {
  if (heading === "" || saysRemark(heading)) return false;
  return (
    texts.length === 0 || (texts.length === 1 && marks > 0 && !marginRole(texts[0])) || !allDiffer(texts)
  );
}

/** The lines of a table, margins included, up to the next table, a note or empty space. */
export function scanLines(view: View, reach: Reach): Line[] {
  const lines: Line[] = [];
  const breadth = reach.last - reach.first + 1;
  let pastMargin = false;
  for (let at = reach.start, gap = 0; gap <= WIDEST_GAP; at++) {
    const census = censusOf(view, at, reach, gap > 0);
    const { values, marks, texts } = census;
    if (census.taken || view.kind(at, reach.headings) >= TAKEN) break;
    const heading = view.name(at, reach.headings);
    const empty = values + marks + texts.length === 0;
    const isRelations = values === 0 && texts.length > 0 && texts.every((text) => RELATION.test(text));
    if (isRelations) continue;
    if (empty && heading === "") {
      gap++;
      continue;
    }
    const role = marginRole(heading);
    if (
      values > 0
        ? isNumericHeader(view, at, reach, census)
        : !isWordyLine(heading, census) && !(heading === "" && texts.length === 0)
    ) {
      // One stray text between two lines of numbers is a bad cell, not a header.
      const isStray =
        values === 0 &&
        texts.length === 1 &&
        gap === 0 &&
        heading !== "" &&
        lines.length > 0 &&
        !marginRole(texts[0]);
      if (!isStray || pastMargin || (breadth > 1 && saysRemark(heading)) || isFiller(heading)) break;
    }
    if (gap > 0 && !role && (pastMargin || 2 * (values + marks) <= Math.min(breadth, 2 * ENOUGH_VALUES)))
      break;
    if (empty && !role && pastMargin) break;
    lines.push({ at, heading, role, empty });
    pastMargin = lines.length > 1 && (role === "supply" || role === "demand") && !lines[0].role;
    gap = 0;
  }
  return lines;
}
