import type { LaneRole } from "../../model/column-registry";
import type { Findings } from "../../model/findings";
import { gridCell, listGrid, locateCell, sizeOf, type Grid } from "../../model/grid";
import { laneBetween, orderLanes, pickIndices, steps, type LaneEnds } from "../../model/lane-order";
import { checkSize } from "../../model/settings";
import { counted, quote } from "../../model/wording";
import type { LaneBlock } from "../setup";
import { dropRepeats, isFilled, targetsWithProduct, usedColumns, type Matched } from "./columns";
import {
  fillDown,
  idsOf,
  linesOf,
  locateName,
  readKey,
  refuseUnnamed,
  type KeyLines,
  type Names,
} from "./keys";
import type { Reading } from "./site-blocks";

/** The columns of one table that have one shape, and the ends of each cell's lane; −1 where it has none. */
export interface LaneCells extends LaneEnds {
  block: LaneBlock;
  columns: Omit<Matched<LaneRole>, "targets">[];
  /** The names at which a fault of a whole row is shown. */
  key: KeyLines;
}

/** A grid's row or column that is wholly blank is a title or a gap, whatever stands beside it. */
function dropVoidLines(key: KeyLines, grids: Grid[]): void {
  const isUsed = new Uint8Array(key.ids.length);
  for (const grid of grids) {
    const lineOf = linesOf(key, grid);
    if (!lineOf || sizeOf(grid) === key.ids.length) return;
    for (let cell = 0; cell < sizeOf(grid); cell++)
      if (!isUsed[lineOf(cell)] && isFilled(grid, cell)) isUsed[lineOf(cell)] = 1;
  }
  isUsed.forEach((used, line) => used || (key.ids[line] = -1));
}

export function readLaneBlock(
  block: LaneBlock,
  modes: Names,
  { book, sites, columns, findings }: Reading,
): LaneCells[] {
  const used = usedColumns(block);
  const read = used.flatMap((column) => columns.read(block, column));
  const [from, to] = (["from", "to"] as const).map((end) =>
    readKey(book, block[end], sites.ends[end], used[0].values),
  );
  const mode = block.mode === undefined ? null : readKey(book, block.mode, modes, used[0].values);
  if (from.grid.width === 1 && to.grid.width === 1 && from.ids.length === to.ids.length) {
    const dittos = fillDown(from, (row) => to.ids[row] >= 0);
    const message = `${counted(dittos.length, "lane")} with a blank "from" cell took the source named above.`;
    if (dittos.length > 0)
      findings.note({ code: "source-repeated", message, cell: locateCell(from.grid, dittos[0]) });
  } else
    for (const key of [from, to])
      dropVoidLines(
        key,
        read.map(({ grid }) => grid),
      );

  const shapes = new Map<string, LaneCells>();
  for (const column of read) {
    const { grid } = column;
    const shape = `${grid.height} ${grid.width}`;
    if (!shapes.has(shape)) {
      const ends = { from: idsOf(from, grid, findings), to: idsOf(to, grid, findings) };
      shapes.set(shape, {
        ...ends,
        mode: mode && idsOf(mode, grid, findings),
        block,
        key: from,
        columns: [],
      });
    }
    const cells = shapes.get(shape)!;
    cells.columns.push(column);
    if (column.role === "id") continue;
    refuseUnnamed(from, cells.from, grid, "site", findings);
    refuseUnnamed(to, cells.to, grid, "site", findings);
  }
  for (const cells of shapes.values()) {
    dropStubs(cells, findings);
    sites.addLanes(cells.from, cells.to);
  }
  return [...shapes.values()];
}

/** A cell with one end only has no lane, and nor has one from a site to itself. */
function dropStubs({ from, to, columns: [{ grid }] }: LaneCells, findings: Findings): void {
  const note = findings.tally((cell: number, count) => ({
    code: "lane-to-itself",
    message: `${counted(count, "lane")} from a site to itself ${count === 1 ? "was" : "were"} left out.`,
    cell: locateCell(grid, cell),
  }));
  for (let cell = 0; cell < from.length; cell++) {
    if (from[cell] >= 0 && to[cell] >= 0 && from[cell] !== to[cell]) continue;
    if (from[cell] >= 0 && to[cell] >= 0 && /[1-9]/.test(String(gridCell(grid, cell)))) note(cell);
    from[cell] = to[cell] = -1;
  }
}

function objectivesOf(tables: LaneCells[]): (number | undefined)[] {
  return tables.flatMap(({ columns }) =>
    columns.filter(({ role }) => role === "values").map(({ objective }) => objective),
  );
}

/** Whether a table without modes speaks of lanes that have them, as one of distances beside the carriers' rates does. */
function isForEveryMode(table: LaneCells, all: LaneCells[]): boolean {
  if (table.mode) return false;
  const rivals = all.filter(
    ({ mode, ...ends }) =>
      mode &&
      (["from", "to"] as const).every((end) => {
        const own = new Set(table[end]);
        return ends[end].some((site) => site >= 0 && own.has(site));
      }),
  );
  return (
    rivals.length > 0 && !objectivesOf([table]).some((objective) => objectivesOf(rivals).includes(objective))
  );
}

function joined(parts: Int32Array[]): Int32Array {
  if (parts.length === 1) return parts[0];
  const all = new Int32Array(parts.reduce((count, part) => count + part.length, 0));
  parts.reduce((start, part) => (all.set(part, start), start + part.length), 0);
  return all;
}

function onTargets(column: Omit<Matched<LaneRole>, "targets">, lanes: Int32Array): Matched<LaneRole> {
  const targets = targetsWithProduct(column, lanes);
  return { ...column, targets, grid: { ...column.grid, isSpacer: (cell) => targets[cell] < 0 } };
}

