import type { LaneRole } from "./column-registry";
import type { Draft, DraftColumn, DraftObjective } from "./draft";
import { sizeOf, type Grid } from "./grid";
import type { LaneIndex } from "./lane-index";
import { invert, pickIndices, steps } from "./lane-order";
import { saysHeight } from "./names";

export interface LaneCells {
  grid: Grid;
  index: LaneIndex;
}

export interface SiteCells {
  grid: Grid;
  /** The cell of each site, −1 where it has none. */
  cells: Int32Array;
  /** The low and the high amounts, where these are the likely ones of three lines. */
  ends?: [SiteCells, SiteCells];
}

export interface Tableau {
  sources: string[];
  destinations: string[];
  /** The first table counts; any others must agree with it. */
  supply: SiteCells[];
  demand: SiteCells[];
  capacity?: LaneCells;
  objectives: (DraftObjective & {
    values: LaneCells;
    low?: LaneCells;
    high?: LaneCells;
    survival?: LaneCells;
  })[];
}

function amountColumn<Role>(
  role: Role,
  { grid, cells, ends }: SiteCells,
  firstSite: number,
): DraftColumn<Role> {
  const sites = invert(cells, sizeOf(grid));
  return {
    role,
    grid,
    targets: sites.map((site) => (site < 0 ? -1 : firstSite + site)),
    ends: ends?.map((end) => ({ grid: end.grid, cells: pickIndices(end.cells, sites) })),
  };
}

/** A tableau is the network whose sources and destinations are separate sites. Its lanes are those of its first table. */
export function tableauDraft(tableau: Tableau): Omit<Draft, "options" | "rules" | "scenarios"> {
  const { sources, destinations, objectives, capacity } = tableau;
  const lanes = objectives[0].values.index.lanes(sources.length);
  // Tables that are laid out alike share an index.
  const known = new Map<LaneIndex, Int32Array | null>();
  const targetsOf = ({ grid, index }: LaneCells): Int32Array | null => {
    if (!known.has(index)) {
      const cells = index.cellsOf(lanes, sources.length);
      known.set(index, cells && invert(cells, sizeOf(grid)));
    }
    return known.get(index) ?? null;
  };
  const column = (
    role: LaneRole,
    table: LaneCells | undefined,
    objective?: number,
  ): DraftColumn<LaneRole>[] =>
    table ? [{ role, grid: table.grid, targets: targetsOf(table), objective }] : [];
  const laneColumns = objectives.flatMap(({ name, values, low, high, survival }, p) => {
    const ends = [low, high]
      .filter((end) => end !== undefined)
      .map(({ grid, index }) => {
        const [own, targets] = [index.cellsOf(lanes, sources.length), targetsOf(values)];
        return { grid, cells: targets ? pickIndices(own ?? steps(lanes.from.length), targets) : own };
      });
    const [rates] = column("values", values, p);
    return [
      { ...rates, heights: saysHeight(name), ...(low && { ends }) },
      ...column("survival", survival, p),
    ];
  });
  return {
    form: { sourceCount: sources.length },
    sites: [...sources, ...destinations],
    products: [],
    modes: [],
    lanes,
    siteColumns: [
      ...tableau.supply.map((table) => amountColumn("supply" as const, table, 0)),
      ...tableau.demand.map((table) => amountColumn("demand" as const, table, sources.length)),
    ],
    laneColumns: [...laneColumns, ...column("capacity", capacity)],
    objectives,
  };
}
