import { cellAt, type Area, type Book } from "../../cells/book";
import { Evaluator, Refusal } from "../../cells/evaluator";
import { formatCount } from "../../model/wording";
import { areaAddress } from "../../cells/address";
import { overlaps, sheetOf } from "../areas";

export type Relation = "<=" | "=" | ">=" | "integer" | "binary" | "different";

/** One line of Solver's list of constraints. */
export interface SolverRule {
  left: Area[];
  relation: Relation;
  /** A formula; "" beside a relation that has no right side. */
  right: string;
}

/** What Excel's Solver keeps, in hidden names, of the model on one sheet. */
export interface Definition {
  sheet: string;
  changing: Area[];
  target: Area | null;
  /** A number is the value that the target must have. */
  aim: "min" | "max" | number;
  rules: SolverRule[];
  nonNegative: boolean;
  ignoresIntegers: boolean;
}

const RELATIONS: (Relation | undefined)[] = [undefined, "<=", "=", ">=", "integer", "binary", "different"];
const MAX_CHANGING_CELLS = 1_000_000;
const MAX_CONSTRAINED_CELLS = 3_000_000;

export function cellCount(areas: Area[]): number {
  return areas.reduce((count, { height, width }) => count + height * width, 0);
}

function checkCount(areas: Area[], most: number, what: string): void {
  if (cellCount(areas) <= most) return;
  const largest = areas.reduce((a, b) => (cellCount([b]) > cellCount([a]) ? b : a));
  const message = `The Solver model has ${formatCount(cellCount(areas))} ${what}; the limit is ${formatCount(most)}.`;
  throw new Refusal("too-large", message, areaAddress(largest));
}

/** `fault` completes "The Solver model …". */
export function broken(fault: string, cell?: string): Refusal {
  return new Refusal("solver-broken", `The Solver model ${fault}. Mend it in Solver's dialog.`, cell);
}

/** Reads the names of the Solver models in a book. */
export class Definitions {
  private readonly evaluator: Evaluator;

  constructor(private readonly book: Book) {
    this.evaluator = new Evaluator(book, []);
  }

  /** Null where the sheet has no model. Throws a Refusal where it has one that is broken. */
  of(sheetName: string): Definition | null {
    const { references } = this.evaluator;
    const sheet = references.sheet(sheetName)?.name;
    const first = sheet && references.name("solver_adj", sheet);
    if (!first) return null;
    const formula = (name: string): string => {
      const defined = references.name(`solver_${name}`, sheet);
      return defined && defined.sheet === first.sheet ? defined.formula : "";
    };
    const number = (name: string): number | undefined => {
      const [value] = formula(name)
        ? this.evaluator.cellsOf(this.evaluator.gridsOf(formula(name), sheet))
        : [];
      return typeof value === "number" ? value : undefined;
    };
    const areas = (name: string, part: string): Area[] => {
      const found = this.areas(formula(name), sheet);
      if (!found) throw broken(`has lost ${part}, as when cells are deleted`);
      return found;
    };
    // Some programs save the names for the whole workbook. They then belong to the sheet that they point at.
    if (first.sheet === undefined && this.areas(first.formula, sheet)?.[0].sheet !== sheet) return null;
    const changing = areas("adj", "its changing cells");
    checkCount(changing, MAX_CHANGING_CELLS, "changing cells");
    const rules: SolverRule[] = [];
    // Solver leaves the names of deleted constraints behind, beyond this count.
    for (let k = 1, count = number("num") ?? 0; k <= count; k++) {
      const left = areas(`lhs${k}`, `the cells of its constraint ${k}`);
      const relation = RELATIONS[number(`rel${k}`) ?? 0];
      const right = relation?.endsWith("=") ? formula(`rhs${k}`) : null;
      if (!relation || right === "" || right?.includes("#REF!"))
        throw broken(`has lost the right side of its constraint ${k}`, areaAddress(left[0]));
      rules.push({ left, relation, right: right ?? "" });
    }
    checkCount(
      rules.flatMap(({ left }) => left),
      MAX_CONSTRAINED_CELLS,
      "constrained cells",
    );
    const type = number("typ");
    return {
      sheet,
      changing,
      target: formula("opt") ? this.target(areas("opt", "its target cell"), changing) : null,
      aim: type === 3 ? (number("val") ?? 0) : type === 1 ? "max" : "min",
      rules,
      nonNegative: (number("neg") ?? 1) === 1,
      ignoresIntegers: number("rlx") === 1,
    };
  }

  areas(formula: string, sheet: string): Area[] | null {
    try {
      const grids = this.evaluator.gridsOf(formula, sheet);
      return grids.every(({ area }) => area) ? grids.map(({ area }) => area!) : null;
    } catch (error) {
      if (error instanceof Refusal) return null;
      throw error;
    }
  }

  /** A target of merged cells is their first. */
  private target([{ sheet, top, left }]: Area[], changing: Area[]): Area {
    const cell = { sheet, top, left, height: 1, width: 1 };
    const page = this.evaluator.page(sheet);
    const value = cellAt(sheetOf(this.book, cell), top, left);
    if (!page.formulaAt(top, left) && !changing.some((area) => overlaps(area, cell))) {
      const holds = value === null ? "is blank" : "holds no formula, so that no plan can change it";
      throw broken(`has a target cell that ${holds}`, areaAddress(cell));
    }
    return cell;
  }
}
