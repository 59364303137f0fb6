import { SHEET_COLUMNS, SHEET_ROWS } from "../cells/address";
import { cellAt, type Area, type Sheet } from "../cells/book";
import type { ReportCell } from "../report/report";
import type { LaneTable, ObjectiveSetup, Setup, SiteTable } from "../read/setup";
import { isDeleted, referenceFormula } from "./reference";
import {
  LAYOUT,
  MODEL_NAME,
  OBJECTIVE_NAME,
  OBJECTIVE_SETTINGS,
  OPTION_SETTINGS,
  plainWord,
  type Setting,
} from "./settings";

// A model sheet is a list of lines, each known by its label in column A, so people may put rows of their own between.

/** The columns of a table's line. A setting's line has its value under `values`. */
export const COLUMN = { values: 1, sources: 2, destinations: 3, layout: 4, border: 5, address: 6 };

export const SITE_LABELS = { supply: "Supply", demand: "Demand" };
export const CAPACITY_LABEL = "Capacity";
export const TABLE_LABELS = { values: "Values", low: "Low", high: "High", survival: "Survival" };
export const HEADER_LABEL = "Table";

export interface Line {
  label: string;
  /** Absent from the line of a table, and from the header above such lines. */
  setting?: Setting;
  /** What the line stores, from column B on. */
  cells: ReportCell[];
}

function settingLine<Key extends string>(setting: Setting<Key>, from: { [K in Key]?: unknown }): Line {
  const value = (from[setting.key] as Setting["blank"]) ?? setting.blank;
  return { label: setting.label, setting, cells: [value === undefined ? null : setting.show(value)] };
}

function referenceCell(area: Area | undefined): ReportCell {
  return area ? { formula: `=${referenceFormula(area)}`, value: area.height } : null;
}

/** The area with a cell more on every side. Unlike the area, it stretches when rows are inserted at the area's edge. */
export function withBorder(area: Area, cells = 1): Area {
  const top = Math.max(0, area.top - cells);
  const left = Math.max(0, area.left - cells);
  const height = Math.min(SHEET_ROWS, area.top + area.height + cells) - top;
  const width = Math.min(SHEET_COLUMNS, area.left + area.width + cells) - left;
  return { sheet: area.sheet, top, left, height, width };
}

function tableLine(label: string, { values, sources, destinations, layout }: Partial<LaneTable> = {}): Line {
  const border = values && !isDeleted(values) ? withBorder(values) : undefined;
  const ranges = [values, sources, destinations].map(referenceCell);
  return { label, cells: [...ranges, layout ? LAYOUT.show(layout) : null, referenceCell(border)] };
}

function siteLine(side: keyof typeof SITE_LABELS, table?: SiteTable): Line {
  const names = side === "supply" ? { sources: table?.names } : { destinations: table?.names };
  return tableLine(SITE_LABELS[side], { values: table?.values, ...names });
}

const HEADER: Line = { label: HEADER_LABEL, cells: [] };

/** The lines above the first objective. */
export function modelLines(setup: Setup): Line[] {
  const sites = (["supply", "demand"] as const).flatMap((side) => {
    const [first, ...repeats] = setup[side];
    return [first, ...repeats].map((table) => siteLine(side, table));
  });
  return [
    settingLine(MODEL_NAME, setup),
    ...OPTION_SETTINGS.map((setting) => settingLine(setting, setup.options)),
    HEADER,
    ...sites,
    tableLine(CAPACITY_LABEL, setup.capacity),
  ];
}

export function objectiveLines(objective: Partial<ObjectiveSetup>): Line[] {
  return [
    settingLine(OBJECTIVE_NAME, objective),
    ...OBJECTIVE_SETTINGS.map((setting) => settingLine(setting, objective)),
    HEADER,
    ...Object.entries(TABLE_LABELS).map(([key, label]) =>
      tableLine(label, objective[key as keyof typeof TABLE_LABELS]),
    ),
  ];
}

export function emptySetup(name: string): Setup {
  return { name, supply: [], demand: [], objectives: [], options: {} };
}

/** The model's own lines, or one objective's, as they stand on a sheet. */
export interface Section {
  /** The zero-based rows that bear each label. A label that is missing has none. */
  rows: Map<string, number[]>;
  /** Rows with a value beside a label that is not known. */
  strays: number[];
}

function emptySection(lines: Line[]): Section {
  return { rows: new Map(lines.map(({ label }) => [label, []])), strays: [] };
}

export function findSections(sheet: Sheet): { model: Section; objectives: Section[] } {
  const model = emptySection(modelLines(emptySetup("")));
  const objectives: Section[] = [];
  for (let row = 1; row < sheet.rows.length; row++) {
    const word = plainWord(cellAt(sheet, row, 0));
    if (word === plainWord(OBJECTIVE_NAME.label)) objectives.push(emptySection(objectiveLines({})));
    const current = objectives.at(-1) ?? model;
    const known = [...current.rows, ...model.rows].find(([label]) => plainWord(label) === word);
    if (known) known[1].push(row);
    else if (cellAt(sheet, row, COLUMN.values) !== null) current.strays.push(row);
  }
  return { model, objectives };
}

export function rowsOf(section: Section, label: string): number[] {
  return section.rows.get(label) ?? [];
}

/** Whether a table's line names any range. */
export function isFilled(sheet: Sheet, row: number): boolean {
  return [COLUMN.values, COLUMN.sources, COLUMN.destinations].some(
    (column) => cellAt(sheet, row, column) !== null || sheet.formulas?.[row]?.[column] !== undefined,
  );
}
