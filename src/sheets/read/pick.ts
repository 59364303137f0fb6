import { InputError } from "../../model/notice";
import { checkSize } from "../../model/settings";
import { areaAddress } from "../address";
import type { Area, Book, Box, Sheet } from "../book";
import type { LaneTable, SiteTable } from "../setup";
import { overlaps, sheetOf, usedPart } from "./areas";
import { inTurn, turnTable, type Block, type Pair } from "./layout/block";
import { BLANK, Cells, isValue, MARK, NUMBER, TAKEN, TEXT, type View } from "./layout/cells";
import { allDiffer } from "./layout/lines";
import { survey } from "./layout/survey";
import { titlesOf } from "./layout/titles";
import { marginRole } from "./layout/words";

/** A table of lanes, with what else its selection held. */
export interface PickedLanes {
  table: LaneTable;
  title?: string;
  supply?: SiteTable;
  demand?: SiteTable;
}

/** What is known beforehand: the layout, if the user gave it, and the numbers of sites. */
export interface PickHints {
  layout?: LaneTable["layout"];
  size?: { sources: number; destinations: number };
}

function refuse(message: string, area: Area): never {
  throw new InputError([{ code: "bad-selection", message, cell: areaAddress(area) }]);
}

/** The sheet with nothing outside a box. */
function cropped({ name, rows, formulas }: Sheet, { top, left, height, width }: Box): Sheet {
  const kept: Sheet["rows"] = [];
  for (let row = Math.max(top, 0); row < Math.min(top + height, rows.length); row++) {
    if (rows[row]) kept[row] = rows[row].slice(0, left + width).fill(undefined, 0, Math.max(left, 0));
  }
  return { name, rows: kept, formulas };
}

function selected(book: Book, selection: Area): { sheet: Sheet; area: Area } {
  const sheet = sheetOf(book, selection);
  const area = usedPart(sheet, { ...selection, sheet: sheet.name });
  return { sheet, area };
}

function kindsAlong(view: View, line: number, first: number, count: number): number[] {
  return Array.from({ length: count }, (_, k) => view.kind(line, first + k) % TAKEN);
}

/** Whether a line holds names rather than values. Letters such as X and M are names only beside others. */
function isLabels(view: View, line: number, first: number, count: number): boolean {
  const kinds = kindsAlong(view, line, first, count);
  const texts = kinds.filter((kind) => kind === TEXT).length;
  return (
    texts > kinds.filter(isValue).length &&
    2 * (texts + kinds.filter((kind) => kind === MARK).length) >= count
  );
}

/** The names just before some lines, or a blank line further, if every line with values has its own. */
function namesBefore(view: View, line: number, first: number, count: number): Area | undefined {
  const at = kindsAlong(view, line - 1, first, count).every((kind) => kind === BLANK) ? line - 2 : line - 1;
  const names = Array.from({ length: count }, (_, k) => view.name(at, first + k));
  const given = names.filter((name) => name !== "");
  const complete = names.every(
    (name, k) => name !== "" || (k > 0 && k < count - 1 && view.kind(line, first + k) === BLANK),
  );
  return isLabels(view, at, first, count) && complete && allDiffer(given)
    ? view.strip(at, first, first + count - 1)
    : undefined;
}

/** A range of values exactly as it is, with the names and the title that stand beside it. */
export function tableAround(book: Book, values: Area): PickedLanes {
  const { top, left, height, width } = values;
  const near = { top: top - 6, left: left - 3, height: height + 6, width: width + 3 };
  const cells = new Cells(cropped(sheetOf(book, values), near));
  const sources = namesBefore(cells.columns, left, top, height);
  const destinations = namesBefore(cells.rows, top, left, width);
  const [title] = titlesOf(
    cells,
    { top: destinations?.top ?? top - 1, left: sources?.left ?? left - 1, height, width: width + 1 },
    false,
  );
  return {
    table: { layout: "tableau", values, ...(sources && { sources }), ...(destinations && { destinations }) },
    ...(title && { title }),
  };
}

function fromBlock(block: Block, area: Area, layout: PickHints["layout"]): PickedLanes {
  const turned = layout && layout !== "list" ? layout === "transposed" : (block.turned ?? false);
  const measure = block.measures.find(({ table }) => overlaps(table.values, area)) ?? block.measures[0];
  const [supply, demand] = inTurn(block.amounts, turned).map(
    (found) => found.find(({ empty, sums }) => !empty && sums !== "formulas")?.table,
  );
  const [title] = measure.titles;
  return {
    table: turnTable(measure.table, turned),
    ...(title && { title }),
    ...(supply && { supply }),
    ...(demand && { demand }),
  };
}

