import { buildObjective } from "./build-objective";
import { notANumber, type Role } from "./cell-faults";
import type { Draft, LaneCells, SiteCells } from "./draft";
import type { Findings } from "./findings";
import { locateCell, type Grid } from "./grid";
import { onLanes, openLanes, type LaneNumbers, type ReadLanes } from "./lane-numbers";
import type { Estimates, Model } from "./model";
import { isDash, pickNumbers, readTable, type Numbers } from "./number-table";
import { withDefaults } from "./settings";
import { Surroundings } from "./surroundings";
import { quote } from "./wording";

function gridsOf({ supply, demand, capacity, objectives }: Draft): Grid[] {
  const laneTables = objectives.flatMap(({ values, low, high, survival }) => [values, low, high, survival]);
  return [...supply, ...demand, ...laneTables, capacity].flatMap((table) => table?.grid ?? []);
}

/** The first table's amounts, once any repeats of it are seen to agree. */
function readAmounts(
  tables: SiteCells[],
  names: string[],
  role: "supply" | "demand",
  read: (grid: Grid, role: Role) => Numbers,
  findings: Findings,
): Estimates {
  const amounts = tables.map(({ grid, cells }) => pickNumbers(read(grid, role), cells));
  const locate = (table: number, site: number): string =>
    locateCell(tables[table].grid, tables[table].cells?.[site] ?? site);
  const { crisp, spread } = amounts[0];
  amounts.forEach((repeat, table) =>
    repeat.crisp.forEach((amount, site) => {
      if (!(Math.abs(amount - crisp[site]) > 1e-9 * crisp[site])) return;
      findings.refuse(() => ({
        code: "amounts-disagree",
        message: `The ${role} of ${quote(names[site])} is ${amount} here but ${crisp[site]} at ${locate(0, site)}. Make them agree, or give it only once.`,
        cell: locate(table, site),
      }));
    }),
  );
  return { crisp, spread };
}

function capacityOf(table: LaneNumbers, findings: Findings): Float64Array | null {
  const capacity = table.crisp.map((limit, lane) => {
    if (!Number.isNaN(limit)) return limit;
    // On an open lane a dash could mean either no room or no limit.
    const content = table.contentOf(lane);
    if (isDash(content))
      findings.refuse(() => ({ ...notANumber(content, "capacity"), cell: table.locate(lane) }));
    return Infinity;
  });
  return capacity.some(Number.isFinite) ? capacity : null;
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
  const lanes = { ...ends, capacity };
  return { sources, destinations, supply, demand, lanes, objectives, options, notices: findings.notices };
}
