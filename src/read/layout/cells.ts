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
  readonly rows: View;
  readonly columns: View;
  /** The rows' kinds end to end, and where each row starts. */
  private readonly kinds: Uint8Array;
  private readonly starts: Int32Array;
  private readonly texts = new Map<string, number>();
  private effortLeft: number;

  constructor(readonly sheet: Sheet) {
    const height = sheet.rows.length;
    const starts = (this.starts = new Int32Array(height + 1));
    for (let row = 0; row < height; row++) starts[row + 1] = starts[row] + (sheet.rows[row]?.length ?? 0);
    const kinds = (this.kinds = new Uint8Array(starts[height]));
    sheet.rows.forEach((cells, row) => cells && this.noteKinds(cells, starts[row]));
    this.effortLeft = LEAST_EFFORT + EFFORT_PER_CELL * kinds.length;
    const rows: View = (this.rows = {
      kind: (row, column) => {
        this.effortLeft--;
        const isInside = row >= 0 && row < height && column >= 0 && column < starts[row + 1] - starts[row];
        return isInside ? kinds[starts[row] + column] : BLANK;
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
    const { kinds, starts } = this;
    for (let row = Math.max(top, 0); row < Math.min(top + height, starts.length - 1); row++) {
      const end = Math.min(starts[row] + left + width, starts[row + 1]);
      for (let cell = starts[row] + Math.max(left, 0); cell < end; cell++)
        if (kinds[cell]) kinds[cell] |= TAKEN;
    }
  }

  /** Visits, in reading order, each filled cell that is not taken when its turn comes. */
  forEachFree(visit: (row: number, column: number, kind: number) => void): void {
    const { kinds, starts } = this;
    for (let row = 0; row < starts.length - 1; row++) {
      for (let cell = starts[row]; cell < starts[row + 1]; cell++)
        if (isFree(kinds[cell]) && !this.exhausted) visit(row, cell - starts[row], kinds[cell]);
    }
  }

  /** Visits, in reading order, each filled cell outside some areas. */
  forEachOutside(areas: Area[], visit: (row: number, column: number, kind: number) => void): void {
    const boxes = areas.filter(({ sheet }) => sheet === this.sheet.name);
    const edges = boxes.flatMap(({ top, height }) => [top, top + height]).sort((a, b) => b - a);
    let across: Box[] = [];
    const { kinds, starts } = this;
    for (let row = 0; row < starts.length - 1; row++) {
      while (edges.length > 0 && edges[edges.length - 1] <= row) {
        edges.pop();
        across = boxes
          .filter(({ top, height }) => row >= top && row < top + height)
          .sort((a, b) => a.left - b.left);
      }
      const start = starts[row];
      const width = starts[row + 1] - start;
      for (let column = 0, next = 0; column < width; column++) {
        for (; next < across.length && across[next].left <= column; next++)
          column = Math.max(column, across[next].left + across[next].width);
        if (column < width && kinds[start + column]) visit(row, column, kinds[start + column]);
      }
    }
  }

  private noteKinds(cells: (CellValue | undefined)[], start: number): void {
    const { kinds } = this;
    for (let column = 0; column < cells.length; column++) {
      const value = cells[column];
      if (typeof value === "number") kinds[start + column] = NUMBER;
      else if (typeof value === "string") kinds[start + column] = this.textKind(value);
      else if (value !== null && value !== undefined)
        kinds[start + column] = typeof value === "object" && "date" in value ? DATE : FAULT;
    }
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
