import { nameOf } from "../model/names";
import { MODEL_SETTINGS } from "../model/setting-registry";
import { parseArea } from "../cells/address";
import { cellAt, type Box, type Sheet } from "../cells/book";
import { FORMAT_VERSION, ownSheetMark } from "../cells/own-sheet";
import type { Block, ReportCell } from "../report/report";
import type { AnySetup } from "../read/setup";
import {
  COLUMN,
  formatOf,
  LISTS,
  PART_LABELS,
  partsOf,
  SHEET_WIDTHS,
  SITE_LABELS,
  writtenLines,
  type Line,
  type Part,
} from "./lines";
import { advice, holdsRanges, lineCells, linesPatch, type Patch } from "./model-report";
import { filledRows, findSections, rowsOf, slipsOf, type Section, type Sections } from "./sections";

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

function contentOf(lines: Line[]): unknown {
  return lines.map(({ label, cells }) => [label, cells]);
}

/** For each of some things before, what it has become. Others keep their rows when one is removed. */
function successors<Thing>(
  before: Thing[],
  after: Thing[],
  linesOf: (thing: Thing) => Line[],
): (Thing | undefined)[] {
  let next = 0;
  return before.map((old, k) => {
    const spare = before.length - k > after.length - next;
    const kept = next < after.length && same(contentOf(linesOf(old)), contentOf(linesOf(after[next])));
    return spare && !kept ? undefined : after[next++];
  });
}

function isReference(cell: ReportCell | undefined): boolean {
  return typeof cell === "object" && cell !== null;
}

/** Changes are read scenario by scenario, wherever they stand. A line that knows no row takes the next that is free. */
function inRowOrder(lines: Line[], rows: number[]): Line[] {
  const placed = new Map(
    lines.flatMap((line) => (line.cell ? [[parseArea(line.cell)?.top, line] as const] : [])),
  );
  const others = lines.filter(({ cell }) => !cell);
  return [...rows.flatMap((row) => placed.get(row) ?? others.shift() ?? []), ...others];
}

/** The rows that are read as lines, or refused as slips for them. */
function meantRows(sheet: Sheet, sections: Sections): number[] {
  return [sections.model, ...sections.others].flatMap((section) => [
    ...[...section.rows.values()].flat(),
    ...slipsOf(sheet, section, sections).flatMap(([row, label]) => (label ? row : [])),
  ]);
}

class Editor {
  readonly cells: Block[] = [];
  readonly vacated: Box[] = [];
  /** New lines, each group with the row before which it goes and the blank rows above it. */
  readonly added: { top: number; lines: Line[]; gap: number }[] = [];

  constructor(
    private readonly sheet: Sheet,
    private readonly format: number,
  ) {}

  /** The parts of one kind, each in its section. */
  updateParts(sections: Section[], before: Part[], after: Part[]): void {
    successors(before, after, ({ lines }) => lines).forEach((part, k) => {
      if (part) this.update(sections[k], before[k].lines, part.lines);
      else this.remove(sections[k], [...sections[k].rows.keys()]);
    });
    // Even at the sheet's end rows are inserted, so that two people who add an objective at once both keep theirs.
    for (const part of after.slice(before.length)) {
      if (sections[before.length] && before.length === 0)
        this.update(sections[0], part.lines.slice(0, 1), part.lines);
      else this.added.push({ top: this.sheet.rows.length, lines: writtenLines(part, this.format), gap: 1 });
    }
  }

  /** A note must not turn into a setting because the sheet's new format, or its new kind, knows its label. */
  markNotes(sections: Sections, kind: AnySetup["kind"]): void {
    const { sheet, format } = this;
    const known = new Set(meantRows(sheet, sections));
    for (const row of meantRows(sheet, findSections(sheet, { format, kind })))
      if (!known.has(row)) this.set(row, [`Note: ${nameOf(cellAt(sheet, row, 0))}`]);
  }

  /** Tells the sheet's readers, old and new, that it is now in another format. */
  reformat(sections: Sections): void {
    const { sheet, format } = this;
    this.set(0, [ownSheetMark("model", format)]);
    this.set(
      sheet.rows.findIndex((cells) => cells?.[0] === advice(sections.format)),
      [advice(format)],
    );
    // A result of the first release knows no later lines, but compares this word letter for letter.
    const [row] = rowsOf(sections.model, MODEL_SETTINGS.method.label);
    const word = cellAt(sheet, row, COLUMN.values);
    if (
      typeof word === "string" &&
      !sheet.formulas?.[row]?.[COLUMN.values] &&
      !this.cells.some(({ top }) => top === row)
    )
      this.set(row, [
        undefined,
        word.replace(/^[a-z](?=[a-z])/i, (first) => (format > 1 ? first.toUpperCase() : first.toLowerCase())),
      ]);
  }

  private update(section: Section, before: Line[], all: Line[]): void {
    const after = all.filter(({ since }) => since <= this.format);
    const groups = new Set(after.map(({ group }) => group));
    const isList = (group: string): boolean => Object.values(LISTS).includes(group);
    this.remove(
      section,
      [...section.rows.keys()].filter((group) => !groups.has(group)),
    );
    // A network's table grows as a whole, and what was read may have grown past what is stored.
    const isTouched =
      after.some(({ group }) => group === LISTS.range) && !same(contentOf(before), contentOf(after));
    let lastRow = 0;
    for (const group of groups) {
      const rows = this.slots(section, group);
      const [read, fresh] = [before, after].map((lines) => lines.filter((line) => line.group === group));
      const old = inRowOrder(read, rows);
      const lines = isList(group)
        ? [...successors(old, fresh, (line) => [line]), ...fresh.slice(old.length)]
        : fresh;
      lastRow = rows.at(-1) ?? lastRow;
      rows.forEach((row, k) => {
        if (isList(group) && !lines[k] && old[k]) this.clear(row, old[k]);
        else this.updateLine(row, old[k], lines[k], isTouched);
      });
      const isDue = (line: Line, k: number): boolean =>
        old[k] ? !same(line.cells, old[k].cells) : line.isSet || !line.quiet;
      const due = lines.filter(
        (line, k): line is Line => line !== undefined && k >= rows.length && isDue(line, k),
      );
      if (due.length > 0) this.added.push({ top: lastRow + 1, lines: due, gap: 0 });
    }
  }

