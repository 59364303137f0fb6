import { COLUMNS, type ColumnKind } from "./column-registry";
import type { DraftColumn } from "./draft";
import type { Findings } from "./findings";
import { listGrid } from "./grid";
import { pickIndices, unlessIdentity } from "./lane-order";
import { didYouMean, NameFinder } from "./name-finder";
import { isRecord } from "./settings";
import { listed, quote } from "./wording";

export type Row = Record<string, unknown>;

/** The cells that the rows hold for one role, objective and product. While all are numbers, they stay off the heap. */
class Collected {
  count = 0;
  readonly rows: Int32Array;
  private readonly numbers: Float64Array;
  private mixed?: unknown[];

  constructor(
    readonly meaning: Pick<DraftColumn<string>, "role" | "objective" | "products">,
    /** Its place within a row, such as `.values.Cost`. */
    readonly path: string,
    rowCount: number,
  ) {
    this.rows = new Int32Array(rowCount);
    this.numbers = new Float64Array(rowCount);
  }

  get cells(): readonly unknown[] {
    return this.mixed ?? (this.numbers.subarray(0, this.count) as unknown as number[]);
  }

  push(cell: unknown, row: number): void {
    if (typeof cell === "number" && !this.mixed) this.numbers[this.count] = cell;
    else (this.mixed ??= Array.from(this.cells)).push(cell);
    this.rows[this.count++] = row;
  }
}

/** A key of the rows, with its columns by objective and product. */
interface Field {
  role: string;
  kind: ColumnKind;
  columns: Collected[];
}

const NAME_KEYS = { sites: ["name"], lanes: ["from", "to", "mode"] };

/** Turns the rows of `sites` or `lanes` into columns. There may be millions, so no schema walks them. */
export class JsonColumns {
  private readonly fields = new Map<string, Field | null>();
  private readonly all: Collected[] = [];
  private readonly objectives: NameFinder;
  private readonly products: NameFinder;

  constructor(
    private readonly list: "sites" | "lanes",
    private readonly entries: Row[],
    private readonly objectiveNames: string[],
    private readonly productNames: string[],
    private readonly findings: Findings,
  ) {
    for (const key of NAME_KEYS[list]) this.fields.set(key, null);
    for (const [role, kind] of Object.entries(COLUMNS[list]))
      if (!kind.sheetsOnly) this.fields.set(role, { role, kind, columns: [] });
    this.objectives = new NameFinder(objectiveNames, "objective");
    this.products = new NameFinder(productNames, "product");
    const values = this.fields.get("values")!;
    for (let row = 0; row < entries.length; row++) this.add(entries[row], row, values);
  }

  /** `targetOf` gives the site or lane of each row, of `count`. */
  columns<Role>(count: number, targetOf?: Int32Array): DraftColumn<Role>[] {
    return this.all.map(({ meaning, path, cells, rows }) => {
      const own = rows.subarray(0, cells.length);
      const grid = listGrid(cells, (cell) => `${this.list}[${rows[cell]}]${path}`);
      // Null says "none" outright, and needs no notice.
      grid.isSpacer = (cell) => cells[cell] === null || meaning.role === "values";
      const targets = unlessIdentity(targetOf ? pickIndices(targetOf, own) : own, count);
      return { ...meaning, role: meaning.role as Role, grid, targets };
    });
  }

  private add(entry: Row, row: number, values: Field): void {
    let named = 0;
    for (const key in entry) {
      const value = entry[key];
      const field = this.fields.get(key);
      if (field === null || value === undefined) continue;
      if (!field) this.refuseKey(key, row);
      else if (value === null) continue;
      else if (!field.kind.byObjective) this.addProducts(field, -1, value, row);
      else if (isRecord(value)) named |= this.addObjectives(field, value, row) * Number(field === values);
      else this.refuseBare(key, "objectives", this.objectiveNames[0], row);
    }
    // An objective that a lane does not name gets 0.
    for (let p = 0; this.list === "lanes" && p < this.objectiveNames.length; p++)
      if (!(named & (1 << p))) this.push(values, p, -1, 0, row);
  }

  /** Gives a bit for each objective that is named. */
  private addObjectives(field: Field, values: Row, row: number): number {
    let named = 0;
    for (const name in values) {
      const value = values[name];
      if (value === undefined) continue;
      const objective = this.objectives.find(name);
      if (objective < 0) this.refuseName(this.objectives, name, row, `.${field.role}`);
      else {
        named |= 1 << objective;
        this.addProducts(field, objective, value, row);
      }
    }
    // A charge or a penalty that names no objective is 0, and still makes the site a decision, or allows a shortage.
    if (named === 0 && Number.isNaN(field.kind.absent)) this.push(field, 0, -1, 0, row);
    return named;
  }

  private addProducts(field: Field, objective: number, value: unknown, row: number): void {
    const { role, kind } = field;
    if (!isRecord(value)) {
      if (kind.byProduct === "named" && this.productNames.length > 1)
        this.refuseBare(role, "products", this.productNames[0], row);
      else this.push(field, objective, -1, value, row);
    } else if (!kind.byProduct) {
      this.refuse(
        `${quote(role)} is one number, for all products together.`,
        row,
        this.pathOf(role, objective),
      );
    } else if (this.productNames.length === 0) {
      this.refuse(
        'This names products, but the problem has none. List them under "products".',
        row,
        this.pathOf(role, objective),
      );
    } else {
      for (const name in value) {
        const product = this.products.find(name);
        if (product >= 0) this.push(field, objective, product, value[name] ?? null, row);
        else this.refuseName(this.products, name, row, this.pathOf(role, objective));
      }
    }
  }

  private push(
    { role, columns }: Field,
    objective: number,
    product: number,
    cell: unknown,
    row: number,
  ): void {
    const index = (objective + 1) * (this.productNames.length + 1) + product + 1;
    if (!columns[index]) {
      const meaning = { role, ...(objective >= 0 && { objective }), products: product };
      this.all.push(
        (columns[index] = new Collected(meaning, this.pathOf(role, objective, product), this.entries.length)),
      );
    }
    const column = columns[index];
    if (column.count === 0 || column.rows[column.count - 1] !== row) column.push(cell, row);
    else this.refuse("This is given twice, in two spellings. Keep one.", row, column.path);
  }

  private pathOf(role: string, objective: number, product = -1): string {
    return ["", role, this.objectiveNames[objective], this.productNames[product]]
      .filter((key) => key !== undefined)
      .join(".");
  }

  private refuseKey(key: string, row: number): void {
    const keys = [...this.fields.keys()];
    const cure = didYouMean(key, keys) || ` Use ${listed(keys, "or", keys.length)}.`;
    this.refuse(`${quote(key)} is not a known key.${cure}`, row, `.${key}`);
  }

  private refuseBare(role: string, lacks: string, example: string, row: number): void {
    this.refuse(
      `${quote(role)} must name its ${lacks}, as in { ${JSON.stringify(example)}: 12 }.`,
      row,
      `.${role}`,
    );
  }

  private refuseName(finder: NameFinder, name: string, row: number, path: string): void {
    this.findings.refuse(() => finder.unknown(name, `${this.list}[${row}]${path}.${name}`));
  }

  private refuse(message: string, row: number, path: string): void {
    this.findings.refuse(() => ({ code: "bad-problem", message, cell: `${this.list}[${row}]${path}` }));
  }
}
