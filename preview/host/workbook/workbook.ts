import { parseA1Ref } from "@borgar/fx";
import { refuse } from "../errors";
import { Calculator } from "../formulas/calculator";
import { boxOfRange, type Box } from "./box";
import { Person } from "./person";
import { Sheet, type Area } from "./sheet";
import type { Table } from "./table";
import type { Value } from "./value";

export interface DefinedName {
  name: string;
  formula: string;
  /** Null for the whole workbook. */
  scope: Sheet | null;
  visible: boolean;
  comment: string;
}

/** Where an area is after cells were inserted, deleted or moved; null if it is gone. */
export type Relocation = (area: Area) => Area | null;

export type Change =
  | { kind: "changed"; sheet: Sheet; box: Box; changeType: string; before?: Value }
  | { kind: "selected" | "calculated" | "sorted"; sheet: Sheet; box: Box }
  | { kind: "added" | "deleted" | "activated" | "deactivated"; sheet: Sheet }
  | { kind: "renamed"; sheet: Sheet; before: string }
  | { kind: "relocated"; relocate: Relocation }
  /** An edit is over, and the workbook is calculated. */
  | { kind: "settled" };

type Listener = (change: Change, author: Person | null) => void;

export function sameName(a: string, b: string): boolean {
  return a.toUpperCase() === b.toUpperCase();
}

export class Workbook {
  name = "Book1.xlsx";
  readOnly = false;
  /** Sheets cannot be added, deleted, renamed, moved or hidden. */
  protected = false;
  /** Under "Manual", a formula is calculated when it is entered, and then only on demand. */
  calculationMode: "Automatic" | "Manual" = "Automatic";
  date1904 = false;
  readonly sheets: Sheet[] = [];
  tables: Table[] = [];
  names: DefinedName[] = [];
  readonly people: Person[] = [];
  readonly calculator = new Calculator(this);
  readonly #listeners = new Set<Listener>();
  #author: Person | null = null;
  #ids = 0;

  constructor(sheetNames: string[]) {
    this.sheets.push(...sheetNames.map((name) => new Sheet(this.newId(), name)));
  }

  newId(): string {
    return `{00000000-0001-0000-0000-${String(++this.#ids).padStart(12, "0")}}`;
  }

  join(): Person {
    const person = new Person(this.visibleSheets()[0]);
    this.people.push(person);
    return person;
  }

  visibleSheets(): Sheet[] {
    return this.sheets.filter(({ visibility }) => visibility === "Visible");
  }

  sheet(nameOrId: string): Sheet | undefined {
    return this.sheets.find(({ id, name }) => id === nameOrId || sameName(name, nameOrId));
  }

  /** A sheet's own name hides the workbook's. */
  definedName(name: string, from: Sheet | null): DefinedName | undefined {
    const named = this.names.filter((other) => sameName(other.name, name));
    return named.find(({ scope }) => scope === from) ?? named.find(({ scope }) => scope === null);
  }

  /** The cells at `B3:E5` or `Data!B3`; null if there are none. */
  area(address: string, home: Sheet): Area | null {
    const reference = parseA1Ref(address, { allowNamed: false });
    if (!reference || !("range" in reference)) return null;
    const sheet = reference.context?.length ? this.sheet(reference.context[0]) : home;
    return sheet ? { sheet, box: boxOfRange(reference.range) } : null;
  }

  checkWritable(): void {
    if (this.readOnly) refuse("AccessDenied", "The workbook is read-only.");
  }

  /** Runs one person's edit, or with null Excel's own, then calculates. What it did before failing stays done. */
  edit<T>(author: Person | null, work: () => T): T {
    this.#author = author;
    try {
      return work();
    } finally {
      this.calculator.calculate();
      this.announce({ kind: "settled" });
      this.#author = null;
    }
  }

  announce(change: Change, author = this.#author): void {
    for (const listener of this.#listeners) listener(change, author);
  }

  listen(listener: Listener): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** Resolves at once if the condition holds, else after the first edit that makes it hold. */
  until(holds: () => boolean): Promise<void> {
    return new Promise((resolve) => {
      if (holds()) return resolve();
      const stop = this.listen(({ kind }) => {
        if (kind !== "settled" || !holds()) return;
        stop();
        resolve();
      });
    });
  }
}
