import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { cellCount, takeCells } from "../../src/excel/batch";
import type { Box } from "../../src/cells/book";

function cellsOf(boxes: Box[]) {
  return boxes.flatMap(({ top, left, height, width }) =>
    Array.from({ length: height * width }, (_, k) => `${top + Math.floor(k / width)},${left + (k % width)}`),
  );
}

test("boxes are split without losing, repeating or reordering a cell", () => {
  const size = fc.integer({ min: 1, max: 7 });
  const boxes = fc.array(fc.record({ top: fc.nat(9), left: fc.nat(9), height: size, width: size }), {
    minLength: 1,
  });
  const splits = fc.property(boxes, fc.integer({ min: 1, max: 60 }), (whole, cells) => {
    const { taken, rest } = takeCells(whole, cells);
    expect(cellCount(taken)).toBeGreaterThan(0);
    expect(cellCount(taken)).toBeLessThanOrEqual(cells);
    expect([...taken, ...rest].every((box) => cellCount([box]) > 0)).toBe(true);
    expect(cellsOf([...taken, ...rest])).toEqual(cellsOf(whole));
  });
  fc.assert(splits, { seed: 1, numRuns: 300 });
});
