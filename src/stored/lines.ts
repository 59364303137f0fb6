import { COLUMNS, type ColumnKind } from "../model/column-registry";
import { choiceOf, MODEL_SETTINGS, type Setting as Declared } from "../model/setting-registry";
import { SHEET_COLUMNS, SHEET_ROWS } from "../cells/address";
import type { Area } from "../cells/book";
import type { ReportCell } from "../report/report";
import type {
  AnySetup,
  Column,
  Key,
  LaneBlock,
  LaneTable,
  OnSheet,
  Setup,
  SiteBlock,
  SiteTable,
  Wishes,
} from "../read/setup";
import { CHANGE_FIELDS, RULE_FIELDS, type Field } from "../read/wish-tables";
import { isDeleted, referenceFormula } from "./reference";
import {
  KIND,
  LAYOUT,
  MODEL_NAME,
  NEGATED,
  NETWORK_SETTINGS,
  OBJECTIVE_NAME,
  OBJECTIVE_SETTINGS,
  OPTION_SETTINGS,
  SITE_TABLE_SETTINGS,
  type Setting,
} from "./settings";

// A model sheet is a list of lines, each known by its label in column A, so people may put rows of their own between.
// Some lines begin a part: the model itself, an objective, a table of a network, the rules, the scenarios.

/** The columns of a tableau's table. A setting's line has its value under `values`. */
export const COLUMN = { values: 1, sources: 2, destinations: 3, layout: 4, border: 5, address: 6 };
/** The further columns of a network's range. */
export const RANGE_COLUMN = { objective: 2, product: 3, heading: 4, low: 7, high: 8, negated: 9 };
/** The columns that lines take, in each format. People's notes stand beyond them. */
export const SHEET_WIDTHS: Record<number, number> = { 1: 7, 2: 10 };

export const SITE_LABELS = { supply: "Supply", demand: "Demand" };
export const CAPACITY_LABEL = "Capacity";
export const TABLE_LABELS = { values: "Values", low: "Low", high: "High", survival: "Survival" };
export const HEADER_LABEL = "Table";
export const WISH_TABLE_LABELS = { ruleTable: "Table of rules", scenarioTable: "Table of scenarios" };
export const SOLVER_LABELS = { sheet: "Solver's sheet", cell: "Cell" };
export const KEY_LABELS = { lanes: { from: "From", to: "To", mode: "Mode" }, sites: { names: "Names" } };
export const UNUSED_LABELS = { light: "Not used", weighty: "Cost or limit not used" };
export const PART_LABELS = { lanes: "Lanes", sites: "Sites", rules: "Rules", scenarios: "Scenarios" };
/** The groups of lines of which a part has any number. */
export const LISTS = { range: "Range", rule: "Rule", change: "Change" };

const TABLEAU_HEADS = [
  "Values",
  "Source names",
  "Destination names",
  "Layout",
  "With its border",
  "Values stand at",
];
const RANGE_HEADS = [
  "Range",
  "Objective",
  "Product",
  "Heading",
  "With its border",
  "Stands at",
  "Low",
  "High",
  NEGATED.label,
];

export interface Line {
  /** Lines of one group are told apart by their order alone. It is their label, but for a network's ranges. */
  group: string;
  label: string;
  setting?: Setting;
  /** Set on a row of column heads, which stores nothing. */
  heads?: string[];
  /** What the line stores, from column B on. */
  cells: ReportCell[];
  /** The columns to type in. Where B is among them and holds a range, G spells it out. */
  inputs: number[];
  /** The format in which it came. */
  since: number;
  /** Whether it says anything that its absence would not. */
  isSet: boolean;
  /** Set where it is written only once it says something. */
  quiet?: boolean;
  /** The address at which it was read. */
  cell?: string;
}

export type PartKind = "model" | "objective" | keyof typeof PART_LABELS;

export interface Part {
  kind: PartKind;
  lines: Line[];
}

function line(
  label: string,
  cells: ReportCell[],
  inputs: number[],
  since: number,
  more: Partial<Line> = {},
): Line {
  return { group: label, label, cells, inputs, since, isSet: cells.some((cell) => cell !== null), ...more };
}

function settingLine(setting: Setting, from: object, quiet = false): Line {
  const value = (from as Record<string, Setting["blank"]>)[setting.key] ?? setting.blank;
  const cells = [value === undefined ? null : setting.show(value)];
  return line(setting.label, cells, [COLUMN.values], setting.since, {
    setting,
    isSet: value !== setting.blank,
    quiet,
  });
}

function referenceCell(key: Key | undefined): ReportCell {
  return typeof key === "object" ? { formula: `=${referenceFormula(key)}`, value: key.height } : key || null;
}

