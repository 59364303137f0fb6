import { callsIn } from "../../cells/formula-parts";
import { BLANK, MARK, NUMBER, TAKEN, type View } from "./cells";
import type { Frame } from "./frames";
import type { Line } from "./lines";
import { siteMeaning } from "./meanings";
import { saysAside } from "./words";

/** The rows, or the columns, of a frame, parted into those of sites and those around them. */
interface Parted {
  body: Line[];
  margins: Line[];
}

/** The rows, then the columns. */
export type Parts = [Parted, Parted];

const SAMPLE = 12;

export function viewsOf({ cells }: Frame): [View, View] {
  return [cells.rows, cells.columns];
}

export function isClose(a: number, b: number): boolean {
  return Math.abs(a - b) <= 1e-6 * Math.max(1, Math.abs(b));
}

function sumAt(view: View, lines: Line[], at: number): number {
  return lines.reduce((sum, line) => sum + (view.number(line.at, at) || 0), 0);
}

export function hasSumFormula(view: View, line: Line, across: Line[]): boolean {
  const formula = view.formula(line.at, across[0].at);
  return formula !== "" && !formula.includes("!") && ["SUM", "SUBTOTAL"].includes(callsIn(formula)[0]?.name);
}

/** Whether a line holds the sums of the others. */
export function isSumOf(view: View, line: Line, others: Line[], across: Line[]): boolean {
  const filled = across.slice(0, SAMPLE).filter(({ at }) => view.kind(line.at, at) % TAKEN === NUMBER);
  return (
    filled.length > 0 && filled.every(({ at }) => isClose(view.number(line.at, at), sumAt(view, others, at)))
  );
}

/** Whether the cell where two lines cross is what a corner of margins holds: no number, or the total of either. */
function isCorner(
  views: [View, View],
  line: Line,
  before: Line[],
  cross: Line,
  crossBefore: Line[],
): boolean {
  const corner = views[0].number(line.at, cross.at);
  // A bad cell spoils the sum, and must not hide the margin that it stands in.
  const isTotal = (view: View, lines: Line[], at: number): boolean =>
    (lines.length > 1 && isClose(corner, sumAt(view, lines, at))) ||
    (corner > sumAt(view, lines, at) && lines.some((each) => isBad(view.kind(each.at, at) % TAKEN)));
  return (
    Number.isNaN(corner) || isTotal(views[0], before, cross.at) || isTotal(views[1], crossBefore, line.at)
  );
}

function isBad(kind: number): boolean {
  return kind !== BLANK && kind !== NUMBER && kind !== MARK;
}

export function isNamed(lines: Line[]): boolean {
  return 2 * lines.filter(({ heading }) => heading !== "").length > lines.length;
}

/** Tells the lines that hold the sites' own costs and limits. They have no supply or demand across from them. */
function siteDataAmong(view: View, lines: Line[], crossMargin: Line | undefined): (line: Line) => boolean {
  const edges = lines.filter((_, k) => Math.min(k, lines.length - 1 - k) < SAMPLE);
  const meanings = new Map(edges.map(({ heading }) => [heading, siteMeaning(heading)]));
  const isPlaced = [...meanings.values()].includes("latitude");
  // "Lon" and "MIN" may well be sites, and a heading that is repeated stands for a measure of the lanes.
  const isTelling = ({ heading }: Line): boolean =>
    meanings.has(heading) &&
    (!["code", "total", null].includes(meanings.get(heading)!) ||
      (saysAside(heading) && !/\d/.test(heading))) &&
    (heading.length > 3 || isPlaced || !!crossMargin) &&
    lines.filter((line) => line.heading === heading).length === 1;
  const sites = lines.filter((line) => line.heading !== "" && !line.role && !isTelling(line)).length;
  return (line) =>
    isTelling(line) && (crossMargin ? view.kind(line.at, crossMargin.at) % TAKEN === BLANK : sites > 1);
}

