import { isValidFormat } from "numfmt";
import { refuse } from "../errors";
import type { Formula } from "../formulas/formula";
import {
  bounding,
  cellBox,
  COLUMNS,
  contains,
  intersection,
  isCell,
  ROWS,
  WHOLE_SHEET,
  type Box,
} from "../workbook/box";
import { checkUnprotected, clearContents, clearFormats, enter, merge, unmerge } from "../workbook/edit-cells";
import { select } from "../workbook/edit-sheets";
import { deleteCells, insertCells } from "../workbook/edit-structure";
import { place } from "../workbook/ruler";
import { areaText, type Area, type Sheet } from "../workbook/sheet";
import { restyle, type Restyle } from "../workbook/style";
import { apiValue, cellInputs, checkSize, readCells, valueType } from "./cell-values";
import { flag, oneOf, text, whole } from "./checks";
import { AREA, checkInFront, IDENTITY, type Context } from "./context";
import { common, lineNumbers, rangeFormat } from "./range-format";
import type { Tracked } from "./references";
import { Worksheet } from "./worksheet";

export function rangeAt(context: Context, sheet: Sheet, box: Box): Range {
  const sound = Object.values(box).every(Number.isInteger) && box.height > 0 && box.width > 0;
  if (!sound || !contains(WHOLE_SHEET, box)) refuse("InvalidArgument");
  return new Range(context, { area: { sheet, box } });
}

/** The cells of an argument that is a range or an address. */
export function areaOf(context: Context, given: unknown, home: Sheet): Area {
  if (given instanceof Range) return given[AREA];
  return context.workbook.area(text()(given), home) ?? refuse("InvalidArgument");
}

function numberFormatChange(format: string): Restyle {
  if (format.length > 255 || !isValidFormat(format || "General")) refuse("InvalidArgument");
  return restyle({ numberFormat: format || "General" });
}

export class Range {
  readonly #context: Context;
  readonly #tracked: Tracked;
  #id?: string;

