import { showCell, type Role } from "./cell-faults";
import type { ColumnKind } from "./column-registry";
import type { DraftColumn } from "./draft";
import type { Findings } from "./findings";
import { gridCell, isBlank, locateCell, sizeOf, type Grid } from "./grid";
import { joinTriples } from "./join-triples";
import { pickNumbers, readTable, type Numbers } from "./number-table";
import { plainWord } from "./setting-registry";
import type { Surroundings } from "./surroundings";

/** Where a column's cells go: the kth entry is of cell `cells[k]` and goes to `slots[k]`, or nowhere at −1. Null is k. */
export interface Placement {
  cells: Int32Array | null;
  slots: Int32Array | null;
}

/** A column with its numbers, in the order of its cells. */
export interface ReadColumn extends Placement {
  column: DraftColumn;
  numbers: Numbers;
  /** Its low and high values, cell for cell. */
  ends?: Numbers[];
}

/** `width` is the count of products, or 1 for a column that does not differ by product. */
export function place({ grid, targets, products = -1 }: DraftColumn<unknown>, width: number): Placement {
  if (width === 1) return { cells: null, slots: targets };
  const size = sizeOf(grid);
  const productOf = (cell: number): number => (typeof products === "number" ? products : products[cell]);
  let count = 0;
  for (let cell = 0; cell < size; cell++) count += productOf(cell) < 0 ? width : 1;
  const [cells, slots] = [new Int32Array(count), new Int32Array(count)];
  for (let cell = 0, k = 0; cell < size; cell++) {
    const [target, product] = [targets ? targets[cell] : cell, productOf(cell)];
    for (let p = Math.max(0, product); p < (product < 0 ? width : product + 1); p++, k++) {
      cells[k] = cell;
      slots[k] = target < 0 ? -1 : target * width + p;
    }
  }
  return { cells, slots };
}

const SWITCH_WORDS = new Map([
  ...["yes", "y", "true", "1", "x", "✓", "open"].map((word) => [word, 1] as const),
  ...["no", "n", "false", "0", "closed"].map((word) => [word, 0] as const),
]);

function readSwitches({ grid, negated }: DraftColumn, findings: Findings): Numbers {
  const crisp = Float64Array.from({ length: sizeOf(grid) }, (_, cell) => {
    const value = gridCell(grid, cell);
    if (isBlank(value) || /^\s*\p{Pd}+\s*$/u.test(typeof value === "string" ? value : "")) return NaN;
    const word = plainWord(value);
    const state = SWITCH_WORDS.get(word);
    // Under the heading "Closed", "yes" closes a site, but so does "closed".
    if (state !== undefined) return negated && word !== "open" && word !== "closed" ? 1 - state : state;
    findings.refuse(() => ({
      code: "not-yes-or-no",
      message: `${showCell(value)} is neither yes nor no. Type TRUE or FALSE, yes or no, or leave it out.`,
      cell: locateCell(grid, cell),
    }));
    return NaN;
  });
  return { crisp, spread: null, chance: null };
}

export function readColumn(
  column: DraftColumn,
  placement: Placement,
  cell: Role | "switch",
  surroundings: Surroundings,
  findings: Findings,
): ReadColumn {
  if (cell === "switch") return { column, ...placement, numbers: readSwitches(column, findings) };
  const read = (grid: Grid, role: Role): Numbers => readTable(grid, role, surroundings, findings);
  const numbers = read(column.grid, cell);
  const ends = column.ends?.map(({ grid, cells }) =>
    pickNumbers(read(grid, cell === "rate" ? "number" : cell), cells),
  );
  if (column.heights && numbers.chance) {
    numbers.chance = null;
    findings.note({
      code: "height-ignored",
      message:
        "The number after each semicolon is a height, going by the title, and was ignored: it does not move a fuzzy number's centre.",
      cell: locateCell(column.grid, 0),
    });
  }
  return { column, ...placement, numbers, ends };
}

/** The triples that a column and its ends make. Only the cells that go somewhere need to make one. */
function joinEnds({ column, cells, slots, numbers, ends = [] }: ReadColumn, findings: Findings): Numbers {
  const { grid, role } = column;
  const likely = new Float64Array(numbers.crisp.length).fill(NaN);
  const lines = [ends[0], numbers, ends[1]];
  const isAmount = role === "supply" || role === "demand";
  for (let k = 0; k < (slots ?? likely).length; k++) {
    const cell = cells ? cells[k] : k;
    if ((slots && slots[k] < 0) || lines.every(({ crisp }) => Number.isNaN(crisp[cell]))) continue;
    likely[cell] = numbers.crisp[cell];
    lines.forEach(({ crisp, spread }, level) => {
      const line = level === 1 ? { grid, cells: null } : column.ends![level >> 1];
      const own = line.cells ? line.cells[cell] : cell;
      const isMissing = Number.isNaN(crisp[cell]);
      // A blank amount has been refused already, unless blanks are allowed.
      if (
        isMissing ? isAmount && !line.grid.isSpacer?.(own) : !spread || spread.low[cell] === spread.high[cell]
      )
        return;
      findings.refuse(() => {
        const value = own < 0 ? null : gridCell(line.grid, own);
        const found =
          value === null ? "There is no number here" : `${showCell(value)} is not one plain number`;
        const message = `${found}. Give one number each for low, likely and high${isAmount ? "" : ", or leave out the likely one"}.`;
        return { code: "incomplete-triple", message, cell: locateCell(line.grid, Math.max(0, own)) };
      });
    });
  }
  const points = [ends[0].crisp, likely, ends[1].crisp];
  // The optimistic supply is the high one, and may stand first.
  if (isAmount && !points[0].some((amount, cell) => amount < points[2][cell])) points.reverse();
  return { ...numbers, ...joinTriples(points, (cell) => locateCell(grid, cell), findings) };
}

export function negate({ crisp, spread, ...rest }: Numbers): Numbers {
  const minus = (values: Float64Array): Float64Array => values.map((value) => 0 - value);
  return {
    ...rest,
    crisp: minus(crisp),
    spread: spread && {
      ...spread,
      low: minus(spread.high),
      likely: minus(spread.likely),
      high: minus(spread.low),
    },
  };
}

/** What the column's cells stand for, once their ends are joined to them and their sign is turned. */
export function finishColumn(read: ReadColumn, kind: ColumnKind, findings: Findings): ReadColumn {
  const numbers = read.ends ? joinEnds(read, findings) : read.numbers;
  const turned = read.column.negated && (kind.cell === "rate" || kind.cell === "charge");
  return { ...read, ends: undefined, numbers: turned ? negate(numbers) : numbers };
}
