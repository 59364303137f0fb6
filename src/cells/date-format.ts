/** Whether an Excel number format shows its number as a date or a time. */
export function isDateFormat(format: string): boolean {
  // Quoted text, escaped characters, colours and currencies have letters that are no codes; [h] is one.
  const codes = format.replace(/"[^"]*"|[\\_*].|\[(?!(?:h+|m+|s+)\])[^\]]*\]|General/gi, "");
  return /[dmyhs]/i.test(codes);
}
