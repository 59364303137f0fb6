import { objectiveName } from "../model/names";
import type { Notice } from "../model/notice";
import type { ProblemRule } from "../model/problem";
import { plainWord } from "../model/setting-registry";
import { checkObjectives } from "../model/settings";
import { quote } from "../model/wording";
import { cellAt, type Area, type Sheet } from "../cells/book";
import type {
  AnySetup,
  Column,
  LaneBlock,
  LaneTable,
  NamedObjective,
  ObjectiveSetup,
  OnSheet,
  Setup,
  SiteBlock,
  SiteTable,
  SolverSetup,
  Wishes,
} from "../read/setup";
import {
  byScenario,
  CHANGE_FIELDS,
  readRow,
  RULE_FIELDS,
  type ChangeRow,
  type Field,
} from "../read/wish-tables";
import { LineReader } from "./line-reader";
import {
  CAPACITY_LABEL,
  COLUMN,
  KEY_LABELS,
  LISTS,
  optionSettings,
  RANGE_COLUMN,
  rangeRoles,
  SITE_LABELS,
  SOLVER_LABELS,
  TABLE_LABELS,
  UNUSED_LABELS,
  WISH_TABLE_LABELS,
} from "./lines";
import { DELETED, sheetReferredTo } from "./reference";
import { filledRows, findSections, rowsOf, type Section, type Sections } from "./sections";
import {
  KIND,
  LAYOUT,
  MODEL_NAME,
  NEGATED,
  NETWORK_SETTINGS,
  OBJECTIVE_NAME,
  OBJECTIVE_SETTINGS,
  SITE_TABLE_SETTINGS,
} from "./settings";

/** A table of the setup, with what the sheet says of it besides. A bare area is a table with a row of headings. */
export interface StoredTable {
  /** For messages, such as: the supply; the values of "Cost". */
  title: string;
  table: LaneTable | SiteTable | LaneBlock | SiteBlock | Area;
  row: number;
  border?: Area;
}

export interface SheetReading {
  setup: AnySetup;
  tables: StoredTable[];
  faults: Notice[];
}

function defined<Fields extends object>(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Fields;
}

/** Reads every line that it can. */
class SheetReader {
  readonly tables: StoredTable[] = [];
  readonly lines: LineReader;
  private readonly sections: Sections;

  constructor(private readonly sheet: Sheet) {
    this.lines = new LineReader(sheet);
    this.sections = findSections(sheet);
  }

  setup(): AnySetup {
    const { lines, sections } = this;
    const { model, others, kind } = sections;
    for (const section of [model, ...others]) lines.checkLabels(section, sections);
    lines.settings(model, [KIND]);
    const common = {
      name: lines.name(model, MODEL_NAME) || this.sheet.name,
      options: lines.settings(model, optionSettings(kind)),
    };
    const setup: AnySetup =
      kind === "solver"
        ? { kind, ...common, ...this.solver() }
        : kind === "network"
          ? {
              kind,
              ...common,
              ...lines.settings(model, NETWORK_SETTINGS),
              objectives: this.parts("objective").map((section, p) => this.objective(section, p)),
              tables: others.flatMap((section) =>
                section.kind === "lanes" || section.kind === "sites" ? this.block(section, section.kind) : [],
              ),
              ...this.wishes(),
            }
          : { ...common, ...this.tableau(), ...this.wishes() };
    const locate = (p: number, key: string): string => {
      const section = this.parts("objective")[p];
      const { label } = OBJECTIVE_SETTINGS.find((setting) => setting.key === key) ?? OBJECTIVE_NAME;
      return lines.address(
        rowsOf(section, label)[0] ?? rowsOf(section, OBJECTIVE_NAME.label)[0],
        COLUMN.values,
      );
    };
    checkObjectives(
      setup.objectives.map((objective, p) => ({ ...objective, name: objectiveName(objective.name, p) })),
      locate,
      lines.findings,
    );
    return setup;
  }

