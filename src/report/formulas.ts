import { boxAddress } from "../cells/address";
import type { Box } from "../cells/book";

/** A native formula over cells of its own sheet, with the value that it gives. */
export interface Formula {
  formula: string;
  value: number;
}

export function total(values: Iterable<number>): number {
  let sum = 0;
  for (const value of values) sum += value;
  return sum;
}

export function sumOf(boxes: Box[], value: number): Formula {
  return { formula: `=SUM(${boxes.map((box) => boxAddress(box)).join(",")})`, value };
}

export function sumProductOf(first: Box, second: Box, value: number): Formula {
  return { formula: `=SUMPRODUCT(${boxAddress(first, true)},${boxAddress(second, true)})`, value };
}

/** The amounts beside one name. SUMIF would take * and ? for wildcards, 007 for 7 and <b> for a comparison. */
export function sumByName(names: Box, name: Box, amounts: Box, value: number): Formula {
  const matches = `--EXACT(${boxAddress(names, true)},${boxAddress(name)})`;
  return { formula: `=SUMPRODUCT(${matches},${boxAddress(amounts, true)})`, value };
}

/** The first cell less the second, to ten digits of the larger, so that rounding noise shows as zero. */
export function differenceOf(first: Box, second: Box, [minuend, subtrahend]: [number, number]): Formula {
  const size = Math.max(Math.abs(minuend), Math.abs(subtrahend)) || 1;
  const decimals = Math.min(100, Math.max(0, 9 - Math.floor(Math.log10(size))));
  return {
    formula: `=ROUND(${boxAddress(first)}-${boxAddress(second)},${decimals})`,
    value: Number((minuend - subtrahend).toFixed(decimals)) || 0,
  };
}
