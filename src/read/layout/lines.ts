import { nameKey } from "../../model/names";
import { BLANK, isFree, isValue, MARK, NUMBER, TAKEN, TEXT, type View } from "./cells";
import { endNamed, isFiller, marginRole, saysCost, saysRemark, type MarginRole } from "./words";

/** A row or a column of a table. */
export interface Line {
  at: number;
  heading: string;
  role: MarginRole | null;
  /** Whether it holds nothing but its heading. */
  empty: boolean;
  /** The sign that stands before it, as "<=" does between a plan's sums and its supplies. */
  relation?: Relation;
}

export type Relation = "atMost" | "exactly" | "atLeast";

/** Where lines are looked for: their first, the stretch that each covers, and where their headings stand. */
interface Reach {
  start: number;
  first: number;
  last: number;
  headings: number;
  /** The line that holds the names of the crossing lines. */
  header: number;
}

const WIDEST_GAP = 3;
const MOST_COLUMNS_BEFORE = 8;
const ENOUGH_VALUES = 8;
/** A name such as 2025 or 007, which a cost will hardly equal by chance. */
const LONG_CODE = /^(?:0\d|\d{3})/;
const RELATION = /^'?(?:[<>]?=|=[<>]|[<>≤≥≦≧])$/;

interface Census {
  values: number;
  marks: number;
  texts: string[];
  taken: boolean;
}

function censusOf(view: View, line: number, { first, last }: Reach): Census {
  const census: Census = { values: 0, marks: 0, texts: [], taken: false };
  for (let at = first; at <= last && census.values < ENOUGH_VALUES; at++) {
    const kind = view.kind(line, at);
    if (kind >= TAKEN) census.taken = true;
    else if (isValue(kind)) census.values++;
    else if (kind === MARK) census.marks++;
    else if (kind === TEXT) census.texts.push(view.name(line, at));
  }
  return census;
}

