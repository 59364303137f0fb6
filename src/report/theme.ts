import type { Style } from "./report";

export const COLORS = {
  accent: "#1F4E79",
  tint: "#E8EFF7",
  rule: "#B8C4D2",
  muted: "#666666",
  good: "#1E7145",
  warning: "#9C5700",
  bad: "#B3261E",
  input: "#FFF9E5",
  inputGrid: "#E3DABD",
};

// Neighbours differ in lightness as well as in hue, so they stay apart in grey and to colour-blind readers.
const SERIES_COLORS = [
  "#1F4E79",
  "#E69F00",
  "#009E73",
  "#9CCBEC",
  "#C8500A",
  "#CC9FC4",
  "#5B3A8C",
  "#B5CF6B",
  "#7A5230",
  "#A6A6A6",
];

export const DISTINCT_SERIES = SERIES_COLORS.length;

export function seriesColor(index: number): string {
  return SERIES_COLORS[index % DISTINCT_SERIES];
}

export const STYLES = {
  mark: { size: 8, color: "#8C8C8C" },
  title: { size: 18, bold: true, color: COLORS.accent },
  heading: { size: 13, bold: true, color: COLORS.accent },
  header: { bold: true, color: "#FFFFFF", fill: COLORS.accent, wrap: true, verticalAlign: "center" },
  total: { bold: true, fill: COLORS.tint },
  /** Cells that the user is meant to type in. As text, Excel leaves (100,200,300) and 1/2/3 alone. */
  input: { fill: COLORS.input, grid: COLORS.inputGrid, numberFormat: "@" },
} satisfies Record<string, Style>;

/** The voices of a line of prose. */
export const TONES = {
  plain: {},
  strong: { bold: true },
  muted: { color: COLORS.muted, size: 10 },
  good: { color: COLORS.good, bold: true },
  warning: { color: COLORS.warning, bold: true },
  bad: { color: COLORS.bad, bold: true },
} satisfies Record<string, Style>;

export type Tone = keyof typeof TONES;
