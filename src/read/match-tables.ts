import type { LaneCells, SiteCells } from "../model/tableau-draft";
import type { Findings } from "../model/findings";
import { gridCell, locateCell, sizeOf, type Grid } from "../model/grid";
import { listIndex, matrixIndex, type LaneIndex } from "../model/lane-index";
import { steps } from "../model/lane-order";
import { checkSize } from "../model/settings";
import { counted, listed, quote } from "../model/wording";
import { areaAddress } from "../cells/address";
import type { Area, Book } from "../cells/book";
import type { LaneTable, SiteTable } from "./setup";
import { gridOf, isBlank, sameArea } from "./areas";
import { nameOf, type Sites } from "./site-names";

/** The rows, or the columns, of a table: how many, how far apart their cells are, and which are wholly blank. */
interface Axis {
  count: number;
  step: number;
  isVoid(line: number): boolean;
}

function axesOf(grid: Grid): [rows: Axis, columns: Axis] {
  const axis = (count: number, step: number, length: number, along: number): Axis => ({
    count,
    step,
    isVoid: (line) => steps(length, along).every((offset) => isBlank(gridCell(grid, line * step + offset))),
  });
  return [axis(grid.height, grid.width, grid.width, 1), axis(grid.width, 1, grid.height, grid.width)];
}

/** The low, likely and high lines of amounts that stand three deep beside their names. */
function levelsOf({ values, names }: SiteTable): Area[] | undefined {
  const { top, left, height, width } = values;
  if (names?.width === 1 && names.height === height && width === 3)
    return [0, 1, 2].map((k) => ({ ...values, left: left + k, width: 1 }));
  if (names?.height === 1 && names.width === width && height === 3)
    return [0, 1, 2].map((k) => ({ ...values, top: top + k, height: 1 }));
  return undefined;
}

const NO_LANES = matrixIndex(new Int32Array([]), new Int32Array([]), 0);

/** Matches the tables of a book to a model's sites: by name where they have names, else by position. */
export class TableMatcher {
  private readonly lists = new Map<string, { index: LaneIndex; spacers: Set<number> }>();

  constructor(
    private readonly book: Book,
    private readonly sources: Sites,
    private readonly destinations: Sites,
    private readonly findings: Findings,
  ) {}

  /** A table that is `whole` must have every site; in a list, a lane may always be left out. */
  lanes(table: LaneTable, whole: boolean): LaneCells {
    const grid = gridOf(this.book, table.values);
    checkSize(sizeOf(grid), "lanes", areaAddress(table.values));
    if (table.layout === "list") return this.list(table, grid);
    const [rows, columns] = axesOf(grid);
    const [sourceAxis, destinationAxis] = table.layout === "tableau" ? [rows, columns] : [columns, rows];
    const from = this.lines(this.sources, table.sources, sourceAxis, table.values, whole);
    const to = this.lines(this.destinations, table.destinations, destinationAxis, table.values, whole);
    const [down, across] = table.layout === "tableau" ? [from, to] : [to, from];
    const isSpacer = (cell: number): boolean =>
      down.spacers.has(Math.floor(cell / grid.width)) || across.spacers.has(cell % grid.width);
    return { grid: { ...grid, isSpacer }, index: matrixIndex(from.offsets, to.offsets, sizeOf(grid)) };
  }

  /** `listEnds` are the "from" or "to" columns of the lane lists: amounts beside one of them repeat on its rows. */
  amounts(table: SiteTable, sites: Sites, listEnds: (Area | undefined)[]): SiteCells {
    const levels = levelsOf(table)?.map((values) => this.amounts({ ...table, values }, sites, listEnds));
    if (levels) return { ...levels[1], ends: [levels[0], levels[2]] };
    const grid = gridOf(this.book, table.values);
    if (grid.height > 1 && grid.width > 1) {
      this.refuse(
        "wrong-shape",
        `The amounts of the ${sites.side}s must be one row or one column. Pick them again.`,
        table.values,
      );
      return { grid: { ...grid, height: 0 }, cells: steps(sites.names.length).fill(-1) };
    }
    if (listEnds.some((ends) => sameArea(ends, table.names))) return this.repeatedAmounts(table, grid, sites);
    const axis = { count: sizeOf(grid), step: 1, isVoid: (cell: number) => isBlank(gridCell(grid, cell)) };
    const { offsets, spacers } = this.lines(sites, table.names, axis, table.values, true);
    return { grid: { ...grid, isSpacer: (cell) => spacers.has(cell) }, cells: offsets };
  }

