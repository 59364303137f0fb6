import type { Options, Preferences, Sense } from "../model/problem";
import type { Area } from "../cells/book";

/** Where a value for each lane stands. Tables with names match by name; those without, by position. */
export interface LaneTable {
  /** `tableau`: sources down, destinations across. `transposed`: the reverse. `list`: one row a lane. */
  layout: "tableau" | "transposed" | "list";
  values: Area;
  /** The sources' names beside the values; in a list, the "from" column. */
  sources?: Area;
  /** The destinations' names beside the values; in a list, the "to" column. */
  destinations?: Area;
}

/** Where the supplies, or the demands, stand: one row or one column or, beside names, three: low, likely and high. */
export interface SiteTable {
  values: Area;
  names?: Area;
}

export interface ObjectiveSetup extends Preferences {
  name: string;
  sense: Sense;
  /** The costs or profits; the likely ones when `low` and `high` are tables of their own. */
  values: LaneTable;
  low?: LaneTable;
  high?: LaneTable;
  survival?: LaneTable;
}

/** Where a model's data stand in a workbook, and its settings. It may be unfinished; reading it says what lacks. */
export interface Setup {
  name: string;
  /** The first table counts; any others repeat it and must agree. */
  supply: SiteTable[];
  demand: SiteTable[];
  capacity?: LaneTable;
  objectives: ObjectiveSetup[];
  options: Options;
}

function laneAreas(table: LaneTable | undefined): (Area | undefined)[] {
  return [table?.values, table?.sources, table?.destinations];
}

/** Every range that reading the setup looks at. */
export function setupAreas({ supply, demand, capacity, objectives }: Setup): Area[] {
  return [
    ...[...supply, ...demand].flatMap(({ values, names }) => [values, names]),
    ...objectives.flatMap(({ values, low, high, survival }) =>
      [values, low, high, survival].flatMap(laneAreas),
    ),
    ...laneAreas(capacity),
  ].filter((area) => area !== undefined);
}
