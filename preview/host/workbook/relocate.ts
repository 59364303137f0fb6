import { rewriteReferences, type Renaming } from "../formulas/rewrite";
import { cellBox, contains, WHOLE_SHEET, type Box } from "./box";
import type { Grid } from "./grid";
import type { Sheet } from "./sheet";
import type { Relocation, Workbook } from "./workbook";

/** Makes formulas, names, charts and add-ins' ranges follow the cells that they refer to. */
export function followReferences(workbook: Workbook, relocate: Relocation, renaming?: Renaming): void {
  workbook.calculator.relocate(relocate, (text, from, to) =>
    rewriteReferences(text, { workbook, from, to, relocate, renaming }),
  );
  for (const name of workbook.names) {
    name.formula = rewriteReferences(name.formula, { workbook, from: null, to: null, relocate, renaming });
  }
  for (const series of workbook.sheets.flatMap(({ charts }) => charts).flatMap((chart) => chart.series)) {
    series.values &&= relocate(series.values);
    series.categories &&= relocate(series.categories);
  }
  workbook.tables = workbook.tables.flatMap((table) => {
    const area = relocate(table);
    return area ? { ...table, ...area } : [];
  });
  workbook.announce({ kind: "relocated", relocate });
}

function moveItems<T>(sheets: Sheet[], gridOf: (sheet: Sheet) => Grid<T>, relocate: Relocation): void {
  for (const [sheet, taken] of sheets.map((sheet) => [sheet, gridOf(sheet).take()] as const)) {
    taken.each(WHOLE_SHEET, (item, row, column) => {
      const to = relocate({ sheet, box: cellBox(row, column) });
      if (to) gridOf(to.sheet).set(to.box.top, to.box.left, item);
    });
  }
}

/** Moves the cells of these sheets, and all that refers to them. */
export function relocateCells(workbook: Workbook, sheets: Sheet[], relocate: Relocation): void {
  workbook.calculator.withdrawSpills(sheets);
  moveItems(sheets, (sheet) => sheet.values, relocate);
  moveItems(sheets, (sheet) => sheet.styles, relocate);
  const merges = sheets.flatMap((sheet) => sheet.merges.splice(0).map((box) => relocate({ sheet, box })));
  for (const area of merges) area?.sheet.merges.push(area.box);
  followReferences(workbook, relocate);
}

/** Cut and paste: what lay wholly in the block goes with it, and what lay wholly under its new place is lost. */
export function moving(sheet: Sheet, block: Box, toSheet: Sheet, target: Box): Relocation {
  return (area) => {
    const { box } = area;
    if (area.sheet === sheet && contains(block, box)) {
      const [top, left] = [box.top + target.top - block.top, box.left + target.left - block.left];
      return { sheet: toSheet, box: { ...box, top, left } };
    }
    return area.sheet === toSheet && contains(target, box) ? null : area;
  };
}

export const AXES = {
  rows: { start: "top", size: "height", crossStart: "left", crossSize: "width" },
  columns: { start: "left", size: "width", crossStart: "top", crossSize: "height" },
} as const;

export type Axis = keyof typeof AXES;

/** Inserts or deletes a block. A range grows only by what is inserted strictly inside it. */
export function shifting(sheet: Sheet, block: Box, axis: Axis, insert: boolean): Relocation {
  const { start, size, crossStart, crossSize } = AXES[axis];
  const { min, max } = Math;
  const [at, count, limit] = [block[start], block[size], WHOLE_SHEET[size]];
  return (area) => {
    const { box } = area;
    const inBand =
      box[crossStart] >= block[crossStart] &&
      box[crossStart] + box[crossSize] <= block[crossStart] + block[crossSize];
    let [first, end] = [box[start], box[start] + box[size]];
    if (area.sheet !== sheet || !inBand || end <= at || box[size] === limit) return area;
    if (insert) [first, end] = [first >= at ? first + count : first, min(end + count, limit)];
    else [first, end] = [first > at ? max(at, first - count) : first, max(at, end - count)];
    if (end <= first) return null;
    const { top, left, height, width } = box;
    const moved =
      axis === "rows"
        ? { top: first, left, height: end - first, width }
        : { top, left: first, height, width: end - first };
    return { sheet, box: moved };
  };
}
