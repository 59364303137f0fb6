import { toCol } from "@borgar/fx";
import {
  between,
  bottom,
  bounding,
  boxText,
  cellBox,
  COLUMNS,
  overlaps,
  right,
  ROWS,
  type Box,
} from "./host/workbook/box";
import { parseTyped } from "./host/workbook/entry";
import { place, type Ruler } from "./host/workbook/ruler";
import type { Picture, Sheet } from "./host/workbook/sheet";
import { isError, plainText } from "./host/workbook/value";
import { cellViews, LONGEST_RUN } from "./cell-view";
import { chartView } from "./chart-view";
import type { Cursor } from "./cursor";
import { pixelRulers, PIXELS_A_POINT } from "./pixels";
import type { LineView, View } from "./view-types";

/** Cells drawn beyond the window, so that a little scrolling shows no gap; and the most that are drawn. */
const MARGIN = 8;
const MOST_LINES = 250;

function span(ruler: Ruler, start: number, size: number, count: number): [first: number, last: number] {
  const first = Math.max(0, Math.min(count - 1, ruler.lineAt(start) - MARGIN));
  return [first, Math.min(count - 1, first + MOST_LINES, ruler.lineAt(start + size) + MARGIN)];
}

function lineViews(
  ruler: Ruler,
  [first, last]: number[],
  [from, to]: number[],
  label: (index: number) => string,
): LineView[] {
  const indexes = Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
  return indexes
    .filter((index) => ruler.size(index) > 0)
    .map((index) => {
      const selected = index >= from && index <= to;
      return { index, label: label(index), start: ruler.start(index), size: ruler.size(index), selected };
    });
}

/** Text that would turn into something else on entering is shown behind an apostrophe. */
function entry(sheet: Sheet, { top, left }: Box): string {
  const value = sheet.value(top, left);
  const fragile = typeof value === "string" && (/^(['=]|[+-]+[^+-])/.test(value) || parseTyped(value));
  const mark = fragile && sheet.style(top, left).numberFormat !== "@" ? "'" : "";
  return sheet.formulas.get(top, left)?.text ?? mark + plainText(value);
}

function pictureView({ bytes, altTextDescription = "", ...picture }: Picture): View["pictures"][number] {
  const [top, left, height, width] = [picture.top, picture.left, picture.height, picture.width].map(
    (points) => Math.round(points * PIXELS_A_POINT),
  );
  const url = `data:image/png;base64,${Buffer.from(bytes).toString("base64")}`;
  return { url, description: altTextDescription, place: { top, left, height, width } };
}

export function viewOf(cursor: Cursor, window: Box): View {
  const { workbook, person } = cursor.user;
  const sheet = person.activeSheet;
  const rulers = pixelRulers(sheet);
  const rows = span(rulers.rows, window.top, window.height, ROWS);
  const columns = span(rulers.columns, window.left, window.width, COLUMNS);
  const [selection] = person.selection();
  const [active, { focus }] = [cursor.active(), cursor.ends()];
  const value = sheet.value(active.top, active.left);
  const charts = sheet.charts.map((chart) => chartView(sheet, rulers, chart));
  const pictures = sheet.shapes.map(pictureView);
  const whole = selection.width === COLUMNS ? "rows" : selection.height === ROWS ? "columns" : null;
  const reached = [sheet.used(false), cellBox(rows[1], columns[1]), whole ? active : focus];
  const places = [
    ...reached.flatMap((box) => (box ? place(rulers, box) : [])),
    ...[...charts, ...pictures].map((drawing) => drawing.place),
  ];
  const extent = places.reduce(bounding);
  return {
    sheets: workbook.visibleSheets().map(({ name }) => name),
    sheet: sheet.name,
    gridlines: sheet.showGridlines,
    extent: { width: right(extent) + 1, height: bottom(extent) + 1 },
    rows: lineViews(rulers.rows, rows, [selection.top, bottom(selection)], (row) => String(row + 1)),
    columns: lineViews(rulers.columns, columns, [selection.left, right(selection)], toCol),
    cells: cellViews(
      sheet,
      rulers,
      between(rows[0], Math.max(0, columns[0] - LONGEST_RUN), rows[1], columns[1]),
    ),
    charts: charts.filter((chart) => overlaps(chart.place, window)),
    pictures,
    selection: {
      address: boxText(selection),
      place: place(rulers, selection),
      focus: place(rulers, focus),
      lines: whole,
    },
    active: {
      place: place(rulers, active),
      entry: entry(sheet, active),
      text: sheet.text(active.top, active.left),
      message: (isError(value) && value.message) || "",
    },
  };
}
