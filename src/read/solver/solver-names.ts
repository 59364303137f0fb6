import { parseArea, parseBox } from "../../cells/address";
import type { Area, Book, Sheet } from "../../cells/book";
import { findSheet } from "../areas";

type Relation = "<=" | "=" | ">=" | "int" | "bin" | "other";

export interface SolverConstraint {
  left: Area | null;
  relation: Relation;
  /** A range, or the text of a constant. */
  right: Area | string;
}

/** What Excel's Solver keeps, in hidden names, of the model on one sheet. */
export interface SolverNames {
  sheet: Sheet;
  changing: Area;
  target: Area | null;
  maximise: boolean;
  constraints: SolverConstraint[];
}

const RELATIONS: Relation[] = ["other", "<=", "=", ">=", "int", "bin"];
const MOST_CONSTRAINTS = 2000;

/** A name's formula without its "=". The sheet's own name hides the workbook's. */
function lookUp(book: Book, sheet: Sheet, name: string): string | undefined {
  const alike = book.names.filter((defined) => defined.name.toLowerCase() === name.toLowerCase());
  const defined =
    alike.find((each) => each.sheet === sheet.name) ?? alike.find((each) => each.sheet === undefined);
  return defined?.formula.replace(/^=/, "").trim();
}

/** The one range that a reference or a defined name stands for. */
function resolveArea(book: Book, sheet: Sheet, reference: string, depth = 0): Area | null {
  const box = parseBox(reference);
  const area = box ? { sheet: sheet.name, ...box } : parseArea(reference);
  if (area) {
    const home = findSheet(book, area.sheet);
    return home ? { ...area, sheet: home.name } : null;
  }
  const formula =
    depth < 3 ? lookUp(book, sheet, reference.slice(reference.lastIndexOf("!") + 1)) : undefined;
  return formula ? resolveArea(book, sheet, formula, depth + 1) : null;
}

/** A range, a cell or a defined name, as a formula writes it. */
const REFERENCE = /(?:'[^']+'!)?[^\s=+*/(),;-]+/g;
const LONGEST_FORMULA = 2000;

export function referencesIn(book: Book, sheet: Sheet, formula: string): Area[] {
  const references = formula.slice(0, LONGEST_FORMULA).match(REFERENCE) ?? [];
  return references.flatMap((reference) => resolveArea(book, sheet, reference) ?? []);
}

export function readSolverNames(book: Book, sheet: Sheet): SolverNames | null {
  const text = (name: string): string => lookUp(book, sheet, `solver_${name}`) ?? "";
  const area = (name: string): Area | null => resolveArea(book, sheet, text(name));
  const changing = area("adj");
  // Type 3 seeks a given value, which is no optimisation.
  if (changing?.sheet !== sheet.name || text("typ") === "3") return null;
  // Solver leaves the names of deleted constraints behind, above solver_num.
  const count = Math.min(Math.max(Number(text("num")) || 0, 0), MOST_CONSTRAINTS);
  const constraints = Array.from({ length: count }, (_, k) => ({
    left: area(`lhs${k + 1}`),
    relation: RELATIONS[Number(text(`rel${k + 1}`))] ?? "other",
    right: area(`rhs${k + 1}`) ?? text(`rhs${k + 1}`),
  }));
  return { sheet, changing, target: area("opt"), maximise: text("typ") === "1", constraints };
}
