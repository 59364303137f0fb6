export interface Border {
  style: string;
  color: string;
  weight: string;
}

/** How a cell looks. Cells that look alike share one object, so a style is never changed in place. */
export interface Style {
  readonly numberFormat: string;
  readonly bold: boolean;
  readonly italic: boolean;
  readonly underline: string;
  readonly size: number;
  readonly name: string;
  readonly color: string;
  readonly fill: string | null;
  readonly horizontalAlignment: string;
  readonly verticalAlignment: string;
  readonly wrapText: boolean;
  readonly indentLevel: number;
  readonly locked: boolean;
  readonly top?: Border;
  readonly bottom?: Border;
  readonly left?: Border;
  readonly right?: Border;
}

export const SIDES = ["top", "bottom", "left", "right"] as const;

export type Side = (typeof SIDES)[number];

export const NORMAL: Style = {
  numberFormat: "General",
  bold: false,
  italic: false,
  underline: "None",
  size: 11,
  name: "Calibri",
  color: "#000000",
  fill: null,
  horizontalAlignment: "General",
  verticalAlignment: "Bottom",
  wrapText: false,
  indentLevel: 0,
  locked: true,
};

export type Restyle = (style: Style) => Style;

/** Applies a change once for each distinct style, however many cells have it. */
export function restyle(change: Partial<Style> | ((style: Style) => Partial<Style>)): Restyle {
  const made = new Map<Style, Style>();
  return (style) => {
    let result = made.get(style);
    if (!result)
      made.set(style, (result = { ...style, ...(typeof change === "function" ? change(style) : change) }));
    return result;
  };
}
