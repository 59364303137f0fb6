import { Findings } from "../model/findings";
import { isBlank } from "../model/grid";
import { nameOf } from "../model/names";
import { quote } from "../model/wording";
import { cellAddress } from "../cells/address";
import { cellAt, type Area, type CellValue, type Sheet } from "../cells/book";
import type { Key } from "../read/setup";
import { COLUMN, HEADER_LABEL, LISTS, SITE_LABELS } from "./lines";
import { DELETED, isDeleted, parseReference } from "./reference";
import { rowsOf, slipsOf, type Section, type Sections } from "./sections";
import type { Setting } from "./settings";

const REPEATABLE = [HEADER_LABEL, ...Object.values(SITE_LABELS), ...Object.values(LISTS)];

function quoted(cell: CellValue): string {
  if (typeof cell !== "object" || cell === null) return quote(String(cell ?? ""));
  return "error" in cell ? cell.error : "a date";
}

/** Reads the cells of a model sheet's lines, and collects a fault for each that it cannot. */
export class LineReader {
  readonly findings = new Findings();

  constructor(readonly sheet: Sheet) {}

  /** A line that was deleted counts as blank, but one whose label was mistyped must not. */
  checkLabels(section: Section, sections: Sections): void {
    for (const [label, [, repeat]] of section.rows) {
      if (repeat === undefined || REPEATABLE.includes(label)) continue;
      this.refuse(
        "repeated-setting",
        repeat,
        0,
        `${quote(label)} is given twice. Delete one of the two rows.`,
      );
    }
    // A later format's lines may be absent by design, so only a like label tells a slip from a note.
    const missing = section.lines.find(
      ({ group, since, quiet, heads }) =>
        since === 1 && !quiet && !heads && rowsOf(section, group).length === 0,
    );
    for (const [row, near] of slipsOf(this.sheet, section, sections)) {
      const typed = cellAt(this.sheet, row, 0);
      const meant = near ?? missing?.label;
      if (meant === undefined) continue;
      const cure = `If this is the row for ${quote(meant)}, type that label again${near ? ", in the part that it belongs to" : ""}; if it is a note, move it out of column B.`;
      this.refuse(
        "unknown-setting",
        row,
        0,
        `${quoted(typed)} is not a setting${near ? " here" : ""}. ${cure}`,
      );
    }
  }

  name(section: Section, setting: Setting): string {
    return String(this.value(setting, rowsOf(section, setting.label)[0], COLUMN.values));
  }

  /** A setting of a later format is left out at its default, so that it sways no fingerprint. */
  settings(section: Section, settings: Setting[]): object {
    const entries = settings.flatMap((setting) => {
      const value = this.value(setting, rowsOf(section, setting.label)[0], COLUMN.values);
      return value === undefined || (setting.since > 1 && value === setting.blank)
        ? []
        : [[setting.key, value]];
    });
    return Object.fromEntries(entries);
  }

  value(setting: Setting, row: number | undefined, column: number): Setting["blank"] {
    const cell = row === undefined ? null : cellAt(this.sheet, row, column);
    if (row === undefined || isBlank(cell)) return setting.blank;
    const value = setting.read(cell);
    if (value === undefined)
      this.refuse(
        "bad-setting",
        row,
        column,
        `${setting.label} cannot be ${quoted(cell)}. Type ${setting.allowed}.`,
      );
    return value ?? setting.blank;
  }

  text(row: number, column: number): string | undefined {
    const cell = cellAt(this.sheet, row, column);
    return (typeof cell === "string" && !isBlank(cell) ? cell : nameOf(cell)) || undefined;
  }

  /** A range, or a name that is typed in its place. */
  key(row: number | undefined, column: number, title: string): Key | undefined {
    if (row === undefined) return undefined;
    return this.sheet.formulas?.[row]?.[column] === undefined
      ? this.text(row, column)
      : this.range(row, column, title);
  }

  values(row: number, title: string): Area {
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

  range(row: number | undefined, column: number, title: string): Area | undefined {
    if (row === undefined) return undefined;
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

  border(row: number): Area | undefined {
    const border = parseReference(this.sheet.formulas?.[row]?.[COLUMN.border]);
    return border && !isDeleted(border) ? border : undefined;
  }

  address(row: number, column: number): string {
    return cellAddress(this.sheet.name, row, column);
  }

  refuse(code: string, row: number, column: number, message: string): void {
    this.findings.refuse(() => ({ code, message, cell: this.address(row, column) }));
  }
}
