import { format } from "numfmt";
import { counted } from "../model/wording";
import type { AnyModel } from "../model/linear-model";
import type { Solution } from "../model/result";
import { shownValue, type Block, type Format, type Report, type Style } from "../report/report";
import { resultReport } from "../report/result-report";
import { GUTTER, panels, rowLines, rule, spanOf, widthOf, wrapped, type TextColumn } from "./text-columns";
import { harmless } from "./harmless";

interface View {
  formats: Format[];
  /** The terminal's, in characters. */
  width: number;
  /** The most rows of a table, and the most paragraphs in a row. */
  mostRows: number;
}

const DEFAULT_WIDTH = 100;
const NARROWEST = 40;
const LONGEST_TEXT = 2000;
const WHERE_THE_REST_IS = "--out and --json give all";

function styleAt(formats: Format[], row: number, column: number): Style {
  const covering = formats.filter(
    ({ box }) =>
      row >= box.top && row < box.top + box.height && column >= box.left && column < box.left + box.width,
  );
  return Object.assign({}, ...covering.map(({ style }) => style));
}

function cellText({ top, left, rows }: Block, r: number, c: number, formats: Format[]): string {
  const value = shownValue(rows[r][c]);
  if (typeof value === "number")
    return format(styleAt(formats, top + r, left + c).numberFormat ?? "General", value);
  const text = String(value ?? "");
  return harmless(text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text);
}

/** What a column must have room for, so that its head breaks no word and, if long, takes about two lines. */
function headParts(head: string): string[] {
  return [...head.split(" "), head.length > 12 ? head.slice(0, head.length / 2 + 2) : head];
}

/** The block's columns for the given rows. A header wraps to its column, and sentences to the room that is left. */
function columnsOf(block: Block, rows: number[], { formats, width }: View): TextColumn[] {
  const headed = block.role === "table";
  const shown = [...block.rows[0].keys()].filter((c) => !block.sheetOnly?.includes(c));
  const columns = shown.map((c): TextColumn => {
    const texts = rows.map((r) => cellText(block, r, c, formats));
    const head = headed ? headParts(texts[0]) : [];
    const wanted = widthOf([...head, ...texts.slice(headed ? 1 : 0)]);
    const { align = "left" } = styleAt(formats, block.top, block.left + c);
    return { texts, right: align !== "left", width: wanted };
  });
  const last = columns[columns.length - 1];
  const third = Math.floor(width / 3);
  for (const column of columns) {
    const room = column === last ? width - spanOf(columns.slice(0, -1)) - GUTTER.length : third;
    const figures = column.right ? widthOf(column.texts.slice(1)) : 0;
    // A last column with no room left starts a panel of its own, which has plenty.
    const least = !headed ? 12 : column === last && room < third ? width / 2 : third;
    column.width = Math.min(column.width, Math.max(room, Math.floor(least), figures));
  }
  return columns.filter(({ width }) => width > 0);
}

function tableLines(block: Block, view: View): string[] {
  const count = block.rows.length;
  const firstTotal = count - (block.totals ?? 0);
  const shown = Math.min(firstTotal, view.mostRows + 1);
  const rows = Array.from({ length: shown + count - firstTotal }, (_, k) =>
    k < shown ? k : firstTotal + k - shown,
  );
  const rest = `… and ${counted(firstTotal - shown, "more row")} (${WHERE_THE_REST_IS})`;
  return panels(columnsOf(block, rows, view), view.width).flatMap(({ columns, hasRow }) => {
    const lines = rows.map((_, k) => (hasRow(k) ? rowLines(columns, k, k === 0) : []));
    const totals = lines.slice(shown).flat();
    return [
      "",
      ...lines[0],
      rule(columns),
      ...lines.slice(1, shown).flat(),
      ...(shown < firstTotal ? wrapped(rest, view.width) : []),
      ...(totals.length > 0 ? [rule(columns), ...totals] : []),
    ];
  });
}

function blockLines(block: Block, view: View): string[] {
  if (block.role === "table") return [...tableLines(block, view), ""];
  if (block.role === "facts") {
    const rows = [...block.rows.keys()];
    const columns = columnsOf(block, rows, view);
    return ["", ...rows.flatMap((r) => rowLines(columns, r)), ""];
  }
  const text = cellText(block, 0, 0, view.formats);
  if (text.startsWith("• "))
    return wrapped(text.slice(2), view.width - 2).map((line, k) => (k === 0 ? "• " : "  ") + line);
  const lines = wrapped(text, view.width);
  if (block.role === "prose") return lines;
  return ["", ...lines, (block.role === "title" ? "=" : "-").repeat(widthOf(lines))];
}

function render({ blocks, formats }: Report, width: number, mostRows: number): string {
  const view = { formats, width: Math.max(width, NARROWEST), mostRows };
  const shown = blocks.filter(({ role }) => role);
  let paragraphs = 0;
  const lines = shown.flatMap((block, k) => {
    paragraphs = block.role === "prose" ? paragraphs + 1 : 0;
    if (paragraphs <= mostRows) return blockLines(block, view);
    return shown[k + 1]?.role === "prose"
      ? []
      : [`… and ${paragraphs - mostRows} more (${WHERE_THE_REST_IS})`];
  });
  return `${lines
    .join("\n")
    .replace(/\n{3,}/g, "\n\n")
    .trim()}\n`;
}

/** A report for the terminal, without its charts and what else is for the sheet alone. */
export function reportText(report: Report, width = DEFAULT_WIDTH): string {
  return render(report, width, 200);
}

/** A result, with long lists cut short. */
export function resultText(
  model: AnyModel,
  solution: Solution,
  width = DEFAULT_WIDTH,
  name?: string,
): string {
  return render(resultReport(model, solution, { name, forText: true }), width, 40);
}
