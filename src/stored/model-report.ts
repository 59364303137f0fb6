import { areaAddress, boxAddress, columnLetters } from "../cells/address";
import { ownSheetMark } from "../cells/own-sheet";
import type { Block, Format, Report, ReportCell, Style } from "../report/report";
import { SheetBuilder } from "../report/sheet-builder";
import { COLORS, STYLES, TONES } from "../report/theme";
import type { AnySetup } from "../read/setup";
import {
  COLUMN,
  formatOf,
  HEADER_LABEL,
  LISTS,
  partsOf,
  RANGE_COLUMN,
  SHEET_WIDTHS,
  writtenLines,
  type Line,
} from "./lines";
import { isDeleted, parseReference } from "./reference";
import { MODEL_NAME, OBJECTIVE_NAME } from "./settings";

const WIDTHS = [24, 18, 16, 18, 12, 16, 36, 10, 10, 12];
const ROW_COUNT = '[=1]0" row";0" rows"';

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

export function holdsRanges({ setting, heads, group }: Line): boolean {
  return !setting && !heads && group !== LISTS.rule && group !== LISTS.change;
}

/** A whole line, from column A on. */
export function lineCells(line: Line, row: number): ReportCell[] {
  const { label, setting, heads, cells } = line;
  if (heads) return [label, ...heads];
  if (setting)
    return [label, ...cells, isHeading(line) ? null : (setting.hint ?? `Type ${setting.allowed}.`)];
  const whole = [label, ...cells];
  if (holdsRanges(line)) whole[COLUMN.address] = addressCell(line, row);
  return whole;
}

/** Neighbouring columns as one stretch. */
function stretches(columns: number[]): [left: number, width: number][] {
  const starts = columns.filter((column) => !columns.includes(column - 1));
  return starts.map((left) => [
    left,
    columns.filter((column, k) => column - left === k - columns.indexOf(left)).length,
  ]);
}

function lineFormats(line: Line, top: number, width: number): Format[] {
  const across = (left: number, width: number, style: Style): Format => ({
    box: { top, left, height: 1, width },
    style,
  });
  if (line.label === HEADER_LABEL) return [across(0, SHEET_WIDTHS[1], STYLES.total)];
  if (isHeading(line) || line.heads)
    return [across(0, width, { ...STYLES.header, wrap: false, align: "left" })];
  const inputs = stretches(line.inputs).map(([left, width]) =>
    across(left, width, { fill: COLORS.input, align: "left" }),
  );
  if (line.setting) return [...inputs, across(2, 1, { ...TONES.muted, align: "left", indent: 1 })];
  if (!holdsRanges(line)) return inputs;
  return [
    across(1, line.group === LISTS.range ? RANGE_COLUMN.high : COLUMN.border, {
      align: "left",
      numberFormat: ROW_COUNT,
    }),
    ...inputs,
    across(COLUMN.border, 1, { color: COLORS.muted }),
  ];
}

export function linesPatch(lines: Line[], top: number, format: number): Patch {
  const width = SHEET_WIDTHS[format];
  const rows = lines.map((line, k) => {
    const cells = lineCells(line, top + k);
    return Array.from({ length: width }, (_, column) => cells[column] ?? null);
  });
  const block: Block = { top, left: 0, rows };
  return { blocks: [block], formats: lines.flatMap((line, k) => lineFormats(line, top + k, width)) };
}

/** The sentence that tells people where their notes may go. */
export function advice(format: number): string {
  return `Change it in the task pane, or in the yellow cells. Notes may go in rows of their own, or from column ${columnLetters(SHEET_WIDTHS[format])} on.`;
}

/** A new model sheet, in the lowest format that holds the setup. */
export function modelReport(setup: AnySetup): Report {
  const format = formatOf(setup);
  const sheet = new SheetBuilder(`Model ${setup.name}`);
  const say = (text: string, style: Style): void => sheet.format(sheet.put([[text]]), style);
  say(ownSheetMark("model", format), STYLES.mark);
  say("Model for NCPA for Excel", { ...STYLES.title, rowHeight: 28 });
  say(advice(format), TONES.muted);
  say(
    "A range is kept in a formula such as =ROWS(Data!$B$3:$E$6), so that it follows its cells. Leave A1 and the labels as they are.",
    TONES.muted,
  );
  for (const part of partsOf(setup)) {
    sheet.gap();
    const { blocks, formats } = linesPatch(writtenLines(part, format), sheet.row, format);
    sheet.put(blocks[0].rows);
    for (const { box, style } of formats) sheet.format(box, style);
  }
  return { ...sheet.finish(), columnWidths: WIDTHS.slice(0, SHEET_WIDTHS[format]) };
}
