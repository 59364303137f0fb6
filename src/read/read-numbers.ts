import { Findings } from "../model/findings";
import { readTable, type Numbers } from "../model/number-table";
import { checkSize } from "../model/settings";
import { Surroundings } from "../model/surroundings";
import { areaAddress } from "../cells/address";
import type { Area, Book } from "../cells/book";
import { gridOf } from "./areas";

/** Reads ranges of fuzzy numbers, or of chances, as a model's tables are read. Throws an InputError with every fault. */
export function readNumbers(book: Book, ranges: { area: Area; role: "number" | "chance" }[]): Numbers[] {
  const grids = ranges.map(({ area }) => gridOf(book, area));
  grids.forEach(({ height, width }, k) => checkSize(height * width, "lanes", areaAddress(ranges[k].area)));
  const [surroundings, findings] = [new Surroundings(grids), new Findings()];
  const numbers = grids.map((grid, k) => readTable(grid, ranges[k].role, surroundings, findings));
  findings.throwIfRefused();
  return numbers;
}
