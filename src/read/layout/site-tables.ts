import { nameKey } from "../../model/names";
import type { Area } from "../../cells/book";
import { overlaps } from "../areas";
import { amountsRole, type Amounts, type Block } from "./block";
import { BLANK, DATE, isValue, NUMBER, TAKEN, TEXT, type Cells, type View } from "./cells";
import { allDiffer } from "./lines";
import { siteMeaning } from "./meanings";
import { headingAt, textsAbove } from "./titles";
import { endNamed, isFiller, marginRole, saysIdentifier, saysOrder, saysProduct, saysRemark } from "./words";

/** A row or column with a value for each of some sites. */
export interface SiteColumn extends Amounts {
  /** The key of each value's site; none where the sites have no names. */
  keys: string[];
  /** Whether it stands in a table of sites, or in the margin of a table of lanes or of a plan. */
  origin: "table" | "margin" | "plan";
  /** For each value, what the words around it say that it is, where no heading in its table does. */
  context?: Amounts["role"][];
  /** In a margin: 0 beside the sources and 1 beside the destinations, once the lanes' direction is known. */
  end?: number;
  products?: Area;
  /** Whether its rows are orders, several for a site. */
  adds?: boolean;
}

const FARTHEST_LINE = 40;
const MOST_SEARCHES = 120;
const MOST_RUNS = 500;
const SAMPLE = 40;

/** Names along one line of a view. */
export interface Run {
  cells: Cells;
  view: View;
  line: number;
  first: number;
  last: number;
}

type Holds = "values" | "texts" | "names" | "nothing" | "lanes";

function kindAt(view: View, line: number, at: number): number {
  return view.kind(line, at) % TAKEN;
}

function namesAlong({ view, first, last }: Run, line: number, most = Infinity): string[] {
  return Array.from({ length: Math.min(last - first + 1, most) }, (_, k) => view.name(line, first + k));
}

function isShortCode(key: string): boolean {
  return /^\d{1,2}$/.test(key);
}

/** Whether a line that names no known site is a total, or the header of the next table. */
function endsTable(view: View, line: number, at: number): boolean {
  const name = view.name(line, at);
  const isHeading = (other: number): boolean =>
    kindAt(view, other, at) === TEXT &&
    (isFiller(name) || endNamed(name) !== null || siteMeaning(view.name(other, at)) !== null);
  return marginRole(name) !== null || [line - 1, line + 1, line + 2].some(isHeading);
}

/** The stretch of a line over which wanted names stand, with at most a few others or blanks between them. */
function runFrom(
  view: View,
  line: number,
  first: number,
  wanted: Set<string>,
  skipped: Area[],
): { last: number; seen: Set<string> } {
  const seen = new Set<string>();
  let last = first;
  for (let at = first, blanks = 0; blanks < 2 && at - last <= 20; at++) {
    const key = nameKey(view.name(line, at));
    const isAcross =
      blanks > 0 &&
      [-1, 1].some(
        (by) => kindAt(view, line + by, at) === TEXT && wanted.has(nameKey(view.name(line + by, at))),
      );
    if (isAcross || skipped.some((area) => overlaps(area, view.strip(line, at, at)))) break;
    blanks = key === "" ? blanks + 1 : 0;
    if (!wanted.has(key)) {
      const isAmount = kindAt(view, line, at) === NUMBER && kindAt(view, line, first) !== NUMBER;
      if ((isAmount && !isValue(kindAt(view, line + 1, first))) || endsTable(view, line, at)) break;
      continue;
    }
    if (seen.has(key) && (isShortCode(key) || at > last + 1)) break;
    seen.add(key);
    last = at;
  }
  return { last, seen };
}

/** Reads what stands beside a run of names. */
class Neighbours {
  constructor(
    private readonly run: Run,
    private readonly wanted: Set<string>,
    private readonly skipped: Area[],
  ) {}

  holds(line: number): Holds {
    const { view, first, last } = this.run;
    if (line < 0) return "nothing";
    const strip = view.strip(line, first, last);
    if (this.skipped.some((area) => overlaps(area, strip))) return "lanes";
    let [values, texts, filled] = [0, 0, 0];
    for (let at = first; at <= last; at++) {
      const kind = kindAt(view, line, at);
      if (kind !== BLANK) filled++;
      if (kind === TEXT) texts++;
      else if (isValue(kind)) values++;
    }
    if (filled === 0) return "nothing";
    const heading = view.name(line, first - 1);
    const names = namesAlong(this.run, line, SAMPLE).filter(Boolean);
    const known = names.filter((name) => this.wanted.has(nameKey(name))).length;
    // Numbered sites in the table beside this one look like more amounts.
    const headsSites =
      heading !== "" && !siteMeaning(heading) && (endNamed(heading) !== null || isFiller(heading));
    if (2 * known > names.length && (values === 0 || texts > 0 || headsSites)) return "names";
    return values > 0 && (values >= texts || amountsRole(heading)) ? "values" : "texts";
  }

