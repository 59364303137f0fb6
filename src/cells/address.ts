import type { Area, Box } from "./book";

export const SHEET_ROWS = 1_048_576;
export const SHEET_COLUMNS = 16_384;

export function columnLetters(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetters(Math.floor(column / 26) - 1) + last;
}

/** `B3` or `B3:E5`; with `fixed`, `$B$3:$E$5`. */
export function boxAddress({ top, left, height, width }: Box, fixed = false): string {
  const mark = fixed ? "$" : "";
  const corner = (row: number, column: number): string => `${mark}${columnLetters(column)}${mark}${row + 1}`;
  const first = corner(top, left);
  return height === 1 && width === 1 ? first : `${first}:${corner(top + height - 1, left + width - 1)}`;
}

/** A sheet's name as a formula needs it: quoted unless it is a plain word that cannot pass for a cell. */
export function quoteSheet(name: string): string {
  // To begin like an R1C1 reference is enough, as R1_Costs and C2C do.
  const passesForCell = /^(?:[A-Z]{1,3}\d+|R?C?|TRUE|FALSE)$|^(?:R|R?C)\d/i.test(name);
  const plain = /^[A-Za-z_]\w*$/.test(name) && !passesForCell;
  return plain ? name : `'${name.replaceAll("'", "''")}'`;
}

export function areaAddress(area: Area, fixed = false): string {
  return `${quoteSheet(area.sheet)}!${boxAddress(area, fixed)}`;
}

export function cellAddress(sheet: string, row: number, column: number): string {
  return areaAddress({ sheet, top: row, left: column, height: 1, width: 1 });
}

function parseCorner(text: string): { row?: number; column?: number } | null {
  const match = /^(?:\$?([A-Z]{1,3}))?(?:\$?([1-9]\d{0,6}))?$/.exec(text.toUpperCase());
  if (!match?.[0]) return null;
  const [, letters, digits] = match;
  const column = letters
    ? [...letters].reduce((sum, c) => sum * 26 + c.charCodeAt(0) - 64, 0) - 1
    : undefined;
  const row = digits ? Number(digits) - 1 : undefined;
  return (row ?? 0) < SHEET_ROWS && (column ?? 0) < SHEET_COLUMNS ? { row, column } : null;
}

/** Reads `B3`, `$B$3:$E$5`, whole columns `B:E` or whole rows `3:5`; null for anything else. */
export function parseBox(address: string): Box | null {
  const corners = address.split(":").map(parseCorner);
  const [first, last = first] = corners;
  if (!first || !last || corners.length > 2) return null;
  if (typeof first.row !== typeof last.row || typeof first.column !== typeof last.column) return null;
  if (corners.length === 1 && (first.row === undefined || first.column === undefined)) return null;
  const rows = [first.row ?? 0, last.row ?? SHEET_ROWS - 1];
  const columns = [first.column ?? 0, last.column ?? SHEET_COLUMNS - 1];
  return {
    top: Math.min(...rows),
    left: Math.min(...columns),
    height: Math.abs(rows[1] - rows[0]) + 1,
    width: Math.abs(columns[1] - columns[0]) + 1,
  };
}

/** Reads `Data!B3:E5` or `'Q3 plan'!$B$3`; null for anything else, `#REF!` and several areas included. */
export function parseArea(address: string): Area | null {
  const match = /^(?:'((?:[^']|'')+)'|([^'!#]+))!([^!]+)$/.exec(address.trim());
  const box = match && parseBox(match[3]);
  return box && { sheet: match[1]?.replaceAll("''", "'") ?? match[2], ...box };
}
