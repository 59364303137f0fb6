import { nameKey } from "../../model/names";
import type { Area } from "../../cells/book";
import { rangesIn } from "../../cells/formula-parts";
import { overlaps } from "../areas";
import { numbersIn } from "./block";
import type { Cells } from "./cells";
import { isClose } from "./margins";
import { levelNamed, type Level } from "./words";

// How ranges of numbers bear on one another: as levels of one thing, as parts of a total, or through formulas.

export interface Ranged {
  cells: Cells;
  table: { values: Area };
}

/** A range of likely values, with the low and high ones if they have ranges of their own. */
export interface Levels<Item> {
  title: string;
  item: Item;
  low?: Item;
  high?: Item;
}

const SAMPLE = 200;
const MOST_PARTS = 10;

export function sampleOf({ cells, table }: Ranged): Float64Array {
  return numbersIn(cells, table.values, SAMPLE);
}

export function meanOf(item: Ranged): number {
  const sample = sampleOf(item).filter((value) => !Number.isNaN(value));
  return sample.reduce((sum, value) => sum + value, 0) / sample.length;
}

/** Joins the ranges that are the low, likely and high values of one thing. `isBound` marks a least or a most. */
export function joinLevels<Item extends Ranged>(
  items: Item[],
  titlesOf: (item: Item) => string[],
  isBound: (title: string) => boolean,
): Levels<Item>[] {
  const titleOf = (item: Item): string => titlesOf(item)[0] ?? "";
  const sets: { stem: string; levels: Partial<Record<Level, Item>> }[] = [];
  for (const item of items) {
    const named = levelNamed(titleOf(item));
    if (!named) continue;
    const fits = (stem: string): boolean =>
      named.stem === "" || stem === "" || nameKey(stem) === nameKey(named.stem);
    let set = sets.findLast(({ stem, levels }) => fits(stem) && !levels[named.level]);
    if (!set) sets.push((set = { stem: named.stem, levels: {} }));
    set.stem ||= named.stem;
    set.levels[named.level] = item;
  }
  const triples = sets.flatMap(({ stem, levels: { low, likely, high } }): Levels<Item>[] => {
    if (!low || !high || (!likely && isBound(titleOf(low)))) return [];
    // "Cost", with "Cost low" and "Cost high" or just before "Low" and "High", is the likely one.
    const plain = items.filter((other) => !levelNamed(titleOf(other)));
    const item =
      likely ??
      plain.findLast((other) =>
        stem === "" ? items.indexOf(other) < items.indexOf(high) : nameKey(titleOf(other)) === nameKey(stem),
      );
    if (!item) return [];
    const title = stem || ([...titlesOf(item), ...titlesOf(low)].find((other) => !levelNamed(other)) ?? "");
    // The optimistic profit is the high one.
    return [meanOf(low) > meanOf(high) ? { title, item, low: high, high: low } : { title, item, low, high }];
  });
  return items.flatMap((item) => {
    const triple = triples.find((found) => [found.low, found.item, found.high].includes(item));
    return !triple ? [{ title: titleOf(item), item }] : triple.item === item ? [triple] : [];
  });
}

/** The ranges that add up to one, cell by cell; none if no two or more do. A blank part is 0. */
export function partsOf<Item extends Ranged>(whole: Ranged, others: Item[]): Item[] {
  const totals = sampleOf(whole);
  const { height, width } = whole.table.values;
  const alike = others
    .filter(
      (other) =>
        other !== whole && other.table.values.height === height && other.table.values.width === width,
    )
    .slice(0, MOST_PARTS);
  if (totals.filter(Boolean).length < 2) return [];
  const samples = alike.map(sampleOf);
  // Parts and totals are often rounded to cents.
  const isNear = (sum: number, total: number): boolean =>
    isClose(sum, total) || (Math.abs(sum - total) < 0.021 && Math.abs(total) > 2);
  for (let chosen = 2 ** alike.length - 1; chosen > 0; chosen--) {
    const parts = samples.filter((_, k) => chosen & (1 << k));
    const addsUp = (total: number, cell: number): boolean =>
      Number.isNaN(total) ||
      isNear(
        parts.reduce((sum, part) => sum + (part[cell] || 0), 0),
        total,
      );
    if (parts.length > 1 && totals.every(addsUp)) return alike.filter((_, k) => chosen & (1 << k));
  }
  return [];
}

/** The ranges that the formulas in the first and last cells of a range use. */
export function precedentsOf({ cells, table: { values } }: Ranged): Area[] {
  const { sheet, top, left, height, width } = values;
  return [cells.rows.formula(top, left), cells.rows.formula(top + height - 1, left + width - 1)].flatMap(
    (formula) => (formula ? rangesIn(formula, sheet) : []),
  );
}

/** Whether one range is worked out from another. */
export function feeds(from: Area, into: Ranged): boolean {
  return !overlaps(from, into.table.values) && precedentsOf(into).some((area) => overlaps(area, from));
}
