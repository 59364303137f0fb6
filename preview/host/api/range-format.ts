import { bottom, cellBox, intersection, isUnbounded, right, type Box } from "../workbook/box";
import { checkUnprotected, paint } from "../workbook/edit-cells";
import { COLUMN_WIDTH, ROW_HEIGHT, type Area } from "../workbook/sheet";
import { restyle, type Border, type Side, type Style } from "../workbook/style";
import { tabulate } from "../workbook/value";
import type { Workbook } from "../workbook/workbook";
import { color, flag, number, oneOf, text, whole, type Check, type Checks } from "./checks";

const FONT: Checks<Style> = {
  bold: flag,
  italic: flag,
  underline: oneOf("None", "Single", "Double"),
  size: number(1, 409),
  name: text(31),
  color,
};

const LAYOUT: Checks<Style> = {
  horizontalAlignment: oneOf("General", "Left", "Center", "Right"),
  verticalAlignment: oneOf("Top", "Center", "Bottom"),
  wrapText: flag,
  indentLevel: whole(0, 250),
};

const BORDER: Required<Checks<Border>> = {
  style: oneOf("None", "Continuous", "Dash", "Dot", "Double"),
  weight: oneOf("Hairline", "Thin", "Medium", "Thick"),
  color,
};

const THIN_LINE: Border = { style: "Continuous", weight: "Thin", color: "#000000" };

/** For each border of a range, the cells that carry it, and on which side. */
const EDGES: Record<string, (box: Box) => [Side, Box]> = {
  EdgeTop: (box) => ["top", { ...box, height: 1 }],
  EdgeBottom: (box) => ["bottom", { ...box, top: bottom(box), height: 1 }],
  EdgeLeft: (box) => ["left", { ...box, width: 1 }],
  EdgeRight: (box) => ["right", { ...box, left: right(box), width: 1 }],
  InsideHorizontal: (box) => ["bottom", { ...box, height: box.height - 1 }],
  InsideVertical: (box) => ["right", { ...box, width: box.width - 1 }],
};

/** A setting reads as null where the cells differ in it. */
export function common<T>(values: T[]): T | null {
  return values.every((value) => value === values[0]) ? values[0] : null;
}

export function lineNumbers(first: number, count: number): number[] {
  return Array.from({ length: count }, (_, index) => first + index);
}

function shared<T>({ sheet, box }: Area, read: (style: Style) => T): T | null {
  const used = isUnbounded(box) ? intersection(box, sheet.used(false) ?? cellBox(0, 0)) : box;
  const { top, left, height, width } = used ?? cellBox(box.top, box.left);
  return common(tabulate(height, width, (row, column) => read(sheet.style(top + row, left + column))).flat());
}

function styleProperties(workbook: Workbook, area: Area, checks: Checks<Style>, members = {}): object {
  for (const [key, check] of Object.entries(checks) as [keyof Style, Check<unknown>][]) {
    Object.defineProperty(members, key, {
      get: () => shared(area, (style) => style[key]),
      set: (value) => paint(workbook, area, restyle({ [key]: check(value) })),
    });
  }
  return members;
}

function border(workbook: Workbook, { sheet, box }: Area, index: unknown): object {
  const [side, edge] = EDGES[oneOf(...Object.keys(EDGES))(index)](box);
  const area = { sheet, box: edge };
  const properties = (Object.keys(BORDER) as (keyof Border)[]).map((key) => {
    const get = (): unknown => shared(area, (style) => (style[side] ?? { ...THIN_LINE, style: "None" })[key]);
    const set = (value: unknown): void => {
      const change = { [key]: BORDER[key](value) };
      paint(
        workbook,
        area,
        restyle((style) => ({ [side]: { ...(style[side] ?? THIN_LINE), ...change } })),
      );
    };
    return [key, { get, set }];
  });
  return Object.defineProperties({}, Object.fromEntries(properties));
}

export function rangeFormat(workbook: Workbook, area: Area): object {
  const { sheet, box } = area;
  const resize = (sizes: Map<number, number>, lines: number[], size: number): void => {
    checkUnprotected(workbook, sheet);
    for (const line of lines) sizes.set(line, size);
  };
  const columns = (): number[] => lineNumbers(box.left, box.width);
  const rows = (): number[] => lineNumbers(box.top, box.height);
  return styleProperties(workbook, area, LAYOUT, {
    font: styleProperties(workbook, area, FONT),
    protection: styleProperties(workbook, area, { locked: flag }),
    borders: { getItem: (index: unknown) => border(workbook, area, index) },
    fill: {
      get color(): string | null {
        return shared(area, ({ fill }) => fill ?? "#FFFFFF");
      },
      set color(value: unknown) {
        paint(workbook, area, restyle({ fill: color(value) }));
      },
      clear: () => paint(workbook, area, restyle({ fill: null })),
    },
    /** In points, not characters. */
    get columnWidth(): number | null {
      return common(columns().map((column) => sheet.columnWidths.get(column) ?? COLUMN_WIDTH));
    },
    set columnWidth(value: unknown) {
      resize(sheet.columnWidths, columns(), number(0, 1342.5)(value));
    },
    get rowHeight(): number | null {
      return common(rows().map((row) => sheet.rowHeights.get(row) ?? ROW_HEIGHT));
    },
    set rowHeight(value: unknown) {
      resize(sheet.rowHeights, rows(), number(0, 409)(value));
    },
  });
}
