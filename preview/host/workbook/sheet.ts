import { format } from "numfmt";
import type { Formula } from "../formulas/formula";
import { bounding, boxText, COLUMNS, isUnbounded, ROWS, sheetPrefix, WHOLE_SHEET, type Box } from "./box";
import type { Chart } from "./chart";
import { Grid } from "./grid";
import { Ruler, type Rulers } from "./ruler";
import { NORMAL, type Restyle, type Style } from "./style";
import { isError, tabulate, type Matrix, type Value } from "./value";

export interface Area {
  sheet: Sheet;
  box: Box;
}

export function areaText({ sheet, box }: Area, mark = ""): string {
  return sheetPrefix(sheet.name) + boxText(box, mark);
}

/** In points. */
export const COLUMN_WIDTH = 48;
export const ROW_HEIGHT = 15;

/** In points. */
export interface Picture extends Box {
  id: string;
  name: string;
  bytes: Uint8Array;
  altTextDescription?: string;
  lockAspectRatio?: boolean;
}

export interface PrintSetup {
  orientation: string;
  zoom: object;
  /** In points, by side. */
  margins: Record<string, number>;
  titleRows?: Box;
  leftFooter?: string;
  rightFooter?: string;
  /** The rows that start a page. */
  breaks: number[];
}

export class Sheet {
  visibility = "Visible";
  showGridlines = true;
  protected = false;
  deleted = false;
  /** What each cell shows: constants, and the results of formulas with their spills. */
  readonly values = new Grid<Value>();
  readonly formulas = new Grid<Formula>();
  /** The formula that spilled into each cell. */
  readonly spills = new Grid<Formula>();
  readonly styles = new Grid<Style>();
  readonly columnStyles = new Map<number, Style>();
  readonly rowStyles = new Map<number, Style>();
  readonly columnWidths = new Map<number, number>();
  readonly rowHeights = new Map<number, number>();
  readonly hiddenRows = new Map<number, "by hand" | "by a filter">();
  merges: Box[] = [];
  charts: Chart[] = [];
  readonly shapes: Picture[] = [];
  readonly print: PrintSetup = { orientation: "Portrait", zoom: { scale: 100 }, margins: {}, breaks: [] };
  /** The cells that have filter buttons above them. */
  filter?: Box;

  constructor(
    readonly id: string,
    public name: string,
  ) {}

  value(row: number, column: number): Value {
    return this.values.get(row, column) ?? null;
  }

  read({ top, left, height, width }: Box): Matrix {
    return tabulate(height, width, (row, column) => this.value(top + row, left + column));
  }

  style(row: number, column: number): Style {
    return this.styles.get(row, column) ?? this.rowStyles.get(row) ?? this.columnStyles.get(column) ?? NORMAL;
  }

  /** The cell as its number format shows it. */
  text(row: number, column: number): string {
    const value = this.value(row, column);
    if (isError(value)) return value.linked ?? value.error;
    if (value === null) return "";
    return format(this.style(row, column).numberFormat, value, { nbsp: false, throws: false });
  }

  paint(box: Box, change: Restyle): void {
    if (isUnbounded(box)) return this.#paintLines(box, change);
    for (let row = box.top; row < box.top + box.height; row++) {
      for (let column = box.left; column < box.left + box.width; column++) {
        this.styles.set(row, column, change(this.style(row, column)));
      }
    }
  }

  #paintLines(box: Box, change: Restyle): void {
    this.styles.each(box, (style, row, column) => this.styles.set(row, column, change(style)));
    const [styles, first, count] =
      box.height === ROWS ? [this.columnStyles, box.left, box.width] : [this.rowStyles, box.top, box.height];
    for (let line = first; line < first + count; line++) styles.set(line, change(styles.get(line) ?? NORMAL));
    if (box.height !== ROWS || box.width !== COLUMNS) return;
    for (const [row, style] of this.rowStyles) this.rowStyles.set(row, change(style));
  }

  /** A cell with only a format counts as used, unless `valuesOnly`. */
  used(valuesOnly: boolean, within = WHOLE_SHEET): Box | null {
    const grids = valuesOnly ? [this.values, this.formulas] : [this.values, this.formulas, this.styles];
    const boxes = grids.map((grid) => grid.bounds(within)).filter((box) => box !== null);
    return boxes.length > 0 ? boxes.reduce(bounding) : null;
  }

  /** In points. */
  rulers(): Rulers {
    return {
      rows: new Ruler(this.rowHeights, ROW_HEIGHT),
      columns: new Ruler(this.columnWidths, COLUMN_WIDTH),
    };
  }
}
