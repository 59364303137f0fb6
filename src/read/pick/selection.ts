import { InputError } from "../../model/notice";
import { areaAddress } from "../../cells/address";
import type { Area, Book, Box, Sheet } from "../../cells/book";
import { sheetOf, usedPart } from "../areas";
import { BLANK, isValue, MARK, TAKEN, TEXT, type View } from "../layout/cells";
import { allDiffer } from "../layout/lines";

const SAMPLE_NAMES = 50;

export function refuse(message: string, area: Area): never {
  throw new InputError([{ code: "bad-selection", message, cell: areaAddress(area) }]);
}

/** A selection's sheet, and the selection cut to the used range. */
export function selected(book: Book, selection: Area): { sheet: Sheet; area: Area } {
  const sheet = sheetOf(book, selection);
  return { sheet, area: usedPart(sheet, { ...selection, sheet: sheet.name }) };
}

/** The sheet with nothing but a box, and as many rows above it and columns at its left as are asked for. */
export function cropped({ name, rows, formulas }: Sheet, box: Box, above = 0, before = 0): Sheet {
  const kept: Sheet["rows"] = [];
  for (let row = Math.max(box.top - above, 0); row < Math.min(box.top + box.height, rows.length); row++) {
    if (rows[row])
      kept[row] = rows[row].slice(0, box.left + box.width).fill(null, 0, Math.max(box.left - before, 0));
  }
  return { name, rows: kept, formulas };
}

export function kindsAlong(view: View, line: number, first: number, count: number): number[] {
  return Array.from({ length: count }, (_, k) => view.kind(line, first + k) % TAKEN);
}

export function isBlankLine(view: View, line: number, first: number, count: number): boolean {
  return kindsAlong(view, line, first, count).every((kind) => kind === BLANK);
}

/** Whether a line holds names rather than values. Letters such as X and M are names only beside others. */
export function isLabels(view: View, line: number, first: number, count: number): boolean {
  const kinds = kindsAlong(view, line, first, count);
  const [texts, marks] = [TEXT, MARK].map((sought) => kinds.filter((kind) => kind === sought).length);
  return texts > kinds.filter(isValue).length && 2 * (texts + marks) >= count;
}

/** The names along the line `labels`, if each filled cell along the line `values` has one of its own. */
export function namesFor(
  view: View,
  labels: number,
  values: number,
  first: number,
  count: number,
): Area | undefined {
  const names = Array.from({ length: count }, (_, k) => view.name(labels, first + k));
  const isSpacer = (k: number): boolean => k > 0 && k < count - 1 && view.kind(values, first + k) === BLANK;
  const complete = names.every((name, k) => name !== "" || isSpacer(k));
  const fit = complete && isLabels(view, labels, first, count) && allDiffer(names.filter(Boolean));
  return fit ? view.strip(labels, first, first + count - 1) : undefined;
}

/** The nearest line of names before a line of amounts, looking across the table between them. */
export function labelsBefore(view: View, line: number, first: number, count: number): number | undefined {
  const sample = Math.min(count, SAMPLE_NAMES);
  for (let other = line - 1, blanks = 0; other >= 0 && blanks < 2; other--) {
    if (namesFor(view, other, line, first, sample)) return other;
    blanks = isBlankLine(view, other, first, sample) ? blanks + 1 : 0;
  }
  return undefined;
}
