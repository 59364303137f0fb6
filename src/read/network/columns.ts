import { COLUMNS, type ColumnKind } from "../../model/column-registry";
import type { DraftColumn } from "../../model/draft";
import type { Findings } from "../../model/findings";
import { gridCell, isBlank, locateCell, sizeOf, type Grid } from "../../model/grid";
import { forEachRepeat } from "../../model/lane-order";
import { NameFinder } from "../../model/name-finder";
import { saysHeight } from "../../model/names";
import { place } from "../../model/read-column";
import { checkSize } from "../../model/settings";
import { quote } from "../../model/wording";
import { areaAddress } from "../../cells/address";
import type { Book } from "../../cells/book";
import { gridOf } from "../areas";
import type { Column, LaneBlock, SiteBlock } from "../setup";
import { idsOf, Names, readKey, refuseUnnamed } from "./keys";

export type Block = LaneBlock | SiteBlock;

/** A column on its way to the draft, with what the setup said of it. */
export interface Matched<Role> extends DraftColumn<Role> {
  targets: Int32Array;
  block: Block;
  heading?: string;
}

export function usedColumns<Role>({
  columns,
}: {
  columns: Column<Role>[];
}): (Column<Role> & { role: Role })[] {
  return columns.filter((column): column is Column<Role> & { role: Role } => column.role !== "unused");
}

export function kindOf({ of }: Block, role: string): ColumnKind {
  return (COLUMNS[of] as Record<string, ColumnKind>)[role];
}

export function isFilled(grid: Grid, cell: number): boolean {
  return !isBlank(gridCell(grid, cell));
}

/** Gives a setup's columns their objectives, their products, and their low and high values. */
export class ColumnReader {
  private readonly products = new Names();
  private readonly objectives: NameFinder;
  /** The products that some site supplies or needs; any other name is a slip. */
  readonly productNames: string[];

  constructor(
    private readonly book: Book,
    blocks: Block[],
    private readonly objectiveNames: string[],
    private readonly findings: Findings,
  ) {
    this.objectives = new NameFinder(objectiveNames, "objective");
    for (const block of blocks) {
      for (const { role, product, values } of usedColumns<string>(block)) {
        if (product === undefined || kindOf(block, role).byProduct !== "named") continue;
        readKey(book, product, this.products, values);
      }
    }
    this.productNames = [...this.products.names];
  }

  /** One for each objective, where it is a table of chances that names none. */
  read<Role extends string>(
    block: Block,
    column: Column<Role> & { role: Role },
  ): Omit<Matched<Role>, "targets">[] {
    const { role, heading, negated, values } = column;
    const kind = kindOf(block, role);
    const grid = gridOf(this.book, values);
    checkSize(sizeOf(grid), "lanes", areaAddress(values));
    const common = {
      role,
      grid,
      block,
      heading,
      negated,
      ends: this.ends(column, grid),
      products: this.productsOf(column, kind, grid),
    };
    if (!kind.byObjective) return [common];
    const objectives = this.objectivesOf(column, kind);
    return objectives.map((objective) => ({
      ...common,
      objective,
      heights: saysHeight(`${heading} ${this.objectiveNames[objective]}`),
    }));
  }

  private objectivesOf({ objective, values }: Column<string>, kind: ColumnKind): number[] {
    if (objective === undefined && (kind.cell === "chance" || this.objectiveNames.length === 1))
      return [...this.objectiveNames.keys()];
    const found = this.objectives.find(objective);
    if (found < 0) this.findings.refuse(() => this.objectives.unknown(objective, areaAddress(values)));
    return found < 0 ? [] : [found];
  }

  private ends({ low, high, values }: Column<string>, grid: Grid): DraftColumn["ends"] {
    if (!low && !high) return undefined;
    const grids = [low, high].flatMap((area) => (area ? gridOf(this.book, area) : []));
    if (
      grids.length === 2 &&
      grids.every(({ height, width }) => height === grid.height && width === grid.width)
    )
      return grids.map((end) => ({ grid: { ...end, isSpacer: () => true }, cells: null }));
    const message =
      "The low and the high values must each be a range of the same size as these. Pick both, or neither.";
    this.findings.refuse(() => ({ code: "wrong-shape", message, cell: areaAddress(values) }));
    return undefined;
  }

