import { COLUMNS, type ColumnKind, type LaneRole, type SiteRole } from "./column-registry";
import type { Draft, DraftColumn, DraftObjective } from "./draft";
import type { Findings } from "./findings";
import { listGrid } from "./grid";
import { forEachRepeat, orderLanes, unlessIdentity } from "./lane-order";
import { didYouMean, NameFinder } from "./name-finder";
import { distinctNames, nameKey } from "./names";
import type { NetworkProblem } from "./problem";
import { checkSize, isRecord } from "./settings";
import { listed, quote } from "./wording";

type Row = Record<string, unknown>;

/** The cells that the rows hold for one role, objective and product. */
interface Collected {
  role: string;
  objective?: number;
  products?: number;
  /** Its place within a row, such as `.values.Cost`. */
  path: string;
  cells: unknown[];
  rows: number[];
}

const NAME_KEYS = { sites: ["name"], lanes: ["from", "to", "mode"] };

/** Turns the rows of `sites` or `lanes` into columns. There may be millions, so no schema walks them. */
class Collector {
  private readonly kinds = new Map<string, { kind: ColumnKind; columns: Collected[] } | null>();
  private readonly all: Collected[] = [];
  private readonly objectives: NameFinder;
  private readonly products: NameFinder;

  constructor(
    private readonly list: "sites" | "lanes",
    private readonly objectiveNames: string[],
    private readonly productNames: string[],
    private readonly findings: Findings,
  ) {
    for (const key of NAME_KEYS[list]) this.kinds.set(key, null);
    for (const [role, kind] of Object.entries(COLUMNS[list]))
      if (!kind.sheetsOnly) this.kinds.set(role, { kind, columns: [] });
    this.objectives = new NameFinder(objectiveNames, "objective");
    this.products = new NameFinder(productNames, "product");
  }

  add(entry: Row, row: number): void {
    let named = 0;
    for (const role in entry) {
      const value = entry[role];
      const known = this.kinds.get(role);
      if (known === null || value === undefined) continue;
      if (!known) this.refuseKey(role, row);
      else if (value === null) continue;
      else if (!known.kind.byObjective) this.addProducts(role, -1, value, row);
      else if (!isRecord(value)) {
        const example = `{ ${JSON.stringify(this.objectiveNames[0])}: 12 }`;
        this.refuse(
          "bad-problem",
          `${quote(role)} must name its objectives, as in ${example}.`,
          row,
          `.${role}`,
        );
      } else {
        const bits = this.addObjectives(role, value, row);
        if (role === "values") named = bits;
      }
    }
    // An objective that a lane does not name gets 0.
    for (let p = 0; this.list === "lanes" && p < this.objectiveNames.length; p++)
      if (!(named & (1 << p))) this.push("values", p, -1, 0, row);
  }

  /** `targetOf` gives the site or lane of each row, of `count`. */
  columns<Role>(count: number, targetOf?: Int32Array): DraftColumn<Role>[] {
    return this.all.map(({ role, objective, products, path, cells, rows }) => {
      const targets = new Int32Array(rows);
      if (targetOf) for (let cell = 0; cell < targets.length; cell++) targets[cell] = targetOf[targets[cell]];
      const grid = listGrid(cells, (cell) => `${this.list}[${rows[cell]}]${path}`);
      // Null says "none" outright, and needs no notice.
      grid.isSpacer = (cell) => cells[cell] === null || role === "values";
      return { role: role as Role, objective, products, grid, targets: unlessIdentity(targets, count) };
    });
  }

  /** Gives a bit for each objective that is named. */
  private addObjectives(role: string, values: Row, row: number): number {
    let named = 0;
    for (const name in values) {
      const objective = this.objectives.find(name);
      if (values[name] === undefined) continue;
      if (objective < 0)
        this.findings.refuse(() => this.objectives.unknown(name, `${this.list}[${row}].${role}.${name}`));
      else {
        named |= 1 << objective;
        this.addProducts(role, objective, values[name], row);
      }
    }
    return named;
  }

  private addProducts(role: string, objective: number, value: unknown, row: number): void {
    const { byProduct } = this.kinds.get(role)!.kind;
    if (!isRecord(value)) {
      if (byProduct !== "named" || this.productNames.length < 2)
        return this.push(role, objective, -1, value, row);
      const example = `{ ${JSON.stringify(this.productNames[0])}: 12 }`;
      return this.refuse(
        "bad-problem",
        `A ${role} must name its products, as in ${example}.`,
        row,
        `.${role}`,
      );
    }
    const path = this.pathOf(role, objective, -1);
    if (!byProduct)
      return this.refuse(
        "bad-problem",
        `${quote(role)} is one number, for all products together.`,
        row,
        path,
      );
    if (this.productNames.length === 0)
      return this.refuse(
        "bad-problem",
        'This names products, but the problem has none. List them under "products".',
        row,
        path,
      );
    for (const name in value) {
      const product = this.products.find(name);
      if (product >= 0) this.push(role, objective, product, value[name] ?? null, row);
      else this.findings.refuse(() => this.products.unknown(name, `${this.list}[${row}]${path}.${name}`));
    }
  }

