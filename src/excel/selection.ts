import { MAX_LANES } from "../model/limits";
import { InputError } from "../model/notice";
import { areaAddress, parseArea, SHEET_COLUMNS, SHEET_ROWS } from "../cells/address";
import type { Area, Book, Box } from "../cells/book";
import { withBorder } from "../stored/lines";
import type { Control } from "../worker/client";
import { BOX_PROPERTIES, boxOf, cellCount, intersect, rangeOf, run, runRead } from "./batch";
import { WorkbookError } from "./faults";
import { FORMULA_CELLS, readAreas } from "./read-book";

/** How far from a selection its labels, margins and title are looked for. */
const SURROUNDINGS = 6;

/** Supplies and demands may have their names, and a list's column its two ends, on the far side of a table. */
function surroundings(area: Area): Area {
  const near = withBorder(area, SURROUNDINGS);
  const leftwards = area.width <= 2 ? { left: 0, width: near.left + near.width } : {};
  const upwards = area.height <= 2 ? { top: 0, height: near.top + near.height } : {};
  const far = { ...near, ...leftwards, ...upwards };
  return cellCount([far]) <= 2 * MAX_LANES ? far : near;
}

/** Whole columns or rows end with the sheet's values. Any other selection stays, as its blanks may be closed lanes. */
function cut(area: Area, used: Box | null): Area | null {
  const rows = area.height === SHEET_ROWS && used ? { top: used.top, height: used.height } : {};
  const columns = area.width === SHEET_COLUMNS && used ? { left: used.left, width: used.width } : {};
  return intersect(area, used) && { ...area, ...rows, ...columns };
}

function selectedArea(): Promise<Area> {
  return runRead({}, async (context) => {
    const range = context.workbook.getSelectedRange().load(BOX_PROPERTIES);
    const sheet = range.worksheet.load("name");
    const used = sheet.getUsedRangeOrNullObject(true).load(BOX_PROPERTIES);
    await context.sync();
    const selected = { sheet: sheet.name, ...boxOf(range) };
    const area = cut(selected, used.isNullObject ? null : boxOf(used));
    if (area) return area;
    const message = "The selected cells are empty. Select the table, then try again.";
    throw new InputError([{ code: "empty-selection", message, cell: areaAddress(selected) }]);
  });
}

/** The selected cells, the area `around` them, and a book that holds the latter. */
export async function readSelection(
  control: Control = {},
): Promise<{ area: Area; around: Area; book: Book }> {
  const area = await selectedArea();
  const around = surroundings(area);
  const withFormulas = cellCount([around]) <= FORMULA_CELLS;
  return { area, around, book: await readAreas([around], { ...control, withFormulas }) };
}

/** Brings a sheet, by its name or id, to the front, and selects a box on it. */
export function showSheet(key: string, box?: Box): Promise<void> {
  return run(async (context) => {
    const sheet = context.workbook.worksheets.getItem(key).load("visibility");
    await context.sync();
    if (sheet.visibility !== "Visible") throw new WorkbookError("sheet-hidden");
    sheet.activate();
    if (box) rangeOf(sheet, box).select();
    await context.sync();
  });
}

/** A sheet that is written is no less so if it cannot be shown, as when another workbook is in front. */
export async function showNewSheet(id: string): Promise<void> {
  await showSheet(id).catch(() => undefined);
}

/** Selects the cell or range that a notice names. */
export async function selectCell(address: string): Promise<void> {
  const area = parseArea(address);
  if (!area) throw new WorkbookError("gone");
  await showSheet(area.sheet, area);
}
