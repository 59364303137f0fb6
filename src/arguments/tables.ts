import { InputError, type Notice } from "../model/notice";
import { listed, quote } from "../model/wording";
import { areaAddress, SHEET_COLUMNS, SHEET_ROWS } from "../cells/address";
import { cellAt, type Area, type Book, type Sheet } from "../cells/book";
import { sheetOf } from "../read/areas";
import { turnTable } from "../read/layout/block";
import { assignMeasures } from "../read/layout/objectives";
import { survey } from "../read/layout/survey";
import { marginRole, proposedSense } from "../read/layout/words";
import { pickLaneTable, pickSiteTable } from "../read/pick";
import { nameOf } from "../read/site-names";
import type { LaneTable, Setup, SiteTable } from "../read/setup";
import { forEachFilled } from "../stored/fingerprint";
import { plainWord } from "../model/setting-registry";

type Role = "min" | "max" | "survival" | "low" | "high" | "capacity";

/** The words that may stand before a table, to say what it holds. */
const ROLES = new Map<string, Role>([
  ...(["min", "max", "survival", "low", "high", "capacity"] as const).map((role) => [role, role] as const),
  ["cost", "min"],
  ["profit", "max"],
  ["ψ", "survival"],
  ["psi", "survival"],
]);

function refuse(message: string, area: Area): never {
  throw new InputError([{ code: "bad-argument", message, cell: areaAddress(area) }]);
}

/** One argument's cells without their neighbours, so that a table never takes another argument for its names. */
function only(book: Book, area: Area): Book {
  const sheet: Sheet = { name: area.sheet, rows: [] };
  forEachFilled(
    book,
    area,
    (cell, row, column) => ((sheet.rows[area.top + row] ??= [])[area.left + column] = cell),
  );
  return { sheets: [sheet], names: [] };
}

/** A line of amounts is taken as it was given, so that a bad first cell is refused and not taken for a heading. */
function siteTable(book: Book, area: Area): SiteTable {
  const picked = pickSiteTable(only(book, area), area);
  const first = nameOf(cellAt(sheetOf(book, area), area.top, area.left));
  const exact =
    Math.min(area.height, area.width) === 1 && area.height < SHEET_ROWS && area.width < SHEET_COLUMNS;
  return exact && !picked.names && !marginRole(first) ? { values: area } : picked;
}

/** Gathers a setup from a formula's ranges, with the reader that the task pane uses for a selection. */
class TableReader {
  readonly setup: Setup;
  readonly notices: Notice[] = [];

  constructor(
    private readonly book: Book,
    supply: Area,
    demand: Area,
  ) {
    this.setup = {
      name: "",
      supply: [siteTable(book, supply)],
      demand: [siteTable(book, demand)],
      objectives: [],
      options: {},
    };
  }

  add(area: Area, role?: Role): void {
    const own = only(this.book, area);
    if (!this.addList(own, area, role)) this.addTable(area, role, this.pick(own, area));
  }

  /** A list's headings say what its columns are, as they do when the task pane finds it. */
  private addList(own: Book, area: Area, role?: Role): boolean {
    const list = this.setup.supply[0].names && survey(own.sheets).blocks.find(({ isList }) => isList);
    if (!list) return false;
    const measures = list.measures.map((measure) => ({
      ...measure,
      table: turnTable(measure.table, list.turned ?? false),
    }));
    if (role) {
      if (measures.length > 1) refuse(`After ${quote(role)}, give a list with one column of values.`, area);
      this.addTable(area, role, { table: measures[0].table, title: measures[0].titles[0] });
      return true;
    }
    const { objectives, capacity, options } = assignMeasures(measures, [], this.notices);
    this.setup.objectives.push(...objectives);
    Object.assign(this.setup.options, options);
    if (capacity) this.addTable(area, "capacity", { table: capacity });
    return true;
  }

  private pick(own: Book, area: Area): { table: LaneTable; title?: string } {
    const { supply, demand } = this.setup;
    const [sources, destinations] = [supply, demand].map(([{ values }]) => values.height * values.width);
    if (area.height === sources && area.width === destinations)
      return { table: { layout: "tableau", values: area } };
    const picked = pickLaneTable(own, area, { size: { sources, destinations } });
    // A last row or column that was taken for the amounts must agree with them, or a range was cut short.
    if (picked.supply) supply.push(picked.supply);
    if (picked.demand) demand.push(picked.demand);
    // For want of a title, the picker offers the sheet's name, which all of a formula's tables would share.
    return picked.title === area.sheet ? { table: picked.table } : picked;
  }

  private addTable(
    area: Area,
    role: Role | undefined,
    { table, title = "" }: { table: LaneTable; title?: string },
  ): void {
    const { setup } = this;
    if (role === undefined || role === "min" || role === "max") {
      const sense = role ?? proposedSense(title);
      setup.objectives.push({ name: title, sense, values: table });
      const message = `${quote(title)} is maximised, going by its title. Put "min" before the table if it is a cost.`;
      if (!role && sense === "max")
        this.notices.push({ code: "maximised", message, cell: areaAddress(area) });
      return;
    }
    const owner = role === "capacity" ? setup : setup.objectives.at(-1);
    if (!owner)
      refuse(
        `A ${quote(role)} table belongs to the objective before it. Put that objective's table first.`,
        area,
      );
    if (role in owner) refuse(`This is a second ${quote(role)} table. Keep one.`, area);
    Object.assign(owner, { [role]: table });
  }
}

function roleIn(book: Book, area: Area): Role | undefined {
  if (area.height * area.width > 1) return undefined;
  const cell = cellAt(sheetOf(book, area), area.top, area.left);
  const role = ROLES.get(plainWord(cell));
  if (role || typeof cell !== "string" || !/^\p{L}{2,}$/u.test(cell)) return role;
  const words = listed([...new Set(ROLES.values())].map(quote), "or");
  return refuse(`${quote(cell)} is no table, nor a word that may stand before one: ${words}.`, area);
}

/** The setup that a formula's ranges make, and a notice for each guess. `tables` may hold words such as "max". */
export function readTables(
  book: Book,
  supply: Area,
  demand: Area,
  tables: Area[],
): { setup: Setup; notices: Notice[] } {
  const reader = new TableReader(book, supply, demand);
  const roles = tables.map((area) => roleIn(book, area));
  tables.forEach((area, k) => {
    const role = roles[k];
    if (!role) reader.add(area, roles[k - 1]);
    else if (k === tables.length - 1 || roles[k + 1])
      refuse(`${quote(role)} must be followed by a table.`, area);
  });
  return reader;
}
