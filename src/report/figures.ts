/** From this size on, a number has too many digits to be written out. */
export const HUGE = 1e15;

/** A number for a sentence, with thousands marks: two decimals at most, or four significant digits if that is more. */
export function figureText(value: number): string {
  const size = Math.abs(value);
  if (size >= HUGE || (size > 0 && size < 1e-6)) return value.toExponential(2);
  const digits = size < 10 ? { maximumSignificantDigits: 4 } : { maximumFractionDigits: 2 };
  return (value || 0).toLocaleString("en", digits);
}
