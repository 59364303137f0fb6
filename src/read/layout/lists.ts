import { nameKey } from "../../model/names";
import type { Box } from "../../cells/book";
import { nameOf } from "../site-names";
import { sharedCount, turnedBy, type Amounts, type Block, type Measure, type Pair } from "./block";
import { BLANK, DATE, isFree, isValue, NUMBER, TEXT, type Cells, type View } from "./cells";
import { runEnd } from "./lines";
import { laneMeaning } from "./meanings";
import type { SiteSearch } from "./site-tables";
import { tidyTitle, titlesOf } from "./titles";
import {
  endNamed,
  isFiller,
  marginRole,
  saysCapacity,
  saysCost,
  saysEnd,
  saysIdentifier,
  saysMode,
  saysProduct,
  saysRemark,
  saysSwitch,
} from "./words";

const SAMPLE_ROWS = 200;
const WIDEST_GAP = 5;
const MOST_COLUMNS = 100;
const MOST_TITLE_ROWS = 4;

/** What the first rows under a heading hold. */
interface Column {
  at: number;
  heading: string;
  end: 0 | 1 | null;
  holds: "values" | "texts" | "nothing";
  names: string[];
}

/** Whether a row after a blank one is a header: it has several words, over numbers, and no number or closed lane itself. */
function startsTable(rows: View, row: number, ats: number[]): boolean {
  const kinds = ats.map((at) => rows.kind(row, at));
  const isWords =
    kinds.filter((kind) => kind === TEXT).length > 1 &&
    kinds.every((kind) => kind === TEXT || kind === BLANK);
  const isOverNumbers = ats.some((at, k) => kinds[k] === TEXT && isValue(rows.kind(row + 1, at)));
  const headsNames = ats.some(
    (at, k) => kinds[k] === TEXT && /^\D+$/.test(rows.name(row, at)) && isFiller(rows.name(row, at)),
  );
  return isWords && (isOverNumbers || headsNames) && ats.every((at) => rows.kind(row - 1, at) === BLANK);
}

function sampleColumns({ rows }: Cells, header: number | null, top: number, ats: number[]): Column[] {
  const sample: number[] = [];
  for (let row = top, misses = 0; row < top + SAMPLE_ROWS && misses < 2; row++) {
    if (row > top && startsTable(rows, row, ats)) break;
    const isFilled = ats.slice(1).filter((at) => isFree(rows.kind(row, at))).length > 1;
    if (isFilled && ats.some((at) => isValue(rows.kind(row, at)))) sample.push(row);
    else if (ats.some((at) => marginRole(rows.name(row, at)))) break;
    const isNamed: boolean = misses === 0 && ats.filter((at) => rows.kind(row, at) === TEXT).length > 1;
    misses = isNamed || sample[sample.length - 1] === row ? 0 : misses + 1;
  }
  return ats.map((at) => {
    const heading = header === null ? "" : rows.name(header, at);
    const kinds = sample.map((row) => rows.kind(row, at));
    const [values, filled] = [kinds.filter(isValue).length, kinds.filter(isFree).length];
    const texts = kinds.filter((kind) => kind === TEXT).length;
    const isDates = values > 0 && kinds.includes(DATE) && !kinds.includes(NUMBER) && !saysCost(heading);
    const holds = filled === 0 || isDates ? "nothing" : values >= texts && values > 0 ? "values" : "texts";
    const end = holds === "values" && saysCost(heading) ? null : endNamed(heading);
    return { at, heading, end, holds, names: sample.map((row) => rows.name(row, at)) };
  });
}

function repeats({ names }: Column): boolean {
  const given = names.filter(Boolean);
  return new Set(given).size < given.length;
}

