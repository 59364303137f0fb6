import { cellAt, type Box, type Sheet } from "../cells/book";
import type { Block, ReportCell } from "../report/report";
import type { ObjectiveSetup, Setup } from "../read/setup";
import {
  COLUMN,
  findSections,
  HEADER_LABEL,
  isFilled,
  modelLines,
  objectiveLines,
  rowsOf,
  SITE_LABELS,
  type Line,
  type Section,
} from "./lines";
import { lineCells, linesPatch, type Patch } from "./model-report";

/** New rows, inserted before `top`, with what goes into them. */
interface Insertion extends Patch {
  top: number;
  height: number;
}

/** To be carried out in this order: the cells, then each insertion. An empty text clears its cell. */
export interface ModelEdits {
  cells: Block[];
  /** Lines that are gone, and lose their colours. */
  vacated: Box[];
  insertions: Insertion[];
}

function same(a: unknown, b: unknown): boolean {
  return JSON.stringify(a ?? null) === JSON.stringify(b ?? null);
}

/** For each objective before, what it has become. Others keep their rows when one is removed. */
function successors(before: ObjectiveSetup[], after: ObjectiveSetup[]): (ObjectiveSetup | undefined)[] {
  let next = 0;
  return before.map((old, k) => {
    const spare = before.length - k > after.length - next;
    const kept = old.name === after[next]?.name && same(objectiveLines(old), objectiveLines(after[next]));
    return spare && !kept ? undefined : after[next++];
  });
}

class Editor {
  readonly cells: Block[] = [];
  readonly vacated: Box[] = [];
  /** New lines, each group with the row before which it goes and the blank rows above it. */
  readonly added: { top: number; lines: Line[]; gap: number }[] = [];

  constructor(private readonly sheet: Sheet) {}

  update(section: Section, before: Line[], after: Line[]): void {
    let lastRow = 0;
    for (const label of section.rows.keys()) {
      const rows = this.slots(section, label);
      const [old, fresh] = [before, after].map((lines) => lines.filter((line) => line.label === label));
      lastRow = rows.at(-1) ?? lastRow;
      rows.forEach((row, k) => this.updateLine(row, old[k], fresh[k]));
      const lines = fresh.filter((line, k) => k >= rows.length && !same(line.cells, old[k]?.cells));
      if (lines.length > 0) this.added.push({ top: lastRow + 1, lines, gap: 0 });
    }
  }

  /** Clears an objective's lines but leaves their rows, so that nothing moves under a co-author's hands. */
  remove(section: Section, lines: Line[]): void {
    // Its first line goes last: without that, any others that a failure left would pass to the objective above.
    for (const line of [...lines].reverse()) {
      for (const row of rowsOf(section, line.label)) {
        const cells = lineCells(line, row);
        const isOurs = (cell: ReportCell, column: number): boolean =>
          column <= line.cells.length ||
          cell === cellAt(this.sheet, row, column) ||
          (column === COLUMN.address &&
            this.sheet.formulas?.[row]?.[column]?.includes("FORMULATEXT") === true);
        this.set(
          row,
          cells.map((cell, column) => (isOurs(cell, column) ? null : undefined)),
        );
        this.vacated.push({ top: row, left: 0, height: 1, width: cells.length });
      }
    }
  }

  /** The rows that hold a label's lines. Of the supply's and demand's, the blank ones are not counted in reading. */
  private slots(section: Section, label: string): number[] {
    const rows = rowsOf(section, label);
    if (!Object.values(SITE_LABELS).includes(label))
      return rows.slice(0, label === HEADER_LABEL ? undefined : 1);
    const last = rows.findLast((row) => isFilled(this.sheet, row)) ?? 0;
    return rows.filter((row) => row > last || isFilled(this.sheet, row));
  }

  private updateLine(row: number, before: Line | undefined, after: Line | undefined): void {
    const width = (before ?? after)?.cells.length ?? 0;
    const changed = (k: number): boolean => !same(before?.cells[k], after?.cells[k]);
    // A table that is picked again is written whole, since what was read may have grown past what is stored.
    const picked =
      width > 1 && [COLUMN.values, COLUMN.sources, COLUMN.destinations].some((column) => changed(column - 1));
    const cells = Array.from({ length: width }, (_, k) =>
      picked || changed(k) ? (after?.cells[k] ?? null) : undefined,
    );
    this.set(row, [undefined, ...cells]);
  }

  /** A line is one write, so that a failure cannot leave half of it. An undefined cell is to stay. */
  private set(top: number, cells: (ReportCell | undefined)[]): void {
    const row = cells.map((cell, column) => {
      const held = this.sheet.formulas?.[top]?.[column] ?? cellAt(this.sheet, top, column);
      const wanted = typeof cell === "object" && cell !== null ? cell.formula : cell;
      return cell === undefined || held === wanted ? null : (cell ?? "");
    });
    if (row.some((cell) => cell !== null)) this.cells.push({ top, left: 0, rows: [row] });
  }
}

/** The least change to a model sheet, just read as `before`, that makes it say `after`. */
export function modelEdits(sheet: Sheet, before: Setup, after: Setup): ModelEdits {
  const sections = findSections(sheet);
  const editor = new Editor(sheet);
  editor.update(sections.model, modelLines(before), modelLines(after));
  successors(before.objectives, after.objectives).forEach((objective, k) => {
    const lines = objectiveLines(before.objectives[k]);
    if (objective) editor.update(sections.objectives[k], lines, objectiveLines(objective));
    else editor.remove(sections.objectives[k], lines);
  });
  // Even at the sheet's end rows are inserted, so that two people who add an objective at once both keep theirs.
  for (const objective of after.objectives.slice(before.objectives.length)) {
    editor.added.push({ top: sheet.rows.length, lines: objectiveLines(objective), gap: 1 });
  }

  let shift = 0;
  const insertions = editor.added
    .sort((a, b) => a.top - b.top)
    .map(({ top, lines, gap }) => {
      const insertion = {
        top: top + shift,
        height: gap + lines.length,
        ...linesPatch(lines, top + shift + gap),
      };
      shift += insertion.height;
      return insertion;
    });
  return { cells: editor.cells, vacated: editor.vacated, insertions };
}
