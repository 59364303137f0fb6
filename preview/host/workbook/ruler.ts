import type { Box } from "./box";

/** Where rows, or columns, lie: all of a usual size but a few. */
export class Ruler {
  readonly #odd: [line: number, size: number][];

  constructor(
    readonly sizes: Map<number, number>,
    readonly usual: number,
  ) {
    this.#odd = [...sizes].sort(([a], [b]) => a - b);
  }

  size(line: number): number {
    return this.sizes.get(line) ?? this.usual;
  }

  start(line: number): number {
    let sum = line * this.usual;
    for (const [odd, size] of this.#odd) {
      if (odd >= line) break;
      sum += size - this.usual;
    }
    return sum;
  }

  lineAt(position: number): number {
    let extra = 0;
    for (const [odd, size] of this.#odd) {
      const start = odd * this.usual + extra;
      if (position < start) break;
      if (position < start + size) return odd;
      extra += size - this.usual;
    }
    return Math.floor((position - extra) / this.usual);
  }
}

export interface Rulers {
  rows: Ruler;
  columns: Ruler;
}

/** Where a box of cells lies on its sheet. */
export function place({ rows, columns }: Rulers, box: Box): Box {
  const [top, left] = [rows.start(box.top), columns.start(box.left)];
  return {
    top,
    left,
    height: rows.start(box.top + box.height) - top,
    width: columns.start(box.left + box.width) - left,
  };
}
