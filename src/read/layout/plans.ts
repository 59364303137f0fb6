import { numbersIn, type Measure } from "./block";
import { isClose } from "./margins";
import {
  chanceNamed,
  hintsAtPlan,
  levelNamed,
  saysCapacity,
  saysCost,
  saysIfUsed,
  saysMinimum,
  saysShipments,
} from "./words";
import { total } from "../../model/total";

const SAMPLE = 2000;

export function isEmpty({ cells, table: { values } }: Measure): boolean {
  for (let row = values.top; row < values.top + values.height; row++) {
    for (let column = values.left; column < values.left + values.width; column++) {
      if (cells.rows.kind(row, column) > 0 && cells.rows.number(row, column) !== 0) return false;
    }
  }
  return true;
}

/** What a table ships from each site at one end of its lanes, and to each at the other. */
function siteSums({ cells, table }: Measure, numbers: Float64Array): number[][] {
  const { top, width } = table.values;
  const inList = (column: number) => (cell: number) => cells.rows.name(top + cell, column);
  const ends =
    table.layout === "list"
      ? [inList(table.sources!.left), inList(table.destinations!.left)]
      : [(cell: number) => Math.floor(cell / width), (cell: number) => cell % width];
  return ends.map((siteOf) => {
    const sums = new Map<unknown, number>();
    numbers.forEach(
      (amount, cell) => amount && sums.set(siteOf(cell), (sums.get(siteOf(cell)) ?? 0) + amount),
    );
    return [...sums.values()];
  });
}

/** Whether two sets of amounts are the same, in any order and zeros aside. */
function sameAmounts(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  const [first, second] = [a, b].map((amounts) => Float64Array.from(amounts).filter(Boolean).sort());
  return (
    first.length > 1 &&
    first.length === second.length &&
    first.every((amount, k) => isClose(amount, second[k]))
  );
}

/** Whether a table holds shipments, to come or solved earlier. `amounts` are the supplies and demands known. */
export function isPlan(measure: Measure, amounts: Float64Array[]): boolean {
  const { cells, table, summed } = measure;
  const title = measure.titles[0] ?? "";
  const isLeast =
    (saysMinimum(title) || saysIfUsed(title)) && !saysCost(title) && !/plan|solution/i.test(title);
  const isOther =
    isLeast || saysCapacity(title) || !!chanceNamed(title) || (saysCost(title) && !hintsAtPlan(title));
  if (isEmpty(measure))
    return !(isOther || levelNamed(title)) || numbersIn(cells, table.values).every(Number.isNaN);
  if (isOther) return false;
  const named = !saysCost(title) && hintsAtPlan(title);
  if (named && (saysShipments(title) || table.layout === "list")) return true;

  const sample = numbersIn(cells, table.values, SAMPLE);
  const unused = sample.filter((amount) => !amount).length / sample.length;
  if (unused < 0.25 && sample.length === SAMPLE) return false;
  const sums = siteSums(measure, numbersIn(cells, table.values));
  if (sums.some((side) => amounts.some((known) => sameAmounts(side, known)))) return true;
  if (saysCost(title)) return false;
  // A plan from before the amounts last changed still ships about as much, on few lanes.
  const plausible = amounts.some((known) => Math.abs(total(sums[0]) / total(known) - 1) <= 0.5);
  const sparse = unused >= 0.25;
  const startValues = sample.every((amount) => amount === sample[0]);
  if (named) return sparse || summed || startValues;
  return (summed && (sparse || startValues)) || (plausible && unused >= 0.4 && title === "");
}