/** The pairs of columns that could name the lanes' ends, likeliest first. */
function endPairs(columns: Column[]): Pair<Column>[] {
  // "Customer" may head a column of codes; "Customer 1" heads one of a tableau's.
  const isCodes = ({ end, heading, names }: Column): boolean =>
    end !== null && !/\d|\b[A-Z]$/.test(heading) && names.every((name) => /^\d*$|\p{L}/u.test(name));
  const isWords = ({ names }: Column): boolean => names.some((name) => /[\p{L}\d]/u.test(name));
  const naming = columns
    .filter((column) =>
      column.holds === "values" ? isCodes(column) : column.holds === "texts" && isWords(column),
    )
    .filter(({ heading, end }) => end !== null || !(saysProduct(heading) || saysMode(heading)))
    .slice(0, 6);
  const pairs = naming.flatMap((first, k) =>
    naming.slice(k + 1).map((second): Pair<Column> => [first, second]),
  );
  const isDistinct = ([first, second]: Pair<Column>): boolean =>
    new Set(first.names.map((name, k) => `${name}\n${second.names[k]}`)).size >= 0.7 * first.names.length;
  // Two tables of sites side by side have an amount between their names, and repeat none.
  const isTwoTables = (pair: Pair<Column>): boolean =>
    !pair.some(repeats) &&
    columns.some(({ at, heading }) => at > pair[0].at && at < pair[1].at && marginRole(heading));
  const plainness = (pair: Pair<Column>): number => pair.filter(({ heading }) => saysEnd(heading)).length;
  return [
    ...pairs
      .filter((pair) => isWorded(pair) && !isTwoTables(pair))
      .sort((a, b) => plainness(b) - plainness(a)),
    ...pairs.filter((pair) => !isWorded(pair) && pair.every(repeats) && isDistinct(pair)),
  ];
}

function isWorded([first, second]: Pair<Column>): boolean {
  return first.end !== null && second.end !== null && first.end !== second.end;
}

/** The last row of a list. Blank rows may part it; a total, a note or the next table's header ends it. */
function lastRow({ rows }: Cells, top: number, [from, to]: Pair<Column>, values: Column[]): number {
  const hasValue = (row: number): boolean => values.some(({ at }) => isValue(rows.kind(row, at)));
  const isKnown = (row: number): boolean =>
    [from, to].some(({ at, names }) => rows.name(row, at) !== "" && names.includes(rows.name(row, at)));
  const isLane = (row: number, afterGap: boolean): boolean => {
    const [first, second] = [rows.kind(row, from.at), rows.kind(row, to.at)];
    const named = isFree(first) && isFree(second);
    const alike = second !== NUMBER || to.holds === "values" || to.names.includes(rows.name(row, to.at));
    if (named && hasValue(row)) return !afterGap || alike || isKnown(row);
    if ([from, to].some(({ at }) => marginRole(rows.name(row, at)) || rows.name(row, at) === from.heading))
      return false;
    // A closed lane has names and no value; so has the header of a table of sites, but over their amounts.
    const headsAmounts = to.holds !== "values" && rows.kind(row + 1, to.at) === NUMBER;
    if (named) return isKnown(row) ? alike : !afterGap && !headsAmounts;
    // After a gap, a figure beside one word is the label and the sum of the list.
    if (afterGap) return hasValue(row) && isFree(second) && !saysCost(rows.name(row, to.at));
    return hasValue(row) && (isFree(second) || isKnown(row));
  };
  const isHeader = (row: number): boolean =>
    [from, to].every(({ at, heading }) => heading !== "" && rows.name(row, at) === heading);
  let last = top - 1;
  for (let row = top; row <= last + WIDEST_GAP + 1; row++) {
    const [first, second] = [rows.kind(row, from.at), rows.kind(row, to.at)];
    if (first === BLANK && second === BLANK) continue;

    const isPlain = first === TEXT && second === TEXT && rows.kind(row, values[0].at) === NUMBER;
    if (
      !isPlain &&
      (isHeader(row) ||
        startsTable(
          rows,
          row,
          [from, to, ...values].map(({ at }) => at),
        ) ||
        (second === BLANK && isHeader(row + 1)))
    )
      break;
    if (isPlain || isLane(row, row > last + 1)) last = row;
    // A subtotal or a section's title between lanes is kept, so that it is refused rather than cutting the list.
    else if (
      ![row + 1, row + 2].some(
        (next) => isKnown(next) && hasValue(next) && to.names.includes(rows.name(next, to.at)),
      )
    )
      break;
  }
  return last;
}

function keysOf({ sheet }: Cells, column: number, top: number, bottom: number): Set<string> {
  const contents = new Set<unknown>();
  for (let row = top, last; row <= bottom; row++) {
    const content = sheet.rows[row]?.[column];
    if (content !== last) contents.add((last = content));
  }
  return new Set([...contents].map((content) => nameKey(nameOf(content))).filter((key) => key !== ""));
}

/** Supply and demand columns belong to the sites; a lane's own capacity does not. */
function amountsRole({ heading }: Column): Amounts["role"] {
  const role = marginRole(heading);
  return role === "total" || (saysCapacity(heading) && endNamed(heading) === null) ? null : role;
}

