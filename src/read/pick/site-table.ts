import { checkSize } from "../../model/settings";
import { areaAddress } from "../../cells/address";
import type { Area, Book } from "../../cells/book";
import type { SiteTable } from "../setup";
import { BLANK, Cells, isValue, NUMBER, TEXT } from "../layout/cells";
import { marginRole } from "../layout/words";
import { cropped, isLabels, kindsAlong, labelsBefore, refuse, selected } from "./selection";

/** Whether the amounts run along a row, under their names if those are selected too. */
function isRowOfAmounts({ rows, columns }: Cells, { top, left, height, width }: Area): boolean {
  if (height > 2 || width === 1) return false;
  if (height === 1)
    return width > 2 || !isLabels(rows, top, left, 1) || marginRole(rows.name(top, left)) !== null;
  if (width === 2) return isLabels(rows, top, left, 2) && !isLabels(columns, left, top, 2);
  return !isLabels(columns, left + 1, top, 2) && kindsAlong(rows, top + 1, left + 1, width - 1).some(isValue);
}

/** The supplies or demands in a selection: a row or column of amounts, with or without names, a heading and a total. */
export function pickSiteTable(book: Book, selection: Area): SiteTable {
  const { sheet, area } = selected(book, selection);
  const { top, left, height, width } = area;
  checkSize(height * width, "lanes", areaAddress(area));
  const cells = new Cells(cropped(sheet, area, top, left));
  const isRow = isRowOfAmounts(cells, area);
  const view = isRow ? cells.rows : cells.columns;
  const [start, line] = isRow ? [top, top + height - 1] : [left, left + width - 1];
  let [first, last] = isRow ? [left, left + width - 1] : [top, top + height - 1];
  for (let other = start + 1; other < line; other++) {
    if (kindsAlong(view, other, first, last - first + 1).includes(NUMBER)) {
      refuse("Select one row or one column of amounts, with their names if you like.", area);
    }
  }
  const named = start < line;
  // Whole columns reach past the table; a blank in an exact selection is a missing amount.
  if (named || height < selection.height || width < selection.width) {
    const isVoid = (at: number): boolean => view.kind(line, at) === BLANK && view.kind(start, at) === BLANK;
    while (first < last && isVoid(first)) first++;
    while (first < last && isVoid(last)) last--;
  }
  const opening = view.name(line, first);
  const isHeading = view.kind(line, first) === TEXT && (marginRole(opening) !== null || !/\d/.test(opening));
  if (first < last && isHeading) first++;
  const labels = named ? start : labelsBefore(view, line, first, last - first + 1);
  if (labels === undefined) return { values: view.strip(line, first, last) };
  if (first < last && marginRole(view.name(labels, last))) last--;
  return { values: view.strip(line, first, last), names: view.strip(labels, first, last) };
}
