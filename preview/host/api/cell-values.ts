import { refuse } from "../errors";
import { isUnbounded, type Box } from "../workbook/box";
import { isError, tabulate, type Value } from "../workbook/value";

const MOST_CELLS = 5_000_000;

type Plain = string | number | boolean;

/** A blank reads as "", and an error as its text. */
export function apiValue(value: Value): Plain {
  return isError(value) ? value.error : (value ?? "");
}

export function valueType(value: Value): string {
  if (value === null) return "Empty";
  if (isError(value)) return "Error";
  return { string: "String", number: "Double", boolean: "Boolean" }[
    typeof value as "string" | "number" | "boolean"
  ];
}

/** Whole rows and columns read as null, without a word. */
export function readCells<T>(box: Box, cell: (row: number, column: number) => T): T[][] | null {
  if (isUnbounded(box)) return null;
  if (box.height * box.width > MOST_CELLS) refuse("RangeExceedsLimit");
  return tabulate(box.height, box.width, (row, column) => cell(box.top + row, box.left + column));
}

export function checkSize(box: Box, height: number, width: number): void {
  if (height === box.height && width === box.width) return;
  refuse("InvalidArgument", "The input array doesn't match the size or dimensions of the range.");
}

function plain(value: unknown): Plain | null {
  return typeof value === "object" && value !== null ? refuse("InvalidArgument") : (value as Plain | null);
}

/** What an add-in set for each cell of a box. A single value, bare or in `[[…]]`, is for all of them. */
export function cellInputs(box: Box, given: unknown): (row: number, column: number) => Plain | null {
  if (given === null || isUnbounded(box)) refuse("InvalidArgument");
  if (!Array.isArray(given)) return () => plain(given);
  if (given.length === 0 || !given.every(Array.isArray)) refuse("InvalidArgument");
  if (given.length === 1 && given[0].length === 1) return () => plain(given[0][0]);
  for (const row of given) checkSize(box, given.length, row.length);
  return (row, column) => plain(given[row][column]);
}