function hasSize([down, across]: Pair<number>, { size }: PickHints): boolean {
  return (
    !!size &&
    ((down === size.sources && across === size.destinations) ||
      (down === size.destinations && across === size.sources))
  );
}

/** The list that a selection is, or is a column of. */
function pickList(sheet: Sheet, area: Area, inside: Block[]): PickedLanes | undefined {
  const list =
    inside.find(({ isList }) => isList) ??
    (area.width === 1
      ? survey([sheet]).blocks.find(
          (block) => block.isList && block.measures.some(({ table }) => overlaps(table.values, area)),
        )
      : undefined);
  return list && fromBlock(list, area, "list");
}

/** From, to and a value, side by side, whatever they are headed. */
function plainList(cells: Cells, area: Area): PickedLanes {
  if (area.width < 3) refuse('Select the "from" and "to" columns together with a column of values.', area);
  const last = area.left + area.width - 1;
  const headed = cells.rows.kind(area.top, last) % TAKEN === TEXT && area.height > 1;
  const [sources, destinations, values] = [area.left, area.left + 1, last].map((column) =>
    cells.columns.strip(column, area.top + Number(headed), area.top + area.height - 1),
  );
  return {
    table: { layout: "list", values, sources, destinations },
    ...(headed && { title: cells.rows.name(area.top, last) }),
  };
}

/** The selection without the rows and columns of labels at its start. */
function withoutLabels({ rows, columns }: Cells, area: Area): Area {
  let { top, left, height, width } = area;
  if (height > 1 && isLabels(rows, top, left + Number(width > 1), width - Number(width > 1)))
    [top, height] = [top + 1, height - 1];
  if (width > 1 && isLabels(columns, left, top, height)) [left, width] = [left + 1, width - 1];
  return { ...area, top, left, height, width };
}

/** The table of lanes in a selection, which may hold its title, names, supplies and demands, or only its values. */
export function pickLaneTable(book: Book, selection: Area, hints: PickHints = {}): PickedLanes {
  const { sheet, area } = selected(book, selection);
  const own = cropped(sheet, area);
  const cells = new Cells(own);
  const { blocks } = survey([own]);
  const { layout } = hints;
  const list = layout === undefined || layout === "list" ? pickList(sheet, area, blocks) : undefined;
  if (list) return list;
  const values = withoutLabels(cells, area);
  const isThreeColumns =
    area.width === 3 &&
    isLabels(cells.columns, area.left + 1, area.top, area.height) &&
    isLabels(cells.columns, area.left, area.top, area.height);
  if (layout === "list" || (!layout && isThreeColumns)) return plainList(cells, area);

  const named = blocks.filter(({ keys, isList }) => !isList && keys.every(Boolean));
  if (named.length > 1 && named.every(({ size }) => size.every((count) => count > 1))) {
    refuse(`This range holds ${named.length} tables. Select one at a time.`, area);
  }
  // A selection with as many rows and columns as there are sites is all values, whatever it looks like.
  const block = hasSize([area.height, area.width], hints) ? undefined : named[0];
  const picked = block ? readingOf(block, hints) : undefined;
  if (picked) {
    const around = tableAround(book, picked.measures[0].table.values).title;
    return { ...(around && { title: around }), ...fromBlock(picked, area, layout) };
  }
  checkSize(values.height * values.width, "lanes", areaAddress(area));
  return bareTable(book, values, hints);
}

/** The margins that only shape suggests are split off unless the known size, or a closed corner's lack of proof, says no. */
function readingOf(block: Block, hints: PickHints): Block {
  return block.unguessed && hasSize(block.unguessed.size, hints) ? block.unguessed : block;
}

