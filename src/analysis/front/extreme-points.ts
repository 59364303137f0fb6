import type { OnProgress } from "../../model/progress";
import { signOf } from "../../model/sense";
import { counted } from "../../model/wording";
import type { Search } from "../search";
import type { Corners } from "./corners";
import { cornersOf, isBelow, normal, type Planar } from "./hull";
import type { Point } from "./spread";

/**
 * Aneja and Nair's method: the weights that make two neighbours equally good either find a point between them,
 * or prove that an edge joins them. It works from one end to the other, so that each search starts next door.
 * When only about `most` points are wanted, short gaps are left unsearched.
 */
export function extremePoints(
  search: Search,
  corners: Corners,
  ends: Point[],
  most: number,
  onProgress: OnProgress,
): { corners: Point[]; complete: boolean } {
  const [signX, signY] = search.model.objectives.map(signOf);
  const [rangeX, rangeY] = search.scales.map(({ unit }) => Math.abs(unit));
  const planar = (point: Point): Planar & { point: Point } => ({
    x: signX * point.values[0],
    y: signY * point.values[1],
    point,
  });
  const chain = [planar(ends[0])];
  const ahead = [planar(ends[1])];
  const beyond: Point[] = [];
  let complete = true;
  while (ahead.length > 0) {
    const [left, right] = [chain[chain.length - 1], ahead[ahead.length - 1]];
    const [forX, forY] = normal(left, right);
    const weights = [forX / (forX + forY), forY / (forX + forY)];
    const wide = search.distance(left.point.values, right.point.values) >= 0.5 / most;
    const point = wide && corners.at(weights);
    const middle = point && planar(point);
    // A search that was cut short may beat an earlier point outright. That is then no corner.
    if (
      middle &&
      corners.searched &&
      !(middle.x > left.x && middle.y > right.y) &&
      isBelow(left, middle, right)
    ) {
      beyond.push(point);
    } else if (middle && isBelow(left, middle, right)) {
      ahead.push(middle);
      continue;
    }
    complete &&= wide;
    chain.push(right);
    ahead.pop();
    const done = (forY * rangeY) / (forX * rangeX + forY * rangeY);
    onProgress({ step: `Following the front: ${counted(chain.length, "point")}`, done });
  }
  return { corners: [...cornersOf(chain).map(({ point }) => point), ...beyond], complete };
}
