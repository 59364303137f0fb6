import type { Grid } from "./grid";
import type { LaneIndex } from "./lane-index";
import type { Options, Preferences, Sense } from "./problem";

export interface LaneCells {
  grid: Grid;
  index: LaneIndex;
}

export interface SiteCells {
  grid: Grid;
  /** The cell of each site, −1 where it has none; null when site k has cell k. */
  cells: Int32Array | null;
  /** The low and the high amounts, where these are the likely ones of three lines. */
  ends?: [SiteCells, SiteCells];
}

export interface DraftObjective extends Preferences {
  name: string;
  sense?: Sense;
  values: LaneCells;
  low?: LaneCells;
  high?: LaneCells;
  survival?: LaneCells;
}

/** A problem whose tables are matched to its sites but not yet read. JSON and workbooks both come to this. */
export interface Draft {
  sources: string[];
  destinations: string[];
  /** The first table counts; any others must agree with it. */
  supply: SiteCells[];
  demand: SiteCells[];
  capacity?: LaneCells;
  objectives: DraftObjective[];
  options: Options;
}
