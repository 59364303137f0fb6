import { columnLetters, parseBox, SHEET_COLUMNS, SHEET_ROWS } from "../../cells/address";

const LITERAL = String.raw`"[^"]*"|'[^']*'|\[[^\[\]]*\]`;
const COLUMN = String.raw`\$?[A-Z]{1,3}`;
const ROW = String.raw`\$?[1-9]\d{0,6}`;
const NAME_CHARACTER = String.raw`\p{L}\p{N}_.$`;
const REFERENCE = `${COLUMN}${ROW}|${COLUMN}:${COLUMN}|${ROW}:${ROW}`;
const TOKEN = new RegExp(`${LITERAL}|(?<![${NAME_CHARACTER}])(${REFERENCE})(?![${NAME_CHARACTER}(![])`, "gu");

/** A formula as it reads when it is filled so many rows down and columns across. */
export function shiftFormula(formula: string, down: number, across: number): string {
  return formula.replace(TOKEN, (token, reference?: string) => {
    if (!reference || !parseBox(reference)) return token;
    const shifted = reference.replace(/\$?([A-Z]+|\d+)/g, (part) => shiftPart(part, down, across));
    return shifted.includes("#") ? "#REF!" : shifted;
  });
}

function shiftPart(part: string, down: number, across: number): string {
  if (part[0] === "$") return part;
  if (/\d/.test(part)) {
    const row = Number(part) + down;
    return row >= 1 && row <= SHEET_ROWS ? String(row) : "#";
  }
  const column = parseBox(`${part}1`)!.left + across;
  return column >= 0 && column < SHEET_COLUMNS ? columnLetters(column) : "#";
}