  private push(role: string, objective: number, product: number, cell: unknown, row: number): void {
    const { columns } = this.kinds.get(role)!;
    const index = (objective + 1) * (this.productNames.length + 1) + product + 1;
    if (!columns[index]) {
      const path = this.pathOf(role, objective, product);
      columns[index] = {
        role,
        ...(objective >= 0 && { objective }),
        products: product,
        path,
        cells: [],
        rows: [],
      };
      this.all.push(columns[index]);
    }
    columns[index].cells.push(cell);
    columns[index].rows.push(row);
  }

  private pathOf(role: string, objective: number, product: number): string {
    return ["", role, this.objectiveNames[objective], this.productNames[product]]
      .filter((key) => key !== undefined)
      .join(".");
  }

  private refuseKey(key: string, row: number): void {
    const keys = [...this.kinds.keys()];
    const cure = didYouMean(key, keys) || ` Use ${listed(keys, "or", keys.length)}.`;
    this.refuse("bad-problem", `${quote(key)} is not a known key.${cure}`, row, `.${key}`);
  }

  private refuse(code: string, message: string, row: number, path: string): void {
    this.findings.refuse(() => ({ code, message, cell: `${this.list}[${row}]${path}` }));
  }
}

function checkRows(rows: unknown[], list: "sites" | "lanes", findings: Findings): asserts rows is Row[] {
  checkSize(rows.length, list, list);
  const example =
    list === "sites" ? '{ "name": "Leeds", "supply": 40 }' : '{ "from": "Leeds", "to": "York" }';
  for (let row = 0; row < rows.length; row++) {
    if (isRecord(rows[row])) continue;
    findings.refuse(() => ({
      code: "bad-problem",
      message: `This must be an object, such as ${example}.`,
      cell: `${list}[${row}]`,
    }));
  }
}

function readEnds(
  rows: Row[],
  sites: string[],
  findings: Findings,
): ReturnType<typeof orderLanes> & { modes: string[] } {
  const finder = new NameFinder(sites, "site");
  const [from, to] = ["from", "to"].map((end) => {
    const ends = new Int32Array(rows.length);
    for (let row = 0; row < rows.length; row++) {
      ends[row] = finder.find(rows[row][end]);
      if (ends[row] < 0) findings.refuse(() => finder.unknown(rows[row][end], `lanes[${row}].${end}`));
    }
    return ends;
  });
  const modes: string[] = [];
  const known = new Map<unknown, number>([undefined, null, ""].map((none) => [none, -1]));
  const mode = new Int32Array(rows.length);
  for (let row = 0; row < rows.length; row++) {
    const name = rows[row].mode;
    if (!known.has(name)) {
      const text = typeof name === "string" || typeof name === "number" ? String(name) : "";
      if (text === "") findings.refuse(() => new NameFinder([], "mode").unknown(name, `lanes[${row}].mode`));
      known.set(name, known.get(nameKey(text)) ?? modes.push(text) - 1);
      known.set(nameKey(text), known.get(name)!);
    }
    mode[row] = known.get(name)!;
    if (from[row] !== to[row] || from[row] < 0) continue;
    const message = `This lane leads from ${quote(sites[from[row]])} to itself. Change one of its ends, or remove it.`;
    findings.refuse(() => ({ code: "lane-to-itself", message, cell: `lanes[${row}]` }));
  }
  const { lanes, laneOf } = orderLanes({ from, to, mode: modes.length > 0 ? mode : null });
  forEachRepeat(laneOf, lanes.from.length, (row, first) => {
    laneOf[row] = -1;
    findings.refuse(() => ({
      code: "duplicate-lane",
      message: `The lane from ${quote(sites[from[row]])} to ${quote(sites[to[row]])} is already given at lanes[${first}]. Keep one, or give each a "mode" of its own.`,
      cell: `lanes[${row}]`,
    }));
  });
  return { lanes, laneOf, modes };
}

export function networkDraft(
  problem: NetworkProblem,
  objectives: DraftObjective[],
  findings: Findings,
): Omit<Draft, "options" | "rules" | "scenarios"> {
  const [siteRows, laneRows]: unknown[][] = [problem.sites, problem.lanes];
  checkRows(siteRows, "sites", findings);
  checkRows(laneRows, "lanes", findings);
  findings.throwIfRefused();
  const products = distinctNames(problem.products ?? [], "product", (k) => `products[${k}]`, findings);
  const sites = distinctNames(
    siteRows.map(({ name }) => name),
    "site",
    (k) => `sites[${k}].name`,
    findings,
  );
  const { lanes, laneOf, modes } = readEnds(laneRows, sites, findings);
  const collect = (list: "sites" | "lanes", rows: Row[]): Collector => {
    const collector = new Collector(
      list,
      objectives.map(({ name }) => name),
      products,
      findings,
    );
    for (let row = 0; row < rows.length; row++) collector.add(rows[row], row);
    return collector;
  };
  return {
    form: "json",
    sites,
    products,
    modes,
    lanes,
    siteColumns: collect("sites", siteRows).columns<SiteRole>(sites.length),
    laneColumns: collect("lanes", laneRows).columns<LaneRole>(lanes.from.length, laneOf),
    objectives,
  };
}
