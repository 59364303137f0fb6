import type { Style } from "../../report/report";
import { Catalogue, countedList, element, group, NAMESPACES, setting } from "./xml";

/** How one cell looks. `quoted` keeps text such as 007 or =Depot from changing when the user edits the cell. */
export type CellStyle = Style & { quoted?: boolean };

/** The number formats that every spreadsheet knows by their number. Others count from 164. */
const BUILT_IN_FORMATS: Partial<Record<string, number>> = { General: 0, "#,##0": 3, "#,##0.00": 4, "@": 49 };
const FIRST_OWN_FORMAT = 164;

function color(name: string, hex: string): string {
  return element(name, { rgb: `FF${hex.slice(1).toUpperCase()}` });
}

function font({ bold, italic, size = 11, color: ink }: CellStyle): string {
  const face = setting("name", "Calibri") + setting("family", 2);
  return group(
    "font",
    bold && "<b/>",
    italic && "<i/>",
    setting("sz", size),
    ink && color("color", ink),
    face,
  );
}

function fill(patternType: string, hex?: string): string {
  return group("fill", element("patternFill", { patternType }, hex && color("fgColor", hex)));
}

function border({ grid, lineAbove = grid, lineBelow = grid }: CellStyle): string {
  const line = (side: string, hex?: string): string =>
    hex ? element(side, { style: "thin" }, color("color", hex)) : element(side);
  return group(
    "border",
    line("left", grid),
    line("right", grid),
    line("top", lineAbove),
    line("bottom", lineBelow),
    line("diagonal"),
  );
}

function alignment({ align, verticalAlign, wrap, indent }: CellStyle): string | undefined {
  if (!align && !verticalAlign && !wrap && !indent) return undefined;
  return element("alignment", {
    horizontal: align,
    vertical: verticalAlign,
    wrapText: wrap ? 1 : undefined,
    indent,
  });
}

/** The styles of a workbook, each kept once. */
export class Styles {
  private readonly numberFormats = new Catalogue();
  private readonly fonts = new Catalogue();
  // Excel takes the first two fills to be these, whatever the file says.
  private readonly fills = new Catalogue(fill("none"), fill("gray125"));
  private readonly borders = new Catalogue();
  private readonly cellFormats = new Catalogue();

  constructor() {
    this.numberOf({});
  }

  /** What a cell in this style has as its `s`. */
  numberOf(style: CellStyle): number {
    const { numberFormat = "General" } = style;
    const aligned = alignment(style);
    const attributes = {
      numFmtId:
        BUILT_IN_FORMATS[numberFormat] ?? FIRST_OWN_FORMAT + this.numberFormats.numberOf(numberFormat),
      fontId: this.fonts.numberOf(font(style)),
      fillId: style.fill ? this.fills.numberOf(fill("solid", style.fill)) : 0,
      borderId: this.borders.numberOf(border(style)),
      xfId: 0,
      quotePrefix: style.quoted ? 1 : undefined,
      applyNumberFormat: 1,
      applyFont: 1,
      applyFill: 1,
      applyBorder: 1,
      applyAlignment: aligned && 1,
    };
    return this.cellFormats.numberOf(element("xf", attributes, aligned));
  }

  xml(): string {
    const numberFormats = this.numberFormats.items.map((formatCode, k) =>
      element("numFmt", { numFmtId: FIRST_OWN_FORMAT + k, formatCode }),
    );
    return element(
      "styleSheet",
      { xmlns: NAMESPACES.spreadsheet },
      numberFormats.length > 0 && countedList("numFmts", numberFormats),
      countedList("fonts", this.fonts.items),
      countedList("fills", this.fills.items),
      countedList("borders", this.borders.items),
      countedList("cellStyleXfs", [element("xf", { numFmtId: 0, fontId: 0, fillId: 0, borderId: 0 })]),
      countedList("cellXfs", this.cellFormats.items),
      countedList("cellStyles", [element("cellStyle", { name: "Normal", xfId: 0, builtinId: 0 })]),
    );
  }
}
