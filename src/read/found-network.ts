import { sameArea } from "./areas";
import type { Area } from "../cells/book";
import type {
  Column,
  Key,
  LaneBlock,
  LaneRole,
  LaneTable,
  NetworkSetup,
  ObjectiveSetup,
  Setup,
  SiteBlock,
  SiteRole,
  SiteTable,
} from "./setup";

// A network as the finder leaves it and the user edits it, and the two forms of setup that it becomes.
// Its key is "" where a table has no names; only a tableau's setup can read such a table, by position.

export interface FoundColumn<Role = LaneRole | SiteRole> extends Column<Role> {
  /** Why it is unused. */
  why?: string;
  /** Set where its numbers are accounted for, though not read: an earlier plan, the parts of a total, a copy. */
  explained?: boolean;
}

export interface FoundLanes extends LaneBlock {
  layout?: LaneTable["layout"];
  columns: FoundColumn<LaneRole>[];
}

export interface FoundSites extends SiteBlock {
  columns: FoundColumn<SiteRole>[];
}

export type FoundBlock = FoundLanes | FoundSites;

export interface FoundNetwork extends NetworkSetup {
  tables: FoundBlock[];
  /** Set where goods go straight from sources to destinations, and each table has all of its side. */
  twoSided?: boolean;
  /** Set where the supplies fall short of the demands. */
  scarce?: boolean;
}

export function omit<Whole extends object, Name extends keyof Whole>(
  whole: Whole,
  ...names: Name[]
): Omit<Whole, Name> {
  const rest = { ...whole };
  for (const name of names) delete rest[name];
  return rest;
}

export function columnsOf({
  tables,
}: Pick<FoundNetwork, "tables">): { block: FoundBlock; column: FoundColumn }[] {
  return tables.flatMap((block) => block.columns.map((column) => ({ block, column })));
}

export function isNamed(block: FoundBlock): boolean {
  return block.of === "lanes" ? block.from !== "" && block.to !== "" : block.names !== "";
}

/** Whether some table that is in use can only be read by position. */
export function isPositional(network: Pick<FoundNetwork, "tables">): boolean {
  return columnsOf(network).some(({ block, column }) => column.role !== "unused" && !isNamed(block));
}

export const TABLEAU_ROLES = {
  lanes: ["values", "survival", "capacity", "unused"],
  sites: ["supply", "demand", "unused"],
};

/** The setup of a network, without what only the finder needs. */
export function networkSetup(network: FoundNetwork): NetworkSetup {
  const tables = network.tables.map((block) => ({
    ...(block.of === "lanes" ? omit(block, "layout") : network.apart ? block : omit(block, "end")),
    columns: block.columns.flatMap((column) => (column.explained ? [] : omit(column, "why"))),
  })) as NetworkSetup["tables"];
  return {
    ...omit(network, "twoSided", "scarce"),
    tables: tables.filter(({ columns }) => columns.length > 0),
  };
}

function areaOf(key: Key): Area | undefined {
  return typeof key === "string" ? undefined : key;
}

function laneTable({ from, to, layout }: FoundLanes, values: Area): LaneTable {
  const [sources, destinations] = [areaOf(from), areaOf(to)];
  return { layout: layout!, values, ...(sources && { sources }), ...(destinations && { destinations }) };
}

/** A tableau's low, likely and high amounts are one range, with the likely ones in the middle. */
function amountsArea({ values, low, high }: FoundColumn): Area | undefined {
  if (!low || !high) return values;
  const [down, across] = low.top === values.top ? [0, 1] : [1, 0];
  const [before, after] = [-1, 1].map((by) => ({
    ...values,
    top: values.top + by * down,
    left: values.left + by * across,
  }));
  const isBetween = [before, after].every((area) => sameArea(area, low) || sameArea(area, high));
  return isBetween
    ? { ...before, height: values.height + 2 * down, width: values.width + 2 * across }
    : undefined;
}

