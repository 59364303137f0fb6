import { nameKey } from "../../model/names";
import type { Area } from "../../cells/book";
import { overlaps } from "../areas";
import { numbersIn, type Amounts, type Pair } from "./block";
import { BLANK, isValue, NUMBER, TAKEN, TEXT, type Cells, type View } from "./cells";
import { textsAbove } from "./titles";
import { endNamed, headsRates, isFiller, marginRole, saysIdentifier, saysRemark } from "./words";

/** A table of amounts that was found by its names. `keys` are the names that it has. */
export interface SiteAmounts extends Amounts {
  keys: Set<string>;
}

const FARTHEST_AMOUNTS = 12;
const MOST_SEARCHES = 60;
const MOST_TABLES = 50;

/** Names along one line of a view. */
interface Run {
  cells: Cells;
  view: View;
  line: number;
  first: number;
  last: number;
}

function kindAt(view: View, line: number, at: number): number {
  return view.kind(line, at) % TAKEN;
}

function amountsRole(text: string): Amounts["role"] {
  const role = marginRole(text);
  return role === "total" ? null : role;
}

/** The stretch of a line over which wanted names stand, with at most a few others or blanks between them. */
function runFrom(
  view: View,
  line: number,
  first: number,
  wanted: Set<string>,
): { last: number; hits: number } {
  const seen = new Set<string>();
  let last = first;
  for (let at = first, blanks = 0; blanks < 2 && at - last <= 20; at++) {
    const name = view.name(line, at);
    const key = nameKey(name);
    blanks = name === "" ? blanks + 1 : 0;
    // A heading beside other text starts the next table.
    if (
      !wanted.has(key) &&
      at > first &&
      kindAt(view, line + 1, at) === TEXT &&
      marginRole(view.name(line + 1, at))
    )
      break;
    if (!wanted.has(key)) continue;
    if (
      seen.has(key) &&
      (seen.size === wanted.size || at > last + 1) &&
      !isValue(kindAt(view, line + 1, at - 1))
    )
      break;
    seen.add(key);
    last = at;
  }
  return { last, hits: seen.size };
}

/** The lines beside a run that hold numbers, nearest first. */
function valueLines({ view, line, first, last }: Run, wanted: Set<string>, others: Set<string>): number[] {
  const share = (other: number, test: (kind: number) => boolean): number => {
    const count = Math.min(last - first + 1, 50);
    return (
      Array.from({ length: count }, (_, k) => kindAt(view, other, first + k)).filter(test).length / count
    );
  };
  const lines: number[] = [];
  for (let other = line + 1, gap = false; other <= line + FARTHEST_AMOUNTS; other++) {
    const worded = amountsRole(view.name(other, first - 1)) !== null;
    const isSites = [wanted, others].some((keys) => keys.has(nameKey(view.name(other, first))));
    // Numbered sites in the table beside this one look like more amounts.
    if (isSites && !worded && lines.length > 0 && (gap || endNamed(view.name(other, first - 1)) !== null))
      break;
    if (share(other, isValue) >= 0.5 || (worded && share(other, isValue) > 0)) lines.push(other);
    else if (share(other, (kind) => kind === BLANK) === 1) {
      if (gap) break;
      gap = true;
    } else if (gap || isSites) break;
  }
  return lines.length === 0 && share(line - 1, isValue) >= 0.5 && kindAt(view, line - 2, first) === BLANK
    ? [line - 1]
    : lines;
}

/** Sites without lanes may stand before or after those with; a heading, a total or the other side's sites end them. */
function widen(run: Run, values: number, others: Set<string>): Run {
  const { view, line } = run;
  const isSite = (at: number): boolean => {
    const name = view.name(line, at);
    return (
      name !== "" && isValue(kindAt(view, values, at)) && !marginRole(name) && !others.has(nameKey(name))
    );
  };
  let { first, last } = run;
  while (isSite(first - 1)) first--;
  // A bad amount must not drop its site unseen.
  const isMistyped = (at: number): boolean => {
    const [name, amount] = [view.name(line, at), view.name(values, at)];
    const isHeading = isFiller(name) || saysRemark(name) || marginRole(name) || marginRole(amount);
    return (
      amount !== "" && !isHeading && ![at, at + 1].some((each) => others.has(nameKey(view.name(line, each))))
    );
  };
  while (isSite(last + 1) || isMistyped(last + 1)) last++;
  return { ...run, first, last };
}

/** Where a run's headings stand. A table of all sites, headed Supply and Demand, may list the other side first. */
function headerOf({ view, line, first }: Run, others: Set<string>): number {
  let at = first - 1;
  while (others.has(nameKey(view.name(line, at)))) at--;
  const roles = Array.from({ length: FARTHEST_AMOUNTS }, (_, k) => amountsRole(view.name(line + 1 + k, at)));
  return roles.includes("supply") && roles.includes("demand") ? at : first - 1;
}

