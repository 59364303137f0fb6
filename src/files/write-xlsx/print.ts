import type { Report } from "../../report/report";
import { ROW_HEIGHT, type Grid } from "./grid";
import { element, escapeXstring, group } from "./xml";

const MARGINS = { left: 0.6, right: 0.6, top: 0.6, bottom: 0.7, header: 0.3, footer: 0.3 };
/** In points, what the margins leave of the paper, be it A4 or Letter: the widest by the shortest. */
const PAPER = { portrait: { width: 526, height: 690 }, landscape: { width: 756, height: 495 } };
/** A sheet wider than this many points prints on its side. */
const WIDEST_UPRIGHT = 950;
/** Excel allows a sheet 1,026. */
const MOST_BREAKS = 100;

/** The rows that start a page, chosen between sections so that no chart or table is cut. They end at a table longer than a page. */
function pageBreaks({ charts }: Report, { rows }: Grid, pageHeight: number): number[] {
  const isBlank = (r: number): boolean =>
    !rows[r] && !charts.some(({ place }) => r >= place.top && r < place.top + place.height);
  const end = Math.max(rows.length, ...charts.map(({ place }) => place.top + place.height));
  const breaks = [0];
  let [filled, lastBlank] = [0, 0];
  for (let r = 0; r < end && breaks.length <= MOST_BREAKS; r++) {
    if (isBlank(r)) lastBlank = r;
    filled += rows[r]?.hidden ? 0 : (rows[r]?.height ?? ROW_HEIGHT);
    if (filled <= pageHeight) continue;
    if (lastBlank < breaks[breaks.length - 1] + 1) break;
    breaks.push(lastBlank + 1);
    [filled, r] = [0, lastBlank];
  }
  return breaks.slice(1);
}

/** One page wide, with the sheet's name and the page's number at the foot. */
export function printSettings(report: Report, grid: Grid): string {
  const width = report.columnWidths.reduce((sum, characters) => sum + (characters * 7 + 5) * 0.75, 0);
  const orientation = width > WIDEST_UPRIGHT ? "landscape" : "portrait";
  const paper = PAPER[orientation];
  const breaks = pageBreaks(report, grid, paper.height * Math.max(1, width / paper.width)).map((id) =>
    element("brk", { id, max: 16_383, man: 1 }),
  );
  const counts = { count: breaks.length, manualBreakCount: breaks.length };
  return [
    element("pageMargins", MARGINS),
    element("pageSetup", { fitToHeight: 0, orientation }),
    group("headerFooter", group("oddFooter", escapeXstring("&L&A&R&P / &N"))),
    breaks.length > 0 ? element("rowBreaks", counts, breaks.join("")) : "",
  ].join("");
}
