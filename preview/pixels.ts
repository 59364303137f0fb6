import { cellBox, contains, WHOLE_SHEET } from "./host/workbook/box";
import { Ruler, type Rulers } from "./host/workbook/ruler";
import { COLUMN_WIDTH, ROW_HEIGHT, type Sheet } from "./host/workbook/sheet";
import { NORMAL, type Style } from "./host/workbook/style";

export const PIXELS_A_POINT = 4 / 3;

/** About how many characters of a style fit a width in pixels; digits of the standard font take seven each. */
export function characters(width: number, { size }: Style): number {
  return Math.max(1, Math.floor(((width - 4) / 7) * (NORMAL.size / size)));
}

/** Letters are narrower than digits, on the whole. */
const LETTERS_A_DIGIT = 1.1;

function inPixels(sizes: Map<number, number>): Map<number, number> {
  return new Map([...sizes].map(([line, size]) => [line, Math.round(size * PIXELS_A_POINT)]));
}

/** Like Excel, fits a row of no set height to its large or wrapped text, unless that is in merged cells. */
export function pixelRulers(sheet: Sheet): Rulers {
  const columns = new Ruler(inPixels(sheet.columnWidths), COLUMN_WIDTH * PIXELS_A_POINT);
  const heights = new Map(sheet.rowHeights);
  sheet.styles.each(WHOLE_SHEET, (style, row, column) => {
    if ((style.size <= NORMAL.size && !style.wrapText) || sheet.rowHeights.has(row)) return;
    const wraps = style.wrapText && !sheet.merges.some((box) => contains(box, cellBox(row, column)));
    const room = characters(columns.size(column), style) * LETTERS_A_DIGIT;
    const lines = wraps ? Math.ceil(sheet.text(row, column).length / room) : 1;
    const height = (lines * ROW_HEIGHT * style.size) / NORMAL.size;
    if (height > (heights.get(row) ?? ROW_HEIGHT)) heights.set(row, height);
  });
  for (const row of sheet.hiddenRows.keys()) heights.set(row, 0);
  return { rows: new Ruler(inPixels(heights), ROW_HEIGHT * PIXELS_A_POINT), columns };
}
