import { defuzzify } from "../../fuzzy/fuzzy-number";
import { parseText } from "../../fuzzy/parse";
import { scan } from "../../fuzzy/scan";
import { MAX_CELL_LENGTH } from "../../model/limits";
import type { Area, Box, CellValue, Sheet } from "../../cells/book";
import { nameOf } from "../site-names";

/** What a cell looks like. A MARK closes a lane but may also be a name, like X; a FAULT is a number gone wrong. */
export const BLANK = 0;
export const TEXT = 1;
export const MARK = 2;
export const DATE = 3;
export const NUMBER = 4;
const FAULT = 5;
/** A cell that belongs to a table already found. */
export const TAKEN = 8;

const REMEMBERED_TEXTS = 50_000;
// Effort is counted in looks at a cell, not in time, so that a sheet always gives the same answer.
const LEAST_EFFORT = 10_000_000;
const EFFORT_PER_CELL = 30;
const EFFORT_OF_NAME = 8;
/** A mistyped fuzzy number, or a number with its unit. */
const NEAR_NUMBER = /^[([<{][-\d.,; ]{3}[-\d.,; ()[\]<>{}]*$|^\d[\d.,]* [a-z€$£][a-z/]{0,7}$/;

/** Whether a cell stands where a number should. */
export function isValue(kind: number): boolean {
  return kind === NUMBER || kind === FAULT || kind === DATE;
}

export function isFree(kind: number): boolean {
  return kind !== BLANK && kind < TAKEN;
}

function kindOfText(text: string): number {
  const parsed = text.length > MAX_CELL_LENGTH ? "unreadable" : parseText(text, () => 0);
  if (typeof parsed !== "string") return NUMBER;
  if (parsed === "unreadable") return NEAR_NUMBER.test(text.slice(0, MAX_CELL_LENGTH)) ? FAULT : TEXT;
  return parsed === "blank" ? BLANK : MARK;
}

/** A cell's crisp value, near enough to recognise totals and plans by; NaN if it has none. */
function roughNumber(value: CellValue | undefined): number {
  if (typeof value !== "string") return typeof value === "number" ? value : NaN;
  const parsed = value.length > MAX_CELL_LENGTH ? "unreadable" : parseText(value, () => 0);
  return typeof parsed === "string" ? NaN : defuzzify((Array.isArray(parsed) ? parsed[0] : parsed).points);
}

/** A sheet seen by rows or by columns, so that one piece of code serves both. */
export interface View {
  kind(line: number, at: number): number;
  name(line: number, at: number): string;
  number(line: number, at: number): number;
  formula(line: number, at: number): string;
  /** The cells of one line, from `first` to `last`. */
  strip(line: number, first: number, last: number): Area;
}

/** A sheet's cells by kind, with a record of those that are taken. */
export class Cells {
  readonly kinds: (Uint8Array | undefined)[];
  readonly rows: View;
  readonly columns: View;
  private readonly texts = new Map<string, number>();
  private effortLeft: number;

  constructor(readonly sheet: Sheet) {
    const kinds = (this.kinds = sheet.rows.map((cells) => cells && this.kindsOf(cells)));
    this.effortLeft = kinds.reduce((sum, row) => sum + EFFORT_PER_CELL * (row?.length ?? 0), LEAST_EFFORT);
    const rows: View = (this.rows = {
      kind: (row, column) => {
        this.effortLeft--;
        return row < 0 || column < 0 ? BLANK : (kinds[row]?.[column] ?? BLANK);
      },
      name: (row, column) => {
        this.effortLeft -= EFFORT_OF_NAME;
        return nameOf(sheet.rows[row]?.[column]);
      },
      number: (row, column) => roughNumber(sheet.rows[row]?.[column]),
      formula: (row, column) => sheet.formulas?.[row]?.[column] ?? "",
      strip: (row, first, last) => this.area({ top: row, left: first, height: 1, width: last - first + 1 }),
    });
    this.columns = {
      kind: (column, row) => rows.kind(row, column),
      name: (column, row) => rows.name(row, column),
      number: (column, row) => rows.number(row, column),
      formula: (column, row) => rows.formula(row, column),
      strip: (column, first, last) =>
        this.area({ top: first, left: column, height: last - first + 1, width: 1 }),
    };
  }

  /** Whether the search has looked at this sheet for as long as it may. Only a jumble of cells takes so long. */
  get exhausted(): boolean {
    return this.effortLeft < 0;
  }

  area(box: Box): Area {
    return { sheet: this.sheet.name, ...box };
  }

  take({ top, left, height, width }: Box): void {
    for (let row = Math.max(top, 0); row < top + height; row++) {
      const kinds = this.kinds[row];
      const end = Math.min(left + width, kinds?.length ?? 0);
      for (let column = Math.max(left, 0); column < end; column++)
        if (kinds![column]) kinds![column] |= TAKEN;
    }
  }

  /** Visits, in reading order, each filled cell that is not taken when its turn comes. */
  forEachFree(visit: (row: number, column: number, kind: number) => void): void {
    for (let row = 0; row < this.kinds.length; row++) {
      const kinds = this.kinds[row];
      for (let column = 0; kinds && column < kinds.length; column++)
        if (isFree(kinds[column]) && !this.exhausted) visit(row, column, kinds[column]);
    }
  }

  /** Visits, in reading order, each filled cell outside some areas. */
  forEachOutside(areas: Area[], visit: (row: number, column: number, kind: number) => void): void {
    const boxes = areas.filter(({ sheet }) => sheet === this.sheet.name);
    const edges = new Set(boxes.flatMap(({ top, height }) => [top, top + height]));
    let across: Box[] = [];
    for (let row = 0; row < this.kinds.length; row++) {
      if (edges.has(row))
        across = boxes
          .filter(({ top, height }) => row >= top && row < top + height)
          .sort((a, b) => a.left - b.left);
      const kinds = this.kinds[row];
      for (let column = 0, next = 0; kinds && column < kinds.length; column++) {
        for (; next < across.length && across[next].left <= column; next++)
          column = Math.max(column, across[next].left + across[next].width);
        if (kinds[column]) visit(row, column, kinds[column]);
      }
    }
  }

  private kindsOf(cells: (CellValue | undefined)[]): Uint8Array {
    const kinds = new Uint8Array(cells.length);
    for (let column = 0; column < cells.length; column++) {
      const value = cells[column];
      if (typeof value === "number") kinds[column] = NUMBER;
      else if (typeof value === "string") kinds[column] = this.textKind(value);
      else if (value !== null && value !== undefined)
        kinds[column] = typeof value === "object" && "date" in value ? DATE : FAULT;
    }
    return kinds;
  }

  private textKind(text: string): number {
    // Only what starts below "A", or with "[", can be a tidy number.
    const first = text.charCodeAt(0);
    if ((first < 0x41 || first === 0x5b) && text.length <= MAX_CELL_LENGTH && scan(text)) return NUMBER;
    let kind = this.texts.get(text);
    if (kind === undefined) {
      // Ids are all different, and all of one shape.
      const shape = first < 0x41 ? text : text.replace(/\d/g, "1");
      kind = this.texts.get(shape) ?? kindOfText(text);
      if (this.texts.size < 2 * REMEMBERED_TEXTS) this.texts.set(shape, kind);
      if (this.texts.size < REMEMBERED_TEXTS) this.texts.set(text, kind);
    }
    return kind;
  }
}