  private parts(kind: Section["kind"]): Section[] {
    return this.sections.others.filter((section) => section.kind === kind);
  }

  private objective(section: Section, position: number): NamedObjective {
    const name = objectiveName(this.lines.name(section, OBJECTIVE_NAME), position);
    return { name, sense: "min", ...this.lines.settings(section, OBJECTIVE_SETTINGS) };
  }

  private solver(): Pick<SolverSetup, "sheet" | "objectives"> {
    const { lines, sections } = this;
    const row = rowsOf(sections.model, SOLVER_LABELS.sheet)[0] ?? rowsOf(sections.model, KIND.label)[0];
    const sheet = sheetReferredTo(this.sheet.formulas?.[row]?.[COLUMN.values]);
    if (sheet === undefined)
      lines.refuse(
        "deleted-range",
        row,
        COLUMN.values,
        "The sheet that held Solver's model is gone. Undo that, or find the model again.",
      );
    const objectives = this.parts("objective").map((section, p) => {
      // One without a name takes that of the label beside its cell.
      const objective = { ...this.objective(section, p), name: lines.name(section, OBJECTIVE_NAME).trim() };
      const cell = lines.range(
        rowsOf(section, SOLVER_LABELS.cell)[0],
        COLUMN.values,
        `the total of ${quote(objectiveName(objective.name, p))}`,
      );
      return defined({ ...objective, cell });
    });
    return { sheet: sheet ?? "", objectives };
  }

  private tableau(): Omit<Setup, "name" | "options"> {
    const { model } = this.sections;
    return defined({
      supply: this.siteTables(model, "supply"),
      demand: this.siteTables(model, "demand"),
      objectives: this.parts("objective").map((section, p) => this.tableauObjective(section, p)),
      capacity: this.laneTable(model, CAPACITY_LABEL, "the capacities"),
    });
  }

  private tableauObjective(section: Section, position: number): ObjectiveSetup {
    const objective: ObjectiveSetup = {
      ...this.objective(section, position),
      values: { layout: "tableau", values: DELETED },
    };
    for (const [key, label] of Object.entries(TABLE_LABELS) as [keyof typeof TABLE_LABELS, string][]) {
      const title = `the ${key === "values" ? key : `${key} values`} of ${quote(objective.name)}`;
      const table = this.laneTable(section, label, title);
      if (table) objective[key] = table;
      else if (key === "values") {
        const row = rowsOf(section, label)[0] ?? rowsOf(section, OBJECTIVE_NAME.label)[0];
        this.lines.refuse(
          "no-range",
          row,
          COLUMN.values,
          `No range is given for ${title}. Pick one, or remove the objective.`,
        );
      }
    }
    return objective;
  }

  private siteTables(section: Section, side: keyof typeof SITE_LABELS): SiteTable[] {
    return filledRows(this.sheet, section, SITE_LABELS[side]).map((row, k) => {
      const title = k === 0 ? `the ${side}` : `the repeated ${side}`;
      const values = this.lines.values(row, title);
      return this.keep(
        defined({ values, names: this.names(row, side === "supply" ? "sources" : "destinations", title) }),
        row,
        title,
      );
    });
  }

  private laneTable(section: Section, label: string, title: string): LaneTable | undefined {
    const [row] = rowsOf(section, label);
    if (!filledRows(this.sheet, section, label).includes(row)) return undefined;
    const values = this.lines.values(row, title);
    const [sources, destinations] = (["sources", "destinations"] as const).map((side) =>
      this.names(row, side, title),
    );
    const layout = this.lines.value(LAYOUT, row, COLUMN.layout) as LaneTable["layout"];
    return this.keep(defined({ layout, values, sources, destinations }), row, title);
  }

  private names(row: number, side: "sources" | "destinations", title: string): Area | undefined {
    return this.lines.range(row, COLUMN[side], `the ${side}' names beside ${title}`);
  }

