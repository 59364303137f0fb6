import { refuse } from "../errors";
import { contains, WHOLE_SHEET } from "./box";
import { checkUnprotected } from "./edit-cells";
import { AXES, moving, relocateCells, shifting, type Axis } from "./relocate";
import type { Area } from "./sheet";
import type { Workbook } from "./workbook";

function shiftLines<T>(lines: Map<number, T>, at: number, count: number): void {
  const later = [...lines].filter(([line]) => line >= at);
  for (const [line] of later) lines.delete(line);
  for (const [line, item] of later) if (line + count >= at) lines.set(line + count, item);
}

function shift(workbook: Workbook, { sheet, box }: Area, axis: Axis, insert: boolean): void {
  checkUnprotected(workbook, sheet);
  const { start, size, crossSize } = AXES[axis];
  relocateCells(workbook, [sheet], shifting(sheet, box, axis, insert));
  const whole = box[crossSize] === WHOLE_SHEET[crossSize];
  if (whole) {
    const count = insert ? box[size] : -box[size];
    shiftLines(axis === "rows" ? sheet.rowHeights : sheet.columnWidths, box[start], count);
    shiftLines(axis === "rows" ? sheet.rowStyles : sheet.columnStyles, box[start], count);
    if (axis === "rows") shiftLines(sheet.hiddenRows, box.top, count);
  }
  const what = whole ? { rows: "Row", columns: "Column" }[axis] : "Cell";
  workbook.announce({ kind: "changed", sheet, box, changeType: what + (insert ? "Inserted" : "Deleted") });
}

/** The new cells look like those above them, or to their left. */
export function insertCells(workbook: Workbook, area: Area, axis: Axis): void {
  const { sheet, box } = area;
  const { start, size } = AXES[axis];
  if (sheet.used(true, { ...box, [start]: WHOLE_SHEET[size] - box[size] })) refuse("InsertDeleteConflict");
  shift(workbook, area, axis, true);
  sheet.styles.each({ ...box, [start]: box[start] - 1, [size]: 1 }, (style, row, column) => {
    sheet.paint(
      { top: row, left: column, height: 1, width: 1, [start]: box[start], [size]: box[size] },
      () => style,
    );
  });
}

export function deleteCells(workbook: Workbook, area: Area, axis: Axis): void {
  shift(workbook, area, axis, false);
}

export function moveCells(workbook: Workbook, from: Area, corner: Area): void {
  const to = { sheet: corner.sheet, box: { ...from.box, top: corner.box.top, left: corner.box.left } };
  if (!contains(WHOLE_SHEET, to.box)) refuse("InvalidArgument");
  const sheets = [...new Set([from.sheet, to.sheet])];
  for (const sheet of sheets) checkUnprotected(workbook, sheet);
  relocateCells(workbook, sheets, moving(from.sheet, from.box, to.sheet, to.box));
  for (const area of [from, to]) workbook.announce({ kind: "changed", ...area, changeType: "RangeEdited" });
}
