import { nameKey, objectiveName } from "../../model/names";
import type { Options, ProblemChange } from "../../model/problem";
import type { AnySetup, LaneTable, NamedObjective, ObjectiveSetup, Setup } from "../../read/setup";
import type { Answer } from "../../worker/tasks";

/** Changes are functions of the value as it then stands, so that they do not undo a co-author's. */
export type Edit<T> = (change: (old: T) => T) => void;

/** Edits that apply only while the model is of the kind of `setup`: a co-author may have widened it. */
export function editOf<Kind extends AnySetup>(setup: Kind, edit: Edit<AnySetup>): Edit<Kind> {
  return (change) => edit((old) => (old.kind === setup.kind ? change(old as Kind) : old));
}

export function isFinished(setup: AnySetup): boolean {
  if (setup.objectives.length === 0) return false;
  return setup.kind !== undefined || (setup.supply.length > 0 && setup.demand.length > 0);
}

export function withOptions(setup: AnySetup, options: Options): AnySetup {
  return { ...setup, options: { ...setup.options, ...options } };
}

/** Changes what every kind of objective has, by what `change` gives for each. */
export function withEachObjective<Kind extends AnySetup>(
  setup: Kind,
  change: (objective: NamedObjective) => Partial<NamedObjective>,
): Kind {
  return {
    ...setup,
    objectives: setup.objectives.map((objective) => ({ ...objective, ...change(objective) })),
  };
}

/** A scenario's changes know an objective by its name. Without a new `name` they go, as the objective has. */
export function withChangesOf<Kind extends AnySetup>(setup: Kind, old: string, name?: string): Kind {
  if (setup.kind === "solver" || !setup.scenarios || name === old) return setup;
  const follow = (change: ProblemChange): ProblemChange[] => {
    if (nameKey(change.what) !== nameKey(old)) return [change];
    return name === undefined ? [] : [{ ...change, what: name }];
  };
  const scenarios = setup.scenarios.map((each) => ({ ...each, changes: each.changes.flatMap(follow) }));
  return { ...setup, scenarios: scenarios.filter(({ changes }) => changes.length > 0) };
}

/** A network's columns know their objective by its name. */
export function withObjectiveName<Kind extends AnySetup>(setup: Kind, old: string, name: string): Kind {
  const renamed = withEachObjective(withChangesOf(setup, old, name), (objective) =>
    objective.name === old ? { name } : {},
  );
  if (setup.kind !== "network") return renamed;
  const tables = setup.tables.map((table) => ({
    ...table,
    columns: table.columns.map((column) =>
      column.objective === old ? { ...column, objective: name } : column,
    ),
  }));
  return { ...renamed, tables, ...(setup.distances === old && { distances: name }) };
}

/** Finds an objective by its name, since a co-author may have added or removed one ahead of it. */
function placeOf({ objectives }: Setup, name: string, seenAt: number): number {
  return objectives[seenAt]?.name === name ? seenAt : objectives.findIndex((other) => other.name === name);
}

/** Replaces an objective by those that `change` gives: one to edit it, none to remove it. */
export function withObjective(
  setup: Setup,
  name: string,
  seenAt: number,
  change: (old: ObjectiveSetup) => ObjectiveSetup[],
): Setup {
  const place = placeOf(setup, name, seenAt);
  if (place < 0) return setup;
  const old = setup.objectives[place];
  const fresh = change(old);
  const changed = {
    ...withChangesOf(setup, old.name, fresh[0]?.name),
    objectives: setup.objectives.flatMap((other) => (other === old ? fresh : other)),
  };
  return fresh[0] && fresh[0].values.layout !== old.values.layout
    ? withMarginsTurned(changed, fresh[0].values)
    : changed;
}

export function checkName(name: string, others: string[]): string | undefined {
  if (name === "") return "Type a name.";
  return others.some((other) => other.toLowerCase() === name.toLowerCase())
    ? "That name is taken. Type another."
    : undefined;
}

/** The wish if it is free, or else the first free one of "wish 2", "wish 3" and so on. */
export function freeName(wish: string, others: string[]): string {
  let name = wish;
  for (let count = 2; checkName(name, others); count++) name = `${wish} ${count}`;
  return name;
}

/** Turning a table on its side also turns its row names into the other kind of site. */
export function withLayout(table: LaneTable, layout: LaneTable["layout"]): LaneTable {
  const turned = layout !== table.layout && layout !== "list" && table.layout !== "list";
  return turned
    ? { ...table, layout, sources: table.destinations, destinations: table.sources }
    : { ...table, layout };
}

/** Adds a picked table as an objective. Its margins give the supply and the demand, where the model lacks them. */
export function withNewObjective(
  setup: Setup,
  { table, title, sense, supply, demand }: Answer<"pickLanes">,
): Setup {
  const taken = setup.objectives.map(({ name }) => name);
  const name = freeName(objectiveName(title, taken.length), taken);
  return {
    ...setup,
    supply: setup.supply.length === 0 && supply ? [supply] : setup.supply,
    demand: setup.demand.length === 0 && demand ? [demand] : setup.demand,
    objectives: [...setup.objectives, { name, sense, values: table }],
  };
}

/** When a table is turned on its side, margins that bear its names change roles with them. */
function withMarginsTurned(setup: Setup, { sources, destinations }: LaneTable): Setup {
  const { supply, demand } = setup;
  const crossed =
    JSON.stringify([supply[0]?.names, demand[0]?.names]) === JSON.stringify([destinations, sources]);
  return sources && destinations && crossed ? { ...setup, supply: demand, demand: supply } : setup;
}
