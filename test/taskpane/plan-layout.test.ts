import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { flowLayout } from "../../src/taskpane/plan/flow-layout";
import { heatLayout } from "../../src/taskpane/plan/heat-layout";

const site = fc.integer({ min: 0, max: 24 });
const plans = fc.array(
  fc
    .record({ from: site, to: site, mode: fc.nat(1), amount: fc.integer({ min: 1, max: 1e6 }) })
    .filter(({ from, to }) => from !== to),
  { minLength: 1, maxLength: 60, size: "max" },
);
const names = (length) => Array.from({ length }, (_, k) => `Site ${k}`);
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

test("in any network, loops and all, each shipment is drawn to scale from left to right, or said to be left out", () => {
  fc.assert(
    fc.property(plans, (flows) => {
      const { height, bars, ribbons, backward } = flowLayout(flows, ({ mode }) => mode);
      expect(sum([...ribbons.map(({ value }) => value), ...backward.map(({ amount }) => amount)])).toBe(
        sum(flows.map(({ amount }) => amount)),
      );
      const scale = ribbons[0].width / ribbons[0].value;
      const within = (middle, width, { y0, y1 }) =>
        middle - width / 2 > y0 - 1e-6 && middle + width / 2 < y1 + 1e-6;
      const misdrawn = ribbons.filter(
        ({ source, target, y0, y1, width, value }) =>
          !(Math.abs(width / value / scale - 1) < 1e-9 && source.x1 < target.x0) ||
          !(within(y0, width, source) && within(y1, width, target)),
      );
      const crowded = bars.filter(
        (a) =>
          !(a.y0 >= 16 && a.y1 <= height - 15) ||
          bars.some((b) => a !== b && a.column === b.column && a.y0 <= b.y0 && b.y0 - a.y1 < 31.9),
      );
      expect([misdrawn.length, crowded.length]).toEqual([0, 0]);
    }),
    { seed: 1 },
  );
});

test("a direct lane ends in the customers' column, and many customers are the largest and the rest", () => {
  const outbound = names(2000).map((_, k) => ({ from: 1, to: 2 + k, amount: k === 500 ? 90 : 1 }));
  const flows = [{ from: 0, to: 1, amount: 2089 }, { from: 0, to: 5000, amount: 200 }, ...outbound];
  const { bars, backward } = flowLayout(flows, () => 0);
  const last = bars
    .filter(({ column }) => column === 2)
    .map(({ sites, value }) => [sites.length, sites[0], value]);
  expect(last).toEqual([[1, 5000, 200], [1, 502, 90], [1999, 2, 1999]]); // prettier-ignore
  expect(backward).toEqual([]);
});

test("a heat map of 1000 × 1000 sums 40 × 40 lanes into a square", () => {
  const flows = names(1000).map((_, k) => ({ from: k, to: 1999 - k, amount: 2 }));
  const heat = heatLayout({ sites: names(2000), tableau: { sourceCount: 1000 }, flows }, 25);
  expect(heat).toMatchObject({ rows: 25, columns: 25, sourcesEach: 40, destinationsEach: 40, largest: 80 });
  expect(heat.cells).toEqual(names(25).map((_, row) => ({ row, column: 24 - row, amount: 80 })));
});

test("a last, shorter group has a square of its own", () => {
  const flows = [{ from: 2, to: 29, amount: 5 }];
  const heat = heatLayout({ sites: names(30), tableau: { sourceCount: 3 }, flows }, 25);
  expect(heat).toMatchObject({ rows: 3, columns: 14, cells: [{ row: 2, column: 13, amount: 5 }] });
});
