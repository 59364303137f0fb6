import { checkSize } from "../../model/settings";
import { areaAddress } from "../../cells/address";
import type { Area, Book, Sheet } from "../../cells/book";
import { overlaps } from "../areas";
import { inTurn, isMatrix, turnTable, type Block } from "../layout/block";
import { Cells, TEXT } from "../layout/cells";
import { survey } from "../layout/survey";
import { bareTable, hasSize, tableAround, type PickedLanes, type PickHints } from "./bare-table";
import { cropped, isLabels, refuse, selected } from "./selection";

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

/** The list that a selected column belongs to. */
function listAround(sheet: Sheet, area: Area): Block | undefined {
  if (area.width > 1) return undefined;
  return survey([sheet]).blocks.find(
    ({ isList, measures }) => isList && measures.some(({ table }) => overlaps(table.values, area)),
  );
}

/** From and to, and values in the last column, whatever they are headed. */
function plainList({ rows, columns }: Cells, area: Area): PickedLanes {
  const { top, left, height, width } = area;
  if (width < 3) refuse('Select the "from" and "to" columns together with a column of values.', area);
  const last = left + width - 1;
  const headed = rows.kind(top, last) === TEXT && height > 1;
  const [sources, destinations, values] = [left, left + 1, last].map((column) =>
    columns.strip(column, top + Number(headed), top + height - 1),
  );
  return {
    table: { layout: "list", values, sources, destinations },
    ...(headed && { title: rows.name(top, last) }),
  };
}

function startsWithTwoNames({ columns }: Cells, { top, left, height, width }: Area): boolean {
  return width === 3 && [left, left + 1].every((column) => isLabels(columns, column, top, height));
}

/** The selection without a first row and a first column of labels. */
function withoutLabels({ rows, columns }: Cells, area: Area): Area {
  let { top, left, height, width } = area;
  const corner = Number(width > 1);
  if (height > 1 && isLabels(rows, top, left + corner, width - corner)) [top, height] = [top + 1, height - 1];
  if (width > 1 && isLabels(columns, left, top, height)) [left, width] = [left + 1, width - 1];
  return { ...area, top, left, height, width };
}

/** The table of lanes in a selection, which may hold its title, names, supplies and demands, or only its values. */
export function pickLaneTable(book: Book, selection: Area, hints: PickHints = {}): PickedLanes {
  const { sheet, area } = selected(book, selection);
  const { layout } = hints;
  const own = cropped(sheet, area);
  const { blocks } = survey([own]);
  const cells = new Cells(own);
  if (layout === undefined || layout === "list") {
    const list = blocks.find(({ isList }) => isList) ?? listAround(sheet, area);
    if (list) return fromBlock(list, area, layout);
    if (layout === "list" || startsWithTwoNames(cells, area)) return plainList(cells, area);
  }
  if (hasSize([area.height, area.width], hints)) return bareTable(book, area, hints);

  const named = blocks.filter(({ keys }) => keys.every(Boolean));
  if (named.filter(isMatrix).length > 1)
    refuse("This range holds several tables. Select one at a time.", area);
  const values = withoutLabels(cells, area);
  checkSize(values.height * values.width, "lanes", areaAddress(area));
  const bare = bareTable(book, values, hints);
  const found = named.find(isMatrix) ?? named[0];
  // With the names outside it, a selection is all values, though its first ones may look like codes.
  const isAllValues =
    values.top === area.top && values.left === area.left && bare.table.sources && bare.table.destinations;
  if (!found || isAllValues) return bare;
  const block = found.unguessed && hasSize(found.unguessed.size, hints) ? found.unguessed : found;
  const { title } = tableAround(book, block.measures[0].table.values);
  return { ...fromBlock(block, area, layout), ...(title && { title }) };
}