/** Joins the tables of a network by their lanes. */
export class LaneJoin {
  readonly lanes: LaneEnds;
  readonly columns: Matched<LaneRole>[] = [];
  /** The tables that give lanes, with the lane of each cell. */
  private readonly tables: { table: LaneCells; targets: Int32Array }[];

  constructor(
    all: LaneCells[],
    siteOf: Int32Array,
    private readonly names: { sites: string[]; modes: string[]; products: string[] },
    private readonly findings: Findings,
  ) {
    const forEveryMode = all.filter((table) => isForEveryMode(table, all));
    const own = all.filter((table) => !forEveryMode.includes(table));
    const [from, to] = (["from", "to"] as const).map((end) =>
      pickIndices(siteOf, joined(own.map((table) => table[end]))),
    );
    const modesOf = ({ mode, from }: LaneCells): Int32Array => mode ?? new Int32Array(from.length).fill(-1);
    const { lanes, laneOf } = orderLanes({
      from,
      to,
      mode: names.modes.length > 0 ? joined(own.map(modesOf)) : null,
    });
    checkSize(lanes.from.length * Math.max(1, names.products.length), "lanes");
    this.lanes = lanes;
    let start = 0;
    this.tables = own.map((table) => ({
      table,
      targets: laneOf.subarray(start, (start += table.from.length)),
    }));
    for (const { table, targets } of this.tables) this.add(table, targets);
    for (const table of forEveryMode) this.addToEveryMode(table, siteOf);
  }

  nameOf(lane: number): string {
    const { lanes, names } = this;
    const mode = names.modes[lanes.mode?.[lane] ?? -1];
    return `the lane from ${quote(names.sites[lanes.from[lane]])} to ${quote(names.sites[lanes.to[lane]])}${mode ? ` by ${quote(mode)}` : ""}`;
  }

  /** A leg with no values at all for an objective adds nothing to it. A lane that is merely left out is closed. */
  fillGaps(objective: number, name: string): void {
    const own = this.columns.filter((column) => column.role === "values" && column.objective === objective);
    const others = this.tables.filter(
      ({ table }) => objectivesOf([table]).length > 0 && !objectivesOf([table]).includes(objective),
    );
    if (own.length === 0 || others.length === 0) return;
    const isCovered = new Uint8Array(this.lanes.from.length);
    for (const { targets } of own) for (const lane of targets) if (lane >= 0) isCovered[lane] = 1;
    for (const { table, targets } of others) {
      const { grid } = table.columns.find(({ role }) => role === "values")!;
      const cells = steps(targets.length).filter(
        (cell) => targets[cell] >= 0 && !isCovered[targets[cell]] && isFilled(grid, cell),
      );
      if (cells.length === 0) continue;
      const cell = locateCell(grid, cells[0]);
      const lack = `${counted(cells.length, "lane")} of this table ${cells.length === 1 ? "has" : "have"} no value for ${quote(name)}`;
      if (targets.some((lane) => isCovered[lane] === 1)) {
        this.findings.note({
          code: "blank-lanes",
          message: `${lack}, which closes ${cells.length === 1 ? "it" : "them"}. Give 0 where a lane is free.`,
          cell,
        });
        for (const k of cells) isCovered[targets[k]] = 2;
        continue;
      }
      this.findings.note({ code: "no-values", message: `${lack}, which counts as 0.`, cell });
      for (const k of cells) isCovered[targets[k]] = 3;
      const zeros = listGrid(new Array<number>(cells.length).fill(0), () => cell);
      this.columns.push({
        role: "values",
        objective,
        block: table.block,
        grid: zeros,
        targets: pickIndices(targets, cells),
      });
    }
  }

  private addToEveryMode(table: LaneCells, siteOf: Int32Array): void {
    const [from, to] = [table.from, table.to].map((ids) => pickIndices(siteOf, ids));
    const isMatched = new Uint8Array(from.length);
    for (let mode = -1; mode < this.names.modes.length; mode++) {
      const lanes = from.map((site, cell) => laneBetween(this.lanes, site, to[cell], mode));
      lanes.forEach((lane, cell) => (isMatched[cell] |= Number(lane >= 0)));
      this.add(table, lanes);
    }
    const [{ grid }] = table.columns;
    const strays = steps(from.length).filter(
      (cell) => from[cell] >= 0 && !isMatched[cell] && table.columns.some(({ grid }) => isFilled(grid, cell)),
    );
    const rest =
      strays.length > 0
        ? ` No mode serves ${counted(strays.length, "lane")} in it, from ${locateCell(grid, strays[0])} on, which ${strays.length === 1 ? "stays" : "stay"} closed.`
        : "";
    const message = `This table names no mode, so its figures hold for each mode of a lane by itself.${rest}`;
    this.findings.note({ code: "for-every-mode", message, cell: locateCell(grid, 0) });
  }

  private add({ columns, key }: LaneCells, lanes: Int32Array): void {
    // A list by product names a lane on several rows.
    const column = columns.find(({ products }) => products) ?? columns[0];
    const rows = { products: column.products, targets: targetsWithProduct(column, lanes) };
    dropRepeats(rows, this.lanes.from.length, Math.max(1, this.names.products.length), (cell, first) => {
      const lane = lanes[first];
      lanes[cell] = -1;
      this.findings.refuse(() => ({
        code: "duplicate-lane",
        message: `T${this.nameOf(lane).slice(1)} is already listed at ${locateName(key, column.grid, first)}. Keep one of the two, or tell them apart by a mode or a product.`,
        cell: locateName(key, column.grid, cell),
      }));
    });
    this.columns.push(...columns.map((each) => onTargets(each, lanes)));
  }
}