  /** The offset of each site's line, −1 if it has none, and the lines that are only blank space. */
  private lines(
    sites: Sites,
    names: Area | undefined,
    axis: Axis,
    values: Area,
    whole: boolean,
  ): { offsets: Int32Array; spacers: Set<number> } {
    const { side, names: all } = sites;
    const offsets = new Int32Array(all.length).fill(-1);
    const spacers = new Set<number>();
    const grid = names && gridOf(this.book, names);
    if (!grid) {
      if (axis.count === all.length) return { offsets: steps(axis.count, axis.step), spacers };
      const message = `This range has values for ${counted(axis.count, side)}, but there ${all.length === 1 ? "is" : "are"} ${all.length}. Pick it again, with its names if it has them.`;
      this.refuse("wrong-shape", message, values);
      return { offsets, spacers };
    }
    if (!this.fits(names, grid, axis.count, values)) return { offsets, spacers };
    let unmatched = false;
    for (let line = 0; line < axis.count; line++) {
      if (isBlank(gridCell(grid, line)) && axis.isVoid(line)) {
        spacers.add(line);
        continue;
      }
      const site = sites.find(grid, line, this.findings);
      if (site >= 0 && offsets[site] < 0) offsets[site] = line * axis.step;
      else unmatched = true;
      if (site >= 0 && offsets[site] !== line * axis.step) {
        const message = `${quote(all[site])} already stands at ${locateCell(grid, offsets[site] / axis.step)}. Give each ${side} a name of its own.`;
        this.findings.refuse(() => ({ code: "duplicate-name", message, cell: locateCell(grid, line) }));
      }
    }
    // A misspelt name already explains the site that is lacking.
    const lacking = whole && !unmatched ? all.filter((_, site) => offsets[site] < 0) : [];
    if (lacking.length > 0)
      this.refuse(
        "missing-site",
        `This table lacks ${listed(lacking.map(quote))}. Give it every ${side}.`,
        names,
      );
    return { offsets, spacers };
  }

  private list({ values, sources, destinations }: LaneTable, grid: Grid): LaneCells {
    if (!sources || !destinations || grid.width > 1) {
      this.refuse(
        "wrong-shape",
        'A lane list needs a "from" column, a "to" column and one column of values. Pick it again.',
        values,
      );
      return { grid: { ...grid, height: 0 }, index: NO_LANES };
    }
    const [from, to] = [gridOf(this.book, sources), gridOf(this.book, destinations)];
    if (!this.fits(sources, from, grid.height, values) || !this.fits(destinations, to, grid.height, values)) {
      return { grid, index: NO_LANES };
    }
    const key = `${areaAddress(sources)} ${areaAddress(destinations)}`;
    if (!this.lists.has(key)) this.lists.set(key, this.indexList(from, to));
    const { index, spacers } = this.lists.get(key)!;
    // A value on a row without names belongs to no lane, and must not be dropped unseen.
    for (const row of spacers) if (!isBlank(gridCell(grid, row))) this.sources.find(from, row, this.findings);
    return { grid: { ...grid, isSpacer: (row) => spacers.has(row) }, index };
  }

  private indexList(from: Grid, to: Grid): { index: LaneIndex; spacers: Set<number> } {
    const { sources, destinations, findings } = this;
    const [sourceOf, destinationOf] = [0, 1].map(() => new Int32Array(sizeOf(from)).fill(-1));
    const spacers = new Set<number>();
    const noteDitto = findings.tally((row: number, count) => ({
      code: "source-repeated",
      message: `${counted(count, "lane")} with a blank "from" cell took the source named above.`,
      cell: locateCell(from, row),
    }));
    for (let row = 0; row < sourceOf.length; row++) {
      const unnamed = isBlank(gridCell(from, row));
      if (unnamed && isBlank(gridCell(to, row))) {
        spacers.add(row);
        continue;
      }
      // Merged cells and pivot tables name a source only on its first row.
      const ditto = unnamed && row > 0 && !spacers.has(row - 1);
      if (ditto) noteDitto(row);
      sourceOf[row] = ditto ? sourceOf[row - 1] : sources.find(from, row, findings);
      destinationOf[row] = destinations.find(to, row, findings);
    }
    const index = listIndex(sourceOf, destinationOf, (row, first) =>
      findings.refuse(() => ({
        code: "duplicate-lane",
        message: `The lane from ${quote(sources.names[sourceOf[row]])} to ${quote(destinations.names[destinationOf[row]])} is already listed at ${locateCell(from, first)}. Keep one of the two rows.`,
        cell: locateCell(from, row),
      })),
    );
    return { index, spacers };
  }

  private repeatedAmounts({ names }: SiteTable, grid: Grid, sites: Sites): SiteCells {
    const ends = gridOf(this.book, names!);
    const cells = new Int32Array(sites.names.length).fill(-1);
    for (let row = 0, site = -1; row < grid.height; row++) {
      if (!isBlank(gridCell(ends, row))) site = sites.find(ends, row, this.findings);
      if (site < 0) continue;
      const [amount, first] = [row, cells[site]].map((cell) => (cell < 0 ? null : gridCell(grid, cell)));
      if (cells[site] < 0 || (isBlank(first) && !isBlank(amount))) cells[site] = row;
      else if (!isBlank(amount) && nameOf(amount) !== nameOf(first)) {
        const message = `${quote(sites.names[site])} has another amount at ${locateCell(grid, cells[site])}. Make them agree, or give it only once.`;
        this.findings.refuse(() => ({ code: "amounts-disagree", message, cell: locateCell(grid, row) }));
      }
    }
    const used = new Set(cells);
    return { grid: { ...grid, isSpacer: (row) => !used.has(row) }, cells };
  }

  private fits(names: Area, grid: Grid, count: number, values: Area): boolean {
    if (sizeOf(grid) === count && (grid.height === 1 || grid.width === 1)) return true;
    this.refuse(
      "wrong-shape",
      `The names for ${areaAddress(values)} must be one row or column of ${counted(count, "cell")}. Pick the table again.`,
      names,
    );
    return false;
  }

  private refuse(code: string, message: string, area: Area): void {
    this.findings.refuse(() => ({ code, message, cell: areaAddress(area) }));
  }
}