  private block(section: Section, of: "lanes" | "sites"): LaneBlock | SiteBlock {
    const columns = filledRows(this.sheet, section, LISTS.range).map((row) => this.column(row, of));
    // What is not used may be deleted freely.
    const isUsed = columns.some(({ role }) => role !== "unused");
    const lines = isUsed ? this.lines : new LineReader(this.sheet);
    const [top] = rowsOf(section, section.lines[0].group);
    const keys = Object.entries(KEY_LABELS[of]).map(([key, label]) => {
      const [row] = rowsOf(section, label);
      const names = lines.key(row, COLUMN.values, `the names under ${quote(label)}`);
      if (names === undefined && key !== "mode")
        lines.refuse(
          "no-range",
          row ?? top,
          COLUMN.values,
          `This table has no ${quote(label)}. Pick the names, or type one for all its rows.`,
        );
      return [key, names ?? (key === "mode" ? undefined : "")];
    });
    const settings = of === "sites" ? lines.settings(section, SITE_TABLE_SETTINGS) : {};
    const block = defined({ of, ...Object.fromEntries(keys), ...settings, columns });
    return this.keep(block, rowsOf(section, section.lines[1].group)[0] ?? top, `the table of ${of}`);
  }

  private column(row: number, of: "lanes" | "sites"): Column<string> {
    const [label, role] = rangeRoles(of).find(
      ([other]) => plainWord(other) === plainWord(cellAt(this.sheet, row, 0)),
    )!;
    const lines = role === "unused" ? new LineReader(this.sheet) : this.lines;
    const heading = lines.text(row, RANGE_COLUMN.heading);
    const title = heading ? quote(heading) : `the ${label.toLowerCase()}`;
    return defined({
      role,
      weighty: label === UNUSED_LABELS.weighty || undefined,
      heading,
      values: lines.values(row, title),
      low: lines.range(row, RANGE_COLUMN.low, `the low values of ${title}`),
      high: lines.range(row, RANGE_COLUMN.high, `the high values of ${title}`),
      objective: lines.text(row, RANGE_COLUMN.objective),
      negated: lines.value(NEGATED, row, RANGE_COLUMN.negated) === true || undefined,
      product: lines.key(row, RANGE_COLUMN.product, `the products of ${title}`),
    });
  }

  private wishes(): Wishes {
    const rules = this.list<ProblemRule>("rules", LISTS.rule, RULE_FIELDS);
    const scenarios = byScenario(this.list<ChangeRow>("scenarios", LISTS.change, CHANGE_FIELDS));
    const tables = Object.entries(WISH_TABLE_LABELS).map(([key, label]) => {
      const [row] = rowsOf(this.sections.model, label);
      const title = `the ${label.toLowerCase()}`;
      const area = this.lines.range(row, COLUMN.values, title);
      return [key, area && this.keep(area, row, title)];
    });
    return defined({
      ...(rules.length > 0 && { rules }),
      ...(scenarios.length > 0 && { scenarios }),
      ...Object.fromEntries(tables),
    });
  }

  private list<Row>(
    kind: Section["kind"],
    group: string,
    fields: Field<keyof Row & string>[],
  ): OnSheet<Row>[] {
    const { lines, sheet } = this;
    const rows = this.parts(kind).flatMap((section) => filledRows(sheet, section, group));
    return rows.map((row) => {
      const at = (field: Field): [unknown, string] => {
        const column = 1 + fields.findIndex((other) => other === field);
        return [cellAt(sheet, row, column), lines.address(row, column)];
      };
      return { ...readRow<Row>(fields, at, lines.findings), cell: lines.address(row, 0) };
    });
  }

  private keep<Table extends StoredTable["table"]>(table: Table, row: number, title: string): Table {
    this.tables.push({ title, table, row, border: this.lines.border(row) });
    return table;
  }
}

/** What a model sheet says, with its ranges just as its formulas give them. */
export function readModelSheet(sheet: Sheet): SheetReading {
  const reader = new SheetReader(sheet);
  const setup = reader.setup();
  return { setup, tables: reader.tables, faults: reader.lines.findings.faults };
}
