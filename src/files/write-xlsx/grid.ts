import type { Box } from "../../cells/book";
import type { Format, Report, ReportCell, Style } from "../../report/report";

export interface GridRow {
  cells: (ReportCell | undefined)[];
  /** Cells that look alike share one object. */
  styles: (Style | undefined)[];
  height?: number;
  hidden?: boolean;
}

/** A report cell by cell, as a file needs it. Rows with nothing in them are holes. */
export class Grid {
  readonly rows: (GridRow | undefined)[] = [];
  readonly merges: Box[] = [];

  constructor({ blocks, formats }: Report) {
    for (const { top, left, rows } of blocks) {
      rows.forEach((cells, r) => {
        const row = this.row(top + r);
        cells.forEach((cell, c) => (row.cells[left + c] = cell));
      });
    }
    for (const format of formats) this.apply(format);
  }

  /** The cells of a box, row by row. */
  cellsIn({ top, left, height, width }: Box): ReportCell[] {
    return Array.from(
      { length: height * width },
      (_, k) => this.rows[top + Math.floor(k / width)]?.cells[left + (k % width)] ?? null,
    );
  }

  private row(index: number): GridRow {
    return (this.rows[index] ??= { cells: [], styles: [] });
  }

  private apply({ box, style }: Format): void {
    const { mergeAcross, rowHeight, hidden, lineAbove, lineBelow, ...look } = style;
    for (let top = box.top; top < box.top + box.height; top++) {
      if (rowHeight !== undefined) this.row(top).height = rowHeight;
      if (hidden !== undefined) this.row(top).hidden = hidden;
      if (mergeAcross && box.width > 1) this.merges.push({ ...box, top, height: 1 });
    }
    this.refine(box, look);
    this.refine({ ...box, height: 1 }, { lineAbove });
    this.refine({ ...box, top: box.top + box.height - 1, height: 1 }, { lineBelow });
  }

  private refine({ top, left, height, width }: Box, look: Style): void {
    const changes = Object.entries(look).filter(([, value]) => value !== undefined);
    if (changes.length === 0) return;
    const refined = new Map<Style | undefined, Style>();
    for (let r = top; r < top + height; r++) {
      const { styles } = this.row(r);
      for (let c = left; c < left + width; c++) {
        if (!refined.has(styles[c])) refined.set(styles[c], { ...styles[c], ...Object.fromEntries(changes) });
        styles[c] = refined.get(styles[c]);
      }
    }
  }
}
