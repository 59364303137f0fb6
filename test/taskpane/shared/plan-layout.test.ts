import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { flowLayout, heatLayout } from "../../../src/taskpane/shared/plan-layout";

const site = fc.integer({ min: 0, max: 9 });
const plans = fc.uniqueArray(
  fc.record({ source: site, destination: site, amount: fc.integer({ min: 1, max: 1e6 }) }),
  {
    minLength: 1,
    selector: ({ source, destination }) => `${source} ${destination}`,
  },
);
const names = (length) => Array.from({ length }, (_, k) => `Site ${k}`);

test("ribbons are as wide as their amounts and lie within their sites' bars, whose rows fill the picture", () => {
  fc.assert(
    fc.property(plans, (flows) => {
      const { height, sources, destinations, ribbons } = flowLayout(flows);
      for (const { source, destination, amount, from, to, width } of ribbons) {
        expect(width / amount).toBeCloseTo(ribbons[0].width / ribbons[0].amount, 9);
        for (const [sites, index, start] of [
          [sources, source, from],
          [destinations, destination, to],
        ]) {
          const { barTop, barHeight } = sites.find((site) => site.index === index);
          expect(start).toBeGreaterThanOrEqual(barTop);
          expect(start + width).toBeLessThanOrEqual(barTop + barHeight + 1e-9);
        }
      }
      for (const sites of [sources, destinations]) {
        expect(sites.at(-1).top + sites.at(-1).height).toBeCloseTo(height, 6);
        expect(Math.min(...sites.map((site) => site.height))).toBeGreaterThanOrEqual(32);
      }
    }),
    { seed: 1 },
  );
});

test("a heat map of 1000 × 1000 sums 40 × 40 lanes into a square", () => {
  const flows = names(1000).map((_, k) => ({ source: k, destination: 999 - k, amount: 2 }));
  const heat = heatLayout({ sources: names(1000), destinations: names(1000), flows }, 25);
  expect(heat).toMatchObject({ rows: 25, columns: 25, sourcesEach: 40, destinationsEach: 40, largest: 80 });
  expect(heat.cells).toEqual(names(25).map((_, row) => ({ row, column: 24 - row, amount: 80 })));
});

test("a last, shorter group has a square of its own", () => {
  const flows = [{ source: 2, destination: 26, amount: 5 }];
  const heat = heatLayout({ sources: names(3), destinations: names(27), flows }, 25);
  expect(heat).toMatchObject({ rows: 3, columns: 14, cells: [{ row: 2, column: 13, amount: 5 }] });
});
