import type { Area } from "../../cells/book";
import type { Key, LaneTable, SiteTable } from "../setup";
import type { Cells } from "./cells";
import type { Relation } from "./lines";
import { marginRole } from "./words";

export type Pair<Item> = [Item, Item];

/** Supplies or demands that were found, before it is known which. */
export interface Amounts {
  cells: Cells;
  table: SiteTable;
  heading: string;
  role: "supply" | "demand" | null;
  /** Whether they add up the table beside them. */
  sums?: "formulas" | "values";
  empty?: boolean;
  /** How the sheet says that a plan's sums must compare with them. */
  relation?: Relation;
  product?: string;
}

/** A value for each lane: the body of a tableau, or one column of a list. */
export interface Measure {
  cells: Cells;
  /** What may name it, best first. */
  titles: string[];
  /** As if the block's first names were the sources. */
  table: LaneTable;
  /** Whether sums stand in its margins. */
  summed: boolean;
  /** Its further pieces, where its rows or columns alternate with those of other measures. */
  more?: LaneTable[];
  mode?: Key;
  product?: Key;
}

/**
 * A tableau or a lane list. Its pairs hold first what goes with the rows, or the first name column,
 * and then what goes with the columns, or the second name column.
 */
export interface Block {
  area: Area;
  isList: boolean;
  /** The keys of the sites' names; null where it has none. */
  keys: Pair<Set<string> | null>;
  size: Pair<number>;
  /** Whether its own words say that the destinations come first; undefined if they do not say. */
  turned?: boolean;
  amounts: Pair<Amounts[]>;
  measures: Measure[];
  /** The same tableau, if the margins that were told by shape alone are sites after all. */
  unguessed?: Block;
  /** Set where its title or headings say that it holds what the sites have, and no values of lanes. */
  ofSites?: boolean;
  /** Set where titles of sections stand among its rows or columns. */
  sectioned?: boolean;
}

export function amountsRole(heading: string): Amounts["role"] {
  const role = marginRole(heading);
  return role === "total" ? null : role;
}

/** The amounts that are typed along one side of a block. */
export function givenAmounts({ amounts }: Block, axis: number): Amounts | undefined {
  return amounts[axis].find(({ empty, sums }) => !empty && !sums);
}

/** Whether a block has its own supplies and its own demands, headed so. */
export function isWhole(block: Block): boolean {
  const hasDemand = block.amounts
    .flat()
    .some(({ role, empty, sums }) => role === "demand" && !empty && !sums);
  return hasDemand && !block.ofSites && [0, 1].every((axis) => givenAmounts(block, axis));
}

export function sharedCount(first: Set<string>, second: Set<string>): number {
  const [fewer, more] = first.size < second.size ? [first, second] : [second, first];
  let shared = 0;
  for (const key of fewer) if (more.has(key)) shared++;
  return shared;
}

/** One row or column of values is more often a table of sites than of lanes. */
export function isMatrix({ isList, size }: Block): boolean {
  return isList || size.every((count) => count > 1);
}

export function inTurn<Item>([first, second]: Pair<Item>, turned: boolean): Pair<Item> {
  return turned ? [second, first] : [first, second];
}

/** The same cells with sources and destinations changed over. */
export function turnTable(table: LaneTable, turned: boolean): LaneTable {
  if (!turned) return table;
  const { layout, values, sources, destinations } = table;
  return {
    layout: layout === "list" ? "list" : "transposed",
    values,
    ...(destinations && { sources: destinations }),
    ...(sources && { destinations: sources }),
  };
}

/** Whether the words on two sets of amounts say that the first are demands; undefined if they do not say. */
export function turnedBy([first, second]: Pair<Pick<Amounts, "role"> | undefined>): boolean | undefined {
  const turned = first?.role === "demand" || second?.role === "supply";
  const straight = first?.role === "supply" || second?.role === "demand";
  return turned === straight ? undefined : turned;
}

/** The numbers in an area, row by row, NaN where there is none; at most `most` of them. */
export function numbersIn(
  { rows }: Cells,
  { top, left, height, width }: Area,
  most = Infinity,
): Float64Array {
  const numbers = new Float64Array(Math.min(height * width, most));
  return numbers.map((_, cell) => rows.number(top + Math.floor(cell / width), left + (cell % width)));
}