/** Where the amounts are `unheaded`, the words around the table may still say what they are. */
function amountsOf(run: Run, values: number, others: Set<string>, unheaded: boolean): SiteAmounts {
  const { cells, view, line, first, last } = run;
  const header = headerOf(run, others);
  const headingOf = (other: number): string =>
    view.name(other, header) || (view.name(line, header) ? "" : view.name(other, header - 1));
  const [heading, namesHeading] = [headingOf(values), headingOf(line)];
  const [names, strip] = [view.strip(line, first, last), view.strip(values, first, last)];
  const corner =
    view === cells.columns
      ? { top: first - (heading ? 1 : 0), left: line, width: 2 }
      : { top: line, left: Math.max(0, first - 1), width: 2 };
  const siteType = values > line + 1 ? view.name(values - 1, first) : "";
  const around = unheaded
    ? [siteType, namesHeading, ...textsAbove(cells, { ...corner, height: 1 }).slice(0, 1), cells.sheet.name]
    : [];
  const end = unheaded ? endNamed(namesHeading) : null;
  const role =
    [heading, ...around].map(amountsRole).find(Boolean) ??
    (end === null ? null : end === 0 ? "supply" : "demand");
  const keys = new Set(
    Array.from({ length: last - first + 1 }, (_, k) => nameKey(view.name(line, first + k))),
  );
  return { cells, table: { values: strip, names }, heading, role, keys };
}

/** In a table of all sites, the sources' demands and the destinations' supplies may be filled with zeros. */
function withoutZeroFill(tables: SiteAmounts[]): SiteAmounts[] {
  const given = tables.filter(({ cells, table }) => numbersIn(cells, table.values).some(Boolean));
  return given.length === 0
    ? tables
    : tables.filter(({ role }) => given.some((other) => other.role === role));
}

function tablesBeside(run: Run, wanted: Set<string>, others: Set<string>): SiteAmounts[] {
  const beside = (values: number, unheaded: boolean): SiteAmounts =>
    amountsOf(widen(run, values, others), values, others, unheaded);
  const lines = valueLines(run, wanted, others);
  const headed = lines.map((values) => beside(values, false)).filter(({ role }) => role);
  if (headed.length > 0) return withoutZeroFill(headed);
  const unheaded = lines
    .map((values) => beside(values, true))
    .filter(({ heading }) => !saysIdentifier(heading));
  const amounts = unheaded.filter(({ heading }) => !headsRates(heading));
  return amounts.length > 0 ? amounts : unheaded;
}

/** Looks through a workbook for the supplies or demands of known sites. */
export class SiteSearch {
  private searches = 0;

  constructor(private readonly sheets: Cells[]) {}

  /** For each side, the tables that name at least half of its sites. None has its amounts inside `skipped`. */
  find(keys: Pair<Set<string> | null>, skipped: Area[]): Pair<SiteAmounts[]> {
    const [first, second] = keys.map((side) => new Set([...(side ?? [])].filter((key) => key !== "")));
    if (++this.searches > MOST_SEARCHES) return [[], []];
    const onlyIn = (a: Set<string>, b: Set<string>): Set<string> =>
      new Set([...a].filter((key) => !b.has(key)));
    const search = (wanted: Set<string>, others: Set<string>): SiteAmounts[] =>
      this.sheets
        .flatMap((cells) => (wanted.size > 0 ? this.runsIn(cells, wanted, skipped) : []))
        .flatMap((run) => (run.cells.exhausted ? [] : tablesBeside(run, wanted, others)))
        .filter(({ table }) => !skipped.some((area) => overlaps(area, table.values)));
    return [search(first, onlyIn(second, first)), search(second, onlyIn(first, second))];
  }

  private runsIn(cells: Cells, wanted: Set<string>, skipped: Area[]): Run[] {
    const runs: Run[] = [];
    const boxes = skipped.filter(({ sheet }) => sheet === cells.sheet.name);
    const numeric = [...wanted].some((key) => /^[+\d]/.test(key));
    // Where the last run along each column, and each row, ended.
    const ends = [new Map<number, number>(), new Map<number, number>()];
    const tryRun = (view: View, line: number, first: number, ended: Map<number, number>): void => {
      if (first <= (ended.get(line) ?? -1)) return;
      const { last, hits } = runFrom(view, line, first, wanted);
      ended.set(line, last);
      const enough = 2 * hits >= wanted.size && (hits > 1 || wanted.size === 1);
      if (enough && last - first < 20 * hits) runs.push({ cells, view, line, first, last });
    };
    cells.kinds.forEach((kinds, row) => {
      for (
        let column = 0;
        kinds && column < kinds.length && runs.length < MOST_TABLES && !cells.exhausted;
        column++
      ) {
        const kind = kinds[column] % TAKEN;
        if (kind === BLANK) continue;
        const box = boxes.find(
          (b) => row >= b.top && row < b.top + b.height && column >= b.left && column < b.left + b.width,
        );
        if (box) column = box.left + box.width - 1;
        if (box || (kind === NUMBER && !numeric) || !wanted.has(nameKey(cells.rows.name(row, column))))
          continue;
        tryRun(cells.columns, column, row, ends[0]);
        tryRun(cells.rows, row, column, ends[1]);
      }
    });
    return runs;
  }
}