function partByWords(views: [View, View], lines: Line[], across: Line[]): Parted {
  const crossSites = across.filter(({ role }) => role === null);
  const crossMargin = across.findLast(({ role }) => role === "supply" || role === "demand");
  const isSiteData = siteDataAmong(views[0], lines, crossMargin);
  let start = lines.findIndex((line) => line.role === null && !isSiteData(line));
  if (start < 0) start = lines.findIndex(({ role }) => role === null);
  if (start < 0) return { body: [], margins: lines };
  const lastWorded = lines.findLastIndex(({ role }) => role === "supply" || role === "demand");
  // A site may be called Stock or Total; its own supply or demand, and the sites after it, give it away.
  const isMargin = (line: Line, k: number): boolean => {
    if (k < start || line.role === null) return false;
    if (k >= lastWorded) return true;
    if (line.role === "total") return lines.slice(k, lastWorded).every(({ role }) => role !== null);
    return !crossMargin || isCorner(views, line, lines.slice(start, k), crossMargin, crossSites);
  };
  let end = lines.findIndex(isMargin);
  if (end < 0) {
    end = lines.length;
    // Among named lines, the last ones without a name are margins.
    const lastNamed = lines.findLastIndex(({ heading }) => heading !== "");
    const named = lastNamed + 1 - start;
    if (named >= end - lastNamed - 1 && isNamed(lines.slice(start, lastNamed + 1))) end = lastNamed + 1;
  }
  // The other margin may end in its grand total.
  const isGrandTotal = ({ at, heading }: Line): boolean =>
    heading === "" &&
    !!crossMargin &&
    crossSites.every((cross) => views[0].kind(at, cross.at) % TAKEN === BLANK);
  // Whatever follows the sites' own data, and has no supply or demand, is more of them.
  const own = lines.findIndex((line, k) => k > start && isSiteData(line));
  const hasAmount = ({ at }: Line): boolean =>
    !crossMargin || views[0].kind(at, crossMargin.at) % TAKEN !== BLANK;
  if (own > 0 && own < end && !lines.slice(own, end).some(hasAmount)) end = own;
  while (end > start + 1 && (isSiteData(lines[end - 1]) || isGrandTotal(lines[end - 1]))) end--;
  return { body: lines.slice(start, end), margins: [...lines.slice(end), ...lines.slice(0, start)] };
}

/** Parts a frame by what its headings say, or fail to say. */
export function partByHeadings(frame: Frame): Parts {
  const [rows, columns] = viewsOf(frame);
  return [
    partByWords([rows, columns], frame.lines[0], frame.lines[1]),
    partByWords([columns, rows], frame.lines[1], frame.lines[0]),
  ];
}

function peel({ body, margins }: Parted, role: Line["role"]): Parted {
  return { body: body.slice(0, -1), margins: [{ ...body[body.length - 1], role }, ...margins] };
}

/** Takes off the last lines while they are sums: by their formulas, or, if `byValue`, by their numbers. */
function peelSums(view: View, parted: Parted, across: Line[], byValue: boolean): Parted {
  const { body } = parted;
  const last = body[body.length - 1];
  if (body.length < 3) return parted;
  const addsUp = [-1, -2].some(
    (end) => body.length + end > 1 && isSumOf(view, last, body.slice(0, end), across),
  );
  const isSum = hasSumFormula(view, last, across)
    ? addsUp || Number.isNaN(view.number(last.at, across[0].at))
    : byValue && across.length > 2 && addsUp;
  return isSum ? peelSums(view, peel(parted, "total"), across, false) : parted;
}

function amountsLine({ margins }: Parted): Line | undefined {
  return margins.find(({ role }) => role !== "total");
}

export function isMostlyFilled(view: View, line: Line, across: Line[]): boolean {
  return 2 * across.filter(({ at }) => view.kind(line.at, at) !== BLANK).length >= across.length;
}

/** Parts further by shape: sums, and the last row and column where they leave their corner blank. */
export function partByShape(frame: Frame, parts: Parts): Parts {
  const views = viewsOf(frame);
  if (parts.some(({ body }) => body.length === 0)) return parts;
  const wordless = parts.every(({ margins }) => margins.every(({ role }) => role === null));
  const withoutSums = (each: Parts, byValue: boolean): Parts => [
    peelSums(views[0], each[0], each[1].body, byValue),
    peelSums(views[1], each[1], each[0].body, byValue),
  ];
  const cornered = (each: Parts): Parts | null => {
    const [rows, columns] = each.map((parted) => (amountsLine(parted) ? parted : peel(parted, null)));
    const [row, column] = [amountsLine(rows)!, amountsLine(columns)!];
    if (rows.body.length === 0 || columns.body.length === 0) return null;
    const filled = isMostlyFilled(views[0], row, columns.body) && isMostlyFilled(views[1], column, rows.body);
    // Inside a plan's sums, a last shipment may well equal those before it.
    const isSummed = each.every(({ margins }) => margins.some(({ role }) => role === "total"));
    if (wordless && isSummed && !Number.isNaN(views[0].number(row.at, column.at))) return null;
    return filled && isCorner(views, row, rows.body, column, columns.body)
      ? withoutSums([rows, columns], false)
      : null;
  };
  const summed = withoutSums(parts, wordless);
  if (summed.every(amountsLine)) return summed;
  // A lone figure, such as the total cost, may hang under the demands.
  const [rows, columns] = summed;
  const hangs =
    rows.body.length > 2 && !isMostlyFilled(views[0], rows.body[rows.body.length - 1], columns.body);
  return cornered(summed) ?? (hangs ? cornered([peel(rows, "total"), columns]) : null) ?? summed;
}
