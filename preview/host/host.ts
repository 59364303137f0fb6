import { readFile } from "node:fs/promises";
import type { Book } from "../../src/cells/book";
import { bookFromWorkbook, workbookFromBook } from "./files/book";
import { User } from "./user";
import { cellBox } from "./workbook/box";
import type { Sheet } from "./workbook/sheet";
import type { Style } from "./workbook/style";
import type { Matrix, Value } from "./workbook/value";
import { Workbook } from "./workbook/workbook";

/** An open workbook, as tests see it. An address without a sheet is on the first user's active sheet. */
export class Host {
  readonly user: User;

  constructor(readonly workbook = new Workbook(["Sheet1"])) {
    this.user = new User(workbook);
    workbook.calculator.calculate(true);
  }

  static fromBook(book: Book): Host {
    return new Host(workbookFromBook(book));
  }

  /** Opens an .xlsx file, by its path or its bytes. */
  static async open(file: string | Uint8Array): Promise<Host> {
    // Most tests need no file, and the library takes a second to load.
    const { readWorkbook } = await import("./files/read-xlsx");
    return new Host(await readWorkbook(typeof file === "string" ? await readFile(file) : file));
  }

  async save(): Promise<Uint8Array> {
    const { writeWorkbook } = await import("./files/write-xlsx");
    return writeWorkbook(this.workbook);
  }

  /** A co-author, with a selection and an active sheet of their own. */
  join(): User {
    return new User(this.workbook);
  }

  /** Resolves once no formula waits for a custom function. */
  calculated(): Promise<void> {
    return this.workbook.until(() => !this.workbook.calculator.isBusy());
  }

  sheetNames(): string[] {
    return this.workbook.sheets.map(({ name }) => name);
  }

  sheet(name: string): Sheet {
    return this.user.sheet(name);
  }

  #cell(address: string): [Sheet, number, number] {
    const { sheet, box } = this.user.area(address);
    return [sheet, box.top, box.left];
  }

  values(address: string): Matrix {
    const { sheet, box } = this.user.area(address);
    return sheet.read(box);
  }

  value(address: string): Value {
    const [sheet, row, column] = this.#cell(address);
    return sheet.value(row, column);
  }

  /** All that the formula in a cell gives: its spill, or just itself. */
  spill(address: string): Matrix {
    const [sheet, row, column] = this.#cell(address);
    return sheet.read(sheet.formulas.get(row, column)?.shown() ?? cellBox(row, column));
  }

  formula(address: string): string | undefined {
    const [sheet, row, column] = this.#cell(address);
    return sheet.formulas.get(row, column)?.text;
  }

  text(address: string): string {
    const [sheet, row, column] = this.#cell(address);
    return sheet.text(row, column);
  }

  style(address: string): Style {
    const [sheet, row, column] = this.#cell(address);
    return sheet.style(row, column);
  }

  /** A copy of every cell and name, to compare before and after. */
  toBook(): Book {
    return bookFromWorkbook(this.workbook);
  }
}
