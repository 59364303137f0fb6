import type { LaneRole, SiteRole } from "./column-registry";
import type { Grid } from "./grid";
import type { LaneEnds } from "./lane-order";
import type { Criterion } from "./model";
import type { Options, Preferences, ProblemChange, ProblemRule, Sense } from "./problem";

/** Cells that have one meaning, each matched to its site or lane. */
export interface DraftColumn<Role = LaneRole | SiteRole> {
  role: Role;
  grid: Grid;
  /** The site or lane of each cell, −1 where it has none; null when cell k is of the kth, and none is left over. */
  targets: Int32Array | null;
  /** The product of all its cells, or of each. Without one, and at −1, a cell holds for every product. */
  products?: number | Int32Array;
  objective?: number;
  /** The low and the high values, where these are the likely ones. `cells` pairs theirs with these, unless alike. */
  ends?: { grid: Grid; cells: Int32Array | null }[];
  negated?: boolean;
  /** Set where cells of one site add up. Otherwise they must agree. */
  adds?: boolean;
  /** Set where the number after a cell's semicolon is a height, and no Ψ. */
  heights?: boolean;
}

export interface DraftObjective extends Preferences, Pick<Criterion, "display"> {
  name: string;
  sense?: Sense;
}

/** Something that the user wrote, with the way to the cell or JSON path of each of its fields. */
export type Placed<Entry> = Entry & { locate?(field?: string): string | undefined };

export interface DraftScenario {
  name: string;
  changes: Placed<ProblemChange>[];
}

/** A problem whose cells are matched to its sites and lanes but not yet read. Every way in comes to this. */
export interface Draft {
  /** A tableau has its count of sources. In a workbook's network, a 0 may stand for "none". */
  form: { sourceCount: number } | "json" | "workbook";
  sites: string[];
  locateSite?(site: number): string;
  products: string[];
  modes: string[];
  /** Closed ones too. Null gives a lane from each site with a supply to each with a demand. */
  lanes: LaneEnds | null;
  siteColumns: DraftColumn<SiteRole>[];
  /** A lane is closed to a product unless it has a value for it in every objective that has lane values. */
  laneColumns: DraftColumn<LaneRole>[];
  assumed?: "oneEach" | "unlimitedSupply";
  /** The objective whose lane values are the distances between the sites. */
  distances?: number;
  objectives: DraftObjective[];
  options: Options;
  /** The place of an option, or of an objective's setting. */
  locateSetting?(key: string, objective?: number): string | undefined;
  rules: Placed<ProblemRule>[];
  scenarios: Placed<DraftScenario>[];
}
