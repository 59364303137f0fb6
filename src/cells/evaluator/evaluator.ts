import type { AstExpression } from "@borgar/fx";
import { cellAt, DAYS_FROM_1900_TO_1904, UNCALCULATED, type Area, type Book } from "../book";
import { SHEET_COLUMNS, SHEET_ROWS } from "../address";
import { evaluate, single, type Mode } from "./expression";
import { Feeds, NOT_FED, PERHAPS_FED } from "./feeds";
import { Form, Forms } from "./forms";
import { Budget } from "./limits";
import { Cells, forEachCell, Page, type Formula } from "./page";
import { References, type Place } from "./references";
import { Refusal } from "./refusal";
import type { Workbook } from "./scope";
import { syntaxOf } from "./syntax";
import { Failure, Grid, gridOf, type Scalar, type Value } from "./values";

/** Nested deeper than this, formulas are set aside and the innermost is started afresh, so the stack stays short. */
const DEEPEST = 200;
/** Excel's value and ours may differ by this share of the terms that were added. */
const AGREEMENT = 1e-9;

/** Unwinds the call stack. */
const TOO_DEEP = Symbol("too deep");

function shown(value: Scalar): string {
  if (value instanceof Failure) return value.error;
  const plain = value instanceof Form ? value.present : value;
  return typeof plain === "number" ? String(Number(plain.toPrecision(12))) : JSON.stringify(plain);
}

function agrees(ours: Scalar, held: Scalar): boolean {
  if (ours instanceof Failure) return held instanceof Failure;
  if (!(ours instanceof Form) && typeof ours !== "number") return ours === held;
  const [value, scale] = ours instanceof Form ? [ours.present, ours.magnitude] : [ours, Math.abs(ours)];
  // A failed run of Solver may leave numbers so large that their sums overflow.
  return (
    !Number.isFinite(value + scale) ||
    (typeof held === "number" && Math.abs(value - held) <= AGREEMENT * (1 + scale))
  );
}

/** The references in a formula, and the calls and operators that work one out. */
function rangesOf(syntax: AstExpression | null): AstExpression[] {
  const found: AstExpression[] = [];
  for (let nodes = [syntax], node; (node = nodes.pop()) !== undefined;) {
    if (!node) continue;
    const worksOut =
      (node.type === "CallExpression" && /^(?:OFFSET|INDIRECT)$/i.test(node.callee.name)) ||
      (node.type === "BinaryExpression" && node.operator === ":");
    if (worksOut || node.type === "ReferenceIdentifier") found.push(node);
    else if ("arguments" in node) nodes.push(...node.arguments);
    else if (node.type === "LetExpression")
      nodes.push(node.body, ...node.declarations.map(({ init }) => init));
    else if (node.type === "LambdaExpression") nodes.push(node.body);
  }
  return found;
}

/**
 * Works cells out as affine forms in the changing cells, and holds each against the value that the workbook has for
 * it. A formula that no changing cell feeds gives that value, whatever it says. Throws a Refusal that names the cell.
 */
export class Evaluator implements Workbook {
  readonly references: References;
  readonly budget = new Budget();
  readonly forms = new Forms(this.budget);
  readonly feeds: Feeds;
  /** By sheet, the cells that were read as they stand, and that no changing cell feeds. */
  readonly data = new Map<string, Cells<true>>();
  /** The first cell that was worked out and has no saved value to hold the result against. */
  unchecked?: string;
  textRate?: string;
  depth = 0;
  private readonly pages = new Map<string, Page>();
  private readonly results = new Map<Formula, Grid | Refusal>();
  private readonly remembered = new Map<string, unknown>();
  /** The formulas that are begun and not finished, outermost first. */
  private readonly begun = new Set<Formula>();
  private readonly setAside: Formula[] = [];
  private readonly extent = { height: 0, width: 0 };

