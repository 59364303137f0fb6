import ExcelJS from "exceljs";
import type { Formula } from "../formulas/formula";
import { boxText, isCell, WHOLE_SHEET } from "../workbook/box";
import { ROW_HEIGHT, type Sheet } from "../workbook/sheet";
import { isError, type Value } from "../workbook/value";
import type { Workbook } from "../workbook/workbook";
import { toFile } from "./file-formula";
import { once, POINTS_A_CHARACTER, styleToFile } from "./file-style";
import { escapeXml, Package } from "./package";
import { writeCharts } from "./write-charts";

const STATES: Record<string, ExcelJS.WorksheetState> = {
  Visible: "visible",
  Hidden: "hidden",
  VeryHidden: "veryHidden",
};

/** Files know only the older errors. */
function fileValue(value: Value): ExcelJS.CellValue {
  if (!isError(value)) return value;
  return { error: /BUSY|SPILL/.test(value.error) ? "#VALUE!" : value.error } as ExcelJS.CellErrorValue;
}

/** Excel reads a plain formula in a file the old way, one cell of each range, so the others are array formulas. */
function fileFormula(formula: Formula): ExcelJS.CellValue {
  const shown = formula.shown();
  const array = formula.spansArrays || !isCell(shown) ? { shareType: "array", ref: boxText(shown) } : {};
  const result = fileValue(formula.sheet.value(formula.row, formula.column));
  return { formula: toFile(formula.text), result, ...array } as ExcelJS.CellFormulaValue;
}

async function writeSheet(sheet: Sheet, file: ExcelJS.Workbook): Promise<void> {
  const views = [{ showGridLines: sheet.showGridlines }];
  const target = file.addWorksheet(sheet.name, { state: STATES[sheet.visibility], views });
  const cell = (row: number, column: number): ExcelJS.Cell => target.getCell(row + 1, column + 1);
  const style = once(styleToFile);
  for (const [column, look] of sheet.columnStyles) target.getColumn(column + 1).style = style(look);
  for (const [column, width] of sheet.columnWidths)
    target.getColumn(column + 1).width = width / POINTS_A_CHARACTER;
  for (const [row, height] of sheet.rowHeights) target.getRow(row + 1).height = height;
  for (const row of sheet.hiddenRows.keys()) {
    // The library leaves out a row that has neither cells nor a height.
    Object.assign(target.getRow(row + 1), { hidden: true, height: sheet.rowHeights.get(row) ?? ROW_HEIGHT });
  }
  sheet.values.each(WHOLE_SHEET, (value, row, column) => (cell(row, column).value = fileValue(value)));
  sheet.formulas.each(
    WHOLE_SHEET,
    (formula, row, column) => (cell(row, column).value = fileFormula(formula)),
  );
  sheet.styles.each(WHOLE_SHEET, (look, row, column) => (cell(row, column).style = style(look)));
  for (const box of sheet.merges) target.mergeCellsWithoutStyle(boxText(box));
  if (sheet.protected) await target.protect("", {});
}

function namesXml({ names, sheets }: Workbook): string {
  const elements = names.map(({ name, formula, scope, visible }) => {
    const attributes =
      (scope ? ` localSheetId="${sheets.indexOf(scope)}"` : "") + (visible ? "" : ' hidden="1"');
    return `<definedName name="${escapeXml(name)}"${attributes}>${escapeXml(toFile(formula))}</definedName>`;
  });
  return names.length > 0 ? `<definedNames>${elements.join("")}</definedNames>` : "";
}

export async function writeWorkbook(workbook: Workbook): Promise<Uint8Array> {
  const cells = new ExcelJS.Workbook();
  for (const sheet of workbook.sheets) await writeSheet(sheet, cells);
  const file = new Package(new Uint8Array(await cells.xlsx.writeBuffer()));
  file.replace("xl/workbook.xml", "</sheets>", `</sheets>${namesXml(workbook)}`);
  if (workbook.protected)
    file.replace("xl/workbook.xml", "<sheets>", '<workbookProtection lockStructure="1"/><sheets>');
  workbook.sheets.forEach(({ charts }, index) => writeCharts(file, index + 1, charts));
  return file.bytes(6);
}
