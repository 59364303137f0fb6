/** How near two objective values may be, relative to their size, and still differ by more than rounding. */
const RESOLUTION = 1e-13;

/** A point of a two-objective front, with both objectives turned so that less is better. */
export interface Planar {
  x: number;
  y: number;
}

/** The weights at which two points are equally good. */
export function normal(left: Planar, right: Planar): [number, number] {
  return [left.y - right.y, right.x - left.x];
}

/** Whether `middle` is better than every mixture of `left` and `right`, by more than rounding. */
export function isBelow(left: Planar, middle: Planar, right: Planar): boolean {
  const [forX, forY] = normal(left, right);
  const gain = forX * (left.x - middle.x) + forY * (left.y - middle.y);
  const size = forX * (Math.abs(left.x) + Math.abs(right.x)) + forY * (Math.abs(left.y) + Math.abs(right.y));
  return gain > RESOLUTION * size;
}

/** Drops from a convex chain the points that lie on an edge: a tie may have returned the middle of one. */
export function cornersOf<T extends Planar>(chain: T[]): T[] {
  const corners: T[] = [];
  for (const point of chain) {
    while (corners.length >= 2 && !isBelow(corners[corners.length - 2], corners[corners.length - 1], point)) {
      corners.pop();
    }
    corners.push(point);
  }
  return corners;
}
