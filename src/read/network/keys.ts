import type { Findings } from "../../model/findings";
import { gridCell, isBlank, listGrid, locateCell, sizeOf, type Grid } from "../../model/grid";
import { nameKey, nameOf } from "../../model/names";
import { counted } from "../../model/wording";
import { areaAddress } from "../../cells/address";
import type { Area, Book } from "../../cells/book";
import { gridOf } from "../areas";
import type { Key } from "../setup";

/** Numbers each name as it is first met, and remembers where that was. */
export class Names {
  readonly names: string[] = [];
  readonly cells: string[] = [];
  private readonly byKey = new Map<string, number>();
  /** A long list repeats few spellings. */
  private readonly bySpelling = new Map<unknown, number>();

  /** Lists that `share` their names and numbers still keep equal names apart. */
  constructor(share?: Names) {
    if (share) Object.assign(this, { names: share.names, cells: share.cells });
  }

  /** −1 for a cell that holds no name. */
  add(grid: Grid, cell: number): number {
    const content = gridCell(grid, cell);
    let id = this.bySpelling.get(content);
    if (id !== undefined) return id;
    const name = nameOf(content);
    const key = nameKey(name);
    id = key === "" ? -1 : this.byKey.get(key);
    if (id === undefined) {
      this.byKey.set(key, (id = this.names.push(name) - 1));
      this.cells.push(locateCell(grid, cell));
    }
    this.bySpelling.set(content, id);
    return id;
  }
}

/** A key's cells, with the number of the name in each; −1 where there is none. */
export interface KeyLines {
  grid: Grid;
  ids: Int32Array;
}

/** A name that is typed in the setup stands, for messages, at the values that it names. */
export function readKey(book: Book, key: Key, names: Names, values: Area): KeyLines {
  const grid = typeof key === "string" ? listGrid([key], () => areaAddress(values)) : gridOf(book, key);
  const ids = new Int32Array(sizeOf(grid));
  for (let line = 0; line < ids.length; line++) ids[line] = names.add(grid, line);
  return { grid, ids };
}

/** Merged cells and pivot tables give a name only on its first row. `goesOn` tells such a row from an empty one. */
export function fillDown({ grid, ids }: KeyLines, goesOn: (line: number) => boolean): number[] {
  const filled: number[] = [];
  for (let line = 1; line < ids.length; line++) {
    if (ids[line] >= 0 || ids[line - 1] < 0 || !goesOn(line) || !isBlank(gridCell(grid, line))) continue;
    ids[line] = ids[line - 1];
    filled.push(line);
  }
  return filled;
}

/** Which of a key's lines names each cell of some values. Null where their shapes do not fit. */
export function linesOf({ grid: key }: KeyLines, values: Grid): ((cell: number) => number) | null {
  const { height, width } = values;
  if (sizeOf(key) === 1) return () => 0;
  if (Math.min(key.height, key.width) > 1) return null;
  if (Math.min(height, width) === 1 && sizeOf(key) === sizeOf(values)) return (cell) => cell;
  if (key.height === height && key.width === 1) return (cell) => Math.floor(cell / width);
  return key.width === width && key.height === 1 ? (cell) => cell % width : null;
}

/** The number of each cell's name. Names that do not fit the values are refused, and name none. */
export function idsOf(key: KeyLines, values: Grid, findings: Findings): Int32Array {
  const lineOf = linesOf(key, values);
  const ids = new Int32Array(sizeOf(values)).fill(-1);
  if (lineOf) for (let cell = 0; cell < ids.length; cell++) ids[cell] = key.ids[lineOf(cell)];
  else {
    findings.refuse(() => ({
      code: "wrong-shape",
      message: `The names for the values at ${locateCell(values, 0)} must be a column of ${counted(values.height, "cell")} or a row of ${values.width}. Pick the table again.`,
      cell: locateCell(key.grid, 0),
    }));
  }
  return ids;
}

/** The key's cell that names a cell of some values. */
export function locateName(key: KeyLines, values: Grid, cell: number): string {
  return locateCell(key.grid, linesOf(key, values)?.(cell) ?? 0);
}

/** A value that has no name belongs to nothing, and must not be dropped unseen. */
export function refuseUnnamed(
  key: KeyLines,
  ids: Int32Array,
  values: Grid,
  noun: string,
  findings: Findings,
): void {
  if (!linesOf(key, values)) return;
  for (let cell = ids.indexOf(-1); cell >= 0; cell = ids.indexOf(-1, cell + 1)) {
    if (isBlank(gridCell(values, cell))) continue;
    const message = `A ${noun}'s name is missing here. Type it.`;
    findings.refuse(() => ({ code: "missing-name", message, cell: locateName(key, values, cell) }));
  }
}