  /** The variables are the changing cells, by area and then row by row. A cell in two areas is one variable. */
  constructor(
    private readonly book: Book,
    changing: Area[],
  ) {
    this.references = new References(book);
    this.feeds = new Feeds(this.references, (sheet) => this.page(sheet), this.budget);
    for (const area of changing) {
      const page = this.page(area.sheet);
      page.extendTo(area);
      forEachCell(area, (row, column) => {
        if (page.variables.get(row, column)) return;
        const held = this.held(page, row, column);
        page.variables.set(row, column, this.forms.variable(typeof held === "number" ? held : null));
      });
    }
  }

  page(name: string): Page {
    let page = this.pages.get(name);
    if (!page) this.pages.set(name, (page = new Page(this.references.sheet(name)!, this.budget)));
    return page;
  }

  /** The cells of a range, row by row. */
  cells(area: Area): Scalar[] {
    return this.cellsOf([this.range(area)]);
  }

  /** The ranges or arrays that a formula gives which stands in no cell, such as that of a defined name. */
  gridsOf(formula: string, sheet: string): Grid[] {
    const mode = this.mode({ sheet, top: 0, left: 0, height: 1, width: 1 }, true);
    return [this.settled(() => evaluate(syntaxOf(formula), mode))].flat().map(gridOf);
  }

  cellsOf(grids: Grid[]): Scalar[] {
    return this.settled(() => (grids.length === 1 ? listed(grids[0]) : grids.flatMap(listed)));
  }

  range(area: Area): Grid {
    const { sheet, top, left } = area;
    const page = this.page(sheet);
    let { height, width } = area;
    // Whole columns end at the same row on every sheet, so that their shapes still agree.
    if (top + height >= SHEET_ROWS) height = Math.min(height, Math.max(2, this.used().height - top));
    if (left + width >= SHEET_COLUMNS) width = Math.min(width, Math.max(2, this.used().width - left));
    if (!this.data.has(sheet)) this.data.set(sheet, new Cells());
    const data = this.data.get(sheet)!;
    return new Grid(height, width, (row, column) => this.cell(page, data, top + row, left + column), area);
  }

  spillOf({ sheet, top, left }: Area): Area | undefined {
    const formula = this.page(sheet).formulaAt(top, left);
    return (
      formula && { sheet, top: formula.top, left: formula.left, height: formula.height, width: formula.width }
    );
  }

  once<T>(key: string, make: () => T): T {
    if (!this.remembered.has(key)) this.remembered.set(key, make());
    return this.remembered.get(key) as T;
  }

  private used(): { height: number; width: number } {
    const { extent, book } = this;
    for (const { name } of extent.height > 0 ? [] : [...book.sheets, ...(book.linked ?? [])]) {
      extent.height = Math.max(extent.height, this.page(name).height);
      extent.width = Math.max(extent.width, this.page(name).width);
    }
    return extent;
  }

  private mode(place: Place, isArray: boolean): Mode {
    const isArrayFormula = isArray || Boolean(this.book.dynamicArrays);
    return { workbook: this, place, onArrays: isArrayFormula, isArrayFormula };
  }

  /** Runs `work` until nothing is set aside: each time, the formulas that were are finished, innermost first. */
  private settled<T>(work: () => T): T {
    for (;;) {
      this.depth = 0;
      const formula = this.setAside.at(-1);
      try {
        if (!formula) return work();
        this.workOut(formula);
        this.setAside.pop();
      } catch (error) {
        if (error !== TOO_DEEP) throw error;
      }
    }
  }

  private held(page: Page, row: number, column: number): Scalar {
    const value = cellAt(page.sheet, row, column);
    if (typeof value !== "object" || value === null) return value;
    if ("error" in value) return new Failure(value.error, page.address(row, column));
    return value.date - (this.book.date1904 ? DAYS_FROM_1900_TO_1904 : 0);
  }

  /** What the workbook holds for a formula; undefined where it has no value saved. */
  private heldResult(page: Page, row: number, column: number): Scalar | undefined {
    const held = this.held(page, row, column) ?? "";
    return held instanceof Failure && held.error === UNCALCULATED.error ? undefined : held;
  }

