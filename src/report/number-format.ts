import { format as applyFormat, isValidFormat } from "numfmt";
import { HUGE } from "./figures";

/** For T, I, F, α, β and γ. */
export const DEGREE_FORMAT = "0.000";
/** For α, β and γ where no cell holds the full figure. */
export const FINE_DEGREE_FORMAT = "0.000000";

const SCIENTIFIC = "0.000E+00";

/** Whether so many decimals show the value in full, but for rounding noise. */
function endsWithin(value: number, decimals: number): boolean {
  const scaled = value * 10 ** decimals;
  return Math.abs(scaled - Math.round(scaled)) <= 1e-11 * Math.abs(scaled);
}

/**
 * One format for numbers that are read together: four digits or more of a typical one, two of the smallest,
 * and no decimals that all of them lack. What is not a number is passed over.
 */
export function numberFormatFor(values: Iterable<unknown>): string {
  const numbers: number[] = [];
  for (const value of values)
    if (typeof value === "number" && Number.isFinite(value) && value !== 0) numbers.push(Math.abs(value));
  const all = new Float64Array(numbers).sort();
  const largest = all.at(-1);
  if (largest === undefined) return "#,##0";
  if (largest >= HUGE || largest < 1e-5) return SCIENTIFIC;

  const sizes = all.subarray(all.findIndex((size) => size > largest * 1e-12 || size > 1e-5));
  const decimalsFor = (size: number, digits: number): number => digits - 1 - Math.floor(Math.log10(size));
  const typical = sizes[sizes.length >> 1];
  const usual = typical < 1e5 ? Math.max(2, decimalsFor(typical, 4)) : 0;
  const enough = Math.min(8, Math.max(usual, decimalsFor(sizes[0], 2)));
  // A lone decimal looks like a slip beside money, and one more is worth showing if it is the last.
  const exact = [0, 2, 3, 4, 5, 6, 7, 8].find((decimals) =>
    sizes.every((size) => endsWithin(size, decimals)),
  );
  const decimals = exact !== undefined && exact <= enough + 1 ? exact : enough;
  return withDecimals(decimals);
}

function withDecimals(decimals: number): string {
  return decimals === 0 ? "#,##0" : `#,##0.${"0".repeat(decimals)}`;
}

/** The format with up to four decimals, as far as the value has them. */
export function finerFormat(format: string, value: number): string {
  if (format === SCIENTIFIC) return format;
  return longestFormat([
    format,
    withDecimals([0, 2, 3].find((decimals) => endsWithin(value, decimals)) ?? 4),
  ]);
}

/** Of several formats, the one with the most decimals. */
export function longestFormat(formats: string[]): string {
  return formats.reduce((longest, format) => (format.length > longest.length ? format : longest));
}

/** The same format for a change: a plus sign on what is positive. */
export function signed(format: string): string {
  return `+${format};-${format};${format}`;
}

/** The same format with a dash for zero, so that the lanes in use stand out. */
export function dashForZero(format: string): string {
  return format.includes(";") ? format : `${format};-${format};"–"`;
}

/** At least as many characters as the number takes in the format. */
export function numberWidth(value: number, format: string): number {
  if (format.includes("E+")) return SCIENTIFIC.length + 2;
  if (/[^#,0.%+\-;"–]/.test(format)) return formatted(format, value).length + 1;
  const size = Math.abs(value) * (format.includes("%") ? 100 : 1);
  const digits = size < 1 ? 1 : Math.floor(Math.log10(size + 0.5)) + 1;
  const decimals = /\.[0#]+%?/.exec(format)?.[0].length ?? 1;
  return 1 + digits + Math.floor((digits - 1) / 3) + decimals;
}

export function formatted(format: string, value: number): string {
  return applyFormat(format, value, { throws: false }).trim();
}

/** The format of a user's cells, if it can show their total. Hours then run on past 24. */
export function usersFormat(format: string | undefined): string | undefined {
  if (!format || /^(General|@)$/i.test(format) || !isValidFormat(format)) return undefined;
  return format.replace(/^h+(?=:)/i, "[h]");
}
