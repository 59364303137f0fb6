/** In order of trust: a comma may also be a decimal mark, and a semicolon may set off a survival chance. */
const SEPARATORS = ["\t", ";", "|", ","];
/** Stands for runs of spaces. */
export const ALIGNED = "  ";
/** Such a run between a cell and a value. */
const GAP = /[^\s,;|] {2,}(?=[-+−.(\p{Sc}]?\p{Nd})/gu;
const SAMPLE_LENGTH = 200_000;

/**
 * Picks the separator by the lines in which it stands before a value, outside quotes and brackets.
 * Titles and notes hardly count that way, and nor do the marks inside fuzzy numbers.
 */
export function findSeparator(text: string): string {
  const lines = text
    .slice(0, SAMPLE_LENGTH)
    .replace(/"[^"]*"/g, "0")
    .replace(/[([<（][^()[\]<>（）\n]{1,200}[)\]>）](; ?(0?\.\d+|[\d.]+%))?/g, "0")
    .split("\n");
  const counts = SEPARATORS.map((separator) => {
    const beforeValue = new RegExp(`[${separator}] *[-+−.(\\p{Sc}]? ?\\p{Nd}`, "u");
    return lines.filter((line) => beforeValue.test(line)).length;
  });
  const most = Math.max(...counts);
  const aligned = lines.filter((line) => (line.match(GAP)?.length ?? 0) > 1).length;
  if (counts[0] === 0 && aligned > most / 2) return ALIGNED;
  return SEPARATORS.find((_, k) => counts[k] > most / 2) ?? ",";
}
