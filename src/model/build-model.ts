import { buildObjective } from "./build-objective";
import { notANumber, type Role } from "./cell-faults";
import type { Draft, LaneCells, SiteCells } from "./draft";
import type { Findings } from "./findings";
import { locateCell, type Grid } from "./grid";
import { joinTriples } from "./join-triples";
import { onLanes, openLanes, type LaneNumbers, type ReadLanes } from "./lane-numbers";
import type { Estimates, Model } from "./model";
import { isDash, pickNumbers, readTable, type Numbers } from "./number-table";
import { withDefaults } from "./settings";
import { Surroundings } from "./surroundings";
import { quote } from "./wording";

function gridsOf({ supply, demand, capacity, objectives }: Draft): Grid[] {
  const laneTables = objectives.flatMap(({ values, low, high, survival }) => [values, low, high, survival]);
  const siteTables = [...supply, ...demand].flatMap((table) => [table, ...(table.ends ?? [])]);
  return [...siteTables, ...laneTables, capacity].flatMap((table) => table?.grid ?? []);
}

function locateSite({ grid, cells }: SiteCells, site: number): string {
  return locateCell(grid, cells?.[site] ?? site);
}

/** One table's amounts, from one line of cells or from three. */
function amountsIn(table: SiteCells, read: (grid: Grid) => Numbers, findings: Findings): Estimates {
  const readLine = ({ grid, cells }: SiteCells): Numbers => pickNumbers(read(grid), cells);
  if (!table.ends) return readLine(table);
  const points = [table.ends[0], table, table.ends[1]].map((line) => {
    const { crisp, spread } = readLine(line);
    spread?.low.forEach((low, site) => {
      if (!(low < spread.high[site])) return;
      const message = "This is not one plain number. Give the site one each for low, likely and high.";
      findings.refuse(() => ({ code: "incomplete-triple", message, cell: locateSite(line, site) }));
    });
    return crisp;
  });
  // The optimistic supply is the high one, and may stand first.
  if (points[0].every((amount, site) => amount >= points[2][site])) points.reverse();
  return joinTriples(points, (site) => locateSite(table, site), findings);
}

/** The first table's amounts, once any repeats of it are seen to agree. */
function readAmounts(
  tables: SiteCells[],
  names: string[],
  role: "supply" | "demand",
  read: (grid: Grid, role: Role) => Numbers,
  findings: Findings,
): Estimates {
  const amounts = tables.map((table) => amountsIn(table, (grid) => read(grid, role), findings));
  const { crisp, spread } = amounts[0];
  amounts.forEach((repeat, table) =>
    repeat.crisp.forEach((amount, site) => {
      if (!(Math.abs(amount - crisp[site]) > 1e-9 * crisp[site])) return;
      findings.refuse(() => ({
        code: "amounts-disagree",
        message: `The ${role} of ${quote(names[site])} is ${amount} here but ${crisp[site]} at ${locateSite(tables[0], site)}. Make them agree, or give it only once.`,
        cell: locateSite(tables[table], site),
      }));
    }),
  );
  return { crisp, spread };
}

function capacityOf(table: LaneNumbers, findings: Findings): Estimates | null {
  const capacity = table.crisp.map((limit, lane) => {
    if (!Number.isNaN(limit)) return limit;
    // On an open lane a dash could mean either no room or no limit.
    const content = table.contentOf(lane);
    if (isDash(content))
      findings.refuse(() => ({ ...notANumber(content, "capacity"), cell: table.locate(lane) }));
    return Infinity;
  });
  return capacity.some(Number.isFinite) ? { crisp: capacity, spread: table.spread } : null;
}

/** Reads a draft's cells. Throws an InputError with every fault, those already in `findings` included. */
export function buildModel(draft: Draft, findings: Findings): Model {
  const surroundings = new Surroundings(gridsOf(draft));
  const read = (grid: Grid, role: Role): Numbers => readTable(grid, role, surroundings, findings);
  const readLanes = (table: LaneCells, role: Role): ReadLanes => ({
    ...table,
    numbers: read(table.grid, role),
  });

  const { sources, destinations } = draft;
  const supply = readAmounts(draft.supply, sources, "supply", read, findings);
  const demand = readAmounts(draft.demand, destinations, "demand", read, findings);
  const tables = draft.objectives.map(({ values, low, high, survival }) => ({
    low: low && readLanes(low, "number"),
    values: readLanes(values, "rate"),
    high: high && readLanes(high, "number"),
    survival: survival && readLanes(survival, "chance"),
  }));
  const capacities = draft.capacity && readLanes(draft.capacity, "capacity");

  const options = withDefaults(draft.options);
  const ends = openLanes(tables.map(({ values }) => values));
  const capacity = capacities ? capacityOf(onLanes(capacities, ends), findings) : null;
  const objectives = draft.objectives.map((objective, p) =>
    buildObjective(objective, tables[p], ends, options.probability, findings),
  );
  findings.throwIfRefused();
  const siteCount = sources.length + destinations.length;
  return {
    kind: "network",
    products: [],
    modes: [],
    sites: {
      names: [...sources, ...destinations],
      supply: placed(supply, 0, siteCount),
      demand: placed(demand, sources.length, siteCount),
      ...{ capacity: null, minimum: null, minimumIfUsed: null, open: null, singleSource: null },
      ...{ latitude: null, longitude: null },
    },
    lanes: {
      ...ends,
      from: ends.source,
      to: ends.destination.map((destination) => destination + sources.length),
      ...{ mode: null, ids: null, barred: null, capacity, minimum: null, minimumIfUsed: null },
    },
    tableau: { sourceCount: sources.length },
    objectives,
    rules: [],
    scenarios: [],
    options,
    notices: findings.notices,
    ...{ sources, destinations, supply, demand },
  };
}

/** The amounts of some sites that stand together from `first` on, among all the sites. */
function placed({ crisp, spread }: Estimates, first: number, siteCount: number): Estimates {
  const among = (amounts: Float64Array): Float64Array => {
    const all = new Float64Array(siteCount).fill(NaN);
    all.set(amounts, first);
    return all;
  };
  return {
    crisp: among(crisp),
    spread: spread && { low: among(spread.low), likely: among(spread.likely), high: among(spread.high) },
  };
}
