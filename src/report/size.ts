import { InputError } from "../model/notice";
import { formatCount } from "../model/wording";
import { SHEET_COLUMNS, SHEET_ROWS } from "../cells/address";
import type { Report } from "./report";

/** The most characters that a cell holds. */
export const LONGEST_TEXT = 32_767;

/** Refuses a report that no sheet could hold, such as a plan on more than a million lanes. */
export function assertFitsSheet({ name, blocks }: Report): void {
  const rows = blocks.reduce((most, block) => Math.max(most, block.top + block.rows.length), 0);
  const columns = blocks.reduce(
    (most, block) => Math.max(most, block.left + (block.rows[0]?.length ?? 0)),
    0,
  );
  if (rows <= SHEET_ROWS && columns <= SHEET_COLUMNS) return;
  const [needed, limit, unit] =
    rows > SHEET_ROWS ? [rows, SHEET_ROWS, "rows"] : [columns, SHEET_COLUMNS, "columns"];
  const message =
    `The sheet "${name}" would need ${formatCount(needed)} ${unit}, and Excel allows ${formatCount(limit)}. ` +
    "Solve a smaller model, or use the ncpa command with --json or --out plan.csv.";
  throw new InputError([{ code: "sheet-too-large", message }]);
}
