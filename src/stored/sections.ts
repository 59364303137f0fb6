import { nearestName } from "../model/name-finder";
import { nameOf } from "../model/names";
import { plainWord } from "../model/setting-registry";
import { cellAt, type Sheet } from "../cells/book";
import { readOwnSheetMark } from "../cells/own-sheet";
import type { AnySetup } from "../read/setup";
import { COLUMN, LISTS, PART_LABELS, rangeRoles, samples, type Line, type PartKind } from "./lines";
import { parseReference } from "./reference";
import { KIND } from "./settings";

/** A part as it stands on a sheet. */
export interface Section {
  kind: PartKind;
  /** A line of each group that the sheet's format knows, in the order in which they are written. */
  lines: Line[];
  /** The zero-based rows of each group. */
  rows: Map<string, number[]>;
  /** Rows with something in them, and a label that is not known. */
  strays: number[];
}

export interface Sections {
  format: number;
  kind: AnySetup["kind"];
  model: Section;
  /** All but the model's own, from the top down. */
  others: Section[];
}

export function isFilled(sheet: Sheet, row: number, columns: number[]): boolean {
  return columns.some(
    (column) => cellAt(sheet, row, column) !== null || sheet.formulas?.[row]?.[column] !== undefined,
  );
}

/** Each label that a section knows, with its group. */
export function labelsOf({ kind, lines }: Section): [label: string, group: string][] {
  return lines.flatMap(({ label, group }): [string, string][] =>
    group === LISTS.range && (kind === "lanes" || kind === "sites")
      ? rangeRoles(kind).map(([role]) => [role, group])
      : [[label, group]],
  );
}

function formOf(sheet: Sheet): Pick<Sections, "format" | "kind"> {
  const format = readOwnSheetMark(sheet)?.version ?? 1;
  const row = sheet.rows.findIndex((cells) => plainWord(cells?.[0] ?? null) === plainWord(KIND.label));
  const kind = format >= KIND.since && KIND.read(cellAt(sheet, row, COLUMN.values));
  return { format, kind: kind === "network" || kind === "solver" ? kind : undefined };
}

/** A sheet knows only the labels of its own format: under a later one's, a row is somebody's note. */
export function findSections(sheet: Sheet, { format, kind } = formOf(sheet)): Sections {
  const blanks = samples(kind)
    .map((part) => ({ ...part, lines: part.lines.filter(({ since }) => since <= format) }))
    .filter(({ lines }) => lines.length > 0);
  const begin = (part: (typeof blanks)[number]): Section => ({
    ...part,
    rows: new Map(part.lines.map(({ group }) => [group, []])),
    strays: [],
  });
  const model = begin(blanks[0]);
  const others: Section[] = [];
  const groups = new Map(
    blanks.map((part) => [
      part.kind,
      new Map(labelsOf(begin(part)).map(([label, group]) => [plainWord(label), group])),
    ]),
  );
  for (let row = 1; row < sheet.rows.length; row++) {
    const word = plainWord(cellAt(sheet, row, 0));
    const begun = blanks.slice(1).find(({ lines }) => plainWord(lines[0].label) === word);
    if (begun) others.push(begin(begun));
    const current = others.at(-1) ?? model;
    const owner = [current, model].find((section) => groups.get(section.kind)!.has(word));
    const { inputs } = current.lines.find(({ group }) => group === LISTS.rule || group === LISTS.change) ?? {
      inputs: [COLUMN.values],
    };
    if (owner) owner.rows.get(groups.get(owner.kind)!.get(word)!)!.push(row);
    else if (inputs.some((column) => cellAt(sheet, row, column) !== null)) current.strays.push(row);
  }
  return { format, kind, model, others };
}

export function rowsOf(section: Section, group: string): number[] {
  return section.rows.get(group) ?? [];
}

/** The rows of a group that say something. A table's layout alone says nothing. */
export function filledRows(sheet: Sheet, section: Section, group: string): number[] {
  const { inputs = [], since } = section.lines.find((line) => line.group === group) ?? {};
  const columns = since === 1 ? [COLUMN.values, COLUMN.sources, COLUMN.destinations] : inputs;
  return rowsOf(section, group).filter((row) => isFilled(sheet, row, columns));
}

/** Each stray row, with the label that it seems to be a slip for. In format 1, none is judged by its label. */
export function slipsOf(
  sheet: Sheet,
  section: Section,
  { format, model }: Sections,
): [row: number, label?: string][] {
  const list = section.lines.find(({ group }) => Object.values(LISTS).includes(group));
  const labels = [
    ...[section, model].flatMap(labelsOf).map(([label]) => label),
    ...Object.values(PART_LABELS),
    LISTS.rule,
    LISTS.change,
  ];
  return section.strays.map((row) => {
    const typed = nameOf(cellAt(sheet, row, 0));
    if (format === 1 || /^note/i.test(typed)) return [row];
    const isRange = parseReference(sheet.formulas?.[row]?.[COLUMN.values]) !== null;
    return [row, nearestName(typed, labels) ?? (typed === "" || isRange ? list?.label : undefined)];
  });
}