/** A table of sites may stand right beside the list: their names, and then their amounts. */
function withoutSiteTable(columns: Column[], ends: Pair<Column>): Column[] {
  const isSiteNames = (column: Column): boolean =>
    column.at > ends[1].at + 1 && column.holds === "texts" && !saysRemark(column.heading) && !repeats(column);
  const listsAnEnd = ({ names }: Column): boolean =>
    ends.some((end) => repeats(end) && end.names.every((name) => names.includes(name)));
  const beside = columns.findIndex(
    (column, k) => isSiteNames(column) && (marginRole(columns[k + 1]?.heading ?? "") || listsAnEnd(column)),
  );
  return beside < 0 ? columns : columns.slice(0, beside);
}

/** A column counts even if most of it is mistyped, so that it is refused rather than passed over. */
function holdsFigures({ holds, heading, end, names }: Column): boolean {
  if (holds !== "texts") return holds === "values";
  // A column of Yes and No is kept, to be left out with a notice.
  if (saysSwitch(heading) && end === null && !saysCost(heading)) return true;
  const figures = names.filter((name) => /^[([]?-?\d[\d.,; ]*[)\]]?$/.test(name)).length;
  const isMostlyWords =
    4 * figures < names.length || end !== null || saysRemark(heading) || saysIdentifier(heading);
  return figures > 0 && (saysCost(heading) || !isMostlyWords);
}

/** The columns that tell apart the rows of one pair of sites. */
function furtherKeys(
  { sheet }: Cells,
  texts: Column[],
  ends: Pair<Column>,
  [top, bottom]: Pair<number>,
): { mode?: Column; product?: Column } {
  const distinct = (columns: Column[]): number => {
    const rows = new Set<string>();
    for (let row = top; row <= bottom; row++)
      rows.add(columns.map(({ at }) => sheet.rows[row]?.[at]).join("\n"));
    return rows.size;
  };
  const product = texts.find((column) => saysProduct(column.heading) && distinct([column]) > 1);
  const others = texts.filter(
    (column) =>
      column !== product && !saysRemark(column.heading) && (repeats(column) || saysMode(column.heading)),
  );
  const keys = [...ends, ...(product ? [product] : [])];
  if (others.length === 1 && saysMode(others[0].heading)) return { mode: others[0], product };
  const counts = others.map((column) => distinct([...keys, column]) + (saysMode(column.heading) ? 0.5 : 0));
  const most = Math.max(...counts);
  const mode = others.length > 0 && most > distinct(keys) ? others[counts.indexOf(most)] : undefined;
  return { mode, product };
}

/** Whether titles of sections, or subtotals, stand among a list's rows. */
function hasSections(
  { rows }: Cells,
  ends: Pair<Column>,
  values: Column[],
  [top, bottom]: Pair<number>,
): boolean {
  for (let row = top; row <= bottom; row++) {
    const isTitle = (rows.kind(row, ends[0].at) === BLANK) !== (rows.kind(row, ends[1].at) === BLANK);
    if (isTitle && values.every(({ at }) => rows.kind(row, at) === BLANK)) return true;
  }
  return false;
}

function listBlock(
  cells: Cells,
  header: number | null,
  top: number,
  columns: Column[],
  ends: Pair<Column>,
): Block | null {
  const own = withoutSiteTable(columns, ends);
  const numeric = own.filter((column) => !ends.includes(column) && holdsFigures(column));
  const measured = numeric.filter((column) => !amountsRole(column));
  if (measured.length === 0) return null;
  const bottom = lastRow(cells, top, ends, measured);
  if (bottom < top) return null;

  const strip = ({ at }: Column): Amounts["table"]["values"] => cells.columns.strip(at, top, bottom);
  const first = header ?? top;
  const area = cells.area({ top: first, left: own[0].at, height: bottom - first + 1, width: own.length });
  const turned = turnedBy(
    ends.map(({ end }) => ({ role: end === null ? null : end === 0 ? "supply" : "demand" })) as Pair<Amounts>,
  );
  const amountsAt = (axis: number): Amounts[] =>
    numeric
      .filter((column) => amountsRole(column) === ((axis === 0) !== (turned ?? false) ? "supply" : "demand"))
      .map((column) => ({
        cells,
        table: { values: strip(column), names: strip(ends[axis]) },
        heading: column.heading,
        role: amountsRole(column),
      }));
  const around =
    measured.length === 1
      ? titlesOf(cells, { ...area, top: first }, true).filter((title) => title !== own[0].heading)
      : [];
  const texts = own.filter(
    (column) => column.holds === "texts" && !ends.includes(column) && !numeric.includes(column),
  );
  const { mode, product } = furtherKeys(cells, texts, ends, [top, bottom]);
  const further = { ...(mode && { mode: strip(mode) }), ...(product && { product: strip(product) }) };
  const ids = texts.filter((column) => laneMeaning(column.heading) === "id" && !repeats(column));
  const measures = [...measured, ...ids].map((column): Measure => ({
    cells,
    ...further,
    titles: [tidyTitle(column.heading), ...around].filter(Boolean),
    table: { layout: "list", values: strip(column), sources: strip(ends[0]), destinations: strip(ends[1]) },
    summed: false,
  }));
  const keys: Pair<Set<string>> = [
    keysOf(cells, ends[0].at, top, bottom),
    keysOf(cells, ends[1].at, top, bottom),
  ];
  return {
    area,
    isList: true,
    keys,
    size: [keys[0].size, keys[1].size],
    turned,
    amounts: [amountsAt(0), amountsAt(1)],
    measures,
    sectioned: hasSections(cells, ends, measured, [top, bottom]),
  };
}

