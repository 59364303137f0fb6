import { parseA1Ref, parseStructRef, type RangeA1, type ReferenceStruct } from "@borgar/fx";
import { SHEET_COLUMNS, SHEET_ROWS } from "../address";
import type { Area, Book, Box, DefinedName, Sheet, Table } from "../book";

/** Where a formula stands. An array formula has all the cells that it fills. */
export interface Place extends Area {
  /** Set within a defined name, whose relative references are written as if from A1. */
  inName?: boolean;
}

/**
 * What a reference stands for. It is "unsaved" in another workbook, "unread" on a sheet that the book lacks, and
 * "unplaced" where it is relative in a name from Excel, which gives those as seen from the active cell.
 */
export type Target = Area[] | DefinedName | "#REF!" | "#NAME?" | "unsaved" | "unread" | "unplaced";

export function areaKey({ sheet, top, left, height, width }: Area): string {
  return `${top},${left},${height},${width},${sheet}`;
}

/** Splits at a round row or column, so that ranges that overlap come to share their pieces. */
export function halves(area: Area): [Area, Area] {
  const [start, length] =
    area.height >= area.width ? (["top", "height"] as const) : (["left", "width"] as const);
  const last = area[start] + area[length] - 1;
  const bit = 31 - Math.clz32(area[start] ^ last);
  const middle = (last >> bit) << bit;
  return [
    { ...area, [length]: middle - area[start] },
    { ...area, [start]: middle, [length]: last + 1 - middle },
  ];
}

function boxOf(range: RangeA1, { top, left, inName }: Place): Box {
  const moved = (at: number, fixed: unknown, by: number, size: number): number =>
    inName && !fixed ? (at + by) % size : at;
  const rows =
    range.top === null
      ? [0, SHEET_ROWS - 1]
      : [moved(range.top, range.$top, top, SHEET_ROWS), moved(range.bottom!, range.$bottom, top, SHEET_ROWS)];
  const columns =
    range.left === null
      ? [0, SHEET_COLUMNS - 1]
      : [
          moved(range.left, range.$left, left, SHEET_COLUMNS),
          moved(range.right!, range.$right, left, SHEET_COLUMNS),
        ];
  return {
    top: Math.min(...rows),
    left: Math.min(...columns),
    height: Math.abs(rows[1] - rows[0]) + 1,
    width: Math.abs(columns[1] - columns[0]) + 1,
  };
}

function isRelative({ top, left, $top, $bottom, $left, $right }: RangeA1): boolean {
  return (top !== null && !($top && $bottom)) || (left !== null && !($left && $right));
}

function partOfTable(table: Table, { columns = [], sections = [] }: ReferenceStruct, place: Place): Target {
  const headings = table.columns.map((heading) => heading.toLowerCase());
  const across = columns.map((column) => headings.indexOf(column.toLowerCase()));
  const [first, end] = [
    table.top + Number(table.hasHeadings),
    table.top + table.height - Number(table.hasTotals),
  ];
  const spans: Record<string, number[]> = {
    all: [table.top, table.top + table.height],
    headers: [table.top, first],
    data: [first, end],
    totals: [end, table.top + table.height],
    "this row": place.top >= first && place.top < end ? [place.top, place.top + 1] : [first, first],
  };
  const down = (sections.length > 0 ? sections : ["data"]).flatMap((section) => spans[section]);
  const [top, height] = [Math.min(...down), Math.max(...down) - Math.min(...down)];
  if (across.includes(-1) || height === 0) return "#REF!";
  const [from, to] = across.length > 0 ? [Math.min(...across), Math.max(...across)] : [0, table.width - 1];
  return [{ sheet: table.sheet, top, height, left: table.left + from, width: to - from + 1 }];
}

export function contains({ top, left, height, width }: Box, row: number, column: number): boolean {
  return row >= top && row < top + height && column >= left && column < left + width;
}

/** Finds what the references in a book's formulas stand for. Its areas spell each sheet as the book does. */
export class References {
  private readonly sheets = new Map<string, Sheet>();
  private readonly names = new Map<string, DefinedName>();
  private readonly tables = new Map<string, Table>();

  constructor(private readonly book: Book) {
    for (const sheet of [...book.sheets, ...(book.linked ?? [])])
      this.sheets.set(sheet.name.toLowerCase(), sheet);
    for (const name of book.names) this.names.set(`${name.sheet ?? ""}!${name.name}`.toLowerCase(), name);
    for (const table of book.tables ?? []) this.tables.set(table.name.toLowerCase(), table);
  }

  sheet(name: string): Sheet | undefined {
    return this.sheets.get(name.toLowerCase());
  }

  /** A sheet's own name hides the workbook's. */
  name(name: string, sheet: string): DefinedName | undefined {
    return this.names.get(`${sheet}!${name}`.toLowerCase()) ?? this.names.get(`!${name}`.toLowerCase());
  }

  resolve(text: string, place: Place): Target {
    const reference = text.endsWith("]") ? parseStructRef(text) : parseA1Ref(text);
    if (!reference) return "#NAME?";
    const { context = [] } = reference;
    if ("range" in reference) {
      if (place.inName && this.book.dynamicArrays && isRelative(reference.range)) return "unplaced";
      const sheets = this.sheetsIn(context, place);
      const box = boxOf(reference.range, place);
      return typeof sheets === "string" ? sheets : sheets.map((sheet) => ({ sheet, ...box }));
    }
    if (context.length > 1 || (context.length === 1 && !this.sheet(context[0]))) return "unsaved";
    const name = "name" in reference ? reference.name : reference.table;
    const defined = "name" in reference && this.name(reference.name, context[0] ?? place.sheet);
    if (defined) return defined;
    const table = name
      ? this.tables.get(name.toLowerCase())
      : this.book.tables?.find((each) => each.sheet === place.sheet && contains(each, place.top, place.left));
    return table ? partOfTable(table, "name" in reference ? {} : reference, place) : "#NAME?";
  }

  private sheetsIn(context: string[], place: Place): string[] | "unread" | "unsaved" {
    if (context.length === 0) return [place.sheet];
    if (context.length > 1) {
      const linked = this.sheet(`[${context[0]}]${context[1]}`);
      return linked ? [linked.name] : "unsaved";
    }
    const { sheets } = this.book;
    const ends = context[0].split(":").map((name) => sheets.indexOf(this.sheet(name)!));
    if (ends.includes(-1)) return context[0].includes("[") ? "unsaved" : "unread";
    return sheets.slice(Math.min(...ends), Math.max(...ends) + 1).map(({ name }) => name);
  }
}
