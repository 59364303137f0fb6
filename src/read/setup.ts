import type { LaneRole, SiteRole } from "../model/column-registry";
import type { Options, Preferences, ProblemChange, ProblemRule, Sense } from "../model/problem";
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

/** What was read from a row of the model sheet has that row's first cell, for messages. */
export type OnSheet<Row> = Row & { cell?: string };

/** Rules and scenarios. Those on the model sheet and those in the user's own tables all hold. */
export interface Wishes {
  /** Kept on the model sheet, one rule or one change a row. */
  rules?: OnSheet<ProblemRule>[];
  scenarios?: { name: string; changes: OnSheet<ProblemChange>[] }[];
  /** Tables of the user's own, with their row of headings. */
  ruleTable?: Area;
  scenarioTable?: Area;
}

/** Where a model's data stand in a workbook, and its settings. It may be unfinished; reading it says what lacks. */
export interface Setup extends Wishes {
  kind?: undefined;
  name: string;
  /** The first table counts; any others repeat it and must agree. */
  supply: SiteTable[];
  demand: SiteTable[];
  capacity?: LaneTable;
  objectives: ObjectiveSetup[];
  options: Options;
}

/** Names that say which lane or site each value belongs to: cells beside the values, or one name for them all. */
export type Key = Area | string;

export type { LaneRole, SiteRole };

/** A range with one meaning. Several columns of values for one objective add up. */
export interface Column<Role> {
  /** `unused` keeps it on offer, and is reported as left out. */
  role: Role | "unused";
  /** Set on an unused column that looks like a cost or a limit. */
  weighty?: boolean;
  /** Its heading, as the user wrote it. */
  heading?: string;
  /** The likely values, where `low` and `high` are ranges of their own. */
  values: Area;
  low?: Area;
  high?: Area;
  /** The objective's name, for a role that belongs to one. */
  objective?: string;
  /** Set for costs in a maximised objective, and for prices in a minimised one. */
  negated?: boolean;
  product?: Key;
}

/**
 * A key that is one column names the rows of `values`, and one that is one row names its columns. So a list has
 * all its keys down the side, and a tableau has one of them across the top.
 */
export interface LaneBlock {
  of: "lanes";
  from: Key;
  to: Key;
  mode?: Key;
  columns: Column<LaneRole>[];
}

export interface SiteBlock {
  of: "sites";
  names: Key;
  /** Where the ends of lanes are `apart`: which of them these sites are. Without it, both. */
  end?: "from" | "to";
  /** Set where rows that repeat a name add up, as orders do. */
  adds?: boolean;
  columns: Column<SiteRole>[];
}

export interface NamedObjective extends Preferences {
  name: string;
  sense: Sense;
}

/** Where a network's data stand. Sites match by name across all its tables. */
export interface NetworkSetup extends Wishes {
  kind: "network";
  name: string;
  tables: (LaneBlock | SiteBlock)[];
  objectives: NamedObjective[];
  options: Options;
  /** Set where the names under "from" and under "to" are separate sites, even when they are equal. */
  apart?: boolean;
  /** For want of amounts: each site supplies or demands 1, or each that no lane reaches can supply all the demand. */
  assumed?: "oneEach" | "unlimitedSupply";
  /** The objective that is valued in km, from the coordinates. With no table of lanes, every source reaches every destination. */
  distances?: string;
}

/** The model that Solver keeps for a sheet. Its target is the objective that has no `cell`. */
export interface SolverSetup {
  kind: "solver";
  name: string;
  sheet: string;
  objectives: (NamedObjective & { cell?: Area })[];
  options: Options;
}

export type AnySetup = Setup | NetworkSetup | SolverSetup;

function laneAreas(table: LaneTable | undefined): (Area | undefined)[] {
  return [table?.values, table?.sources, table?.destinations];
}

function tableauAreas({ supply, demand, capacity, objectives }: Setup): (Area | undefined)[] {
  return [
    ...[...supply, ...demand].flatMap(({ values, names }) => [values, names]),
    ...objectives.flatMap(({ values, low, high, survival }) =>
      [values, low, high, survival].flatMap(laneAreas),
    ),
    ...laneAreas(capacity),
  ];
}

function blockAreas(block: LaneBlock | SiteBlock): (Key | undefined)[] {
  if (block.columns.every(({ role }) => role === "unused")) return [];
  return [
    ...(block.of === "lanes" ? [block.from, block.to, block.mode] : [block.names]),
    ...block.columns.flatMap(({ role, values, low, high, product }) =>
      role === "unused" ? [] : [values, low, high, product],
    ),
  ];
}

/** Every range that the setup names and that reading it looks at. A Solver model's formulas lead to more. */
export function setupAreas(setup: AnySetup): Area[] {
  if (setup.kind === "solver") return setup.objectives.flatMap(({ cell }) => cell ?? []);
  const tables = setup.kind === "network" ? setup.tables.flatMap(blockAreas) : tableauAreas(setup);
  return [...tables, setup.ruleTable, setup.scenarioTable].filter((area) => typeof area === "object");
}
