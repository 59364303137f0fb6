import type { Sheet } from "./book";

/** Records the format of a cell that holds a number. Call it down each column, so that runs form. */
export function noteFormat(sheet: Sheet, row: number, column: number, format: string): void {
  const runs = ((sheet.formats ??= [])[column] ??= []);
  const run = runs[runs.length - 1];
  if (run?.format === format && row > run.last) run.last = row;
  else runs.push({ first: row, last: row, format });
}

/** The format of a cell that holds a number; undefined where it is "General". */
export function formatAt(sheet: Sheet, row: number, column: number): string | undefined {
  // A run may span cells that were read apart from it. Their own run is then the shorter.
  const [run] = (sheet.formats?.[column] ?? [])
    .filter(({ first, last }) => first <= row && row <= last)
    .sort((a, b) => a.last - a.first - (b.last - b.first));
  return run?.format === "General" ? undefined : run?.format;
}