  /** The lines from `start` on that hold something of these sites, and what ends them. */
  walk(start: number, step: 1 | -1): { lines: number[]; end: Holds } {
    const { view, cells, first } = this.run;
    const lines: number[] = [];
    for (let line = start; Math.abs(line - start) < FARTHEST_LINE; line += step) {
      const holds = this.holds(line);
      const isHeaded = view.name(line, first - 1) !== "";
      const isHeader = holds === "texts" && view === cells.rows && !isHeaded;
      if (isHeader || holds === "names" || holds === "lanes")
        return { lines, end: isHeader ? "nothing" : holds };
      if (holds === "nothing" && !isHeaded) break;
      lines.push(line);
    }
    return { lines, end: "nothing" };
  }

  /** Amounts stand after their names, or before them if they are no other table's. */
  lines(): number[] {
    const { view, line, first } = this.run;
    const [after, before] = [this.walk(line + 1, 1), this.walk(line - 1, -1)];
    const numeric = (lines: number[]): number[] => lines.filter((each) => this.holds(each) === "values");
    const isWorded = (each: number): boolean => amountsRole(view.name(each, first - 1)) !== null;
    if (before.end === "nothing" && after.end === "names" && numeric(before.lines).some(isWorded))
      return before.lines;
    const beyond = after.end === "nothing" ? this.walk(line + after.lines.length + 2, 1) : undefined;
    const goesOn = beyond?.end === "nothing" && this.holds(line + after.lines.length + 2) === "values";
    const ahead = [...after.lines, ...(goesOn ? beyond.lines : [])];
    return before.end === "nothing" || numeric(ahead).length === 0 ? [...ahead, ...before.lines] : ahead;
  }
}

/** Sites without lanes may stand before or after those with; a heading or a total ends them. */
function widen(run: Run, values: number[], wanted: Set<string>): Run {
  const { view, line } = run;
  const isSite = (at: number): boolean => {
    const name = view.name(line, at);
    const isHeading = marginRole(name) || (isFiller(name) && !/\d|\b[A-Z]$/.test(name));
    return name !== "" && !isHeading && values.some((other) => isValue(kindAt(view, other, at)));
  };
  let { first, last } = run;
  while (isSite(first - 1)) first--;
  // A bad amount must not drop its site unseen.
  const isMistyped = (at: number): boolean => {
    const name = view.name(line, at);
    const isHeading = isFiller(name) || saysRemark(name) || endsTable(view, line, at);
    return view.name(values[0], at) !== "" && !isHeading && !wanted.has(nameKey(view.name(line, at + 1)));
  };
  while (isSite(last + 1) || isMistyped(last + 1)) last++;
  return { ...run, first, last };
}

/** What the words around a table say that its amounts are: a column of types, the names' heading, a title, the sheet. */
function contextOf(run: Run, texts: number[]): Amounts["role"][] {
  const { cells, view, line, first } = run;
  const heading = view.name(line, first - 1);
  const names = view.strip(line, Math.max(0, first - 1), first);
  const [title = ""] = textsAbove(cells, { ...names, width: 2 });
  const end = endNamed(heading);
  const role =
    [heading, title, cells.sheet.name].map(amountsRole).find(Boolean) ??
    (end === null ? null : end === 0 ? "supply" : "demand");
  const types = texts
    .map((other) => namesAlong(run, other).map(amountsRole))
    .find((roles) => roles.some(Boolean));
  return types ?? namesAlong(run, line).map(() => role);
}

