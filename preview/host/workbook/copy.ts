import { translateFormulaToA1, translateFormulaToR1C1 } from "@borgar/fx";
import { rewriteReferences } from "../formulas/rewrite";
import { boxText, cellBox, WHOLE_SHEET } from "./box";
import { checkUnprotected } from "./edit-cells";
import { addSheet } from "./edit-sheets";
import { compare } from "../formulas/operand";
import type { Area, Sheet } from "./sheet";
import type { Relocation, Workbook } from "./workbook";

function copyName(workbook: Workbook, name: string): string {
  for (let number = 2; ; number++) {
    const suffix = ` (${number})`;
    const candidate = name.slice(0, 31 - suffix.length) + suffix;
    if (!workbook.sheet(candidate)) return candidate;
  }
}

function copyLines<T>(from: Map<number, T>, to: Map<number, T>): void {
  for (const [line, item] of from) to.set(line, item);
}

/** References to the sheet itself go to the copy; those to other sheets stay. */
export function copySheet(workbook: Workbook, sheet: Sheet): Sheet {
  const copy = addSheet(workbook, copyName(workbook, sheet.name));
  const relocate: Relocation = (area) => (area.sheet === sheet ? { ...area, sheet: copy } : area);
  const rewrite = (text: string): string =>
    rewriteReferences(text, { workbook, from: sheet, to: copy, relocate });
  sheet.values.each(WHOLE_SHEET, (value, row, column) => {
    if (!sheet.spills.get(row, column)) copy.values.set(row, column, value);
  });
  sheet.formulas.each(WHOLE_SHEET, ({ text }, row, column) =>
    workbook.calculator.place(copy, row, column, rewrite(text)),
  );
  sheet.styles.each(WHOLE_SHEET, (style, row, column) => copy.styles.set(row, column, style));
  copyLines(sheet.columnStyles, copy.columnStyles);
  copyLines(sheet.rowStyles, copy.rowStyles);
  copyLines(sheet.columnWidths, copy.columnWidths);
  copyLines(sheet.rowHeights, copy.rowHeights);
  copyLines(sheet.hiddenRows, copy.hiddenRows);
  Object.assign(copy, {
    merges: [...sheet.merges],
    showGridlines: sheet.showGridlines,
    protected: sheet.protected,
  });
  copy.charts = sheet.charts.map(({ series, ...chart }) => ({
    ...structuredClone(chart),
    id: workbook.newId(),
    series: series.map(({ values, categories, ...look }) => ({
      ...structuredClone(look),
      values: values && relocate(values),
      categories: categories && relocate(categories),
    })),
  }));
  const names = workbook.names.filter(({ scope }) => scope === sheet);
  workbook.names.push(...names.map((name) => ({ ...name, scope: copy, formula: rewrite(name.formula) })));
  return copy;
}

function corner(row: number, column: number): string {
  return boxText(cellBox(row, column));
}

/** Sorting copies contents to other rows: references to them do not follow, and no change is announced. */
export function sortRows(workbook: Workbook, area: Area, key: number, descending: boolean): void {
  const { sheet, box } = area;
  checkUnprotected(workbook, sheet);
  const rows = sheet.read(box).map((values, index) => ({
    row: box.top + index,
    values,
    formulas: values.map((_, column) => sheet.formulas.get(box.top + index, box.left + column)?.text),
  }));
  const filled = rows.filter(({ values }) => values[key] !== null);
  filled.sort((a, b) => compare(a.values[key], b.values[key]) * (descending ? -1 : 1));
  [...filled, ...rows.filter(({ values }) => values[key] === null)].forEach((from, index) =>
    from.values.forEach((value, offset) => {
      const [row, column, formula] = [box.top + index, box.left + offset, from.formulas[offset]];
      workbook.calculator.vacate(sheet, row, column);
      sheet.values.set(row, column, value ?? undefined);
      if (!formula) return;
      const relative = translateFormulaToR1C1(formula, corner(from.row, column));
      workbook.calculator.place(sheet, row, column, translateFormulaToA1(relative, corner(row, column)));
    }),
  );
  workbook.calculator.touch(area);
  workbook.announce({ kind: "sorted", ...area });
}
