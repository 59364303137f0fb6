/** For T, I, F, α, β and γ. */
export const DEGREE_FORMAT = "0.000";
/** For a share from 0 to 1. */
export const PERCENT_FORMAT = "0.0%";

const SCIENTIFIC = "0.000E+00";

/** Whether so many decimals show the value in full, but for rounding noise. */
function endsWithin(value: number, decimals: number): boolean {
  const scaled = value * 10 ** decimals;
  return Math.abs(scaled - Math.round(scaled)) <= 1e-11 * Math.abs(scaled);
}

/**
 * One format for numbers that are read together: about five digits of the largest, more where the smallest
 * would pass for zero, and no decimal that all of them lack. What is not a number is passed over.
 */
export function numberFormatFor(values: Iterable<unknown>): string {
  const sizes: number[] = [];
  for (const value of values) {
    if (typeof value === "number" && Number.isFinite(value) && value !== 0) sizes.push(Math.abs(value));
  }
  const largest = sizes.reduce((a, b) => Math.max(a, b), 0);
  if (largest === 0) return "#,##0";
  if (largest >= 1e15 || largest < 1e-5) return SCIENTIFIC;

  const smallest = sizes.reduce(
    (least, size) => (size > largest * 1e-12 ? Math.min(least, size) : least),
    largest,
  );
  const decimalsFor = (size: number, digits: number): number => digits - 1 - Math.floor(Math.log10(size));
  const usual = largest < 1e5 ? Math.max(2, decimalsFor(largest, 4)) : 0;
  const most = Math.min(8, Math.max(usual, decimalsFor(smallest, 2)));
  let decimals = 0;
  while (decimals < most && !sizes.every((size) => endsWithin(size, decimals))) decimals++;
  return decimals === 0 ? "#,##0" : `#,##0.${"0".repeat(decimals)}`;
}

/** The same format for a change: a plus sign on what is positive. */
export function signed(format: string): string {
  return `+${format};-${format};${format}`;
}

/** The same format with a dash for zero, so that the lanes in use stand out. */
export function dashForZero(format: string): string {
  return `${format};-${format};"–"`;
}

/** At least as many characters as the number takes in the format. */
export function numberWidth(value: number, format: string): number {
  if (format.includes("E+")) return SCIENTIFIC.length + 2;
  const size = Math.abs(value) * (format.includes("%") ? 100 : 1);
  const digits = size < 1 ? 1 : Math.floor(Math.log10(size + 0.5)) + 1;
  const decimals = /\.[0#]+%?/.exec(format)?.[0].length ?? 1;
  return 1 + digits + Math.floor((digits - 1) / 3) + decimals;
}