  /** Clears some groups' lines but leaves their rows, so that nothing moves under a co-author's hands. */
  private remove(section: Section, groups: string[]): void {
    // A part's first line goes last: without that, any others that a failure left would pass to the part above.
    for (const line of section.lines.filter(({ group }) => groups.includes(group)).reverse())
      for (const row of rowsOf(section, line.group)) this.clear(row, line);
  }

  private clear(row: number, line: Line): void {
    const cells = lineCells(line, row);
    const isOurs = (cell: ReportCell, column: number): boolean =>
      column <= line.cells.length ||
      cell === cellAt(this.sheet, row, column) ||
      (column === COLUMN.address && this.sheet.formulas?.[row]?.[column]?.includes("FORMULATEXT") === true);
    this.set(
      row,
      cells.map((cell, column) => (isOurs(cell, column) ? null : undefined)),
    );
    this.vacated.push({
      top: row,
      left: 0,
      height: 1,
      width: Math.max(cells.length, SHEET_WIDTHS[line.since]),
    });
  }

  /** The rows that hold a group's lines. Where it may have several, the blank ones are not counted in reading. */
  private slots(section: Section, group: string): number[] {
    const rows = rowsOf(section, group);
    const isRepeated = [...Object.values(SITE_LABELS), ...Object.values(LISTS)].includes(group);
    if (!isRepeated) return rows.slice(0, 1);
    const filled = filledRows(this.sheet, section, group);
    return [...filled, ...rows.filter((row) => row > (filled.at(-1) ?? 0))];
  }

  private updateLine(
    row: number,
    before: Line | undefined,
    after: Line | undefined,
    isTouched: boolean,
  ): void {
    const line = before ?? after;
    if (!line) return;
    const changed = (k: number): boolean => !same(before?.cells[k], after?.cells[k]);
    // A table that is picked again is written whole, since what was read may have grown past what is stored.
    const picked =
      holdsRanges(line) &&
      line.since === 1 &&
      [COLUMN.values, COLUMN.sources, COLUMN.destinations].some((column) => changed(column - 1));
    const cells = line.cells.map((_, k) =>
      picked || changed(k) || (isTouched && isReference(after?.cells[k]))
        ? (after?.cells[k] ?? null)
        : undefined,
    );
    this.set(row, [after && after.label !== before?.label ? after.label : undefined, ...cells]);
  }

  /** A line is one write, so that a failure cannot leave half of it. An undefined cell is to stay. */
  private set(top: number, cells: (ReportCell | undefined)[]): void {
    const row = cells.map((cell, column) => {
      const held = this.sheet.formulas?.[top]?.[column] ?? cellAt(this.sheet, top, column);
      const wanted = typeof cell === "object" && cell !== null ? cell.formula : cell;
      return cell === undefined || held === wanted ? null : (cell ?? "");
    });
    if (top >= 0 && row.some((cell) => cell !== null)) this.cells.push({ top, left: 0, rows: [row] });
  }
}

/** Rules, or scenarios, that stand in several sections are one list. */
function merged(sections: Section[]): Section[] {
  const rows = [...(sections[0]?.rows.keys() ?? [])].map((group): [string, number[]] => [
    group,
    sections.flatMap((section) => rowsOf(section, group)),
  ]);
  return sections.slice(0, 1).map((section) => ({ ...section, rows: new Map(rows) }));
}

/** The least change to a model sheet, just read as `before`, that makes it say `after`. */
export function modelEdits(sheet: Sheet, before: AnySetup, after: AnySetup): ModelEdits {
  const sections = findSections(sheet);
  const needed = formatOf(after);
  // A sheet goes back to a lower format only when this change is what allows it.
  const format =
    needed < formatOf(before) ? needed : Math.min(FORMAT_VERSION, Math.max(needed, sections.format));
  const editor = new Editor(sheet, format);
  const [old, fresh] = [before, after].map(partsOf);
  for (const kind of ["model", "objective", ...Object.keys(PART_LABELS)]) {
    const ofKind = <Thing extends { kind: string }>(things: Thing[]): Thing[] =>
      things.filter((thing) => thing.kind === kind);
    const own = ofKind([sections.model, ...sections.others]);
    editor.updateParts(
      kind === "rules" || kind === "scenarios" ? merged(own) : own,
      ofKind(old),
      ofKind(fresh),
    );
  }
  editor.markNotes(sections, after.kind);
  if (format !== sections.format) editor.reformat(sections);

  let shift = 0;
  const insertions = editor.added
    .sort((a, b) => a.top - b.top || a.gap - b.gap)
    .map(({ top, lines, gap }) => {
      const insertion = {
        top: top + shift,
        height: gap + lines.length,
        ...linesPatch(lines, top + shift + gap, format),
      };
      shift += insertion.height;
      return insertion;
    });
  return { cells: editor.cells, vacated: editor.vacated, insertions };
}
