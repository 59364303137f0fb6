import { LANE_COLUMNS, type LaneRole } from "./column-registry";
import type { DraftColumn } from "./draft";
import type { Findings } from "./findings";
import { gridCell, locateCell, sizeOf } from "./grid";
import { invert, pickIndices, pickLanes, steps, type LaneEnds } from "./lane-order";
import type { Lanes } from "./model";
import { nameOf } from "./names";
import { place, readColumn, type Placement, type ReadColumn } from "./read-column";
import { inRuns } from "./runs";
import type { Surroundings } from "./surroundings";

const [UNSEEN, OPEN] = [0, 1];

/** The first column of values that has a cell for a slot opens it with a number, and otherwise leaves its `mark`. */
function decide(states: Int32Array, { cells, slots, numbers }: ReadColumn, mark: number): void {
  const { crisp } = numbers;
  inRuns((slots ?? crisp).length, (start, end) => {
    for (let k = start; k < end; k++) {
      const slot = slots ? slots[k] : k;
      if (slot >= 0 && (states[slot] === UNSEEN || states[slot] === mark))
        states[slot] = Number.isNaN(crisp[cells ? cells[k] : k]) ? mark : OPEN;
    }
  });
}

function isCovered(states: Int32Array, { slots }: Placement): boolean {
  return slots ? slots.every((slot) => slot < 0 || states[slot] !== UNSEEN) : !states.includes(UNSEEN);
}

function bar(barred: Uint8Array, states: Int32Array): void {
  for (let slot = 0; slot < barred.length; slot++) if (states[slot] !== OPEN) barred[slot] = 1;
}

/** The short way for an objective whose values are one table, in the order of the slots. */
function barGaps(barred: Uint8Array, crisp: Float64Array): void {
  inRuns(crisp.length, (start, end) => {
    for (let slot = start; slot < end; slot++) if (Number.isNaN(crisp[slot])) barred[slot] = 1;
  });
}

/** Reads the columns, and finds the slots that lack a value in some objective. */
function readColumns(
  columns: DraftColumn<LaneRole>[],
  [laneCount, productCount, objectiveCount]: number[],
  surroundings: Surroundings,
  findings: Findings,
): { read: ReadColumn[]; barred: Uint8Array } {
  const barred = new Uint8Array(laneCount * productCount);
  const read: ReadColumn[] = [];
  for (const objective of [...steps(objectiveCount), undefined]) {
    const own = columns.filter((column) => column.objective === objective);
    const values = own.filter(({ role }) => role === "values");
    const isOneTable = values.length === 1 && !values[0].targets && productCount === 1;
    const states = values.length > 0 && !isOneTable ? new Int32Array(barred.length) : null;
    for (const column of own) {
      const { cell, byProduct } = LANE_COLUMNS[column.role];
      if (cell === "text") continue;
      const placement = place(column, byProduct ? productCount : 1);
      // A further part of a rate closes nothing.
      const role = cell === "rate" && states && isCovered(states, placement) ? "charge" : cell;
      const part = readColumn(column, placement, role, surroundings, findings);
      read.push(part);
      if (role !== "rate") continue;
      if (states) decide(states, part, OPEN + read.length);
      else barGaps(barred, part.numbers.crisp);
    }
    if (states) bar(barred, states);
  }
  return { read, barred };
}

function unbarredLanes(barred: Uint8Array, width: number): Int32Array {
  const open = new Int32Array(barred.length / width);
  let count = 0;
  inRuns(open.length, (start, end) => {
    for (let lane = start; lane < end; lane++) {
      let product = 0;
      while (product < width && barred[lane * width + product]) product++;
      if (product < width) open[count++] = lane;
    }
  });
  return open.subarray(0, count);
}

function refuseMinimums(
  { column, numbers, slots }: ReadColumn,
  laneOf: Int32Array,
  findings: Findings,
): void {
  numbers.crisp.forEach((minimum, cell) => {
    if (!(minimum > 0) || laneOf[slots ? slots[cell] : cell] !== -1) return;
    findings.refuse(() => ({
      code: "minimum-on-closed-lane",
      message: `This lane must carry ${minimum}, but it is closed. Give it a value in every objective, or clear its minimum.`,
      cell: locateCell(column.grid, cell),
    }));
  });
}

function readIds(
  columns: DraftColumn<LaneRole>[],
  laneOf: Int32Array | null,
  count: number,
): string[] | null {
  if (columns.length === 0) return null;
  const ids = new Array<string>(count).fill("");
  for (const { grid, targets } of columns) {
    for (let cell = 0; cell < sizeOf(grid); cell++) {
      const given = targets ? targets[cell] : cell;
      const lane = laneOf && given >= 0 ? laneOf[given] : given;
      if (lane >= 0) ids[lane] ||= nameOf(gridCell(grid, cell));
    }
  }
  return ids;
}

/** The lanes that some product can use, and their columns, read and placed on them. */
export function openLanes(
  given: LaneEnds,
  columns: DraftColumn<LaneRole>[],
  { products, objectives }: { products: number; objectives: number },
  surroundings: Surroundings,
  findings: Findings,
): { lanes: LaneEnds & Pick<Lanes, "barred" | "ids">; read: ReadColumn[] } {
  const count = given.from.length;
  const { read, barred } = readColumns(columns, [count, products, objectives], surroundings, findings);
  const idColumns = columns.filter(({ role }) => role === "id");
  if (!barred.includes(1))
    return { lanes: { ...given, barred: null, ids: readIds(idColumns, null, count) }, read };

  const open = unbarredLanes(barred, products);
  const laneOf = invert(open, count);
  let slotOf = laneOf;
  const stillBarred = new Uint8Array(products > 1 ? open.length * products : 0).fill(1);
  if (products > 1) {
    slotOf = Int32Array.from(barred, (isBarred, slot) =>
      isBarred ? -1 : laneOf[Math.floor(slot / products)] * products + (slot % products),
    );
    for (const slot of slotOf) if (slot >= 0) stillBarred[slot] = 0;
  }
  for (const part of read) if (part.column.role === "minimum") refuseMinimums(part, laneOf, findings);
  // The columns of one table share their slots, unless products part them.
  const known = new Map<Int32Array, Int32Array>();
  return {
    lanes: {
      ...pickLanes(given, open),
      barred: stillBarred.includes(1) ? stillBarred : null,
      ids: readIds(idColumns, laneOf, open.length),
    },
    read: read.map((part) => {
      const moved = LANE_COLUMNS[part.column.role as LaneRole].byProduct ? slotOf : laneOf;
      if (part.slots && !known.has(part.slots)) known.set(part.slots, pickIndices(moved, part.slots));
      return { ...part, slots: part.slots ? known.get(part.slots)! : moved };
    }),
  };
}
