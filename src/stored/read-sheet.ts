import { Findings } from "../model/findings";
import { objectiveName } from "../model/names";
import { InputError, type Notice } from "../model/notice";
import { checkObjectives } from "../model/settings";
import { quote } from "../model/wording";
import { cellAddress } from "../cells/address";
import { cellAt, type Area, type CellValue, type Sheet } from "../cells/book";
import type { LaneTable, ObjectiveSetup, Setup, SiteTable } from "../read/setup";
import {
  CAPACITY_LABEL,
  COLUMN,
  findSections,
  HEADER_LABEL,
  isFilled,
  rowsOf,
  SITE_LABELS,
  TABLE_LABELS,
  type Section,
} from "./lines";
import { DELETED, isDeleted, parseReference } from "./reference";
import {
  LAYOUT,
  MODEL_NAME,
  OBJECTIVE_NAME,
  OBJECTIVE_SETTINGS,
  OPTION_SETTINGS,
  type Setting,
} from "./settings";

/** A table of the setup, with what the sheet says of it besides. */
export interface StoredTable {
  /** For messages, such as: the supply; the values of "Cost". */
  title: string;
  table: LaneTable | SiteTable;
  row: number;
  border?: Area;
}

export interface SheetReading {
  setup: Setup;
  tables: StoredTable[];
  faults: Notice[];
}

const REPEATABLE = [HEADER_LABEL, ...Object.values(SITE_LABELS)];

function quoted(cell: CellValue): string {
  if (typeof cell !== "object" || cell === null) return quote(String(cell ?? ""));
  return "error" in cell ? cell.error : "a date";
}

/** Reads every line that it can, and collects a fault for each cell that it cannot. */
class SheetReader {
  readonly findings = new Findings();
  readonly tables: StoredTable[] = [];

  constructor(private readonly sheet: Sheet) {}

  setup(): Setup {
    const { model, objectives } = findSections(this.sheet);
    for (const section of [model, ...objectives]) this.checkLabels(section);
    const setup: Setup = {
      name: this.name(model, MODEL_NAME) || this.sheet.name,
      options: this.settings(model, OPTION_SETTINGS),
      supply: this.siteTables(model, "supply"),
      demand: this.siteTables(model, "demand"),
      objectives: objectives.map((section, p) => this.objective(section, p)),
    };
    const locate = (p: number, key: string): string => {
      const { label } = OBJECTIVE_SETTINGS.find((setting) => setting.key === key) ?? OBJECTIVE_NAME;
      return cellAddress(this.sheet.name, rowsOf(objectives[p], label)[0], COLUMN.values);
    };
    checkObjectives(setup.objectives, locate, this.findings);
    const capacity = this.laneTable(model, CAPACITY_LABEL, "the capacities");
    return capacity ? Object.assign(setup, { capacity }) : setup;
  }

  private objective(section: Section, position: number): ObjectiveSetup {
    const name = objectiveName(this.name(section, OBJECTIVE_NAME), position);
    const objective: ObjectiveSetup = {
      name,
      sense: "min",
      ...this.settings(section, OBJECTIVE_SETTINGS),
      values: { layout: "tableau", values: DELETED },
    };
    for (const [key, label] of Object.entries(TABLE_LABELS) as [keyof typeof TABLE_LABELS, string][]) {
      const title = `the ${key === "values" ? key : `${key} values`} of ${quote(name)}`;
      const table = this.laneTable(section, label, title);
      if (table) objective[key] = table;
      else if (key === "values") {
        const row = rowsOf(section, label)[0] ?? rowsOf(section, OBJECTIVE_NAME.label)[0];
        this.refuse(
          "no-range",
          row,
          COLUMN.values,
          `No range is given for ${title}. Pick one, or remove the objective.`,
        );
      }
    }
    return objective;
  }

  /** A line that was deleted counts as blank, but one whose label was mistyped must not. */
  private checkLabels({ rows, strays }: Section): void {
    for (const [label, [, repeat]] of rows) {
      if (repeat === undefined || REPEATABLE.includes(label)) continue;
      this.refuse(
        "repeated-setting",
        repeat,
        0,
        `${quote(label)} is given twice. Delete one of the two rows.`,
      );
    }
    const missing = [...rows].find(([label, found]) => found.length === 0 && label !== HEADER_LABEL)?.[0];
    if (!missing) return;
    for (const row of strays) {
      const label = quoted(cellAt(this.sheet, row, 0));
      const cure = `If this is the row for ${quote(missing)}, type that label again; if it is a note, move it out of column B.`;
      this.refuse("unknown-setting", row, 0, `${label} is not a setting. ${cure}`);
    }
  }