function relationOf(sign: string): Relation {
  return /[<≤≦]/.test(sign) ? "atMost" : /[>≥≧]/.test(sign) ? "atLeast" : "exactly";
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

/** Whether numbers lie close together and far from the values beside them, as years and codes do. */
function standApart(codes: number[], beside: number[]): boolean {
  const least = 0.9 * codes.reduce((a, b) => Math.min(a, b));
  const most = 1.1 * codes.reduce((a, b) => Math.max(a, b));
  return (
    codes.length > 1 &&
    least >= 90 &&
    most < 1.5 * least &&
    !beside.some((value) => value > least / 2 && value < 2 * most)
  );
}

/**
 * How sure it is that the cells along a line, from `first` on, are names: 2 sure, 1 only because the
 * corner before them is blank, 0 not. Numbers are names where their neighbours say so. `beside` is the next line;
 * `known` are the names of the tables found so far.
 */
export function nameLikeness(
  view: View,
  line: number,
  first: number,
  beside: number,
  known: Set<string>,
): number {
  if (!isFree(view.kind(line, first))) return 0;
  if (view.kind(line, first) !== NUMBER) return 2;
  const corner = view.kind(line, first - 1) % TAKEN;
  if (corner === NUMBER || view.kind(line - 1, first) === NUMBER) return 0;
  const codes: number[] = [];
  let end = first;
  for (; view.kind(line, end) === NUMBER; end++) {
    if (!/^\+?\d+$/.test(view.name(line, end))) return 0;
    codes.push(view.number(line, end));
  }
  if (new Set(codes).size < codes.length) return 0;
  const rising = codes.every((code, k) => k === 0 || code > codes[k - 1]);
  // The names end where a margin's heading stands, or is lacking, over a value.
  const next = view.kind(line, end);
  const endsInMargin =
    next === TEXT
      ? isValue(view.kind(beside, end)) ||
        view.kind(beside, end) === MARK ||
        !!marginRole(view.name(line, end))
      : next === BLANK && rising && isValue(view.kind(beside, end));
  const counts = codes.length > 2 && codes.every((code, k) => code === codes[0] + k);
  const cornerName = view.name(line, first - 1);
  const headed = corner !== BLANK && isFiller(cornerName) && !/\d|\b[A-Z]$/.test(cornerName);
  const familiar =
    (codes.length > 1 || corner === BLANK || LONG_CODE.test(view.name(line, first))) &&
    codes.every((_, k) => known.has(view.name(line, first + k)));
  if (endsInMargin || counts || headed || familiar) return 2;
  if (
    standApart(
      codes,
      codes.map((_, k) => view.number(beside, first + k)),
    )
  )
    return 2;
  // A blank with a name before it is a closed lane, not a corner, unless names run on from it.
  const isCorner =
    corner === BLANK && (!isFree(view.kind(line, first - 2)) || view.kind(beside, first - 1) === TEXT);
  return !isCorner ? 0 : rising ? 2 : 1;
}

function headsAmounts(text: string): boolean {
  const role = marginRole(text);
  return role === "supply" || role === "demand";
}

/** Whether a line with numbers in it is a header: it repeats this table's numeric names, or heads a new margin. */
export function isNumericHeader(view: View, line: number, { first, last, header, headings }: Reach): boolean {
  const headsMargin = (at: number): boolean =>
    view.kind(line, at) === TEXT &&
    headsAmounts(view.name(line, at)) &&
    isValue(view.kind(line + 1, at)) &&
    isValue(view.kind(line, at - 1)) &&
    view.name(line, at) !== view.name(line, headings) &&
    ["", view.name(line, at)].includes(view.name(header, at));
  if (headsMargin(last) || headsMargin(last + 1)) return true;
  if (first === last || view.kind(header, first) !== NUMBER) return false;
  const namesOn = (each: number): string[] =>
    Array.from({ length: last - first + 1 }, (_, k) => first + k)
      .filter((at) => view.kind(each, at) === NUMBER)
      .map((at) => view.name(each, at));
  const [codes, numbers] = [namesOn(header), namesOn(line)];
  // Costs could be 2, 1 and 3 under the names 1, 2 and 3; they could hardly be three years.
  if (LONG_CODE.test(codes[0])) for (const names of [codes, numbers]) names.sort();
  return codes.length > 1 && codes.join() === numbers.join();
}

/** Whether a line repeats a header in which words and codes are mixed. */
function repeatsHeader(view: View, line: number, { texts }: Census, { first, last, header }: Reach): boolean {
  if (texts.length === 0 || !allDiffer(texts)) return false;
  const keysOn = (each: number): string[] =>
    Array.from({ length: last - first + 1 }, (_, k) => nameKey(view.name(each, first + k))).filter(Boolean);
  const [names, keys] = [new Set(keysOn(header)), keysOn(line)];
  return keys.length > 1 && allDiffer(keys) && keys.every((key) => names.has(key));
}

/** Whether a line of text alone is still the table's: its lanes are closed, or mistyped alike or but once. */
function isMistyped(heading: string, { texts }: Census, follows: boolean): boolean {
  if (heading === "" || texts.some(headsAmounts)) return false;
  const headsNames = isFiller(heading) && /^\D{2,}$/.test(heading);
  return !allDiffer(texts) || (texts.length === 1 && follows && !headsNames);
}

/** Whether the names of the next table stand right after a line, which makes that line its title. */
function precedesHeader(view: View, line: number, reach: Reach): boolean {
  const census = censusOf(view, line + 1, reach);
  if (census.values === 0) return census.texts.length > 0;
  return isNumericHeader(view, line + 1, reach) || repeatsHeader(view, line + 1, census, reach);
}

/** Whether the numbers from a line on are another table's, whose names stand after them. */
function precedesNames(view: View, line: number, reach: Reach): boolean {
  let end = line;
  while (end < line + MOST_COLUMNS_BEFORE && view.name(end + 1, reach.headings) !== "") end++;
  if (end === line) return false;
  for (let at = line + 1; at <= end; at++) {
    const { values, texts } = censusOf(view, at, reach);
    const heading = view.name(at, reach.headings);
    if (
      values === 0 &&
      texts.length > 0 &&
      !saysRemark(heading) &&
      (isFiller(heading) || endNamed(heading) !== null)
    )
      return heading !== "";
  }
  return false;
}

/** The lines of a table, margins included, up to the next table, a note or empty space. */
export function scanLines(view: View, reach: Reach): Line[] {
  const lines: Line[] = [];
  const breadth = Math.min(reach.last - reach.first + 1, 2 * ENOUGH_VALUES);
  let pastMargin = false;
  let relation: Relation | undefined;
  for (let at = reach.start, gap = 0; gap <= WIDEST_GAP; at++) {
    const census = censusOf(view, at, reach);
    const { values, marks, texts } = census;
    if (census.taken || view.kind(at, reach.headings) >= TAKEN) break;
    const heading = view.name(at, reach.headings);
    const empty = values + marks + texts.length === 0;
    const signs = texts.filter((text) => RELATION.test(text));
    if (values === 0 && 2 * signs.length > texts.length) {
      const kinds = new Set(signs.map(relationOf));
      relation = kinds.size === 1 ? [...kinds][0] : undefined;
      continue;
    }
    const isRule = marks > 0 && texts.length === 0 && /^-{3,}$/.test(view.name(at, reach.last));
    if (
      values === 0 &&
      (heading === "" ? empty || isRule : saysRemark(heading) && !saysCost(heading) && !pastMargin)
    ) {
      gap++;
      continue;
    }
    const role = marginRole(heading);
    const follows = (lines.length > 0 || breadth > 1) && gap === 0 && !pastMargin;
    if (values > 0 && isNumericHeader(view, at, reach)) break;
    if (repeatsHeader(view, at, census, reach)) break;
    if (values === 0 && texts.length > 0 && !isMistyped(heading, census, follows)) break;
    if (empty && (pastMargin || precedesHeader(view, at, reach))) break;
    // After a gap, a figure or two are more likely a note than a site.
    const isThin = 2 * (values + marks) < breadth || (values + marks < 2 && breadth > 1);
    const labelsNext = heading === "" && view.name(at + 1, reach.headings) !== "";
    if (gap > 0 && !role && (pastMargin || isThin || labelsNext)) break;
    if (gap > 0 && precedesNames(view, at, reach)) break;
    lines.push({ at, heading, role, empty, ...(relation && { relation }) });
    relation = undefined;
    pastMargin = role !== null && role !== "total" && !lines[0].role;
    gap = 0;
  }
  return lines;
}
