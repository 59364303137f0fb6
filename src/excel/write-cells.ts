import type { Box } from "../cells/book";
import type { Block, Format, ReportCell } from "../report/report";
import { LONGEST_TEXT } from "../report/size";
import type { Control } from "../worker/client";
import { BATCH_BYTES, cellCount, rangeOf, run, takeCells } from "./batch";
import { causeOf } from "./faults";
import { queueFormat } from "./write-format";

/** About what a request grows by for one format, with its ranges and properties. */
const FORMAT_BYTES = 2000;

/** Said beforehand, since Cancel does not wait for an answer. */
const WRITING = "Writing the sheet. Cancel deletes it, which clears Excel's Undo";

type Entry = string | number | boolean | null;

/** A cell as one would type it. The apostrophe keeps text from becoming a formula, a number or a date. */
function entry(cell: ReportCell): Entry {
  if (typeof cell === "string") return cell && `'${cell.slice(0, LONGEST_TEXT - 1)}`;
  if (typeof cell === "number" && !Number.isFinite(cell)) return `'${cell}`;
  return typeof cell === "object" && cell !== null ? cell.formula : cell;
}

interface Piece extends Box {
  block: Block;
}

function wholeBlock(block: Block): Piece {
  return {
    top: block.top,
    left: block.left,
    height: block.rows.length,
    width: block.rows[0]?.length ?? 0,
    block,
  };
}

function entries({ top, left, height, width, block }: Piece): Entry[][] {
  const [row, column] = [top - block.top, left - block.left];
  return block.rows.slice(row, row + height).map((cells) => cells.slice(column, column + width).map(entry));
}

/** A null leaves its cell as it is, and an empty text clears it. */
export function queueBlock(sheet: Excel.Worksheet, block: Block): void {
  const piece = wholeBlock(block);
  rangeOf(sheet, piece).formulas = entries(piece);
}

/** As many of the pieces' cells as fit into so many bytes, though never none. */
function fit(pieces: Piece[], bytes: number): { taken: Piece[]; grids: Entry[][][]; rest: Piece[] } {
  for (let cells = Math.ceil(bytes / 16); ;) {
    const { taken, rest } = takeCells(pieces, cells);
    const grids = taken.map(entries);
    const size = JSON.stringify(grids).length + 500 * taken.length;
    if (size <= bytes || cells === 1) return { taken, grids, rest };
    cells = Math.max(1, Math.floor((0.9 * cellCount(taken) * bytes) / size));
  }
}

/**
 * Fills a sheet of ours in as few batches as fit Excel's limit, and in smaller ones when Excel refuses. Formats go
 * last: a cell that is already formatted as text would keep a formula as its text.
 */
export async function writeCells(
  id: string,
  blocks: Block[],
  formats: Format[],
  { signal, onProgress }: Control,
): Promise<void> {
  let pieces = blocks.map(wholeBlock).filter((piece) => cellCount([piece]) > 0);
  const work = (): number => cellCount(pieces) + 50 * formats.length;
  const total = work();
  let allowance = BATCH_BYTES;
  while (work() > 0) {
    signal?.throwIfAborted();
    onProgress?.({ step: WRITING, done: 1 - work() / total });
    const { taken, grids, rest } = fit(pieces, allowance);
    const room = taken.length === 0 ? allowance : rest.length === 0 ? allowance / 2 : 0;
    const styled = formats.slice(0, Math.ceil(room / FORMAT_BYTES));
    try {
      await run(async (context) => {
        const sheet = context.workbook.worksheets.getItem(id);
        taken.forEach((piece, k) => (rangeOf(sheet, piece).formulas = grids[k]));
        for (const format of styled) queueFormat(sheet, format);
        await context.sync();
      });
      [pieces, formats] = [rest, formats.slice(styled.length)];
    } catch (error) {
      if (causeOf(error) !== "payload" || cellCount(taken) + styled.length === 1 || allowance < 100)
        throw error;
      allowance /= 4;
    }
  }
}
