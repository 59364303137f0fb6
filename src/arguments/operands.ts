import { showCell } from "../model/cell-faults";
import { Findings } from "../model/findings";
import { gridCell, locateCell, type Grid } from "../model/grid";
import { InputError } from "../model/notice";
import type { Numbers } from "../model/number-table";
import { areaAddress } from "../cells/address";
import type { Area, Book } from "../cells/book";
import { gridOf } from "../read/areas";
import { readNumbers } from "../read/read-numbers";

/** What a formula gives: a rectangle in which "" stands for a blank, since null would show as 0. */
export type Spill = (string | number)[][];

interface Operand {
  grid: Grid;
  numbers: Numbers;
}

/** What each operand, by its position, holds for one cell of the result. */
class Cell {
  row = 0;
  column = 0;

  constructor(
    private readonly operands: (Operand | null)[],
    private readonly findings: Findings,
  ) {}

  /** NaN for a blank, a closed lane, or an operand that was left out. */
  value(k: number): number {
    return this.operands[k]?.numbers.crisp[this.index(k)] ?? NaN;
  }

  isEmpty(k: number): boolean {
    return Number.isNaN(this.value(k));
  }

  or(k: number, otherwise: number): number {
    return this.isEmpty(k) ? otherwise : this.value(k);
  }

  /** The Ψ typed in the cell itself. */
  chance(k: number): number | undefined {
    const chance = this.operands[k]?.numbers.chance?.[this.index(k)];
    return Number.isNaN(chance) ? undefined : chance;
  }

  plain(k: number): number {
    const [spread, index] = [this.operands[k]?.numbers.spread, this.index(k)];
    const isPlain = !this.isEmpty(k) && spread?.low[index] === spread?.high[index];
    this.demand(k, isPlain, "Low, likely and high must each be one plain number");
    return this.value(k);
  }

  /** Refuses the operand's cell, by the rule that it breaks, unless `holds`. */
  demand(k: number, holds: boolean, rule: string): void {
    const grid = this.operands[k]?.grid;
    if (holds || !grid) return;
    this.findings.refuse(() => {
      const content = gridCell(grid, this.index(k));
      const message = `${rule}, but this is ${content === null ? "blank" : showCell(content)}.`;
      return { code: "bad-argument", message, cell: locateCell(grid, this.index(k)) };
    });
  }

  private index(k: number): number {
    const { height = 1, width = 1 } = this.operands[k]?.grid ?? {};
    return (height > 1 ? this.row : 0) * width + (width > 1 ? this.column : 0);
  }
}

/** Ranges that are worked on cell by cell. As in Excel's own arithmetic, one row, column or cell serves for all. */
export class Operands {
  private readonly operands: (Operand | null)[];
  private readonly height: number;
  private readonly width: number;

  constructor(book: Book, areas: (Area | null)[], roles: ("number" | "chance")[] = []) {
    const ranges = areas.flatMap((area, k) => (area ? { area, role: roles[k] ?? "number" } : []));
    const grids = ranges.map(({ area }) => gridOf(book, area));
    const height = (this.height = Math.max(...grids.map((grid) => grid.height)));
    const width = (this.width = Math.max(...grids.map((grid) => grid.width)));
    const whole = grids.find((grid) => grid.height === height && grid.width === width);
    const odd = grids.findLastIndex(
      (grid) => !whole || ![1, height].includes(grid.height) || ![1, width].includes(grid.width),
    );
    if (odd >= 0) {
      const sizes = grids.map((grid) => `${grid.height} × ${grid.width}`).join(", ");
      const message = `The ranges differ in size (${sizes}). Make them alike, or give one value for all cells.`;
      throw new InputError([{ code: "wrong-shape", message, cell: areaAddress(ranges[odd].area) }]);
    }
    const read = readNumbers(book, ranges).map((numbers, k) => ({ grid: grids[k], numbers }));
    this.operands = areas.map((area) => area && read.shift()!);
  }

  /** A number for each cell, in the ranges' shape. NaN gives a blank, so that a closed lane stays closed. */
  map(work: (cell: Cell) => number): Spill {
    return this.visit((cell) => {
      const value = work(cell);
      return Number.isNaN(value) ? "" : value;
    });
  }

  /** A row for each cell, in reading order. */
  rows(work: (cell: Cell) => number[]): Spill {
    return this.visit(work).flat();
  }

  private visit<Result>(work: (cell: Cell) => Result): Result[][] {
    const findings = new Findings();
    const cell = new Cell(this.operands, findings);
    const results = Array.from({ length: this.height }, (_, row) =>
      Array.from({ length: this.width }, (_, column) => work(Object.assign(cell, { row, column }))),
    );
    findings.throwIfRefused();
    return results;
  }
}
