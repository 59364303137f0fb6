import { describeNotice, type Notice } from "../model/notice";
import type { Box } from "../cells/book";
import { ownSheetMark, type OwnSheetKind } from "../cells/own-sheet";
import { textWidth } from "./measure";
import { numberFormatFor, numberWidth } from "./number-format";
import { Page } from "./page";
import {
  shownValue,
  type Block,
  type Chart,
  type Format,
  type Report,
  type ReportCell,
  type Style,
} from "./report";
import { Table, type TableSpec } from "./table";
import { COLORS, STYLES, TONES, type Tone } from "./theme";

export type ChartSpec = Omit<Chart, "place">;

/** Rows kept free for charts. */
export interface Band {
  top: number;
  height: number;
}

/** A line of a list of names and values. */
export interface Fact {
  label: string;
  value: ReportCell;
  format?: string;
  note?: string;
}

const CHART_ROWS = 17;
/** A table with more rows may not fit a printed page. */
export const PAGE_ROWS = 45;

/** The rows that a chart needs to be legible: bars need more as they grow in number. */
function chartRows({ type, series }: ChartSpec): number {
  if (!type.startsWith("bar") || series.length === 0) return CHART_ROWS;
  const { height, width } = series[0].categories;
  const rowsEach = type === "barClustered" ? Math.max(1, 0.7 * series.length) : 1.2;
  return Math.max(CHART_ROWS - 3, Math.ceil(8 + height * width * rowsEach));
}

/** Lays out a sheet from the top down. Each part takes rows of its own, so nothing covers anything else. */
export class SheetBuilder {
  /** The first row that is still free. */
  row = 0;
  private readonly page = new Page();
  private readonly blocks: Block[] = [];
  private readonly tables: Table[] = [];
  // Wrapping and the charts' places depend on the column widths, which are known only at the end.
  private readonly formats: ((columnStyles: Style[][]) => Format[])[] = [];
  private readonly bands: { band: Band; charts: ChartSpec[] }[] = [];
  private titleRow?: number;
  private filter?: Box;
  private inText = true;
  private gapOwed = false;

  /** With a `kind`, A1 carries the mark of a sheet that the product wrote. */
  constructor(
    private readonly name: string,
    private readonly kind?: OwnSheetKind,
  ) {
    if (kind) this.format(this.put([[ownSheetMark(kind)]]), STYLES.mark);
  }

  /** On a result or an analysis, the line under the title is kept free: it is `STATUS_CELL`. */
  title(text: string): void {
    this.titleRow = this.paragraph(text, "title", STYLES.title).top;
    if (this.kind !== "result" && this.kind !== "analysis") return;
    const top = this.row++;
    this.formats.push(() => this.page.paragraphs(top, 0, [""], TONES.warning));
  }

  heading(text: string): void {
    this.gap();
    this.paragraph(text, "heading", STYLES.heading);
  }

  /** A paragraph as wide as the page. Gives its cell. */
  prose(text: ReportCell, tone: Tone = "plain"): Box {
    return this.paragraph(text, "prose", TONES[tone]);
  }

  /** The notices under a heading of their own; nothing if there are none. */
  notices(notices: Notice[], heading = "Notices"): void {
    if (notices.length > 0) this.heading(heading);
    for (const notice of notices) this.prose(`• ${describeNotice(notice)}`);
  }

  /** Names and values, each with an optional sentence beside it. Gives the values' cells. */
  facts(facts: Fact[]): Box {
    const rows = facts.map(({ label, value, note }) => [label, value, note ?? null]);
    const values = { ...this.put(rows, "facts"), left: 1, width: 1 };
    this.format({ ...values, left: 0, width: 2 }, { align: "left", verticalAlign: "top" });
    this.format(values, { bold: true });
    facts.forEach(({ label, value, format }, k) => {
      const shown = shownValue(value);
      const numberFormat = format ?? numberFormatFor([shown]);
      const width =
        typeof shown === "number" ? numberWidth(shown, numberFormat) : textWidth(String(shown ?? ""));
      if (typeof shown === "number")
        this.format({ ...values, top: values.top + k, height: 1 }, { numberFormat });
      this.page.widen(0, Math.min(60, textWidth(label) + 2));
      this.page.widen(1, Math.min(60, width * 1.06 + 1));
    });
    const notes = facts.map(({ note }) => note ?? "");
    if (notes.some(Boolean)) {
      this.formats.push(() =>
        this.page.paragraphs(values.top, 2, notes, { color: COLORS.muted, align: "left", indent: 1 }),
      );
    }
    return values;
  }

