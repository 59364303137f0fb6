import type { Box } from "../cells/book";
import { wrappedHeight } from "./measure";
import type { Format, Style } from "./report";

const LABEL_WIDTH = 24;
const COLUMN_WIDTH = 13;
/** Prose and charts take the columns that fill about this width: a laptop's window beside the task pane. */
const PAGE_WIDTH = 118;
/** Up to this width they end where the widest table does. */
const WIDEST_PAGE = 165;

/** Formats for the heights of rows from `top` on. Neighbours share one, since each format is a call to Excel. */
export function rowHeights(top: number, heights: number[]): Format[] {
  const formats: Format[] = [];
  heights.forEach((rowHeight, k) => {
    const last = formats.at(-1);
    if (last?.style.rowHeight === rowHeight) last.box.height++;
    else formats.push({ box: { top: top + k, left: 0, height: 1, width: 1 }, style: { rowHeight } });
  });
  return formats;
}

/** The widths of a sheet's columns, which grow with their contents, and the page that they make. */
export class Page {
  private readonly wanted = [LABEL_WIDTH];
  private readonly tableEnds: number[] = [];

  /** Notes that a table ends after so many columns. */
  endTable(columns: number): void {
    this.tableEnds.push(columns);
  }

  widen(column: number, width: number): void {
    this.wanted[column] = Math.max(this.width(column), Math.ceil(width));
  }

  width(column: number): number {
    return this.wanted[column] ?? COLUMN_WIDTH;
  }

  /** How many columns from `left` on come nearest to the width; at least one. */
  span(left: number, width: number): number {
    let count = 1;
    for (let used = this.width(left); used + this.width(left + count) / 2 < width; count++) {
      used += this.width(left + count);
    }
    return count;
  }

  get columns(): number {
    const near = this.tableEnds.filter((width) => this.widthOf({ left: 0, width }) <= WIDEST_PAGE);
    return Math.max(this.span(0, PAGE_WIDTH), ...near);
  }

  widthOf({ left, width }: Pick<Box, "left" | "width">): number {
    let total = 0;
    for (let column = left; column < left + width; column++) total += this.width(column);
    return total;
  }

  /** The widths of the page's columns, and of all that the formats reach. */
  widths(formats: Format[]): number[] {
    const length = formats.reduce((most, { box }) => Math.max(most, box.left + box.width), this.columns);
    return Array.from({ length }, (_, column) => this.width(column));
  }

  /** The columns from `left` to the edge of the page, or beyond it if that would leave no room for a sentence. */
  toEdge(left: number): Pick<Box, "left" | "width"> {
    return { left, width: Math.max(this.columns - left, this.span(left, PAGE_WIDTH / 2)) };
  }

  /** Lets each text, one a row, run from its cell to the edge of the page, and wrap there. */
  paragraphs(top: number, left: number, texts: string[], style: Style): Format[] {
    const box = { top, height: texts.length, ...this.toEdge(left) };
    const room = this.widthOf(box);
    return [
      { box, style: { verticalAlign: "top", ...style, wrap: true, mergeAcross: true } },
      ...rowHeights(
        top,
        texts.map((text) => wrappedHeight(text, room, style)),
      ),
    ];
  }
}
