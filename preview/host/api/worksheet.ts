import { refuse } from "../errors";
import { cellBox, WHOLE_SHEET } from "../workbook/box";
import {
  activate,
  addSheet,
  deleteSheet,
  moveSheet,
  renameSheet,
  setVisibility,
} from "../workbook/edit-sheets";
import type { Sheet } from "../workbook/sheet";
import { chartCollection } from "./chart";
import { flag, oneOf, text, whole } from "./checks";
import { checkInFront, GONE, IDENTITY, ITEMS, type Context } from "./context";
import { nameCollection } from "./names";
import { autoFilter, pageBreaks, pageLayout } from "./page-layout";
import { areaOf, rangeAt, type Range } from "./range";
import { shapeCollection } from "./shapes";
import { tableCollection } from "./tables";

/** The protection of a sheet or a workbook, without a password or options. */
export function protection(context: Context, target: { protected: boolean }): object {
  const set = (value: boolean): void => {
    context.workbook.checkWritable();
    if (value && target.protected) refuse("InvalidOperation", "It is protected already.");
    target.protected = value;
    context.undoCleared++;
  };
  return {
    get protected(): boolean {
      return target.protected;
    },
    protect: () => set(true),
    unprotect: () => set(false),
  };
}

export class Worksheet {
  readonly #context: Context;
  readonly #sheet: Sheet;

  constructor(context: Context, sheet: Sheet) {
    [this.#context, this.#sheet] = [context, sheet];
    Object.assign(this, context.events.registrars(sheet));
  }

  [IDENTITY](): object {
    return { Id: this.id };
  }
  get [GONE](): boolean {
    return this.#sheet.deleted;
  }

  get id(): string {
    return this.#sheet.id;
  }
  get name(): string {
    return this.#sheet.name;
  }
  set name(name: unknown) {
    renameSheet(this.#context.workbook, this.#sheet, text()(name));
    this.#context.undoCleared++;
  }
  get position(): number {
    return this.#context.workbook.sheets.indexOf(this.#sheet);
  }
  set position(position: unknown) {
    moveSheet(this.#context.workbook, this.#sheet, whole()(position));
    this.#context.undoCleared++;
  }
  get visibility(): string {
    return this.#sheet.visibility;
  }
  set visibility(visibility: unknown) {
    setVisibility(this.#context.workbook, this.#sheet, oneOf("Visible", "Hidden", "VeryHidden")(visibility));
    this.#context.undoCleared++;
  }
  get showGridlines(): boolean {
    return this.#sheet.showGridlines;
  }
  /** office.js sets `showGridlines` by this older name. */
  set gridlines(show: unknown) {
    checkInFront(this.#context, "GeneralException");
    this.#context.workbook.checkWritable();
    this.#sheet.showGridlines = flag(show);
  }

  get protection(): object {
    return protection(this.#context, this.#sheet);
  }
  get names(): object {
    return nameCollection(this.#context, this.#sheet);
  }
  get charts(): object {
    return chartCollection(this.#context, this.#sheet);
  }
  get tables(): object {
    return tableCollection(this.#context, this.#sheet);
  }
  get shapes(): object {
    return shapeCollection(this.#context, this.#sheet);
  }
  get pageLayout(): object {
    return pageLayout(this.#context, this.#sheet);
  }
  get horizontalPageBreaks(): object {
    return pageBreaks(this.#context, this.#sheet);
  }
  get autoFilter(): object {
    return autoFilter(this.#context, this.#sheet);
  }

  calculate(markAllDirty: unknown): void {
    flag(markAllDirty);
    this.#context.workbook.calculator.calculateSheet(this.#sheet);
  }
  activate(): void {
    checkInFront(this.#context, "GeneralException");
    activate(this.#context.workbook, this.#context.person, this.#sheet);
  }
  delete(): void {
    checkInFront(this.#context, "InvalidSelection");
    deleteSheet(this.#context.workbook, this.#sheet);
    this.#context.undoCleared++;
  }

  getRange(address?: unknown): Range {
    const area = address
      ? areaOf(this.#context, address, this.#sheet)
      : { sheet: this.#sheet, box: WHOLE_SHEET };
    return area.sheet === this.#sheet
      ? rangeAt(this.#context, area.sheet, area.box)
      : refuse("InvalidArgument");
  }
  getRangeByIndexes(top: number, left: number, height: number, width: number): Range {
    return rangeAt(this.#context, this.#sheet, { top, left, height, width });
  }
  getCell(row: number, column: number): Range {
    return rangeAt(this.#context, this.#sheet, cellBox(row, column));
  }
  getUsedRangeOrNullObject(valuesOnly?: unknown): Range | null {
    return this.getRange().getUsedRangeOrNullObject(valuesOnly);
  }
  /** On a blank sheet this is A1. */
  getUsedRange(valuesOnly?: unknown): Range {
    return this.getUsedRangeOrNullObject(valuesOnly) ?? this.getCell(0, 0);
  }
}

export function worksheetCollection(context: Context): object {
  const { workbook, person, events } = context;
  const wrap = (sheet: Sheet): Worksheet => new Worksheet(context, sheet);
  const find = (key: unknown): Worksheet | null => {
    const sheet = workbook.sheet(text()(key));
    return sheet ? wrap(sheet) : null;
  };
  return {
    ...events.registrars(null),
    [ITEMS]: () => workbook.sheets.map(wrap),
    add: (name: unknown) => {
      checkInFront(context, "GeneralException");
      return wrap(addSheet(workbook, name === null || name === undefined ? undefined : text()(name)));
    },
    getItem: (key: unknown) => find(key) ?? refuse("ItemNotFound"),
    getItemOrNullObject: find,
    getActiveWorksheet: () => wrap(person.activeSheet),
  };
}
