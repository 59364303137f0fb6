import type { AstExpression, CallExpression } from "@borgar/fx";
import { cellBox, type Box } from "../workbook/box";
import type { Area, Sheet } from "../workbook/sheet";
import { SPILL, type Matrix, type Value } from "../workbook/value";

/** One call of a custom function, from the moment a formula needs it. */
export interface Call {
  result?: Value | Matrix;
  cancel(): void;
}

export class Formula {
  /** The cells and names that its last calculation looked at. */
  reads: Area[] = [];
  names: string[] = [];
  /** The cells that its result covers, or would cover if they were free. */
  extent: Box;
  readonly calls = new Map<CallExpression, Call>();
  /** Whether it names a function that only an add-in could supply. */
  needsAddin = false;
  /** Whether it applies an operator, or a function of single values, across an array. */
  spansArrays = false;

  constructor(
    readonly sheet: Sheet,
    readonly row: number,
    readonly column: number,
    readonly text: string,
    readonly tree: AstExpression | null,
    /** The size of an array formula entered with Ctrl+Shift+Enter, which fills its cells whatever it gives. */
    readonly fixed?: Pick<Box, "height" | "width">,
  ) {
    this.extent = cellBox(row, column);
  }

  /** The cells that show its result. */
  shown(): Box {
    return this.sheet.value(this.row, this.column) === SPILL ? cellBox(this.row, this.column) : this.extent;
  }

  cancelCalls(): void {
    for (const call of this.calls.values()) if (call.result === undefined) call.cancel();
    this.calls.clear();
  }
}
