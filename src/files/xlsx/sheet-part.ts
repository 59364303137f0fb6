import { boxAddress, cellAddress, parseBox, SHEET_COLUMNS, SHEET_ROWS } from "../../cells/address";
import type { CellValue, Sheet } from "../../cells/book";
import { noteFormat } from "../../cells/number-formats";
import { cellValue, type ValueContext } from "./cell-value";
import { Damage } from "./damage";
import { filler, withoutPrefixes, type Filler } from "./stored-formula";
import { RichText } from "./strings";
import { unescapeOffice, type Attributes, type XmlVisitor } from "./xml";

export interface SheetContext extends ValueContext {
  countCells(cells: number): void;
}

interface SharedFormula {
  formula: string;
  row: number;
  column: number;
  fill?: Filler;
}

/** Fills `sheet` from the elements of a worksheet's XML. */
export class SheetVisitor implements XmlVisitor {
  readonly sheet: Sheet;
  private inData = false;
  private row = -1;
  private column = -1;
  private cell: Attributes = {};
  private stored: string | undefined;
  private formula: string | undefined;
  private formulaAttributes: Attributes = {};
  private readonly richText = new RichText();
  private readonly sharedFormulas = new Map<string, SharedFormula>();

  constructor(
    name: string,
    private readonly context: SheetContext,
  ) {
    this.sheet = { name, rows: [] };
  }

  open(element: string, attributes: () => Attributes): void {
    if (!this.inData) this.inData = element === "sheetData";
    else if (element === "c") this.startCell(attributes());
    else if (element === "f") this.formulaAttributes = attributes();
    else if (element === "row") this.startRow(attributes());
    else this.richText.open(element);
  }

  close(element: string, text: string): void {
    if (!this.inData) return;
    if (element === "v") this.stored = text;
    else if (element === "c") this.endCell();
    else if (element === "f") this.formula = this.fullFormula(text);
    else if (element === "is") this.stored = this.richText.take();
    else if (element === "sheetData") this.inData = false;
    else this.richText.close(element, text);
  }

  private startRow({ r }: Attributes): void {
    this.row = r === undefined ? this.row + 1 : Number(r) - 1;
    this.column = -1;
  }

  /** A cell with no address follows the one before it. Addresses are read by hand, as there are millions. */
  private startCell(attributes: Attributes): void {
    const address = attributes.r;
    if (address === undefined) this.column++;
    else {
      let [at, column] = [0, 0];
      for (; address.charCodeAt(at) >= 65; at++) column = column * 26 + (address.charCodeAt(at) & 31);
      this.column = column - 1;
      this.row = Number(address.slice(at)) - 1;
    }
    this.cell = attributes;
    this.stored = this.formula = undefined;
  }

  private fullFormula(text: string): string {
    const { t: type, si: index = "", ref = "" } = this.formulaAttributes;
    const { row, column } = this;
    const first = type === "shared" && text === "" && this.sharedFormulas.get(index);
    if (first) {
      // A few bytes in the file can stand for a long formula.
      this.context.countCells(Math.floor(first.formula.length / 8));
      return (first.fill ??= filler(first.formula))(row - first.row, column - first.column);
    }
    const box = type === "array" || type === "dataTable" ? parseBox(ref) : null;
    if (box?.top === row && box.left === column) (this.sheet.arrays ??= []).push(box);
    // A what-if table has no formula in the file. It works on the row above it and the column before it.
    if (type === "dataTable" && box && row > 0 && column > 0)
      return `=TABLE(${boxAddress({ top: row - 1, left: column - 1, height: box.height + 1, width: box.width + 1 })})`;
    const formula = `=${withoutPrefixes(unescapeOffice(text))}`;
    if (type === "shared") this.sharedFormulas.set(index, { formula, row, column });
    return formula;
  }

  private endCell(): void {
    const { sheet, row, column, formula } = this;
    if (!(Number.isInteger(row) && row >= 0 && row < SHEET_ROWS && column >= 0 && column < SHEET_COLUMNS)) {
      throw new Damage(`its sheet "${sheet.name}" has a cell with no valid address`);
    }
    const value = cellValue(this.stored, this.cell, formula !== undefined, this.context);
    if (value === undefined)
      throw new Damage(`the value of ${cellAddress(sheet.name, row, column)} is unreadable`);
    if (value !== null) this.place<CellValue>(sheet.rows, value);
    if (typeof value === "number")
      noteFormat(sheet, row, column, this.context.styles[Number(this.cell.s ?? 0)]?.format ?? "General");
    if (formula !== undefined) this.place((sheet.formulas ??= []), formula);
  }

  private place<T>(grid: (T | undefined)[][], entry: T): void {
    const rowsAdded = Math.max(this.row + 1 - grid.length, 0);
    const cells = (grid[this.row] ??= []);
    this.context.countCells(rowsAdded + Math.max(this.column + 1 - cells.length, 0));
    cells[this.column] = entry;
  }
}