/** What tells apart the rows that repeat a site: their products, or their own ids or dates. */
function repeatsOf(
  run: Run,
  lines: number[],
  texts: number[],
  keys: string[],
): Pick<SiteColumn, "products" | "adds"> {
  const { view, first, last } = run;
  const repeats = (names: string[]): boolean => !allDiffer(names.filter(Boolean));
  const tellsApart = (line: number): boolean =>
    !repeats(namesAlong(run, line).map((name, k) => keys[k] && `${keys[k]}\n${name}`));
  const isOrders = (line: number): boolean => {
    const heading = view.name(line, first - 1);
    const isId = !saysProduct(heading) && (saysIdentifier(heading) || saysOrder(heading)) && tellsApart(line);
    return kindAt(view, line, first) === DATE || (isId && (texts.includes(line) || saysIdentifier(heading)));
  };
  const isSeveral = (line: number): boolean => new Set(namesAlong(run, line).filter(Boolean)).size > 1;
  const orders = repeats(keys) ? lines.filter(isOrders) : [];
  const product =
    lines.find(
      (line) =>
        saysProduct(view.name(line, first - 1)) &&
        !amountsRole(view.name(line, first - 1)) &&
        texts.includes(line) &&
        isSeveral(line),
    ) ??
    (repeats(keys) && orders.length === 0
      ? texts.find((line) => repeats(namesAlong(run, line)) && tellsApart(line))
      : undefined);
  return {
    ...(product !== undefined && { products: view.strip(product, first, last) }),
    ...(orders.length > 0 && { adds: true }),
  };
}

function isSwitch(heading: string): boolean {
  return ["open", "singleSource"].includes(siteMeaning(heading) ?? "");
}

function columnAt(run: Run, line: number, keys: string[], origin: SiteColumn["origin"]): SiteColumn {
  const { cells, view, first, last } = run;
  const isUnderGap = view.name(run.line, first - 1) === "" && view.name(line, first - 1) === "";
  const heading = headingAt(view, line, first - (isUnderGap ? 2 : 1), run.line);
  const table = { values: view.strip(line, first, last), names: view.strip(run.line, first, last) };
  return { cells, table, heading, role: amountsRole(heading), keys, origin };
}

/** The columns of the table whose names these are. */
export function columnsBeside(found: Run, wanted: Set<string>, skipped: Area[]): SiteColumn[] {
  const neighbours = new Neighbours(found, wanted, skipped);
  const lines = neighbours.lines();
  const [values, texts] = (["values", "texts"] as const).map((holds) =>
    lines.filter((line) => neighbours.holds(line) === holds),
  );
  const run = values.length > 0 ? widen(found, values, wanted) : found;
  const keys = namesAlong(run, run.line).map(nameKey);
  const repeats = repeatsOf(run, lines, texts, keys);
  const columns = lines
    .filter(
      (line) => kindAt(run.view, line, run.first) !== DATE || amountsRole(run.view.name(line, run.first - 1)),
    )
    .map((line) => ({ line, column: { ...columnAt(run, line, keys, "table"), ...repeats } }))
    .filter(
      ({ line, column }) =>
        values.includes(line) || (texts.includes(line) ? isSwitch(column.heading) : column.role),
    )
    .map(({ column }) => column);
  if (columns.some(({ role, heading }) => role && !saysIdentifier(heading))) return columns;
  const context = contextOf(run, texts);
  return columns.map((column) => ({ ...column, context }));
}

/** The margins of a table of lanes along one of its sides, with what stands just outside them. */
export function marginsOf(
  block: Block,
  axis: number,
  origin: SiteColumn["origin"],
  others: Area[],
): SiteColumn[] {
  const { cells, table } = block.measures[0];
  const names = axis === 0 ? table.sources : table.destinations;
  const [view, cross] =
    axis === 0 || block.isList ? [cells.columns, cells.rows] : [cells.rows, cells.columns];
  const runOf = ({ top, left, height, width }: Area): Run =>
    view === cells.columns
      ? { cells, view, line: left, first: top, last: top + height - 1 }
      : { cells, view, line: top, first: left, last: left + width - 1 };
  const keysOf = (area: Area | undefined): string[] =>
    area ? namesAlong(runOf(area), runOf(area).line).map(nameKey) : [];
  const own = block.amounts[axis].map((amounts) => ({
    ...amounts,
    keys: keysOf(amounts.table.names),
    origin,
  }));
  if (!names || block.isList || block.measures[0].more) return own;

  const run = runOf(names);
  const neighbours = new Neighbours(
    run,
    new Set([...(block.keys[0] ?? []), ...(block.keys[1] ?? [])]),
    others,
  );
  const { top, left, height, width } = block.area;
  const edge = cross === cells.rows ? left + width : top + height;
  const before = neighbours.walk(run.line - 1, -1);
  const after = [0, 1, 2]
    .map((gap) => neighbours.walk(edge + gap, 1))
    .find(({ lines, end }) => lines.length > 0 || end !== "nothing");
  const isOwn = (line: number, isBefore: boolean): boolean => {
    const heading = headingAt(view, line, run.first - 1, run.line);
    const isFull = namesAlong(run, line, SAMPLE).every(Boolean);
    if (isSwitch(heading)) return neighbours.holds(line) !== "nothing";
    return neighbours.holds(line) === "values" && isFull && (isBefore || siteMeaning(heading) !== null);
  };
  const outside = [
    ...(before.end === "names" ? [] : before.lines.filter((line) => isOwn(line, true))),
    ...(after?.lines.filter((line) => isOwn(line, false)) ?? []),
  ];
  return [...own, ...outside.map((line) => columnAt(run, line, keysOf(names), origin))];
}

