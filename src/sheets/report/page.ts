import type { Box } from "../book";
import { wrappedHeight } from "./measure";
import type { Format, Style } from "./report";

const LABEL_WIDTH = 24;
const COLUMN_WIDTH = 13;
/** Prose and charts take the columns that fill about this width: a laptop's window beside the task pane. */
const PAGE_WIDTH = 112;

/** The widths of a sheet's columns, which grow with their contents, and the page that they make. */
export class Page {
  private readonly wanted = [LABEL_WIDTH];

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
    return this.span(0, PAGE_WIDTH);
  }

  widthOf({ left, width }: Pick<Box, "left" | "width">): number {
    let total = 0;
    for (let column = left; column < left + width; column++) total += this.width(column);
    return total;
  }

  widths(): number[] {
    return Array.from({ length: Math.max(this.columns, this.wanted.length) }, (_, column) =>
      this.width(column),
    );
  }

  /** Lets each text, one a row, run from its cell to the edge of the page, and wrap there. */
  paragraphs(top: number, left: number, texts: string[], style: Style): Format[] {
    const width = Math.max(this.columns - left, this.span(left, PAGE_WIDTH / 3));
    const box = { top, left, height: texts.length, width };
    const room = this.widthOf(box) - 2 * (style.indent ?? 0);
    const formats: Format[] = [
      { box, style: { verticalAlign: "top", ...style, wrap: true, mergeAcross: true } },
    ];
    // Rows of one height share a format, since each format is a call to Excel.
    texts.forEach((text, k) => {
      const rowHeight = wrappedHeight(text, room, style);
      const last = formats[formats.length - 1];
      if (k > 0 && last.style.rowHeight === rowHeight) last.box.height++;
      else formats.push({ box: { ...box, top: top + k, height: 1 }, style: { rowHeight } });
    });
    return formats;
  }
}
