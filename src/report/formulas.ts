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

export function sumTerm(boxes: Box[]): string | null {
  return boxes.length === 0 ? null : `SUM(${boxes.map((box) => boxAddress(box)).join(",")})`;
}

export function sumOf(boxes: Box[], value: number): Formula {
  return { formula: `=${sumTerm(boxes)}`, value };
}

export function productTerm(first: Box, second: Box): string {
  return `SUMPRODUCT(${boxAddress(first, true)},${boxAddress(second, true)})`;
}

/** The amounts beside some names. SUMIF would take * and ? for wildcards, 007 for 7 and <b> for a comparison. */
export function namedTerm(keys: [column: Box, name: Box][], amounts: Box): string {
  const matches = keys.map(([column, name]) => `--EXACT(${boxAddress(column, true)},${boxAddress(name)})`);
  return `SUMPRODUCT(${matches.join(",")},${boxAddress(amounts, true)})`;
}

/** Some terms added up, less another. Without any it is just the value. */
export function liveSum(
  added: (string | null)[],
  value: number,
  less: string | null = null,
): Formula | number {
  const formula = added.filter(Boolean).join("+") + (less ? `-${less}` : "");
  return formula ? { formula: `=${formula}`, value } : value;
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

export function atLeastZero({ formula, value }: Formula): Formula {
  return { formula: `=MAX(0,${formula.slice(1)})`, value: Math.max(0, value) };
}
