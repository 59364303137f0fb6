import { SHEET_COLUMNS, SHEET_ROWS } from "../cells/address";
import type { Area, Book, CellValue } from "../cells/book";
import type { AnySetup } from "../read/setup";
import { OBJECTIVE_SETTINGS, OPTION_SETTINGS } from "./settings";

/** A result of format 1 must keep its fingerprint, so what came later counts only once it is set. */
export function isUnset(key: string, value: unknown): boolean {
  if (key === "rules" || key === "scenarios") return (value as unknown[] | undefined)?.length === 0;
  return [...OPTION_SETTINGS, ...OBJECTIVE_SETTINGS].some(
    (setting) => setting.since > 1 && setting.key === key && setting.blank === value,
  );
}

/** Everything in a setup that sways the answer, but for its cells: settings, layouts and sizes, not places. */
export function settingsKey(setup: AnySetup): string {
  return JSON.stringify({ ...setup, name: undefined, sheet: undefined }, (key, value: unknown) => {
    if (isUnset(key, value) || (key === "cell" && typeof value === "string")) return undefined;
    if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
    if ("height" in value) return `${(value as Area).height}x${(value as Area).width}`;
    return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
  });
}

/** Visits the cells that are not blank, by their place within the area. */
export function forEachFilled(
  book: Book,
  { sheet, top, left, height, width }: Area,
  visit: (cell: NonNullable<CellValue>, row: number, column: number) => void,
): void {
  const rows = book.sheets.find(({ name }) => name === sheet)?.rows ?? [];
  for (let row = top; row < Math.min(top + height, rows.length); row++) {
    const cells = rows[row] ?? [];
    for (let column = left; column < Math.min(left + width, cells.length); column++) {
      const cell = cells[column] ?? null;
      if (cell !== null) visit(cell, row - top, column - left);
    }
  }
}

const number = new Float64Array(1);
const halves = new Uint32Array(number.buffer);

/** A 64-bit hash, against accident and not against forgery. Result sheets keep it, so it is part of their format. */
export class Fingerprint {
  private low = 0x811c9dc5;
  private high = 0x9e3779b9;

  addText(text: string): void {
    this.add(text.length);
    for (let k = 0; k < text.length; k++) this.add(text.charCodeAt(k));
  }

  addArea(book: Book, area: Area): void {
    forEachFilled(book, area, (cell, row, column) => {
      this.add(row);
      this.add(typeof cell === "number" ? column : SHEET_COLUMNS + column);
      if (typeof cell !== "number")
        return this.addText(typeof cell === "string" ? cell : JSON.stringify([cell]));
      number[0] = cell + 0;
      this.add(halves[0]);
      this.add(halves[1]);
    });
    this.add(SHEET_ROWS);
  }

  toString(): string {
    return [this.high, this.low].map((half) => (half >>> 0).toString(16).padStart(8, "0")).join("");
  }

  private add(word: number): void {
    const low = Math.imul(this.low ^ word, 0x85ebca6b);
    const high = Math.imul(this.high + low, 0xc2b2ae35);
    this.low = low ^ (low >>> 15);
    this.high = high ^ (high >>> 13);
  }
}
