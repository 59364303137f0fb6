import { areaAddress } from "../cells/address";
import {
  cellAt,
  DAYS_FROM_1900_TO_1904,
  type Area,
  type Book,
  type CellValue,
  type Sheet,
} from "../cells/book";
import { ownSheetMark } from "../cells/own-sheet";
import { sheetOf } from "../read/areas";
import type { Block, Report, ReportCell } from "../report/report";
import { STYLES } from "../report/theme";
import { parseReference, referenceFormula } from "./reference";

// What a model's changing cells held before a plan was put in them, kept on a plain sheet so that anyone can put it
// back. Under the heading, each range has a line with its reference, its height and its width, and then its cells.
// A formula is kept as its text, and text is kept in quotation marks.

const FORMAT = 1;
const TITLE = "Earlier values of the changing cells, format";
const HEADING_ROWS = 5;

/** The rows that tell such a sheet from any other, and hold its first reference. */
export const EARLIER_HEAD = { top: 0, left: 0, height: HEADING_ROWS + 1, width: 4 };

export interface EarlierHead {
  /** When the values were replaced, in milliseconds. */
  time: number;
  /** The first range. */
  area: Area;
  /** Set where a later release wrote the sheet. */
  isNewer: boolean;
}

function kept(book: Book, value: CellValue, formula: string | undefined): ReportCell {
  if (formula !== undefined) return formula;
  if (typeof value === "string") return `"${value}"`;
  if (typeof value !== "object" || value === null) return value;
  return "error" in value ? value.error : value.date - (book.date1904 ? DAYS_FROM_1900_TO_1904 : 0);
}

export function earlierValuesReport(book: Book, areas: Area[], time: Date): Report {
  const heading = [
    ownSheetMark("analysis"),
    `${TITLE} ${FORMAT}`,
    time.toISOString(),
    'These values were replaced by a plan. "Restore" in the NCPA pane puts them back. Delete this sheet if they are not needed.',
  ];
  const blocks: Block[] = [{ top: 0, left: 0, rows: heading.map((text) => [text]) }];
  const formats = [{ box: { top: 1, left: 0, height: 1, width: 1 }, style: STYLES.title }];
  let top = HEADING_ROWS;
  for (const area of areas) {
    const sheet = sheetOf(book, area);
    const { height, width } = area;
    const rows = Array.from({ length: height }, (_, r) =>
      Array.from({ length: width }, (_, c) =>
        kept(
          book,
          cellAt(sheet, area.top + r, area.left + c),
          sheet.formulas?.[area.top + r]?.[area.left + c],
        ),
      ),
    );
    const reference = { formula: `=${referenceFormula(area)}`, value: height };
    blocks.push(
      { top, left: 0, rows: [[areaAddress(area), reference, height, width]] },
      { top: top + 1, left: 0, rows },
    );
    top += height + 2;
  }
  return { name: "Earlier values", blocks, formats, columnWidths: [24], charts: [], gridlines: true };
}

/** Null for any other sheet. */
export function readEarlierHead(sheet: Sheet): EarlierHead | null {
  const title = cellAt(sheet, 1, 0);
  const area = parseReference(sheet.formulas?.[HEADING_ROWS]?.[1]);
  if (typeof title !== "string" || !title.startsWith(TITLE) || !area) return null;
  const time = Date.parse(String(cellAt(sheet, 2, 0))) || 0;
  return { time, area, isNewer: Number(title.slice(TITLE.length)) > FORMAT };
}

function restored(value: CellValue): ReportCell {
  if (typeof value === "object") return value && "date" in value ? value.date : "";
  if (typeof value !== "string") return value;
  return value.startsWith('"') ? value.slice(1, -1) : { formula: value, value: "" };
}

/** The ranges as they lie now, with what goes back into them; null if one was deleted or has changed its size. */
export function readEarlierValues(sheet: Sheet): { area: Area; rows: ReportCell[][] }[] | null {
  const ranges = [];
  for (let top = HEADING_ROWS; top < sheet.rows.length;) {
    const area = parseReference(sheet.formulas?.[top]?.[1]);
    if (!area || area.height !== cellAt(sheet, top, 2) || area.width !== cellAt(sheet, top, 3)) return null;
    const rows = Array.from({ length: area.height }, (_, r) =>
      Array.from({ length: area.width }, (_, c) => restored(cellAt(sheet, top + 1 + r, c))),
    );
    ranges.push({ area, rows });
    top += area.height + 2;
  }
  return ranges;
}
