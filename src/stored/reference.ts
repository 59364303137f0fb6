import { areaAddress, parseArea } from "../cells/address";
import type { Area } from "../cells/book";

/** Stands in a setup for a range that is gone, so that the part it belonged to can be picked again. */
export const DELETED: Area = { sheet: "", top: 0, left: 0, height: 0, width: 0 };

export function isDeleted(area: Area): boolean {
  return area.height === 0;
}

/** A range is kept inside a native formula, which Excel itself adjusts when cells move or sheets are renamed. */
export function referenceFormula(area: Area): string {
  return `ROWS(${isDeleted(area) ? "#REF!" : areaAddress(area, true)})`;
}

/** The range in a cell's formula; DELETED where Excel has put #REF! in its place; null for any other formula. */
export function parseReference(formula: string | undefined): Area | null {
  // It is our own formula, read as the pane starts: the formula parser would add to the first load.
  const address = /^=(?:IFERROR\()?\s*ROWS\((.+?)\)(?:,0\))?\s*$/i.exec(formula ?? "")?.[1];
  if (address === undefined) return null;
  // Sheet names cannot hold brackets, so these point into another workbook.
  if (address.includes("[")) return null;
  return parseArea(address) ?? (address.includes("#REF!") ? DELETED : null);
}

/** The sheet that a cell's formula refers to, even if the very cells that it named were deleted. */
export function sheetReferredTo(formula: string | undefined): string | undefined {
  return parseReference(formula?.replace("!#REF!", "!A1"))?.sheet || undefined;
}
