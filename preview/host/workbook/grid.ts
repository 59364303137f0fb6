import { between, WHOLE_SHEET, type Box } from "./box";

/** One thing for each cell of a sheet, stored only where there is one. */
export class Grid<T> {
  #rows: (T | undefined)[][] = [];

  get(row: number, column: number): T | undefined {
    return this.#rows[row]?.[column];
  }

  set(row: number, column: number, item: T | undefined): void {
    if (item === undefined && this.get(row, column) === undefined) return;
    (this.#rows[row] ??= [])[column] = item;
  }

  each(box: Box, visit: (item: T, row: number, column: number) => void): void {
    const endRow = Math.min(this.#rows.length, box.top + box.height);
    for (let row = box.top; row < endRow; row++) {
      const cells = this.#rows[row];
      if (!cells) continue;
      const endColumn = Math.min(cells.length, box.left + box.width);
      for (let column = box.left; column < endColumn; column++) {
        const item = cells[column];
        if (item !== undefined) visit(item, row, column);
      }
    }
  }

  clear(box: Box): void {
    this.each(box, (_, row, column) => this.set(row, column, undefined));
  }

  /** The smallest box around all that is stored within another. */
  bounds(within = WHOLE_SHEET): Box | null {
    let [top, left, bottom, right] = [-1, Infinity, -1, -1];
    this.each(within, (_, row, column) => {
      if (top < 0) top = row;
      bottom = row;
      if (column < left) left = column;
      if (column > right) right = column;
    });
    return top < 0 ? null : between(top, left, bottom, right);
  }

  /** Empties the grid, and returns what it held. */
  take(): Grid<T> {
    const taken = new Grid<T>();
    [taken.#rows, this.#rows] = [this.#rows, []];
    return taken;
  }
}
