import stringWidth from "string-width";
import wrapAnsi from "wrap-ansi";

export interface TextColumn {
  /** From the top row down. */
  texts: string[];
  right: boolean;
  width: number;
}

export const GUTTER = "  ";

export function widthOf(texts: string[]): number {
  return texts.reduce((most, text) => Math.max(most, stringWidth(text)), 0);
}

export function wrapped(text: string, width: number): string[] {
  return stringWidth(text) <= width ? [text] : wrapAnsi(text, width, { hard: true }).split("\n");
}

/** One row of the columns, on as many lines as its longest text needs. A header keeps to its last line. */
export function rowLines(columns: TextColumn[], row: number, isHeader = false): string[] {
  const cells = columns.map(({ texts, width }) => wrapped(texts[row], width));
  const height = Math.max(...cells.map((lines) => lines.length));
  return Array.from({ length: height }, (_, k) => {
    const padded = columns.map(({ right, width }, c) => {
      const text = cells[c][isHeader ? k - height + cells[c].length : k] ?? "";
      const padding = " ".repeat(Math.max(0, width - stringWidth(text)));
      return right ? padding + text : text + padding;
    });
    return padded.join(GUTTER).trimEnd();
  });
}

export function rule(columns: TextColumn[]): string {
  return columns.map(({ width }) => "-".repeat(width)).join(GUTTER);
}

export function spanOf(columns: TextColumn[]): number {
  return columns.reduce((sum, { width }) => sum + width + GUTTER.length, -GUTTER.length);
}

export interface Panel {
  columns: TextColumn[];
  /** After the first panel, a row that has only its labels is left out. */
  hasRow(row: number): boolean;
}

/** The first column, and the second too where it takes both to tell the rows apart, as with From and To. */
function labelColumns(columns: TextColumn[], width: number): TextColumn[] {
  const repeats = new Set(columns[0].texts).size < columns[0].texts.length;
  return columns.slice(0, repeats && spanOf(columns.slice(0, 2)) <= width / 2 - GUTTER.length ? 2 : 1);
}

/** Splits a table that is too wide into several, each led by the rows' labels. */
export function panels(columns: TextColumn[], width: number): Panel[] {
  const labels = labelColumns(columns, width);
  const groups: TextColumn[][] = [[]];
  for (const column of columns.slice(labels.length)) {
    const last = groups[groups.length - 1];
    if (last.length > 0 && spanOf([...labels, ...last, column]) > width) groups.push([column]);
    else last.push(column);
  }
  return groups.map((group, k) => ({
    columns: [...labels, ...group],
    hasRow: (row) => k === 0 || row === 0 || group.some(({ texts }) => texts[row] !== ""),
  }));
}
