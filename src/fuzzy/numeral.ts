import { DECIMAL_POINT, type DecimalMark } from "./reading";

const WIDE_OFFSET = 0xfee0;
const CURRENCY =
  /(?:\b(?:US|AU|NZ|HK|[ACRS]))?\p{Sc}|\b(?:USD|EUR|GBP|INR|CHF|JPY|CNY|Rs\.?|kr\.?|zł|Kč)|[円元]/giu;

/** Full-width and typographic characters as their plain kin. Not NFKC, which would turn 10² into 102. */
export function plainText(text: string): string {
  if (/^[!-~€£]*$/.test(text)) return text;
  return text
    .replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - WIDE_OFFSET))
    .replace(/[\u200b-\u200f\u2060\ufeff]/g, "")
    .replace(/[\p{Pd}−─ー]/gu, "-")
    .replace(/[【〔⟨〈《‹]/g, "[")
    .replace(/[】〕⟩〉》›]/g, "]")
    .replaceAll("、", ",")
    .replaceAll("’", "'")
    .replace(/\s+/g, " ")
    .trim();
}

export function withoutCurrency(text: string): string {
  const plain = /^[$€£]?([-+\d.,%]+)(?: ?€)?$/.exec(text);
  if (plain) return plain[1];
  return text
    .replace(/(\d)(?=[a-df-z]|eur)/gi, "$1 ")
    .replace(CURRENCY, " ")
    .replace(/ +/g, " ")
    .replace(/([-+]) /g, "$1")
    .replaceAll(" %", "%")
    .trim();
}

// Thousands go in threes, or the Indian way: 12,34,567.
const WITH_POINT =
  /^[-+]?(?:\d+|[1-9]\d{0,2}([, '])\d{3}(?:\1\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3}|(?=\.\d))(?:\.\d*)?(?:e[-+]?\d+)?%?$/i;
const WITH_COMMA = /^[-+]?(?:\d+|[1-9]\d{0,2}([. '])\d{3}(?:\1\d{3})*)(?:,\d+)?(?:e[-+]?\d+)?%?$/i;

/** One number written with the given decimal mark, or NaN. */
export function parseNumeral(text: string, mark: DecimalMark): number {
  if (!(mark === DECIMAL_POINT ? WITH_POINT : WITH_COMMA).test(text)) return NaN;
  const digits =
    mark === DECIMAL_POINT ? text.replace(/[, '%]/g, "") : text.replace(/[. '%]/g, "").replace(",", ".");
  // Adding 0 turns −0 into 0.
  return Number(text.endsWith("%") ? `${digits}e-2` : digits) + 0;
}

export function hasThousands(numeral: string, mark: DecimalMark): boolean {
  return (mark === DECIMAL_POINT ? /[, ']/ : /[. ']/).test(numeral);
}
