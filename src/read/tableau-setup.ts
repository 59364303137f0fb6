import type { DraftObjective } from "../model/draft";
import type { Findings } from "../model/findings";
import { locateCell, sizeOf } from "../model/grid";
import { defaultNames, nameKey, type Side } from "../model/names";
import { checkSize } from "../model/settings";
import { tableauDraft, type LaneCells } from "../model/tableau-draft";
import { quote } from "../model/wording";
import { areaAddress } from "../cells/address";
import type { Book } from "../cells/book";
import type { LaneTable, Setup } from "./setup";
import { gridOf } from "./areas";
import { TableMatcher } from "./match-tables";
import { namesIn, refuseTotal, Sites } from "./site-names";

const SIDES = {
  source: { amounts: "supply", names: "sources" },
  destination: { amounts: "demand", names: "destinations" },
} as const;

function laneTables({ objectives, capacity }: Setup): LaneTable[] {
  const tables = objectives.flatMap(({ values, low, high, survival }) => [values, low, high, survival]);
  return [...tables, capacity].filter((table) => table !== undefined);
}

/** What a tableau's setup lacks, as sentences. */
export function tableauLacks({ supply, demand, objectives }: Setup): string[] {
  const lopsided = objectives.filter(({ low, high }) => !low !== !high);
  return [
    supply.length === 0 && 'No supplies are given. Pick their cells, or head them "Supply".',
    demand.length === 0 && 'No demands are given. Pick their cells, or head them "Demand".',
    ...lopsided.map(
      ({ name, low }) =>
        `${quote(name)} has a table of ${low ? "low values but none of high" : "high values but none of low"} ones. Pick both, or neither.`,
    ),
  ].filter((lack) => lack !== false);
}

/** The sites as the first tableau names them; else as the amounts or a later tableau do; else numbered. */
function sitesOf(book: Book, setup: Setup, side: Side, findings: Findings): Sites {
  const amounts = setup[SIDES[side].amounts];
  const tables = setup.objectives.map(({ values }) => values);
  const [first, ...later] = tables.map((table) =>
    table.layout === "list" ? undefined : table[SIDES[side].names],
  );
  const area = [first, ...amounts.map(({ names }) => names), ...later].find((names) => names !== undefined);
  if (!area) {
    const { height, width } = gridOf(book, amounts[0].values);
    if (tables.some(({ layout }) => layout === "list")) {
      const message = `A lane list is matched to the ${SIDES[side].amounts} by name. Pick these cells together with their names.`;
      findings.refuse(() => ({ code: "missing-name", message, cell: areaAddress(amounts[0].values) }));
      findings.throwIfRefused();
    }
    return new Sites(side, defaultNames(side, height * width), areaAddress(amounts[0].values));
  }
  const grid = gridOf(book, area);
  checkSize(grid.height * grid.width, "lanes", areaAddress(area));
  const names = new Map<string, string>();
  namesIn(grid).forEach((name, cell) => {
    const key = nameKey(name);
    if (key === "" || names.has(key)) return;
    names.set(key, name);
    refuseTotal(name, side, locateCell(grid, cell), findings);
  });
  if (names.size === 0) {
    findings.refuse(() => ({
      code: "missing-name",
      message: `No ${side} is named here. Type the names.`,
      cell: areaAddress(area),
    }));
  }
  return new Sites(side, [...names.values()], areaAddress(area));
}

/** Matches a tableau's tables to its sources and destinations. */
export function matchTableau(
  book: Book,
  setup: Setup,
  objectives: DraftObjective[],
  findings: Findings,
): ReturnType<typeof tableauDraft> {
  for (const { values } of [...setup.supply, ...setup.demand, ...laneTables(setup)])
    checkSize(sizeOf(gridOf(book, values)), "lanes", areaAddress(values));
  const sources = sitesOf(book, setup, "source", findings);
  const destinations = sitesOf(book, setup, "destination", findings);
  const matcher = new TableMatcher(book, sources, destinations, findings);
  const lists = laneTables(setup).filter(({ layout }) => layout === "list");
  const [froms, tos] = [lists.map((list) => list.sources), lists.map((list) => list.destinations)];
  const optional = (table: LaneTable | undefined, whole: boolean): LaneCells | undefined =>
    table && matcher.lanes(table, whole);
  return tableauDraft({
    sources: sources.names,
    destinations: destinations.names,
    supply: setup.supply.map((table) => matcher.amounts(table, sources, froms)),
    demand: setup.demand.map((table) => matcher.amounts(table, destinations, tos)),
    objectives: setup.objectives.map((objective, p) => ({
      ...objectives[p],
      values: matcher.lanes(objective.values, true),
      low: optional(objective.low, true),
      high: optional(objective.high, true),
      survival: optional(objective.survival, false),
    })),
    capacity: optional(setup.capacity, false),
  });
}
