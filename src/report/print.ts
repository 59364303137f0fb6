import type { Box } from "../cells/book";
import type { Report } from "./report";

/** In points, for a row with no height of its own. */
export const ROW_HEIGHT = 15;
/** In inches. */
export const MARGINS = { left: 0.6, right: 0.6, top: 0.6, bottom: 0.7, header: 0.3, footer: 0.3 };
/** The sheet's name, and the page's number. */
export const FOOTER = { left: "&A", right: "&P / &N" };

/** In points, what the margins leave of the paper, be it A4 or Letter: the widest by the shortest. */
const PAPER = { portrait: { width: 526, height: 690 }, landscape: { width: 756, height: 495 } };
/** A sheet wider than this many points prints on its side. */
const WIDEST_UPRIGHT = 950;
/** In points: room for a repeated row, and for the heading and first rows of a long table. */
const [REPEATED_HEIGHT, LEAST_START] = [30, 150];
/** Excel allows a sheet 1,026. */
const MOST_BREAKS = 100;

/** How a sheet prints. It is always one page wide, and as many tall as it needs. */
export interface PrintLayout {
  orientation: keyof typeof PAPER;
  /** The rows, from 0, that start a page. */
  breaks: number[];
}

/** Each row's height; a blank row, which parts two sections, is a hole. */
function filledRows({ blocks, charts, formats }: Report): (number | undefined)[] {
  const heights: (number | undefined)[] = [];
  const set = ({ top, height }: Pick<Box, "top" | "height">, points: number): void => {
    for (let row = top; row < top + height; row++) heights[row] = points;
  };
  for (const { top, rows } of blocks) set({ top, height: rows.length }, ROW_HEIGHT);
  for (const { place } of charts) set(place, ROW_HEIGHT);
  for (const { box, style } of formats) {
    if (style.hidden || style.rowHeight !== undefined) set(box, style.hidden ? 0 : style.rowHeight!);
  }
  return heights;
}

/** The runs of filled rows, each with its height and that of a gap. Hidden ones are left out. */
function sections(report: Report): { top: number; height: number }[] {
  const heights = filledRows(report);
  const found: { top: number; height: number }[] = [];
  heights.forEach((height = 0, row) => {
    if (heights[row - 1] === undefined) found.push({ top: row, height: row > 0 ? ROW_HEIGHT : 0 });
    found[found.length - 1].height += height;
  });
  return found.filter(({ height }) => height > ROW_HEIGHT);
}

/**
 * Pages start between sections, so that no chart or table is cut. A table longer than a page runs on from where it
 * starts, and since it is not known where it ends in print, the next section starts a page.
 */
function pageBreaks(report: Report, pageHeight: number): number[] {
  const breaks: number[] = [];
  let filled = 0;
  for (const { top, height } of sections(report)) {
    const room = height > pageHeight ? LEAST_START : height;
    if (filled > 0 && filled + room > pageHeight) {
      breaks.push(top);
      filled = REPEATED_HEIGHT;
    }
    filled += height;
  }
  return breaks.slice(0, MOST_BREAKS);
}

export function printLayout(report: Report): PrintLayout {
  const width = report.columnWidths.reduce((sum, characters) => sum + (characters * 7 + 5) * 0.75, 0);
  const orientation = width > WIDEST_UPRIGHT ? "landscape" : "portrait";
  const paper = PAPER[orientation];
  return { orientation, breaks: pageBreaks(report, paper.height * Math.max(1, width / paper.width)) };
}
