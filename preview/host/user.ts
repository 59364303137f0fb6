import { COLUMNS, ROWS } from "./workbook/box";
import { copySheet, sortRows } from "./workbook/copy";
import { clearContents, enter, merge, paint } from "./workbook/edit-cells";
import { addName } from "./workbook/edit-names";
import { activate, addSheet, deleteSheet, renameSheet, select, setVisibility } from "./workbook/edit-sheets";
import { deleteCells, insertCells, moveCells } from "./workbook/edit-structure";
import type { Person } from "./workbook/person";
import type { Axis } from "./workbook/relocate";
import { areaText, type Area, type Sheet } from "./workbook/sheet";
import { restyle, type Style } from "./workbook/style";
import { plainText, VALUE, type Matrix, type Value } from "./workbook/value";
import type { Workbook } from "./workbook/workbook";

/** What a person does in Excel by hand. An address without a sheet is on their active sheet. */
export class User {
  readonly person: Person;

  constructor(readonly workbook: Workbook) {
    this.person = workbook.join();
  }

  area(address: string): Area {
    const area = this.workbook.area(address, this.person.activeSheet);
    if (!area) throw new Error(`There are no cells at ${address}.`);
    return area;
  }

  sheet(name: string): Sheet {
    const sheet = this.workbook.sheet(name);
    if (!sheet) throw new Error(`There is no sheet named ${name}.`);
    return sheet;
  }

  #edit<T>(work: (workbook: Workbook) => T): T {
    return this.workbook.edit(this.person, () => work(this.workbook));
  }

  get activeSheet(): string {
    return this.person.activeSheet.name;
  }

  /** Such as `Data!B2:E5`. */
  get selection(): string {
    return this.person
      .selection()
      .map((box) => areaText({ sheet: this.person.activeSheet, box }))
      .join(",");
  }

  /** Selects one range, or several on one sheet. */
  select(address: string, ...others: string[]): void {
    const { sheet, box } = this.area(address);
    this.#edit((workbook) =>
      select(workbook, this.person, sheet, [box, ...others.map((other) => this.area(other).box)]),
    );
  }

  activate(sheet: string): void {
    this.#edit((workbook) => activate(workbook, this.person, this.sheet(sheet)));
  }

  /**
   * Types one thing into each cell at an address, or rows of things from its corner on. Text is read as
   * Excel reads it: `=…` is a formula, `1/2/3` a date, and `'` keeps text. Null and "" clear a cell.
   */
  type(address: string, input: Value | Matrix): void {
    const { sheet, box } = this.area(address);
    if (!Array.isArray(input))
      return this.#edit((workbook) => enter(workbook, { sheet, box }, () => input ?? ""));
    const size = { height: input.length, width: input.reduce((most, row) => Math.max(most, row.length), 0) };
    const area = { sheet, box: { ...box, ...size } };
    this.#edit((workbook) => enter(workbook, area, (row, column) => input[row][column] ?? ""));
  }

  clear(address: string): void {
    this.#edit((workbook) => clearContents(workbook, this.area(address)));
  }

  format(address: string, style: Partial<Style>): void {
    this.#edit((workbook) => paint(workbook, this.area(address), restyle(style)));
  }

  merge(address: string): void {
    this.#edit((workbook) => merge(workbook, this.area(address), false));
  }

  #lines(address: string): [Area, Axis] {
    const area = this.area(address);
    if (area.box.width === COLUMNS) return [area, "rows"];
    if (area.box.height === ROWS) return [area, "columns"];
    throw new Error(`Give whole rows or columns, such as 3:4 or B:B, not ${address}.`);
  }

  /** Inserts whole rows (`Data!3:4`) or columns (`Data!B:B`). */
  insert(address: string): void {
    this.#edit((workbook) => insertCells(workbook, ...this.#lines(address)));
  }

  /** Deletes whole rows or columns. */
  delete(address: string): void {
    this.#edit((workbook) => deleteCells(workbook, ...this.#lines(address)));
  }

  /** Cuts a range and pastes it at a cell. */
  move(address: string, to: string): void {
    this.#edit((workbook) => moveCells(workbook, this.area(address), this.area(to)));
  }

  /** Sorts a range's rows by one of its columns, counted from 0. */
  sort(address: string, column: number, descending = false): void {
    this.#edit((workbook) => sortRows(workbook, this.area(address), column, descending));
  }

  /** Hides whole rows as a filter does. */
  filterOut(address: string): void {
    const { sheet, box } = this.area(address);
    for (let row = box.top; row < box.top + box.height; row++) sheet.hiddenRows.set(row, "by a filter");
  }

  /** Returns the new sheet's name. */
  addSheet(name?: string): string {
    return this.#edit((workbook) => addSheet(workbook, name).name);
  }

  /** Returns the copy's name. */
  copySheet(name: string): string {
    return this.#edit((workbook) => copySheet(workbook, this.sheet(name)).name);
  }

  renameSheet(name: string, to: string): void {
    this.#edit((workbook) => renameSheet(workbook, this.sheet(name), to));
  }

  hideSheet(name: string): void {
    this.#edit((workbook) => setVisibility(workbook, this.sheet(name), "Hidden"));
  }

  deleteSheet(name: string): void {
    this.#edit((workbook) => deleteSheet(workbook, this.sheet(name)));
  }

  defineName(name: string, formula: string, sheet?: string): void {
    this.#edit((workbook) =>
      addName(workbook, name, formula, sheet === undefined ? null : this.sheet(sheet)),
    );
  }

  /** Makes a table of a range whose first row has its headings. */
  addTable(name: string, address: string, showTotals = false): void {
    this.#edit((workbook) => {
      workbook.tables.push({ name, ...this.area(address), showHeaders: true, showTotals });
      workbook.calculator.invalidate(() => true);
    });
  }

  /** Enters a formula into a range with Ctrl+Shift+Enter. */
  typeArray(address: string, formula: string): void {
    const { sheet, box } = this.area(address);
    this.#edit((workbook) => {
      clearContents(workbook, { sheet, box });
      workbook.calculator.place(sheet, box.top, box.left, formula, box);
    });
  }

  /** Turns the names in a range into Geography cells. */
  link(address: string): void {
    const { sheet, box } = this.area(address);
    this.type(
      address,
      sheet.read(box).map((row) => row.map((name) => ({ ...VALUE, linked: plainText(name) }))),
    );
  }

  /** Presses F9. */
  calculate(): void {
    this.#edit(({ calculator }) => calculator.calculate(true));
  }

  /** Turns to another workbook, or back to this one. */
  turnAway(on = true): void {
    this.person.elsewhere = on;
  }

  protectSheet(name: string, on = true): void {
    this.sheet(name).protected = on;
  }

  protectWorkbook(on = true): void {
    this.workbook.protected = on;
  }

  /** Starts, or stops, typing in a cell. Meanwhile this person's add-in cannot reach the workbook. */
  editCell(on = true): void {
    this.#edit(() => (this.person.editingCell = on));
  }
}