  /** A table from column A on. Another table that follows at once is set off by a blank row. */
  table(spec: TableSpec): Table {
    if (this.gapOwed) this.gap();
    const table = new Table(this.row, spec);
    const index = this.tables.push(table) - 1;
    this.put(table.cells, "table");
    if (spec.totals) this.blocks[this.blocks.length - 1].totals = spec.totals.length;
    this.formats.push((columnStyles) => table.formats(this.page, columnStyles[index]));
    const sheetOnly = spec.columns.flatMap((column, c) =>
      typeof column !== "string" && column.sheetOnly ? c : [],
    );
    if (sheetOnly.length > 0) this.blocks[this.blocks.length - 1].sheetOnly = sheetOnly;
    if (spec.filtered) this.filter = { ...table.header, height: 1 + table.body.height };
    this.gapOwed = true;
    return table;
  }

  /** Keeps rows free for charts whose cells stand further down, or for charts taller than usual. */
  band(height = CHART_ROWS): Band {
    this.gap();
    const band = { top: this.row, height };
    this.row += height;
    this.gapOwed = true;
    return band;
  }

  /** One chart as wide as the page, or two side by side. */
  charts(charts: ChartSpec[], band = this.band(Math.max(...charts.map(chartRows)))): void {
    this.bands.push({ band, charts });
  }

  /** Cells as they are, from column A on, for a layout that the other methods do not give. */
  put(rows: ReportCell[][], role?: Block["role"]): Box {
    const box = { top: this.row, left: 0, height: rows.length, width: rows[0]?.length ?? 0 };
    if (box.width > 0)
      this.blocks.push({ top: box.top, left: 0, rows, ...(role && this.inText && { role }) });
    this.row += rows.length;
    this.gapOwed = false;
    return box;
  }

  format(box: Box, style: Style): void {
    this.formats.push(() => [{ box, style }]);
  }

  /** Makes a column at least so many characters wide. */
  widen(column: number, width: number): void {
    this.page.widen(column, width);
  }

  gap(): void {
    this.row++;
    this.gapOwed = false;
  }

  /** What `write` lays out is for the sheet alone, such as a chart's data: the text form leaves it out. */
  sheetOnly<T>(write: () => T): T {
    const before = this.inText;
    this.inText = false;
    const written = write();
    this.inText = before;
    return written;
  }

  finish(): Report {
    const columnStyles = this.tables.map((table) => table.fit(this.page));
    const formats = this.formats
      .flatMap((make) => make(columnStyles))
      .filter(({ box }) => box.height * box.width > 0);
    // A repeated row heads every later page, so a table's header will do only if no other table follows.
    const last = this.tables.at(-1);
    return {
      name: this.name,
      blocks: this.blocks,
      formats,
      columnWidths: this.page.widths(formats),
      charts: this.bands
        .sort((a, b) => a.band.top - b.band.top)
        .flatMap(({ band, charts }) => this.place(charts, band)),
      gridlines: false,
      repeatedRow: last && last.body.height > PAGE_ROWS ? last.header.top : this.titleRow,
      filter: this.filter,
    };
  }

  private paragraph(text: ReportCell, role: Block["role"], style: Style): Box {
    const box = this.put([[text]], role);
    this.formats.push(() =>
      this.page.paragraphs(box.top, 0, [String(shownValue(text) ?? "")], {
        verticalAlign: "center",
        ...style,
      }),
    );
    return box;
  }

  private place(charts: ChartSpec[], band: Band): Chart[] {
    const { page } = this;
    let left = 0;
    return charts.map((chart, k) => {
      const rest = page.widthOf({ left, width: page.columns - left });
      const place = { ...band, left, width: page.span(left, rest / (charts.length - k)) };
      left += place.width;
      return { ...chart, place };
    });
  }
}
