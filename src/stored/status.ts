import { boxAddress } from "../cells/address";
import { cellAt, type Box, type Sheet } from "../cells/book";
import { ownSheetMark } from "../cells/own-sheet";
import { STATUS_CELL, type Block, type Report, type ReportCell } from "../report/report";
import type { Check } from "./area-checks";
import { parseReference, referenceFormula } from "./reference";

/** What a result or analysis sheet remembers of its making. */
export interface Origin {
  /** The name of the model sheet. */
  modelSheet: string;
  written: Date;
  /** Of the settings and the cells that were solved. */
  fingerprint: string;
}

/** Four unseen cells beside the mark: the model sheet, the count of failed checks, the time and the fingerprint. */
const RECORD: Box = { top: 0, left: 3, height: 1, width: 4 };
/** How much of its first row a sheet must be read for, though columns were inserted. */
export const FIRST_ROW_CELLS = 20;

const UNFINISHED =
  "Unfinished: this sheet was not written to its end. Do not rely on it; delete it and solve again.";
const OUT_OF_DATE =
  "Out of date: the data or the settings have changed since this sheet was made. Solve again.";

function cell(top: number, left: number): string {
  return boxAddress({ top, left, height: 1, width: 1 }, true);
}

function firstFreeRow({ blocks, charts }: Report): number {
  const ends = [
    ...blocks.map(({ top, rows }) => top + rows.length),
    ...charts.map(({ place }) => place.top + place.height),
  ];
  return ends.reduce((last, end) => Math.max(last, end), 0);
}

/** A column of checks, each 1 when it fails, and below it the copies that they compare with. */
function checkBlocks(checks: Check[], top: number): { verdicts: Box; blocks: Block[]; end: number } {
  const blocks: Block[] = [];
  let end = top + checks.length;
  const rows = checks.map(({ copy = [], holds }) => {
    const box = { top: end, left: 0, height: copy.length, width: copy[0]?.length ?? 0 };
    if (copy.length > 0) blocks.push({ top: end, left: 0, rows: copy });
    end += copy.length;
    return [{ formula: `=IFERROR(IF(${holds(box)},0,1),1)`, value: 0 }];
  });
  return {
    verdicts: { top, left: 0, height: checks.length, width: 1 },
    blocks: [{ top, left: 0, rows }, ...blocks],
    end,
  };
}

/** The report with a line that says, by native formulas alone, when any of the checks has ceased to hold. */
export function withStatus(report: Report, origin: Origin, checks: Check[]): Report {
  const top = firstFreeRow(report) + 1;
  const { verdicts, blocks, end } = checkBlocks(checks, top + 1);
  const model = referenceFormula({ sheet: origin.modelSheet, top: 0, left: 0, height: 1, width: 1 });
  const record: ReportCell[] = [
    { formula: `=IFERROR(${model},0)`, value: 1 },
    { formula: `=IFERROR(SUM(${boxAddress(verdicts, true)}),1)`, value: 0 },
    origin.written.toISOString(),
    origin.fingerprint,
  ];
  const failures = cell(RECORD.top, RECORD.left + 1);
  const status = `=IF($A$1="${ownSheetMark("unfinished")}","${UNFINISHED}",IF(IFERROR(${failures},1)=0,"","${OUT_OF_DATE}"))`;
  const isStatus = (block: Block): boolean =>
    block.top === STATUS_CELL.top && block.left === STATUS_CELL.left;
  return {
    ...report,
    blocks: [
      { top: RECORD.top, left: RECORD.left, rows: [record] },
      { top: STATUS_CELL.top, left: STATUS_CELL.left, rows: [[{ formula: status, value: "" }]] },
      ...report.blocks.filter((block) => !isStatus(block)),
      {
        top,
        left: 0,
        rows: [
          ["These hidden rows compare the model with what it was when this sheet was made. A 1 is a change."],
        ],
      },
      ...blocks,
    ],
    formats: [
      ...report.formats,
      { box: RECORD, style: { numberFormat: ";;;" } },
      { box: { top, left: 0, height: end - top, width: 1 }, style: { hidden: true } },
    ],
  };
}

/** What the first row of a sheet says of its origin, and whether a check has failed; null if it says nothing. */
export function readStatus(sheet: Sheet): (Origin & { changed: boolean }) | null {
  const models = Array.from(sheet.formulas?.[RECORD.top] ?? [], parseReference);
  const left = models.findIndex((area) => area !== null);
  if (left < 0) return null;
  const [failures, written, fingerprint] = [1, 2, 3].map((k) => cellAt(sheet, RECORD.top, left + k));
  return {
    modelSheet: models[left]?.sheet ?? "",
    written: new Date(Date.parse(String(written)) || 0),
    fingerprint: String(fingerprint),
    changed: failures !== 0,
  };
}
