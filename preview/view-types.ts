import type { CSSProperties } from "react";
import type { Box } from "./host/workbook/box";
import type { Axis } from "./host/workbook/chart";

// What the preview's page and its server say to each other. Places are in pixels from the sheet's corner.

export interface LineView {
  index: number;
  label: string;
  start: number;
  size: number;
  selected: boolean;
}

export interface CellView {
  address: string;
  text: string;
  place: Box;
  look: CSSProperties;
  /** How far its text may run, over blank neighbours. */
  textWidth: number;
}

export interface SeriesView {
  name: string;
  color: string;
  joined: boolean;
  /** The categories as they are shown, and as numbers for a scatter chart. */
  labels: string[];
  x: (number | null)[];
  y: (number | null)[];
}

export interface ChartView {
  id: string;
  type: string;
  title: string;
  legend: boolean;
  categoryAxis: Axis;
  valueAxis: Axis;
  series: SeriesView[];
  place: Box;
}

/** The part of the active sheet that is in the window. */
export interface View {
  sheets: string[];
  sheet: string;
  gridlines: boolean;
  extent: { width: number; height: number };
  rows: LineView[];
  columns: LineView[];
  cells: CellView[];
  charts: ChartView[];
  pictures: { url: string; description: string; place: Box }[];
  selection: { address: string; place: Box; focus: Box; lines: "rows" | "columns" | null };
  /** The cell that typing goes into: what is in it, as it would be typed, and any message of its error. */
  active: { place: Box; entry: string; text: string; message: string };
}

export type Command =
  | { type: "look" | "clear" | "insertLines" | "deleteLines" | "addSheet" | "deleteSheet" }
  /** A null row points at a column's heading, and a null column at a row's. */
  | { type: "point"; row: number | null; column: number | null; extend: boolean }
  | { type: "step"; rows: number; columns: number; extend: boolean; jump: boolean }
  | { type: "goTo" | "enter" | "paste" | "activate" | "renameSheet"; text: string };

export interface Order {
  command: Command;
  window: Box;
}

export interface Answer {
  view: View;
  /** Why the command was refused. */
  refusal?: string;
}
