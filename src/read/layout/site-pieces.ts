import { nameKey } from "../../model/names";
import type { Area } from "../../cells/book";
import type { FoundColumn } from "../found-network";
import type { Key, SiteRole } from "../setup";
import { numbersIn, sharedCount, type Amounts, type Pair } from "./block";
import { joinLevels, type Levels } from "./levels";
import { siteMeaning, type Meaning } from "./meanings";
import type { Subject } from "./remarks";
import type { SiteColumn } from "./site-tables";
import * as words from "./words";

// One column may be the plants' supplies and the depots' capacities. So columns are cut into pieces by kind of site.

/** Lanes only leave a source and only reach a destination. A piece of kind 0 is for sites of any kind. */
export const SOURCE = 1;
export const DESTINATION = 2;
export const DEPOT = 3;

export interface Piece extends Pick<SiteColumn, "cells" | "table" | "keys" | "origin" | "sums" | "adds"> {
  column: SiteColumn;
  /** The same for all that stands beside the same names. */
  owner: string;
  kind: number;
  title: string;
  meaning: Meaning<SiteRole>;
  context: Amounts["role"];
  low?: Area;
  high?: Area;
  product?: Key;
  numbers: Float64Array;
  texts: string[];
  /** Whether it holds only blanks and zeros. */
  isVoid: boolean;
  /** For a signed column: whether the demands are the numbers above 0. */
  isTurned?: boolean;
  isRival?: boolean;
  isGain?: boolean;
  given?: Omit<FoundColumn<SiteRole>, "values">;
}

/** The sites at the two ends of the lanes, and whether equal names are separate sites. */
export interface Ends {
  ends: Pair<Set<string>>;
  apart: boolean;
}

interface Stretch {
  kind: number;
  first: number;
  last: number;
}

function cut(area: Area, { first, last }: Stretch): Area {
  const count = last - first + 1;
  return area.width > 1
    ? { ...area, left: area.left + first, width: count }
    : { ...area, top: area.top + first, height: count };
}

export function subjectOf({ title, table: { values } }: Piece): Subject {
  return { heading: title, noun: values.width > 1 ? "row" : "column", area: values };
}

export function textsIn(
  { cells: { rows } }: Pick<SiteColumn, "cells">,
  { top, left, height, width }: Area,
): string[] {
  return Array.from({ length: height * width }, (_, k) =>
    width > 1 ? rows.name(top, left + k) : rows.name(top + k, left),
  );
}

export function ownerKey({ table: { names, values } }: SiteColumn): string {
  return JSON.stringify(names ?? values);
}

/** Each site's kind; 0 for a name that no lane has, or that says nothing of a table's side. */
function kindsIn(column: SiteColumn, { ends, apart }: Ends, count: number): number[] {
  const { keys, end } = column;
  if (end !== undefined && (apart || keys.length === 0)) return new Array<number>(count).fill(end + 1);
  const kinds = keys.map((key) => Number(ends[0].has(key)) + 2 * Number(ends[1].has(key)));
  if (!apart) return kinds;
  const own = kinds.map((kind) => kind % DEPOT);
  const role = column.role ?? column.context?.[0];
  if (role && new Set(own.filter(Boolean)).size < 2) {
    const side = ends[Number(role === "demand")];
    if (2 * sharedCount(new Set(keys), side) >= side.size)
      return own.fill(role === "demand" ? DESTINATION : SOURCE);
  }
  if (own.some(Boolean)) return own;
  const meaning = siteMeaning(column.heading);
  const isDemand =
    meaning === "shortage" ||
    meaning === "singleSource" ||
    words.saysPrice(column.heading) ||
    column.context?.[0] === "demand";
  const fits = ends.map((side) => side.size === new Set(keys).size);
  return own.fill(fits[0] === fits[1] ? 1 + Number(isDemand) : 1 + fits.indexOf(true));
}

/** The runs of one kind. A site without lanes goes with those before it, if it has a number. */
function stretchesOf(kinds: number[], hasNumber: (k: number) => boolean): Stretch[] {
  const stretches: Stretch[] = [];
  kinds.forEach((kind, k) => {
    const last = stretches.at(-1);
    if (last && (kind === last.kind || (kind === 0 && hasNumber(k)))) last.last = k;
    else if (kind !== 0) stretches.push({ kind, first: last ? k : 0, last: k });
  });
  if (stretches.length > 0) stretches.at(-1)!.last = kinds.length - 1;
  return stretches;
}

/** Whether a column's signs tell supplies from demands; if so, whether the demands are the ones above 0. */
function signsOf(numbers: Float64Array, kinds: number[], title: string): boolean | undefined {
  const vote = numbers.reduce(
    (sum, number, k) => sum + (Math.sign(number) || 0) * [0, 1, -1, 0][kinds[k]],
    0,
  );
  // Among sources alone, a supply below 0 is a slip.
  const isOneSide = [SOURCE, DESTINATION].some((side) => kinds.every((kind) => kind === side || kind === 0));
  const isMixed = !isOneSide && numbers.some((number) => number < 0) && numbers.some((number) => number > 0);
  const meaning = siteMeaning(title);
  const isNegatedSide = meaning === "net" && numbers.some((number) => number < 0);
  const agrees = numbers.every((number, k) => !(number * [0, 1, -1, 0][kinds[k]] * vote < 0));
  const isAmounts = [null, "net", "supply", "demand"].includes(meaning) && !words.saysCoordinate(title);
  if (
    !isAmounts ||
    !(isMixed || isNegatedSide) ||
    !agrees ||
    (!meaning && vote === 0 && !/net|balance|^b/i.test(title))
  )
    return undefined;
  return vote === 0 ? meaning === "demand" : vote < 0;
}

