import { cellBox, type Box } from "./box";
import type { Sheet } from "./sheet";

/** One person's window on the workbook. Co-authors share the cells, but not this. */
export class Person {
  editingCell = false;
  /** Whether another workbook is in front. */
  elsewhere = false;
  readonly selections = new Map<Sheet, Box[]>();

  constructor(public activeSheet: Sheet) {}

  selection(): Box[] {
    return this.selections.get(this.activeSheet) ?? [cellBox(0, 0)];
  }
}
