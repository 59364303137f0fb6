import { bounding, cellBox, contains, isCell, overlaps, WHOLE_SHEET, type Box } from "../workbook/box";
import type { Area, Sheet } from "../workbook/sheet";
import { NA, SPILL, tabulate, type Matrix } from "../workbook/value";
import { sameName, type Relocation, type Workbook } from "../workbook/workbook";
import { evaluateFormula, type FunctionProvider } from "./evaluate";
import { Formula } from "./formula";
import { LazyArray } from "./operand";
import { parseFormula } from "./syntax";

/** Spills that keep unseating each other are left as they are after this many passes. */
const MOST_PASSES = 100;

interface Touch extends Area {
  by?: Formula;
}

/** In the cells of a fixed array, a single row or column repeats, and what lies beyond the result is #N/A. */
function fitted(result: Matrix, { fixed }: Formula): Matrix {
  if (!fixed) return result;
  return tabulate(fixed.height, fixed.width, (i, j) => {
    const row = result[result.length === 1 ? 0 : i];
    const value = row?.[row.length === 1 ? 0 : j];
    return value === undefined ? NA : value;
  });
}

/** Keeps the results of formulas in step with the cells that they read. */
export class Calculator {
  /** The running add-ins. The first that knows a custom function calculates it. */
  readonly providers: FunctionProvider[] = [];
  readonly #formulas = new Set<Formula>();
  readonly #dirty = new Set<Formula>();
  readonly #calculated = new Map<Sheet, Box>();
  #touched: Touch[] = [];

  constructor(readonly workbook: Workbook) {}

  place(sheet: Sheet, row: number, column: number, text: string, fixed?: Formula["fixed"]): void {
    const formula = new Formula(sheet, row, column, text, parseFormula(text), fixed);
    sheet.formulas.set(row, column, formula);
    this.#formulas.add(formula);
    this.#dirty.add(formula);
  }

  /** Frees a cell of its formula, or of another's spill, before something is put there. */
  vacate(sheet: Sheet, row: number, column: number): void {
    sheet.spills.set(row, column, undefined);
    const formula = sheet.formulas.get(row, column);
    if (!formula) return;
    formula.cancelCalls();
    this.#withdraw(formula);
    this.touch({ sheet, box: formula.extent });
    sheet.formulas.set(row, column, undefined);
    this.#formulas.delete(formula);
    this.#dirty.delete(formula);
  }

  touch(area: Area): void {
    this.#touched.push(area);
  }

  touchName(name: string): void {
    this.invalidate((formula) => formula.names.some((other) => sameName(other, name)));
  }

  /** Has these formulas start afresh, custom functions included. */
  invalidate(which: (formula: Formula) => boolean): void {
    for (const formula of this.#formulas) {
      if (!which(formula)) continue;
      formula.cancelCalls();
      this.resume(formula);
    }
  }

  /** Calculates a formula again with the answers that its calls have got. */
  resume(formula: Formula): void {
    this.#dirty.add(formula);
    this.#touched.push({ sheet: formula.sheet, box: formula.extent, by: formula });
  }

  isBusy(): boolean {
    return [...this.#formulas].some(({ calls }) =>
      [...calls.values()].some(({ result }) => result === undefined),
    );
  }

