import { MAX_LANES } from "../model/limits";
import { InputError, type Notice } from "../model/notice";
import { formatCount, quote } from "../model/wording";
import { areaAddress } from "../cells/address";
import type { Area, Book, DefinedName, Sheet } from "../cells/book";
import type { Control } from "../worker/client";
import { cellCount, intersect, runRead, type ReadControl } from "./batch";
import { calculate } from "./calculation";
import { WorkbookError } from "./faults";
import { readCells, type Piece } from "./read-cells";
import { completeForSolver } from "./read-solver";
import { despiteDeletion, surveySheets, wholeSheet, type SheetInfo } from "./survey";

/** Enough for the largest tableau with three objectives and their margins. */
const SEARCH_CELLS = 4 * MAX_LANES;
/** Formulas double a read. They tell a plan grid or a total from data, and large tables are data. */
export const FORMULA_CELLS = 250_000;

function contains(outer: Area, inner: Area): boolean {
  return (
    outer.sheet === inner.sheet &&
    cellCount([intersect(inner, outer) ?? { ...inner, width: 0 }]) === cellCount([inner])
  );
}

/** Each area once, cut to the cells that hold anything. */
function piecesOf(areas: Area[], survey: SheetInfo[], sheets: Map<string, Sheet>): Piece[] {
  const distinct = areas.filter(
    (area, k) =>
      !areas.some((other, j) => j !== k && contains(other, area) && (j < k || !contains(area, other))),
  );
  return distinct.flatMap((area) => {
    const info = survey.find(({ name }) => name === area.sheet);
    if (!info) throw new WorkbookError("gone");
    const into = sheets.get(info.name) ?? { name: info.name, rows: [] };
    sheets.set(info.name, into);
    const box = intersect(area, info.used);
    if (box && cellCount([box]) > 2 * MAX_LANES) {
      const message = `This range is too large: a table may have ${formatCount(MAX_LANES)} lanes at most. Pick a smaller one.`;
      throw new InputError([{ code: "too-large", message, cell: areaAddress(area) }]);
    }
    return box ? [{ ...box, id: info.id, into }] : [];
  });
}

/** A book that holds these areas and nothing else. A survey just made saves making another. */
export async function readAreas(
  areas: Area[],
  control: ReadControl & { withFormulas?: boolean } = {},
  survey?: SheetInfo[],
): Promise<Book> {
  const sheets = new Map<string, Sheet>();
  const real = areas.filter((area) => cellCount([area]) > 0);
  const pieces = piecesOf(real, survey ?? (await despiteDeletion(() => surveySheets(control))), sheets);
  const dates = await readCells(
    pieces.map((piece) => ({ ...piece, withFormulas: control.withFormulas })),
    control,
  );
  return { sheets: [...sheets.values()], names: [], ...dates };
}

function readNames(survey: SheetInfo[]): Promise<DefinedName[]> {
  return runRead({}, async (context) => {
    const { workbook } = context;
    const scopes = [
      { scope: {}, names: workbook.names },
      ...survey.map(({ id, name }) => ({
        scope: { sheet: name },
        names: workbook.worksheets.getItem(id).names,
      })),
    ];
    for (const { names } of scopes) names.load("items/name,items/formula");
    await context.sync();
    return scopes.flatMap(({ scope, names }) =>
      names.items.map(({ name, formula }) => ({ name, formula: String(formula), ...scope })),
    );
  });
}

function usedCells({ used }: SheetInfo): number {
  return used ? cellCount([used]) : 0;
}

function skipNotice({ name, used }: SheetInfo): Notice {
  return {
    code: "sheet-too-large",
    message: `The sheet ${quote(name)} was not searched, as its cells spread too far. Delete stray cells far from its tables, or pick the ranges by hand.`,
    ...(used && { cell: areaAddress({ ...used, sheet: name }) }),
  };
}

/**
 * The user's own sheets and the defined names, to search for tables or to follow a Solver model through; and a
 * notice for each sheet left unread. Under manual calculation it calculates first, or else has the book say so.
 */
export function readWorkbook(
  control: Control = {},
  mayCalculate = true,
): Promise<{ book: Book; skipped: Notice[] }> {
  return despiteDeletion(async () => {
    let sheets = await surveySheets();
    const { manual } = sheets[0];
    // Spills may grow.
    if (manual && mayCalculate) sheets = await calculate().then(() => surveySheets());
    const survey = sheets.filter(({ kind }) => !kind);
    let total = 0;
    const tooLarge = [...survey]
      .sort((a, b) => usedCells(a) - usedCells(b))
      .filter((info) => (total += usedCells(info)) > SEARCH_CELLS);
    const names = await readNames(survey);
    const hasSolver = names.some(({ name }) => /^solver_(adj|opt)$/i.test(name));
    const reads = survey
      .filter((info) => !tooLarge.includes(info))
      .map((info) => wholeSheet(info, hasSolver || usedCells(info) <= FORMULA_CELLS));
    const dates = await readCells(
      reads.flatMap(({ pieces }) => pieces),
      control,
    );
    const book: Book = { sheets: reads.map(({ sheet }) => sheet), names, ...dates };
    if (manual && !mayCalculate) book.manualCalculation = true;
    if (hasSolver) await completeForSolver(book, survey);
    return { book, skipped: tooLarge.map(skipNotice) };
  });
}
