import type { LaneCells } from "./draft";
import { gridCell, locateCell } from "./grid";
import type { LaneEnds } from "./lane-index";
import { pickNumbers, type Numbers } from "./number-table";
import { inRuns } from "./runs";

/** A table of lanes with its numbers, in the order of its cells. */
export interface ReadLanes extends LaneCells {
  numbers: Numbers;
}

/** A table's numbers in the order of some lanes, with the way back to each lane's cell. */
export interface LaneNumbers extends Numbers {
  contentOf(lane: number): unknown;
  /** The lane's cell; the table's first cell if it has none. */
  locate(lane: number): string;
}

export function onLanes({ grid, index, numbers }: ReadLanes, lanes: LaneEnds): LaneNumbers {
  const cells = index.cellsOf(lanes);
  const cellOf = (lane: number): number => cells?.[lane] ?? lane;
  return {
    ...pickNumbers(numbers, cells),
    contentOf: (lane) => (cellOf(lane) < 0 ? null : gridCell(grid, cellOf(lane))),
    locate: (lane) => locateCell(grid, Math.max(0, cellOf(lane))),
  };
}

/** Marks the lanes that have no number, and counts those that were open until now. */
function closeLanes(closed: Uint8Array, crisp: Float64Array, start: number, end: number): number {
  let count = 0;
  for (let lane = start; lane < end; lane++) {
    if (!Number.isNaN(crisp[lane]) || closed[lane]) continue;
    closed[lane] = 1;
    count++;
  }
  return count;
}

/** The lanes that have a number in every one of the tables. */
export function openLanes(tables: ReadLanes[]): LaneEnds {
  const all = tables[0].index.lanes();
  const closed = new Uint8Array(all.source.length);
  let open = closed.length;
  for (const { index, numbers } of tables) {
    const { crisp } = pickNumbers({ crisp: numbers.crisp, spread: null, chance: null }, index.cellsOf(all));
    inRuns(crisp.length, (start, end) => (open -= closeLanes(closed, crisp, start, end)));
  }
  if (open === closed.length) return all;
  const [source, destination] = [new Int32Array(open), new Int32Array(open)];
  for (let lane = 0, k = 0; k < open; lane++) {
    if (closed[lane]) continue;
    source[k] = all.source[lane];
    destination[k++] = all.destination[lane];
  }
  return { source, destination };
}
