import { cellAt, type Sheet } from "./book";

/** The newest format of sheet that this release reads. It writes the lowest that holds what there is to say. */
export const FORMAT_VERSION = 2;

export type OwnSheetKind = "model" | "result" | "analysis" | "unfinished";

/** The one analysis sheet that, like a result sheet, holds a single plan. */
export const CHOSEN_PLAN_SHEET = "NCPA Chosen plan";

/** The text in A1 of a sheet that the product wrote. It keeps such sheets from being taken for input. */
export function ownSheetMark(kind: OwnSheetKind, format = 1): string {
  return `NCPA ${kind} sheet, format ${format}`;
}

export function readOwnSheetMark(sheet: Sheet): { kind: OwnSheetKind; version: number } | null {
  const mark = cellAt(sheet, 0, 0);
  const match =
    typeof mark === "string" && /^NCPA (model|result|analysis|unfinished) sheet, format (\d+)$/.exec(mark);
  return match ? { kind: match[1] as OwnSheetKind, version: Number(match[2]) } : null;
}
