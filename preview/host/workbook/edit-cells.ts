import { refuse } from "../errors";
import { cellBox, contains, isCell, isUnbounded, overlaps, type Box } from "./box";
import { interpret } from "./entry";
import type { Area, Sheet } from "./sheet";
import { NORMAL, restyle, type Restyle } from "./style";
import type { Value } from "./value";
import type { Workbook } from "./workbook";

/** Formats, merges, charts and the like: a protected sheet allows none. */
export function checkUnprotected(workbook: Workbook, sheet: Sheet): void {
  workbook.checkWritable();
  if (sheet.protected) refuse("AccessDenied", "The sheet is protected.");
}

function checkUnlocked(workbook: Workbook, { sheet, box }: Area): void {
  workbook.checkWritable();
  if (!sheet.protected) return;
  for (let row = box.top; row < box.top + box.height; row++) {
    for (let column = box.left; column < box.left + box.width; column++) {
      if (sheet.style(row, column).locked) refuse("AccessDenied", "The sheet is protected.");
    }
  }
}

function edited(workbook: Workbook, area: Area, before: Value): void {
  workbook.calculator.touch(area);
  const details = isCell(area.box) ? { before } : {};
  workbook.announce({ kind: "changed", ...area, changeType: "RangeEdited", ...details });
}

function enterCell(workbook: Workbook, sheet: Sheet, row: number, column: number, input: Value): void {
  const { numberFormat } = sheet.style(row, column);
  const entry = interpret(input, numberFormat);
  workbook.calculator.vacate(sheet, row, column);
  if ("formula" in entry) return workbook.calculator.place(sheet, row, column, entry.formula);
  sheet.values.set(row, column, entry.value ?? undefined);
  if (entry.numberFormat && numberFormat === "General") {
    sheet.paint(cellBox(row, column), restyle({ numberFormat: entry.numberFormat }));
  }
}

/**
 * Puts something into each cell as if it were typed; null leaves a cell as it is.
 * Under a filter the hidden rows are skipped, and each run of visible rows starts again at the first input.
 */
export function enter(workbook: Workbook, area: Area, input: (row: number, column: number) => Value): void {
  const { sheet, box } = area;
  checkUnlocked(workbook, area);
  const before = sheet.value(box.top, box.left);
  const merges = sheet.merges.filter((merged) => overlaps(merged, box));
  try {
    for (let row = box.top, from = 0; row < box.top + box.height; row++, from++) {
      if (sheet.hiddenRows.get(row) === "by a filter") from = -1;
      for (let column = box.left; from >= 0 && column < box.left + box.width; column++) {
        const value = input(from, column - box.left);
        if (value !== null && !isCovered(merges, row, column)) enterCell(workbook, sheet, row, column, value);
      }
    }
  } finally {
    edited(workbook, area, before);
  }
}

/** Only the first cell of a merged block holds anything. */
function isCovered(merges: Box[], row: number, column: number): boolean {
  return merges.some((box) => contains(box, cellBox(row, column)) && (row > box.top || column > box.left));
}

function empty(workbook: Workbook, sheet: Sheet, row: number, column: number): void {
  workbook.calculator.vacate(sheet, row, column);
  sheet.values.set(row, column, undefined);
}

export function clearContents(workbook: Workbook, area: Area): void {
  const { sheet, box } = area;
  checkUnlocked(workbook, area);
  const before = sheet.value(box.top, box.left);
  sheet.formulas.each(box, (_, row, column) => empty(workbook, sheet, row, column));
  sheet.values.each(box, (_, row, column) => empty(workbook, sheet, row, column));
  edited(workbook, area, before);
}

export function paint(workbook: Workbook, { sheet, box }: Area, change: Restyle): void {
  checkUnprotected(workbook, sheet);
  sheet.paint(box, change);
}

export function clearFormats(workbook: Workbook, area: Area): void {
  unmerge(workbook, area);
  if (isUnbounded(area.box)) area.sheet.paint(area.box, () => NORMAL);
  area.sheet.styles.clear(area.box);
}

export function unmerge(workbook: Workbook, { sheet, box }: Area): void {
  checkUnprotected(workbook, sheet);
  sheet.merges = sheet.merges.filter((merged) => !overlaps(merged, box));
}

/** Merging throws away all but the first cell's contents, without asking. */
export function merge(workbook: Workbook, area: Area, across: boolean): void {
  const { sheet, box } = area;
  unmerge(workbook, area);
  const rows = Array.from({ length: across ? box.height : 0 }, (_, i) => ({
    ...box,
    top: box.top + i,
    height: 1,
  }));
  const merges = (across ? rows : [box]).filter((merged) => !isCell(merged));
  sheet.merges.push(...merges);
  sheet.values.each(box, (_, row, column) => {
    if (isCovered(merges, row, column)) empty(workbook, sheet, row, column);
  });
  workbook.calculator.touch(area);
}
