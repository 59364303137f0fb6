import { COLUMNS } from "../../model/column-registry";
import { nameKey } from "../../model/names";
import type { Area, Book, Sheet } from "../../cells/book";
import { columnsOf, isNamed, type FoundColumn, type FoundSites } from "../found-network";
import { isMatrix, numbersIn, type Block } from "../layout/block";
import { Cells, isValue, type View } from "../layout/cells";
import { joinLevels } from "../layout/levels";
import { listIn } from "../layout/lists";
import { isWeighty, siteMeaning } from "../layout/meanings";
import { ownerOf } from "../layout/objectives";
import { draftOf } from "../layout/propose";
import { columnsBeside, type Run, type SiteColumn } from "../layout/site-tables";
import { findTableaux } from "../layout/tableaux";
import { dimensionOf, marginRole, saysBound, saysLeg, saysProduct } from "../layout/words";
import { setSign, type Picked } from "../roles";
import type { NamedObjective, NetworkSetup, SiteRole } from "../setup";
import { pickLaneTable } from "./lane-table";
import { cropped, isLabels, kindsAlong, refuse, selected } from "./selection";
import { pickSiteTable } from "./site-table";

/** Enough to see the title of a selection. */
const ROWS_ABOVE = 3;

function has(setup: NetworkSetup, role: string): boolean {
  return columnsOf(setup).some(({ column }) => column.role === role || column.role === "net");
}

/** The table of lanes in a selection. If it holds only values, their names are looked for around it. */
function laneBlockIn(book: Book, sheet: Sheet, area: Area): Block {
  const cells = new Cells(cropped(sheet, area));
  const list = listIn(cells, area);
  if (list) return list;
  const { table, title } = pickLaneTable(book, area);
  const titles = title ? [title] : [];
  const [found] = findTableaux(cells, new Set()).filter(
    (block) => isMatrix(block) && block.keys.every(Boolean),
  );
  const isInside = (table.sources?.left ?? -1) >= area.left && (table.destinations?.top ?? -1) >= area.top;
  if (found && (isInside || found.measures.length > 1))
    return found.measures.length > 1 ? found : { ...found, measures: [{ ...found.measures[0], titles }] };
  const around = new Cells(cropped(sheet, area, ROWS_ABOVE, area.left));
  return {
    area,
    isList: table.layout === "list",
    keys: [null, null],
    size: [area.height, area.width],
    amounts: [[], []],
    measures: [{ cells: around, titles, table, summed: false }],
  };
}

/** A further leg has the objectives that the model has already; a further table for the same lanes has a new one. */
function counterpart(
  { name }: NamedObjective,
  picked: Picked,
  setup: NetworkSetup,
): NamedObjective | undefined {
  const dimension = dimensionOf(name);
  const shapeOf = ({ values }: FoundColumn): string => [values.height, values.width].sort().join();
  const [own, known] = [picked, setup].map((each) =>
    columnsOf(each).flatMap(({ block, column }) => (block.of === "lanes" ? shapeOf(column) : [])),
  );
  const isOtherLeg = !known.includes(own[0]) || saysLeg(name);
  const unmeasured = setup.objectives.find((other) => !dimension || !dimensionOf(other.name));
  return (
    setup.objectives.find((other) => nameKey(other.name) === nameKey(name)) ??
    setup.objectives.find((other) => isOtherLeg && dimension && dimensionOf(other.name) === dimension) ??
    (isOtherLeg && picked.objectives.length === 1 ? unmeasured : undefined)
  );
}

function pickLanes(book: Book, sheet: Sheet, area: Area, setup: NetworkSetup): Picked {
  const anchor = laneBlockIn(book, sheet, area);
  const leg = { anchor, members: [{ block: anchor, crossed: false }] };
  const { network } = draftOf([leg], { find: () => [], named: [], plans: [] });
  if (!network.tables.every(isNamed))
    refuse("No names stand above these values and at their left. Select the table with its names.", area);
  const names = new Map(
    network.objectives.map((each) => [each.name, counterpart(each, network, setup)?.name]),
  );
  for (const { column } of columnsOf(network)) {
    if (column.objective) column.objective = names.get(column.objective) ?? column.objective;
    // In one leg alone, a depot's capacity passes for a supply or a demand.
    const isLimit = siteMeaning(column.heading ?? "") === "capacity";
    if (isLimit && (column.role === "demand" || (column.role === "supply" && has(setup, "supply"))))
      column.role = "capacity";
  }
  return { tables: network.tables, objectives: network.objectives.filter(({ name }) => !names.get(name)) };
}