  private productsOf(
    { product, values }: Column<string>,
    kind: ColumnKind,
    grid: Grid,
  ): Int32Array | undefined {
    const { productNames, findings } = this;
    const refuse = (message: string): undefined => {
      findings.refuse(() => ({ code: "bad-product", message, cell: areaAddress(values) }));
    };
    const label = kind.label.toLowerCase();
    if (product === undefined) {
      if (kind.byProduct !== "named" || productNames.length < 2) return undefined;
      return refuse(
        `There are several products, so this ${label} must say whose it is. Pick its product, or make it a capacity.`,
      );
    }
    if (!kind.byProduct && typeof product === "string")
      return refuse(
        `A ${label} holds for all products together, and cannot be that of ${quote(product)} alone. Leave its product out.`,
      );
    const key = readKey(this.book, product, this.products, values);
    const ids = idsOf(key, grid, findings);
    refuseUnnamed(key, ids, grid, "product", findings);
    const strange = new Set<number>();
    for (let cell = 0; cell < ids.length; cell++) {
      if (ids[cell] < productNames.length) continue;
      if (isFilled(grid, cell)) strange.add(ids[cell]);
      ids[cell] = -1;
    }
    const { names, cells } = this.products;
    for (const id of strange)
      findings.refuse(() => new NameFinder(productNames, "product").unknown(names[id], cells[id]));
    return ids;
  }
}

/** The column's targets, less those of the cells that are of no product. */
export function targetsWithProduct(
  { products }: Pick<DraftColumn, "products">,
  targets: Int32Array,
): Int32Array {
  if (typeof products !== "object" || !products.includes(-1)) return targets;
  return targets.map((target, cell) => (products[cell] < 0 ? -1 : target));
}

/** Calls back for each cell whose site or lane, and product, an earlier cell has. It then goes nowhere. */
export function dropRepeats(
  { targets, products }: Pick<Matched<unknown>, "targets" | "products">,
  count: number,
  width: number,
  onRepeat: (cell: number, first: number) => void,
): void {
  const isByProduct = typeof products === "object";
  const slots = isByProduct
    ? targets.map((target, cell) => (target < 0 ? -1 : target * width + products[cell]))
    : targets;
  forEachRepeat(slots, isByProduct ? count * width : count, (cell, first) => {
    onRepeat(cell, first);
    targets[cell] = -1;
  });
}

/** Charges from two tables add up, but the same heading twice is one charge that is given twice. */
export function checkOverlaps(
  columns: Matched<string>[],
  [count, productCount]: number[],
  nameOf: (target: number) => string,
  findings: Findings,
): void {
  const groups = new Map<string, Matched<string>[]>();
  for (const column of columns) {
    const key = `${column.role} ${column.objective}`;
    if (column.objective !== undefined && column.role !== "survival")
      groups.set(key, [...(groups.get(key) ?? []), column]);
  }
  for (const group of groups.values()) {
    if (group.every(({ block }) => block === group[0].block)) continue;
    const width = kindOf(group[0].block, group[0].role).byProduct ? productCount : 1;
    const [owners, ownCells] = [0, 1].map(() => new Int32Array(count * width).fill(-1));
    group.forEach((column, index) => {
      const { cells, slots } = place(column, width);
      const locateEarlier = (slot: number): string => locateCell(group[owners[slot]].grid, ownCells[slot]);
      let isNoted = false;
      slots?.forEach((slot, k) => {
        const cell = cells ? cells[k] : k;
        if (slot < 0 || !isFilled(column.grid, cell)) return;
        const earlier = group[owners[slot]] as Matched<string> | undefined;
        if (earlier && earlier.block !== column.block) {
          const found = (): string =>
            `This figure for ${nameOf(Math.floor(slot / width))} comes on top of the one at ${locateEarlier(slot)}`;
          if (earlier.heading === column.heading) {
            const code = column.block.of === "lanes" ? "duplicate-lane" : "duplicate-name";
            findings.refuse(() => ({
              code,
              message: `${found()}, under the same heading. Keep one of the two.`,
              cell: locateCell(column.grid, cell),
            }));
          } else if (!isNoted) {
            isNoted = true;
            findings.note({
              code: "values-added",
              message: `${found()}: the two tables add up.`,
              cell: locateCell(column.grid, cell),
            });
          }
        }
        [owners[slot], ownCells[slot]] = [index, cell];
      });
    });
  }
}
