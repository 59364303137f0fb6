import { expect, test } from "@jest/globals";
import { drawMap } from "../../src/taskpane/plan/draw-map";

/** Where the circles of customers at these latitudes and longitudes are drawn, on a canvas of 300 × 322. */
function drawn(...places: [number, number][]): number[][] {
  const circles = [];
  const own = { arc: (x, y) => circles.push([x, y].map(Math.round)), measureText: () => ({ width: 30 }) };
  const pen = new Proxy(own, { get: (target, name) => target[name] ?? (() => {}) });
  const plan = {
    sites: places.map(String),
    siteKinds: places.map(() => "destination"),
    places: places.map(([latitude, longitude], site) => ({ site, latitude, longitude, volume: 1, unmet: 0 })),
    flows: [],
  };
  drawMap(
    { getContext: () => pen } as never,
    plan as never,
    { width: 300, height: 322, colors: {} } as never,
    1,
  );
  return circles.slice(0, places.length);
}

// The key takes 22 px at the foot, and the margin is 24 px.
test("sites on both sides of the date line are neighbours, with the west on the left", () => {
  expect(drawn([0, 170], [0, 180], [0, -170])).toEqual([[24, 150], [150, 150], [276, 150]]); // prettier-ignore
});

test("sites at one spot, or at the poles, are on the map", () => {
  expect(drawn([48, 2], [48, 2])).toEqual([[150, 150], [150, 150]]); // prettier-ignore
  expect(drawn([90, 10], [-90, 10])).toEqual([[150, 24], [150, 276]]); // prettier-ignore
});
