import { habitsShown } from "../fuzzy/parse";
import { DECIMAL_MARKS } from "../fuzzy/reading";
import { scan } from "../fuzzy/scan";
import { isBigM, swallowedPoints } from "../fuzzy/swallowed";
import { splitUnit } from "../fuzzy/unit";
import { forEachFilled, type Grid } from "./grid";
import { MAX_CELL_LENGTH } from "./limits";

function once<Value>(cache: Map<Grid, Value>, grid: Grid, find: (grid: Grid) => Value): Value {
  if (!cache.has(grid)) cache.set(grid, find(grid));
  return cache.get(grid)!;
}

function findHabits(grid: Grid): number {
  let habits = 0;
  forEachFilled(grid, (value) => {
    if (typeof value === "string" && value.length <= MAX_CELL_LENGTH)
      habits |= habitsShown(value) || habitsShown(splitUnit(value)?.number ?? "");
  });
  return habits;
}

/** The least and greatest of the numbers that are surely meant as they stand. */
function findExtent(grid: Grid): [number, number] {
  const extent: [number, number] = [0, 0];
  forEachFilled(grid, (value) => {
    const number = typeof value === "string" ? scan(value)?.points[0] : value;
    if (typeof number !== "number" || (number >= extent[0] && number <= extent[1])) return;
    if (!swallowedPoints(number) && !isBigM(Math.abs(number))) extent[number < 0 ? 0 : 1] = number;
  });
  return extent;
}

/** What the other cells say about a doubtful one. Nothing is looked at until there is a doubt. */
export class Surroundings {
  /** The first unit that was typed after a supply, a demand or a limit. */
  amountUnit?: { unit: string; cell: string };
  private readonly habits = new Map<Grid, number>();
  private readonly extents = new Map<Grid, [number, number]>();

  /** `grids` are all the tables that are read together. */
  constructor(private readonly grids: Grid[]) {}

  /** The table's own habits. Where it shows no decimal mark, the other tables' mark holds. */
  habitsOf(grid: Grid): number {
    const own = once(this.habits, grid, findHabits);
    if (own & DECIMAL_MARKS) return own;
    return this.grids.reduce(
      (all, other) => all | (once(this.habits, other, findHabits) & DECIMAL_MARKS),
      own,
    );
  }

  /** Whether some ordinary number of the same sign comes within a hundredth of this one. */
  hasPeer(value: number): boolean {
    return this.grids.some((grid) => once(this.extents, grid, findExtent)[value < 0 ? 0 : 1] / value >= 0.01);
  }
}
