import type { Box } from "../cells/book";
import type { Control } from "../worker/client";
import { pause } from "./control";
import { causeOf, WorkbookError } from "./faults";

/** Well under the 5 MB that Excel on the web allows a request or a response, and quick enough not to freeze the page. */
export const BATCH_BYTES = 2_000_000;

const EDIT_MODE_MILLISECONDS = 300;
const ANSWER_MILLISECONDS = 60_000;
/** Office fails all but 50 pending batches. Each run may leave one more behind it, and formulas' results take some. */
const MOST_RUNS = 16;

export interface ReadControl extends Control {
  /** Waits while a cell is being edited, instead of failing. For formulas, which cannot ask to try again. */
  patient?: boolean;
}

/** Excel is known to leave some syncs unanswered for good, which would hold up all that waits for them. */
function inTime<T>(answer: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new WorkbookError("no-answer")), ANSWER_MILLISECONDS);
    void answer.then(resolve, reject).then(() => clearTimeout(timer));
  });
}

let running = 0;
const waiting: (() => void)[] = [];

/** The one way to Excel: `Excel.run`, in its turn, and with a time limit on each sync. Runs must not nest. */
export async function run<T>(batch: (context: Excel.RequestContext) => Promise<T>): Promise<T> {
  if (running < MOST_RUNS) running++;
  else await new Promise<void>((go) => waiting.push(go));
  try {
    return await Excel.run((context) => {
      // A limit on the whole run would let it go on writing after it had been given up.
      const sync = context.sync.bind(context);
      context.sync = (passed) => inTime(sync(passed));
      return batch(context);
    });
  } finally {
    const next = waiting.shift();
    if (next) next();
    else running--;
  }
}

/** For batches that only read. It waits out an edit itself, since Excel's delayForCellEdit cannot be cancelled. */
export async function runRead<T>(
  control: ReadControl,
  read: (context: Excel.RequestContext) => Promise<T>,
): Promise<T> {
  for (;;) {
    try {
      return await run(read);
    } catch (error) {
      if (!control.patient || causeOf(error) !== "edit-mode") throw error;
      await pause(control, EDIT_MODE_MILLISECONDS);
    }
  }
}

export function rangeOf(sheet: Excel.Worksheet, { top, left, height, width }: Box): Excel.Range {
  return sheet.getRangeByIndexes(top, left, height, width);
}

export const BOX_PROPERTIES = "rowIndex,columnIndex,rowCount,columnCount";

/** The range must have been loaded with BOX_PROPERTIES. */
export function boxOf({ rowIndex, columnIndex, rowCount, columnCount }: Excel.Range): Box {
  return { top: rowIndex, left: columnIndex, height: rowCount, width: columnCount };
}

/** The cells that two boxes share; null if there are none. */
export function intersect<B extends Box>(box: B, other: Box | null): B | null {
  if (!other) return null;
  const top = Math.max(box.top, other.top);
  const left = Math.max(box.left, other.left);
  const height = Math.min(box.top + box.height, other.top + other.height) - top;
  const width = Math.min(box.left + box.width, other.left + other.width) - left;
  return height > 0 && width > 0 ? { ...box, top, left, height, width } : null;
}

export function cellCount(boxes: Box[]): number {
  return boxes.reduce((sum, { height, width }) => sum + height * width, 0);
}

/** Splits boxes into their first `cells` cells at most, by whole rows where those fit, and the rest. */
export function takeCells<B extends Box>(boxes: B[], cells: number): { taken: B[]; rest: B[] } {
  const taken: B[] = [];
  for (const [k, box] of boxes.entries()) {
    const height = Math.min(box.height, Math.floor(cells / box.width));
    if (height === box.height) {
      taken.push(box);
      cells -= cellCount([box]);
      continue;
    }
    const below = (rows: number): B => ({ ...box, top: box.top + rows, height: box.height - rows });
    const parts =
      height > 0 || taken.length > 0
        ? [{ ...box, height }, below(height)]
        : [
            { ...box, height: 1, width: cells },
            { ...box, height: 1, left: box.left + cells, width: box.width - cells },
            below(1),
          ];
    const filled = (part: B): boolean => part.height > 0;
    return {
      taken: [...taken, parts[0]].filter(filled),
      rest: [...parts.slice(1).filter(filled), ...boxes.slice(k + 1)],
    };
  }
  return { taken, rest: [] };
}

/** Refuses, in plain words, what Excel would refuse half-way. Syncs, so it brings whatever else was queued. */
export async function checkWritable(context: Excel.RequestContext, sheet?: Excel.Worksheet): Promise<void> {
  const workbook = context.workbook.load("readOnly");
  const protection = sheet ? sheet.protection.load("protected") : workbook.protection.load("protected");
  await context.sync();
  if (workbook.readOnly) throw new WorkbookError("read-only");
  if (protection.protected) throw new WorkbookError(sheet ? "sheet-protected" : "workbook-protected");
}

/** While another workbook is in front, Excel refuses to add or delete a sheet without saying why. This tells. */
export function isInFront(): Promise<boolean> {
  return run(async (context) => {
    context.workbook.getActiveCell().load("rowIndex");
    await context.sync();
    return true;
  }).catch((error: unknown) => causeOf(error) !== "selection");
}
