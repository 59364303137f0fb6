import { DAYS_FROM_1900_TO_1904, UNCALCULATED, type CellValue } from "../../cells/book";
import type { NumberStyle } from "./number-styles";
import { isTrue, unescapeOffice, type Attributes } from "./xml";

export interface ValueContext {
  strings: string[];
  styles: NumberStyle[];
  date1904: boolean;
}

const DAYS_FROM_1900_TO_1970 = 25_569;
const DAY = 86_400_000;

/** What a cell holds, as Excel would report it; undefined if what is stored does not fit the cell's type. */
export function cellValue(
  stored: string | undefined,
  { t: type = "n", s: style }: Attributes,
  hasFormula: boolean,
  context: ValueContext,
): CellValue | undefined {
  if (stored === undefined || (stored === "" && type !== "str")) return hasFormula ? UNCALCULATED : null;
  switch (type) {
    case "n": {
      const number = Number(stored);
      if (!Number.isFinite(number) || (number === 0 && stored.trim() === "")) return undefined;
      if (!context.styles[Number(style ?? 0)]?.isDate) return number;
      return { date: number + (context.date1904 ? DAYS_FROM_1900_TO_1904 : 0) };
    }
    case "s": {
      const text: string | undefined = context.strings[Number(stored)];
      return text === "" ? null : text;
    }
    case "inlineStr":
      return stored;
    case "str":
      return unescapeOffice(stored) || null;
    case "b":
      return isTrue(stored);
    case "e":
      return { error: stored };
    case "d":
      return isoDate(stored);
    default:
      return undefined;
  }
}

/** Strict files spell dates and times out. */
function isoDate(text: string): CellValue | undefined {
  const full = /^\d\d:/.test(text) ? `1899-12-30T${text}` : text;
  const time = Date.parse(/T[\d:.]+$/.test(full) ? `${full}Z` : full);
  return Number.isNaN(time) ? undefined : { date: time / DAY + DAYS_FROM_1900_TO_1970 };
}