  constructor(context: Context, tracked: Tracked, id?: string) {
    [this.#context, this.#tracked, this.#id] = [context, tracked, id];
  }

  [IDENTITY](): object {
    return { _ReferenceId: (this.#id ??= this.#context.references.keep(this.#tracked)) };
  }

  get [AREA](): Area {
    return this.#tracked.area ?? refuse("InvalidReference");
  }

  get #box(): Box {
    return this[AREA].box;
  }

  #at(box: Box): Range {
    return rangeAt(this.#context, this[AREA].sheet, box);
  }

  #read<T>(cell: (sheet: Sheet, row: number, column: number) => T): T[][] | null {
    const { sheet, box } = this[AREA];
    this.#context.workbook.calculator.calculate();
    return readCells(box, (row, column) => cell(sheet, row, column));
  }

  #other(given: unknown): Box {
    const { sheet, box } = areaOf(this.#context, given, this[AREA].sheet);
    return sheet === this[AREA].sheet
      ? box
      : refuse("InvalidArgument", "The ranges are on different sheets.");
  }

  get address(): string {
    return areaText(this[AREA]);
  }
  get rowIndex(): number {
    return this.#box.top;
  }
  get columnIndex(): number {
    return this.#box.left;
  }
  get rowCount(): number {
    return this.#box.height;
  }
  get columnCount(): number {
    return this.#box.width;
  }
  get cellCount(): number {
    const count = this.rowCount * this.columnCount;
    return count < 2 ** 31 ? count : -1;
  }
  get worksheet(): Worksheet {
    return new Worksheet(this.#context, this[AREA].sheet);
  }
  get format(): object {
    return rangeFormat(this.#context.workbook, this[AREA]);
  }

  get values(): unknown {
    return this.#read((sheet, row, column) => apiValue(sheet.value(row, column)));
  }
  set values(given: unknown) {
    enter(this.#context.workbook, this[AREA], cellInputs(this.#box, given));
  }

  /**
   * A constant reads as its value, so text that starts with "=" looks like a formula. A spilled cell reads as "",
   * and each cell of a fixed array as its formula.
   */
  get formulas(): unknown {
    return this.#read((sheet, row, column) => {
      const owner = sheet.spills.get(row, column);
      if (owner) return owner.fixed ? owner.text : "";
      return sheet.formulas.get(row, column)?.text ?? apiValue(sheet.value(row, column));
    });
  }
  set formulas(given: unknown) {
    this.values = given;
  }

  /** What holds for the formula behind every cell; null if they differ. */
  #ofFormulas(holds: (formula: Formula) => boolean): boolean | null {
    const cells = this.#read((sheet, row, column) => {
      const formula = sheet.formulas.get(row, column) ?? sheet.spills.get(row, column);
      return formula !== undefined && holds(formula);
    });
    return cells && common(cells.flat());
  }
  get hasSpill(): boolean | null {
    return this.#ofFormulas((formula) => !formula.fixed && !isCell(formula.shown()));
  }
  get savedAsArray(): boolean | null {
    return this.#ofFormulas(({ fixed, spansArrays, extent }) => !!fixed || spansArrays || !isCell(extent));
  }
  getSpillingToRangeOrNullObject(): Range | null {
    const { sheet, box } = this[AREA];
    if (!isCell(box)) refuse("InvalidOperation", "Give one cell.");
    const formula = sheet.formulas.get(box.top, box.left);
    return formula && this.hasSpill ? this.#at(formula.shown()) : null;
  }

  /** In points. */
  get top(): number {
    return place(this[AREA].sheet.rulers(), this.#box).top;
  }
  get left(): number {
    return place(this[AREA].sheet.rulers(), this.#box).left;
  }

  get valueTypes(): unknown {
    return this.#read((sheet, row, column) => valueType(sheet.value(row, column)));
  }
  get text(): unknown {
    return this.#read((sheet, row, column) => sheet.text(row, column));
  }

  get numberFormat(): unknown {
    return this.#read((sheet, row, column) => sheet.style(row, column).numberFormat);
  }
  set numberFormat(given: unknown) {
    const { sheet, box } = this[AREA];
    const input = cellInputs(box, given);
    checkUnprotected(this.#context.workbook, sheet);
    const changes = new Map<string, Restyle>();
    for (let row = 0; row < box.height; row++) {
      for (let column = 0; column < box.width; column++) {
        if (input(row, column) === null) continue;
        const format = text()(input(row, column));
        const change = changes.get(format) ?? numberFormatChange(format);
        changes.set(format, change);
        sheet.paint(cellBox(box.top + row, box.left + column), change);
      }
    }
  }

  get rowHidden(): boolean | null {
    const { sheet, box } = this[AREA];
    return common(lineNumbers(box.top, box.height).map((row) => sheet.hiddenRows.has(row)));
  }
  set rowHidden(hidden: unknown) {
    const { sheet, box } = this[AREA];
    checkUnprotected(this.#context.workbook, sheet);
    for (const row of lineNumbers(box.top, box.height)) {
      if (flag(hidden)) sheet.hiddenRows.set(row, "by hand");
      else sheet.hiddenRows.delete(row);
    }
  }

  getCell(row: number, column: number): Range {
    return this.#at(cellBox(this.rowIndex + row, this.columnIndex + column));
  }
  getRow(row: unknown): Range {
    return this.#at({ ...this.#box, top: this.rowIndex + whole(0, this.rowCount - 1)(row), height: 1 });
  }
  getColumn(column: unknown): Range {
    return this.#at({
      ...this.#box,
      left: this.columnIndex + whole(0, this.columnCount - 1)(column),
      width: 1,
    });
  }
  getEntireRow(): Range {
    return this.#at({ ...this.#box, left: 0, width: COLUMNS });
  }
  getEntireColumn(): Range {
    return this.#at({ ...this.#box, top: 0, height: ROWS });
  }
  getBoundingRect(other: unknown): Range {
    return this.#at(bounding(this.#box, this.#other(other)));
  }
  getIntersectionOrNullObject(other: unknown): Range | null {
    const box = intersection(this.#box, this.#other(other));
    return box && this.#at(box);
  }
  getIntersection(other: unknown): Range {
    return this.getIntersectionOrNullObject(other) ?? refuse("ItemNotFound");
  }
  getUsedRangeOrNullObject(valuesOnly?: unknown): Range | null {
    this.#context.workbook.calculator.calculate();
    const box = this[AREA].sheet.used(flag(valuesOnly ?? false), this.#box);
    return box && this.#at(box);
  }
  getUsedRange(valuesOnly?: unknown): Range {
    return this.getUsedRangeOrNullObject(valuesOnly) ?? refuse("ItemNotFound");
  }

  select(): void {
    checkInFront(this.#context, "GeneralException");
    select(this.#context.workbook, this.#context.person, this[AREA].sheet, [this.#box]);
  }
  merge(across?: unknown): void {
    merge(this.#context.workbook, this[AREA], flag(across ?? false));
  }
  unmerge(): void {
    unmerge(this.#context.workbook, this[AREA]);
  }
  clear(applyTo?: unknown): void {
    const what = oneOf("All", "Formats", "Contents")(applyTo ?? "All");
    if (what !== "Formats") clearContents(this.#context.workbook, this[AREA]);
    if (what !== "Contents") clearFormats(this.#context.workbook, this[AREA]);
  }
  insert(shift: unknown): Range {
    const area = this[AREA];
    insertCells(this.#context.workbook, area, oneOf("Down", "Right")(shift) === "Down" ? "rows" : "columns");
    return this.#at(area.box);
  }
  delete(shift: unknown): void {
    deleteCells(this.#context.workbook, this[AREA], oneOf("Up", "Left")(shift) === "Up" ? "rows" : "columns");
  }

  /** office.js sends this before it splits a large array into pieces. */
  _ValidateArraySize(height: number, width: number): void {
    checkSize(this.#box, height, width);
  }
  _KeepReference(): void {
    this[IDENTITY]();
  }
}