/** The area with a cell more on every side. Unlike the area, it stretches when rows are inserted at the area's edge. */
export function withBorder(area: Area, cells = 1): Area {
  const top = Math.max(0, area.top - cells);
  const left = Math.max(0, area.left - cells);
  const height = Math.min(SHEET_ROWS, area.top + area.height + cells) - top;
  const width = Math.min(SHEET_COLUMNS, area.left + area.width + cells) - left;
  return { sheet: area.sheet, top, left, height, width };
}

function borderCell(values: Area | undefined): ReportCell {
  return values && !isDeleted(values) ? referenceCell(withBorder(values)) : null;
}

function tableLine(
  label: string,
  { values, sources, destinations, layout }: Partial<LaneTable> = {},
  inputs = [1, 2, 3, 4],
): Line {
  const ranges = [values, sources, destinations].map(referenceCell);
  return line(label, [...ranges, layout ? LAYOUT.show(layout) : null, borderCell(values)], inputs, 1);
}

function siteLine(side: keyof typeof SITE_LABELS, table?: SiteTable): Line {
  const names = side === "supply" ? "sources" : "destinations";
  return tableLine(SITE_LABELS[side], { values: table?.values, [names]: table?.names }, [
    COLUMN.values,
    COLUMN[names],
  ]);
}

/** A line that holds one range, or one name. */
function keyLine(label: string, key: Key | undefined, border: ReportCell = null, quiet = false): Line {
  return line(label, [referenceCell(key), null, null, null, border], [COLUMN.values], 2, { quiet });
}

function header(label: string, heads: string[], since: number): Line {
  return line(label, [], [], since, { heads });
}

/** Solver's own constraints say all that there is to say of shipments. */
export function optionSettings(kind: AnySetup["kind"]): Setting[] {
  return OPTION_SETTINGS.filter(({ needs }) => kind !== "solver" || !needs);
}

function modelLines(setup: AnySetup): Line[] {
  const isIdle = ({ needs }: Setting): boolean => !setup.kind && needs === "sitesToOpen";
  const settings = [
    settingLine(MODEL_NAME, setup),
    settingLine(KIND, setup, true),
    ...optionSettings(setup.kind).map((setting) => settingLine(setting, setup.options, isIdle(setting))),
  ];
  // A sheet is kept as a range on it, large enough to outlast the deleting of rows and columns.
  if (setup.kind === "solver")
    return [
      ...settings,
      keyLine(SOLVER_LABELS.sheet, {
        sheet: setup.sheet,
        top: 0,
        left: 0,
        height: setup.sheet ? 1000 : 0,
        width: 26,
      }),
    ];
  const wishes = Object.entries(WISH_TABLE_LABELS).map(([key, label]) => {
    const table = setup[key as keyof typeof WISH_TABLE_LABELS];
    return keyLine(label, table, borderCell(table), true);
  });
  if (setup.kind)
    return [...settings, ...NETWORK_SETTINGS.map((setting) => settingLine(setting, setup, true)), ...wishes];
  const sites = (["supply", "demand"] as const).flatMap((side) => {
    const [first, ...repeats] = setup[side];
    return [first, ...repeats].map((table) => siteLine(side, table));
  });
  return [
    ...settings,
    header(HEADER_LABEL, TABLEAU_HEADS, 1),
    ...sites,
    tableLine(CAPACITY_LABEL, setup.capacity),
    ...wishes,
  ];
}

type AnyObjective = Partial<Setup["objectives"][number]> & { cell?: Area };

function objectiveLines(kind: AnySetup["kind"], objective: AnyObjective): Line[] {
  const settings = [OBJECTIVE_NAME, ...OBJECTIVE_SETTINGS].map((setting) => settingLine(setting, objective));
  if (kind) return kind === "solver" ? [...settings, keyLine(SOLVER_LABELS.cell, objective.cell)] : settings;
  const tables = Object.entries(TABLE_LABELS).map(([key, label]) =>
    tableLine(label, objective[key as keyof typeof TABLE_LABELS]),
  );
  return [...settings, header(HEADER_LABEL, TABLEAU_HEADS, 1), ...tables];
}

/** The role that each label of a range stands for. */
export function rangeRoles(of: keyof typeof COLUMNS): [label: string, role: string][] {
  const roles = Object.entries<ColumnKind>(COLUMNS[of]).map(([role, { label }]): [string, string] => [
    label,
    role,
  ]);
  return [...roles, ...Object.values(UNUSED_LABELS).map((label): [string, string] => [label, "unused"])];
}