  withdrawSpills(sheets: Sheet[]): void {
    for (const formula of this.#formulas) if (sheets.includes(formula.sheet)) this.#withdraw(formula);
    for (const sheet of sheets) this.touch({ sheet, box: WHOLE_SHEET });
  }

  /** Replaces each formula that moves, or whose references do. */
  relocate(relocate: Relocation, rewrite: (text: string, from: Sheet, to: Sheet) => string): void {
    const moved: Parameters<Calculator["place"]>[] = [];
    for (const { sheet, row, column, text, fixed } of [...this.#formulas]) {
      const to = relocate({ sheet, box: cellBox(row, column) });
      const rewritten = to ? rewrite(text, sheet, to.sheet) : "";
      if (to?.sheet === sheet && to.box.top === row && to.box.left === column && rewritten === text) continue;
      this.vacate(sheet, row, column);
      if (to) moved.push([to.sheet, to.box.top, to.box.left, rewritten, fixed]);
    }
    for (const placement of moved) this.place(...placement);
    this.invalidate(({ names }) => names.length > 0);
  }

  /** Calculates one sheet's formulas, though calculation is manual. */
  calculateSheet(sheet: Sheet): void {
    sheet.formulas.each(WHOLE_SHEET, (formula) => this.#dirty.add(formula));
    this.calculate();
  }

  /** Without `all`, only the formulas that were just entered. */
  calculate(all = this.workbook.calculationMode === "Automatic"): void {
    for (
      let pass = 0;
      pass < MOST_PASSES && (all ? this.#touched.length : 0) + this.#dirty.size > 0;
      pass++
    ) {
      if (all) this.#spread();
      for (const formula of this.#dirty) this.#compute(formula);
    }
    for (const [sheet, box] of this.#calculated) this.workbook.announce({ kind: "calculated", sheet, box });
    this.#calculated.clear();
  }

  /** The values of an area, with the formulas in it brought up to date. */
  read({ sheet, box }: Area): LazyArray {
    if (this.#dirty.size > 0) sheet.formulas.each(box, (formula) => this.#compute(formula));
    return new LazyArray(box.height, box.width, (row, column) =>
      sheet.value(box.top + row, box.left + column),
    );
  }

  /** Marks all that depends on the touched cells. */
  #spread(): void {
    const unseen = new Set(this.#formulas);
    while (this.#touched.length > 0) {
      const wave = this.#touched;
      this.#touched = [];
      for (const formula of unseen) {
        const hits = ({ sheet, box }: Area): boolean =>
          wave.some((touch) => touch.sheet === sheet && touch.by !== formula && overlaps(touch.box, box));
        const inputsChanged = formula.reads.some(hits);
        if (inputsChanged) formula.cancelCalls();
        else if (isCell(formula.extent) || !hits({ sheet: formula.sheet, box: formula.extent })) continue;
        unseen.delete(formula);
        this.resume(formula);
      }
    }
  }

  /** A formula is clean before it is evaluated, so a circular reference reads the old value and ends. */
  #compute(formula: Formula): void {
    if (!this.#dirty.delete(formula)) return;
    const { sheet, row, column, extent: before } = formula;
    const result = fitted(evaluateFormula(this, formula), formula);
    this.#withdraw(formula);
    formula.extent = { top: row, left: column, height: result.length, width: result[0].length };
    if (this.#isBlocked(formula)) sheet.values.set(row, column, SPILL);
    else this.#show(formula, result);
    if (!contains(before, formula.extent)) this.#touched.push({ sheet, box: formula.extent, by: formula });
    this.#calculated.set(sheet, bounding(this.#calculated.get(sheet) ?? before, cellBox(row, column)));
  }

  #isBlocked({ sheet, extent, row, column }: Formula): boolean {
    if (isCell(extent)) return false;
    if (!contains(WHOLE_SHEET, extent) || sheet.merges.some((box) => overlaps(box, extent))) return true;
    sheet.values.set(row, column, undefined);
    return !isCell(sheet.formulas.bounds(extent) ?? extent) || sheet.values.bounds(extent) !== null;
  }

  #show(formula: Formula, result: Matrix): void {
    const { sheet, row, column } = formula;
    result.forEach((cells, i) =>
      cells.forEach((value, j) => {
        sheet.values.set(row + i, column + j, value ?? 0);
        if (i + j > 0) sheet.spills.set(row + i, column + j, formula);
      }),
    );
  }

  #withdraw(formula: Formula): void {
    const { sheet, extent } = formula;
    if (isCell(extent)) return;
    sheet.spills.each(extent, (owner, row, column) => {
      if (owner !== formula) return;
      sheet.spills.set(row, column, undefined);
      sheet.values.set(row, column, undefined);
    });
  }
}
