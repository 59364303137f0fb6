import { buildModel } from "../model/build-model";
import { Findings } from "../model/findings";
import { locateCell } from "../model/grid";
import type { Model } from "../model/model";
import { defaultNames, nameKey, objectiveName, type Side } from "../model/names";
import { checkObjectives, checkSettings, checkSize } from "../model/settings";
import { tableauDraft, type LaneCells } from "../model/tableau-draft";
import { quote } from "../model/wording";
import { areaAddress } from "../cells/address";
import type { Book } from "../cells/book";
import { setupAreas, type LaneTable, type Setup } from "./setup";
import { findSheet, gridOf, missingSheet } from "./areas";
import { TableMatcher } from "./match-tables";
import { namesIn, Sites } from "./site-names";

const SIDES = {
  source: { amounts: "supply", names: "sources" },
  destination: { amounts: "demand", names: "destinations" },
} as const;

function laneTables({ objectives, capacity }: Setup): LaneTable[] {
  const tables = objectives.flatMap(({ values, low, high, survival }) => [values, low, high, survival]);
  return [...tables, capacity].filter((table) => table !== undefined);
}

/** Refuses a setup that is unfinished, too large or points at no sheet, before any cell is read. */
function checkOutline(book: Book, setup: Setup, findings: Findings): void {
  const lacks = (message: string): void => findings.refuse(() => ({ code: "unfinished", message }));
  checkSize(setup.objectives.length, "objectives");
  if (setup.objectives.length === 0) lacks("There is no objective yet. Pick a table of costs or profits.");
  if (setup.supply.length === 0) lacks('No supplies are given. Pick their cells, or head them "Supply".');
  if (setup.demand.length === 0) lacks('No demands are given. Pick their cells, or head them "Demand".');
  for (const { name, low, high } of setup.objectives) {
    if (!low === !high) continue;
    lacks(
      `${quote(name)} has a table of ${low ? "low values but none of high" : "high values but none of low"} ones. Pick both, or neither.`,
    );
  }
  for (const { sheet } of setupAreas(setup))
    if (!findSheet(book, sheet)) findings.refuse(() => missingSheet(sheet));
  findings.throwIfRefused();
  for (const { values } of [...setup.supply, ...setup.demand, ...laneTables(setup)]) {
    const { height, width } = gridOf(book, values);
    checkSize(height * width, "lanes", areaAddress(values));
  }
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
    if (!/^(?:sub-? ?total\b.*|(?:.+ )?totals?)$/.test(key)) return;
    const message = `${quote(name)} would be read as a ${side}. Move totals out of the table, or rename it if it is one.`;
    findings.refuse(() => ({ code: "total-as-site", message, cell: locateCell(grid, cell) }));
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

/** Reads the cells that a setup points at. Throws an InputError with every fault. */
export function readModel(book: Book, setup: Setup): Model {
  const findings = new Findings();
  checkOutline(book, setup, findings);
  const named = setup.objectives.map((objective, p) => ({
    ...objective,
    name: objectiveName(objective.name, p),
  }));
  checkSettings(named, setup.options, findings);
  checkObjectives(named, () => undefined, findings);

  const sources = sitesOf(book, setup, "source", findings);
  const destinations = sitesOf(book, setup, "destination", findings);
  const matcher = new TableMatcher(book, sources, destinations, findings);
  const lists = laneTables(setup).filter(({ layout }) => layout === "list");
  const [froms, tos] = [lists.map((list) => list.sources), lists.map((list) => list.destinations)];
  const optional = (table: LaneTable | undefined, whole: boolean): LaneCells | undefined =>
    table && matcher.lanes(table, whole);
  const draft = tableauDraft({
    sources: sources.names,
    destinations: destinations.names,
    supply: setup.supply.map((table) => matcher.amounts(table, sources, froms)),
    demand: setup.demand.map((table) => matcher.amounts(table, destinations, tos)),
    objectives: named.map((objective) => ({
      ...objective,
      values: matcher.lanes(objective.values, true),
      low: optional(objective.low, true),
      high: optional(objective.high, true),
      survival: optional(objective.survival, false),
    })),
    capacity: optional(setup.capacity, false),
  });
  return buildModel({ ...draft, options: setup.options, rules: [], scenarios: [] }, findings);
}