/** The last column of a header, which may go on after a blank column if values follow, not another table's names. */
function headerEnd({ rows }: Cells, row: number, left: number): number {
  const right = runEnd(rows, row, left);
  const next = right + 2;
  const isSites = endNamed(rows.name(row, next)) !== null || marginRole(rows.name(row, next + 1)) !== null;
  if (rows.kind(row, next) !== TEXT || isSites) return right;
  const end = runEnd(rows, row, next);
  for (let at = next; at <= end; at++)
    if (rows.kind(row + 1, at) === TEXT && !saysRemark(rows.name(row, at))) return right;
  return isValue(rows.kind(row + 1, next)) ? end : right;
}

/** The columns under a row that could be the header of a list, or the first row of one that has none. */
function columnsAt(
  cells: Cells,
  row: number,
  left: number,
): { header: number | null; top: number; columns: Column[] } | null {
  const { rows } = cells;
  const right = headerEnd(cells, row, left);
  if (right - left < 2 || right - left >= MOST_COLUMNS) return null;
  const ats = Array.from({ length: right - left + 1 }, (_, k) => left + k);
  const hasValue = (line: number): boolean => ats.some((at) => isValue(rows.kind(line, at)));
  if (hasValue(row)) {
    const starts = rows.kind(row, left + 1) === TEXT && rows.kind(row - 1, left + 1) === BLANK;
    return starts ? { header: null, top: row, columns: sampleColumns(cells, null, row, ats) } : null;
  }
  const top = row + (rows.kind(row + 1, left) === BLANK && !hasValue(row + 1) ? 2 : 1);
  // The first lanes may all be closed.
  const isFirst = !isFree(rows.kind(row - 1, left + 1));
  const starts =
    hasValue(top) || hasValue(top + 1) || (isFirst && ats.some((at) => endNamed(rows.name(row, at)) === 1));
  return starts ? { header: row, top, columns: sampleColumns(cells, row, top, ats) } : null;
}

/** The lane list whose header, or first row, starts at this cell. */
export function listAt(cells: Cells, row: number, left: number, search: SiteSearch): Block | null {
  const found = columnsAt(cells, row, left);
  if (!found) return null;
  const { header, top, columns } = found;
  let fallback: Block | null = null;
  const pairs = endPairs(columns).slice(0, 4);
  for (const ends of pairs) {
    const block = listBlock(cells, header, top, columns, ends);
    if (!block) continue;
    if (pairs.length === 1 && isWorded(ends)) return block;
    // Without telling headings, it takes the tables of its sites to show that this is a list of lanes.
    const named = new Set(search.find(block.keys, [block.area]).flatMap(({ keys }) => keys));
    const isAmounts = block.measures.every(({ titles }) => saysCapacity(titles[0] ?? ""));
    if (!isAmounts && block.keys.every((side) => 3 * sharedCount(side!, named) >= side!.size)) return block;
    if (isWorded(ends)) fallback ??= block;
  }
  return fallback;
}

/** The list that the user has selected, whatever its columns are headed; null if it has no two columns of names. */
export function listIn(cells: Cells, { top, left, height }: Box): Block | null {
  for (let row = top; row < top + Math.min(height, MOST_TITLE_ROWS); row++) {
    const found = columnsAt(cells, row, left);
    if (!found) continue;
    const texts = found.columns.filter(
      ({ holds, heading }) => holds === "texts" && !saysMode(heading) && !saysProduct(heading),
    );
    const [ends = texts.slice(0, 2)] = endPairs(found.columns);
    const block =
      ends.length === 2 && listBlock(cells, found.header, found.top, found.columns, ends as Pair<Column>);
    if (block) return block;
  }
  return null;
}