/** Values without their names. The last row and column are margins if their labels, or the known size, say so. */
function bareTable(book: Book, area: Area, hints: PickHints): PickedLanes {
  const { top, left, height, width } = area;
  const { rows } = new Cells(
    cropped(sheetOf(book, area), { top: top - 1, left: left - 1, height: height + 1, width: width + 1 }),
  );
  const roles = [
    marginRole(rows.name(top - 1, left + width - 1)),
    marginRole(rows.name(top + height - 1, left - 1)),
  ];
  const exact = hasSize([height, width], hints);
  const bySize = hasSize([height - 1, width - 1], hints);
  const [right, below] = [width, height].map(
    (count, k) => !exact && count > 1 && (bySize || roles[k] !== null),
  );
  const values = { ...area, height: height - Number(below), width: width - Number(right) };
  const { table, title } = tableAround(book, values);
  const { layout, size } = hints;
  const turnedBySize =
    !!size &&
    values.height !== size.sources &&
    values.height === size.destinations &&
    values.width === size.sources;
  const turned = layout
    ? layout === "transposed"
    : roles[0] === "demand" || roles[1] === "supply" || turnedBySize;
  const margin = (has: boolean, k: number, strip: Partial<Box>, names?: Area): SiteTable | undefined =>
    has && roles[k] !== "total" ? { values: { ...values, ...strip }, ...(names && { names }) } : undefined;
  const [supply, demand] = inTurn(
    [
      margin(right, 0, { left: left + width - 1, width: 1 }, table.sources),
      margin(below, 1, { top: top + height - 1, height: 1 }, table.destinations),
    ],
    turned,
  );
  return {
    table: turnTable(table, turned),
    ...(title && { title }),
    ...(supply && { supply }),
    ...(demand && { demand }),
  };
}

/** The supplies or demands in a selection: a row or column of amounts, with or without names, a heading and a total. */
export function pickSiteTable(book: Book, selection: Area): SiteTable {
  const { sheet, area } = selected(book, selection);
  checkSize(area.height * area.width, "lanes", areaAddress(area));
  const cells = new Cells(
    cropped(sheet, {
      ...area,
      top: 0,
      left: 0,
      height: area.top + area.height,
      width: area.left + area.width,
    }),
  );
  const lastRow = area.top + area.height - 1;
  const namesOnTop =
    area.height === 2 &&
    area.width > 1 &&
    isLabels(cells.rows, area.top, area.left, area.width) &&
    !isLabels(cells.columns, area.left, area.top, 2);
  const isRow =
    area.height === 1
      ? !(
          area.width === 2 &&
          isLabels(cells.rows, area.top, area.left, 1) &&
          !marginRole(cells.rows.name(area.top, area.left))
        ) && area.width > 1
      : namesOnTop ||
        (area.height === 2 &&
          area.width > 2 &&
          kindsAlong(cells.rows, lastRow, area.left + 1, area.width - 1).every(isValue));
  const view = isRow ? cells.rows : cells.columns;
  const [start, line] = isRow ? [area.top, lastRow] : [area.left, area.left + area.width - 1];
  let [first, last] = isRow ? [area.left, area.left + area.width - 1] : [area.top, lastRow];
  for (let other = start + 1; other < line; other++) {
    if (kindsAlong(view, other, first, last - first + 1).includes(NUMBER))
      refuse("Select one row or one column of amounts, with their names if you like.", area);
  }
  const named = start < line;
  const isVoid = (at: number): boolean => view.kind(line, at) === BLANK && view.kind(start, at) === BLANK;
  // Whole columns reach past the table; a blank inside an exact selection is a missing amount.
  if (named || area.height < selection.height || area.width < selection.width) {
    while (first < last && isVoid(first)) first++;
    while (first < last && isVoid(last)) last--;
  }
  const beside = named ? undefined : namesBeside(view, line, first + 1, last);
  const isHeading =
    view.kind(line, first) === TEXT &&
    (marginRole(view.name(line, first)) !== null || !/\d/.test(view.name(line, first)));
  if (first < last && isHeading) first++;
  const labels = named ? start : (beside ?? namesBeside(view, line, first, last));
  if (first < last && labels !== undefined && isMarginLabel(view.name(labels, last))) last--;
  const hasNames = labels !== undefined && (named || namesBefore(view, labels + 1, first, last - first + 1));
  return {
    values: view.strip(line, first, last),
    ...(hasNames && { names: view.strip(labels, first, last) }),
  };
}

function isMarginLabel(label: string): boolean {
  return marginRole(label) !== null;
}

/** The nearest line of names before a line of amounts, looking across the table between them. */
function namesBeside(view: View, line: number, first: number, last: number): number | undefined {
  const count = last - first + 1;
  for (let other = line - 1, blanks = 0; other >= 0 && blanks < 2 && count > 0; other--) {
    const sample = Math.min(count, 50);
    if (
      isLabels(view, other, first, sample) &&
      allDiffer(Array.from({ length: sample }, (_, k) => view.name(other, first + k)).filter(Boolean))
    )
      return other;
    blanks = kindsAlong(view, other, first, sample).every((kind) => kind === BLANK) ? blanks + 1 : 0;
  }
  return undefined;
}