  private cell(page: Page, data: Cells<true>, row: number, column: number): Scalar {
    this.budget.spend("cells", 1);
    const variable = page.variables.get(row, column);
    if (variable) return variable;
    const formula = page.formulaAt(row, column);
    const held = formula ? this.heldResult(page, row, column) : this.held(page, row, column);
    if (!formula || (held !== undefined && this.feeds.of(formula) === NOT_FED)) {
      if (row < page.height && column < page.width) data.set(row, column, true);
      return held ?? null;
    }
    const result = this.results.get(formula) ?? this.begin(formula);
    if (result instanceof Refusal) throw result;
    return result.at(row - formula.top, column - formula.left);
  }

  private begin(formula: Formula): Grid | Refusal {
    if (this.begun.has(formula)) {
      const message = "This formula depends on itself: it is a circular reference. Break the circle.";
      throw new Refusal("circular", message, this.page(formula.sheet).address(formula.top, formula.left));
    }
    this.begun.add(formula);
    this.setAside.push(formula);
    if (this.depth > DEEPEST) throw TOO_DEEP;
    const result = this.workOut(formula);
    this.setAside.pop();
    return result;
  }

  private workOut(formula: Formula): Grid | Refusal {
    const { depth } = this;
    const address = (): string => this.page(formula.sheet).address(formula.top, formula.left);
    const attempt = <T>(work: () => T): T | Refusal => {
      this.depth = depth + 1;
      try {
        return work();
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        error.cell ??= address();
        return error;
      }
    };
    let result = attempt(() => this.checked(formula));
    if (result instanceof Refusal && result.cell === address() && this.feeds.of(formula) === PERHAPS_FED)
      result = attempt(() => this.heldIfUnfed(formula)) ?? result;
    else if (
      result instanceof Refusal &&
      result.code === "unknown-function" &&
      this.feeds.of(formula) === NOT_FED
    )
      result = new Refusal("error-cell", `The cell holds ${UNCALCULATED.error}.`, result.cell);
    this.depth = depth;
    this.begun.delete(formula);
    this.results.set(formula, result);
    return result;
  }

  private checked(formula: Formula): Grid {
    const page = this.page(formula.sheet);
    const mode = this.mode(formula, formula.isArray);
    const value: Value = evaluate(syntaxOf(formula.text), mode);
    const grid = gridOf(mode.isArrayFormula ? value : single(value, formula));
    const cells: Scalar[] = [];
    forEachCell(formula, (row, column) => {
      const ours = grid.stretchedAt(row - formula.top, column - formula.left) ?? 0;
      const held = this.heldResult(page, row, column);
      if (held === undefined) this.unchecked ??= page.address(row, column);
      else if (!agrees(ours, held)) throw disagreement(ours, held, page.address(row, column));
      cells.push(
        ours instanceof Failure && !ours.cell ? new Failure(ours.error, page.address(row, column)) : ours,
      );
    });
    return new Grid(formula.height, formula.width, (row, column) => cells[row * formula.width + column]);
  }

  /** A formula with OFFSET or INDIRECT may turn out to reach no changing cell. It then gives its value too. */
  private heldIfUnfed(formula: Formula): Grid | undefined {
    const page = this.page(formula.sheet);
    if (this.heldResult(page, formula.top, formula.left) === undefined) return undefined;
    for (const node of rangesOf(syntaxOf(formula.text))) {
      const grids = [evaluate(node, this.mode(formula, true))].flat().map(gridOf);
      if (grids.some((grid) => listed(grid).some((cell) => cell instanceof Form))) return undefined;
    }
    const { top, left, height, width } = formula;
    return new Grid(height, width, (row, column) => this.heldResult(page, top + row, left + column) ?? null);
  }
}

function listed(grid: Grid): Scalar[] {
  const cells: Scalar[] = [];
  grid.forEach((cell) => cells.push(cell));
  return cells;
}

function disagreement(ours: Scalar, held: Scalar, cell: string): Refusal {
  const message =
    `The workbook holds ${shown(held)} here, but the formula gives ${shown(ours)} as NCPA reads it. ` +
    "Calculate the workbook (F9) and try again. If they still differ, write the formula more plainly.";
  return new Refusal("reading-differs", message, cell);
}