export function fitsTableau(block: FoundBlock, column: FoundColumn): boolean {
  if (column.role === "unused") return true;
  if (!TABLEAU_ROLES[block.of].includes(column.role) || column.negated || column.product) return false;
  if (block.of === "sites") return !block.adds && !!amountsArea(column);
  return !!block.layout && !block.mode && (column.role === "values" || !column.low);
}

/** The same model as a tableau's setup, which the first release can read too; undefined if it does not fit. */
export function tableauSetup(network: FoundNetwork): Setup | undefined {
  const { twoSided, assumed, distances, ...shared } = omit(network, "kind", "tables", "apart", "scarce");
  const all = columnsOf(network);
  if (!twoSided || assumed || distances || !all.every(({ block, column }) => fitsTableau(block, column)))
    return undefined;
  const lanes = (role: LaneRole, objective?: string): { block: FoundLanes; column: FoundColumn }[] =>
    all.flatMap(({ block, column }) =>
      block.of === "lanes" && column.role === role && column.objective === objective ? { block, column } : [],
    );
  const amounts = (role: SiteRole): SiteTable[] =>
    all.flatMap(({ block, column }) => {
      if (block.of !== "sites" || column.role !== role) return [];
      const names = areaOf(block.names);
      return { values: amountsArea(column)!, ...(names && { names }) };
    });

  const objectives: ObjectiveSetup[] = [];
  for (const objective of network.objectives) {
    const [values, chances] = [lanes("values", objective.name), lanes("survival", objective.name)];
    if (values.length !== 1 || chances.length > 1) return undefined;
    const [{ block, column }] = values;
    objectives.push({
      ...objective,
      values: laneTable(block, column.values),
      ...(column.low && { low: laneTable(block, column.low) }),
      ...(column.high && { high: laneTable(block, column.high) }),
      ...(chances[0] && { survival: laneTable(chances[0].block, chances[0].column.values) }),
    });
  }
  const [capacity, ...more] = lanes("capacity").map(({ block, column }) => laneTable(block, column.values));
  if (more.length > 0) return undefined;
  return {
    ...shared,
    supply: amounts("supply"),
    demand: amounts("demand"),
    objectives,
    ...(capacity && { capacity }),
  };
}

export function foundLanes(
  { layout, sources, destinations }: LaneTable,
  columns: FoundLanes["columns"],
): FoundLanes {
  return { of: "lanes", layout, from: sources ?? "", to: destinations ?? "", columns };
}

function foundSites({ values, names }: SiteTable, role: "supply" | "demand"): FoundSites {
  const isDeep = names && values.height * values.width === 3 * names.height * names.width;
  const [low, likely, high] = [0, 1, 2].map((k) =>
    names?.height === values.height && values.width === 3
      ? { ...values, left: values.left + k, width: 1 }
      : { ...values, top: values.top + k, height: 1 },
  );
  const column = isDeep ? { role, values: likely, low, high } : { role, values };
  return { of: "sites", names: names ?? "", end: role === "supply" ? "from" : "to", columns: [column] };
}

/** A tableau's setup as a network, so that its ranges can take any role. */
export function asNetwork({ supply, demand, capacity, objectives, ...shared }: Setup): FoundNetwork {
  const lanes = objectives.flatMap(({ name, values, low, high, survival }) => {
    const levels = low && high && { low: low.values, high: high.values };
    return [
      foundLanes(values, [
        { role: "values", heading: name, objective: name, values: values.values, ...levels },
      ]),
      ...(survival
        ? [foundLanes(survival, [{ role: "survival", objective: name, values: survival.values }])]
        : []),
    ];
  });
  return {
    ...shared,
    kind: "network",
    tables: [
      ...lanes,
      ...(capacity ? [foundLanes(capacity, [{ role: "capacity", values: capacity.values }])] : []),
      ...supply.map((table) => foundSites(table, "supply")),
      ...demand.map((table) => foundSites(table, "demand")),
    ],
    objectives: objectives.map((objective) => omit(objective, "values", "low", "high", "survival")),
    apart: true,
    twoSided: true,
  };
}
