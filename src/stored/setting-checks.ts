import { areaAddress, boxAddress, quoteSheet } from "../cells/address";
import { cellAt, type Box, type Sheet } from "../cells/book";
import type { ReportCell } from "../report/report";
import type { Check } from "./area-checks";
import { COLUMN, findSections, HEADER_LABEL, rowsOf, SITE_LABELS } from "./lines";
import { readModelSheet, type StoredTable } from "./read-sheet";
import { parseReference } from "./reference";
import { MODEL_NAME, OBJECTIVE_NAME } from "./settings";

const TABLE_COLUMNS = [COLUMN.values, COLUMN.sources, COLUMN.destinations, COLUMN.layout];

/** A reference is compared with a twin: Excel moves both alike, so they part only when another range is picked. */
function lineCheck(sheet: Sheet, top: number, columns: number[]): Check {
  const copies = columns.map((column): ReportCell => {
    const formula = sheet.formulas?.[top]?.[column];
    const area = parseReference(formula);
    if (formula && area) return { formula, value: area.height };
    const cell = cellAt(sheet, top, column);
    return typeof cell === "object" ? null : cell;
  });
  const equal = (box: Box, k: number): string => {
    const original = areaAddress({ sheet: sheet.name, top, left: columns[k], height: 1, width: 1 }, true);
    const copy = boxAddress({ ...box, left: box.left + k, width: 1 }, true);
    const isReference = typeof copies[k] === "object" && copies[k] !== null;
    return isReference ? `FORMULATEXT(${original})=FORMULATEXT(${copy})` : `EXACT(${original},${copy})`;
  };
  return { copy: [copies], holds: (box) => `AND(${columns.map((_, k) => equal(box, k)).join(",")})` };
}

/** No row or column has been inserted between a table and its border. */
function edgeCheck({ table: { values }, border }: StoredTable): Check[] {
  if (!border) return [];
  const [outer, inner] = [border, values].map((area) => areaAddress(area, true));
  const rows = `ROWS(${outer})-ROWS(${inner})<=${border.height - values.height}`;
  const columns = `COLUMNS(${outer})-COLUMNS(${inner})<=${border.width - values.width}`;
  return [{ holds: () => `IFERROR(AND(${rows},${columns}),TRUE)` }];
}

/** No objective, supply or demand has been added. */
function countCheck(sheet: Sheet, label: string): Check {
  const count = sheet.rows.filter((cells) => String(cells?.[0]).toLowerCase() === label.toLowerCase()).length;
  return { holds: () => `COUNTIF(${quoteSheet(sheet.name)}!$A:$A,"${label}")=${count}` };
}

/** Checks that a model sheet goes on saying what it says now. Its name, and people's notes, may change. */
export function settingChecks(sheet: Sheet): Check[] {
  const { model, objectives } = findSections(sheet);
  const lines = [model, ...objectives].flatMap((section) =>
    [...section.rows.keys()]
      .filter((label) => label !== HEADER_LABEL && label !== MODEL_NAME.label)
      .flatMap((label) => rowsOf(section, label)),
  );
  const { tables } = readModelSheet(sheet);
  const isTable = (row: number): boolean => tables.some((table) => table.row === row);
  return [
    ...lines.map((row) => lineCheck(sheet, row, isTable(row) ? TABLE_COLUMNS : [COLUMN.values])),
    ...tables.flatMap(edgeCheck),
    ...[OBJECTIVE_NAME.label, ...Object.values(SITE_LABELS)].map((label) => countCheck(sheet, label)),
  ];
}
