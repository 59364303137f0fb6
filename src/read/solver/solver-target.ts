import type { Area, Book } from "../../cells/book";
import { overlaps, sameArea, sheetOf } from "../areas";
import { referencesIn, type SolverNames } from "./solver-names";

const DEEPEST_SUM = 3;

/** The products that a cell adds up, each as its two factors, following the first cell of any sum on the way. */
function productsIn(book: Book, cell: Area, depth: number): Area[][] {
  const sheet = sheetOf(book, cell);
  const formula = sheet.formulas?.[cell.top]?.[cell.left] ?? "";
  if (depth > DEEPEST_SUM || /[-/^]/.test(formula.replace(/'[^']*'/g, ""))) return [];
  const terms = formula.split("+").filter((term) => term !== "=");
  const products = terms
    .filter((term) => /\*|SUMPRODUCT/i.test(term))
    .map((term) => referencesIn(book, sheet, term));
  const [first] = referencesIn(book, sheet, formula);
  return products.length > 0 || !first ? products : productsIn(book, first, depth + 1);
}

/** The table that Solver's target multiplies the plan by, cell for cell; null if there is not just one. */
export function ratesOf(book: Book, { target, changing: plan }: SolverNames): Area | null {
  const tables = (target ? productsIn(book, target, 0) : []).map((factors): Area | undefined => {
    const shipped = factors.find((factor) => overlaps(factor, plan));
    const rate = factors.find((factor) => factor !== shipped);
    if (factors.length !== 2 || !shipped || rate?.height !== shipped.height || rate.width !== shipped.width)
      return undefined;
    const [top, left] = [rate.top - shipped.top + plan.top, rate.left - shipped.left + plan.left];
    return top < 0 || left < 0 ? undefined : { ...plan, sheet: rate.sheet, top, left };
  });
  const [rates] = tables;
  return rates && !overlaps(rates, plan) && tables.every((table) => sameArea(table, rates)) ? rates : null;
}
