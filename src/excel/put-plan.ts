import { areaAddress } from "../cells/address";
import type { Area } from "../cells/book";
import { InputError } from "../model/notice";
import type { CellPlan } from "../read/solver/sheet-model";
import type { ReportCell } from "../report/report";
import {
  EARLIER_HEAD,
  earlierValuesReport,
  readEarlierHead,
  readEarlierValues,
  type EarlierHead,
} from "../stored/earlier-values";
import { paneWorker } from "../worker/client";
import { rangeOf, run, runRead } from "./batch";
import { calculate } from "./calculation";
import { WorkbookError } from "./faults";
import { readAreas, readWorkbook } from "./read-book";
import { despiteDeletion, surveySheets } from "./survey";
import { writeCells } from "./write-cells";
import { writeReport } from "./write-report";

// The only code that writes to cells of the user's own. Whatever it replaces is on a sheet of ours first.

/** Excel's target may differ from ours by this share. */
const AGREEMENT = 1e-6;

/** A sheet that keeps earlier values. */
export interface Earlier extends EarlierHead {
  sheet: string;
}

/** "stopped" means that Excel failed on the way, so that only some of the cells may have been written. */
export type Written = { state: "done" } | { state: "stopped"; error: unknown };

/** `shown` is what Excel's target gives with the plan in the cells. */
export type Put = Written | { state: "differs"; shown: string | number };

type Ranges = { area: Area; rows: ReportCell[][] }[];

function refusal(code: string, message: string, area?: Area): InputError {
  return new InputError([{ code, message, ...(area && { cell: areaAddress(area) }) }]);
}

/** Refuses what Excel would refuse half-way or, in a filtered range, would write to the wrong rows. */
function checkCells(areas: Area[]): Promise<void> {
  return runRead({}, async (context) => {
    const workbook = context.workbook.load("readOnly");
    const asked = areas.map((area) => {
      const sheet = workbook.worksheets.getItem(area.sheet);
      return {
        area,
        protection: sheet.protection.load("protected"),
        range: rangeOf(sheet, area).load("rowHidden"),
      };
    });
    await context.sync();
    if (workbook.readOnly) throw new WorkbookError("read-only");
    for (const { area, protection, range } of asked) {
      if (protection.protected)
        throw refusal(
          "protected",
          "These cells are on a protected sheet. Choose Review > Unprotect Sheet.",
          area,
        );
      if (range.rowHidden !== false)
        throw refusal(
          "hidden-rows",
          "Some of these cells are in filtered or hidden rows. Show all their rows.",
          area,
        );
    }
  });
}

async function write(ranges: Ranges): Promise<void> {
  for (const name of new Set(ranges.map(({ area }) => area.sheet))) {
    const blocks = ranges
      .filter(({ area }) => area.sheet === name)
      .map(({ area: { top, left }, rows }) => ({ top, left, rows }));
    await writeCells(name, blocks, [], {});
  }
  if ((await surveySheets())[0].manual) await calculate();
}

function readCell(cell: Area): Promise<string | number> {
  return runRead({}, async (context) => {
    const range = rangeOf(context.workbook.worksheets.getItem(cell.sheet), cell).load("values");
    await context.sync();
    return range.values[0][0] as string | number;
  });
}

async function readKept(sheet: string): Promise<Ranges | null> {
  const survey = await surveySheets();
  const used = survey.find(({ name }) => name === sheet)?.used;
  if (!used) throw new WorkbookError("gone");
  const [kept] = (await readAreas([{ sheet, ...used }], { withFormulas: true }, survey)).sheets;
  return readEarlierHead(kept)?.isNewer === false ? readEarlierValues(kept) : null;
}

/** Writes a plan to the changing cells of the Solver model on a sheet, and to nothing else. */
export async function putPlan(sheet: string, { blocks, target }: CellPlan): Promise<Put> {
  const areas = blocks.map(({ area }) => area);
  const checkPlace = (addresses: (string | undefined)[], expected: (Area | undefined)[]): void => {
    if (addresses.join() === expected.map((area) => area && areaAddress(area)).join()) return;
    throw refusal("cells-moved", "Solver's cells have moved since this plan was found. Solve again.");
  };
  const { book } = await readWorkbook({}, false);
  const outline = await paneWorker.run("solverOutline", book, { sheet });
  checkPlace(
    [...outline.changing, outline.target].map((part) => part?.cells),
    [...areas, target?.cell],
  );
  await checkCells(areas);
  const { name } = await writeReport(earlierValuesReport(book, areas, new Date()));
  // That sheet's references have followed any cells that a co-author moved meanwhile.
  checkPlace(
    ((await readKept(name)) ?? []).map(({ area }) => areaAddress(area)),
    areas,
  );
  try {
    await write(blocks.map(({ area, values }) => ({ area, rows: values })));
    if (!target) return { state: "done" };
    const shown = await readCell(target.cell);
    const agrees =
      typeof shown === "number" && Math.abs(shown - target.value) <= AGREEMENT * (1 + Math.abs(target.value));
    return agrees ? { state: "done" } : { state: "differs", shown };
  } catch (error) {
    return { state: "stopped", error };
  }
}

/** The sheets that keep earlier values of cells on a sheet, the newest first. */
export function listEarlier(sheet: string): Promise<Earlier[]> {
  return despiteDeletion(async () => {
    const survey = await surveySheets();
    const heads = survey
      .filter(({ kind }) => kind === "analysis")
      .map(({ name }) => ({ sheet: name, ...EARLIER_HEAD }));
    const { sheets } = await readAreas(heads, { withFormulas: true }, survey);
    return sheets
      .flatMap((kept) => {
        const head = readEarlierHead(kept);
        return head?.area.sheet === sheet ? { ...head, sheet: kept.name } : [];
      })
      .sort((a, b) => b.time - a.time);
  });
}

/** Puts earlier values back, and then deletes the sheet that kept them. */
export async function restore({ sheet, isNewer }: Earlier): Promise<Written> {
  const ranges = await readKept(sheet);
  if (!ranges) {
    const why = isNewer
      ? "A later release of the add-in kept these values."
      : "Rows or columns of the changing cells were added or deleted since these values were kept.";
    throw refusal("cannot-restore", `${why} Copy them back by hand.`, { sheet, ...EARLIER_HEAD });
  }
  await checkCells(ranges.map(({ area }) => area));
  try {
    await write(ranges);
  } catch (error) {
    return { state: "stopped", error };
  }
  // The values are back, whether or not their copy can be removed.
  await run(async (context) => {
    context.workbook.worksheets.getItem(sheet).delete();
    await context.sync();
  }).catch(() => undefined);
  return { state: "done" };
}