/** Looks through a workbook for the tables of known sites. */
export class SiteSearch {
  private searches = 0;

  constructor(readonly sheets: Cells[]) {}

  /** The columns of the tables that name half of some side's sites, or a few of them under a telling heading. */
  find(sides: (Set<string> | null)[], skipped: Area[], sheets = this.sheets): SiteColumn[] {
    const wanted = new Set(sides.flatMap((side) => [...(side ?? [])]));
    wanted.delete("");
    if (wanted.size === 0 || ++this.searches > MOST_SEARCHES) return [];
    const found: SiteColumn[] = [];
    const runs = sheets.flatMap((cells) => this.runsIn(cells, wanted, skipped));
    // A long table first: its cells are then no short table across it.
    const bySize = runs
      .map((each, k) => ({ ...each, k }))
      .sort((a, b) => Math.min(b.seen.size, 2) - Math.min(a.seen.size, 2));
    const tables: SiteColumn[][] = [];
    for (const { run, seen, k } of bySize) {
      const names = run.view.strip(run.line, run.first, run.last);
      if (run.cells.exhausted || found.some(({ table }) => overlaps(table.names!, names))) continue;
      const length = run.last - run.first + 1;
      const covers = sides.some((side) => {
        const hits = [...seen].filter((key) => side?.has(key)).length;
        return !!side && 2 * hits >= side.size && (hits > 1 || side.size === 1);
      });
      const isHeaded = run.view.kind(run.line, run.first - 1) % TAKEN === TEXT || seen.size > 1;
      if (!covers && (!isHeaded || 2 * seen.size < Math.min(length, 8) || [...seen].some(isShortCode)))
        continue;
      const columns = columnsBeside(run, wanted, skipped).filter(
        ({ table }) => !found.some((other) => overlaps(other.table.values, table.values)),
      );
      const strangers = new Set(columns[0]?.keys.filter((key) => key && !wanted.has(key))).size;
      const isTelling = columns.some(
        ({ heading }) => !["code", "total", "share", null].includes(siteMeaning(heading)),
      );
      if (!covers && !(isTelling && strangers <= seen.size)) continue;
      found.push(...columns);
      tables[k] = columns;
    }
    return tables.flat();
  }

  private runsIn(cells: Cells, wanted: Set<string>, skipped: Area[]): { run: Run; seen: Set<string> }[] {
    const runs: { run: Run; seen: Set<string> }[] = [];
    const boxes = skipped.filter(({ sheet }) => sheet === cells.sheet.name);
    const numeric = [...wanted].some((key) => /^[+\d]/.test(key));
    // Where the last run along each column, and each row, ended.
    const ends = [new Map<number, number>(), new Map<number, number>()];
    const tryRun = (view: View, line: number, first: number, ended: Map<number, number>): void => {
      if (first <= (ended.get(line) ?? -1)) return;
      const isWanted = (each: number, at: number): boolean => wanted.has(nameKey(view.name(each, at)));
      // One of the names of a table that runs the other way starts no run, unless more follow it.
      const isAcross = isWanted(line - 1, first) || isWanted(line + 1, first);
      if (isAcross && !isWanted(line, first + 1)) return;
      const { last, seen } = runFrom(view, line, first, wanted, boxes);
      ended.set(line, last);
      runs.push({ run: { cells, view, line, first, last }, seen });
    };
    cells.forEachOutside(boxes, (row, column, kind) => {
      if (runs.length >= MOST_RUNS || cells.exhausted || (kind % TAKEN === NUMBER && !numeric)) return;
      if (!wanted.has(nameKey(cells.rows.name(row, column)))) return;
      tryRun(cells.columns, column, row, ends[0]);
      tryRun(cells.rows, row, column, ends[1]);
    });
    return runs;
  }
}
