import type { Lanes } from "./model";

/** Lanes by their ends and modes. In a model they are ordered by `from`, then `to`, then `mode`. */
export type LaneEnds = Pick<Lanes, "from" | "to" | "mode">;

/** 0, step, 2 × step, and so on. */
export function steps(count: number, step = 1): Int32Array {
  const values = new Int32Array(count);
  for (let k = 0; k < count; k++) values[k] = k * step;
  return values;
}

/** The values at the given places. */
export function pickIndices(values: Int32Array, places: Int32Array): Int32Array {
  const picked = new Int32Array(places.length);
  for (let k = 0; k < places.length; k++) picked[k] = places[k] < 0 ? -1 : values[places[k]];
  return picked;
}

export function pickLanes({ from, to, mode }: LaneEnds, lanes: Int32Array): LaneEnds {
  return {
    from: pickIndices(from, lanes),
    to: pickIndices(to, lanes),
    mode: mode && pickIndices(mode, lanes),
  };
}

/** Where each of `count` things stands among the places; −1 for one that is not among them. */
export function invert(places: Int32Array, count: number): Int32Array {
  const inverse = new Int32Array(count).fill(-1);
  for (let k = 0; k < places.length; k++) if (places[k] >= 0) inverse[places[k]] = k;
  return inverse;
}

/** A lane's index among ordered lanes; −1 where there is none. */
export function laneBetween(lanes: LaneEnds, from: number, to: number, mode = -1): number {
  let [low, high] = [0, lanes.from.length - 1];
  while (low <= high) {
    const middle = (low + high) >>> 1;
    const order = lanes.from[middle] - from || lanes.to[middle] - to || (lanes.mode?.[middle] ?? -1) - mode;
    if (order === 0) return middle;
    if (order < 0) low = middle + 1;
    else high = middle - 1;
  }
  return -1;
}

/** A stable counting sort of rows by a key of −1 or more. */
function sortBy(rows: Int32Array, keys: Int32Array): Int32Array {
  let greatest = -1;
  for (let row = 0; row < keys.length; row++) if (keys[row] > greatest) greatest = keys[row];
  const starts = new Int32Array(greatest + 3);
  for (let row = 0; row < keys.length; row++) starts[keys[row] + 2]++;
  for (let key = 1; key < starts.length; key++) starts[key] += starts[key - 1];
  const sorted = new Int32Array(rows.length);
  for (let k = 0; k < rows.length; k++) sorted[starts[keys[rows[k]] + 1]++] = rows[k];
  return sorted;
}

function isInOrder({ from, to, mode }: LaneEnds): boolean {
  for (let row = 1; row < from.length; row++) {
    const order =
      from[row] - from[row - 1] || to[row] - to[row - 1] || (mode ? mode[row] - mode[row - 1] : 0);
    if (order <= 0) return false;
  }
  return !from.includes(-1) && !to.includes(-1);
}

/** The distinct lanes that some rows name, in order, and the lane of each row. A row with an end of −1 has none. */
export function orderLanes(rows: LaneEnds): { lanes: LaneEnds; laneOf: Int32Array } {
  const { from, to, mode } = rows;
  let sorted = steps(from.length);
  if (isInOrder(rows)) return { lanes: rows, laneOf: sorted };
  for (const keys of [mode, to, from]) if (keys) sorted = sortBy(sorted, keys);
  const laneOf = new Int32Array(from.length).fill(-1);
  let count = 0;
  for (let k = 0, last = -1; k < sorted.length; k++) {
    const row = sorted[k];
    if (from[row] < 0 || to[row] < 0) continue;
    if (last < 0 || from[row] !== from[last] || to[row] !== to[last] || mode?.[row] !== mode?.[last])
      sorted[count++] = last = row;
    laneOf[row] = count - 1;
  }
  return { lanes: pickLanes(rows, sorted.subarray(0, count)), laneOf };
}

/** Null where the kth of `count` places is k, so that nothing need be copied. */
export function unlessIdentity(places: Int32Array, count: number): Int32Array | null {
  for (let k = 0; k < places.length; k++) if (places[k] !== k) return places;
  return places.length === count ? null : places;
}

/** Calls back for each row whose target, one of `count`, an earlier row has. */
export function forEachRepeat(
  targets: Int32Array,
  count: number,
  onRepeat: (row: number, firstRow: number) => void,
): void {
  const firsts = new Int32Array(count).fill(-1);
  for (let row = 0; row < targets.length; row++) {
    if (targets[row] < 0) continue;
    if (firsts[targets[row]] < 0) firsts[targets[row]] = row;
    else onRepeat(row, firsts[targets[row]]);
  }
}