function piecesOf(
  { item: column, title, low, high }: Levels<SiteColumn>,
  ends: Ends,
  product?: string,
): Piece[] {
  const { cells, table, keys, origin, sums, adds, products } = column;
  const [numbers, texts] = [numbersIn(cells, table.values), textsIn(column, table.values)];
  const kinds = kindsIn(column, ends, numbers.length);
  const isTurned = signsOf(numbers, kinds, title);
  let meaning =
    isTurned === undefined ? siteMeaning(product ? words.withoutName(title, product) : title) : "net";
  // "Supply or demand" without signs is whichever the site can have.
  const isEither = meaning === "net" && isTurned === undefined;
  if (
    isEither ||
    (meaning === "total" && column.role === null && /^totals?:?$/i.test(title) && origin !== "table")
  )
    meaning = null;
  if (!meaning && column.role) meaning = column.role;
  const hasData = (k: number): boolean => numbers[k] !== 0 && texts[k] !== "" && !/^[-–—]+$/.test(texts[k]);

  let stretches = stretchesOf(kinds, (k) => !Number.isNaN(numbers[k]));
  const filled = new Set(kinds.filter((kind, k) => kind && hasData(k)));
  const whole = { first: 0, last: numbers.length - 1 };
  const isForAll = ["net", "latitude", "longitude"].includes(meaning ?? "");
  const isMingled = stretches.length > new Set(stretches.map(({ kind }) => kind)).size;
  if (stretches.length === 0 || (isForAll && stretches.length > 1)) stretches = [{ kind: 0, ...whole }];
  else if (isMingled && filled.size <= 1) stretches = [{ kind: [...filled][0] ?? kinds[0], ...whole }];

  // Under "Must be open", a no leaves the site to the plan.
  if (meaning === "open" && /must|force|keep/i.test(title) && !/clos/i.test(title)) {
    const isNo = (k: number): boolean => /^(?:n|no|0|false)$/i.test(texts[k]);
    const runs = stretchesOf(
      texts.map((_, k) => (isNo(k) ? DESTINATION : SOURCE)),
      () => false,
    );
    if (runs.some(({ first }) => isNo(first)))
      stretches = runs.filter(({ first }) => !isNo(first)).map((run) => ({ ...run, kind: kinds[run.first] }));
  }

  return stretches.map((stretch) => {
    const part = <Item>(items: Item[]): Item[] => items.slice(stretch.first, stretch.last + 1);
    const either = stretch.kind === SOURCE ? "supply" : stretch.kind === DESTINATION ? "demand" : null;
    return {
      ...{ cells, column, origin, sums, adds, title, isTurned },
      owner: ownerKey(column),
      kind: stretch.kind,
      meaning: isEither ? either : meaning,
      context: column.context?.[stretch.first] ?? null,
      table: { values: cut(table.values, stretch), ...(table.names && { names: cut(table.names, stretch) }) },
      keys: part(keys),
      low: low && cut(low.table.values, stretch),
      high: high && cut(high.table.values, stretch),
      product: products ? cut(products, stretch) : (column.product ?? product),
      numbers: numbers.slice(stretch.first, stretch.last + 1),
      texts: part(texts),
      isVoid: !part(texts).some((text, k) =>
        ["open", "latitude", "longitude"].includes(meaning ?? "") ? text !== "" : hasData(stretch.first + k),
      ),
    };
  });
}

function levelled(columns: SiteColumn[]): Levels<SiteColumn>[] {
  const tables = new Map<string, SiteColumn[]>();
  for (const column of columns)
    tables.set(ownerKey(column), [...(tables.get(ownerKey(column)) ?? []), column]);
  return [...tables.values()].flatMap((own) => joinLevels(own, ({ heading }) => [heading], words.saysBound));
}

/** The products that the sites' amounts are given for: in a column of their own, or as the same headings on both sides. */
export function productsIn(columns: SiteColumn[], ends: Ends, onLanes: string[]): string[] {
  const names = new Map<string, string>();
  const add = (name: string): unknown => name && !names.has(nameKey(name)) && names.set(nameKey(name), name);
  onLanes.forEach(add);
  for (const column of columns)
    if (column.products && column.role) textsIn(column, column.products).forEach(add);
  const labels = [SOURCE, DESTINATION].map((kind) =>
    levelled(columns)
      .filter(
        ({ item, title, low }) =>
          !low &&
          !item.sums &&
          [null, "supply", "capacity", "demand"].includes(siteMeaning(title)) &&
          kindsIn(item, ends, 1).includes(kind),
      )
      .filter(({ item }) => item.role ?? item.context?.[0])
      .map(({ title }) => words.withoutAmountWords(title))
      .filter(
        (label) =>
          label && !words.levelNamed(label) && !words.saysCoordinate(label) && !words.saysAside(label),
      ),
  );
  const shared = labels[1].filter((label) => labels[0].some((other) => nameKey(other) === nameKey(label)));
  if (new Set(shared.map(nameKey)).size > 1) shared.forEach(add);
  const isByProduct = ({ products, product, heading }: SiteColumn): boolean =>
    !!(products ?? product) || [...names.values()].some((name) => words.mentions(heading, name));
  return columns.some(isByProduct) ? [...names.values()] : [];
}

export function cutIntoPieces(columns: SiteColumn[], ends: Ends, products: string[]): Piece[] {
  const longestFirst = [...products].sort((a, b) => b.length - a.length);
  return levelled(columns).flatMap((levels) =>
    piecesOf(
      levels,
      ends,
      longestFirst.find((product) => words.mentions(levels.title, product)),
    ),
  );
}
