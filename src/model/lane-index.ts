import { forEachRepeat, invert, orderLanes, steps, unlessIdentity, type LaneEnds } from "./lane-order";

/** Which cell of a tableau's table belongs to which lane. Its lanes count their destinations from `first` on. */
export interface LaneIndex {
  /** Every lane that has a cell. */
  lanes(first: number): LaneEnds;
  /** The cell of each lane, −1 where it has none; null when lane k has cell k, and no cell is left over. */
  cellsOf(lanes: LaneEnds, first: number): Int32Array | null;
}

function present(offsets: Int32Array): Int32Array {
  return steps(offsets.length).filter((site) => offsets[site] >= 0);
}

/** A matrix of `size` cells: a lane's cell is its source's offset plus its destination's. −1 marks an absent site. */
export function matrixIndex(
  sourceOffsets: Int32Array,
  destinationOffsets: Int32Array,
  size: number,
): LaneIndex {
  const isInOrder =
    !unlessIdentity(destinationOffsets, size / sourceOffsets.length) &&
    sourceOffsets.every((offset, site) => offset === site * destinationOffsets.length);
  return {
    lanes(first) {
      const [sources, destinations] = [
        present(sourceOffsets),
        present(destinationOffsets).map((site) => first + site),
      ];
      const [from, to] = [0, 1].map(() => new Int32Array(sources.length * destinations.length));
      sources.forEach((site, k) => {
        from.fill(site, k * destinations.length, (k + 1) * destinations.length);
        to.set(destinations, k * destinations.length);
      });
      return { from, to, mode: null };
    },
    cellsOf({ from, to }, first) {
      if (isInOrder && from.length === size) return null;
      const cells = new Int32Array(from.length);
      for (let lane = 0; lane < cells.length; lane++) {
        const down = sourceOffsets[from[lane]];
        const across = destinationOffsets[to[lane] - first];
        cells[lane] = down < 0 || across < 0 ? -1 : down + across;
      }
      return cells;
    },
  };
}

/** A list with one row a lane. Rows with an end of −1 are passed over; a lane's later rows go to `onRepeat`. */
export function listIndex(
  sourceOf: Int32Array,
  destinationOf: Int32Array,
  onRepeat: (row: number, firstRow: number) => void,
): LaneIndex {
  const { lanes, laneOf } = orderLanes({ from: sourceOf, to: destinationOf, mode: null });
  forEachRepeat(laneOf, lanes.from.length, (row, first) => {
    laneOf[row] = -1;
    onRepeat(row, first);
  });
  const rows = invert(laneOf, lanes.from.length);
  return {
    lanes: (first) => ({ ...lanes, to: lanes.to.map((site) => first + site) }),
    cellsOf({ from, to }, first) {
      const cells = new Int32Array(from.length).fill(-1);
      for (let lane = 0, k = 0; lane < cells.length && k < rows.length;) {
        const order = lanes.from[k] - from[lane] || first + lanes.to[k] - to[lane];
        if (order === 0) cells[lane] = rows[k];
        if (order <= 0) k++;
        if (order >= 0) lane++;
      }
      return unlessIdentity(cells, sourceOf.length);
    },
  };
}
