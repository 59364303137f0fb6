import { areaAddress, boxAddress, quoteSheet } from "../cells/address";
import { cellAt, type Box, type Sheet } from "../cells/book";
import type { ReportCell } from "../report/report";
import type { Check } from "./area-checks";
import { grownRange } from "./edges";
import { COLUMN, LISTS, PART_LABELS, SITE_LABELS } from "./lines";
import { readModelSheet, type StoredTable } from "./read-sheet";
import { parseReference } from "./reference";
import { findSections, labelsOf, rowsOf } from "./sections";
import { MODEL_NAME, OBJECTIVE_NAME } from "./settings";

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
function edgeCheck({ table, border }: StoredTable): Check[] {
  const values = grownRange(table);
  if (!border || !values) return [];
  const [outer, inner] = [border, values].map((area) => areaAddress(area, true));
  const rows = `ROWS(${outer})-ROWS(${inner})<=${border.height - values.height}`;
  const columns = `COLUMNS(${outer})-COLUMNS(${inner})<=${border.width - values.width}`;
  return [{ holds: () => `IFERROR(AND(${rows},${columns}),TRUE)` }];
}

/** No line with one of these labels has been added. */
function countCheck(sheet: Sheet, labels: string[]): Check {
  const conditions = labels.map((label) => {
    const count = sheet.rows.filter(
      (cells) => String(cells?.[0]).toLowerCase() === label.toLowerCase(),
    ).length;
    return `COUNTIF(${quoteSheet(sheet.name)}!$A:$A,"${label}")=${count}`;
  });
  return { holds: () => `AND(${conditions.join(",")})` };
}

/** Checks that a model sheet goes on saying what it says now. Its name, and people's notes, may change. */
export function settingChecks(sheet: Sheet): Check[] {
  const { format, model, others } = findSections(sheet);
  const sections = [model, ...others];
  const lines = sections.flatMap((section) =>
    section.lines
      .filter(({ heads, setting }) => !heads && setting !== MODEL_NAME)
      .flatMap(({ group, since, setting, inputs }) => {
        const columns =
          since === 1 && !setting
            ? [1, 2, 3, COLUMN.layout]
            : group === LISTS.range
              ? [0, ...inputs]
              : inputs;
        return rowsOf(section, group).map((row) => lineCheck(sheet, row, columns));
      }),
  );
  const added =
    format === 1
      ? Object.values(SITE_LABELS)
      : [...sections.flatMap(labelsOf).map(([label]) => label), ...Object.values(PART_LABELS)];
  return [
    lineCheck(sheet, 0, [0]),
    ...lines,
    ...readModelSheet(sheet).tables.flatMap(edgeCheck),
    countCheck(sheet, [...new Set([OBJECTIVE_NAME.label, ...added])]),
  ];
}
