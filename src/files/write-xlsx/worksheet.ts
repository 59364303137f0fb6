import { boxAddress, columnLetters } from "../../cells/address";
import { respelled } from "../../cells/formula-parts";
import { ROW_HEIGHT } from "../../report/print";
import type { Report, ReportCell, Style } from "../../report/report";
import { LONGEST_TEXT } from "../../report/size";
import type { Grid, GridRow } from "./grid";
import { printSettings } from "./print";
import type { Styles } from "./styles";
import { countedList, element, escapeXstring, group, NAMESPACES, type Catalogue } from "./xml";

/** What the sheets of a workbook have in common. */
export interface Shared {
  styles: Styles;
  strings: Catalogue;
}

/** What Excel would take for something other than text, were it typed. */
const NOT_PLAINLY_TEXT = /^(?:[=+\-@'#(.$€£\s\d]|(?:true|false)$)/i;

/** In a file, the add-in's functions and Excel's newer ones go by other names than in the formula bar. */
function storedFormula(formula: string): string {
  if (!/NCPA|FORMULATEXT/.test(formula)) return formula.slice(1);
  return respelled(formula.slice(1), (name) =>
    name === "FORMULATEXT" ? "_xlfn.FORMULATEXT" : name.replace(/^NCPA\./, "_xldudf_NCPA_"),
  );
}

function numberContent(value: number, formula = ""): string {
  return Number.isFinite(value) ? `>${formula}<v>${value}</v></c>` : ` t="e">${formula}<v>#NUM!</v></c>`;
}

/** A cell's element from its type on. Cells are the bulk of a file, so they are spelt out here without `element`. */
function cellContent(cell: ReportCell, strings: Catalogue): string {
  if (cell === null || cell === "") return "/>";
  if (typeof cell === "number") return numberContent(cell);
  if (typeof cell === "boolean") return ` t="b"><v>${Number(cell)}</v></c>`;
  if (typeof cell === "string") return ` t="s"><v>${strings.numberOf(cell.slice(0, LONGEST_TEXT))}</v></c>`;
  const formula = `<f>${escapeXstring(storedFormula(cell.formula))}</f>`;
  if (typeof cell.value === "number") return numberContent(cell.value, formula);
  return ` t="str">${formula}<v>${escapeXstring(cell.value.slice(0, LONGEST_TEXT))}</v></c>`;
}

function sheetData(grid: Grid, { styles, strings }: Shared): string {
  const known = [new Map<Style | undefined, number>(), new Map<Style | undefined, number>()];
  const styleNumber = (style: Style | undefined, quoted: boolean): number => {
    const numbers = known[Number(quoted)];
    if (!numbers.has(style)) numbers.set(style, styles.numberOf({ ...style, quoted }));
    return numbers.get(style) ?? 0;
  };
  const rowXml = (row: GridRow, r: number): string => {
    const height = row.height === undefined ? "" : ` ht="${row.height}" customHeight="1"`;
    const parts = [`<row r="${r}"${height}${row.hidden ? ' hidden="1"' : ""}>`];
    for (let c = 0; c < Math.max(row.cells.length, row.styles.length); c++) {
      const [cell, style] = [row.cells[c] ?? null, row.styles[c]];
      if (cell === null && !style) continue;
      const quoted = typeof cell === "string" && style?.numberFormat !== "@" && NOT_PLAINLY_TEXT.test(cell);
      parts.push(
        `<c r="${columnLetters(c)}${r}" s="${styleNumber(style, quoted)}"${cellContent(cell, strings)}`,
      );
    }
    return `${parts.join("")}</row>`;
  };
  return group("sheetData", grid.rows.map((row, r) => row && rowXml(row, r + 1)).join(""));
}

function columns(widths: number[]): string | false {
  // A file counts the 5 pixels of padding in a column's width; a digit is 7 pixels wide.
  const each = widths.map((width, c) =>
    element("col", { min: c + 1, max: c + 1, width: (width + 5 / 7).toFixed(2), customWidth: 1 }),
  );
  return each.length > 0 && group("cols", each.join(""));
}

/** A sheet's part. Its one relationship, if it has charts, is to their drawing. */
export function worksheetXml(report: Report, grid: Grid, shared: Shared, selected: boolean): string {
  const view = { showGridLines: Number(report.gridlines), tabSelected: Number(selected), workbookViewId: 0 };
  const merges = grid.merges.map((box) => element("mergeCell", { ref: boxAddress(box) }));
  const width = grid.rows.reduce(
    (most, row) => Math.max(most, row?.cells.length ?? 0, row?.styles.length ?? 0),
    1,
  );
  const ref = boxAddress({ top: 0, left: 0, height: Math.max(1, grid.rows.length), width });
  return element(
    "worksheet",
    { xmlns: NAMESPACES.spreadsheet, "xmlns:r": NAMESPACES.relationship },
    group("sheetPr", element("pageSetUpPr", { fitToPage: 1 })),
    element("dimension", { ref }),
    group("sheetViews", element("sheetView", view)),
    element("sheetFormatPr", { defaultRowHeight: ROW_HEIGHT }),
    columns(report.columnWidths),
    sheetData(grid, shared),
    report.filter && element("autoFilter", { ref: boxAddress(report.filter) }),
    merges.length > 0 && countedList("mergeCells", merges),
    printSettings(report),
    // A name such as 007 is text on purpose, and needs no green triangle.
    group("ignoredErrors", element("ignoredError", { sqref: ref, numberStoredAsText: 1 })),
    report.charts.length > 0 && element("drawing", { "r:id": "rId1" }),
  );
}

export function sharedStringsXml(strings: Catalogue): string {
  const items = strings.items.map((text) => `<si><t xml:space="preserve">${escapeXstring(text)}</t></si>`);
  return element("sst", { xmlns: NAMESPACES.spreadsheet, uniqueCount: items.length }, items.join(""));
}