  private name(section: Section, setting: Setting): string {
    return String(this.value(setting, rowsOf(section, setting.label)[0], COLUMN.values));
  }

  private settings(section: Section, settings: Setting[]): object {
    const entries = settings.map((setting) => [
      setting.key,
      this.value(setting, rowsOf(section, setting.label)[0], COLUMN.values),
    ]);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }

  private value(setting: Setting, row: number | undefined, column: number): Setting["blank"] {
    const cell = row === undefined ? null : cellAt(this.sheet, row, column);
    if (row === undefined || cell === null || (typeof cell === "string" && !cell.trim()))
      return setting.blank;
    const value = setting.read(cell);
    if (value === undefined) {
      this.refuse(
        "bad-setting",
        row,
        column,
        `${setting.label} cannot be ${quoted(cell)}. Type ${setting.allowed}.`,
      );
    }
    return value ?? setting.blank;
  }

  private siteTables(section: Section, side: keyof typeof SITE_LABELS): SiteTable[] {
    const rows = rowsOf(section, SITE_LABELS[side]).filter((row) => isFilled(this.sheet, row));
    return rows.map((row, k) => {
      const title = k === 0 ? `the ${side}` : `the repeated ${side}`;
      const values = this.values(row, title);
      const names = this.names(row, side === "supply" ? "sources" : "destinations", title);
      return this.keep({ values, ...(names && { names }) }, row, title);
    });
  }

  private laneTable(section: Section, label: string, title: string): LaneTable | undefined {
    const [row] = rowsOf(section, label);
    if (row === undefined || !isFilled(this.sheet, row)) return undefined;
    const values = this.values(row, title);
    const sources = this.names(row, "sources", title);
    const destinations = this.names(row, "destinations", title);
    const layout = this.value(LAYOUT, row, COLUMN.layout) as LaneTable["layout"];
    return this.keep(
      { layout, values, ...(sources && { sources }), ...(destinations && { destinations }) },
      row,
      title,
    );
  }

  private keep<Table extends LaneTable | SiteTable>(table: Table, row: number, title: string): Table {
    const border = parseReference(this.sheet.formulas?.[row]?.[COLUMN.border]);
    this.tables.push({ title, table, row, ...(border && !isDeleted(border) && { border }) });
    return table;
  }

  private values(row: number, title: string): Area {
    const area = this.range(row, COLUMN.values, title);
    if (!area)
      this.refuse(
        "no-range",
        row,
        COLUMN.values,
        `No range is given for ${title}. Pick one, or clear the row.`,
      );
    return area ?? DELETED;
  }

  private names(row: number, side: "sources" | "destinations", title: string): Area | undefined {
    return this.range(row, COLUMN[side], `the ${side}' names beside ${title}`);
  }

  private range(row: number, column: number, title: string): Area | undefined {
    const formula = this.sheet.formulas?.[row]?.[column];
    if (formula === undefined && cellAt(this.sheet, row, column) === null) return undefined;
    const area = parseReference(formula);
    if (!area) {
      const cure = "Pick it in the task pane, or type a formula such as =ROWS(Data!$B$3:$E$6).";
      this.refuse(
        "bad-range",
        row,
        column,
        `This cell should name one range of this workbook, for ${title}. ${cure}`,
      );
    } else if (isDeleted(area)) {
      this.refuse(
        "deleted-range",
        row,
        column,
        `The range that held ${title} was deleted. Undo that, or pick it again.`,
      );
    }
    return area ?? DELETED;
  }

  private refuse(code: string, row: number, column: number, message: string): void {
    this.findings.refuse(() => ({ code, message, cell: cellAddress(this.sheet.name, row, column) }));
  }
}

function faultsOf(findings: Findings): Notice[] {
  try {
    findings.throwIfRefused();
    return [];
  } catch (error) {
    if (error instanceof InputError) return error.faults;
    throw error;
  }
}

/** What a model sheet says, with its ranges just as its formulas give them. */
export function readModelSheet(sheet: Sheet): SheetReading {
  const reader = new SheetReader(sheet);
  const setup = reader.setup();
  return { setup, tables: reader.tables, faults: faultsOf(reader.findings) };
}
