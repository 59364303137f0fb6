import { areaAddress, boxAddress } from "../cells/address";
import type { Box } from "../cells/book";
import type { Block, Format, Report, ReportCell, Style } from "../report/report";
import { SheetBuilder } from "../report/sheet-builder";
import { COLORS, STYLES, TONES } from "../report/theme";
import type { Setup } from "../read/setup";
import { COLUMN, HEADER_LABEL, modelLines, objectiveLines, SITE_LABELS, type Line } from "./lines";
import { isDeleted, parseReference } from "./reference";
import { MODEL_NAME, OBJECTIVE_NAME } from "./settings";

const HEADS = ["Values", "Source names", "Destination names", "Layout", "With its border", "Values stand at"];
const WIDTHS = [24, 18, 16, 18, 12, 16, 36];

/** Cells and their looks, to be put on a sheet that is already there. */
export type Patch = Pick<Report, "blocks" | "formats">;

/** Spells out the range in the line's first formula, in any language of Excel. */
function addressCell({ cells: [values] }: Line, row: number): ReportCell {
  const text = `FORMULATEXT(${boxAddress({ top: row, left: COLUMN.values, height: 1, width: 1 })})`;
  const area = typeof values === "object" && parseReference(values?.formula);
  return {
    formula: `=IFERROR(MID(${text},FIND("(",${text})+1,LEN(${text})-FIND("(",${text})-1),"")`,
    value: area && !isDeleted(area) ? areaAddress(area, true) : "",
  };
}

function isHeading({ setting }: Line): boolean {
  return setting === MODEL_NAME || setting === OBJECTIVE_NAME;
}

/** A whole line, from column A on. */
export function lineCells(line: Line, row: number): ReportCell[] {
  const { label, setting, cells } = line;
  if (label === HEADER_LABEL) return [label, ...HEADS];
  if (!setting) return [label, ...cells, addressCell(line, row)];
  const hint = isHeading(line) ? null : (setting.hint ?? `Type ${setting.allowed}.`);
  return [label, ...cells, hint, null, null, null, null];
}

/** The stretches of a table's line that can be typed in. Supply and demand have one side's names, and no layout. */
function inputColumns({ label }: Line): [left: number, width: number][] {
  if (label === SITE_LABELS.supply) return [[COLUMN.values, 2]];
  if (label === SITE_LABELS.demand)
    return [
      [COLUMN.values, 1],
      [COLUMN.destinations, 1],
    ];
  return [[COLUMN.values, 4]];
}

function lineFormats(line: Line, top: number): Format[] {
  const across = (left: number, width: number, style: Style): Format => ({
    box: { top, left, height: 1, width },
    style,
  });
  if (isHeading(line)) return [across(0, WIDTHS.length, { ...STYLES.header, wrap: false, align: "left" })];
  if (line.label === HEADER_LABEL) return [across(0, WIDTHS.length, STYLES.total)];
  const input: Style = { fill: COLORS.input, align: "left" };
  if (line.setting) return [across(1, 1, input), across(2, 1, { ...TONES.muted, align: "left", indent: 1 })];
  return [
    across(1, COLUMN.border, { align: "left", numberFormat: '[=1]0" row";0" rows"' }),
    ...inputColumns(line).map(([left, width]) => across(left, width, input)),
    across(COLUMN.border, 1, { color: COLORS.muted }),
  ];
}

export function linesPatch(lines: Line[], top: number): Patch {
  const block: Block = { top, left: 0, rows: lines.map((line, k) => lineCells(line, top + k)) };
  return { blocks: [block], formats: lines.flatMap((line, k) => lineFormats(line, top + k)) };
}

/** A new model sheet. */
export function modelReport(setup: Setup): Report {
  const sheet = new SheetBuilder(`Model ${setup.name}`, "model");
  const say = (text: string, style: Style): void => {
    const box: Box = sheet.put([[text]]);
    sheet.format(box, style);
  };
  say("Model for NCPA for Excel", { ...STYLES.title, rowHeight: 28 });
  say(
    "Change it in the task pane, or in the yellow cells. Notes may go in rows of their own, or from column H on.",
    TONES.muted,
  );
  say(
    "A range is kept in a formula such as =ROWS(Data!$B$3:$E$6), so that it follows its cells. Leave A1 and the labels as they are.",
    TONES.muted,
  );
  for (const lines of [modelLines(setup), ...setup.objectives.map(objectiveLines)]) {
    sheet.gap();
    const { blocks, formats } = linesPatch(lines, sheet.row);
    sheet.put(blocks[0].rows);
    for (const { box, style } of formats) sheet.format(box, style);
  }
  return { ...sheet.finish(), columnWidths: WIDTHS };
}
