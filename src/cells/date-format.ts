/** Whether an Excel number format shows its number as a date. A duration, or a time alone, is a number. */
export function isDateFormat(format: string): boolean {
  // Quoted text, escaped characters, colours and currencies have letters that are no codes; [h] is one.
  const codes = format.replace(/"[^"]*"|[\\_*].|\[(?!(?:h+|m+|s+)\])[^\]]*\]|General/gi, "");
  // Beside hours or seconds, m is minutes.
  return /[dy]/i.test(codes) || (/m/i.test(codes) && !/[hs]|\[m/i.test(codes));
}
