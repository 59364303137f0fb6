import { isRange, tokenize } from "@borgar/fx";
import { columnLetters, parseBox, SHEET_COLUMNS, SHEET_ROWS } from "../../cells/address";
import { respelled } from "../../cells/formula-parts";

/** The file marks newer functions, and those of add-ins, with prefixes that Excel never shows. */
export function withoutPrefixes(formula: string): string {
  if (!formula.includes("_xl")) return formula;
  return respelled(formula, (name) =>
    name.replace(/^(?:_xl(?:fn|ws|pm)\.)+/, "").replace(/^_xldudf_([^_]+)_/, "$1."),
  );
}

/** Gives a formula as it reads when it is filled so many rows down and columns across. */
export type Filler = (down: number, across: number) => string;

export function filler(formula: string): Filler {
  const tokens = tokenize(formula, { mergeRefs: false });
  const shift = (range: string, down: number, across: number): string => {
    const shifted = range.replace(/\$?(?:[A-Z]+|\d+)/gi, (part) => shiftPart(part, down, across));
    return shifted.includes("#") ? "#REF!" : shifted;
  };
  return (down, across) =>
    tokens.map((token) => (isRange(token) ? shift(token.value, down, across) : token.value)).join("");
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
