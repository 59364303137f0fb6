import type { User } from "./host/user";
import {
  bottom,
  bounding,
  boxText,
  cellBox,
  COLUMNS,
  contains,
  right,
  ROWS,
  type Box,
} from "./host/workbook/box";

function within(line: number, count: number): number {
  return Math.max(0, Math.min(count - 1, line));
}

/** The two ends of a selection that is made by mouse or keyboard. */
export class Cursor {
  #anchor = cellBox(0, 0);
  #focus = cellBox(0, 0);

  constructor(readonly user: User) {}

  /** The add-in, or a change of sheet, may have moved the selection since. */
  ends(): { anchor: Box; focus: Box } {
    const [box] = this.user.person.selection();
    if (boxText(box) !== boxText(bounding(this.#anchor, this.#focus))) {
      [this.#anchor, this.#focus] = [cellBox(box.top, box.left), cellBox(bottom(box), right(box))];
    }
    return { anchor: this.#anchor, focus: this.#focus };
  }

  /** The cell that typing goes into. */
  active(): Box {
    const { top, left } = this.ends().anchor;
    const cell = cellBox(top, left);
    return this.user.person.activeSheet.merges.find((merged) => contains(merged, cell)) ?? cell;
  }

  point(row: number | null, column: number | null, extend: boolean): void {
    const rows = row === null ? { top: 0, height: ROWS } : { top: within(row, ROWS), height: 1 };
    const columns =
      column === null ? { left: 0, width: COLUMNS } : { left: within(column, COLUMNS), width: 1 };
    const { anchor } = this.ends();
    this.#focus = { ...rows, ...columns };
    this.#anchor = extend ? anchor : this.#focus;
    this.user.select(boxText(bounding(this.#anchor, this.#focus)));
  }

  /** A jump goes to the end of a run of filled cells, or over blanks to the next. */
  step(rows: number, columns: number, extend: boolean, jump: boolean): void {
    const from = extend ? this.ends().focus : this.active();
    const inMerge = !extend && from.height * from.width > 1;
    let row = (inMerge && rows > 0 ? bottom(from) : from.top) + rows;
    let column = (inMerge && columns > 0 ? right(from) : from.left) + columns;
    const sheet = this.user.person.activeSheet;
    const used = sheet.used(true) ?? cellBox(0, 0);
    const filled = (steps: number): boolean =>
      sheet.value(row + steps * rows, column + steps * columns) !== null;
    const inRun = filled(-1) && filled(0);
    const inData = (): boolean => (rows ? row > 0 && row < bottom(used) : column > 0 && column < right(used));
    while (jump && inData() && (inRun ? filled(1) : !filled(0)))
      [row, column] = [row + rows, column + columns];
    this.point(row, column, extend);
  }
}