/** The names in a selection, down a column or along a row, without their heading and their total. */
function runIn(cells: Cells, { top, left, height, width }: Area): Run | undefined {
  const along = (view: View, start: number, lines: number, from: number, count: number): Run | undefined => {
    const all = Array.from({ length: lines }, (_, k) => start + k);
    const isHeaded = count > 1 && !all.some((line) => isValue(view.kind(line, from)));
    const first = from + Number(isHeaded);
    let last = from + count - 1;
    while (last > first && all.every((line) => view.name(line, last) === "")) last--;
    const isNames = (line: number): boolean =>
      isLabels(view, line, first, last - first + 1) && !saysProduct(view.name(line, first - 1));
    const hasValues = all.some((line) => kindsAlong(view, line, first, last - first + 1).some(isValue));
    const line =
      all.find(isNames) ??
      (isHeaded && lines > 1 && !siteMeaning(view.name(start, from)) ? start : undefined);
    if (line === undefined || !hasValues) return undefined;
    if (last > first && marginRole(view.name(line, last))) last--;
    return { cells, view, line, first, last };
  };
  const runs = [along(cells.columns, left, width, top, height), along(cells.rows, top, height, left, width)];
  // Where both edges are text, the one that speaks of supplies and costs holds the headings.
  const telling = (run: Run | undefined): number => {
    if (!run) return Infinity;
    const names = Array.from({ length: Math.min(run.last - run.first + 1, 20) }, (_, k) =>
      run.view.name(run.line, run.first + k),
    );
    return (
      names.filter(siteMeaning).length / names.length + Number(isValue(run.view.kind(run.line, run.first)))
    );
  };
  return runs[Number(telling(runs[1]) < telling(runs[0]))];
}

function siteColumnsIn(book: Book, sheet: Sheet, area: Area): SiteColumn[] {
  const run = runIn(new Cells(cropped(sheet, area)), area);
  const columns = run ? columnsBeside(run, new Set(), []) : [];
  if (columns.length > 0) return columns;
  const table = pickSiteTable(book, area);
  if (!table.names)
    refuse("No names stand beside these numbers. Select them together with their sites' names.", area);
  const cells = new Cells(cropped(sheet, area, 1, 1));
  const { top, left, width } = table.values;
  const heading = width > 1 ? cells.rows.name(top, left - 1) : cells.rows.name(top - 1, left);
  return [{ cells, table, heading, role: null, keys: [], origin: "table" }];
}

/** By its heading; else, if it is the table's only column, the amounts that the model still lacks. */
function siteRole(
  column: SiteColumn,
  title: string,
  all: SiteColumn[],
  setup: NetworkSetup,
): SiteRole | "unused" {
  const meaning = siteMeaning(title);
  const numbers = numbersIn(column.cells, column.table.values);
  const isSigned = numbers.some((number) => number < 0) && numbers.some((number) => number > 0);
  const hasSupply = has(setup, "supply") || all.some(({ heading }) => siteMeaning(heading) === "supply");
  if (isSigned && (meaning === "supply" || meaning === "demand" || (!meaning && all.length === 1)))
    return "net";
  if (meaning === "capacity" && !hasSupply) return "supply";
  if (meaning) return meaning in COLUMNS.sites ? (meaning as SiteRole) : "unused";
  if (all.length > 1) return "unused";
  return column.context?.[0] ?? (!hasSupply ? "supply" : !has(setup, "demand") ? "demand" : "capacity");
}

function pickSites(book: Book, sheet: Sheet, area: Area, setup: NetworkSetup): Picked {
  const found = siteColumnsIn(book, sheet, area);
  const [{ table, adds }] = found;
  const block: FoundSites = { of: "sites", names: table.names!, ...(adds && { adds }), columns: [] };
  const objectives: NamedObjective[] = [];
  const levels = joinLevels(found, ({ heading }) => [heading], saysBound);
  for (const { item, title, low, high } of levels) {
    const role = siteRole(
      item,
      title,
      levels.map((each) => each.item),
      setup,
    );
    const column: FoundColumn<SiteRole> = {
      role,
      values: item.table.values,
      ...(title && { heading: title }),
      ...(low && high && { low: low.table.values, high: high.table.values }),
      ...(item.products && { product: item.products }),
      ...(role === "unused" && isWeighty(title) && { weighty: true }),
    };
    if (role === "supply" || role === "demand")
      block.end = block.end ? undefined : role === "supply" ? "from" : "to";
    if (role !== "unused" && COLUMNS.sites[role].byObjective) {
      if (setup.objectives.length + objectives.length === 0) objectives.push({ name: "Cost", sense: "min" });
      const { name, sense } = ownerOf(title, [...setup.objectives, ...objectives]);
      column.objective = name;
      setSign(column, block, sense);
    }
    block.columns.push(column);
  }
  return { tables: [block], objectives };
}

/** The tables in a selection, with a guess at each column's role. `setup` is the model that they are to join. */
export function pickBlocks(book: Book, selection: Area, of: "lanes" | "sites", setup: NetworkSetup): Picked {
  const { sheet, area } = selected(book, selection);
  return (of === "lanes" ? pickLanes : pickSites)(book, sheet, area, setup);
}
