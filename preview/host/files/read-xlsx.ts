import ExcelJS from "exceljs";
import { strFromU8 } from "fflate";
import { dateToSerial } from "numfmt";
import { parseBox, type Box } from "../workbook/box";
import type { Sheet } from "../workbook/sheet";
import type { Table } from "../workbook/table";
import type { Value } from "../workbook/value";
import { Workbook } from "../workbook/workbook";
import { fromFile } from "./file-formula";
import { once, POINTS_A_CHARACTER, styleFromFile } from "./file-style";
import { all, Package, RELATIONSHIPS } from "./package";
import { readCharts } from "./read-charts";

const WORKBOOK_PART = "xl/workbook.xml";
const VISIBILITY = { visible: "Visible", hidden: "Hidden", veryHidden: "VeryHidden" };

function cellValue(value: ExcelJS.CellValue): Value {
  if (typeof value !== "object" || value === null) return value ?? null;
  if (value instanceof Date) return dateToSerial(value, { ignoreTimezone: true }) ?? null;
  if ("richText" in value) return value.richText.map(({ text }) => text).join("");
  if ("error" in value) return { error: value.error };
  return cellValue("text" in value ? value.text : value.result);
}

function readCells(workbook: Workbook, sheet: Sheet, source: ExcelJS.Worksheet, dynamic: Set<string>): void {
  const style = once(styleFromFile, JSON.stringify);
  const spills: Box[] = [];
  source.eachRow({ includeEmpty: true }, (cells, number) => {
    const row = number - 1;
    if (cells.height && !cells.hidden) sheet.rowHeights.set(row, cells.height);
    if (cells.hidden) sheet.hiddenRows.set(row, "by hand");
    for (let column = 0; column < cells.cellCount; column++) {
      const cell = cells.findCell(column + 1);
      if (!cell || cell.type === ExcelJS.ValueType.Merge) continue;
      if (Object.keys(cell.style).length > 0) sheet.styles.set(row, column, style(cell.style));
      const { shareType, ref } = Object(cell.value) as { shareType?: string; ref?: string };
      const array = shareType === "array" && ref ? parseBox(ref) : null;
      if (array) spills.push(array);
      const fixed = array && !dynamic.has(cell.address) ? array : undefined;
      if (cell.type !== ExcelJS.ValueType.Formula)
        sheet.values.set(row, column, cellValue(cell.value) ?? undefined);
      else workbook.calculator.place(sheet, row, column, fromFile(cell.formula), fixed);
    }
  });
  for (const box of spills) sheet.values.clear(box);
  source.columns?.forEach((column, index) => {
    if (column.isCustomWidth && column.width)
      sheet.columnWidths.set(index, column.width * POINTS_A_CHARACTER);
    if (column.style && Object.keys(column.style).length > 0)
      sheet.columnStyles.set(index, style(column.style));
  });
}

/** The cells whose array formulas spill: a file marks them with metadata. */
function dynamicCells(file: Package, part: string): Set<string> {
  const tags = strFromU8(file.parts[part]).match(/<c [^>]*\bcm=[^>]*>/g) ?? [];
  return new Set(tags.map((tag) => /\br="(\w+)"/.exec(tag)?.[1] ?? ""));
}

function readTables(file: Package, part: string, sheet: Sheet): Table[] {
  return [...file.related(part, "table").values()].flatMap((path) => {
    const root = file.root(path);
    const box = parseBox(root?.getAttribute("ref") ?? "");
    if (!root || !box) return [];
    return {
      name: root.getAttribute("displayName") ?? "",
      sheet,
      box,
      showHeaders: root.getAttribute("headerRowCount") !== "0",
      showTotals: root.getAttribute("totalsRowCount") === "1",
      columns: all(root, "tableColumn").map((column) => column.getAttribute("name") ?? ""),
    };
  });
}

function readLooks(sheet: Sheet, source: ExcelJS.Worksheet): void {
  sheet.merges = source.model.merges.flatMap((address) => parseBox(address) ?? []);
  sheet.visibility = VISIBILITY[source.state];
  sheet.showGridlines = source.views?.[0]?.showGridLines ?? true;
  sheet.protected = Boolean((source as { sheetProtection?: { sheet?: boolean } }).sheetProtection?.sheet);
}

/** The library trips over some drawings, and spells out every cell of a defined name. */
async function loadCells(bytes: Uint8Array): Promise<ExcelJS.Workbook> {
  const file = new Package(bytes);
  for (const part of Object.keys(file.parts))
    if (/^xl\/(drawings|charts)\//.test(part)) delete file.parts[part];
  file.replace(WORKBOOK_PART, /<definedNames>.*<\/definedNames>/s, "");
  // Cells keep their serial numbers, whichever day they count from.
  file.replace(WORKBOOK_PART, /\sdate1904="\w+"/, "");
  const { buffer } = file.bytes(0);
  return new ExcelJS.Workbook().xlsx.load(buffer as ArrayBuffer, {
    ignoreNodes: ["drawing", "tableParts", "dataValidations"],
  });
}

/** Formulas are calculated afresh; the results stored in the file are not trusted. */
export async function readWorkbook(bytes: Uint8Array): Promise<Workbook> {
  const { worksheets } = await loadCells(bytes);
  const workbook = new Workbook(worksheets.map(({ name }) => name));
  const file = new Package(bytes);
  const root = file.root(WORKBOOK_PART);
  const parts = file.related(WORKBOOK_PART, "worksheet");
  const listed = all(root, "sheet").map((element) => ({
    sheet: workbook.sheet(element.getAttribute("name") ?? ""),
    part: parts.get(element.getAttributeNS(RELATIONSHIPS, "id")),
  }));
  for (const { sheet, part } of listed) {
    if (!sheet || !part) continue;
    const source = worksheets[workbook.sheets.indexOf(sheet)];
    readCells(workbook, sheet, source, dynamicCells(file, part));
    readLooks(sheet, source);
    readCharts(file, part, workbook, sheet);
    workbook.tables.push(...readTables(file, part, sheet));
  }
  workbook.date1904 = /1|true/.test(all(root, "workbookPr")[0]?.getAttribute("date1904") ?? "");
  if (all(root, "calcPr")[0]?.getAttribute("calcMode") === "manual") workbook.calculationMode = "Manual";
  workbook.protected = /1|true/.test(all(root, "workbookProtection")[0]?.getAttribute("lockStructure") ?? "");
  workbook.names = all(root, "definedName").map((element) => ({
    name: element.getAttribute("name") ?? "",
    formula: fromFile(element.textContent ?? ""),
    scope: listed[Number(element.getAttribute("localSheetId") ?? -1)]?.sheet ?? null,
    visible: !/1|true/.test(element.getAttribute("hidden") ?? ""),
    comment: "",
  }));
  return workbook;
}
