import type { Box } from "../cells/book";

/** A string is always text, whatever it looks like. A formula is English with its "=", and brings its value. */
export type ReportCell = string | number | boolean | null | { formula: string; value: string | number };

/** A rectangle of cells; every row has the same length. */
export interface Block {
  top: number;
  left: number;
  rows: ReportCell[][];
  /** What the cells are to a reader, for showing a report as text. A block with no role is left out there. */
  role?: "title" | "heading" | "prose" | "facts" | "table";
  /** How many of a table's last rows are totals. */
  totals?: number;
  /** The columns of a table that the text form leaves out. */
  sheetOnly?: number[];
}

/** How cells look. Colours are `#RRGGBB`; what is left out stays as it is. */
export interface Style {
  bold?: boolean;
  italic?: boolean;
  size?: number;
  color?: string;
  fill?: string;
  align?: "left" | "center" | "right";
  /** Steps in from the edge that `align` names. */
  indent?: number;
  verticalAlign?: "top" | "center";
  wrap?: boolean;
  /** Joins the cells of each row into one, for a line of prose. */
  mergeAcross?: boolean;
  /** In points. Excel does not fit a row to merged text by itself. */
  rowHeight?: number;
  /** The colour of a thin line above, or below, the box. */
  lineAbove?: string;
  lineBelow?: string;
  /** The colour of thin lines around every cell of the box. */
  grid?: string;
  numberFormat?: string;
  /** Hides the rows of the box. */
  hidden?: boolean;
}

export interface Format {
  box: Box;
  style: Style;
}

export interface Series {
  name: string;
  /** One row or one column of the report. */
  values: Box;
  /** The category labels or, in a scatter chart, the x values. */
  categories: Box;
  color: string;
  /** In a scatter chart: joins the points by a line instead of marking them. */
  line?: boolean;
}

/** Bars run from the first category at the top, category labels stay clear of negative bars, and several series have a legend below. */
export interface Chart {
  type: "columnClustered" | "columnStacked" | "barClustered" | "barStacked" | "scatter";
  title: string;
  /** What the chart shows, for those who cannot see it. */
  description?: string;
  categoryTitle?: string;
  valueTitle?: string;
  /** Fixes the ends of the value axis. */
  valueRange?: [number, number];
  /** Fixes the ends of a scatter chart's x axis. */
  categoryRange?: [number, number];
  /** The number format of the value axis; without it, the axis takes that of the cells. */
  valueFormat?: string;
  series: Series[];
  /** The cells that the chart covers. */
  place: Box;
}

/** One new sheet, as plain data. Excel and the xlsx writer each turn it into the real thing. */
export interface Report {
  /** The name wished for; the writer makes it legal and unique. */
  name: string;
  blocks: Block[];
  /** Applied in order, so a later format refines an earlier one. */
  formats: Format[];
  /** In characters, from column A on. */
  columnWidths: number[];
  charts: Chart[];
  gridlines: boolean;
  /** The row, from 0, that heads every later page in print. */
  repeatedRow?: number;
  /** Hidden names of the sheet's own: a range on it, or a formula without its "=". */
  names?: { name: string; refersTo: Box | string }[];
  /** A table with its header, which gets filter buttons. */
  filter?: Box;
}

/** What a cell shows: for a formula, its value. */
export function shownValue(cell: ReportCell): string | number | boolean | null {
  return typeof cell === "object" && cell !== null ? cell.value : cell;
}

/** On a result or an analysis: the line under the title, left empty for saying that the sheet is out of date. */
export const STATUS_CELL: Box = { top: 2, left: 0, height: 1, width: 1 };
