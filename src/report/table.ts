import type { Box } from "../cells/book";
import { TALLEST_ROW, textWidth, wrappedHeight } from "./measure";
import { numberFormatFor, numberWidth } from "./number-format";
import { rowHeights, type Page } from "./page";
import { shownValue, type Format, type ReportCell, type Style } from "./report";
import { COLORS, STYLES } from "./theme";

export interface Column {
  head: ReportCell;
  /** The number format; by default one that suits the column's numbers. */
  format?: string;
  /** By default right for a column with numbers, and left for text. */
  align?: Style["align"];
  /** For the last column: its sentences run on to the edge of the page instead of widening it. */
  prose?: boolean;
  /** Left out of the text form, which is narrow. */
  sheetOnly?: boolean;
}

export interface TableSpec {
  columns: (string | Column)[];
  /** Short rows are filled with blanks. */
  rows: ReportCell[][];
  /** Rows of totals, set off below the others. */
  totals?: ReportCell[][];
  /** Gives it filter buttons. A sheet can have one such table. */
  filtered?: boolean;
}

/** Beyond these widths text wraps. */
const WIDEST_LABEL = 44;
const WIDEST_TEXT = 30;
/** A longer table with wrapped text has one height for all its rows, which takes one call to Excel. */
const MOST_FITTED_ROWS = 200;

/** In points. A filter's button stands in the lower right corner of its head, and would hide the words there. */
const BUTTON_HEIGHT = 14;

/** The width in which a head breaks no word, and takes about three lines at most. */
function headWidth({ head }: Column): number {
  const text = String(shownValue(head) ?? "");
  return (
    text.split(/\s/).reduce((most, word) => Math.max(most, textWidth(word)), textWidth(text) / 2.5) * 1.06 + 2
  );
}

/** A table at its place on a sheet. Its rows count from the first below the header. */
export class Table {
  /** The header, the rows and the totals. */
  readonly cells: ReportCell[][];
  readonly header: Box;
  /** The rows, without header and totals. */
  readonly body: Box;
  private readonly columns: Column[];
  private readonly filtered: boolean;

  constructor(top: number, { columns, rows, totals = [], filtered = false }: TableSpec) {
    this.filtered = filtered;
    this.columns = columns.map((column) => (typeof column === "string" ? { head: column } : column));
    const filled = [...rows, ...totals].map((row) => this.columns.map((_, column) => row[column] ?? null));
    this.cells = [this.columns.map(({ head }) => head), ...filled];
    this.header = { top, left: 0, height: 1, width: columns.length };
    this.body = { ...this.header, top: top + 1, height: rows.length };
  }

  /** One column of the body, or several. */
  column(left: number, width = 1): Box {
    return { ...this.body, left, width };
  }

  /** One row, by default without its label. */
  row(row: number, left = 1, width = this.body.width - left): Box {
    return { top: this.body.top + row, left, height: 1, width };
  }

  cell(row: number, column: number): Box {
    return this.row(row, column, 1);
  }

  /** Fills a cell later, for a formula over what stands further down. */
  set(row: number, column: number, cell: ReportCell): void {
    this.cells[row + 1][column] = cell;
  }

  /** Widens the page's columns to hold the table, and gives the style of each. */
  fit(page: Page): Style[] {
    page.endTable(this.columns.length);
    return this.columns.map((column, left) => {
      const values = this.cells.slice(1).map((row) => shownValue(row[left]));
      const numeric = values.some((value) => typeof value === "number");
      const align = column.align ?? (numeric && left > 0 ? "right" : "left");
      const style: Style = align === "left" && left > 0 ? { align, indent: 1 } : { align };
      if (numeric || column.format) style.numberFormat = column.format ?? numberFormatFor(values);
      if (column.prose) return { ...style, wrap: true };

      const widest = left === 0 ? WIDEST_LABEL : WIDEST_TEXT;
      let text = 0;
      let number = 0;
      for (const value of values) {
        if (typeof value === "string") text = Math.max(text, textWidth(value) + 2 + 2 * (style.indent ?? 0));
        if (typeof value === "number")
          number = Math.max(number, numberWidth(value, style.numberFormat ?? "") + 1);
      }
      page.widen(left, Math.max(number, Math.min(widest, Math.max(text, headWidth(column)))));
      return text > widest ? { ...style, wrap: true } : style;
    });
  }

  /** The table's formats, once the page has its widths. */
  formats(page: Page, styles: Style[]): Format[] {
    const whole = { ...this.header, height: this.cells.length };
    const formats = this.columnFormats(styles);
    const widths = this.columns.map((_, left) => page.width(left));
    const last = this.columns.length - 1;
    if (this.columns[last].prose) {
      const sentences = { ...whole, ...page.toEdge(last) };
      formats.push({ box: sentences, style: { mergeAcross: true } });
      widths[last] = page.widthOf(sentences);
      whole.width = last + sentences.width;
    }
    if (styles.some(({ wrap }) => wrap)) {
      formats.push({ box: whole, style: { verticalAlign: "top" } }, ...this.wrappedRows(widths, styles));
    }
    const totals = {
      ...whole,
      top: this.body.top + this.body.height,
      height: whole.height - 1 - this.body.height,
    };
    const headerHeight = this.rowHeight(
      0,
      widths,
      styles.map((style) => ({ ...style, ...STYLES.header })),
    );
    return [
      ...formats,
      { box: totals, style: { ...STYLES.total, lineAbove: COLORS.rule } },
      {
        box: { ...whole, height: 1 },
        style: {
          ...STYLES.header,
          ...(this.filtered && { verticalAlign: "top" }),
          rowHeight: Math.min(TALLEST_ROW, headerHeight + (this.filtered ? BUTTON_HEIGHT : 3)),
        },
      },
      { box: { ...whole, top: whole.top + whole.height - 1, height: 1 }, style: { lineBelow: COLORS.rule } },
    ];
  }

  private rowHeight(row: number, widths: number[], styles: Style[]): number {
    return this.cells[row].reduce<number>((most, cell, left) => {
      if (!styles[left].wrap) return most;
      return Math.max(most, wrappedHeight(String(shownValue(cell) ?? ""), widths[left], styles[left]));
    }, 0);
  }

  private wrappedRows(widths: number[], styles: Style[]): Format[] {
    const heights = this.cells.slice(1).map((_, row) => this.rowHeight(row + 1, widths, styles));
    if (heights.length > MOST_FITTED_ROWS) heights.fill(heights.reduce((a, b) => Math.max(a, b)));
    return rowHeights(this.body.top, heights);
  }

  /** Neighbours with one style share a format, since each format is a call to Excel. */
  private columnFormats(styles: Style[]): Format[] {
    const formats: Format[] = [];
    styles.forEach((style, left) => {
      const last = formats.at(-1);
      if (last && JSON.stringify(last.style) === JSON.stringify(style)) last.box.width++;
      else formats.push({ box: { top: this.header.top, left, height: this.cells.length, width: 1 }, style });
    });
    return formats;
  }
}
