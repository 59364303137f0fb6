import type { Box } from "../cells/book";
import { ownSheetMark } from "../cells/own-sheet";
import type { Block, Report, ReportCell } from "../report/report";
import { uniqueSheetName } from "../report/sheet-name";
import { assertFitsSheet } from "../report/size";
import type { Control } from "../worker/client";
import { checkWritable, isInFront, rangeOf, run, runRead } from "./batch";
import { pause } from "./control";
import { causeOf, withAftermath, WorkbookError } from "./faults";
import { queueBlock, writeCells } from "./write-cells";
import { addCharts } from "./write-charts";
import { queueColumnWidths } from "./write-format";
import { queueLayout, writeLayoutByParts } from "./write-layout";

const CORNER: Box = { top: 0, left: 0, height: 1, width: 1 };
const NAME_ATTEMPTS = 8;
const FOCUS_MILLISECONDS = 500;

const DELETED = "The unfinished sheet was deleted, which has cleared Excel's Undo.";
const LEFT = "The unfinished sheet is deleted when the next is written, which clears Excel's Undo.";

export interface NewSheet {
  id: string;
  name: string;
}

/** Queues something further, without which the sheet is not whole. */
type Addition = (sheet: Excel.Worksheet) => void;

type Claimed = NewSheet & { manual: boolean };

/** The unfinished sheets that this page made and could not remove at the time, by id. */
const leftovers = new Set<string>();

function isUnfinished(id: string): Promise<boolean> {
  return runRead({}, async (context) => {
    const corner = rangeOf(context.workbook.worksheets.getItem(id), CORNER).load("values");
    await context.sync();
    return corner.values[0][0] === ownSheetMark("unfinished");
  });
}

async function deleteSheet(id: string, onlyIfUnfinished: boolean): Promise<void> {
  if (onlyIfUnfinished && !(await isUnfinished(id))) return;
  await run(async (context) => {
    context.workbook.worksheets.getItem(id).delete();
    await context.sync();
  });
}

/** Deletes a sheet that this page failed to write. Failing that too, it stays marked as it is, for a later try. */
async function discard(id: string): Promise<void> {
  const isLater = leftovers.delete(id);
  await deleteSheet(id, isLater).catch((error: unknown) => {
    if (causeOf(error) !== "gone") leftovers.add(id);
  });
}

/** Discards a sheet, and gives the error that stopped it with a word on what that costs. */
async function abandon(id: string, error: unknown): Promise<unknown> {
  await discard(id);
  return withAftermath(error, leftovers.has(id) ? LEFT : DELETED);
}

/** A result has taken time to find, so it waits for its reader. What shows no progress cannot be left waiting. */
async function comeToFront(control: Control): Promise<void> {
  if (!control.onProgress) throw new WorkbookError("inactive");
  control.onProgress({ step: "Another workbook is in front. Click in this one to get the sheet", done: 0 });
  do await pause(control, FOCUS_MILLISECONDS);
  while (!(await isInFront()));
}

function takenNames(): Promise<string[]> {
  return runRead({}, async (context) => {
    const sheets = context.workbook.worksheets.load("items/name");
    await checkWritable(context);
    return sheets.items.map(({ name }) => name);
  });
}

/** A batch that fails keeps its earlier actions. This gives the id of the sheet, if the failed batch did make it. */
function findClaimed(name: string, token: string): Promise<string | undefined> {
  return run(async (context) => {
    const sheet = context.workbook.worksheets.getItemOrNullObject(name).load("id");
    await context.sync();
    if (sheet.isNullObject) return undefined;
    const used = sheet.getUsedRangeOrNullObject(true).load("rowCount");
    const marks = rangeOf(sheet, { ...CORNER, height: 2 }).load("values");
    await context.sync();
    return used.isNullObject || marks.values[1][0] === token ? sheet.id : undefined;
  });
}

/** Adds a sheet that is marked unfinished from its first moment. Renaming one later would empty the user's Undo. */
async function claimSheet(wish: string, control: Control): Promise<Claimed> {
  const token = `Being written (${Math.random().toString(36).slice(2)})`;
  const lost: string[] = [];
  for (;;) {
    const name = uniqueSheetName(wish, [...(await takenNames()), ...lost]);
    try {
      return await run(async (context) => {
        const sheet = context.workbook.worksheets.add(name);
        queueBlock(sheet, { top: 0, left: 0, rows: [[ownSheetMark("unfinished")], [token]] });
        sheet.load("id");
        const application = context.workbook.application.load("calculationMode");
        await context.sync();
        return { id: sheet.id, name, manual: application.calculationMode !== "Automatic" };
      });
    } catch (error) {
      // A co-author took the name first, or a chart sheet has it, which the API does not list.
      if (causeOf(error) === "conflict" && lost.push(name) < NAME_ATTEMPTS) continue;
      const id = await findClaimed(name, token).catch(() => undefined);
      if (id) throw await abandon(id, error);
      if (causeOf(error) === "no-answer" || (await isInFront())) throw error;
      await comeToFront(control);
    }
  }
}

/** A1 is written last, so it is taken out of its block. */
function withoutCorner(blocks: Block[]): { corner: ReportCell; rest: Block[] } {
  const first = blocks.find(({ top, left }) => top === 0 && left === 0);
  const [[corner = null, ...beside] = [], ...below] = first?.rows ?? [];
  const rest = blocks.map((block) =>
    block === first ? { ...block, rows: [[null, ...beside], ...below] } : block,
  );
  return { corner, rest: [{ top: 1, left: 0, rows: [[""]] }, ...rest] };
}

async function fill(
  { id, manual }: Claimed,
  report: Report,
  control: Control,
  more?: Addition,
): Promise<void> {
  const { corner, rest } = withoutCorner(report.blocks);
  await writeCells(id, rest, report.formats, control);
  await run(async (context) => {
    const sheet = context.workbook.worksheets.getItem(id);
    control.signal?.throwIfAborted();
    // Charts take their size from the columns.
    queueColumnWidths(sheet, report.columnWidths);
    const queueChartLooks = await addCharts(context, sheet, report.charts);
    control.signal?.throwIfAborted();
    for (const { name, refersTo } of report.names ?? []) {
      const meaning = typeof refersTo === "string" ? `=${refersTo}` : rangeOf(sheet, refersTo);
      sheet.names.add(name, meaning).visible = false;
    }
    more?.(sheet);
    queueBlock(sheet, { top: 0, left: 0, rows: [[corner ?? ""]] });
    // Or else each formula would keep the value that it had when it was entered.
    if (manual) sheet.calculate(true);
    // Excel's platforms differ in which of these they refuse, and the sheet is whole without them.
    queueChartLooks();
    queueLayout(sheet, report);
    await context.sync();
  }).catch(async (error: unknown) => {
    if (await isUnfinished(id).catch(() => true)) throw error;
    await writeLayoutByParts(id, report);
  });
}

/** Writes a report to a new sheet, whole or not at all. The sheet that the user is on stays in front. */
export async function writeReport(report: Report, control: Control = {}, more?: Addition): Promise<NewSheet> {
  control.signal?.throwIfAborted();
  assertFitsSheet(report);
  for (const id of [...leftovers]) await discard(id);
  const sheet = await claimSheet(report.name, control);
  try {
    await fill(sheet, report, control, more);
  } catch (error) {
    throw causeOf(error) === "gone" ? new WorkbookError("new-sheet-gone") : await abandon(sheet.id, error);
  }
  return { id: sheet.id, name: sheet.name };
}
