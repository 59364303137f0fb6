import { cellAddress } from "../address";
import type { Area, Box, Sheet } from "../book";
import type { Form } from "./forms";
import type { Budget } from "./limits";

/** An entry for some of a sheet's cells. */
export class Cells<Entry> {
  readonly rows: (Entry | undefined)[][] = [];

  get(row: number, column: number): Entry | undefined {
    return this.rows[row]?.[column];
  }

  set(row: number, column: number, entry: Entry | undefined): void {
    (this.rows[row] ??= [])[column] = entry;
  }
}

export function forEachCell(
  { top, left, height, width }: Box,
  visit: (row: number, column: number) => void,
): void {
  for (let row = top; row < top + height; row++)
    for (let column = left; column < left + width; column++) visit(row, column);
}

/** A formula, with the cells that it fills. */
export interface Formula extends Area {
  text: string;
  isArray: boolean;
}

/** A sheet's formulas and changing cells. */
export class Page {
  readonly variables = new Cells<Form>();
  /** No cell beyond these holds anything. */
  height: number;
  width = 0;
  private readonly formulas = new Cells<Formula>();

  constructor(
    readonly sheet: Sheet,
    budget: Budget,
  ) {
    const { name, rows, formulas = [], arrays = [] } = sheet;
    this.height = Math.max(rows.length, formulas.length);
    for (const grid of [rows, formulas])
      grid.forEach((line) => (this.width = Math.max(this.width, line?.length ?? 0)));
    for (const box of arrays) {
      const text = formulas[box.top]?.[box.left];
      if (text === undefined) continue;
      budget.spend("cells", box.height * box.width);
      const formula = { ...box, sheet: name, text, isArray: true };
      forEachCell(box, (row, column) => this.formulas.set(row, column, formula));
      this.extendTo(box);
    }
  }

  extendTo({ top, left, height, width }: Box): void {
    this.height = Math.max(this.height, top + height);
    this.width = Math.max(this.width, left + width);
  }

  /** The same object for each cell of an array formula. */
  formulaAt(top: number, left: number): Formula | undefined {
    let formula = this.formulas.get(top, left);
    const text = this.sheet.formulas?.[top]?.[left];
    if (!formula && text !== undefined) {
      formula = { sheet: this.sheet.name, top, left, height: 1, width: 1, text, isArray: false };
      this.formulas.set(top, left, formula);
    }
    return formula;
  }

  address(row: number, column: number): string {
    return cellAddress(this.sheet.name, row, column);
  }
}
