import { expect, test } from "@jest/globals";
import { addSlice, emptied, slices } from "../../src/worker/book-slices";

test("a large book goes in small slices and arrives whole, with its holes, formulas and names", () => {
  const rows = Array.from({ length: 400 }, (_, row) =>
    Array.from({ length: 500 }, (_, column) => row + column),
  );
  const far = Object.assign([], { 900_000: ["x", { error: "#N/A" }] });
  const book = {
    sheets: [
      { name: "Large", rows },
      { name: "Far", rows: far, formulas: [[undefined, "=1"]] },
    ],
    names: [{ name: "solver_opt", formula: "=Far!$A$1" }],
  };
  const copy = emptied(book);
  const sizes = [...slices(book)].map((slice) => {
    addSlice(copy, slice);
    return slice.rows.flatMap(([, cells]) => cells).length;
  });
  expect(Math.max(...sizes)).toBeLessThanOrEqual(50_500);
  expect(JSON.stringify(copy) === JSON.stringify(book)).toBe(true);
});
