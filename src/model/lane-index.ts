import { forEachRepeat, invert, orderLanes, steps, unlessIdentity } from "./lane-order";

/** Lanes by their two ends, ordered by source and then by destination. */
export interface LaneEnds {
  source: Int32Array;
  destination: Int32Array;
}

/** Which cell of a table belongs to which lane. */
export interface LaneIndex {
  /** Every lane that has a cell. */
  lanes(): LaneEnds;
  /** The cell of each lane, −1 where it has none; null when lane k has cell k, and no cell is left over. */
  cellsOf(lanes: LaneEnds): Int32Array | null;
}

/** A lane's index; −1 where it is closed. */
export function laneBetween(lanes: LaneEnds, source: number, destination: number): number {
  let [low, high] = [0, lanes.source.length - 1];
  while (low <= high) {
    const middle = (low + high) >>> 1;
    const order = lanes.source[middle] - source || lanes.destination[middle] - destination;
    if (order === 0) return middle;
    if (order < 0) low = middle + 1;
    else high = middle - 1;
  }
  return -1;
}

export { steps };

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
    lanes() {
      const [sources, destinations] = [present(sourceOffsets), present(destinationOffsets)];
      const source = new Int32Array(sources.length * destinations.length);
      const destination = new Int32Array(source.length);
      sources.forEach((site, k) => {
        source.fill(site, k * destinations.length, (k + 1) * destinations.length);
        destination.set(destinations, k * destinations.length);
      });
      return { source, destination };
    },
    cellsOf({ source, destination }) {
      if (isInOrder && source.length === size) return null;
      const cells = new Int32Array(source.length);
      for (let lane = 0; lane < cells.length; lane++) {
        const down = sourceOffsets[source[lane]];
        const across = destinationOffsets[destination[lane]];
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
  const count = rows.length;
  const own = { source: lanes.from, destination: lanes.to };
  return {
    lanes: () => own,
    cellsOf({ source, destination }) {
      const cells = new Int32Array(source.length).fill(-1);
      for (let lane = 0, k = 0; lane < cells.length && k < count;) {
        const order = own.source[k] - source[lane] || own.destination[k] - destination[lane];
        if (order === 0) cells[lane] = rows[k];
        if (order <= 0) k++;
        if (order >= 0) lane++;
      }
      return unlessIdentity(cells, sourceOf.length);
    },
  };
}
