import { isRange, parseA1Ref, stringifyA1Ref, tokenize, type RangeA1 } from "@borgar/fx";
import { bottom, boxOfRange, right, sheetPrefix, type Box } from "../workbook/box";
import type { Sheet } from "../workbook/sheet";
import type { Relocation, Workbook } from "../workbook/workbook";

export interface Renaming {
  sheet: Sheet;
  name: string;
}

interface Rewrite {
  workbook: Workbook;
  /** The sheet that held the formula, and the one that holds it now; null for a defined name. */
  from: Sheet | null;
  to: Sheet | null;
  relocate: Relocation;
  renaming?: Renaming;
}

/** The box, written with the same dollars and open sides as the range that it replaces. */
function rangeText(range: RangeA1, box: Box): string {
  const rows = range.top === null ? {} : { top: box.top, bottom: bottom(box) };
  const columns = range.left === null ? {} : { left: box.left, right: right(box) };
  return stringifyA1Ref({ range: { ...range, ...rows, ...columns } });
}

function rewriteReference(text: string, { workbook, from, to, relocate, renaming }: Rewrite): string {
  const reference = parseA1Ref(text);
  const named = reference?.context?.[0];
  const sheet = named === undefined ? from : workbook.sheet(named);
  if (!reference || !sheet) return text;
  const prefix = (target: Sheet): string => {
    if (named === undefined && target === to) return "";
    return sheetPrefix(target === renaming?.sheet ? renaming.name : target.name);
  };
  if (!("range" in reference)) return (sheet.deleted ? "#REF!" : prefix(sheet)) + reference.name;
  const box = boxOfRange(reference.range);
  const area = relocate({ sheet, box });
  if (area) return prefix(area.sheet) + rangeText(reference.range, area.box);
  return sheet.deleted ? `#REF!${rangeText(reference.range, box)}` : `${prefix(sheet)}#REF!`;
}

export function rewriteReferences(formula: string, rewrite: Rewrite): string {
  const parts = tokenize(formula).map((token) => {
    const follows = isRange(token) || (token.type === "range_named" && token.value.includes("!"));
    return follows ? rewriteReference(token.value, rewrite) : token.value;
  });
  return parts.join("");
}