function rangeLine(of: keyof typeof COLUMNS, column: Column<string>): Line {
  const { role, weighty, values, objective, product, heading, low, high, negated } = column;
  const label =
    role === "unused" && weighty
      ? UNUSED_LABELS.weighty
      : rangeRoles(of).find(([, other]) => other === role)![0];
  const cells = [values, objective, product, heading, undefined, undefined, low, high].map(referenceCell);
  const inputs = [COLUMN.values, ...Object.values(RANGE_COLUMN)];
  return line(label, [...cells, negated ? NEGATED.show(true) : null], inputs, 2, { group: LISTS.range });
}

/** The range by whose edges a network's table is seen to grow. */
export function leadingRange({ columns }: { columns: Column<string>[] }): Area | undefined {
  return columns.find(({ role }) => role !== "unused")?.values;
}

function blockLines(block: LaneBlock | SiteBlock): Line[] {
  const keys = Object.entries(KEY_LABELS[block.of]).map(([key, label], k) =>
    keyLine(
      label,
      (block as unknown as Record<string, Key>)[key],
      k === 0 ? borderCell(leadingRange(block)) : null,
    ),
  );
  return [
    header(PART_LABELS[block.of], RANGE_HEADS, 2),
    ...keys,
    ...(block.of === "sites" ? SITE_TABLE_SETTINGS.map((setting) => settingLine(setting, block, true)) : []),
    ...block.columns.map((column) => rangeLine(block.of, column)),
  ];
}

function listLines(
  part: "rules" | "scenarios",
  label: string,
  fields: Field[],
  rows: OnSheet<object>[],
): Line[] {
  const cellOf = (value: unknown): ReportCell =>
    Array.isArray(value) ? value.join("; ") : ((value as ReportCell) ?? null);
  const inputs = fields.map((_, k) => k + 1);
  return [
    header(
      PART_LABELS[part],
      fields.map(({ headings }) => headings[0]),
      2,
    ),
    ...rows.map((row) =>
      line(
        label,
        fields.map(({ key }) => cellOf((row as Record<string, unknown>)[key])),
        inputs,
        2,
        { cell: row.cell },
      ),
    ),
  ];
}

function wishParts({ rules = [], scenarios = [] }: Wishes): Part[] {
  const changes = scenarios.flatMap(({ name, changes }) =>
    (changes.length > 0 ? changes : [{}]).map((change) => ({ ...change, scenario: name })),
  );
  const parts: Part[] = [
    { kind: "rules", lines: listLines("rules", LISTS.rule, RULE_FIELDS, rules) },
    { kind: "scenarios", lines: listLines("scenarios", LISTS.change, CHANGE_FIELDS, changes) },
  ];
  return parts.filter(({ lines }) => lines.length > 1);
}

/** All the lines that a setup could have on its sheet, in the newest format. */
export function partsOf(setup: AnySetup): Part[] {
  return [
    { kind: "model", lines: modelLines(setup) },
    ...setup.objectives.map((objective): Part => ({
      kind: "objective",
      lines: objectiveLines(setup.kind, objective),
    })),
    ...(setup.kind === "network"
      ? setup.tables.map((block) => ({ kind: block.of, lines: blockLines(block) }))
      : []),
    ...(setup.kind === "solver" ? [] : wishParts(setup)),
  ];
}

/** The lowest format that holds a setup, so that people with an older release are not locked out for nothing. */
export function formatOf(setup: AnySetup): number {
  const lines = partsOf(setup).flatMap((part) => part.lines.filter(({ isSet }) => isSet));
  const options: Record<string, unknown> = { ...setup.options };
  const choices = Object.values<Declared>(MODEL_SETTINGS).map((setting) =>
    choiceOf(setting, options[setting.key]),
  );
  return [...lines, ...choices].reduce((format, used) => Math.max(format, used?.since ?? 1), 1);
}

/** The lines that a new part of a sheet gets. */
export function writtenLines({ lines }: Part, format: number): Line[] {
  return lines.filter(({ since, quiet, isSet }) => since <= format && (isSet || !quiet));
}

export function emptySetup(name: string): Setup {
  return { name, supply: [], demand: [], objectives: [], options: {} };
}

/** For each kind of part that a kind of model has, a line of every group. */
export function samples(kind: AnySetup["kind"]): Part[] {
  const tables = [
    { of: "lanes", from: "", to: "", columns: [{ role: "unused" }] },
    { of: "sites", names: "", columns: [{ role: "unused" }] },
  ];
  const wishes = { rules: [{}], scenarios: [{ name: "", changes: [] }] };
  return partsOf({
    ...emptySetup(""),
    ...wishes,
    kind,
    sheet: "",
    tables,
    objectives: [{}],
  } as unknown as AnySetup);
}
