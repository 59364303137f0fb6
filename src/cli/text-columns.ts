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

/** Splits a table that is too wide into several, each led by the first column. */
export function panels([first, ...others]: TextColumn[], width: number): TextColumn[][] {
  const all = [[first]];
  for (const column of others) {
    const last = all[all.length - 1];
    if (last.length > 1 && spanOf([...last, column]) > width) all.push([first, column]);
    else last.push(column);
  }
  return all;
}
