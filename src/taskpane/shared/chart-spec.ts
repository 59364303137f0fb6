interface Frame {
  title: string;
  /** What the chart shows, in a sentence or two, for those who cannot see it. */
  description: string;
  /** In pixels. */
  height?: number;
  /** x runs across and y up, also where bars are horizontal. */
  xTitle?: string;
  yTitle?: string;
  xRange?: [number, number];
  yRange?: [number, number];
}

export interface BarSpec extends Frame {
  type: "bar";
  categories: string[];
  series: { name: string; values: (number | null)[] }[];
  horizontal?: boolean;
  stacked?: boolean;
}

export interface ScatterSpec extends Frame {
  type: "scatter";
  series: {
    name: string;
    points: { x: number; y: number }[];
    /** Joins the points. They are then drawn only if they can be picked. */
    line?: boolean;
    /** Draws the points large and on top. */
    marked?: boolean;
  }[];
  /** For the mouse; offer the same choice to the keyboard beside the chart. */
  onPick?(series: number, point: number): void;
}

export type ChartSpec = BarSpec | ScatterSpec;
